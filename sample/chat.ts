// A chat: each reply is Markdown that arrives a few bytes at a time, above a spinner and a status line, with a
// tool call in the middle. Try resizing the window meanwhile. Ctrl+C stops a reply, and at the prompt it quits.
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { Terminal } from 'inkpaper'
import { onKey } from 'inkpaper/input'
import { markdownStream } from 'inkpaper/markdown'
import { style } from 'inkpaper/style'
import { live, progress, task } from 'inkpaper/text'

const { out } = Terminal
const PROMPT = `${style.cyan('>')} `
const QUESTION = "Why can't a program redraw text that has scrolled away?"

const BEFORE_TOOL = `**Because the terminal owns that text now.** A terminal is a grid of cells, and once a row has scrolled off \
the top, no [escape sequence](https://en.wikipedia.org/wiki/ANSI_escape_code) can reach it again.

## The way out

1. Print what is *settled* once, and leave it to the scrollback.
2. Redraw only the open end, like the spinner below it.

\`\`\`ts
const reply = markdownStream(Terminal.out)
for await (const chunk of response.body) reply.write(chunk)
reply.end()
\`\`\`

Characters make that harder than it sounds. Let me measure some:`

const AFTER_TOOL = `| What makes it hard | For example |
|---|---|
| Chunks end anywhere | Inside \`**bold**\`, or inside one character |
| Characters differ in width | An é takes one cell, but 日本語 takes six and 🦊 takes two |

> Each word costs the same, and all of them are there when you scroll back.`

/** Stands in for the body of a model's response. This model has one answer to everything. */
async function* receive(text: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const bytes = new TextEncoder().encode(text)
  for (let at = 0; at < bytes.length; at += 5) {
    if (out.isTTY) await sleep(40, undefined, { signal })
    yield bytes.subarray(at, at + 5)
  }
}

const status = live(out, { bottom: true })
let received = 0
const showStatus = (hint: string): void =>
  status.update(style.dim(`${received} bytes · ${out.width} columns · ${hint}`))

/** Each stretch of text has its own stream. While one is open, a task that ends would be printed above its last paragraph. */
async function show(body: AsyncIterable<Uint8Array>): Promise<void> {
  const reply = markdownStream(out, { indent: 2, width: 100 })
  try {
    for await (const chunk of body) {
      reply.write(chunk)
      received += chunk.length
      showStatus('Ctrl+C stops')
    }
  } finally {
    reply.end()
  }
}

async function answer(): Promise<void> {
  const controller = new AbortController()
  const { signal } = controller
  const stop = (): void => controller.abort()
  process.on('SIGINT', stop)
  // While something listens for keys, the terminal does not echo them into the reply.
  const stopListening = onKey(out, () => {})
  out.println()
  const spinner = progress(out, { label: 'Answering' })
  try {
    await show(receive(BEFORE_TOOL, signal))
    out.println()
    await task(out, 'Measuring characters', () => sleep(out.isTTY ? 800 : 0, undefined, { signal }), { signal })
    out.println()
    await show(receive(AFTER_TOOL, signal))
    spinner.done('Answered')
  } catch (error) {
    if (!signal.aborted) throw error
    spinner.warn('Stopped')
  }
  stopListening()
  process.off('SIGINT', stop)
}

/** The next question, or undefined after Ctrl+C or Ctrl+D. Left open, readline would draw its prompt into the reply at a resize. */
function ask(): Promise<string | undefined> {
  out.println()
  showStatus('Ctrl+C quits')
  const input = createInterface({ input: process.stdin, output: process.stdout })
  return new Promise((resolve) => {
    input.once('close', () => resolve(undefined))
    input.once('line', (line) => {
      resolve(line)
      input.close()
    })
    input.setPrompt(PROMPT)
    input.prompt()
  })
}

out.println(PROMPT + QUESTION)
let question: string | undefined = QUESTION
while (question !== undefined) {
  if (question.trim()) await answer()
  question = out.isTTY && process.stdin.isTTY ? await ask() : undefined
}
status.clear()
if (out.isTTY) out.println()
