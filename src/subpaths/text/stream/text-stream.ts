import { stripSequences } from '../../../core/ansi/sequences.ts'
import { expected } from '../../../core/check.ts'
import { type Driver, driverOf } from '../../../core/output/driver.ts'
import { asData } from '../../../core/output/format.ts'
import { Carry } from '../../../core/unicode/carry.ts'
import { cellCount, cellsToFill } from '../../../core/unicode/cells.ts'
import { cursorColumn } from '../../../core/unicode/cursor-column.ts'
import { slice } from '../../../core/unicode/fit.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import { DataDecoder } from './decoder.ts'
import { RowBuffer } from './row-buffer.ts'

/** How a `textStream` lays out its rows. */
export interface TextStreamOptions {
  /** Goes before every row: a number of spaces, or a text such as `'│ '`, which may be coloured. */
  indent?: number | string | undefined
  /** The most cells that a row may take, with its indent. A row is never wider than the window. */
  width?: number | undefined
}

/** Text that is printed as it arrives. */
export interface TextStream {
  /** Adds a string, or bytes of UTF-8. It may end anywhere. Only colours and styles in it act. */
  write(chunk: string | Uint8Array): void
  /** Adds a last chunk if one is given, prints what is left, and ends the line. */
  end(chunk?: string | Uint8Array): void
}

/** Where the decoded text goes. */
interface Target {
  write(text: string): void
  end(): void
}

/** In a narrow window the indent is cut, to leave the text this many cells, or else half of the row. */
const NARROWEST_TEXT = 10

const indented = (indent: string, row: string): string => (row === '' ? indent.trimEnd() : indent + row)

/** Prints each finished row, and keeps the unfinished one live. */
class Wrapped implements Target {
  readonly #rows = new RowBuffer()
  readonly #block: LiveBlock
  #lastFrame: Promise<void> | undefined

  constructor(
    term: ITerminal,
    private readonly driver: Driver,
    private readonly indent: string,
    private readonly width: number,
  ) {
    this.#block = liveBlock('textStream', term, (window) => this.#render(window), { role: 'stream' })
  }

  write(text: string): void {
    this.#print(this.#layOut(this.driver.sink.width(80), (cols) => this.#rows.add(text, cols)))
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
    const rows = this.#layOut(this.driver.sink.width(80), (cols) => this.#rows.unfinished(cols))
    this.driver.sync(() => {
      this.#block.clear()
      this.#print(rows)
    })
  }

  #render(window: number): string | undefined {
    const rows = this.#layOut(window, (cols) => this.#rows.unfinished(cols))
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
class Unwrapped implements Target {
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

function toIndent(indent: unknown): string {
  if (typeof indent === 'string') return asLabel(indent)
  if (typeof indent !== 'number') throw expected('textStream: indent', 'a number or a string', indent)
  return ' '.repeat(cellsToFill('textStream: indent', indent) ?? 0)
}

/**
 * Prints text that arrives in pieces, such as a model's reply. It wraps at words, and each finished row goes to the
 * scrollback at once, above any live rows. In a pipe nothing is wrapped.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { textStream } from 'inkpaper/text'
 *
 * const reply = textStream(Terminal.out, { indent: 2 })
 * for (const chunk of ['Text may be c', 'ut any', 'where.']) reply.write(chunk)
 * reply.end()
 * ```
 */
export function textStream(term: ITerminal, options?: TextStreamOptions): TextStream {
  const driver = driverOf('textStream', term)
  const indent = toIndent(options?.indent ?? 0)
  const width = cellCount('textStream: width', options?.width ?? Infinity, 1)
  const decoder = new DataDecoder()
  const target: Target =
    driver.sink.isTTY && !driver.plain ? new Wrapped(term, driver, indent, width) : new Unwrapped(driver, indent)
  let hasEnded = false

  function write(call: string, chunk: string | Uint8Array): void {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw expected(`${call}: chunk`, 'a string or bytes', chunk)
    if (hasEnded) throw new Error(`${call}: the textStream has ended`)
    target.write(decoder.write(chunk))
  }

  return {
    write: (chunk) => write('write', chunk),
    end(chunk) {
      if (chunk !== undefined) write('end', chunk)
      if (hasEnded) return
      hasEnded = true
      target.write(decoder.end())
      target.end()
    },
  }
}
