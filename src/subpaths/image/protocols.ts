/** Real pixels, in the three ways that terminals take them. Loaded only when one is used. */

import { base64 } from '../../media/codecs/base64.ts'
import { encodePng } from '../../media/codecs/png-writer.ts'
import { CLEAR, choosePalette, toIndexed } from '../../media/codecs/quantize.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { xtermColors } from './palette.ts'

/** How the terminal sizes a picture: stretched over its cells, scaled to them in its own shape, or pixel for pixel. */
export type Sizing = 'cells' | 'shape' | 'pixels'

export interface Placement {
  columns: number
  rows: number
  sizing: Sizing
  /** Frames with one id replace each other. */
  id: number
}

const KITTY_CHUNK = 4096

/**
 * Transmit and show (`a=T`) a PNG (`f=100`). `q=2` keeps the terminal from answering, and older ones need it on every
 * chunk. Given rows alone, it works out the columns. `C=1` holds the cursor still.
 */
function kitty(bitmap: Bitmap, { columns, rows, sizing, id }: Placement): string {
  const size = { cells: `c=${columns},r=${rows},C=1,`, shape: `r=${rows},C=1,`, pixels: '' }[sizing]
  const data = base64(encodePng(bitmap))
  let text = ''
  for (let at = 0; at < data.length; at += KITTY_CHUNK) {
    const keys = at === 0 ? `a=T,f=100,i=${id},p=1,${size}` : ''
    text += `\x1b_G${keys}q=2,m=${at + KITTY_CHUNK < data.length ? 1 : 0};${data.slice(at, at + KITTY_CHUNK)}\x1b\\`
  }
  return text
}

function iterm2(bitmap: Bitmap, { columns, rows, sizing }: Placement): string {
  const png = encodePng(bitmap)
  const keepsShape = sizing === 'cells' ? 0 : 1
  return `\x1b]1337;File=inline=1;size=${png.length};width=${columns};height=${rows};preserveAspectRatio=${keepsShape}:${base64(png)}\x07`
}

/** One colour's pass over a band: a character for each column of six pixels, with `!n` for a run. */
function sixelRuns(columns: Uint8Array): string {
  let text = ''
  for (let x = 0; x < columns.length; ) {
    const from = x
    while (columns[x] === columns[from]) x++
    if (x === columns.length && columns[from] === 0) break
    const char = String.fromCharCode(63 + columns[from])
    text += x - from > 3 ? `!${x - from}${char}` : char.repeat(x - from)
  }
  return text
}

/** DEC's sixel. The second parameter leaves unset pixels as they were, and colours are in percent. */
function sixel({ pixels, width, height }: Bitmap): string {
  const { palette, indices } = toIndexed(pixels)
  const percent = (color: number): string => [0, 8, 16].map((at) => Math.round(((color >> at) & 255) / 2.55)).join(';')
  const bands: string[] = []
  for (let top = 0; top < height; top += 6) {
    const passes: Uint8Array[] = []
    for (let y = top; y < Math.min(height, top + 6); y++) {
      for (let x = 0; x < width; x++) {
        const index = indices[y * width + x]
        if (index === CLEAR) continue
        passes[index] ??= new Uint8Array(width)
        passes[index][x] |= 1 << (y - top)
      }
    }
    bands.push(passes.flatMap((columns, index) => `#${index}${sixelRuns(columns)}`).join('$'))
  }
  const registers = palette.map((color, index) => `#${index};2;${percent(color)}`).join('')
  return `\x1bP0;1;0q"1;1;${width};${height}${registers}${bands.join('-')}\x1b\\`
}

/**
 * What to dither to, if a picture has too many colours for sixel. An animation's is fixed, so that still areas stay
 * still.
 */
export function sixelPalette({ pixels }: Bitmap, animated: boolean): number[] | undefined {
  const { colors, exact } = choosePalette(pixels)
  return exact ? undefined : animated ? xtermColors(16, 256) : colors
}

export const ENCODERS = { kitty, iterm2, sixel }
