/** Dividing an area into rows or columns. */
import { expected } from '../../core/check.ts'
import { cellCount, cellsToFill } from '../../core/unicode/cells.ts'
import { sum } from '../../core/unicode/share.ts'

/** A number of cells, a percentage of the area without its gaps, or a share of what is left: `*`, or `2*` for two. */
export type SplitSize = number | `${number}%` | '*' | `${number}*` | (string & {})

/** For `split`, which takes either `rows` or `columns`. */
export interface SplitOptions {
  /** The height of each part, from the top. */
  rows?: readonly SplitSize[] | undefined
  /** The width of each part, from the left. */
  columns?: readonly SplitSize[] | undefined
  /** The cells between two parts. None by default. */
  gap?: number | undefined
}

/** A rectangle of cells, which `area` takes. */
export interface Rectangle {
  /** Its first row, from 1. */
  row: number
  /** Its first column, from 1. */
  col: number
  /** In columns. */
  width: number
  /** In rows. */
  height: number
}

interface Size {
  readonly amount: number
  readonly unit: string
}

/** Keeps an edge that lies half way through a cell from being rounded either way by the error of a sum. */
const EPSILON = 1e-9

function readSize(call: string, size: unknown): Size {
  if (typeof size === 'number') return { amount: cellCount(call, size), unit: '' }
  const [, amount, unit] = (typeof size === 'string' && /^(\d*\.?\d+|(?=\*))([%*])$/.exec(size)) || []
  if (!unit) throw expected(call, `a number of cells, or a size such as '30%' or '*'`, size)
  return { amount: Number(amount || 1), unit }
}

/** Numbers are served first, then percentages, then shares. With no share to take what is left, the last part does. */
function lengthsOf(sizes: readonly Size[], room: number): number[] {
  const lengths = sizes.map(() => 0)
  let left = room
  for (const served of ['', '%']) {
    for (const [i, { amount, unit }] of sizes.entries()) {
      if (unit !== served) continue
      lengths[i] = Math.min(left, unit === '%' ? (amount * room) / 100 : amount)
      left -= lengths[i]
    }
  }
  const shares = sizes.map(({ amount, unit }) => (unit === '*' ? amount : 0))
  if (sum(shares) === 0) shares[shares.length - 1] = 1
  const perShare = left / sum(shares)
  return lengths.map((length, i) => length + shares[i] * perShare)
}

export function split(options: SplitOptions, width: number, height: number): Rectangle[] {
  if (typeof options !== 'object' || options === null) throw expected('split', '{ rows } or { columns }', options)
  const { rows, columns } = options
  if ((rows === undefined) === (columns === undefined))
    throw new TypeError(`split: expected either rows or columns, got ${rows === undefined ? 'neither' : 'both'}`)
  const [call, given, total] = rows === undefined ? ['split: columns', columns, width] : ['split: rows', rows, height]
  if (!Array.isArray(given)) throw expected(call, 'an array of sizes', given)
  const sizes = Array.from(given, (size) => readSize(call, size))
  const gaps = Math.max(0, sizes.length - 1)
  const gap = Math.min(cellsToFill('split: gap', options.gap) ?? 0, Math.floor(total / Math.max(1, gaps)))

  // The edges are rounded, and not the lengths, so that no cell is left over.
  let edge = EPSILON
  return lengthsOf(sizes, total - gaps * gap).map((length) => {
    const [start, end] = [Math.round(edge), Math.round(edge + length)]
    edge += length + gap
    return rows === undefined
      ? { row: 1, col: start + 1, width: end - start, height }
      : { row: start + 1, col: 1, width, height: end - start }
  })
}
