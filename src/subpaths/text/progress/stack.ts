/** The jobs that run on one terminal at a time. They share their columns, so that bars line up. */

import { devices } from '#live'
import type { Driver } from '../../../core/output/driver.ts'
import type { Sink } from '../../../core/output/sink.ts'
import { deviceOf } from '../../../render/inline/displays.ts'
import { onTick } from '../../../render/inline/ticker.ts'
import { Reasons } from './reasons.ts'
import { type Columns, cellsOf, type Row } from './rows.ts'
import { type Symbols, symbolsFor } from './symbols.ts'

export interface Member {
  /** Time has passed. A row is out of date, and a log may get a line. */
  tick(now: number): void
  /** Brings its text up to date. */
  refresh(): void
  /** Has the rows of the terminal drawn by the end of this tick. */
  drawSoon(): void
}

/** By device, so that standard output and error share one; otherwise by driver. */
const stacks = new Map<number | Driver, Stack>()

export class Stack {
  /** The widest that each part has been. They never shrink, so that nothing jitters. */
  readonly columns: Columns = { mark: 0, label: 0, percent: '100%'.length, amount: 0, rate: 0, time: 0, own: 0 }
  /** The widest that the figures are expected to get. */
  readonly #expected = { amount: 0, rate: 0, time: '10:00 left'.length }
  /** Goes up whenever a column has widened. */
  revision = 0
  readonly symbols: Symbols
  readonly reasons = new Reasons()
  /** The jobs that have not ended, the pending ones too. */
  #size = 0
  readonly #running = new Set<Member>()
  /** The members that will show in the next frame, and whose text is out of date. */
  readonly outdated = new Set<Member>()
  #askedAt = -Infinity
  #stopTicks: (() => void) | undefined

  private constructor(
    private readonly key: number | Driver,
    private readonly sink: Sink,
  ) {
    this.symbols = symbolsFor(sink.env)
  }

  static join(driver: Driver): Stack {
    const key = deviceOf(driver, devices) ?? driver
    const stack = stacks.get(key) ?? new Stack(key, driver.sink)
    stacks.set(key, stack)
    stack.#size++
    return stack
  }

  get running(): number {
    return this.#running.size
  }

  /** A member has started, and gets ticks from now on. */
  start(member: Member): void {
    this.#running.add(member)
    this.#stopTicks ??= onTick(this.key, this.sink, 'update', () => {
      if (this.sink.closed) return this.#forget()
      const now = this.sink.clock.now()
      for (const each of this.#running) each.tick(now)
      this.#running.values().next().value?.drawSoon()
    })
  }

  /** Of a thousand jobs that count at once, one in each millisecond is enough to find out whether a frame is due. */
  mayAskForFrame(now: number): boolean {
    if (now - this.#askedAt < 1) return false
    this.#askedAt = now
    return true
  }

  /** Rows are brought up to date together, when the first is asked for, so that their columns line up in that frame. */
  refresh(): void {
    if (this.outdated.size > 0) for (const member of this.outdated) member.refresh()
  }

  leave(member: Member): void {
    this.outdated.delete(member)
    if (this.#running.delete(member) && this.#running.size === 0) {
      this.#stopTicks?.()
      this.#stopTicks = undefined
    }
    if (--this.#size === 0) this.#forget()
  }

  #forget(): void {
    if (stacks.get(this.key) === this) stacks.delete(this.key)
  }

  /** The cells by which the figures may yet grow. */
  get slack(): number {
    const growth = (name: 'amount' | 'rate' | 'time'): number => Math.max(0, this.#expected[name] - this.columns[name])
    return growth('amount') + growth('rate') + growth('time')
  }

  /** Makes room for these parts. */
  fit(parts: Partial<Row>): void {
    this.#widen(this.columns, parts)
  }

  /** Keeps the bar clear of figures like these. */
  expect(figures: Pick<Row, 'amount' | 'rate'>): void {
    this.#widen(this.#expected, figures)
  }

  #widen(columns: Partial<Columns>, parts: Partial<Row>): void {
    for (const name of Object.keys(parts) as (keyof Row)[]) {
      const cells = cellsOf(parts[name] as string)
      if (cells <= (columns[name] ?? 0)) continue
      columns[name] = cells
      this.revision++
    }
  }
}
