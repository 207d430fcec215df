/**
 * Finds rows that have moved up or down since the last frame, so that the terminal can move them too. It only samples:
 * a wrong guess costs bytes and never a pixel, since the ordinary comparison follows.
 */
import type { Cells } from './cells.ts'
import type { Frame } from './pixels.ts'

/** Rows `from` up to `to` move up `by` rows, or down if that is negative. */
export interface Scroll {
  from: number
  to: number
  by: number
}

/**
 * Cells sampled in each row for its signature. Few are enough, and they see past a sprite that a full hash would not.
 */
const SAMPLES = 8
/** Every so many cells are compared to judge a guess. */
const STRIDE = 5

export function findScroll(cells: Cells, { pixels, width, height }: Frame): Scroll | undefined {
  const { source, columns, mask, signatures: before } = cells
  // An odd last row is only half a picture, and cannot stand in for another.
  const rows = Math.min(cells.rows, height >> 1)
  const after: number[] = []
  for (let y = 0; y < rows; y++) {
    let signature = 0
    for (let n = 0; n < SAMPLES; n++) {
      const pixel = pixels[(2 * y + (n & 1)) * width + ((((2 * n + 1) * columns) / (2 * SAMPLES)) | 0)]
      signature = (Math.imul(signature, 31) + pixel) & 0x3fffffff
    }
    after.push(signature)
  }
  cells.signatures = after

  // Each row that has changed votes for every distance at which it used to be.
  const moved = (y: number, by: number): boolean => after[y] === before[y + by] && after[y] !== before[y]
  const votes = new Map<number, number>()
  let by = 0
  for (let y = 0; y < rows; y++) {
    if (after[y] === before[y]) continue
    for (let was = before.indexOf(after[y]); was >= 0; was = before.indexOf(after[y], was + 1)) {
      const count = (votes.get(was - y) ?? 0) + 1
      votes.set(was - y, count)
      if (count > (votes.get(by) ?? 0)) by = was - y
    }
  }
  if (by === 0) return undefined

  let first = 0
  let last = rows - 1
  while (!moved(first, by)) first++
  while (!moved(last, by)) last--
  const from = first + Math.min(0, by)
  const to = last + 1 + Math.max(0, by)

  // It pays only if more cells are right after the move than before it.
  let gain = 0
  for (let y = from; y < to; y++) {
    const filled = y >= first && y <= last
    for (let x = y % STRIDE; x < columns; x += STRIDE) {
      const pixel = pixels[2 * y * width + x] & mask
      if (pixel === source[2 * (y * columns + x)]) gain--
      if (filled && pixel === source[2 * ((y + by) * columns + x)]) gain++
    }
  }
  return gain > 1 ? { from, to, by } : undefined
}

/** Moves rows of cells as the terminal is about to, and marks those that come in blank. */
export function applyScroll({ source, shown, columns, unknown }: Cells, { from, to, by }: Scroll): void {
  const entry = (row: number): number => row * columns * 2
  for (const codes of new Set([source, shown])) {
    codes.copyWithin(entry(from + Math.max(0, -by)), entry(from + Math.max(0, by)), entry(to + Math.min(0, by)))
  }
  unknown.fill(1, by > 0 ? to - by : from, by > 0 ? to : from - by)
}
