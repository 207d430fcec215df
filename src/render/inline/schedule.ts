/** When the live rows of one terminal are drawn. All of its blocks share this, so the cost does not grow with their number. */
import { every } from '../../core/clock/every.ts'
import type { Sink } from '../../core/output/sink.ts'

/** A token bucket: a burst is allowed at once, and after that so much for each millisecond. */
class RateLimit {
  #tokens: number
  #countedAt = -Infinity

  constructor(
    private readonly burst: number,
    private readonly rate: number,
  ) {
    this.#tokens = burst
  }

  take(count: number, now: number): boolean {
    this.#tokens = Math.min(this.burst, this.#tokens + (now - this.#countedAt) * this.rate)
    this.#countedAt = now
    if (this.#tokens < count) return false
    this.#tokens -= count
    return true
  }
}

/** Just over a thirtieth of a second. */
export const FRAME_INTERVAL = 35
/** Once lines come too fast to repaint the rows after each, the rows stay away for this long at a time. */
const FLOOD_WAIT = 50
/** What a repaint costs besides its rows, in rows. */
const OVERHEAD = 5

export class Schedule {
  /** In rows. It lets twenty rows come back after each of a hundred lines a second, or one after each of four hundred. */
  readonly #repaints = new RateLimit(500, 2.5)
  readonly #frames = new RateLimit(4, 1 / FRAME_INTERVAL)
  /** While drawing is put off: why, until when, and how to cancel the call of `draw` that will end it. */
  #wait: { readonly reason: 'flood' | 'hold'; until: number; cancel(): void } | undefined

  constructor(
    private readonly sink: Sink,
    private readonly draw: () => void,
  ) {}

  /** Something else is about to print, so nothing should be drawn that can wait. */
  get isHeld(): boolean {
    return this.#wait?.reason === 'hold'
  }

  /** Whether a count that has changed may be shown now. If not, the next turn of the spinners shows it. */
  allowsFrame(): boolean {
    return this.#frames.take(1, this.sink.clock.now())
  }

  /** Whether to draw now, repainting this many rows. If not, `draw` is called soon. */
  allows(rows: number): boolean {
    const now = this.sink.clock.now()
    if (this.#wait) {
      // A loop that never yields gives the timer no turn.
      if (now < this.#wait.until) return false
      this.cancel()
      return true
    }
    if (rows === 0 || this.#repaints.take(rows + OVERHEAD, now)) return true
    this.#putOff('flood', FLOOD_WAIT)
    return false
  }

  /** Puts drawing off for this many milliseconds from now. */
  hold(delay: number): void {
    if (this.#wait?.reason === 'hold') this.#wait.until = this.sink.clock.now() + delay
    else this.#putOff('hold', delay)
  }

  cancel(): void {
    this.#wait?.cancel()
    this.#wait = undefined
  }

  #putOff(reason: 'flood' | 'hold', delay: number): void {
    this.cancel()
    const { clock, detected } = this.sink
    const wait = { reason, until: clock.now() + delay, cancel() {} }
    this.#wait = wait
    const end = (): void => {
      if (this.#wait !== wait) return
      if (detected && clock.now() < wait.until) wait.cancel = clock.after(wait.until - clock.now(), end)
      else {
        this.cancel()
        this.draw()
      }
    }
    if (detected) wait.cancel = clock.after(delay, end)
    else {
      // A test or a recording looks at its screen as soon as the program yields, and its clock may not move meanwhile.
      // The test terminal also runs its clock's repeating timers before it looks.
      Promise.resolve().then(end)
      wait.cancel = every(clock, delay, end)
    }
  }
}
