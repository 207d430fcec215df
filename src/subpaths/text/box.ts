import { sanitize, sanitizeLine } from '../../core/ansi/neutralize.ts'
import { between, choose, oneOf, string } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { ALIGNS, type Align, pad, truncate } from '../../core/unicode/fit.ts'
import { lineWidth, widest } from '../../core/unicode/width.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { BORDERS, type Border, painter, rule } from './border.ts'

/** The size and look of a `box`. */
export interface BoxOptions {
  /** Set into the top edge, and cut if it is too long. */
  title?: string | undefined
  /** The outer width. Content wraps to it. By default the box fits its content. */
  width?: number | undefined
  /** The most that the outer width may be. The box fits its content, which wraps if it would pass this. */
  maxWidth?: number | undefined
  /** Blank cells inside the border: one number for all sides, or `[rows, columns]`. `[0, 1]` by default. */
  padding?: number | readonly [rows: number, columns: number] | undefined
  /** The kind of line. `single` by default. */
  border?: Border | undefined
  /** The colour of the border. */
  color?: ColorInput | undefined
  /** Where each line stands. `left` by default. */
  align?: Align | undefined
}

/** The left edge and the right one. */
const EDGES = 2
/** An edge and a space on either side of the title. */
const TITLE_MARGIN = 4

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
export function box(text: string, options: BoxOptions = {}): string {
  const { width, maxWidth, padding = [0, 1], border = 'single', color, align } = options
  const { top, bottom, across, side } = choose('box: border', border, BORDERS)
  const [padRows, padCols] = [0, 1].map((i) =>
    Math.floor(between('box: padding', Array.isArray(padding) ? padding[i] : padding, 0)),
  )
  const paint = painter('box: color', color)
  if (align !== undefined) oneOf('box: align', align, ALIGNS)
  const title = sanitizeLine(string('box: title', options.title ?? ''))
  const limit = Math.min(
    width === undefined ? Infinity : Math.floor(between('box: width', width, EDGES + 2 * padCols + 1)) - EDGES,
    maxWidth === undefined ? Infinity : Math.floor(between('box: maxWidth', maxWidth, 1)) - EDGES,
  )

  const rows = wrapLines(sanitize(string('box: text', text)), Math.max(1, limit - 2 * padCols))
  const content = widest(rows)
  const fitted = Math.max(content + 2 * padCols, title ? lineWidth(title) + TITLE_MARGIN : 0)
  // Rather than cut a character that is wider than its room, the padding gives way, and then the width.
  const inner = Math.max(content, width === undefined ? Math.min(fitted, limit) : limit)
  const margin = ' '.repeat(Math.min(padCols, Math.floor((inner - content) / 2)))

  const blank: string[] = Array(padRows).fill('')
  const body = [...blank, ...rows, ...blank].map(
    (row) => paint(side) + margin + pad(row, inner - 2 * margin.length, align) + margin + paint(side),
  )
  const label = title && inner > TITLE_MARGIN ? ` ${truncate(title, inner - TITLE_MARGIN)} ` : ''
  const [topLeft, , topRight] = top
  const head = label
    ? paint(topLeft + across) + label + paint(across.repeat(inner - 1 - lineWidth(label)) + topRight)
    : paint(rule(top, across, [inner]))
  return [head, ...body, paint(rule(bottom, across, [inner]))].join('\n')
}
