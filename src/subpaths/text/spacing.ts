/** A box's padding and margin. */
import { cellsToFill } from '../../core/unicode/cells.ts'

/** Blank cells: one number for all sides, `[rows, columns]`, or a number for each side that has any. */
export type Spacing =
  | number
  | readonly [rows: number, columns: number]
  | {
      /** The rows above. */
      top?: number | undefined
      /** The columns on the right. */
      right?: number | undefined
      /** The rows below. */
      bottom?: number | undefined
      /** The columns on the left. */
      left?: number | undefined
    }

export type Sides = Record<'top' | 'right' | 'bottom' | 'left', number>

export function toSides(call: string, spacing: Spacing): Sides {
  const [rows, columns] = Array.isArray(spacing) ? spacing : [spacing, spacing]
  const isBySide = typeof spacing === 'object' && spacing !== null && !Array.isArray(spacing)
  const given = isBySide ? (spacing as Partial<Sides>) : { top: rows, right: columns, bottom: rows, left: columns }
  const cells = (side: keyof Sides): number => cellsToFill(call, given[side]) ?? 0
  return { top: cells('top'), right: cells('right'), bottom: cells('bottom'), left: cells('left') }
}

/** The same spacing, with its left and right made smaller in proportion if together they are over `most`. */
export function within(sides: Sides, most: number): Sides {
  const scale = Math.max(0, most) / (sides.left + sides.right)
  return scale < 1 ? { ...sides, left: Math.floor(sides.left * scale), right: Math.floor(sides.right * scale) } : sides
}

export const blankRows = (count: number): string[] => Array(count).fill('')

export const spaced = (row: string, { left, right }: Sides): string => ' '.repeat(left) + row + ' '.repeat(right)
