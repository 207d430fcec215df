import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { grid, picture, wallpaper, wanted } from '../support/pictures.ts'
import { program, RUNTIMES } from '../support/processes.ts'
import { EDITS } from '../support/scenarios.ts'
import { emulator } from '../support/terminals.ts'
import { quote, withTmux } from '../support/tmux.ts'

const COLS = 20
const ROWS = 8

// Width, height, row and column: full screen, flush right, the last cell, clipped, and scrolling from the last row.
// biome-ignore format: a table
const CASES = [[20, 16, 1, 1], [6, 5, 2, 15], [1, 2, 8, 20], [30, 4, 3, 5], [20, 6, 8, 1], [5, 3, 4, 4], [7, 20, 2, 3]]

describe('framebuffer in tmux', () => {
  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`is pixel-exact on ${name}`, () =>
      withTmux(COLS, ROWS, async (pane) => {
        for (const [width, height, row, col] of CASES) {
          const pixels = picture(width, height, width)
          const before = emulator(COLS, ROWS)
          await before.write(wallpaper(COLS, ROWS))
          const expected = grid(before)
          for (let y = 0; y < height / 2; y++) {
            expected[row - 1 + y] ??= Array(COLS).fill(['default', 'default'])
            for (let x = 0; x < width && col + x <= COLS; x++)
              expected[row - 1 + y][col - 1 + x] = wanted(pixels, width, x, y)
          }
          const path = program(`import { Terminal } from 'inkpaper'
            Terminal.out.raw(${JSON.stringify(wallpaper(COLS, ROWS))}).moveTo(${row}, ${col})
            Terminal.out.framebuffer(Uint32Array.of(${pixels}), ${width}, ${height}).title('${width}x${height}')`)
          pane.start(`${quote([runtime, path])}; read -s`)
          await pane.until(() => pane.tmux('display', '-p', '#{pane_title}').trim() === `${width}x${height}`)
          assert.deepEqual(grid(await pane.screen()), expected.slice(-ROWS), `${[width, height, row, col]}`)
          pane.keys('Enter')
        }
      }))
  }
})

it('keeps the last cell of a full-width frame when text follows it in tmux', () =>
  withTmux(COLS, ROWS, async (pane) => {
    const path = program(`import { Terminal } from 'inkpaper'
      Terminal.out.framebuffer(new Uint32Array(${COLS}), ${COLS}, 1).println('caption')`)
    pane.start(quote(['node', path]))
    await pane.until(/^▀{20}\ncaption/)
  }))

describe('a surface in tmux', () => {
  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`shows each frame of a scrolling sequence on ${name}`, () =>
      withTmux(COLS, ROWS, async (pane) => {
        const frames = [picture(COLS, 12, 3, 9)]
        for (let seed = 1; seed < 24; seed++)
          frames.push(EDITS[seed % 3 ? 'scroll' : 'dots'](frames.at(-1), COLS, seed * 7919))
        const path = program(`import { createSurface, Terminal } from 'inkpaper'
          import { createInterface } from 'node:readline'
          const out = Terminal.out.alt().raw(${JSON.stringify(wallpaper(COLS, ROWS))})
          const surface = createSurface(out, { row: 2 })
          const frames = ${JSON.stringify(frames.map((frame) => [...frame]))}
          let count = 0
          for await (const _ of createInterface(process.stdin)) {
            if (count === 12) out.scrollRegion(3, 5)
            out.title(\`\${count} \${surface.draw(Uint32Array.from(frames[count++]), ${COLS}, 12).stats.cells}\`)
          }`)
        pane.start(`stty -echo; ${quote([runtime, path])}`)
        await pane.until(/^aaaa/)
        const expected = grid(await pane.screen())
        const title = () => pane.tmux('display', '-p', '#{pane_title}').split(' ').map(Number)
        let scrolled = 0
        for (const [i, frame] of frames.entries()) {
          pane.keys('Enter')
          await pane.until(() => title()[0] === i)
          for (let y = 0; y < 6; y++)
            expected[y + 1] = Array.from({ length: COLS }, (_, x) => wanted(frame, COLS, x, y))
          assert.deepEqual(grid(await pane.screen()), expected, `frame ${i}`)
          if (i % 3 && title()[1] <= 3 * COLS) scrolled++
        }
        assert.ok(scrolled > 12, `${scrolled} frames scrolled`)
        assert.deepEqual(pane.get('scroll_region_upper', 'scroll_region_lower', 'history_size'), [2, 4, 0])
      }))
  }
})
