/** One bar or spinner: its count, its place among nested tasks, and how it ends. */
import { sanitize } from '../../../core/ansi/neutralize.ts'
import { describe, string } from '../../../core/check.ts'
import { driverOf } from '../../../core/output/driver.ts'
import type { Sink } from '../../../core/output/sink.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import { DeferredError } from '../../../render/inline/deferred-error.ts'
import { TIMING } from '../../../render/inline/scheduler.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import { firstAborted, isCancellation, onAbort, type TaskSignal } from './abort.ts'
import { tidy } from './figures.ts'
import { JobText } from './job-text.ts'
import type { JobSettings } from './options.ts'
import { Pace } from './pace.ts'
import { reasonOf } from './reasons.ts'
import { Slots } from './slots.ts'
import { type Member, Stack } from './stack.ts'
import type { Ending, ProgressState } from './state.ts'

/** Without a TTY, a line this often shows that the job is alive. */
const HEARTBEAT = 10_000

type Status = ProgressState['status'] | 'pending' | 'cleared'
const WENT_WELL: readonly Status[] = ['done', 'skipped', 'info', 'cleared']

/** The options by which a program writes a row's text itself. */
const CUSTOM = ['format', 'figures'] as const
type Custom = (typeof CUSTOM)[number]

export class Job implements Member {
  count: number
  readonly block: LiveBlock
  readonly text: JobText
  /** Its own, and those of the jobs that it is nested in. */
  readonly signals: readonly TaskSignal[]
  /** For its children, if only so many may run at once. */
  readonly slots: Slots | undefined
  /** The nested jobs that have rows, if it or a job above it may have to `collapse` them. */
  readonly #beneath: Set<Job> | undefined
  #endListeners: Set<(status: Ending | 'cleared') => void> | undefined
  readonly #sink: Sink
  #began: number
  #pace: Pace
  readonly #stack: Stack
  /** How many reasons had been told when it was made. */
  readonly #reasonsBefore: number
  #status: Status = 'running'
  #shownAt: number
  #controller: AbortController | undefined
  #stopSignal: (() => void) | undefined
  /**
   * Its text is `showing` once the display has asked for it, and `current` while it is up to date but has not been asked
   * for. A change makes it `stale`, until the display asks for it or, if it was showing, for any row.
   */
  #row: 'showing' | 'current' | 'stale' = 'stale'
  /** Write errors that wait to be thrown when the job ends. */
  readonly #errors = new DeferredError()

  /** Unless it `mayStart`, it is pending until `start` is called. */
  constructor(
    call: string,
    readonly term: ITerminal,
    readonly settings: JobSettings,
    readonly parent?: Job,
    mayStart: (signals: readonly TaskSignal[]) => boolean = () => true,
  ) {
    const driver = driverOf(call, term)
    const { signal, concurrency, interactive } = settings
    this.#sink = driver.sink
    this.#began = this.#shownAt = driver.sink.clock.now()
    this.count = settings.start
    this.#pace = new Pace(this.#began, this.count)
    // A function of the program's that throws must do so before there is anything to take down.
    for (const name of CUSTOM) if (settings[name]) this.#custom(name, this.#state())
    settings.reason ??= parent?.settings.reason
    this.signals = [...(parent?.signals ?? []), ...(signal ? [signal] : [])]
    this.slots = concurrency === undefined ? undefined : new Slots(concurrency)
    this.#status = 'pending'
    this.block = liveBlock(call, term, (width) => this.#render(width), {
      role: 'task',
      status: 'pending',
      parent: parent?.block,
      interactive,
      unfinished: () => (this.isPending ? undefined : this.#heartbeat()),
    })
    this.#stack = Stack.join(driver)
    this.#reasonsBefore = this.#stack.reasons.count
    this.text = new JobText(settings, this.#stack, this.block.interactive, parent?.text)
    const siblings = parent ? parent.#beneath : undefined
    if (this.block.interactive && (settings.collapse || siblings)) this.#beneath = new Set()
    siblings?.add(this)
    if (mayStart(this.signals)) this.start()
    else this.#errors.catchFrom(() => this.block.redraw())
  }

  get isPending(): boolean {
    return this.#status === 'pending'
  }

  start(): void {
    this.#status = this.block.source.status = 'running'
    this.#began = this.#shownAt = this.#sink.clock.now()
    this.#pace = new Pace(this.#began, this.count)
    this.#stack.start(this)
    // Its label may widen the columns of the rows above it, so it is laid out before they are, unless it cannot show.
    if (this.#stack.running <= this.#sink.height(24)) this.#stack.outdated.add(this)
    this.#row = 'stale'
    this.#errors.catchFrom(() => this.block.redraw())
  }

  /** A signal of its own, so that the listeners of many tasks do not gather on one. It follows the others until `stopSignal`. */
  get signal(): TaskSignal {
    if (this.#controller) return this.#controller.signal
    const controller = new AbortController()
    const aborted = firstAborted(this.signals)
    if (aborted) controller.abort(aborted.reason)
    else if (!this.block.finished) this.#stopSignal = onAbort(this.signals, (reason) => controller.abort(reason))
    this.#controller = controller
    return controller.signal
  }

  stopSignal(): void {
    this.#stopSignal?.()
  }

  /** Calls `listener` as it ends, before its own row does, unless the returned function has been called. */
  onEnd(listener: (status: Ending | 'cleared') => void): () => void {
    this.#endListeners ??= new Set()
    this.#endListeners.add(listener)
    return () => this.#endListeners?.delete(listener)
  }

  /** Takes a new count, which was either `stated` or arrived at by adding. */
  advance(count: number, stated: boolean): void {
    if (this.block.finished) return
    const now = this.#sink.clock.now()
    this.count = Math.max(0, count)
    if (stated) this.#pace.set(now, this.count)
    else this.#pace.step(now, this.count)
    this.#changed(now)
  }

  update(label: string, total: number | undefined): void {
    if (this.block.finished) return
    const now = this.#sink.clock.now()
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
      if (this.#stack.mayAskForFrame(now)) block.redrawIfDue()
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
  end(status: Ending, text?: string): void {
    if (this.block.finished) {
      if (text !== undefined) this.block.log(this.text.ending(status, text))
      return
    }
    const hasStarted = !this.isPending
    this.#leave(status, () => {
      if (this.settings.collapse && WENT_WELL.includes(status)) this.#collapse()
      if (!hasStarted) this.text.showUnstarted('cancelled')
      else if (text === undefined) this.refresh()
      else this.text.endWith(status, text)
      this.#row = 'current'
      this.block.source.status = status
      this.block.done()
    })
  }

  /** Ends as work does that has thrown. If the work has failed its row in its own words, those are the reason. */
  endBy(error: unknown): void {
    if (isCancellation(error, this.signals)) {
      this.end('cancelled')
      return
    }
    const isEnded = this.block.finished
    if (isEnded && this.#status !== 'failed') return
    const isNew = this.#stack.reasons.claim(error, this.#reasonsBefore)
    if (isNew && !isEnded && this.settings.reason !== false) this.text.reason = reasonOf(error)
    this.end('failed')
  }

  clear(): void {
    if (this.block.finished) return
    this.#row = 'current'
    this.#leave('cleared', () => {
      this.#forgetIfCleared()
      this.block.clear()
    })
  }

  #leave(status: Ending | 'cleared', endRow: () => void): void {
    this.#status = status
    for (const listener of this.#endListeners ?? []) this.#errors.catchFrom(() => listener(status))
    this.#endListeners = undefined
    this.#stack.leave(this)
    // A task's work may go on after it has ended its row.
    if (!this.settings.isTask) this.stopSignal()
    endRow()
    this.#errors.rethrow()
  }

  /** Nothing may hold on to a job that has left no row, since a watcher makes them without end. */
  #forgetIfCleared(): void {
    const { parent } = this
    if (parent && this.#status === 'cleared' && !this.#beneath?.size && parent.#beneath?.delete(this))
      parent.#forgetIfCleared()
  }

  /** Takes away the rows that went well, unless they lead to one that did not or that is still running. */
  #collapse(): void {
    for (const child of this.#beneath ?? []) {
      child.#collapse()
      if (child.#beneath?.size || !WENT_WELL.includes(child.#status)) continue
      this.#beneath?.delete(child)
      this.#errors.catchFrom(child.block.discard)
    }
  }

  #invalidate(): void {
    if (this.#row === 'showing') this.#stack.outdated.add(this)
    this.#row = 'stale'
  }

  refresh(): void {
    this.#stack.outdated.delete(this)
    this.#row = 'current'
    if (this.isPending) this.text.showUnstarted('pending')
    else {
      const state = this.#state()
      const formatted = this.#customOrGivenUp('format', state)
      this.text.update(state, formatted, formatted ?? this.#customOrGivenUp('figures', state))
    }
  }

  #render(width: number): string | undefined {
    this.#stack.refresh()
    if (this.#row === 'stale') this.refresh()
    this.#row = 'showing'
    return this.text.at(width) || undefined
  }

  /** How far it has got by now, as a line for a log. */
  #heartbeat(): string | undefined {
    this.refresh()
    return this.text.heartbeat() || undefined
  }

  #state(): ProgressState {
    const count = tidy(this.count)
    const { label, total } = this.settings
    // A pending job has no state, and nobody asks for that of a cleared one.
    const status = this.#status as ProgressState['status']
    const now = this.#sink.clock.now()
    const share = total === undefined ? undefined : count >= tidy(total) ? 1 : count / total
    const rate = status === 'running' ? this.#pace.recent(now) : this.#pace.overall(now)
    const toGo = total === undefined ? Number.NaN : share === 1 ? 0 : ((total - count) * 1000) / rate
    const remaining = Number.isFinite(toGo) ? toGo : undefined
    return { label, count, total, share, rate, elapsed: now - this.#began, remaining, status }
  }

  #custom(name: Custom, state: ProgressState): string | undefined {
    const write = this.settings[name]
    if (!write) return undefined
    const text = string(`progress: the result of ${name}`, write(state)).replace(/\r?\n$/, '')
    return name === 'format' ? sanitize(text) : asLabel(text)
  }

  /** A function that throws midway is given up. It is often called by a timer, and the work matters more than its row. */
  #customOrGivenUp(name: Custom, state: ProgressState): string | undefined {
    try {
      return this.#custom(name, state)
    } catch (error) {
      this.settings[name] = undefined
      const cause = error instanceof Error ? error : describe(error)
      this.#errors.catchFrom(() => this.block.log(this.text.ending('warned', `${name} threw ${cause}`)))
      return undefined
    }
  }
}
