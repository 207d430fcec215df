import { sanitizeLine } from '../../core/ansi/neutralize.ts'
import { painter } from '../../core/ansi/painter.ts'
import { choose, string } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { truncate } from '../../core/unicode/fit.ts'
import { lineWidth } from '../../core/unicode/width.ts'
import { BORDERS, type Border } from './border.ts'

/** The size and look of a `rule`. */
export interface RuleOptions {
  /** In cells, 80 by default. Pass `term.width` to span the window. */
  width?: number | undefined
  /** The kind of line, as for a box. `single` by default. */
  border?: Border | undefined
  /** The colour of the line. */
  color?: ColorInput | undefined
}

/** The cells of line before a title, and the fewest after it. */
const LEAD = 2
/** Those, and a space on either side of the title. */
const TITLE_MARGIN = 2 * LEAD + 2

/**
 * A horizontal line, with a title set into it if one is given. A title that is too long is cut.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { rule } from 'inkpaper/text'
 *
 * Terminal.out.println(rule('Results', { width: Terminal.out.width }))
 * ```
 */
export function rule(title?: string, options?: RuleOptions): string
/** A horizontal line with no title. */
export function rule(options: RuleOptions): string
export function rule(first?: string | RuleOptions, second?: RuleOptions): string {
  const [title, options] = typeof first === 'object' && !second ? ['', first] : [first ?? '', second]
  const { width, border = 'single', color } = options ?? {}
  const cols = cellsToFill('rule: width', width) ?? 80
  const { across } = choose('rule: border', border, BORDERS)
  const paint = painter('rule: color', color)
  const label = truncate(sanitizeLine(string('rule: title', title)), cols - TITLE_MARGIN)
  if (lineWidth(label) === 0) return paint(across.repeat(cols))
  return `${paint(across.repeat(LEAD))} ${label} ${paint(across.repeat(cols - LEAD - lineWidth(label) - 2))}`
}
