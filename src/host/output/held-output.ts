/**
 * While a screen owns the alternate screen, holds what else the process prints, and prints it once the main screen is
 * back. Printed at once, it would spoil the frame and then vanish with it.
 */

import { isCsi, isStyleOrLink, type Token } from '../../core/ansi/token.ts'
import { Tokenizer } from '../../core/ansi/tokenizer.ts'
import type { Driver } from '../../core/output/driver.ts'
import { ownerOf } from '../../core/output/lifetime.ts'
import type { Participant, Reason } from '../../core/output/owner.ts'
import type { Sink } from '../../core/output/sink.ts'
import { undoAll } from '../process/patch.ts'
import { DESCRIPTORS, deviceAt, deviceOf } from './descriptors.ts'
import { route, textOf, type Write, writeFrom } from './route.ts'
import { Spool } from './spool.ts'
import { addFilter } from './writers/index.ts'

/** A sequence that does more than colour the text. A whole line may also go to a column and erase, as logs often do. */
function isCommand(token: Token, inLine: boolean): boolean {
  const { kind } = token
  if (kind === 'text' || kind === 'control' || kind === 'broken' || isStyleOrLink(token)) return false
  return !(inLine && (isCsi(token, 'K') || isCsi(token, 'G')))
}

/** The names of the control sequences that move the cursor. */
const MOVES = /^[A-Hdf]$/

const holds = new Map<Sink | undefined, Hold>()

class Hold implements Participant {
  readonly stage = 'held'
  /** A screen has the terminal. Once none has, the hold lasts until what it holds has been printed. */
  hasScreen = true
  /** As of the screen's last write. A driver's modes run ahead of the terminal's while it buffers. */
  onAlt: boolean
  #spool = new Spool()
  /** Another writer has moved the cursor, as readline does, so its text is meant for that place until its line ends. */
  #isPlaced = false
  readonly #tokenizer = new Tokenizer()
  #wasDrawing = false
  readonly #unhook: () => void

  constructor(
    readonly driver: Driver,
    device: number,
  ) {
    this.onAlt = driver.modes.alt
    const fds = DESCRIPTORS.filter((fd) => deviceAt(fd) === device)
    this.#unhook = undoAll([addFilter(fds, 'first', (write) => this.#take(write)), ownerOf(driver.sink).join(this)])
  }

  isIdle(): boolean {
    return this.#spool.isEmpty
  }

  release(reason: Reason): boolean {
    if (reason === 'lent' || reason === 'stopped') this.settle()
    else this.#end()
    return false
  }

  #take(write: Write): boolean {
    if (holds.has(write.origin)) return false
    if (!this.onAlt) this.settle()
    else if (write.isLog) {
      this.#sendOnMain(write)
      return true
    } else if (write.withhold && !this.#isDrawing(textOf(write.data))) {
      this.#spool.add(write.withhold())
      return true
    }
    return false
  }

  /** The screen's own terminal has written. What is held follows the write that leaves the alternate screen. */
  wrote(): void {
    const { modes, output } = this.driver
    this.#isPlaced = false
    if (!output.holding) this.onAlt = modes.alt
    if (this.onAlt || this.isIdle()) return
    // Live rows are in the middle of a write of their own, and can make way only after it.
    if (output.relay) queueMicrotask(() => this.settle())
    else this.settle()
  }

  #sendOnMain(write: Write): void {
    const takeBack = ownerOf(this.driver.sink).suspend('lent')
    try {
      // Live rows on the main screen must see it too.
      route({ ...write, isLog: false })
    } finally {
      takeBack()
    }
  }

  /** Whether a write is meant for the screen that is showing, or sets a mode. Held, it would act on the shell's. */
  #isDrawing(text: string): boolean {
    const endsLine = text.includes('\n')
    const continues = this.#tokenizer.isPending
    const commands: Token[] = []
    this.#tokenizer.write(text, (token) => isCommand(token, endsLine) && commands.push(token))
    // The pieces of one sequence all go the same way.
    if (!continues) this.#wasDrawing = commands.length > 0 || (this.#isPlaced && (!endsLine || text.trim() === ''))
    const moves = this.#wasDrawing && commands.some(({ name }) => MOVES.test(name))
    this.#isPlaced = !endsLine && (this.#isPlaced || moves)
    return this.#wasDrawing
  }

  /** Prints what is held if the main screen is showing, and ends if nothing is left to do. */
  settle(): void {
    if (!this.onAlt) this.#print()
    if (!this.hasScreen && this.isIdle()) this.#end()
  }

  #end(): void {
    if (holds.get(this.driver.sink) !== this) return
    holds.delete(this.driver.sink)
    this.#unhook()
    this.#print()
  }

  #print(): void {
    if (this.isIdle()) return
    const spool = this.#spool
    this.#spool = new Spool()
    const { sink } = this.driver
    for (const piece of spool.read()) if (!sink.closed) sink.writeBytes(piece)
  }
}

/** Holds other output whenever a terminal is on the alternate screen, until the returned function is called. */
export function holdOutput(driver: Driver): () => void {
  const { sink } = driver
  const device = deviceOf(sink)
  if (device === undefined) return () => {}
  const hold = holds.get(sink) ?? new Hold(driver, device)
  holds.set(sink, hold)
  hold.hasScreen = true
  return () => {
    hold.hasScreen = false
    hold.settle()
  }
}

/** Runs `write`, which writes for one of our terminals. */
export function writeOwn(sink: Sink, write: () => void): void {
  writeFrom(sink, write)
  holds.get(sink)?.wrote()
}

/** A sink's next write is on the alternate screen, or enters or leaves it, so other output need not come first. */
export function isApart(sink: Sink): boolean {
  const hold = holds.get(sink)
  return hold !== undefined && (hold.onAlt || hold.driver.modes.alt)
}
