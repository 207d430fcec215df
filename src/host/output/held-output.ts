/**
 * While a screen owns the alternate screen, holds what else the process prints, and prints it once the main screen is
 * back. Printed at once, it would spoil the frame and then vanish with it.
 */
import { nextSequence, tokenize } from '../../core/ansi/sequences.ts'
import { isCsi, isStyleOrLink, type Token } from '../../core/ansi/token.ts'
import type { Driver } from '../../core/output/driver.ts'
import { patch, undoAll } from '../process/patch.ts'
import { DESCRIPTORS, deviceAt, deviceOf } from './descriptors.ts'
import { type Data, route, textOf, type Write } from './route.ts'
import { Spool } from './spool.ts'
import { addFilter } from './writers/index.ts'

/** A sequence that does more than colour the text. A whole line may also go to a column and erase, as logs often do. */
function isCommand(token: Token, inLine: boolean): boolean {
  const { kind } = token
  if (kind === 'text' || kind === 'control' || kind === 'broken' || isStyleOrLink(token)) return false
  return !(inLine && (isCsi(token, 'K') || isCsi(token, 'G')))
}

function commandsIn(text: string): Token[] {
  if (nextSequence(text, 0) === text.length) return []
  const inLine = text.includes('\n')
  return [...tokenize(text)].filter((token) => isCommand(token, inLine))
}

/** The names of the control sequences that move the cursor. */
const MOVES = /^[A-Hdf]$/

/** How many of the screens' own writes are under way. */
let ownWrites = 0

/** Goes to the main screen, until the returned function is called. */
type StepAside = () => () => void

class Hold {
  /** The screens on this terminal: `fullscreen`, and each from `createScreen`. */
  owners = 0
  spool = new Spool()
  #wasOnAlt: boolean
  /** Another writer has moved the cursor, as readline does, so its text is meant for that place until its line ends. */
  #isPlaced = false
  readonly #unhook: () => void

  constructor(
    private readonly driver: Driver,
    device: number,
    private readonly stepAside: StepAside,
  ) {
    this.#wasOnAlt = driver.modes.alt
    const fds = DESCRIPTORS.filter((fd) => deviceAt(fd) === device)
    const asOwn = (write: (data: Data) => void) => (data: Data) => this.#passOwn(write, data)
    this.#unhook = undoAll([
      addFilter(fds, 'first', (write) => this.#take(write)),
      patch(driver.sink, 'write', asOwn),
      patch(driver.sink, 'writeBytes', asOwn),
    ])
  }

  /** A driver's modes run ahead of the terminal's while it buffers. */
  get #onAlt(): boolean {
    if (!this.driver.output.holding) this.#wasOnAlt = this.driver.modes.alt
    return this.#wasOnAlt
  }

  #passOwn(write: (data: Data) => void, data: Data): void {
    ownWrites++
    try {
      write(data)
    } finally {
      ownWrites--
    }
    this.#isPlaced = false
    if (ownWrites > 0 || this.#onAlt) return
    // Live rows are in the middle of a write of their own, and can make way only after it.
    if (this.driver.output.relay) queueMicrotask(() => this.settle())
    else this.settle()
  }

  #take(write: Write): boolean {
    if (ownWrites > 0) return false
    if (!this.#onAlt) this.settle()
    else if (write.isLog) {
      this.#sendOnMain(write)
      return true
    } else if (write.withhold && !this.#isDrawing(textOf(write.data))) {
      this.spool.add(write.withhold())
      return true
    }
    return false
  }

  #sendOnMain(write: Write): void {
    const comeBack = this.stepAside()
    try {
      // Live rows on the main screen must see it too.
      route({ ...write, isLog: false })
    } finally {
      comeBack()
    }
  }

  /** Whether a write is meant for the screen that is showing, or sets a mode. Held, it would act on the shell's. */
  #isDrawing(text: string): boolean {
    const commands = commandsIn(text)
    const endsLine = text.includes('\n')
    const isDrawing = commands.length > 0 || (this.#isPlaced && (!endsLine || text.trim() === ''))
    this.#isPlaced = !endsLine && (this.#isPlaced || commands.some(({ name }) => MOVES.test(name)))
    return isDrawing
  }

  /** Prints what is held if the main screen is showing, and ends if nothing is left to do. */
  settle(): void {
    if (!this.#onAlt) this.#print()
    if (this.owners === 0 && this.spool.isEmpty) this.end()
  }

  end(): void {
    if (holds.get(this.driver) !== this) return
    holds.delete(this.driver)
    this.#unhook()
    this.#print()
  }

  #print(): void {
    const { spool } = this
    if (spool.isEmpty) return
    this.spool = new Spool()
    const { sink } = this.driver
    for (const piece of spool.read()) if (!sink.closed) sink.writeBytes(piece)
  }
}

const holds = new Map<Driver, Hold>()

/** Holds other output whenever a terminal is on the alternate screen, until the returned function is called. */
export function holdOutput(driver: Driver, stepAside: StepAside): () => void {
  const device = deviceOf(driver.sink)
  if (device === undefined) return () => {}
  const hold = holds.get(driver) ?? new Hold(driver, device, stepAside)
  holds.set(driver, hold)
  hold.owners++
  return () => {
    hold.owners--
    hold.settle()
  }
}

export const hasScreen = (driver: Driver): boolean => (holds.get(driver)?.owners ?? 0) > 0

export function hasHeldOutput(): boolean {
  for (const { spool } of holds.values()) if (!spool.isEmpty) return true
  return false
}

/** Prints what is held for each terminal that is back on its main screen. */
export function printHeld(): void {
  for (const hold of holds.values()) hold.settle()
}

/** Prints all that is held, on whichever screen, and holds no more. */
export function endHolds(): void {
  for (const hold of holds.values()) hold.end()
}
