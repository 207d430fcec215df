/** What a job's state reads as: its row on a terminal, or its lines in a log. */
import { dim, noDim, resetInk, sgr } from '../../../core/ansi/style.ts'
import { TICK } from '../../../render/inline/ticker.ts'
import { amountOf, credible, duration, figuresOf, NO_FIGURES, rateOf } from './figures.ts'
import { barRow, type Ramp, type Row, spinnerRow } from './rows.ts'
import type { Stack } from './stack.ts'
import type { Ending, ProgressState } from './state.ts'
import type { Symbols } from './symbols.ts'

export interface Look {
  readonly label: string
  readonly unit: string
  readonly ramp: Ramp | undefined
  /** A task keeps its spinner when it has a total, and ends with a mark. */
  readonly isTask: boolean
}

/** The cells by which a nested task is indented. */
const INDENT = 2
/** What the later lines of an ending start with, so that they stand under its first and not under its mark. */
const PAST_MARK = '  '
/** The colour of a reason, which tells it from the lines of a tail. */
const RED = sgr('31')
/** A rate with as many digits as any. */
const WIDEST_RATE = 99_900

export class JobText {
  readonly symbols: Symbols
  /** Why the job has failed. It stands beneath the row. */
  reason = ''
  readonly #depth: number
  /** The total whose figures the stack has made room for. */
  #expectedTotal: number | undefined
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
      const text =
        this.#layOut(width - indent.length, indent.length) +
        (this.reason && `\n${PAST_MARK}${RED}${this.reason}${resetInk}`)
      this.#last = { width, revision, text: text && indent + text.replaceAll('\n', `\n${indent}`) }
    }
    return this.#last.text
  }

  /** The line that tells a log that the job is still running. */
  heartbeat(): string {
    return this.#heartbeat()
  }

  /** What says whose a line of other output is, in a log. */
  get signature(): string {
    const path = this.isLive ? '' : this.#withParents(this.look.label)
    return path && path + this.symbols.gutter
  }

  ending(status: Ending, text: string): string {
    return `${this.symbols.marks[status]} ${this.#withParents(text).replace(/\n(?!\r?\n)/g, `\n${PAST_MARK}`)}`
  }

  /** The row of a job that has not started, or that was `cancelled` before it could. It has no clock. */
  showUnstarted(status: 'pending' | 'cancelled'): void {
    const { symbols, isLive: cuts } = this
    this.#last = undefined
    this.#layOut = (width) => {
      const row = { ...NO_FIGURES, mark: symbols.marks[status], label: this.#withParents(this.look.label) }
      const text = spinnerRow(row, { width, cuts, symbols })
      return status === 'pending' ? dim + text + noDim : text
    }
  }

  endWith(status: Ending, text: string): void {
    this.#last = undefined
    this.#layOut = () => this.ending(status, text)
  }

  /** `formatted` and `figures` are what the job's own functions have made of the state, if it has them. */
  update(state: ProgressState, formatted: string | undefined, figures: string | undefined): void {
    const { status } = state
    this.#last = undefined
    if (formatted === undefined) this.#updateRow(credible(state), figures)
    else if (status !== 'running' && (status !== 'done' || this.look.isTask)) this.endWith(status, formatted)
    else this.#layOut = this.#heartbeat = () => formatted && this.#withParents(formatted)
  }

  #withParents(text: string): string {
    let path = text
    for (let above = this.isLive ? undefined : this.parent; above; above = above.parent)
      if (above.look.label) path = above.look.label + (path && this.symbols.separator + path)
    return path
  }

  #updateRow(state: ProgressState, own: string | undefined): void {
    const { status, share, total, elapsed } = state
    const { symbols, stack, isLive: cuts } = this
    const { unit, ramp, isTask } = this.look
    const hasSpinner = isTask || total === undefined
    // A plain bar that is simply done stays as it is.
    const hasMark = status !== 'running' && (status !== 'done' || hasSpinner)
    const spinner = hasSpinner ? symbols.spinner[Math.floor(elapsed / TICK) % symbols.spinner.length] : ''
    const mark = hasMark ? symbols.marks[status] : spinner
    const figures = own === undefined ? figuresOf(state, unit) : { ...NO_FIGURES, own }
    const row: Row = { mark, label: this.#withParents(state.label), ...figures }
    this.#heartbeat = () => spinnerRow({ ...row, mark: symbols.ellipsis }, { width: Infinity, cuts, symbols })

    if (hasMark || share === undefined) {
      if (cuts) stack.fit({ mark })
      const ended =
        hasMark && own === undefined
          ? { ...row, percent: share === 1 ? '' : row.percent, time: duration(elapsed) }
          : row
      this.#layOut = (width) => spinnerRow(ended, { width, cuts, symbols })
      return
    }
    // The indent counts as part of the label, so that the bars of all depths line up.
    stack.fit({ ...row, label: this.indentAt(Infinity) + row.label })
    if (own === undefined && total !== this.#expectedTotal) {
      this.#expectedTotal = total
      stack.expect({ amount: amountOf(total ?? 0, total, unit), rate: rateOf(WIDEST_RATE, unit) })
    }
    this.#layOut = (width, indent) => {
      const unused = own === undefined ? { own: 0 } : { percent: 0, amount: 0, rate: 0, time: 0 }
      const columns = { ...stack.columns, ...unused, label: stack.columns.label - indent }
      const slack = own === undefined ? stack.slack : 0
      return barRow(row, { width, cuts, symbols }, { columns, slack }, { share, ramp })
    }
  }
}
