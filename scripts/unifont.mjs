// Bitmap atlases from UnifontEX, whose outlines are squares on a 16-pixel grid.
// For each glyph an atlas holds 35 bytes: the step from the last code point (two bytes,
// highest first), the width in cells, and sixteen rows of sixteen bits.
import { readFileSync } from 'node:fs'
import opentype from 'opentype.js'

const SOURCE = 'node_modules/@fontsource/unifontex'
const font = opentype.parse(new Uint8Array(readFileSync(`${SOURCE}/files/unifontex-latin-400-normal.woff`)).buffer)
const PIXEL = font.unitsPerEm / 16

/**
 * A pixel is inked if an odd number of upright edges lie to its left. A mark has no advance, and sits one cell back.
 */
function rasterize({ path, advanceWidth }) {
  const rows = Array(16).fill(0)
  let start
  let from
  for (const command of path.commands) {
    const to = command.type === 'Z' ? start : command
    if (command.type === 'M') start = command
    else if (from.x === to.x) {
      const x = Math.round(to.x / PIXEL) + (advanceWidth ? 0 : 8)
      const [top, bottom] = [from.y, to.y].map((y) => Math.round((font.ascender - y) / PIXEL)).sort((a, b) => a - b)
      for (let y = Math.max(0, top); y < Math.min(16, bottom); y++) rows[y] ^= 0xffff >> Math.max(0, x)
    }
    from = to
  }
  return rows
}

const within = (ranges) => (code) => ranges.some(([from, to]) => code >= from && code <= to)
// biome-ignore format: a table
const ATLASES = {
  common: within([[0x21, 0x30ff], [0xfb00, 0xfb4f], [0xfe10, 0xfffd], [0x1d400, 0x1d7ff], [0x1f000, 0x1faff]]),
  cjk: within([[0x3100, 0x33ff], [0x4e00, 0x9fff], [0xac00, 0xd7a3]]),
}

const codes = Object.keys(font.tables.cmap.glyphIndexMap)
  .map(Number)
  .sort((a, b) => a - b)

function atlas(includes) {
  const bytes = codes.filter(includes).flatMap((code, i, all) => {
    const glyph = font.charToGlyph(String.fromCodePoint(code))
    const step = code - (all[i - 1] ?? 0)
    return [
      step >> 8,
      step & 255,
      glyph.advanceWidth > 8 * PIXEL ? 2 : 1,
      ...rasterize(glyph).flatMap((row) => [row >> 8, row & 255]),
    ]
  })
  return Uint8Array.from(bytes)
}

export const atlases = Object.fromEntries(Object.entries(ATLASES).map(([name, includes]) => [name, atlas(includes)]))

export const CREDIT =
  'The bitmaps here are derived from UnifontEX, a build of GNU Unifont, by the authors of both.\nThey do not carry either name. The licence that came with the font follows.'
