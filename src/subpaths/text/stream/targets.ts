/** Where a stream's text goes: to rows on a terminal, or straight into a pipe. */
import { stripSequences } from '../../../core/ansi/sequences.ts'
import type { Driver } from '../../../core/output/driver.ts'
import { asData } from '../../../core/output/format.ts'
import { Carry } from '../../../core/unicode/carry.ts'
import { cursorColumn } from '../../../core/unicode/cursor-column.ts'
import { slice } from '../../../core/unicode/fit.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'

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

/** In a narrow window the indent is cut, to leave the text this many cells, or else half of the row. */
const NARROWEST_TEXT = 10

const indented = (indent: string, row: string): string => (row === '' ? indent.trimEnd() : indent + row)

/** Prints each finished row, and keeps the unfinished ones live. */
export class Wrapped implements Target {
  readonly #block: LiveBlock
  #lastFrame: Promise<void> | undefined

  constructor(
    call: string,
    term: ITerminal,
    private readonly driver: Driver,
    private readonly layout: Layout,
    private readonly indent: string,
    private readonly width: number,
  ) {
    this.#block = liveBlock(call, term, (window) => this.#render(window), { role: 'stream' })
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
    const rows = this.#layOut(this.driver.sink.width(80), (cols) => this.layout.end(cols))
    this.driver.sync(() => {
      this.#block.clear()
      this.#print(rows)
    })
  }

  #render(window: number): string | undefined {
    const rows = this.#layOut(window, (cols) => this.layout.unfinished(cols))
    // A printed row takes on the program's own colours, so the live one must too.
    const { pen } = this.driver
    return rows.length > 0 ? pen.opening + pen.enclose(rows.join('\n')) : undefined
  }

  #layOut(window: number, rowsAt: (cols: number) => string[]): string[] {
    const cols = Math.min(window, this.width)
    const indent = slice(this.indent, 0, Math.max(cols - NARROWEST_TEXT, cols / 2))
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
