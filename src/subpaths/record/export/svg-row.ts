/** Rows of cells as SVG, in pixels before `scale`. */
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { toHex } from '../../../core/color/code.ts'
import { ADVANCE } from '../fonts/cell.ts'
import { FACE } from '../fonts/style.ts'
import type { Typesetter } from '../fonts/typesetter.ts'
import { glyphAt, type Row } from './screen.ts'
import { OPAQUE } from './shapes.ts'
import { DRAWING_CSS, Drawing, Outlines } from './svg-drawing.ts'
import { baselineOf, EmbeddedFonts } from './svg-font.ts'
import { short } from './svg-path.ts'

const FALLBACK_FONTS = 'ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace'
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
/** Box drawing, blocks, sextants, octants and Powerline separators: what must meet its neighbours. */
const JOINS = /^[\u2500-\u259f\ue0b0-\ue0bf\u{1cd00}-\u{1ceaf}\u{1fb00}-\u{1fbe7}]$/u
/** What draws a picture, and is no text to search for. */
const PICTURE = /^[\u2500-\u259f\u2800-\u28ff\u{1cd00}-\u{1ceaf}\u{1fb00}-\u{1fbe7}]$/u
/** One cell wide, left to right, and the same whatever is beside it: Latin, Greek and Cyrillic. */
const SIMPLE = /^[ -~\xa1-\xac\xae-\u024f\u0391-\u03c9\u0400-\u045f]$/

/** XML has no way at all to write the last few. */
const escapeXml = (text: string): string =>
  text.replace(/[&<>]|[\x00-\x1f\ufffe\uffff\p{Surrogate}]/gu, (char) => ENTITIES[char] ?? '\ufffd')

const continuesGrapheme = (before: string | undefined, glyph: string): boolean =>
  before !== undefined && before > '~' && glyph > '~' && countGraphemes(before + glyph) === 1

/** Each run of places from `start` up to `end` that have the same key. */
function* runs(start: number, end: number, key: (at: number) => unknown): Generator<[from: number, to: number]> {
  for (let from = start, to = start + 1; from < end; from = to++) {
    while (to < end && key(to) === key(from)) to++
    yield [from, to]
  }
}

export class RowWriter {
  readonly #type: Typesetter
  readonly #background: number
  readonly #fonts: EmbeddedFonts | undefined
  /** What the rows that were written refer to. */
  readonly outlines = new Outlines()
  /** The number of each glyph's outline. */
  readonly #glyphs = new Map<string, number | undefined>()

  /**
   * Glyphs are outlines, which any viewer draws, under text that is clear. An animation would need too many of those, so
   * `withFonts` sets its letters as text in embedded fonts.
   */
  constructor(type: Typesetter, background: number, withFonts: boolean) {
    this.#type = type
    this.#background = background
    this.#fonts = withFonts ? new EmbeddedFonts(type) : undefined
  }

  /** The style sheet for the rows that were written. */
  get css(): string {
    const size = short(this.#type.cell.width / ADVANCE)
    return [
      `text{font-family:${FALLBACK_FONTS};font-size:${size}px;white-space:pre;font-variant-ligatures:none;text-rendering:geometricPrecision}`,
      DRAWING_CSS,
      this.#fonts?.css(FALLBACK_FONTS),
    ].join('')
  }

  write(row: Row): string {
    const { glyphs, looks } = row
    const drawing = new Drawing(this.#type, this.outlines)
    const ink = (x: number): number => looks[3 * x] | OPAQUE
    const style = (x: number): number => looks[3 * x + 2]

    for (const [from, to] of runs(0, glyphs.length, (x) => looks[3 * x + 1])) {
      const paper = looks[3 * from + 1]
      if (paper !== this.#background) drawing.paper(paper | OPAQUE, from, to)
    }
    for (const [from, to] of runs(0, glyphs.length, (x) => style(x) & ~FACE && `${style(x) & ~FACE} ${ink(x)}`)) {
      if (style(from) & ~FACE) drawing.join(this.#type.lines(style(from)), ink(from), from, to)
    }
    const inFont = glyphs.map((glyph, x) => SIMPLE.test(glyph) && this.#fonts?.take(glyph, style(x) & FACE) === true)
    for (const [from, to] of runs(0, glyphs.length, (x) => (JOINS.test(glyphs[x]) ? glyphs[x] + ink(x) : x))) {
      const glyph = glyphs[from]
      if (glyph === ' ' || glyph === '' || inFont[from]) continue
      if (JOINS.test(glyph)) drawing.shape(glyph, ink(from), from, to)
      else drawing.place(this.#glyph(...glyphAt(row, from)), ink(from), from)
    }
    return drawing + this.#text(row, inFont)
  }

  #glyph(...asked: ReturnType<typeof glyphAt>): number | undefined {
    const key = `${asked}`
    if (!this.#glyphs.has(key)) this.#glyphs.set(key, this.outlines.define(this.#type.glyph(...asked)))
    return this.#glyphs.get(key)
  }

  /**
   * Simple letters go in runs, spaces and all. Anything else is placed by itself, since the viewer's font may have any
   * width for it. A grapheme of several cells stays in one piece.
   */
  #text(row: Row, inFont: boolean[]): string {
    const { glyphs } = row
    const { cell } = this.#type
    let head = 0
    const kinds = glyphs.map((glyph, x) => {
      if (glyph !== '' && !continuesGrapheme(glyphs[x - 1], glyph)) head = x
      return inFont[x] ? 'shown' : SIMPLE.test(glyph) ? 'clear' : head
    })
    let text = ''
    for (let [from, to] of runs(0, glyphs.length, (x) => kinds[x])) {
      while (from < to && glyphs[from] === ' ') from++
      while (from < to && glyphs[to - 1] === ' ') to--
      if (from === to || PICTURE.test(glyphs[from])) continue
      const start = `<text x="${from * cell.width}" y="${baselineOf(cell)}"`
      text += inFont[from]
        ? `${start}${spans(row, from, to)}</text>`
        : `${start} textLength="${(to - from) * cell.width}" fill-opacity="0">${escapeXml(glyphs.slice(from, to).join(''))}</text>`
    }
    return text
  }
}

/** The attributes and the content of a text element. It has the first look, and each other look is a span. */
function spans({ glyphs, looks }: Row, from: number, to: number): string {
  let look = ''
  const attributes = glyphs.map((glyph, x) => {
    if (glyph !== ' ') look = ` class="f${looks[3 * x + 2] & FACE}" fill="${toHex(looks[3 * x])}"`
    return look
  })
  const parts = Array.from(
    runs(from, to, (x) => attributes[x]),
    ([start, end]) => {
      const content = escapeXml(glyphs.slice(start, end).join(''))
      return attributes[start] === attributes[from] ? content : `<tspan${attributes[start]}>${content}</tspan>`
    },
  )
  return `${attributes[from]}>${parts.join('')}`
}
