/** Fitting a list of shares, from 0 to 1, to a number of cells. */

/** The value in `cell` that is furthest from the mean of `around`, or NaN if the cell holds only gaps. */
function outlier(cell: Float64Array, around: Float64Array): number {
  let total = 0
  let count = 0
  for (const share of around) {
    if (Number.isNaN(share)) continue
    total += share
    count++
  }
  let found = Number.NaN
  let furthest = -1
  for (const share of cell) {
    const distance = Math.abs(share - total / count)
    if (distance > furthest) [found, furthest] = [share, distance]
  }
  return found
}

/**
 * Too few values are repeated. Of too many, each cell keeps the one that stands out most from those in and beside it,
 * since an average would flatten a spike or a dip.
 */
export function resample(shares: Float64Array, cells: number): Float64Array {
  const startOf = (cell: number): number => Math.max(0, Math.floor((cell * shares.length) / cells))
  const between = (from: number, to: number): Float64Array => shares.subarray(startOf(from), startOf(to))
  return new Float64Array(cells).map((_, i) =>
    shares.length <= cells ? (shares[startOf(i)] ?? Number.NaN) : outlier(between(i, i + 1), between(i - 1, i + 2)),
  )
}
