/** Time as a sink sees it, in milliseconds. A recorder's can run faster than the real one. */
export interface Clock {
  /** It moves only by being waited for, so a real timer must not draw on its sink. */
  readonly virtual?: boolean
  /** The time, from any fixed start. */
  now(): number
  /** Calls back once, after a delay. Returns a function that cancels. */
  after(delay: number, callback: () => void): () => void
  /** Calls back at each interval, but is no reason for a process to live or for virtual time to pass. */
  every?(interval: number, callback: () => void): () => void
}

export const realClock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    // A longer delay would overflow the timer, which then fires at once.
    const timer = setTimeout(callback, Math.min(0x7fffffff, Math.ceil(delay)))
    return () => clearTimeout(timer)
  },
}
