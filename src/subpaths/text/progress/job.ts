/** One bar or spinner: its count, when it is drawn, and how it ends. */
import { sanitize } from '../../../core/ansi/neutralize.ts'
import { resetInk } from '../../../core/ansi/style.ts'
import { describe, string } from '../../../core/check.ts'
import type { Clock } from '../../../core/clock/clock.ts'
import { driverOf } from '../../../core/output/driver.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import { amountOf, duration, figuresOf, rateOf, tidy } from './figures.ts'
import { Pace } from './pace.ts'
import { barRow, type Ramp, type Row, spinnerRow } from './rows.ts'
import { type Member, SPIN_INTERVAL, Stack } from './stack.ts'
import type { ProgressState } from './state.ts'

export interface JobSettings {
  label: string
  total: number | undefined
  start: number
  unit: string
  ramp: Ramp | undefined
  format: ((state: ProgressState) => string) | undefined
  /** It is a task, which keeps its spinner when it has a total, and ends with a sign. */
  spins: boolean
}

export type Ending = Exclude<ProgressState['status'], 'running'>

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
/** In the theme's green, red and yellow. */
const SIGNS: Record<Ending, string> = {
  done: `\x1b[32m✓${resetInk}`,
  failed: `\x1b[31m✗${resetInk}`,
  warned: `\x1b[33m!${resetInk}`,
}
/** Just over a thirtieth of a second. */
const MIN_INTERVAL = 35
/** Without a TTY, a line this often shows that the job is alive. */
const HEARTBEAT = 10_000
/** A rate with as many digits as any. */
const WIDEST_RATE = 99_900

export class Job implements Member {
  count: number
  readonly block: LiveBlock
  readonly #clock: Clock
  readonly #began: number
  readonly #pace: Pace
  readonly #stack: Stack
  #status: ProgressState['status'] = 'running'
  #drawnAt: number
  /** The row as of the last refresh, for a width. */
  #render: (width: number) => string = () => ''
  #heartbeat = ''

  constructor(
    call: string,
    term: ITerminal,
    readonly settings: JobSettings,
  ) {
    const driver = driverOf(call, term)
    this.#clock = driver.sink.clock
    this.#began = this.#drawnAt = this.#clock.now()
    this.count = settings.start
    this.#pace = new Pace(this.#began, this.count)
    // A format that throws must do so before there is anything to take down.
    this.#formatted(this.#state())
    this.#stack = Stack.join(driver, this)
    this.block = liveBlock(
      call,
      term,
      (width) => this.#render(width) || undefined,
      () => this.#standing(),
    )
    this.#compose()
    this.draw()
  }

  /** Takes a new count, which was either `stated` or arrived at by adding. */
  advance(count: number, stated: boolean): void {
    if (this.block.finished) return
    const now = this.#clock.now()
    this.count = Math.max(0, count)
    if (stated) this.#pace.set(now, this.count)
    else this.#pace.step(now, this.count)
    this.#showIfDue(now)
  }

  update(label: string, total: number | undefined): void {
    if (this.settings.total === undefined && total !== undefined) this.#pace.ready(this.#clock.now())
    Object.assign(this.settings, { label, total })
    this.#showIfDue()
  }

  /** The timer would show a change in the end, but a loop that never yields gives it no turn. */
  #showIfDue(now = this.#clock.now()): void {
    const { block } = this
    if (block.finished || now - this.#drawnAt < (block.interactive ? MIN_INTERVAL : HEARTBEAT)) return
    this.#drawnAt = now
    this.#compose()
    if (block.interactive) block.redraw()
    else block.log(this.#heartbeat)
  }

  refresh(): void {
    if (this.block.interactive) this.#compose()
    else this.#showIfDue()
  }

  draw(): void {
    this.block.redraw()
  }

  end(status: Ending, text: string | undefined): void {
    if (this.block.finished) return
    this.#status = status
    this.#stack.leave(this)
    if (text === undefined) this.#compose()
    else this.#render = () => `${SIGNS[status]} ${text}`
    this.block.done()
  }

  clear(): void {
    this.#stack.leave(this)
    this.block.clear()
  }

  /** How far it has got by now, as a line for a log. */
  #standing(): string | undefined {
    this.#compose()
    return this.#heartbeat || undefined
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
      this.block.log(`${SIGNS.warned} format threw ${error instanceof Error ? error : describe(error)}`)
      return undefined
    }
  }

  #compose(): void {
    const state = this.#state()
    const { status, share, total, elapsed } = state
    const { unit, ramp, spins } = this.settings
    const cuts = this.block.interactive
    // A plain bar that is simply done stays as it is.
    const signed = status !== 'running' && (status !== 'done' || spins || total === undefined)

    const formatted = this.#formattedOrGivenUp(state)
    if (formatted !== undefined) {
      this.#heartbeat = formatted
      const bare = status === 'running' || (status === 'done' && !spins)
      this.#render = () => (bare ? formatted : `${SIGNS[status]} ${formatted}`)
      return
    }

    const spinner = spins || total === undefined ? SPINNER[Math.floor(elapsed / SPIN_INTERVAL) % SPINNER.length] : ''
    const row: Row = { mark: signed ? SIGNS[status] : spinner, label: state.label, ...figuresOf(state, unit) }
    if (!cuts) this.#heartbeat = spinnerRow({ ...row, mark: '…' }, { width: Infinity, cuts })
    const stack = this.#stack
    if (signed || share === undefined) {
      if (cuts) stack.fit({ mark: row.mark })
      const ended = signed ? { ...row, percent: share === 1 ? '' : row.percent, time: duration(elapsed) } : row
      this.#render = (width) => spinnerRow(ended, { width, cuts })
    } else {
      stack.fit(row)
      stack.expect({ amount: amountOf(total ?? 0, total, unit), rate: rateOf(WIDEST_RATE, unit) })
      this.#render = (width) => barRow(row, { width, cuts }, stack, { share, ramp })
    }
  }
}
