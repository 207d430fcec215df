/** Screens as pixels. */

import type { Bitmap } from '../../frame/pixels.ts'
import { over } from '../../raster/blend.ts'
import { type Canvas, createCanvas } from '../../raster/canvas.ts'
import { CELL_HEIGHT, CELL_WIDTH, isShape, maskOf } from './font.ts'
import { type Area, BOLD, ITALIC, OVERLINE, type Screen, STRIKE, UNDERLINE } from './screen.ts'
import type { Panel, Window } from './window.ts'

const OPAQUE = 0xff000000
/** The pixel row of each kind of line. */
export const LINES = [
  [UNDERLINE, 15],
  [STRIKE, 8],
  [OVERLINE, 0],
]

/** The eight pixels across each row of one cell. */
function cellBits({ glyphs, looks }: Screen[number], x: number, bits: Uint8Array): void {
  const rightHalf = glyphs[x] === '' && x > 0
  const glyph = glyphs[rightHalf ? x - 1 : x] || ' '
  const style = looks[3 * x + 2]
  const mask = glyph === ' ' ? undefined : maskOf(glyph, rightHalf || glyphs[x + 1] === '' ? 2 : 1)
  const type = style & (BOLD | ITALIC) && !isShape(glyph) ? style : 0
  for (let y = 0; y < CELL_HEIGHT; y++) {
    let row = mask ? mask[y] : 0
    if (type & ITALIC) row = y < 7 ? row >> 1 : y > 10 ? row << 1 : row
    if (type & BOLD) row |= row >> 1
    bits[y] = rightHalf ? row : row >> 8
  }
  if (style >= UNDERLINE) for (const [line, y] of LINES) if (style & line) bits[y] = 255
}

export function paintCells(screen: Screen, area: Area, scale: number): Bitmap {
  const width = area.width * CELL_WIDTH * scale
  const height = area.height * CELL_HEIGHT * scale
  const pixels = new Uint32Array(width * height)
  const bits = new Uint8Array(CELL_HEIGHT)
  for (let y = 0; y < area.height; y++) {
    const row = screen[area.y + y]
    for (let x = 0; x < area.width; x++) {
      cellBits(row, area.x + x, bits)
      const ink = row.looks[3 * (area.x + x)] | OPAQUE
      const paper = row.looks[3 * (area.x + x) + 1] | OPAQUE
      for (let v = 0; v < CELL_HEIGHT; v++) {
        let at = ((y * CELL_HEIGHT + v) * width + x * CELL_WIDTH) * scale
        for (let bit = 128; bit > 0; bit >>= 1)
          for (let n = 0; n < scale; n++) pixels[at++] = bits[v] & bit ? ink : paper
      }
    }
  }
  for (let y = 0; y < height; y++) if (y % scale) pixels.copyWithin(y * width, (y - 1) * width, y * width)
  return { pixels, width, height }
}

/** A rectangle whose rounded corners are smoothed by how much of each pixel they cover. */
function paintPanel(canvas: Canvas, panel: Panel, scale: number): void {
  const [x, y, width, height, radius] = [panel.x, panel.y, panel.width, panel.height, panel.radius].map(
    (value) => value * scale,
  )
  const color = panel.color | OPAQUE
  canvas
    .fillRect(x + radius, y, width - 2 * radius, height, color)
    .fillRect(x, y + radius, width, height - 2 * radius, color)
  for (let v = 0; v < radius; v++) {
    for (let u = 0; u < radius; u++) {
      const cover = Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(radius - u - 0.5, radius - v - 0.5)))
      const pixel = panel.color | (Math.round(cover * 255) << 24)
      for (const px of [x + u, x + width - 1 - u])
        for (const py of [y + v, y + height - 1 - v]) canvas.set(px, py, over(pixel, canvas.get(px, py)))
    }
  }
}

/** The whole picture, with `area` of the screen in its window. */
export function paintWindow({ scale, backdrop, title, ...window }: Window, screen: Screen, area: Area): Bitmap {
  const canvas = createCanvas(window.width * scale, window.height * scale)
  for (let y = 0; backdrop && y < canvas.height; y++)
    canvas.fillRect(0, y, canvas.width, 1, backdrop(y / (canvas.height - 1)))
  for (const panel of window.panels) paintPanel(canvas, panel, scale)
  if (title)
    canvas.blit(
      paintCells([title.row], { x: 0, y: 0, width: title.row.glyphs.length, height: 1 }, scale),
      title.x * scale,
      title.y * scale,
    )
  return canvas.blit(paintCells(screen, area, scale), window.x * scale, window.y * scale)
}
