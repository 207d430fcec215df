/** Cells as pixels. */
import type { Bitmap } from '../../frame/pixels.ts'
import { BOLD, ITALIC, OVERLINE, STRIKE, UNDERLINE } from '../type/style.ts'
import type { Typesetter } from '../type/typesetter.ts'
import { CELL_HEIGHT, CELL_WIDTH, isShape, maskOf } from './font.ts'
import type { Area, Screen } from './screen.ts'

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

export function paintCells(screen: Screen, area: Area, { scale }: Typesetter): Bitmap {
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
