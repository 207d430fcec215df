/**
 * The shapes of a row of cells as SVG, in pixels before `scale`.
 *
 * A picture may be shown at any size. Smoothed edges then leave seams where shapes meet, so rectangles are snapped to
 * the viewer's pixels. A thin one could fall between two, so it also gets a hairline, which is one pixel at any size.
 */
import type { Area } from '../../../media/raster/geometry.ts'
import type { Contour, FilledPath } from '../fonts/path.ts'
import type { Typesetter } from '../fonts/typesetter.ts'
import { paint, pathData, rectangleData, short, splitRectangles } from './svg-path.ts'

/** `c` is for snapped shapes, and `h` for hairlines. Square caps make those that nearly meet do so. */
export const DRAWING_CSS =
  '.c,.h{shape-rendering:crispEdges}.h{fill:none;vector-effect:non-scaling-stroke;stroke-linecap:square}'

/** A rectangle is thin up to this share of a cell's width. */
const THIN = 1 / 4
/** Which way the arms of each round corner run: across, and down. */
const ROUND_CORNERS: Record<string, [number, number]> = { '╭': [1, 1], '╮': [-1, 1], '╯': [-1, -1], '╰': [1, -1] }

/** Outlines that are defined once, and used by their number. */
export class Outlines {
  readonly #ids = new Map<string, number>()

  get definitions(): string[] {
    return Array.from(this.#ids, ([markup, id]) => markup.replace(/^<\w+/, `$& id="g${id}"`))
  }

  /** Layers with nothing in them have no number. */
  define(layers: readonly FilledPath[]): number | undefined {
    const paths = layers
      .filter(({ path }) => path.length > 0)
      .map(({ path, color }) => `<path${color === undefined ? '' : paint('fill', color)} d="${pathData(path)}"/>`)
    if (paths.length === 0) return undefined
    const markup = paths.length > 1 ? `<g>${paths.join('')}</g>` : paths[0]
    if (!this.#ids.has(markup)) this.#ids.set(markup, this.#ids.size)
    return this.#ids.get(markup)
  }
}

/** Markup, gathered by its colour. */
type Parts = Map<number, string>

const add = (parts: Parts, color: number, part: string): unknown => parts.set(color, (parts.get(color) ?? '') + part)

const each = (parts: Parts, write: (color: number, part: string) => string): string =>
  Array.from(parts, ([color, part]) => write(color, part)).join('')

/** Its methods take colours as 0xAABBGGRR, and places as cells. */
export class Drawing {
  readonly #papers: Parts = new Map()
  readonly #rectangles: Parts = new Map()
  readonly #hairlines: Parts = new Map()
  readonly #uses: Parts = new Map()

  constructor(
    private readonly type: Typesetter,
    private readonly outlines: Outlines,
  ) {}

  paper(color: number, from: number, to: number): void {
    const { width, height } = this.type.cell
    add(this.#papers, color, rectangleData({ x: from * width, y: 0, width: (to - from) * width, height }))
  }

  place(outline: number | undefined, ink: number, x: number): void {
    if (outline !== undefined) add(this.#uses, ink, `<use href="#g${outline}" x="${x * this.type.cell.width}"/>`)
  }

  /** A run of one glyph that meets its neighbours. */
  shape(glyph: string, ink: number, from: number, to: number): void {
    const layers = this.type.glyph(glyph, 1, 0)
    this.join(layers, ink, from, to)
    // The corners of the bitmap font are rectangles, and have their hairlines already.
    const bends = glyph in ROUND_CORNERS && splitRectangles(layers[0].path).curved.length > 0
    if (bends) for (let x = from; x < to; x++) this.#bend(ROUND_CORNERS[glyph], ink, x)
  }

  /** The same layers in each of some cells, with no seam between them or beside them. */
  join(layers: readonly FilledPath[], ink: number, from: number, to: number): void {
    const { width } = this.type.cell
    for (const { path, color = ink } of layers) {
      const { rectangles, curved } = splitRectangles(path)
      for (const area of rectangles) {
        if (area.width === width) this.#rectangle(color, { ...area, x: from * width, width: (to - from) * width })
        else for (let x = from; x < to; x++) this.#rectangle(color, { ...area, x: area.x + x * width })
      }
      const outline = this.outlines.define([{ path: curved }])
      for (let x = from; x < to; x++) {
        this.place(outline, color, x)
        if (curved.length === 1) this.#coverEdge(curved[0], color, x * width)
      }
    }
  }

  toString(): string {
    const snapped = (color: number, data: string): string => `<path class="c"${paint('fill', color)} d="${data}"/>`
    return (
      each(this.#papers, snapped) +
      each(this.#rectangles, snapped) +
      each(this.#hairlines, (color, data) => `<path class="h"${paint('stroke', color)} d="${data}"/>`) +
      each(this.#uses, (color, uses) => `<g${paint('fill', color)}>${uses}</g>`)
    )
  }

  #rectangle(color: number, area: Area): void {
    const { x, y, width, height } = area
    add(this.#rectangles, color, rectangleData(area))
    const thickness = Math.min(width, height)
    if (thickness > THIN * this.type.cell.width) return
    const along = width < height ? `v${short(height - thickness)}` : `h${short(width - thickness)}`
    add(this.#hairlines, color, `M${short(x + thickness / 2)} ${short(y + thickness / 2)}${along}`)
  }

  /** The hairline of a round corner, from where a line across would be to where an upright one would. */
  #bend([right, down]: [number, number], color: number, column: number): void {
    const { width, height } = this.type.cell
    const [upright, level] = ['│', '─'].map(
      (line) => splitRectangles(this.type.glyph(line, 1, 0)[0].path).rectangles[0],
    )
    const half = upright.width / 2
    const [x, y] = [upright.x + half, level.y + level.height / 2]
    const radius = Math.min(x, y, width - x, height - y)
    const start = `M${short(column * width + (right > 0 ? width - half : half))} ${short(y)}`
    const turn = `H${short(column * width + x + right * radius)}a${short(radius)} ${short(radius)} 0 0 ${+(right !== down)} ${short(-right * radius)} ${short(down * radius)}`
    add(this.#hairlines, color, `${start}${turn}V${short(down > 0 ? height - half : half)}`)
  }

  /** Covers the smoothed edge of a shape that stands against the side of its cell, as a separator does. */
  #coverEdge(contour: Contour, color: number, left: number): void {
    const { width, height } = this.type.cell
    const inward = 0.5 / this.type.scale
    for (const [i, [x, y, curve]] of contour.entries()) {
      const [fromX, fromY] = (contour.at(i - 1) ?? []).slice(-2)
      if (curve !== undefined || x !== fromX || x % width !== 0 || Math.abs(y - fromY) < height) continue
      const top = `${short(left + (x ? x - inward : inward))} ${short(2 * inward)}`
      add(this.#hairlines, color, `M${top}V${short(height - 2 * inward)}`)
    }
  }
}
