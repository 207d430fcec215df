import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { program, RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const IMPORTS = `import { createTerminal, Terminal } from 'inkpaper'
  import { progress } from 'inkpaper/text'
  const { out } = Terminal
  const block = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time)
  const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time))`

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const start = (pane, source) => pane.keys(quote([runtime, program(`${IMPORTS}\n${source}`)]), 'Enter')

  async function resizeWhileStopped(pane) {
    pane.keys('C-z')
    await pane.until(/Stopped/)
    pane.resize(40, 20)
    pane.keys('clear; until [ "$(stty size)" = "20 40" ]; do sleep 0.1; done; fg', 'Enter')
  }

  describe(`the size on ${name}`, () => {
    it('is reported after Ctrl+Z, a resize and fg', () =>
      withTmux(70, 24, async (pane) => {
        start(pane, `out.onResize((w, h) => out.println('now %dx%d', w, h)); out.println('ready'); await sleep(60_000)`)
        await pane.until(/ready/)
        await resizeWhileStopped(pane)
        await pane.until(/now 40x20/)
      }))

    it('changes in a loop that never yields, and listeners hear of it afterwards', () =>
      withTmux(70, 24, async (pane) => {
        start(
          pane,
          `const term = createTerminal(process.stdout)
          process.stdout.on('resize', () => out.println('heard'))
          out.println('ready at %d', term.width)
          while (term.width === 70) block(5)
          out.println('now %dx%d', out.width, out.height)`,
        )
        await pane.until(/ready at 70/)
        pane.resize(40, 20)
        await pane.until(/now 40x20\nheard\n\$/)
      }))

    for (const [how, wait] of Object.entries({ yields: 'await sleep(20)', 'never yields': 'block(20)' })) {
      it(`keeps a bar on one row after fg, in a loop that ${how}`, () =>
        withTmux(70, 24, async (pane) => {
          start(
            pane,
            `const bar = progress(out, { label: 'copying', total: 1000 })
            while (out.width === 70) { bar.add(1); ${wait} }
            for (let i = 0; i < 25; i++) { bar.add(10); ${wait} }
            bar.done()
            out.println('finished')`,
          )
          await pane.until(/copying/)
          await resizeWhileStopped(pane)
          await pane.until(/finished/)
          assert.equal(pane.text().match(/copying/g).length, 1, pane.text())
        }))
    }
  })
}
