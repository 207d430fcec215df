// Text as the pixels of a PNG, in white on black.
import { decodeImage } from 'inkpaper/image'
import { toPng } from 'inkpaper/record'
import { channels, PALETTE } from './pictures.ts'

export const [INK, PAPER] = [0xffffffff, 0xff000000]
export const PLAIN = {
  theme: { foreground: '#ffffff', background: '#000000', palette: PALETTE.slice(0, 16).map((rgb) => `rgb(${rgb})`) },
}

/** Two cells by default. In `rows`, `#` is ink, `.` is paper, and `+` is anything else. */
export async function typeset(text, options) {
  const warnings = []
  const png = await toPng(text, { ...PLAIN, cols: 2, rows: 1, onWarning: (it) => warnings.push(it), ...options })
  const { width, height, frames } = await decodeImage(png)
  const { pixels } = frames[0]
  const mark = (pixel) => (pixel === INK ? '#' : pixel === PAPER ? '.' : '+')
  return {
    width,
    height,
    pixels,
    warnings,
    get rows() {
      return Array.from({ length: height }, (_, y) =>
        Array.from(pixels.subarray(y * width, (y + 1) * width), mark).join(''),
      )
    },
    get weight() {
      return pixels.reduce((sum, pixel) => sum + (pixel & 255), 0)
    },
    get isColored() {
      return pixels.some((pixel) => new Set(channels(pixel)).size > 1)
    },
  }
}
