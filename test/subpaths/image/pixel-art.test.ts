import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createCanvas } from 'inkpaper/canvas'
import { drawImage, imageToAnsi } from 'inkpaper/image'
import { createScreen } from 'inkpaper/screen'
import { scenes } from '../../../bench/scenes.ts'
import { BLACK, BLUE, filled, GREEN, RED, WHITE } from '../../support/files.ts'
import { CELL, graphicsTerminal } from '../../support/graphics.ts'
import { halves, random } from '../../support/pictures.ts'
import { collector, shown } from '../../support/terminals.ts'

const KITTY = { cell: CELL, protocols: ['kitty'], patches: true }
const COLORS = [RED, GREEN, BLUE, WHITE]

/** What a screen sends for each of some frames. */
function sent(frames, draw, options = {}, size = { columns: 20, rows: 6 }) {
  const { term, take } = collector(options, size)
  const screen = createScreen(term)
  return frames.map((frame) => screen.draw((s) => draw(s, frame)) && take())
}

const inBlocks = (picture, options, columns = 20, rows = 6) =>
  shown((term) => createScreen(term).draw((s) => drawImage(s, picture, options)), columns, rows)

describe('drawImage, where framebuffer would draw', () => {
  const withoutAlpha = (picture) => ({ ...picture, pixels: picture.pixels.map((pixel) => pixel & 0xffffff) })
  const flag = filled(2, 2, (x, y) => [RED, GREEN, BLUE, BLACK][2 * y + x])

  it('has octants', async () => {
    const picture = filled(2, 4, (x, y) => (x === 0 && y === 1 ? RED : BLUE))
    const { glyph, ink, paper } = (await inBlocks(picture, { glyphs: 'octant' }, 1, 1)).cell(1, 1)
    assert.deepEqual([glyph, ink, paper], ['\u{1cd00}', '#ff0000', '#0000ff'])
  })

  it('shows colours that were given no alpha, in blocks and in real pixels', async () => {
    const frames = [flag, filled(2, 2, BLACK), flag]
    const plain = (s, picture) => drawImage(s, picture)
    assert.deepEqual(sent(frames.map(withoutAlpha), plain), sent(frames, plain))
    assert.equal(await imageToAnsi(withoutAlpha(flag)), await imageToAnsi(flag))
    for (const smooth of [false, true]) {
      const { term, look } = graphicsTerminal()
      createScreen(term).draw((s) => drawImage(s, withoutAlpha(flag), { probe: KITTY, fit: 'stretch', smooth }))
      assert.deepEqual(new Set((await look()).pixels), new Set(flag.pixels))
    }
  })

  it('leaves clear what has faded out, an empty canvas, and a clear file', () => {
    const last = (frames, options) => sent(frames, (s, picture) => drawImage(s, picture, options)).at(-1)
    assert.doesNotMatch(last([flag, withoutAlpha(flag)]), /8;2;/)
    assert.match(last([flag, withoutAlpha(flag)]), /\x1b\[K| /)
    assert.doesNotMatch(last([createCanvas(2, 2)]), /8;2;/)
    assert.doesNotMatch(last([{ width: 2, height: 2, frames: [withoutAlpha(flag)] }]), /8;2;/)
    assert.doesNotMatch(last([withoutAlpha(flag)], { alpha: true }), /8;2;/)
    assert.equal(last([filled(2, 2, 0x010000ff)], { alpha: false }), last([filled(2, 2, RED)]))
  })

  it('sends no more of an animation at 256 colours, unless asked to dither', () => {
    const frames = scenes.plasma(60, 40, 4).map((pixels) => ({ pixels, width: 60, height: 40 }))
    const bytes = (draw) => sent(frames, draw, { colorLevel: 2 }, { columns: 60, rows: 20 }).join('').length
    const least = bytes((s, frame) => s.framebuffer(frame))
    assert.ok(bytes((s, frame) => drawImage(s, frame)) <= least)
    for (const options of [{ dither: 'bayer4' }, { ditherStrength: 1 }])
      assert.ok(bytes((s, frame) => drawImage(s, frame, options)) > 1.5 * least)
  })
})

describe("drawImage with scale: 'integer'", () => {
  const scale = 'integer'
  const checks = (width, height) => filled(width, height, (x, y) => COLORS[(x & 1) + 2 * (y & 1)])

  /** The lengths of the runs of one colour, leaving out what is clear. */
  function runsOf(line) {
    const runs = []
    for (const [i, color] of line.entries()) if (color) runs.push(color === line[i - 1] ? runs.pop() + 1 : 1)
    return runs
  }

  /** The runs across and down the middle of a screen of 80x56 pixels. */
  async function runs(picture, options) {
    const { term, look } = graphicsTerminal()
    createScreen(term).draw((s) => drawImage(s, picture, { probe: KITTY, scale, ...options }))
    const { at } = await look()
    const line = (length, pixel) => runsOf(Array.from({ length }, (_, i) => pixel(i)))
    return [line(80, (x) => at(x, 28)), line(56, (y) => at(40, y))]
  }
  const times = (count, length) => Array(count).fill(length)

  it('enlarges by a whole multiple, with each fit', async () => {
    const picture = checks(6, 5)
    const contained = [times(6, 11), times(5, 11)]
    assert.deepEqual(await runs(picture), contained)
    assert.deepEqual(await runs(picture, { smooth: true }), contained)
    assert.deepEqual(await runs(picture, { fit: 'stretch' }), [times(6, 13), times(5, 11)])
    assert.deepEqual(await runs(picture, { fit: 'cover' }), [[...times(5, 14), 10], times(4, 14)])
    assert.deepEqual(await runs(picture, { fit: 'none' }), [times(6, 1), times(5, 1)])
    assert.deepEqual(await runs(picture, { probe: { cell: CELL, protocols: ['sixel'] } }), [times(6, 9), times(5, 9)])
  })

  it('shrinks to every nth pixel', async () => {
    const screen = await inBlocks(
      filled(50, 30, (x, y) => BLACK | x | (y << 8)),
      { scale },
    )
    const reds = [3, 4, 5, 18].map((col) => halves(screen.cell(1, col)).join(' '))
    assert.deepEqual(reds, ['#020100 #020400', '#050100 #050400', '#080100 #080400', '#2f0100 #2f0400'])
  })

  it('shrinks to every nth pixel in real pixels too', async () => {
    const { term, look } = graphicsTerminal()
    const picture = filled(240, 168, (x, y) => BLACK | x | (y << 8))
    createScreen(term).draw((s) => drawImage(s, picture, { probe: KITTY, scale }))
    assert.deepEqual((await look()).pixels, filled(80, 56, (x, y) => BLACK | (3 * x + 1) | ((3 * y + 1) << 8)).pixels)
  })

  it("keeps a picture's shape in glyphs whose pixels are not square", async () => {
    const screen = await inBlocks(checks(3, 2), { scale, glyphs: 'quadrant' }, 20, 5)
    const papers = (length, cell) => Array.from({ length }, (_, i) => cell(i + 1).paper.replace('default', ''))
    assert.deepEqual(runsOf(papers(20, (col) => screen.cell(1, col))), [5, 5, 5])
  })

  it('shows no colour that the picture lacks, at any size', () => {
    const next = random(3)
    for (let n = 0; n < 200; n++) {
      const picture = filled(1 + next(90), 1 + next(60), () => COLORS[next(4)])
      const glyphs = ['half', 'quadrant', 'sextant', 'octant', 'braille'][next(5)]
      const options = { scale, glyphs, fit: ['contain', 'cover', 'stretch', 'none'][next(4)] }
      const [text] = sent(
        [picture],
        (s) => drawImage(s, picture, options),
        {},
        { columns: 1 + next(40), rows: 1 + next(12) },
      )
      for (const color of text.match(/(?<=8;2;)\d+;\d+;\d+/g))
        assert.match(color, /^(?:255;0;0|0;255;0|0;0;255|255;255;255)$/, JSON.stringify(options))
    }
  })
})

describe('a dark background at 256 colours', () => {
  const entriesIn = (text) => new Set(text.match(/(?<=8;5;)\d+/g))

  it('is one grey, with no specks of colour', async () => {
    for (const color of ['#0d1117', '#1e1e2e', '#282c34', '#2e3440', '#1a1b26', '#1d1410']) {
      for (const dither of [undefined, 'bayer4', 'bayer8']) {
        const [entry, ...others] = entriesIn(
          await imageToAnsi(createCanvas(32, 32).clear(color), { colorLevel: 2, dither }),
        )
        assert.deepEqual([entry >= 232, others], [true, []], `${color} ${dither}`)
      }
    }
  })

  it('takes none from what lies beside it, and a deep colour is still mixed', async () => {
    const canvas = createCanvas(32, 32).clear('#0d1117').fillRect(0, 0, 32, 8, '#00002f')
    const rows = (await imageToAnsi(canvas, { colorLevel: 2 })).split('\n')
    assert.ok(entriesIn(rows.slice(0, 4).join()).has('17'))
    assert.deepEqual(entriesIn(rows.slice(4).join()), new Set(['233']))
  })
})
