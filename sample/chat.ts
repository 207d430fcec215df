// A long reply arrives a few bytes at a time, above a spinner and a status line. Try resizing the window meanwhile.
import { setTimeout as sleep } from 'node:timers/promises'
import { Terminal } from 'inkpaper'
import { style } from 'inkpaper/style'
import { live, progress, textStream } from 'inkpaper/text'

const { out } = Terminal
const { bold, cyan, dim } = style

const REPLY = `${bold('Because the terminal owns that text, and the program no longer does.')} A terminal is a grid of cells. \
Once a row has scrolled off the top of it, no escape sequence can reach that row again, so a program that redraws its \
whole reply for every new word works only until the reply is taller than the window.

The way out is to split the text in two. A row that is full can never change, so it is printed once and left to the \
scrollback. Only the last row is still growing, and it is redrawn in place, like the spinner below it.

Three things make that harder than it sounds:

  ${cyan('Chunks end anywhere.')} The network may cut a word, a colour sequence, or the bytes of a single character.

  ${cyan('Characters differ in width.')} An é takes one cell, but 日本語 takes six and 🦊 takes two.

  ${cyan('The window can change.')} Rows that are printed stay as they are, and the rest wraps to the new width.

With those handled, a reply of any length costs the same for each word, and all of it is there when you scroll back.`

/** Stands in for the body of a response. */
async function* receive(): AsyncGenerator<Uint8Array> {
  const bytes = new TextEncoder().encode(REPLY)
  for (let at = 0; at < bytes.length; at += 5) {
    if (out.isTTY) await sleep(30)
    yield bytes.subarray(at, at + 5)
  }
}

out.println(`${cyan('>')} Why can't a program redraw text that has scrolled away?`).println()
const spinner = progress(out, { label: 'Answering' })
const status = live(out)
const reply = textStream(out, { indent: dim('│ '), width: 100 })
let received = 0
for await (const chunk of receive()) {
  reply.write(chunk)
  received += chunk.length
  status.update(dim(`${received} bytes · ${out.width} columns · Ctrl+C stops`))
}
reply.end()
status.clear()
spinner.done('Answered')
