import { between } from '../check.ts'
import type { Clock } from './clock.ts'
import { nextTurn } from './turn.ts'

/** A clock that a program can pause on. */
export interface SleepingClock extends Clock {
  /** Resolves after this long. On a virtual clock that takes no real time. */
  sleep(milliseconds: number): Promise<void>
}

export const withSleep = (clock: Clock): SleepingClock => ({
  ...clock,
  sleep: (delay) => new Promise((resolve) => clock.after(between('sleep: delay', delay, 0), resolve)),
})

interface Timer {
  time: number
  callback(): void
}

/** In one long wait a ticker slows down rather than tick more often than this, so that a day passes at once too. */
const MOST_TICKS = 1000

/** Whenever the program has nothing left to do but wait, time jumps to the end of the first wait. */
export function virtualClock(): Clock {
  let now = 0
  let timers: Timer[] = []
  const tickers = new Set<Timer & { interval: number }>()
  let scheduled = false

  function passUntil(end: number): void {
    const shortestInterval = (end - now) / MOST_TICKS
    for (;;) {
      const [due] = [...tickers].filter(({ time }) => time < end).sort((a, b) => a.time - b.time)
      if (!due) break
      now = due.time
      due.time += Math.max(due.interval, shortestInterval)
      due.callback()
    }
    now = end
  }

  function advanceSoon(): void {
    if (scheduled || timers.length === 0) return
    scheduled = true
    nextTurn(() => {
      scheduled = false
      const timer = timers.shift()
      if (!timer) return
      passUntil(timer.time)
      timer.callback()
      advanceSoon()
    })
  }

  return {
    virtual: true,
    now: () => now,
    after(delay, callback) {
      const timer = { time: now + delay, callback }
      timers = [...timers, timer].sort((a, b) => a.time - b.time)
      advanceSoon()
      return () => {
        timers = timers.filter((other) => other !== timer)
      }
    },
    every(interval, callback) {
      const ticker = { time: now + interval, interval, callback }
      tickers.add(ticker)
      return () => tickers.delete(ticker)
    },
  }
}
