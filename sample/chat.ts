// A chat: each reply is Markdown that arrives a few bytes at a time, above a spinner and a status line.
// Try resizing the window meanwhile. Ctrl+C stops a reply, and at the prompt it quits.
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { Terminal } from 'inkpaper'
import { onKey } from 'inkpaper/input'
import { markdownStream } from 'inkpaper/markdown'
import { style } from 'inkpaper/style'
import { live, progress } from 'inkpaper/text'

const { out } = Terminal
const PROMPT = `${style.cyan('>')} `
const QUESTION = "Why can't a program redraw text that has scrolled away?"

const REPLY = `**Because the terminal owns that text now.** A terminal is a grid of cells, and once a row has scrolled off \
the top, no [escape sequence](https://en.wikipedia.org/wiki/ANSI_escape_code) can reach it again.

## The way out

1. Print what is *settled* once, and leave it to the scrollback.
2. Redraw only the open end, like the spinner below it.

\`\`\`ts
const reply = markdownStream(Terminal.out)
for await (const chunk of response.body) reply.write(chunk)
reply.end()
\`\`\`

| What makes it hard | For example |
|---|---|
| Chunks end anywhere | Inside \`**bold**\`, or inside one character |
| Characters differ in width | An é takes one cell, but 日本語 takes six and 🦊 takes two |

> Each word costs the same, and all of them are there when you scroll back.`

/** Stands in for the body of a model's response. This model has one answer to everything. */
async function* receive(_question: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const bytes = new TextEncoder().encode(REPLY)
  for (let at = 0; at < bytes.length && !signal.aborted; at += 5) {
    if (out.isTTY) await sleep(40)
    yield bytes.subarray(at, at + 5)
  }
}

const status = live(out, { bottom: true })
let received = 0
const showStatus = (hint: string): void =>
  status.update(style.dim(`${received} bytes · ${out.width} columns · ${hint}`))

async function answer(question: string): Promise<void> {
  const controller = new AbortController()
  const stop = (): void => controller.abort()
  process.on('SIGINT', stop)
  // While something listens for keys, the terminal does not echo them into the reply.
  const stopListening = onKey(out, () => {})
  out.println()
  const spinner = progress(out, { label: 'Answering' })
  const reply = markdownStream(out, { indent: 2, width: 100 })
  for await (const chunk of receive(question, controller.signal)) {
    reply.write(chunk)
    received += chunk.length
    showStatus('Ctrl+C stops')
  }
  reply.end()
  if (controller.signal.aborted) spinner.warn('Stopped')
  else spinner.done('Answered')
  stopListening()
  process.off('SIGINT', stop)
}

/** The next question, or undefined after Ctrl+C or Ctrl+D. */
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
  if (question.trim()) await answer(question)
  question = out.isTTY && process.stdin.isTTY ? await ask() : undefined
}
status.clear()
if (out.isTTY) out.println()
