import { ink, resetInk } from '../ansi/style.ts'
import { between, choose, string } from '../check.ts'
import type { ColorInput } from '../color/color.ts'
import { sanitize, sanitizeLine } from '../layout/carry.ts'
import { type Align, pad, truncate } from '../layout/fit.ts'
import { lineWidth, toLines, widest } from '../layout/width.ts'
import { wrapLines } from '../layout/wrap.ts'

/** The four corners in reading order, then the horizontal and the vertical edge. */
const BORDERS = { single: '┌┐└┘─│', double: '╔╗╚╝═║', round: '╭╮╰╯─│', heavy: '┏┓┗┛━┃', ascii: '++++-|' }

export interface BoxOptions {
  title?: string
  /** The outer width. Content wraps to it. By default the box fits its content. */
  width?: number
  /** Blank cells inside the border: one number for all sides, or `[rows, columns]`. `[0, 1]` by default. */
  padding?: number | readonly [rows: number, columns: number]
  border?: keyof typeof BORDERS
  /** The colour of the border. */
  color?: ColorInput
  align?: Align
}

/** An edge and a space on either side of the title. */
const TITLE_MARGIN = 4

/** Draws a border around text. Only colours, styles and links in it act. */
export function box(text: string, options: BoxOptions = {}): string {
  const { width, padding = [0, 1], border = 'single', color, align } = options
  const [topLeft, topRight, bottomLeft, bottomRight, across, side] = choose('border', border, BORDERS)
  const [padRows, padCols] = [0, 1].map((i) =>
    Math.floor(between('padding', Array.isArray(padding) ? padding[i] : padding, 0)),
  )
  const paint = (edge: string): string => (color === undefined ? edge : ink(color) + edge + resetInk)
  const content = sanitize(string('box', text))
  const title = sanitizeLine(string('title', options.title ?? ''))

  const inner =
    width === undefined
      ? Math.max(widest(toLines(content)) + 2 * padCols, title ? lineWidth(title) + TITLE_MARGIN : 0)
      : Math.floor(between('width', width, 3 + 2 * padCols)) - 2
  const room = inner - 2 * padCols

  const margin = ' '.repeat(padCols)
  const blank: string[] = Array(padRows).fill('')
  // In a box one cell wide, a wide character can only be cut.
  const body = [...blank, ...wrapLines(content, room), ...blank].map(
    (row) =>
      paint(side) + margin + pad(lineWidth(row) > room ? truncate(row, room) : row, room, align) + margin + paint(side),
  )
  const label = title && inner > TITLE_MARGIN ? ` ${truncate(title, inner - TITLE_MARGIN)} ` : ''
  const top = label
    ? paint(topLeft + across) + label + paint(across.repeat(inner - 1 - lineWidth(label)) + topRight)
    : paint(topLeft + across.repeat(inner) + topRight)
  return [top, ...body, paint(bottomLeft + across.repeat(inner) + bottomRight)].join('\n')
}
