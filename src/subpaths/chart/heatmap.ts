import { ink, paper, resetInk, resetPaper } from '../../core/ansi/style.ts'
import { Color, type ColorInput } from '../../core/color/color.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { extentOf, type Limits, rangeOf, shareOf, withoutNoise } from './range.ts'
import { resample } from './resample.ts'
import { type ChartValue, DEFAULT_WIDTH, isList, toColors, toList, toNumbers } from './values.ts'

/** The size, scale and colours of a `heatmap`. */
export interface HeatmapOptions extends Limits {
  /** The cells that it takes across. By default one for each value, up to 60. */
  width?: number | undefined
  /** The lines that it takes. By default as many as the rows need. */
  height?: number | undefined
  /** The colours from `min` to `max`, which are blended. With `false`, each row is a line of shades and has no colour. */
  colors?: readonly ColorInput[] | false | undefined
}

/** From dark to light, so that it also reads in grey. */
const DEFAULT_COLORS = ['#2d1b69', '#2f6f9f', '#25b08a', '#f7e35b']
const SHADES = '░▒▓█'
/** The two halves of a cell are drawn as one when they differ by less than this share of the scale. */
const ALIKE = 1 / 12

/** A character, with the shares that its ink and paper stand for. NaN is no colour. */
type Cell = readonly [glyph: string, ink: number, paper: number]

const shadeOf = (share: number): string =>
  Number.isNaN(share) ? ' ' : SHADES[Math.min(SHADES.length - 1, Math.floor(share * SHADES.length))]

/**
 * The glyph is chosen to say something once the colours have been taken away. A cell of one colour hides a shade, whose
 * ink and paper are the same. In any other, the half with the greater value is the one that has ink.
 */
function cellOf(upper: number, lower: number): Cell {
  if (Number.isNaN(upper) && Number.isNaN(lower)) return [' ', upper, lower]
  const mean = (upper + lower) / 2
  if (Math.abs(upper - lower) < ALIKE) return [shadeOf(mean), mean, mean]
  return upper > lower || Number.isNaN(lower) ? ['▀', upper, lower] : ['▄', lower, upper]
}

function lineOf(cells: readonly Cell[], ramp: (share: number) => Color): string {
  let line = ''
  let current = { ink: resetInk, paper: resetPaper }
  for (const [glyph, inkShare, paperShare] of [...cells, ['', Number.NaN, Number.NaN] as const]) {
    const next = {
      ink: Number.isNaN(inkShare) ? resetInk : ink(ramp(inkShare)),
      paper: Number.isNaN(paperShare) ? resetPaper : paper(ramp(paperShare)),
    }
    line += (next.ink === current.ink ? '' : next.ink) + (next.paper === current.paper ? '' : next.paper) + glyph
    current = next
  }
  return line
}

/** Fits rows of `cols` shares to a number of rows, a column at a time. */
function resampleRows(rows: readonly Float64Array[], cols: number, count: number): Float64Array[] {
  const columnAt = (x: number): Float64Array => Float64Array.from(rows, (row) => row[x])
  const columns = Array.from({ length: cols }, (_, x) => resample(columnAt(x), count))
  return Array.from({ length: count }, (_, y) => Float64Array.from(columns, (column) => column[y]))
}

function toRows(rows: unknown): Float64Array[] {
  const list = toList('heatmap: rows', rows, 'an array of rows')
  return Array.from(list.length > 0 && !list.some(isList) ? [list] : list, (row) => toNumbers('heatmap: rows', row))
}

/**
 * Draws rows of values as colours, two rows to a line. A single row is a heat strip, one line high.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { heatmap } from 'inkpaper/chart'
 *
 * Terminal.out.println(heatmap([[1, 2, 3], [2, 4, 6], [3, 6, 9], [4, 8, 12]], { width: 12 }))
 * ```
 */
export function heatmap(rows: Iterable<Iterable<ChartValue>> | Iterable<ChartValue>, options?: HeatmapOptions): string {
  const { width, height, colors = DEFAULT_COLORS, ...limits } = options ?? {}
  const data = withoutNoise(toRows(rows))
  const longest = data.reduce((most, row) => Math.max(most, row.length), 0)
  const cols = cellsToFill('heatmap: width', width) ?? Math.min(longest, DEFAULT_WIDTH)
  const lines = cellsToFill('heatmap: height', height, 1)
  const ramp = colors === false ? undefined : Color.ramp(toColors('heatmap: colors', colors))
  const range = rangeOf('heatmap', extentOf(data), limits)
  if (cols === 0) return ''

  // A short row ends in gaps.
  const sharesOf = (row: Float64Array): Float64Array =>
    new Float64Array(longest).map((_, x) => shareOf(row[x] ?? Number.NaN, range))
  const fitted = data.map((row) => resample(sharesOf(row), cols))
  const rowsPerLine = ramp ? 2 : 1
  const count = lines === undefined ? Math.max(data.length, rowsPerLine) : lines * rowsPerLine
  const grid = count === data.length ? fitted : resampleRows(fitted, cols, count)
  if (!ramp) return grid.map((row) => Array.from(row, shadeOf).join('')).join('\n')
  return Array.from({ length: Math.ceil(count / 2) }, (_, line) => {
    const cells = Array.from(grid[2 * line], (upper, x) => cellOf(upper, grid[2 * line + 1]?.[x] ?? Number.NaN))
    return lineOf(cells, ramp)
  }).join('\n')
}
