import { TerminalCore } from '../terminal.ts'
import { type StdioName, StdioSink } from './stdio.ts'

/** A terminal on standard output or error. */
export class StandardTerminal extends TerminalCore {
  /** @internal */
  constructor(name: StdioName) {
    const sink = new StdioSink(name)
    super(sink, { newline: sink.isTTY ? '\r\n' : '\n' })
  }

  /** Columns right now, or 80 where there are none. Frames are clipped only to a real width. */
  override get width(): number {
    return super.width < 0 ? 80 : super.width
  }

  /** Rows right now, or 24 where there are none. */
  override get height(): number {
    return super.height < 0 ? 24 : super.height
  }
}

const made: Partial<Record<StdioName, StandardTerminal>> = {}

/** The process's own terminals. Each is made on first use, and detects its colour support by itself. */
export const Terminal = {
  get out(): StandardTerminal {
    made.stdout ??= new StandardTerminal('stdout')
    return made.stdout
  },
  get err(): StandardTerminal {
    made.stderr ??= new StandardTerminal('stderr')
    return made.stderr
  },
}
