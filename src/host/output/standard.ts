import { DRIVER, isChanged } from '../../core/output/driver.ts'
import { guard } from '../../core/output/guard.ts'
import { TerminalCore } from '../../terminal.ts'
import { update } from '../process/exit.ts'
import { exiting, finishing } from '../process/owners.ts'
import { type StdioName, StdioSink } from './stdio.ts'

/** A terminal on standard output or error. When the process ends it is flushed and restored. */
export class StandardTerminal extends TerminalCore {
  /** @internal */
  constructor(name: StdioName) {
    const sink = new StdioSink(name, () => this.#afterWrite(sink))
    super(sink, { newline: sink.isTTY ? '\r\n' : '\n' })
    guard(this[DRIVER])
  }

  /** Set this to false to leave colours and modes as they are when the process ends. */
  get restoreOnExit(): boolean {
    return this[DRIVER].restoresOnExit
  }

  set restoreOnExit(on: boolean) {
    this[DRIVER].restoresOnExit = on
    update()
  }

  override buffer(): this {
    if (!exiting()) super.buffer()
    update()
    return this
  }

  override flush(): this {
    super.flush()
    update()
    return this
  }

  override sync(draw: (term: this) => unknown): this {
    // The block counts as something to flush, in case `draw` ends the process.
    this[DRIVER].sync(() => {
      update()
      super.sync(draw)
    })
    update()
    return this
  }

  #afterWrite(sink: StdioSink): void {
    const driver = this[DRIVER]
    if (finishing) return
    if (!exiting()) update()
    else if (driver.restoresOnExit && isChanged(driver)) {
      // Any write in an exit handler may be the last. So restore now, and take up the pen again if another follows.
      const pen = driver.pen.clone()
      driver.restore()
      driver.pen = pen
      sink.prefix = pen.opening
    }
  }

  /** Columns right now, or 80 where there are none. Frames are clipped only to a real width. */
  override get width(): number {
    return this[DRIVER].sink.width(80)
  }

  /** Rows right now, or 24 where there are none. */
  override get height(): number {
    return this[DRIVER].sink.height(24)
  }
}

const made: Partial<Record<StdioName, StandardTerminal>> = {}

/** What the program has put in their place. */
const doubles: Partial<Record<StdioName, TerminalCore | undefined>> = {}

function terminalOn(name: StdioName): StandardTerminal {
  if (doubles[name]) return doubles[name] as StandardTerminal
  made[name] ??= new StandardTerminal(name)
  return made[name]
}

/**
 * The process's own terminals. Each is made on first use, and detects its colour support by itself. A test may assign
 * another terminal to either, and `undefined` to get the real one back.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 *
 * Terminal.out.bold().ansiRed('failed:').resetText().println(' %d of %d', 2, 9)
 * ```
 */
export const Terminal = {
  /** Standard output. It prints plain text to a pipe or a file, and leaves no colour or mode behind at exit. */
  get out(): StandardTerminal {
    return terminalOn('stdout')
  },
  set out(double: TerminalCore | undefined) {
    doubles.stdout = double
  },
  /** Standard error, which detects its colour support apart from standard output. */
  get err(): StandardTerminal {
    return terminalOn('stderr')
  },
  set err(double: TerminalCore | undefined) {
    doubles.stderr = double
  },
}
