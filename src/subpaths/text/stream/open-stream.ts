/** What `textStream` and `markdownStream` share: their options, their chunks and their end. */
import { expected } from '../../../core/check.ts'
import { driverOf } from '../../../core/output/driver.ts'
import { cellCount, cellsToFill } from '../../../core/unicode/cells.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type Layout, type Target, Unwrapped, Wrapped } from './targets.ts'

/** Where a stream's rows start and end. */
export interface StreamOptions {
  /** Goes before every row: a number of spaces, or a text such as `'│ '`, which may be coloured. */
  indent?: number | string | undefined
  /** The most cells that a row may take, with its indent. A row is never wider than the window. */
  width?: number | undefined
}

/** Text that is printed as it arrives. */
export interface TextStream {
  /** Adds a string, or bytes of UTF-8. It may end anywhere. */
  write(chunk: string | Uint8Array): void
  /** Adds a last chunk if one is given, prints what is left, and ends the line. */
  end(chunk?: string | Uint8Array): void
}

/** How one kind of stream reads its text. */
interface Format {
  readonly decoder: { write(chunk: string | Uint8Array): string; end(): string }
  readonly layout: Layout
  /** Whether a pipe gets the indent too. */
  readonly indentsPipe: boolean
}

function toIndent(call: string, indent: unknown): string {
  if (typeof indent === 'string') return asLabel(indent)
  if (typeof indent !== 'number') throw expected(call, 'a number or a string', indent)
  return ' '.repeat(cellsToFill(call, indent) ?? 0)
}

export function openStream(
  name: string,
  term: ITerminal,
  options: StreamOptions | undefined,
  format: Format,
): TextStream {
  const { decoder, layout, indentsPipe } = format
  const driver = driverOf(name, term)
  const indent = toIndent(`${name}: indent`, options?.indent ?? 0)
  const width = cellCount(`${name}: width`, options?.width ?? Infinity, 1)
  const target: Target =
    driver.sink.isTTY && !driver.plain
      ? new Wrapped(name, term, driver, layout, indent, width)
      : new Unwrapped(driver, indentsPipe ? indent : '')
  let hasEnded = false

  function write(call: string, chunk: string | Uint8Array): void {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw expected(`${call}: chunk`, 'a string or bytes', chunk)
    if (hasEnded) throw new Error(`${call}: the ${name} has ended`)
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
