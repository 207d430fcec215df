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

  /** This much of the time that has passed earns nothing. */
  discount(milliseconds: number): void {
    this.#countedAt += milliseconds
  }
}

/** Just over a thirtieth of a second. */
export const FRAME_INTERVAL = 35
/** Once lines come too fast to repaint the rows after each, the rows stay away for this long at a time. */
const FLOOD_WAIT = 50
/** They come back sooner if no line has come for this long. */
const FLOOD_OVER = 8
/** More rows than this move only when the spinners turn, unless that is this late, as in a loop that never yields. */
const MANY_ROWS = 10
const TIMER_IS_LATE = 100
/** What a repaint costs besides its rows, in rows. */
const OVERHEAD = 5

/** Drawing is put off. */
interface Wait {
  readonly reason: 'flood' | 'hold'
  readonly began: number
  /** When `draw` is called. More output makes this later. */
  until: number
  cancel(): void
}

export class Schedule {
  /** In rows. It lets twenty rows come back after each of a hundred lines a second, or one after each of four hundred. */
  readonly #repaints = new RateLimit(150, 2.5)
  readonly #frames = new RateLimit(2, 1 / FRAME_INTERVAL)
  #lastFrame = -Infinity
  #wait: Wait | undefined

  constructor(
    private readonly sink: Sink,
    private readonly draw: () => void,
  ) {}

  /** Whether a count that has changed may be shown now. If not, the next turn of the spinners shows it. */
  allowsFrame(rows: number): boolean {
    const now = this.sink.clock.now()
    return rows > MANY_ROWS ? now - this.#lastFrame > TIMER_IS_LATE : this.#frames.take(1, now)
  }

  /** Whether drawing is still put off, now that there is more output. A loop that never yields gives the timer no turn. */
  isPutOff(): boolean {
    const wait = this.#wait
    if (!wait) return false
    const now = this.sink.clock.now()
    if (wait.reason === 'flood') wait.until = Math.min(now + FLOOD_OVER, wait.began + FLOOD_WAIT)
    return now < wait.until
  }

  /** Whether to draw now, repainting this many rows. If not, `draw` is called soon. */
  allows(rows: number): boolean {
    if (this.isPutOff()) return false
    const now = this.sink.clock.now()
    if (this.#wait) {
      this.#repaints.discount(Math.min(now - this.#wait.began, FLOOD_WAIT))
      this.cancel()
      return true
    }
    if (rows === 0 || this.#repaints.take(rows + OVERHEAD, now)) return true
    this.#putOff('flood', FLOOD_OVER)
    return false
  }

  /** A frame was begun at this time, and has been sent. If its own time counted, slow frames would pay for the next. */
  frameSent(began: number): void {
    this.#lastFrame = this.sink.clock.now()
    const spent = this.#lastFrame - began
    this.#repaints.discount(spent)
    this.#frames.discount(spent)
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
    const { clock, env } = this.sink
    // Only the process's own terminal and a remote one have an environment.
    const isRealTerminal = env !== undefined
    const wait: Wait = { reason, began: clock.now(), until: clock.now() + delay, cancel() {} }
    this.#wait = wait
    const end = (): void => {
      if (this.#wait !== wait) return
      if (isRealTerminal && clock.now() < wait.until) wait.cancel = clock.after(wait.until - clock.now(), end)
      else {
        this.cancel()
        this.draw()
      }
    }
    if (isRealTerminal) wait.cancel = clock.after(delay, end)
    else {
      // A test or a recording looks at its screen as soon as the program yields, and its clock may not move meanwhile.
      // The test terminal also runs its clock's repeating timers before it looks.
      Promise.resolve().then(end)
      wait.cancel = every(clock, delay, end)
    }
  }
}
