// How many bytes the benchmark's scenes take: 200x120 pixels or 200x60 cells, the mean of the 59 frames after the first.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Color, createSurface } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { scenes, sparseScenes } from '../../bench/scenes.ts'
import { textScenes } from '../../bench/text-scenes.ts'
import { picture } from '../support/pictures.ts'
import { collector } from '../support/terminals.ts'

// docs/performance.md quotes these. A change that moves one by more than 3%, either way, must update both.
// biome-ignore format: a table
const PIXEL_BYTES = [
  ['plasma', 0, 419_032], ['plasma', 8, 241_437], ['fire', 0, 168_588], ['rotozoom', 0, 94_336],
  ['sprites', 0, 2983], ['scroll', 0, 7203], ['noise', 0, 437_228], ['scatter', 0, 17_962],
]
const TEXT_BYTES = { editor: 77, log: 548, dashboard: 4357, matrix: 32_975, list: 1051 }

const assertNear = (mean, bytes) => assert.ok(Math.abs(mean - bytes) <= 0.03 * bytes, `${mean} bytes, not ${bytes}`)

describe('bytes a frame', () => {
  for (const [scene, tolerance, bytes] of PIXEL_BYTES) {
    it(`are within 3% of ${bytes} for ${scene} at tolerance ${tolerance}`, () => {
      const sizes = []
      const { term } = collector({}, { columns: 200, rows: 60, writeBytes: (bytes) => sizes.push(bytes.length) })
      const surface = createSurface(term.alt(), { tolerance })
      for (const frame of { ...scenes, ...sparseScenes }[scene](200, 120, 60)) surface.draw(frame, 200, 120)
      assert.equal(sizes.length, 60)
      const mean = sizes.slice(1).reduce((sum, size) => sum + size) / 59
      assertNear(mean, bytes)
    })
  }
})

describe('scrolling', () => {
  const map = picture(40, 200, 1, 999)

  /** What is sent when a view of 30 rows moves `by` rows down the map. */
  function move(by, { prepare = (term) => term.alt(), columns = 40, options = {} } = {}) {
    const { term, chunks } = collector({}, { columns, rows: 32 })
    const surface = createSurface(prepare(term), options)
    for (const row of [35, 35 + by]) surface.draw(map.subarray(row * 80), 40, 60)
    return { text: chunks.at(-1), cells: surface.stats.cells }
  }

  it('sends only the new rows, for any distance and either way', () => {
    for (let by = -29; by <= 29; by++) if (by !== 0) assert.equal(move(by).cells, Math.abs(by) * 40)
  })

  it("stays inside the surface, and puts back the user's region", () => {
    const { text } = move(-2, { prepare: (term) => term.alt().scrollRegion(4, 9), options: { row: 2 } })
    assert.ok(text.includes('\x1b[2;31r\x1b[2H\x1b[2L\x1b[4;9r'))
  })

  it('finds a few moving rows among many of flat background', () => {
    const { term } = collector({}, { columns: 40, rows: 200 })
    const surface = createSurface(term.alt())
    for (const row of [100, 93]) {
      const pixels = new Uint32Array(40 * 400)
      pixels.set(map.subarray(0, 80 * 20), 80 * row)
      surface.draw(pixels, 40, 400)
    }
    assert.equal(surface.stats.cells, 7 * 40)
  })

  it('addresses rows and columns past 255', () => {
    const { term, chunks } = collector({}, { columns: 1200, rows: 3000 })
    const pixels = new Uint32Array(1200 * 2)
    const dot = createSurface(term.alt(), { row: 2560 }).draw(pixels, 1200, 2)
    dot.draw(pixels.fill(1, 1008, 1009), 1200, 2)
    assert.ok(chunks.at(-1).includes('\x1b[2560;1009H'))
    const moved = collector({}, { columns: 40, rows: 700 })
    const surface = createSurface(moved.term.alt(), { row: 571 })
    for (const row of [0, 1]) surface.draw(map.subarray(row * 80), 40, 60)
    assert.ok(moved.chunks.at(-1).includes('\x1b[571;600r\x1b[571H\x1b[M'))
  })

  it('is not used on the main screen, or by a surface narrower than the screen', () => {
    for (const unsafe of [{ prepare: (term) => term }, { columns: 41 }])
      assert.doesNotMatch(move(1, unsafe).text, /\x1b\[[\d;]*[rLM]/)
  })
})

describe('a gap between changed cells', () => {
  it('is reprinted where that is shorter than a move', () => {
    const { term, chunks } = collector({}, { columns: 20, rows: 5 })
    const row = (text) => Uint32Array.from(text + text, Number)
    createSurface(term).draw(row('0110111102'), 10, 2).draw(row('1111111112'), 10, 2)
    assert.ok(chunks[1].includes('\x1b[48;2;1;0;0m    \x1b[4C '), JSON.stringify(chunks[1]))
  })
})

describe('bytes a frame of text', () => {
  const color = (pixel) => new Color(...[0, 8, 16].map((shift) => ((pixel >> shift) & 255) / 255))
  function drawSpan(s, { row, col, text, ink, paper, bold }) {
    s.moveTo(row, col).resetText().ink(color(ink))
    if (paper) s.paper(color(paper))
    if (bold) s.bold()
    s.text(text)
  }

  for (const [scene, bytes] of Object.entries(TEXT_BYTES)) {
    it(`are within 3% of ${bytes} for ${scene}`, () => {
      const { term, take } = collector({ colorLevel: 3 }, { columns: 200, rows: 60 })
      const screen = createScreen(term.alt())
      const output = textScenes[scene](200, 60, 60).map((spans) => {
        screen.draw((s) => {
          for (const span of spans) drawSpan(s, span)
        })
        return take()
      })
      const mean = Buffer.byteLength(output.slice(1).join('')) / 59
      assertNear(mean, bytes)
    })
  }
})
