import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { program, RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const source = (body) => `import { Terminal } from 'inkpaper'
  import { live } from 'inkpaper/text'
  const block = live(Terminal.out)
  let n = 0
  setInterval(() => { n++; ${body} }, 20)`

const count = (pane, text) => pane.text('-S', '-').split(text).length - 1
const frame = (pane) => Number(pane.text().match(/frame (\d+)/)?.[1])

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`live text in tmux on ${name}`, () => {
    it('has one copy after narrowing, and leaves the cursor visible below it on Ctrl+C', () =>
      withTmux(80, 12, async (pane) => {
        pane.start(
          `seq 20; ${quote([runtime, program(source(`block.update('start ' + '.'.repeat(60) + '\\nframe ' + n)`))])}`,
        )
        await pane.until(/frame/)
        pane.resize(40, 12)
        // Only a frame for the new width has the dots on a row of their own.
        await pane.until(/^start\n\.{40}\n\.{20}\nframe/m)
        pane.keys('C-c')
        await pane.until(/frame \d+\n.*\n?\$/)
        assert.deepEqual([count(pane, 'start'), count(pane, '20\n'), ...pane.get('cursor_flag')], [1, 1, 1])
      }))

    it('leaves the cursor visible when Ctrl+C ends a loop that never yields', () =>
      withTmux(40, 8, async (pane) => {
        pane.start(quote([runtime, program(`${source('')}; for (;;) block.update('busy')`)]))
        await pane.until(/busy/)
        pane.keys('C-c')
        await pane.until(/\$/)
        assert.deepEqual(pane.get('cursor_flag'), [1])
      }))

    it('fills the scrollback with logs alone when it is taller than the screen', () =>
      withTmux(40, 24, async (pane) => {
        const body = `block.update('row\\n'.repeat(39) + 'frame ' + n); if (n < 6) block.log('logged')`
        pane.start(`echo before; ${quote([runtime, program(source(body))])}`)
        await pane.until(() => frame(pane) > 10)
        assert.deepEqual(
          ['before', 'logged', 'row', 'frame'].map((text) => count(pane, text)),
          [1, 5, 22, 1],
        )
      }))
  })
}
