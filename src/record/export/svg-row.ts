/**
 * Rows of cells as SVG, in pixels before `scale`.
 *
 * A picture may be shown at any size. Smoothed edges then leave seams where shapes meet, so rectangles are snapped to
 * the viewer's pixels. A thin one could fall between two, so it also gets a hairline, which is one pixel at any size.
 */
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { toHex } from '../../color/code.ts'
import { ADVANCE } from '../type/cell.ts'
import type { Contour, Layer } from '../type/path.ts'
import { FACE } from '../type/style.ts'
import type { Typesetter } from '../type/typesetter.ts'
import { type Area, glyphAt, type Row } from './screen.ts'
import { OPAQUE } from './shapes.ts'
import { baselineOf, EmbeddedFonts } from './svg-font.ts'
import { paint, pathData, rectangleData, short, takeApart } from './svg-path.ts'

const FALLBACK_FONTS = 'ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace'
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
/** Box drawing, blocks, sextants and Powerline separators: what must meet its neighbours. */
const JOINS = /^[\u2500-\u259f\ue0b0-\ue0bf\u{1fb00}-\u{1fb3b}]$/u
/** What draws a picture, and is no text to search for. */
const PICTURE = /^[\u2500-\u259f\u2800-\u28ff\u{1fb00}-\u{1fb3b}]$/u
/** One cell wide, left to right, and the same whatever is beside it: Latin, Greek and Cyrillic. */
const SIMPLE = /^[ -~\xa1-\xac\xae-\u024f\u0391-\u03c9\u0400-\u045f]$/
/** A rectangle is thin up to this share of a cell's width. */
const THIN = 1 / 4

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

/** What one row draws, gathered by colour, from back to front. */
class Drawing {
  readonly papers = new Map<number, string>()
  readonly rectangles = new Map<number, string>()
  readonly hairlines = new Map<number, string>()
  readonly outlines = new Map<number, string>()

  toString(): string {
    const each = (parts: Map<number, string>, write: (color: number, part: string) => string): string =>
      Array.from(parts, ([color, part]) => write(color, part)).join('')
    const snapped = (color: number, data: string): string => `<path class="c"${paint('fill', color)} d="${data}"/>`
    return (
      each(this.papers, snapped) +
      each(this.rectangles, snapped) +
      each(this.hairlines, (color, data) => `<path class="h"${paint('stroke', color)} d="${data}"/>`) +
      each(this.outlines, (color, uses) => `<g${paint('fill', color)}>${uses}</g>`)
    )
  }
}

const add = (parts: Map<number, string>, color: number, part: string): unknown =>
  parts.set(color, (parts.get(color) ?? '') + part)

export class RowWriter {
  readonly #type: Typesetter
  readonly #background: number
  readonly #fonts: EmbeddedFonts | undefined
  /** The number of each outline, by its markup. */
  readonly #outlines = new Map<string, number>()
  /** The same, by glyph. */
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
      '.c,.h{shape-rendering:crispEdges}.h{fill:none;vector-effect:non-scaling-stroke}',
      this.#fonts?.css(FALLBACK_FONTS),
    ].join('')
  }

  /** The outlines that they refer to. */
  get definitions(): string[] {
    return Array.from(this.#outlines, ([markup, id]) => markup.replace(/^<\w+/, `$& id="g${id}"`))
  }

  write(row: Row): string {
    const { glyphs, looks } = row
    const { width, height } = this.#type.cell
    const drawing = new Drawing()
    const ink = (x: number): number => looks[3 * x] | OPAQUE
    const style = (x: number): number => looks[3 * x + 2]

    for (const [from, to] of runs(0, glyphs.length, (x) => looks[3 * x + 1])) {
      const paper = looks[3 * from + 1]
      if (paper === this.#background) continue
      add(drawing.papers, paper | OPAQUE, rectangleData({ x: from * width, y: 0, width: (to - from) * width, height }))
    }
    for (const [from, to] of runs(0, glyphs.length, (x) => style(x) & ~FACE && `${style(x) & ~FACE} ${ink(x)}`)) {
      if (style(from) & ~FACE) this.#join(drawing, this.#type.lines(style(from)), ink(from), from, to)
    }
    const inFont = glyphs.map((glyph, x) => SIMPLE.test(glyph) && this.#fonts?.take(glyph, style(x) & FACE) === true)
    for (const [from, to] of runs(0, glyphs.length, (x) => (JOINS.test(glyphs[x]) ? glyphs[x] + ink(x) : x))) {
      const glyph = glyphs[from]
      if (glyph === ' ' || glyph === '' || inFont[from]) continue
      if (JOINS.test(glyph)) this.#join(drawing, this.#type.glyph(glyph, 1, 0), ink(from), from, to)
      else this.#place(drawing, this.#glyph(...glyphAt(row, from)), ink(from), from)
    }
    return drawing + this.#text(row, inFont)
  }

  #define(layers: readonly Layer[]): number | undefined {
    const paths = layers
      .filter(({ path }) => path.length > 0)
      .map(({ path, color }) => `<path${color === undefined ? '' : paint('fill', color)} d="${pathData(path)}"/>`)
    if (paths.length === 0) return undefined
    const markup = paths.length > 1 ? `<g>${paths.join('')}</g>` : paths[0]
    if (!this.#outlines.has(markup)) this.#outlines.set(markup, this.#outlines.size)
    return this.#outlines.get(markup)
  }

  #glyph(...asked: ReturnType<typeof glyphAt>): number | undefined {
    const key = `${asked}`
    if (!this.#glyphs.has(key)) this.#glyphs.set(key, this.#define(this.#type.glyph(...asked)))
    return this.#glyphs.get(key)
  }

  #place(drawing: Drawing, id: number | undefined, ink: number, x: number): void {
    if (id !== undefined) add(drawing.outlines, ink, `<use href="#g${id}" x="${x * this.#type.cell.width}"/>`)
  }

  /** The same layers in each of some cells, with no seam between them or beside them. */
  #join(drawing: Drawing, layers: readonly Layer[], ink: number, from: number, to: number): void {
    const { width } = this.#type.cell
    for (const { path, color = ink } of layers) {
      const { rectangles, curved } = takeApart(path)
      for (const area of rectangles) {
        if (area.width === width)
          this.#rectangle(drawing, color, { ...area, x: from * width, width: (to - from) * width })
        else for (let x = from; x < to; x++) this.#rectangle(drawing, color, { ...area, x: area.x + x * width })
      }
      if (curved.length === 0) continue
      const id = this.#define([{ path: curved }])
      for (let x = from; x < to; x++) {
        this.#place(drawing, id, color, x)
        for (const contour of curved) this.#seal(drawing, color, contour, x * width)
      }
    }
  }

  #rectangle(drawing: Drawing, color: number, area: Area): void {
    const { x, y, width, height } = area
    add(drawing.rectangles, color, rectangleData(area))
    if (Math.min(width, height) > THIN * this.#type.cell.width) return
    const middle =
      width < height
        ? `M${short(x + width / 2)} ${short(y)}v${short(height)}`
        : `M${short(x)} ${short(y + height / 2)}h${short(width)}`
    add(drawing.hairlines, color, middle)
  }

  /** Covers the smoothed edge of a shape that stands against the side of its cell, as a separator does. */
  #seal(drawing: Drawing, color: number, contour: Contour, left: number): void {
    const { width, height } = this.#type.cell
    const inward = 0.5 / this.#type.scale
    for (const [i, [x, y, curve]] of contour.entries()) {
      const [fromX, fromY] = (contour.at(i - 1) ?? []).slice(-2)
      if (curve !== undefined || x !== fromX || x % width !== 0 || Math.abs(y - fromY) < height) continue
      add(
        drawing.hairlines,
        color,
        `M${short(left + (x ? x - inward : inward))} ${short(inward)}V${short(height - inward)}`,
      )
    }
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
