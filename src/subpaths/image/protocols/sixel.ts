/** DEC's sixel: bands of six rows, each drawn once for every colour in it, with a character for each column. */
import { ByteBuffer } from '../../../core/output/bytes.ts'
import { CLEAR, toIndexed } from '../../../media/codecs/quantize.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'

const BAND = 6
/** The character for a column with none of its six pixels set. */
const EMPTY = 63
/** Up to this many characters are no longer than a count and one of them. */
const LONGEST_REPEAT = 3

function appendRun(out: ByteBuffer, bits: number, count: number): void {
  if (count > LONGEST_REPEAT) out.append(`!${count}`)
  out.reserve(LONGEST_REPEAT)
  for (let n = count > LONGEST_REPEAT ? 1 : count; n > 0; n--) out.bytes[out.length++] = EMPTY + bits
}

/** One colour's pass over a band. Its columns are `from` up to `to`, and they are left empty for the next band. */
function appendPass(out: ByteBuffer, columns: Uint8Array, from: number, to: number): void {
  for (let start = from, end = from + 1; start < to; start = end++) {
    while (end < to && columns[end] === columns[start]) end++
    appendRun(out, columns[start], end - start)
  }
  columns.fill(0, from, to)
}

const percent = (color: number): string => [0, 8, 16].map((at) => Math.round(((color >> at) & 255) / 2.55)).join(';')

/** The second parameter leaves unset pixels as they were. `$` returns to the start of a band, and `-` starts the next. */
export function sixel({ pixels, width, height }: Bitmap): string {
  const { palette, indices } = toIndexed(pixels)
  const out = new ByteBuffer()
  out.append(`\x1bP0;1;0q"1;1;${width};${height}`)
  for (const [index, color] of palette.entries()) out.append(`#${index};2;${percent(color)}`)

  /** For each colour, a row of columns, and how far the band has any set. */
  const columns = new Uint8Array(palette.length * width)
  const ends = new Int32Array(palette.length)
  for (let top = 0; top < height; top += BAND) {
    if (top > 0) out.append('-')
    for (let y = top; y < Math.min(height, top + BAND); y++) {
      for (let x = 0; x < width; x++) {
        const index = indices[y * width + x]
        if (index === CLEAR) continue
        columns[index * width + x] |= 1 << (y - top)
        if (x >= ends[index]) ends[index] = x + 1
      }
    }
    let separator = ''
    for (let index = 0; index < palette.length; index++) {
      if (ends[index] === 0) continue
      out.append(`${separator}#${index}`)
      appendPass(out, columns, index * width, index * width + ends[index])
      separator = '$'
    }
    ends.fill(0)
  }
  out.append('\x1b\\')
  return out.toString()
}
