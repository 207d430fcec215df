/** A clock for a sink. Time moves only by `pass`, which then runs each ticker once. */
export function manualClock() {
  let now = 0
  const tickers = new Set()
  return {
    now: () => now,
    every(_, tick) {
      tickers.add(tick)
      return () => tickers.delete(tick)
    },
    pass(milliseconds) {
      now += milliseconds
      for (const tick of [...tickers]) tick()
    },
  }
}
