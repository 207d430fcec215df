/**
 * Decides when live rows are drawn. A change is drawn at once while that is cheap, since the program may be about to block.
 * The rest of a burst is one frame, drawn when the program yields or at the next tick.
 */
import type { Sink } from '../../core/output/sink.ts'
import { onTick, TICK } from './ticker.ts'

/** Times are in milliseconds. */
export const TIMING = {
  /** Counts are shown no more often than this, which is just over a thirtieth of a second... */
  frame: 35,
  /** ...or than this for each row, so that a tall list moves only at the ticks. */
  framePerRow: 4,
  /** The rows that may be repainted at once: a dozen tasks that start together. */
  budget: 150,
  /** The rows that each millisecond adds to that. Twenty rows can come back after each of a hundred lines a second. */
  refill: 2.5,
  /** What a repaint costs besides its rows, in rows. */
  overhead: 5,
  /** A frame looks at every block, shown or not. It waits this long for each, so that its share of the time stays small. */
  framePerBlock: 0.004,
  /** Time for another process, such as `tee`, to print what it has been handed. */
  otherProcess: 120,
  /** tmux reports a window's size only four times a second while it is dragged. After twice that wait, the drag is over. */
  resize: 500,
  /** A child may write over the rows unseen, so a frame is painted whole this long after the last that was... */
  repaint: 100,
  /** ...and seldom enough to add no more than this many bytes to each millisecond. */
  repaintBytes: 20,
}

/** From the least work to the most: a `count` has moved, the program has drawn a `frame`, or all `rows` must be painted. */
const CHANGES = ['count', 'frame', 'rows'] as const
export type Change = (typeof CHANGES)[number]

type Wait = 'burst' | 'otherProcess' | 'resize' | 'repaint'

export class Scheduler {
  #owed: Change | undefined
  /** As it was after the last frame. */
  #budget = TIMING.budget
  /** The last frame was the one that ended a burst. */
  #followsBurst = false
  /** When the last frame had been sent. If its own time counted, slow frames would pay for the next. */
  #sentAt = -Infinity
  /** When each wait is over. */
  readonly #until: Partial<Record<Wait, number>> = {}
  #stopTicks: (() => void) | undefined

  /** `draw` is called when a frame that was put off is due. `key` names the terminal, and `blocks` counts what is on it. */
  constructor(
    private readonly key: unknown,
    private readonly sink: Sink,
    private readonly blocks: () => number,
    private readonly draw: () => void,
  ) {}

  /** More has changed than a count. */
  get hasChange(): boolean {
    return this.#owed === 'frame' || this.#owed === 'rows'
  }

  /** A burst lasts from when the budget runs out until the next frame, which is drawn once its wait is over. */
  get #isInBurst(): boolean {
    return this.#until.burst !== undefined
  }

  isWaiting(reason: Wait): boolean {
    const until = this.#until[reason]
    return until !== undefined && this.sink.clock.now() < until
  }

  wait(reason: 'otherProcess' | 'resize'): void {
    this.#until[reason] = this.sink.clock.now() + TIMING[reason]
  }

  request(change: Change): void {
    if (!this.#owed || CHANGES.indexOf(change) > CHANGES.indexOf(this.#owed)) this.#owed = change
  }

  /** Whether to draw what is owed now, on a screen with this many live rows. If not, `draw` is called later. */
  isDue(rows: number): boolean {
    if (!this.#owed) return false
    if (!this.isWaiting('burst') && !this.isWaiting('otherProcess') && this.#allows(rows)) return true
    this.#awaitTick()
    return false
  }

  /** A wait that is shorter than a tick is left to the budget. */
  get #hasRested(): boolean {
    const wait = this.blocks() * TIMING.framePerBlock
    return wait < TICK || this.sink.clock.now() - this.#sentAt >= wait
  }

  #allows(rows: number): boolean {
    const now = this.sink.clock.now()
    if (this.#owed === 'count')
      return (
        now - this.#sentAt >= Math.max(TIMING.frame, rows * TIMING.framePerRow) && !this.sink.behind && this.#hasRested
      )
    if (this.#owed === 'frame' || this.#isInBurst || this.#budgetAfter(rows) >= 0) return true
    this.#until.burst = now + TICK
    // Not straight after another burst, or a flood that yields after each line would get a frame for each.
    if (!this.#followsBurst) Promise.resolve().then(() => this.#drawOwed())
    return false
  }

  #budgetAfter(rows: number): number {
    const budget = Math.min(TIMING.budget, this.#budget + (this.sink.clock.now() - this.#sentAt) * TIMING.refill)
    return (
      budget -
      (this.#owed === 'rows' ? rows + TIMING.overhead + this.blocks() * TIMING.framePerBlock * TIMING.refill : 0)
    )
  }

  /** A frame is about to be drawn, or can be done without. During a resize another is always owed. */
  clearOwed(rows: number): void {
    // The time that a frame was put off for earns nothing, or a flood would start a new burst.
    this.#budget = this.#isInBurst ? 0 : Math.max(0, this.#budgetAfter(rows))
    this.#followsBurst = this.#isInBurst
    this.#until.burst = undefined
    this.#owed = this.isWaiting('resize') ? 'count' : undefined
    if (this.#owed) this.#awaitTick()
  }

  /** The frame has been sent. `repainted` is its bytes if it was painted whole. */
  sent(repainted: number): void {
    this.#sentAt = this.sink.clock.now()
    if (repainted > 0) this.#until.repaint = this.#sentAt + Math.max(TIMING.repaint, repainted / TIMING.repaintBytes)
  }

  #awaitTick(): void {
    this.#stopTicks ??= onTick(this.key, this.sink, 'draw', () => {
      // A stalled reader would only collect frames.
      if (!this.sink.behind && this.#hasRested) this.#drawOwed()
      if (!this.#owed) this.stop()
    })
  }

  #drawOwed(): void {
    if (!this.#owed || this.isWaiting('otherProcess')) return
    if (this.#isInBurst) this.#until.burst = this.sink.clock.now()
    this.#owed = undefined
    this.draw()
  }

  stop(): void {
    this.#stopTicks?.()
    this.#stopTicks = undefined
  }
}
