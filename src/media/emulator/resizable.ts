import { naming } from '../../core/check.ts'
import { screenSize } from './emulator.ts'

/** The members of a sink whose size is set by a call, rather than by a window. */
interface Resizable {
  /** Its screen is an emulator's, which shows no real pixels. */
  readonly holdsOnlyCells: true
  width(): number
  height(): number
  resize(cols: number, rows: number): void
  onResize(listener: () => void): () => void
}

/** `apply` is given each new size before the listeners are called. An error about the first size names `call`. */
export function resizable(
  call: string,
  cols: number,
  rows: number,
  apply: (cols: number, rows: number) => void,
): Resizable {
  let size = naming(call, () => screenSize(cols, rows))
  const listeners = new Set<() => void>()
  return {
    holdsOnlyCells: true,
    width: () => size.cols,
    height: () => size.rows,
    resize(newCols, newRows) {
      size = naming('resize', () => screenSize(newCols, newRows))
      apply(size.cols, size.rows)
      for (const listener of listeners) listener()
    },
    onResize(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
