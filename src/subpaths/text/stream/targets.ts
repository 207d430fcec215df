/** Where a stream's text goes: to rows on a terminal, or straight into a pipe. */
import { stripSequences } from '../../../core/ansi/sequences.ts'
import type { Driver } from '../../../core/output/driver.ts'
import { asData } from '../../../core/output/format.ts'
import { ownerOf } from '../../../core/output/lifetime.ts'
import type { Participant, Reason } from '../../../core/output/owner.ts'
import { Carry } from '../../../core/unicode/carry.ts'
import { cursorColumn } from '../../../core/unicode/cursor-column.ts'
import { slice } from '../../../core/unicode/fit.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { wrapLines } from '../../../core/unicode/wrap.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import { widestIndent } from './limits.ts'

/** Turns text into rows as it arrives. A row that is wider than `cols` is left for the terminal to wrap. */
export interface Layout {
  /** Takes text from a `DataDecoder`, and returns the rows that it finishes. */
  add(text: string, cols: number): string[]
  /** The rows to show for what is not finished. */
  unfinished(cols: number): string[]
  /** The last rows, once no more will come. */
  end(cols: number): string[]
}

/** Where the decoded text goes. */
export interface Target {
  write(text: string): void
  end(): void
}

const indented = (indent: string, row: string): string => (row === '' ? indent.trimEnd() : indent + row)

/** The open end should still fit the screen if the window is narrowed to this, with some rows to spare for other live text. */
const NARROW_WINDOW = 40
const SPARE_ROWS = 4

/** The last rows, as many as a resize would not push off the screen. In the scrollback they could never be erased. */
function lastThatFit(rows: readonly string[], height: number): string[] {
  let room = height - SPARE_ROWS
  const first = rows.findLastIndex((row) => {
    room -= Math.max(1, Math.ceil(lineWidth(row) / NARROW_WINDOW))
    return room < 0
  })
  return rows.slice(Math.min(first + 1, rows.length - 1))
}

/** Prints each finished row, and keeps the unfinished ones live. */
export class Wrapped implements Target, Participant {
  readonly stage = 'buffers'
  readonly #block: LiveBlock
  readonly #leave: (() => void) | undefined
  /** The process is ending, and the open end has been printed. */
  #isReleased = false
  #lastFrame: Promise<void> | undefined

  constructor(
    call: string,
    term: ITerminal,
    private readonly driver: Driver,
    private readonly layout: Layout,
    private readonly indent: string,
    private readonly width: number,
  ) {
    const unfinished = (window: number): string | undefined => this.#enclosed(this.#unfinished(window))
    this.#block = liveBlock(call, term, (window) => this.#render(window), { role: 'stream', unfinished })
    if (this.#block.interactive) this.#leave = ownerOf(driver.sink).join(this)
  }

  write(text: string): void {
    this.#print(this.#layOut(this.driver.sink.width(80), (cols) => this.layout.add(text, cols)))
    this.#block.redrawIfDue()
    // Of the chunks that come in one go, only the last needs to be seen. If the sink fails here, the next write says so.
    this.#lastFrame ??= Promise.resolve()
      .then(() => {
        this.#lastFrame = undefined
        this.#block.redraw()
      })
      .catch(() => {})
  }

  end(): void {
    this.#leave?.()
    const rows = this.#layOut(this.driver.sink.width(80), (cols) => this.layout.end(cols))
    this.driver.sync(() => {
      this.#block.clear()
      this.#print(rows)
    })
  }

  /** Only part of a tall open end is on screen, so all of it is printed if the process ends first. */
  release(reason: Reason): boolean {
    const { sink } = this.driver
    if (reason !== 'ended' || sink.closed) return false
    this.#isReleased = true
    this.#block.redraw()
    this.#print(this.#unfinished(sink.width(80)))
    return true
  }

  resume(): void {
    this.#isReleased = false
  }

  #unfinished(window: number): string[] {
    return this.#layOut(window, (cols) => this.layout.unfinished(cols))
  }

  #render(window: number): string | undefined {
    if (this.#isReleased) return undefined
    const rows = this.#unfinished(window).flatMap((row) => (lineWidth(row) > window ? wrapLines(row, window) : row))
    return this.#enclosed(lastThatFit(rows, this.driver.sink.height(Infinity)))
  }

  /** A printed row takes on the program's own colours, so a live one must too. */
  #enclosed(rows: readonly string[]): string | undefined {
    const { pen } = this.driver
    return rows.length > 0 ? pen.opening + pen.enclose(rows.join('\n')) : undefined
  }

  #layOut(window: number, rowsAt: (cols: number) => string[]): string[] {
    const cols = Math.min(window, this.width)
    const indent = slice(this.indent, 0, widestIndent(cols))
    return rowsAt(cols - lineWidth(indent)).map((row) => indented(indent, row))
  }

  #print(rows: readonly string[]): void {
    if (rows.length === 0) return
    // The rows need the whole width, so they start below a line that the program has left unfinished.
    const lead = cursorColumn(this.driver) > 1 ? '\n' : ''
    this.#block.log(lead + rows.join('\n'))
  }
}

/** Prints text at once and as it is, for a pipe or a file. */
export class Unwrapped implements Target {
  readonly #carry = new Carry()
  #isMidLine = false

  constructor(
    private readonly driver: Driver,
    private readonly indent: string,
  ) {}

  write(text: string): void {
    const { driver } = this
    const parts = text.split('\n')
    const printed = parts.map((part, i) => this.#part(part, i < parts.length - 1)).join(driver.newline)
    // As for live text, a sink that was not detected is taken for a log, and gets no colour.
    driver.print('', asData(driver.sink.detected ? printed : stripSequences(printed)))
  }

  end(): void {
    if (this.#isMidLine) this.write('\n')
  }

  #part(text: string, endsLine: boolean): string {
    const styled = this.#carry.line(text)
    const part = stripSequences(text) === '' ? '' : styled
    if (part === '' && !endsLine) return ''
    const result = this.#isMidLine ? part : indented(this.indent, part)
    this.#isMidLine = !endsLine
    return result
  }
}
