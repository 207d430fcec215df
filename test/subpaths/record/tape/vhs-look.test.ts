import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { fitScreen, readTape, tapeLook, toPng } from 'inkpaper/record'
import { ROOT } from '../../../support/processes.ts'

const lookOf = (tape, overrides) => tapeLook(readTape(tape).options, overrides)
const gridOf = (tape, overrides) => lookOf(tape, overrides).then(({ cols, rows }) => [cols, rows])

/** What `stty size` printed in VHS 0.10 on Linux, with JetBrains Mono installed. */
const RUNS = {
  '': [75, 16],
  'Set FontSize 32': [52, 10],
  'Set FontSize 20': [87, 18],
  'Set Height 300': [75, 5],
  'Set FontSize 14 Set Width 800 Set Height 400 Set Padding 10': [83, 20],
  'Set FontSize 20 Set Height 300 Set LineHeight 1.5 Set Padding 20 Set WindowBar Colorful Set Margin 10': [92, 5],
}

/** Read from the page that VHS drives (ttyd 1.7.7) in Chromium: these settings, and then the columns and rows. */
const SETTINGS = ['FontSize', 'Width', 'Height', 'Padding', 'LetterSpacing', 'LineHeight']
const PAGES = [
  [12, 1400, 400, 5, 0.5, 1.5, 170, 15],
  [22, 640, 800, 0, 0.5, 1.2, 43, 23],
  [46, 1400, 400, 0, 0.5, 1.2, 49, 5],
  [10, 800, 555, 20, 1, 1.25, 105, 31],
  [24, 901, 600, 0, 0, 1.8, 62, 10],
  [24, 600, 800, 20, 1, 1.5, 35, 16],
  [10, 1200, 800, 60, 1.4, 1.25, 150, 41],
  [30, 901, 720, 0, 0.5, 1, 48, 17],
  [18, 1000, 360, 20, -1, 1, 103, 13],
  [24, 640, 1080, 20, 0, 1, 41, 33],
  [25, 1200, 720, 5, -1, 1.1, 83, 18],
  [40, 1200, 480, 10, -1, 1.8, 52, 4],
  [22, 640, 300, 0, 1, 1, 43, 10],
  [13, 800, 300, 0, 1, 1.2, 96, 14],
  [22, 901, 1080, 60, -1, 1.8, 63, 18],
  [10, 600, 600, 20, -1, 1, 107, 42],
  [26, 1200, 720, 5, 0.5, 1.5, 72, 13],
  [14, 1920, 800, 32, -1, 1.5, 261, 26],
  [12, 901, 720, 0, 2, 1, 97, 44],
  [36, 1400, 1080, 5, 1, 1, 62, 22],
  [15, 1280, 800, 0, 1.4, 1.25, 125, 31],
  [32, 640, 1080, 32, 1, 1, 27, 23],
  [22, 1920, 720, 60, 2, 1, 118, 20],
  [14, 1000, 300, 60, 1.4, 1, 95, 9],
  [46, 1400, 400, 60, 1, 1.25, 44, 3],
  [25, 1400, 800, 20, 0.5, 1, 83, 22],
  [22, 1400, 480, 60, 0, 1.25, 96, 9],
  [12, 1000, 555, 60, 1.4, 1, 106, 26],
  [13, 640, 555, 5, 2, 1, 67, 31],
  [16, 600, 400, 20, 1, 1, 53, 16],
  [14, 1280, 480, 5, 0, 1.1, 155, 24],
  [26, 1200, 1080, 10, 1, 1.2, 72, 25],
  [26, 1200, 800, 60, -1, 1.1, 75, 17],
  [14, 1920, 300, 32, -1, 1.1, 261, 11],
  [15, 600, 600, 5, -1, 1.25, 70, 23],
  [24, 800, 720, 0, 2, 1.25, 48, 18],
  [40, 600, 600, 32, -1, 1.8, 23, 5],
  [32, 600, 720, 5, 1, 1.1, 28, 14],
  [14, 1280, 800, 60, 0.5, 1.8, 126, 20],
  [18, 800, 600, 0, 1, 1.5, 70, 17],
]

/** From the same page, the cell at each font size from 6 to 72, with no letter spacing. */
const CELLS = {
  jetbrains: `3x8 4x9 4x10 5x12 6x13 6x14 7x16 7x17 8x18 9x20 9x21 10x22 10x23 11x25 11x26 12x27 13x29 13x30 14x31
    15x34 15x35 16x36 16x37 17x39 17x40 18x41 19x43 19x44 20x45 21x47 21x48 22x49 22x50 23x52 23x53 24x54
    25x56 25x57 26x58 27x60 27x61 28x62 28x63 29x65 29x66 30x67 31x69 31x70 32x71 33x73 33x74 34x75 34x76
    35x78 35x79 36x80 37x82 37x83 38x84 39x86 39x87 40x88 40x89 41x91 41x92 42x93 43x95`,
  dejavu: `3x7 4x8 4x9 5x10 6x11 6x13 7x14 7x15 8x16 9x18 9x19 10x20 10x21 11x22 12x24 12x24 13x25 13x26 14x28 15x29
    15x30 16x31 16x33 17x34 18x35 18x36 19x38 19x39 20x40 21x40 21x41 22x43 22x44 23x45 24x46 24x48 25x49
    25x50 26x51 27x53 27x54 28x55 28x56 29x57 30x58 30x59 31x60 31x61 32x63 33x64 33x65 34x66 34x68 35x69
    36x70 36x71 37x73 37x73 38x74 39x75 39x77 40x78 40x79 41x80 42x82 42x83 43x84`,
}

describe('tapeLook', () => {
  it('has the columns and rows that VHS has', async () => {
    for (const [tape, grid] of Object.entries(RUNS)) assert.deepEqual(await gridOf(tape), grid, tape)
    for (const page of PAGES) {
      const tape = SETTINGS.map((name, i) => `Set ${name} ${page[i]}`).join(' ')
      assert.deepEqual(await gridOf(tape), page.slice(-2), tape)
    }
  })

  it("has VHS's cell at every font size, in the built-in font and in another", async () => {
    const fonts = { dejavu: readFileSync(join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf')) }
    for (const [name, cells] of Object.entries(CELLS)) {
      for (const [i, cell] of cells.split(/\s+/).entries()) {
        const look = await tapeLook({ fontSize: 6 + i, letterSpacing: 0, padding: 0, font: fonts[name] })
        const [width, height] = cell.split('x').map((pixels) => 100 * pixels)
        assert.deepEqual(fitScreen({ ...look, width, height }), { cols: 100, rows: 100 }, `${name} ${6 + i}`)
      }
    }
  })

  it('takes Columns and Rows, and makes a picture in which VHS would have just those', async () => {
    const { cols, rows, width, height } = await lookOf('Set Columns 80 Set Rows 24')
    assert.deepEqual([cols, rows, width, height], [80, 24, 1266, 826])
    assert.deepEqual(await gridOf(`Set Width ${width} Set Height ${height}`), [80, 24])
    assert.deepEqual(await gridOf('Set Rows 3'), [75, 3])
    assert.deepEqual(await gridOf('Set Columns 30 Set Rows 3', { cols: 10 }), [10, 3])
    const { options, warnings } = readTape('Set Columns 30\nSet Width 900')
    assert.deepEqual([options, warnings], [{ cols: 30 }, ['line 2: Set Width is left out: Columns takes its place']])
    assert.deepEqual(fitScreen(options), { cols: 30, rows: 24 })
  })

  it('keeps the grid at a whole scale, and fits at any', async () => {
    assert.deepEqual(await gridOf('', { scale: 2 }), [75, 16])
    for (const scale of [1.1, 1.25, 1.3, 1.75]) {
      const look = await lookOf('Set FontSize 14 Set WindowBar Colorful', { scale, title: 'A title' })
      const fitting = fitScreen(look)
      assert.ok(look.cols <= fitting.cols && look.rows <= fitting.rows, `${scale}`)
    }
  })

  it('has one row in a picture that is only just high enough for its letters', async () => {
    assert.deepEqual(await gridOf('Set FontSize 46 Set Height 176'), [37, 1])
    await assert.rejects(lookOf('Set FontSize 46 Set Height 160'), /160 pixels leave no room/)
  })

  it('is charcoal unless a theme is named', async () => {
    const corner = async (tape) => {
      const look = await lookOf(`Set Columns 2 Set Rows 1 ${tape}`)
      return (await decodeImage(await toPng({ ...look, events: [] }, look))).frames[0].pixels[0] & 0xffffff
    }
    assert.deepEqual([await corner(''), await corner('Set Theme Hopscotch')], [0x171717, 0x312932])
  })

  it('names what is wrong', async () => {
    await assert.rejects(tapeLook(null), /^TypeError: tapeLook: expected the options of a tape, got null/)
    await assert.rejects(tapeLook({}, { fontSize: 'big' }), /tapeLook: fontSize: expected/)
    await assert.rejects(lookOf('Set Width 100'), /100 pixels leave no room/)
  })
})
