/** What a job's state reads as: its row on a terminal, or its lines in a log. */
import { TICK } from '../../../render/inline/ticker.ts'
import { amountOf, duration, figuresOf, rateOf } from './figures.ts'
import { barRow, type Ramp, type Row, spinnerRow } from './rows.ts'
import type { Stack } from './stack.ts'
import type { Ending, ProgressState } from './state.ts'
import type { Symbols } from './symbols.ts'

export interface Look {
  readonly label: string
  readonly unit: string
  readonly ramp: Ramp | undefined
  /** It is a task, which keeps its spinner when it has a total, and ends with a mark. */
  readonly spins: boolean
}

/** The cells by which a nested task is indented. */
const INDENT = 2
/** A rate with as many digits as any. */
const WIDEST_RATE = 99_900

export class JobText {
  readonly symbols: Symbols
  readonly #depth: number
  /** The row for a width, without its indent. */
  #layOut: (width: number, indent: number) => string = () => ''
  #heartbeat: () => string = () => ''
  /** The last result of `at`, and what it depended on. */
  #last: { readonly width: number; readonly revision: number; readonly text: string } | undefined

  /** On a terminal (`isLive`) rows are cut to fit and nested tasks indented. In a log they carry their parents' labels. */
  constructor(
    private readonly look: Look,
    private readonly stack: Stack,
    private readonly isLive: boolean,
    private readonly parent: JobText | undefined,
  ) {
    this.symbols = stack.symbols
    this.#depth = parent ? parent.#depth + 1 : 0
  }

  /** The indent of this row, or with `deeper` of one beneath it. It leaves at least half of the width. */
  indentAt(width: number, deeper = 0): string {
    return this.isLive ? ' '.repeat(Math.min(INDENT * (this.#depth + deeper), Math.floor(width / 2))) : ''
  }

  at(width: number): string {
    const { revision } = this.stack
    if (this.#last?.width !== width || this.#last.revision !== revision) {
      const indent = this.indentAt(width)
      const text = this.#layOut(width - indent.length, indent.length)
      this.#last = { width, revision, text: text && indent + text.replaceAll('\n', `\n${indent}`) }
    }
    return this.#last.text
  }

  /** The line that tells a log that the job is still running. */
  heartbeat(): string {
    return this.#heartbeat()
  }

  ending(status: Ending, text: string): string {
    return `${this.symbols.marks[status]} ${this.#withParents(text)}`
  }

  endWith(status: Ending, text: string): void {
    this.#last = undefined
    this.#layOut = () => this.ending(status, text)
  }

  /** `formatted` is what the job's own format has made of the state, if it has one. */
  update(state: ProgressState, formatted: string | undefined): void {
    const { status } = state
    this.#last = undefined
    if (formatted === undefined) this.#updateRow(state)
    else if (status !== 'running' && (status !== 'done' || this.look.spins)) this.endWith(status, formatted)
    else this.#layOut = this.#heartbeat = () => formatted && this.#withParents(formatted)
  }

  #withParents(text: string): string {
    let path = text
    for (let above = this.isLive ? undefined : this.parent; above; above = above.parent)
      if (above.look.label) path = above.look.label + this.symbols.separator + path
    return path
  }

  #updateRow(state: ProgressState): void {
    const { status, share, total, elapsed } = state
    const { symbols, stack, isLive: cuts } = this
    const { unit, ramp, spins } = this.look
    const hasSpinner = spins || total === undefined
    // A plain bar that is simply done stays as it is.
    const hasMark = status !== 'running' && (status !== 'done' || hasSpinner)
    const spinner = hasSpinner ? symbols.spinner[Math.floor(elapsed / TICK) % symbols.spinner.length] : ''
    const mark = hasMark ? symbols.marks[status] : spinner
    const row: Row = { mark, label: this.#withParents(state.label), ...figuresOf(state, unit) }
    this.#heartbeat = () => spinnerRow({ ...row, mark: symbols.ellipsis }, { width: Infinity, cuts, symbols })

    if (hasMark || share === undefined) {
      if (cuts) stack.fit({ mark })
      const ended = hasMark ? { ...row, percent: share === 1 ? '' : row.percent, time: duration(elapsed) } : row
      this.#layOut = (width) => spinnerRow(ended, { width, cuts, symbols })
      return
    }
    // The indent counts as part of the label, so that the bars of all depths line up.
    stack.fit({ ...row, label: this.indentAt(Infinity) + row.label })
    stack.expect({ amount: amountOf(total ?? 0, total, unit), rate: rateOf(WIDEST_RATE, unit) })
    this.#layOut = (width, indent) => {
      const columns = { ...stack.columns, label: stack.columns.label - indent }
      return barRow(row, { width, cuts, symbols }, { columns, slack: stack.slack }, { share, ramp })
    }
  }
}
