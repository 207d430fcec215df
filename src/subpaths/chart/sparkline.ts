import { painter } from '../../core/ansi/painter.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellsToFill } from '../../core/unicode/cells.ts'
import { extentOf, type Limits, rangeOf, shareOf, withoutNoise } from './range.ts'
import { resample } from './resample.ts'
import { type ChartValue, DEFAULT_WIDTH, toNumbers } from './values.ts'

/** The size, scale and colour of a `sparkline`. */
export interface SparklineOptions extends Limits {
  /** The cells that it takes. By default one for each value, up to 60. */
  width?: number | undefined
  /** The colour of the blocks. */
  color?: ColorInput | undefined
}

const BLOCKS = '▁▂▃▄▅▆▇█'

const blockOf = (share: number): string => (Number.isNaN(share) ? ' ' : BLOCKS[Math.round(share * (BLOCKS.length - 1))])

/**
 * Draws values as one row of blocks. A gap is a space. Where several values share a cell, it shows the one that stands
 * out most.
 *
 * @example
 * ```ts
 * import { sparkline } from 'inkpaper/chart'
 *
 * console.log(`load ${sparkline([1, 3, 2, 8, 5, 4])}`)
 * ```
 */
export function sparkline(values: Iterable<ChartValue>, options?: SparklineOptions): string {
  const { width, color, ...limits } = options ?? {}
  const [numbers] = withoutNoise([toNumbers('sparkline: values', values)])
  const cells = cellsToFill('sparkline: width', width) ?? Math.min(numbers.length, DEFAULT_WIDTH)
  const paint = painter('sparkline: color', color)
  const range = rangeOf('sparkline', extentOf([numbers]), limits)
  const shares = numbers.map((value) => shareOf(value, range))
  return paint(Array.from(resample(shares, cells), blockOf).join(''))
}
