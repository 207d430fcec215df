/** The jobs that run on one terminal at a time. They share their columns, so that bars line up. */

import { devices } from '#live'
import type { Driver } from '../../../core/output/driver.ts'
import type { Sink } from '../../../core/output/sink.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { deviceOf } from '../../../render/inline/displays.ts'
import { onTick } from '../../../render/inline/ticker.ts'
import { Reasons } from './reasons.ts'
import type { Columns, Row } from './rows.ts'
import { type Symbols, symbolsFor } from './symbols.ts'

export interface Member {
  /** Time has passed. A row is brought up to date without being drawn, and a log may get a line. */
  tick(now: number): void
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

  leave(member: Member): void {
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
      const cells = lineWidth(parts[name] as string)
      if (cells <= (columns[name] ?? 0)) continue
      columns[name] = cells
      this.revision++
    }
  }
}
