// A Markdown stream in tmux, where a resize rewraps the live rows and a process can end before its stream.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { program, RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const ROWS = Array.from({ length: 30 }, (_, i) => `row${i}`)

/** Leaves a wide table open until a key is pressed. */
const withOpenTable = (ending) =>
  program(`import { Terminal } from 'inkpaper'
  import { onKey } from 'inkpaper/input'
  import { markdownStream } from 'inkpaper/markdown'
  import { live } from 'inkpaper/text'
  // tmux pushes the top rows of a screen off at any narrowing, so the table starts at the bottom.
  console.log('\\n'.repeat(16))
  const status = live(Terminal.out, { bottom: true })
  status.update('waiting')
  Terminal.out.onResize(() => status.update('resized'))
  const reply = markdownStream(Terminal.out)
  reply.write('a|b\\n-|-\\n' + ${JSON.stringify(ROWS)}.map((row) => row + '|' + 'word '.repeat(20) + '\\n').join(''))
  const stop = onKey(Terminal.out, () => { ${ending} })`)

const ENDINGS = {
  'is narrowed': ['reply.end(); status.clear(); stop()', 'x', 40],
  exits: ['process.exit()', 'x'],
  'is interrupted': ['', 'C-c'],
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`a tall open table on ${name}`, () => {
    for (const [event, [ending, key, cols]] of Object.entries(ENDINGS)) {
      it(`leaves each row once if the program ${event}`, () =>
        withTmux(120, 16, async (pane) => {
          pane.start(quote([runtime, withOpenTable(ending)].flat()))
          await pane.until(/row29.*\n.*\nwaiting/)
          if (cols) {
            pane.resize(cols, 16)
            await pane.until(/resized/)
          }
          pane.keys(key)
          await pane.until(() => /row0\b[\s\S]*┘/.test(pane.text('-S', '-')))
          assert.deepEqual(pane.text('-S', '-').match(/row\d+/g), ROWS)
        }))
    }
  })
}
