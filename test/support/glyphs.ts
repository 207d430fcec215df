// Which parts of a cell a glyph inks, going by Unicode's names for them rather than by the library's tables.
const QUADRANTS = {
  ' ': '',
  '▘': '1',
  '▝': '2',
  '▖': '3',
  '▗': '4',
  '▀': '12',
  '▄': '34',
  '▌': '13',
  '▐': '24',
  '▚': '14',
  '▞': '23',
  '▛': '123',
  '▜': '124',
  '▙': '134',
  '▟': '234',
  '█': '1234',
}
const SEXTANTS = Array.from({ length: 63 }, (_, i) => i).filter((pattern) => ![0, 0b010101, 0b101010].includes(pattern))
const DOT_NUMBERS = [
  [1, 4],
  [2, 5],
  [3, 6],
  [7, 8],
]

/** Whether a glyph shows ink at a place in its cell, with `u` and `v` in 0..1. */
export function inks(glyph, u, v) {
  const code = glyph.codePointAt(0)
  const side = Math.floor(u * 2)
  if (code >= 0x1fb00) return ((SEXTANTS[code - 0x1fb00] >> (side + 2 * Math.floor(v * 3))) & 1) === 1
  if (code >= 0x2800) return ((code >> (DOT_NUMBERS[Math.floor(v * 4)][side] - 1)) & 1) === 1
  return QUADRANTS[glyph].includes(`${1 + side + 2 * Math.floor(v * 2)}`)
}

/** The `[r, g, b]` that a screen shows at each of `width` by `height` places. */
export function paintBack(screen, columns, rows, width, height) {
  const cells = Array.from({ length: rows * columns }, (_, i) =>
    screen.cell(1 + Math.floor(i / columns), 1 + (i % columns)),
  )
  return Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [(((i % width) + 0.5) * columns) / width, ((Math.floor(i / width) + 0.5) * rows) / height]
    const { glyph, ink, paper, styles } = cells[Math.floor(y) * columns + Math.floor(x)]
    const color = inks(glyph, x % 1, y % 1) !== styles.includes('inverse') ? ink : paper
    return color === 'default' ? [0, 0, 0] : [...Buffer.from(color.slice(1), 'hex')]
  })
}
