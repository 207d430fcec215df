// Markdown beside marked-terminal, whole and streamed, in processor time. Then a stream's time against the size of its text.
import { Writable } from 'node:stream'
import chalk from 'chalk'
import { createTerminal } from 'inkpaper'
import { markdown, markdownStream } from 'inkpaper/markdown'
import { createLogUpdate } from 'log-update'
import { Marked } from 'marked'
import { markedTerminal } from 'marked-terminal'
import { median, runtime, table, times } from './measure.ts'

const COLUMNS = 100
const ROWS = 40

const section = (n: number): string => `## Step ${n}: set up the *service*

The service reads its settings when it starts, so **restart it** after each change. Run \`service check --all\` first, and see
[the manual](https://example.com/manual/${n}) for what each warning means. Most of them are harmless, but a few are not.

1. Copy the file, and keep the original.
2. Edit the copy:
   - set \`port\` to a free one
   - leave ~~the rest~~ the defaults alone

\`\`\`
const service = await start({ port: ${8000 + n} })
service.on('error', (error) => console.error(error))
\`\`\`

| Setting | Default | Meaning |
|---|--:|---|
| \`port\` | 8000 | Where it listens |
| \`workers\` | 4 | How many requests it takes at once |

> A setting that is left out keeps its default.

`
const REPLY = Array.from({ length: 40 }, (_, n) => section(n))
  .join('')
  .slice(0, 20_000)

function processorNow(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

async function processorTime(work: () => unknown): Promise<number> {
  const start = processorNow()
  await work()
  return processorNow() - start
}

/** Each chunk comes in a turn of its own. By this terminal's clock they are 50 ms apart, so no frame is skipped. */
async function stream(text: string, size: number): Promise<void> {
  let now = 0
  const clock = { now: () => now, after: () => () => {}, every: () => () => {} }
  const reply = markdownStream(createTerminal({ write() {}, isTTY: true, columns: COLUMNS, rows: ROWS, clock }))
  for (let at = 0; at < text.length; at += size) {
    now += 50
    reply.write(text.slice(at, at + size))
    await new Promise(setImmediate)
  }
  reply.end()
}

// Both style and wrap their text, and neither highlights code. The peer would otherwise guess each block's language.
chalk.level = 3
const peer = new Marked(markedTerminal({ width: COLUMNS, reflowText: true }, { language: 'plaintext' }))

/** The peer draws all the text again for each chunk, and would take minutes. It returns how much it had drawn within `budget`. */
function peerStream(text: string, size: number, budget: number): number {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() })
  const update = createLogUpdate(Object.assign(sink, { isTTY: true, columns: COLUMNS, rows: ROWS }), {
    showCursor: true,
  })
  const deadline = processorNow() + budget
  let received = 0
  while (received < text.length && processorNow() < deadline) {
    received += size
    update(peer.parse(text.slice(0, received)))
  }
  return received
}

const CALLS = 20
const whole = { ours: () => markdown(REPLY, { width: COLUMNS }), peer: () => peer.parse(REPLY) }
const laps = { ours: [] as number[], peer: [] as number[] }
for (let round = 0; round < 9; round++)
  for (const name of ['ours', 'peer'] as const)
    laps[name].push((await processorTime(() => Array.from({ length: CALLS }, whole[name]))) / CALLS)

const [ours, theirs] = [median(laps.ours), median(laps.peer)]
table(`A whole reply of 20 kB on ${runtime}`, [{ ms: ours, 'marked-terminal': times(theirs / ours) }])

const PATIENCE = 15
const streamed = await processorTime(() => stream(REPLY, 4))
const drawn = peerStream(REPLY, 4, PATIENCE * streamed)
table(`The same in chunks of 4 on ${runtime}`, [
  {
    ms: streamed,
    [`% that marked-terminal and log-update draw in ${PATIENCE} times as long`]: (100 * drawn) / REPLY.length,
  },
])

const ENDLESS = {
  paragraph: ['', 'some **more** words '],
  'unclosed marks': ['', 'some *more [words '],
  word: ['', 'x'],
  list: ['', '- some more words\n'],
  quote: ['', '> some more words\n'],
  table: ['a|b\n-|-\n', 'some more|words\n'],
  'code block': ['```\n', 'some more words\n'],
  'line of code': ['```\n', 'some more words '],
}
const growth = []
for (const [kind, [start, unit]] of Object.entries(ENDLESS)) {
  const timeFor = (size: number) => processorTime(() => stream(start + unit.repeat(size / unit.length), 256))
  const [one, ten] = [await timeFor(2e4), await timeFor(2e5)]
  growth.push({ 'one endless': kind, 'ms for 200 kB': ten, 'over 20 kB': times(ten / one) })
}
table(`markdownStream on ${runtime}, in chunks of 256`, growth)
