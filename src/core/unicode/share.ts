/** Sharing a width between columns. */

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0)

/** Takes cells from the widest columns first, until all fit in `room` or each is down to its floor. */
export function narrow(widths: readonly number[], floors: readonly number[], room: number): number[] {
  if (sum(widths) <= room) return [...widths]
  const cappedAt = (cap: number): number[] => widths.map((cells, i) => Math.min(cells, Math.max(floors[i], cap)))
  let cap = 0
  for (let tooHigh = room + 1; tooHigh - cap > 1; ) {
    const middle = Math.floor((cap + tooHigh) / 2)
    if (sum(cappedAt(middle)) <= room) cap = middle
    else tooHigh = middle
  }
  // What is left is too little for a cell each, and goes to the first that can use one.
  const result = cappedAt(cap)
  let spare = room - sum(result)
  for (const [i, cells] of cappedAt(cap + 1).entries()) {
    if (spare <= 0) break
    spare -= cells - result[i]
    result[i] = cells
  }
  return result
}
