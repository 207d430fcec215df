import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createSurface, createTerminal } from 'inkpaper'
import { grid, picture, SEED, wallpaper, wanted, within } from '../support/pictures.ts'
import { portable } from '../support/portable.ts'
import { EDITS } from '../support/scenarios.ts'
import { collector, emulator, SINKS } from '../support/terminals.ts'

const between = (min, max) => fc.integer({ min, max })

describe('a surface', () => {
  const showsLastFrame =
    ({ createSurface, createTerminal }) =>
    async () => {
      const actions = [...Object.keys(EDITS), 'scroll', 'dots', 'text', 'resize', 'clear', 'level', 'size']
      const cases = fc.record({
        width: between(1, 16),
        height: between(1, 22),
        row: between(1, 3),
        col: fc.constantFrom(1, 1, 2, 9),
        level: fc.constantFrom(3, 3, 2, 1),
        alpha: fc.boolean(),
        alt: fc.boolean(),
        region: fc.boolean(),
        tolerance: fc.constantFrom(0, 0, 8, 100),
        sink: fc.constantFrom('sized', 'bytes', 'xterm'),
        steps: fc.array(fc.tuple(fc.constantFrom(...actions), between(1, 9999)), { minLength: 2, maxLength: 8 }),
      })
      const check = async ({ width, height, row, col, level, alpha, alt, region, tolerance, sink, steps }) => {
        const screen = emulator(12, 10)
        const term = createTerminal(SINKS[sink](screen.xterm), { colorLevel: level }).alt(alt)
        if (region) term.scrollRegion(2, 4)
        term.raw(wallpaper(12, 10)).lime()
        const surface = createSurface(term, { row, col, alpha, tolerance })
        let pixels = picture(width, height, steps[0][1], 2 + (steps[1][1] % 9))

        for (const [step, [action, seed]] of steps.entries()) {
          if (action in EDITS) pixels = EDITS[action](pixels, width, seed)
          if (action === 'resize') screen.xterm.resize(10 + (seed % 5), 8 + (seed % 4))
          if (action === 'clear') term.cls()
          if (action === 'level') term.colorLevel = 1 + (seed % 3)
          if (action === 'size') pixels = picture(++width, ++height, seed)
          if (action === 'text' && col > 1) {
            term.moveTo(1, 1).print('T')
            await screen.write()
            assert.deepEqual(screen.cell(1, 1), {
              glyph: 'T',
              ink: [10, 46, '#00ff00'][level - 1],
              paper: 'default',
              styles: [],
            })
          }
          await screen.write()
          const expected = grid(screen)
          const scrollback = screen.scrollback()
          surface.draw(pixels, width, height)
          await screen.write()

          const actual = grid(screen)
          for (let y = 0; y < height / 2 && row + y <= screen.xterm.rows; y++) {
            for (let x = 0; x < width && col + x <= screen.xterm.cols; x++) {
              const shown = actual[row - 1 + y][col - 1 + x]
              const cell = wanted(pixels, width, x, y, term.colorLevel, alpha)
              const source = wanted(pixels, width, x, y, 3, alpha)
              expected[row - 1 + y][col - 1 + x] = cell.map((color, i) =>
                within(source[i], shown[i], tolerance) ? shown[i] : color,
              )
            }
          }
          assert.deepEqual(actual, expected)
          assert.deepEqual(screen.scrollback(), scrollback)
          if (action === 'same' && step > 0) assert.deepEqual(surface.stats, { bytes: 0, cells: 0 })
        }
      }
      await fc.assert(fc.asyncProperty(cases, check), SEED)
    }

  it('always shows its last frame, and changes nothing else', showsLastFrame({ createSurface, createTerminal }))
  it('does so too from the portable entry, which has no WebAssembly', showsLastFrame(portable))

  it('counts the bytes and cells that it sends, in one write', () => {
    const { term, chunks } = collector()
    const surface = createSurface(term.bold())
    const pixels = picture(400, 4)
    surface.draw(pixels, 400, 4)
    assert.deepEqual(surface.stats, { bytes: Buffer.byteLength(chunks[1]), cells: 800 })
    pixels[0] = pixels[399] = 0xff010203
    surface.draw(pixels, 400, 4).draw(pixels, 400, 4)
    assert.equal(chunks.length, 3)
    assert.match(chunks[2], /\x1b\[398C/)
  })

  it('repaints in full after whatever may have disturbed the screen', () => {
    const { xterm } = emulator()
    const term = createTerminal(xterm)
    const surface = createSurface(term)
    const cellsAfter = (act) => {
      act()
      return surface.draw(picture(4, 4), 4, 4).stats.cells
    }
    const acts = [
      () => {},
      () => surface.invalidate(),
      () => term.clearScreen(),
      () => term.alt(),
      () => term.reset(),
      () => term.scrollUp(),
      () => [xterm.resize(9, 9), xterm.resize(20, 6)],
    ]
    assert.deepEqual(acts.map(cellsAfter), Array(acts.length).fill(8))
    assert.equal(
      cellsAfter(() => term.moveTo(5, 1).print('status').clearLine()),
      0,
    )
  })

  it('repaints after a write that failed', () => {
    let fails = true
    const surface = createSurface(createTerminal({ write: () => assert.ok(!fails) }))
    assert.throws(() => surface.draw(picture(2, 2), 2, 2))
    fails = false
    assert.equal(surface.draw(picture(2, 2), 2, 2).stats.cells, 2)
  })

  it('does not spill past a margin that it cannot know', async () => {
    const screen = emulator(4, 3)
    createSurface(createTerminal(SINKS.bare(screen.xterm))).draw(picture(9, 1), 9, 1)
    await screen.write()
    assert.deepEqual(screen.lines(), ['▀▀▀▀', '', ''])
  })

  it('draws brightness characters without colour, and prints each new frame in plain', async () => {
    const frames = [Uint32Array.of(0, 0xffffff), Uint32Array.of(1, 0xffffff), Uint32Array.of(0xffffff, 0x808080)]
    const { term, chunks } = collector({ plain: true, newline: '\n' })
    const screen = emulator(4, 1)
    for (const surface of [createSurface(term), createSurface(createTerminal(screen.xterm, { colorLevel: 0 }))]) {
      for (const frame of frames) surface.draw(frame, 2, 1)
    }
    await screen.write()
    assert.deepEqual(chunks, [' @\n', '@+\n'])
    assert.deepEqual(screen.lines(), ['@+'])
  })

  it('names what is wrong with its options', () => {
    assert.throws(() => createSurface({ write() {} }), /createSurface: .*terminal/)
    assert.throws(() => createSurface(collector().term, { tolerance: -1 }), /tolerance: .*-1/)
    assert.throws(() => createSurface(collector().term).draw(new Uint32Array(1), 2, 2), RangeError)
  })
})
