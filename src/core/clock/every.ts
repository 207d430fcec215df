import type { Clock } from './clock.ts'

/** Calls back at each interval of a clock until the returned function is called. It keeps no process alive. */
export function every(clock: Clock, interval: number, callback: () => void): () => void {
  if (clock.every) return clock.every(interval, callback)
  if (clock.virtual) return () => {}
  const timer = setInterval(callback, interval)
  // A browser's timer is a number.
  timer.unref?.()
  return () => clearInterval(timer)
}
