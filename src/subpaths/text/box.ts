import { sanitize, sanitizeLine } from '../../core/ansi/neutralize.ts'
import { painter } from '../../core/ansi/painter.ts'
import { choose, oneOf, string } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellCount, cellsToFill } from '../../core/unicode/cells.ts'
import { ALIGNS, type Align, pad, truncate } from '../../core/unicode/fit.ts'
import { lineWidth, strip, width as textWidth, widest } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { BORDERS, type Border, edge } from './border.ts'
import { blankRows, type Sides, type Spacing, spaced, toSides, within } from './spacing.ts'

/** The size and look of a `box`. */
export interface BoxOptions {
  /** Set into the top edge, and cut if it is too long. */
  title?: string | undefined
  /** The width from border to border. Content wraps to it. By default the box fits its content. */
  width?: number | undefined
  /** The rows from border to border. Shorter content is padded, and longer is cut with `…`. By default the box fits it. */
  height?: number | undefined
  /** The most that the width may be, with the margin. The box fits its content, which wraps if it would pass this. */
  maxWidth?: number | undefined
  /** Blank cells inside the border: a number, `[rows, columns]` or `{ top, right, bottom, left }`. `[0, 1]` by default. */
  padding?: Spacing | undefined
  /** Blank cells outside the border, given as for `padding`. None by default. */
  margin?: Spacing | undefined
  /** The kind of line. `single` by default. */
  border?: Border | undefined
  /** The colour of the border. */
  color?: ColorInput | undefined
  /** Where each line stands. `left` by default. */
  align?: Align | undefined
}

/** The edges on two opposite sides. */
const EDGES = 2
/** An edge and a space on either side of the title. */
const TITLE_MARGIN = 4
/** The margin leaves the content this many cells, if it needs them. */
const NARROWEST_CONTENT = 10

/** The first `count` rows. If text is left out, the last of them ends with a mark. */
function firstRows(rows: readonly string[], count: number, cols: number): string[] {
  const kept = rows.slice(0, count)
  const losesText = rows.slice(count).some((row) => strip(row).trim() !== '')
  return kept.map((row, y) => (losesText && y === count - 1 ? truncate(`${row.trimEnd()}…`, cols) : row))
}

/** The rows with their padding, `count` in all. The padding gives way to them, and spare rows go below. */
function padded(rows: readonly string[], { top, bottom }: Sides, count = top + rows.length + bottom): string[] {
  const spare = count - rows.length
  const above = spare < top + bottom ? Math.floor((spare * top) / (top + bottom)) : top
  return [...blankRows(above), ...rows, ...blankRows(spare - above)]
}

/**
 * Draws a border around text. Only colours, styles and links in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { box } from 'inkpaper/text'
 *
 * Terminal.out.println(box('Ready on port 3000', { title: 'Server', maxWidth: Terminal.out.width }))
 * ```
 */
export function box(text: string, options?: BoxOptions): string {
  const { maxWidth = Infinity, border = 'single', color, align = 'left', ...given } = options ?? {}
  const { top, bottom, across, side } = choose('box: border', border, BORDERS)
  const paint = painter('box: color', color)
  oneOf('box: align', align, ALIGNS)
  const title = sanitizeLine(string('box: title', given.title ?? ''))
  const width = cellsToFill('box: width', given.width)
  const height = cellsToFill('box: height', given.height)
  const innerRows = height === undefined ? undefined : Math.max(0, height - EDGES)
  const most = cellCount('box: maxWidth', maxWidth)
  const wantedPadding = toSides('box: padding', given.padding ?? [0, 1])
  const paddingCols = wantedPadding.left + wantedPadding.right

  // When room is short the margin gives way first, then the padding, and then the width. No character is ever cut.
  const safe = sanitize(string('box: text', text))
  const narrowest = EDGES + paddingCols + Math.min(textWidth(safe), NARROWEST_CONTENT)
  const margin = within(toSides('box: margin', given.margin ?? 0), most - narrowest)
  const limit = Math.min(width ?? Infinity, most - margin.left - margin.right) - EDGES
  const room = limit > paddingCols ? limit - paddingCols : Math.max(1, limit)
  const rows = firstRows(wrapLines(safe, room), innerRows ?? Infinity, room)
  const content = widest(rows)
  const fitted = Math.max(content + paddingCols, title ? lineWidth(title) + TITLE_MARGIN : 0)
  const inner = Math.max(content, width === undefined ? Math.min(fitted, limit) : limit)
  const padding = within(wantedPadding, inner - content)

  const body = padded(rows, padding, innerRows).map(
    (row) => paint(side) + spaced(pad(row, inner - padding.left - padding.right, align), padding) + paint(side),
  )
  const label = title && inner > TITLE_MARGIN ? ` ${truncate(title, inner - TITLE_MARGIN)} ` : ''
  const [topLeft, , topRight] = top
  const head = label
    ? paint(topLeft + across) + label + paint(across.repeat(inner - 1 - lineWidth(label)) + topRight)
    : paint(edge(top, across, [inner]))
  const framed = [head, ...body, paint(edge(bottom, across, [inner]))]
    .slice(0, height)
    .map((row) => spaced(row, margin))
  return [...blankRows(margin.top), ...framed, ...blankRows(margin.bottom)].join('\n')
}
