import { painter } from '../../core/ansi/painter.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { pad, truncate } from '../../core/unicode/fit.ts'
import { lineWidth, widest } from '../../core/unicode/width.ts'
import {
  type Axis,
  dateAxes,
  exactAxis,
  exactDateAxis,
  type Format,
  horizontalAxes,
  showsEveryDigit,
  verticalAxis,
} from './axis.ts'
import { faint } from './faint.ts'
import { columnOf, type Line, plot, rowOf } from './plot.ts'
import { extentOf, type Limits, type Range, rangeOf, shareOf } from './range.ts'
import { readSeries, type Series } from './series.ts'
import { DEFAULT_WIDTH, toColors, toFormat } from './values.ts'

/** The size, scale and look of a `lineChart`. */
export interface LineChartOptions extends Limits {
  /** The cells that it takes across, with its labels. 60 by default. */
  width?: number | undefined
  /** The lines that it takes, with its labels and legend. 15 by default. */
  height?: number | undefined
  /** A colour for each series, in their order. By default those of the user's theme. */
  colors?: readonly ColorInput[] | undefined
  /** The text of a tick on the vertical axis. */
  format?: ((value: number) => string) | undefined
  /** The text of a tick on the horizontal axis. A `Date` comes as milliseconds, and is by default shown in local time. */
  formatX?: ((x: number) => string) | undefined
}

const DEFAULT_HEIGHT = 15
const DEFAULT_COLORS: ColorInput[] = ['ansiCyan', 'ansiMagenta', 'ansiYellow', 'ansiGreen', 'ansiBlue', 'ansiRed']
const MARKERS = '●▲■◆▼○△□◇▽'
/** The horizontal axis and its labels. */
const AXIS_ROWS = 2
/** In a small chart, an axis is left out rather than leave the plot less than this. */
const SMALLEST_PLOT = { width: 4, height: 2 }
/** The fewest cells between two labels of the horizontal axis, or two entries of the legend. */
const GAP = 3
/** The fewest cells from one tick of the horizontal axis to the next. */
const TICK_SPACING = 8

/** The entries on as many rows as they need, up to `most`. The last row is cut if they need more. */
function legendOf(lines: readonly Line[], cols: number, most: number): string[] {
  const rows: string[] = []
  for (const { marker, name, paint } of lines) {
    if (!marker || most === 0) continue
    const entry = `${paint(marker)} ${name}`
    const joined = rows.length > 0 ? rows[rows.length - 1] + ' '.repeat(GAP) + entry : undefined
    if (joined && (rows.length === most || lineWidth(joined) <= cols)) rows[rows.length - 1] = joined
    else rows.push(entry)
  }
  return rows.map((row) => truncate(row, cols))
}

/** The labels and the line to the left of each row of the plot. */
function leftEdge(axis: Axis, format: Format | undefined, rows: number): string[] {
  const labels: string[] = Array(rows).fill('')
  for (const tick of axis.ticks) labels[rowOf(shareOf(tick, axis), rows)] = (format ?? axis.format)(tick)
  const cols = widest(labels)
  return labels.map((label) => pad(label, cols, 'right') + faint(label ? ' ┤' : ' │'))
}

/** The line and the labels below a plot that starts `indent` cells in, or undefined if the labels would be crowded. */
function bottomEdge(axis: Axis, format: Format | undefined, indent: number, cols: number): string[] | undefined {
  const line: string[] = Array(cols).fill('─')
  let labels = ''
  let previous = { column: -Infinity, label: '' }
  for (const tick of axis.ticks) {
    const column = columnOf(shareOf(tick, axis), cols)
    const label = (format ?? axis.format)(tick)
    const cells = lineWidth(label)
    const start = Math.min(Math.max(0, indent + column - Math.floor(cells / 2)), indent + cols - cells)
    const isCrowded = column - previous.column < TICK_SPACING || start < (labels ? lineWidth(labels) + GAP : 0)
    if (isCrowded || label === previous.label) return undefined
    line[column] = '┬'
    labels = pad(labels, start) + label
    previous = { column, label }
  }
  return [faint((indent > 0 ? '└'.padStart(indent) : '') + line.join('')), labels]
}

/** The horizontal axes to try, from the best. The last has no ticks, and so always fits. */
function axesAcross(lines: readonly Line[], extent: Range | undefined, range: Range, cols: number): Axis[] {
  const bare = exactAxis(range, [])
  if (!extent) return [bare]
  const areDates = lines.some(({ hasDates }) => hasDates)
  if (extent.min === extent.max) return [(areDates ? exactDateAxis : exactAxis)(range, [extent.min]), bare]
  const places = lines.map(({ xs }) => xs)
  if (areDates) return [...dateAxes(range, places, cols / TICK_SPACING + 1), bare]
  const wholeNumbers = places.every((xs) => xs.every((x) => Number.isInteger(x) || Number.isNaN(x)))
  return [...horizontalAxes(range, wholeNumbers), bare]
}

/** The edge of the first axis that fits. Round ticks that the caller's format shows in full go before those that it rounds. */
function bestBottomEdge(axes: readonly Axis[], format: Format | undefined, indent: number, cols: number): string[] {
  const edgeOf = (axis: Axis): string[] | undefined => bottomEdge(axis, format, indent, cols)
  const inFull = format && axes.find((axis) => axis.lastDigit && edgeOf(axis) && showsEveryDigit(axis, format))
  return edgeOf(inFull ?? (axes.find(edgeOf) as Axis)) as string[]
}

function axisUp(extent: Range | undefined, limits: Limits, rows: number, format: Format | undefined): Axis {
  const range = rangeOf('lineChart', extent, limits)
  const isFixed = limits.min !== undefined && limits.max !== undefined && limits.min < limits.max
  if (rows === 1 || (!extent && !isFixed)) return exactAxis(range, [])
  if (extent && extent.min === extent.max && !isFixed) {
    const isShown = extent.min >= range.min && extent.min <= range.max
    if (isShown) return exactAxis(range, [extent.min])
  }
  return verticalAxis(range, { min: limits.min, max: limits.max === undefined ? undefined : range.max }, rows, format)
}

/**
 * Draws one series, or several by name, as braille lines between axes. A gap breaks its line. However many points there
 * are, each spike shows.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { lineChart } from 'inkpaper/chart'
 *
 * Terminal.out.println(lineChart({ reads: [3, 8, 5, 9], writes: [1, 2, 4, 3] }, { width: 40, height: 10 }))
 * ```
 */
export function lineChart(
  series: Series | Readonly<Record<string, Series>> | ReadonlyMap<string, Series>,
  options?: LineChartOptions,
): string {
  const { width, height, colors = DEFAULT_COLORS, format, formatX, ...limits } = options ?? {}
  const cols = cellsToFill('lineChart: width', width) ?? DEFAULT_WIDTH
  const rows = cellsToFill('lineChart: height', height, 1) ?? DEFAULT_HEIGHT
  const paints = toColors('lineChart: colors', colors).map((color) => painter('lineChart: colors', color))
  const formatUp = format === undefined ? undefined : toFormat('lineChart: format', format)
  const formatAcross = formatX === undefined ? undefined : toFormat('lineChart: formatX', formatX)
  const lines = readSeries(series).map((points, i, all) => ({
    ...points,
    paint: paints[i % paints.length],
    marker: all.length > 1 ? MARKERS[i % MARKERS.length] : undefined,
  }))

  const legend = legendOf(lines, cols, Math.floor(rows / 3))
  const hasBottom = rows - legend.length - AXIS_ROWS >= SMALLEST_PLOT.height
  const plotRows = rows - legend.length - (hasBottom ? AXIS_ROWS : 0)
  const values = extentOf(lines.map(({ ys }) => ys))
  const up = axisUp(values, limits, plotRows, formatUp)
  if (cols === 0) return ''
  const edge = leftEdge(up, formatUp, plotRows)
  const indent = cols - widest(edge) >= SMALLEST_PLOT.width ? widest(edge) : 0
  const plotCols = cols - indent

  const places = extentOf(lines.map(({ xs }) => xs))
  const across = rangeOf('lineChart', places, {})
  const body = plot(lines, across, up, { width: plotCols, height: plotRows })
  if (body.every((row) => row.trim() === ''))
    body[Math.floor(plotRows / 2)] = pad(faint(truncate('no data', plotCols)), plotCols, 'center')

  const bottom = hasBottom
    ? bestBottomEdge(axesAcross(lines, places, across, plotCols), formatAcross, indent, plotCols)
    : []
  const legendIndent = ' '.repeat(Math.min(indent, cols - widest(legend)))
  return [
    ...body.map((row, y) => (indent > 0 ? edge[y] : '') + row),
    ...bottom,
    ...legend.map((row) => legendIndent + row),
  ]
    .map((row) => row.trimEnd())
    .join('\n')
}
