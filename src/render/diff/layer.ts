/** The one way that anything is kept up to date: scroll what has moved, compare each row, and print what differs. */
import type { Printer, Scroll } from './printer.ts'

/** Some rows as the terminal shows them, beside the frame that it should show next. */
export interface Layer {
  readonly rows: number
  /** For each row, 1 while nothing is known of it, so that all of it counts as changed. */
  readonly unknown: Uint8Array
  /** The columns that the last `compare` found changed, from 0. */
  readonly changed: Int32Array
  /** Takes row `y` of the next frame as shown, and returns how many cells that changed. */
  compare(y: number): number
  /** Prints those cells. The cursor is on the first of them. */
  print(printer: Printer, y: number, count: number): void
  /** The columns that the longest row takes on screen, where that is fewer than all. */
  readonly reach?: number
  /** As `copyWithin`, for the rows that are shown. A layer that never scrolls needs none. */
  copyRows?(target: number, start: number, end: number): void
  /** Pixels for the next frame, which show nothing until it is sent. If it is asked, it is asked before any comparing. */
  upload?(): string
  /** What differs in the pictures that lie over the rows. It is asked once the rows have been compared and printed. */
  pictureChanges?(): Changes | undefined
}

/** What a frame took. */
export interface Stats {
  /** The bytes that were sent. */
  readonly bytes: number
  /** The cells that were printed. */
  readonly cells: number
}

export const NOTHING_SENT: Stats = Object.freeze({ bytes: 0, cells: 0 })

/** Prints a layer's changes, with its first cell at `row` and `col`. Returns the number of cells. */
export type Changes = (printer: Printer, row: number, col: number) => number

/** Moves rows as the terminal is about to, and marks those that come in blank. */
function follow(layer: Layer, { from, to, by }: Scroll): void {
  layer.copyRows?.(from + Math.max(0, -by), from + Math.max(0, by), to + Math.min(0, by))
  layer.unknown.copyWithin(from + Math.max(0, -by), from + Math.max(0, by), to + Math.min(0, by))
  layer.unknown.fill(1, by > 0 ? to - by : from, by > 0 ? to : from - by)
}

/**
 * What differs in the rows from `first` on, or undefined if nothing does. Only the first changed row is looked for
 * now. The rest are compared as they are printed, while they are in the processor's cache.
 */
export function findChanges(
  layer: Layer,
  { first = 0, scroll }: { first?: number; scroll?: Scroll },
): Changes | undefined {
  if (scroll) follow(layer, scroll)
  let y = first - 1
  let x = 0
  let count = 0
  const nextChangedRow = (): boolean => {
    for (count = 0; count === 0 && ++y < layer.rows; ) count = layer.compare(y)
    x = layer.changed[0]
    return count > 0
  }
  if (!nextChangedRow()) return layer.pictureChanges?.()

  return (printer, row, col) => {
    if (scroll) printer.scroll({ from: row + scroll.from, to: row + scroll.to, by: scroll.by })
    let total = 0
    do {
      printer.moveTo(row + y, col + x)
      layer.print(printer, y, count)
      total += count
    } while (nextChangedRow())
    return total + (layer.pictureChanges?.()?.(printer, row, col) ?? 0)
  }
}
