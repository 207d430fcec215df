import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { grid, halves, picture, SEED, wallpaper, wanted } from '../../support/pictures.ts'
import { collector, emulator, SINKS, sent, shown } from '../../support/terminals.ts'

const COLS = 8
const ROWS = 5
const RED = 0xff0000ff
const between = (min, max) => fc.integer({ min, max })

describe('framebuffer', () => {
  it('is pixel-exact and changes nothing else, wherever it starts', async () => {
    const cases = fc.record({
      width: between(1, COLS + 3),
      height: between(1, ROWS * 2 + 3),
      row: between(1, ROWS),
      col: between(1, COLS),
      placing: fc.constantFrom('moveTo', 'column', 'text', 'option', 'untracked'),
      sink: fc.constantFrom(...Object.keys(SINKS)),
      level: between(1, 3),
      alpha: fc.boolean(),
      seed: between(1, 1000),
    })
    const check = async ({ width, height, row, col, placing, sink, level, alpha, seed }) => {
      if (placing === 'untracked') col = 1
      // Without a size nothing can be clipped, so the picture has to fit.
      if (sink === 'bare') width = Math.min(width, COLS - col + 1)
      if (sink === 'bare' && placing === 'option') height = Math.min(height, (ROWS - row + 1) * 2)
      const pixels = picture(width, height, seed)
      const screen = emulator(COLS, ROWS)
      await screen.write(wallpaper(COLS, ROWS))
      const expected = grid(screen)
      const term = createTerminal(SINKS[sink](screen.xterm), { colorLevel: level })

      if (placing === 'moveTo') term.moveTo(row, col)
      if (placing === 'column') term.row(row).column(col)
      if (placing === 'text') term.moveTo(row, 1).print(String.fromCharCode(96 + row).repeat(col - 1))
      if (placing === 'untracked') term.raw(`\x1b[${row}H`)
      term
        .inverse()
        .bgBlue()
        .framebuffer(pixels, width, height, placing === 'option' ? { row, col, alpha } : { alpha })
      await screen.write()

      const rows = Math.min(Math.ceil(height / 2), placing === 'option' ? ROWS - row + 1 : Infinity)
      for (let y = 0; y < rows; y++) {
        expected[row - 1 + y] ??= Array(COLS).fill(['default', 'default'])
        for (let x = 0; x < width && col + x <= COLS; x++) {
          expected[row - 1 + y][col - 1 + x] = wanted(pixels, width, x, y, level, alpha)
        }
      }
      assert.deepEqual(grid(screen), expected.slice(-ROWS))
      assert.equal(screen.scrollback().length, expected.length - ROWS)
      assert.deepEqual(screen.cursor(), [Math.min(ROWS, row + rows - 1), Math.min(COLS, col + width)])
      assert.equal(screen.xterm.modes.wraparoundMode, true)
    }
    await fc.assert(fc.asyncProperty(cases, check), { ...SEED, numRuns: 1200 })
  })

  it('keeps the top row when a frame fills the screen', async () => {
    const pixels = picture(COLS, ROWS * 2)
    const screen = await shown((term) => term.framebuffer(pixels, COLS, ROWS * 2), COLS, ROWS)
    assert.deepEqual(halves(screen.cell(1, 1)), wanted(pixels, COLS, 0, 0))
    assert.deepEqual(screen.scrollback(), [])
  })

  it('starts a new line after text that fills its row', async () => {
    const screen = await shown(
      (term) => term.column().print('12345678').framebuffer(Uint32Array.of(RED), 1, 1),
      COLS,
      2,
    )
    assert.deepEqual(screen.lines(), ['12345678', '▀'])
  })

  it('knows the column after a full row and a move, or with wrap off', async () => {
    const dot = Uint32Array.of(RED, RED, RED)
    const moved = await shown((term) => term.moveTo(3, 1).print('12345678').up(2).framebuffer(dot, 1, 1), COLS, 3)
    const unwrapped = await shown(
      (term) => term.column().autoWrap(false).print('0123456789').framebuffer(dot, 3, 1),
      COLS,
      1,
    )
    assert.deepEqual([moved.lines(), unwrapped.lines()], [['       ▀', '', '12345678'], ['0123456▀']])
  })

  it('gives back the pen, the saved cursor and the wrap mode', async () => {
    const screen = await shown((term) => {
      term.moveTo(5, 5).saveCursor().autoWrap(false).bold().lime().raw('\x1b[H')
      term.framebuffer(picture(2, 4), 2, 4).print('a').restoreCursor().print('b')
    })
    assert.deepEqual(screen.cell(2, 3), { glyph: 'a', ink: '#00ff00', paper: 'default', styles: ['bold'] })
    assert.equal(screen.cell(5, 5).glyph, 'b')
    assert.equal(screen.xterm.modes.wraparoundMode, false)
  })

  it('sends a flat picture as spaces and its colour once', () => {
    const { term, chunks } = collector({}, { columns: 80, rows: 24 })
    term.column().framebuffer(new Uint32Array(12).fill(RED), 3, 4)
    assert.equal(chunks[1], '\x1b[?2026h\x1b[0m\x1bD\x1b[1A\x1b[48;2;255;0;0m   \x1b[3D\x1b[1B   \x1b[0m\x1b[?2026l')
  })

  it('gives a string sink what a byte sink gets, in one write with the text around it', () => {
    const draw = (term) =>
      term
        .buffer()
        .print('\ufeffé')
        .framebuffer(picture(300, 7, 1, 99), 300, 7)
        .print('😀')
        .flush()
    const writes = []
    draw(collector({}, { writeBytes: (bytes) => writes.push(Buffer.from(bytes).toString()) }).term)
    const { term, chunks } = collector()
    draw(term)
    assert.equal(chunks.length, 1)
    assert.deepEqual(writes, chunks)
  })

  it('reads RGBA bytes at any offset', () => {
    const pixels = picture(3, 3)
    const expected = sent((term) => term.framebuffer(pixels, 3, 3))
    for (let offset = 0; offset < 5; offset++) {
      const bytes = Buffer.concat([Buffer.alloc(offset), new Uint8Array(pixels.buffer)]).subarray(offset)
      assert.equal(
        sent((term) => term.framebuffer(bytes, 3, 3)),
        expected,
      )
    }
    assert.equal(
      sent((term) => term.framebuffer(new Uint8ClampedArray(pixels.buffer), 3, 3)),
      expected,
    )
  })

  it('draws brightness characters without colour', async () => {
    const pixels = Uint32Array.of(0, 0x808080, 0xffffff, 0, 0x808080, 0xffffff, 0xffffff, 0, 0xffffff)
    assert.equal(
      sent((term) => term.framebuffer(pixels, 3, 3), { plain: true, newline: '\n' }),
      ' +@\n@ @',
    )
    const screen = await shown((term) => term.framebuffer(pixels, 3, 3, { row: 2, col: 3 }), 6, 3, { colorLevel: 0 })
    assert.deepEqual(screen.lines(), ['', '   +@', '  @ @'])
  })

  it('refuses a short or foreign buffer, and writes nothing for an empty frame', () => {
    const { term, chunks } = collector({}, { columns: 5, rows: 5 })
    assert.throws(() => term.framebuffer(new Uint32Array(3), 2, 2), { name: 'RangeError', message: /4 pixels.* 3/ })
    assert.throws(() => term.framebuffer(new Uint8Array(15), 2, 2), RangeError)
    assert.throws(() => term.framebuffer([1, 2], 1, 2), /framebuffer: .*Uint32Array/)
    assert.throws(() => term.framebuffer(new Float32Array(2), 1, 2), /Float32Array/)
    assert.throws(() => term.framebuffer(new Uint32Array(2), -1, 2), /-1/)
    assert.throws(() => term.framebuffer(new Uint32Array(2), 1, 2, { row: NaN }), /NaN/)
    term.framebuffer(new Uint32Array(0), 0, 5).framebuffer(new Uint32Array(2), 1, 2, { row: 6 })
    assert.deepEqual(chunks, [])
  })
})
