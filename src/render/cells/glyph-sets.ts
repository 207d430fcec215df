/** The characters that divide a cell into pixels. */

/** A pattern has a bit for each pixel of a cell that shows ink, in reading order. */
export interface GlyphSet {
  width: number
  height: number
  glyph(pattern: number): number
}

/** Unicode leaves out the four sextants that it already had as other blocks. */
function sextant(pattern: number): number {
  const older: Record<number, number> = { 0: 0x20, 21: 0x258c, 42: 0x2590, 63: 0x2588 }
  return older[pattern] ?? 0x1fb00 + pattern - 1 - Math.floor(pattern / 21)
}

/** The 26 octants that Unicode already had as other blocks. */
// biome-ignore format: a table
const OLDER_OCTANTS = new Map([
  [0x00, 0x20], [0x01, 0x1cea8], [0x02, 0x1ceab], [0x03, 0x1fb82], [0x05, 0x2598], [0x0a, 0x259d], [0x0f, 0x2580],
  [0x14, 0x1fbe6], [0x28, 0x1fbe7], [0x3f, 0x1fb85], [0x40, 0x1cea3], [0x50, 0x2596], [0x55, 0x258c], [0x5a, 0x259e],
  [0x5f, 0x259b], [0x80, 0x1cea0], [0xa0, 0x2597], [0xa5, 0x259a], [0xaa, 0x2590], [0xaf, 0x259c], [0xc0, 0x2582],
  [0xf0, 0x2584], [0xf5, 0x2599], [0xfa, 0x259f], [0xfc, 0x2586], [0xff, 0x2588],
])

/** The others follow in the order of their patterns. */
function octant(pattern: number): number {
  let skipped = 0
  for (const older of OLDER_OCTANTS.keys()) if (older < pattern) skipped++
  return OLDER_OCTANTS.get(pattern) ?? 0x1cd00 + pattern - skipped
}

/** Braille numbers its dots down the left, down the right, and then along the bottom. */
const BRAILLE_DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80]
const braille = (pattern: number): number =>
  BRAILLE_DOTS.reduce((code, dot, bit) => ((pattern >> bit) & 1 ? code | dot : code), 0x2800)

export const GLYPHS = {
  half: { width: 1, height: 2, glyph: (pattern) => ' ▀▄█'.charCodeAt(pattern) },
  quadrant: { width: 2, height: 2, glyph: (pattern) => ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█'.charCodeAt(pattern) },
  sextant: { width: 2, height: 3, glyph: sextant },
  octant: { width: 2, height: 4, glyph: octant },
  braille: { width: 2, height: 4, glyph: braille },
  ascii: { width: 1, height: 1, glyph: () => 0x20 },
} satisfies Record<string, GlyphSet>
export type Glyphs = keyof typeof GLYPHS
