/** One bar or spinner: its count, its place among nested tasks, and how it ends. */
import { sanitize } from '../../../core/ansi/neutralize.ts'
import { describe, string } from '../../../core/check.ts'
import type { Clock } from '../../../core/clock/clock.ts'
import { driverOf } from '../../../core/output/driver.ts'
import { DeferredError } from '../../../render/inline/deferred-error.ts'
import { TIMING } from '../../../render/inline/scheduler.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import { tidy } from './figures.ts'
import { JobText, type Look } from './job-text.ts'
import { Pace } from './pace.ts'
import { type Member, Stack } from './stack.ts'
import type { Ending, ProgressState } from './state.ts'

export interface JobSettings extends Look {
  label: string
  total: number | undefined
  start: number
  format: ((state: ProgressState) => string) | undefined
  /** The rows beneath it go once it has succeeded. */
  collapse: boolean
}

/** Without a TTY, a line this often shows that the job is alive. */
const HEARTBEAT = 10_000

export class Job implements Member {
  count: number
  readonly block: LiveBlock
  readonly text: JobText
  /** The rows of nested tasks and of tails. */
  readonly beneath: (Job | LiveBlock)[] = []
  /** These are called as it ends, before its own row does. */
  readonly endListeners: ((status: Ending | 'cleared') => void)[] = []
  readonly #clock: Clock
  readonly #began: number
  readonly #pace: Pace
  readonly #stack: Stack
  #status: ProgressState['status'] = 'running'
  #shownAt: number
  /**
   * Its text is `showing` once the display has asked for it, and `current` while it is up to date but has not been asked
   * for. Only text that shows is brought up to date at each change. Any other becomes `stale`, until the display asks.
   */
  #row: 'showing' | 'current' | 'stale' = 'stale'
  /** The end of the job throws these. */
  readonly #errors = new DeferredError()

  constructor(
    call: string,
    readonly term: ITerminal,
    readonly settings: JobSettings,
    parent?: Job,
  ) {
    const driver = driverOf(call, term)
    this.#clock = driver.sink.clock
    this.#began = this.#shownAt = this.#clock.now()
    this.count = settings.start
    this.#pace = new Pace(this.#began, this.count)
    // A format that throws must do so before there is anything to take down.
    if (settings.format) this.#formatted(this.#state())
    this.block = liveBlock(call, term, (width) => this.#render(width), {
      role: 'task',
      parent: parent?.block,
      unfinished: () => this.#heartbeat(),
    })
    this.#stack = Stack.join(driver, this)
    this.text = new JobText(settings, this.#stack, this.block.interactive, parent?.text)
    if (this.block.interactive) parent?.beneath.push(this)
    // Its label may widen the columns of the rows above it, so it is laid out before they are, unless it cannot show.
    if (this.#stack.size <= driver.sink.height(24)) this.#refresh()
    this.#errors.catchFrom(() => this.block.redraw())
  }

  /** Takes a new count, which was either `stated` or arrived at by adding. */
  advance(count: number, stated: boolean): void {
    if (this.block.finished) return
    const now = this.#clock.now()
    this.count = Math.max(0, count)
    if (stated) this.#pace.set(now, this.count)
    else this.#pace.step(now, this.count)
    this.#changed(now)
  }

  update(label: string, total: number | undefined): void {
    if (this.block.finished) return
    const now = this.#clock.now()
    if (this.settings.total === undefined && total !== undefined) this.#pace.ready(now)
    Object.assign(this.settings, { label, total })
    this.#changed(now)
  }

  /** The timer would show a change in the end, but a loop that never yields gives it no turn. */
  #changed(now: number): void {
    const { block } = this
    block.source.movedAt = now
    if (!block.interactive) this.#logIfDue(now)
    else if (now - this.#shownAt >= TIMING.frame) {
      this.#shownAt = now
      this.#invalidate()
      block.redrawIfDue()
    }
  }

  #logIfDue(now: number): void {
    if (now - this.#shownAt < HEARTBEAT) return
    this.#shownAt = now
    this.block.log(this.#heartbeat() ?? '')
  }

  tick(now: number): void {
    if (this.block.interactive) this.#invalidate()
    else this.#errors.catchFrom(() => this.#logIfDue(now))
  }

  drawSoon(): void {
    this.#errors.catchFrom(() => this.block.redrawIfDue())
  }

  /** A job that has ended already still prints an ending that has text. */
  end(status: Ending, text: string | undefined): void {
    if (this.block.finished) {
      if (text !== undefined) this.block.log(this.text.ending(status, text))
      return
    }
    this.#status = status
    this.#leave(status, () => {
      if (this.settings.collapse && status !== 'failed' && status !== 'warned') this.#collapse()
      if (text === undefined) this.#refresh()
      else this.text.endWith(status, text)
      this.#row = 'current'
      this.block.done()
    })
  }

  clear(): void {
    if (!this.block.finished) this.#leave('cleared', () => this.block.clear())
  }

  #leave(status: Ending | 'cleared', endRow: () => void): void {
    this.#stack.leave(this)
    for (const listener of this.endListeners.splice(0)) this.#errors.catchFrom(() => listener(status))
    endRow()
    this.#errors.rethrow()
  }

  /** A nested task that is still running keeps its row. */
  #collapse(): void {
    const rows = this.beneath.splice(0)
    for (const row of rows) {
      const block = row instanceof Job ? row.block : row
      if (!block.finished) continue
      this.#errors.catchFrom(block.discard)
      if (row instanceof Job) for (const nested of row.beneath.splice(0)) rows.push(nested)
    }
  }

  /** Rows that show are refreshed together before a frame, so that their columns line up in it. */
  #invalidate(): void {
    if (this.#row === 'showing') this.#refresh()
    else this.#row = 'stale'
  }

  #refresh(): void {
    const state = this.#state()
    this.#row = 'current'
    this.text.update(state, this.#formattedOrGivenUp(state))
  }

  #render(width: number): string | undefined {
    if (this.#row === 'stale') this.#refresh()
    this.#row = 'showing'
    return this.text.at(width) || undefined
  }

  /** How far it has got by now, as a line for a log. */
  #heartbeat(): string | undefined {
    this.#refresh()
    return this.text.heartbeat() || undefined
  }

  #state(): ProgressState {
    const count = tidy(this.count)
    const { label, total } = this.settings
    const status = this.#status
    const now = this.#clock.now()
    const share = total === undefined ? undefined : count >= tidy(total) ? 1 : count / total
    const rate = status === 'running' ? this.#pace.recent(now) : this.#pace.overall(now)
    const toGo = total === undefined ? Number.NaN : share === 1 ? 0 : ((total - count) * 1000) / rate
    const remaining = Number.isFinite(toGo) ? toGo : undefined
    return { label, count, total, share, rate, elapsed: now - this.#began, remaining, status }
  }

  #formatted(state: ProgressState): string | undefined {
    const { format } = this.settings
    return format && sanitize(string('progress: the result of format', format(state))).replace(/\r?\n$/, '')
  }

  /** A format that throws midway is given up. It is often called by a timer, and the work matters more than its row. */
  #formattedOrGivenUp(state: ProgressState): string | undefined {
    try {
      return this.#formatted(state)
    } catch (error) {
      this.settings.format = undefined
      const cause = error instanceof Error ? error : describe(error)
      this.#errors.catchFrom(() => this.block.log(this.text.ending('warned', `format threw ${cause}`)))
      return undefined
    }
  }
}
