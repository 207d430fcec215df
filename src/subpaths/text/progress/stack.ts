/** The jobs that run on one terminal at a time. They share their columns, so that bars line up. */

import { devices } from '#live'
import type { Driver } from '../../../core/output/driver.ts'
import type { Sink } from '../../../core/output/sink.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { deviceOf } from '../../../render/inline/displays.ts'
import { onTick } from '../../../render/inline/ticker.ts'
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
  readonly columns: Columns = { mark: 0, label: 0, percent: '100%'.length, amount: 0, rate: 0, time: 0 }
  /** The widest that the figures are expected to get. */
  readonly #expected = { amount: 0, rate: 0, time: '10:00 left'.length }
  /** Goes up whenever a column has widened. */
  revision = 0
  readonly symbols: Symbols
  readonly #members = new Set<Member>()
  readonly #stopTicks: () => void

  private constructor(
    private readonly key: number | Driver,
    sink: Sink,
  ) {
    this.symbols = symbolsFor(sink.env)
    this.#stopTicks = onTick(key, sink, 'update', () => {
      if (sink.closed) return this.#stop()
      const now = sink.clock.now()
      for (const member of this.#members) member.tick(now)
      this.#members.values().next().value?.drawSoon()
    })
  }

  static join(driver: Driver, member: Member): Stack {
    const key = deviceOf(driver, devices) ?? driver
    const stack = stacks.get(key) ?? new Stack(key, driver.sink)
    stacks.set(key, stack)
    stack.#members.add(member)
    return stack
  }

  get size(): number {
    return this.#members.size
  }

  leave(member: Member): void {
    if (this.#members.delete(member) && this.#members.size === 0) this.#stop()
  }

  #stop(): void {
    this.#stopTicks()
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
