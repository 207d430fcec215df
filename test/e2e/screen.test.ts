import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { ASCII, framesOf, perform, seenOf, WIDE } from '../support/drawings.ts'
import { SEED } from '../support/pictures.ts'
import { program, RUNTIMES } from '../support/processes.ts'
import { emulator } from '../support/terminals.ts'
import { quote, withTmux } from '../support/tmux.ts'

const frames = fc.sample(framesOf([...ASCII, ...WIDE.slice(0, 4)]), { ...SEED, numRuns: 8 }).flat()
const cellsOf = (screen, top, rows, cols) =>
  Array.from({ length: rows * cols }, (_, i) => seenOf(screen.cell(top + 1 + Math.floor(i / cols), 1 + (i % cols))))

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`a screen in tmux on ${name}`, () => {
    for (const rows of [undefined, 6]) {
      it(`leaves the cursor below its frame when the program ends without done(), with rows ${rows}`, () =>
        withTmux(18, 9, async (pane) => {
          const path = program(`import { Terminal } from 'inkpaper'
            import { createScreen } from 'inkpaper/screen'
            const screen = createScreen(Terminal.out, { rows: ${rows} })
            for (const n of [1, 2]) screen.draw((s) => s.print('top %d', n).moveTo(6, 1).print('bottom'))`)
          pane.start(`${quote([runtime, path])}; echo next`)
          await pane.until(/^top 2\n{5}bottom\nnext/)
        }))

      it(`shows each of some random frames, through a resize, ${rows ? 'at the cursor' : 'on the whole terminal'}`, () =>
        withTmux(18, 9, async (pane) => {
          const path = program(`import { Terminal } from 'inkpaper'
            import { createScreen } from 'inkpaper/screen'
            import { createInterface } from 'node:readline'
            const out = Terminal.out.println('above').alt(${!rows})
            const screen = createScreen(out, { rows: ${rows} })
            const frames = ${JSON.stringify(frames)}
            ${perform}
            out.onResize((width) => out.title('width ' + width)); out.title('ready')
            for await (const n of createInterface(process.stdin)) {
              screen.draw((s) => perform(s, frames[n]))
              out.title(n)
            }`)
          const titled = (text) => pane.until(() => pane.tmux('display', '-p', '#{pane_title}').trim() === text)
          // A program that knew it was in tmux would spell out its links, which the emulator's terminal does not.
          pane.start(`stty -echo; TERM=xterm-256color TMUX= TERM_PROGRAM= ${quote([runtime, path])}`)
          await titled('ready')
          for (const [n, frame] of frames.entries()) {
            if (n === frames.length >> 1) {
              pane.resize(21, 10)
              await titled('width 21')
              // Rows at the cursor stay away until the window has settled.
              if (rows) await sleep(700)
            }
            pane.keys(`${n}`, 'Enter')
            await titled(`${n}`)
            const [cols, height] = pane.get('pane_width', 'pane_height')
            const alone = emulator(cols, rows ?? height)
            // xterm.js would underline a link, and this tmux shows none.
            alone.xterm.parser.registerOscHandler(8, () => true)
            createScreen(createTerminal(alone.xterm)).draw((s) => perform(s, frame))
            await alone.write()
            const shown = cellsOf(await pane.screen(), rows ? 1 : 0, rows ?? height, cols)
            assert.deepEqual(shown, cellsOf(alone, 0, rows ?? height, cols), `frame ${n}`)
          }
          if (rows) assert.equal(pane.lines()[0], 'above')
        }))
    }
  })
}
