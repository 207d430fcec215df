import { INK_SLOT, PAPER_SLOT } from '../ansi/attributes.ts'
import { isBalanced } from '../ansi/balanced.ts'
import { cursor, scoRestoreCursor, scoSaveCursor } from '../ansi/cursor.ts'
import { Pen } from '../ansi/pen.ts'
import { autoWrap } from '../ansi/screen.ts'
import { mapSequences } from '../ansi/sequences.ts'
import { resetText } from '../ansi/style.ts'
import { isCsi, numbersOf, type Token } from '../ansi/token.ts'
import { expected, oneOf, string } from '../check.ts'
import { COLOR_LEVELS, type ColorLevel, type ColorRole, colorSequence, DEFAULT, INK } from '../color/code.ts'
import { reduceText } from '../color/reduce.ts'
import { Column, UNKNOWN } from './column.ts'
import { noteCursorQuestions } from './cursor-questions.ts'
import { type Formatted, format } from './format.ts'
import { Modes } from './modes.ts'
import { Output } from './output.ts'
import { platform } from './platform.ts'
import type { Sink } from './sink.ts'

/** What a new terminal sends. */
export interface TerminalOptions {
  /** Send no escape sequence at all. */
  plain?: boolean | undefined
  /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. Each colour is reduced to fit. */
  colorLevel?: ColorLevel | undefined
  /** What `println` adds. `\r\n` by default. */
  newline?: string | undefined
}

/** Modes and a pen, to go back to. */
export interface Saved {
  readonly modes: Modes
  readonly pen: Pen
}

const LINE_END = /\r?\n/g
const UNTOUCHED = new Modes()

const endWithReset = (sequence: string): string => (sequence.endsWith(resetText) ? sequence : sequence + resetText)

/** A sequence is dropped, unless it moves to the start of a row: without a return or line ends, the text would run on. */
function asPlainText(token: Token, newline: string): string {
  if (isCsi(token, 'G')) return numbersOf(token)[0] <= 1 ? '\r' : ''
  // Only three digits count: a huge move is a way to reach the last row, and no number of lines.
  return isCsi(token, 'E') ? newline.repeat(Number(token.params.slice(0, 3)) || 1) : ''
}

/** The key of a terminal's driver. Registered, so that Bun's source and the built files can meet in one program. */
export const DRIVER: unique symbol = Symbol.for('inkpaper.driver')

/** The driver of a terminal that was passed to `call`. */
export function driverOf(call: string, term: object): Driver {
  const driver = (term as { [DRIVER]?: Driver } | undefined)?.[DRIVER]
  if (!driver) throw expected(call, 'a terminal, such as Terminal.out or createTerminal(sink)', term)
  return driver
}

/** Kitty's keyboard mode belongs to one screen. `inkpaper/input` fills this in, to take the mode along in a switch. */
export const screenSwitch: { adapt?(sink: Sink, sequence: string): string } = {}

/** There is something for `restore` to undo. */
export const isChanged = ({ modes, pen }: Driver): boolean => modes.to(UNTOUCHED) + pen.opening !== ''

/**
 * The inside of a terminal: what has been sent so far, and the rules for sending more. State changes only when its
 * sequence is really sent, so nothing changes while `plain`.
 */
export class Driver {
  declare readonly output: Output
  readonly column = new Column()
  declare readonly newline: string
  pen = new Pen()
  modes = UNTOUCHED
  /** Goes up whenever the screen is cleared, switched, scrolled or resized, which tells surfaces to repaint. */
  epoch = 0
  /** Its modes and pen are undone when the process ends or stops. */
  restoresOnExit = true
  /** What to go back to, while the alternate screen has been left for a pause or the like. */
  suspendedAlt: Saved | undefined
  /** Sequences to send just before the alternate screen is left. They free the pictures that the terminal holds for it. */
  readonly altCleanup = new Set<string>()
  /** The program has saved the cursor, so the terminal's one slot for that is taken. */
  holdsSavedCursor = false
  declare plain: boolean
  declare level: ColorLevel
  /** The level to take up when `plain` is switched off by hand, if the environment had said none. */
  #liftedLevel: ColorLevel
  /** What the terminal may have saved along with the cursor, on the main and the alternate screen. */
  readonly #saved = [0, 1].map(() => ({ pen: new Pen(), modes: UNTOUCHED, column: UNKNOWN }))
  readonly #resizeListeners = new Set<() => void>()
  #unsubscribe: (() => void) | undefined

  constructor(
    readonly sink: Sink,
    { plain, colorLevel, newline = '\r\n' }: TerminalOptions,
  ) {
    const found = platform.support(sink)
    this.output = new Output(sink)
    this.newline = string('createTerminal: newline', newline)
    this.plain = found.plain && !colorLevel
    this.level = found.colorLevel
    this.#liftedLevel = platform.capability(sink)
    if (colorLevel !== undefined) this.setLevel(colorLevel)
    if (plain !== undefined) this.setPlain(plain)
  }

  setPlain(plain: boolean): void {
    this.plain = oneOf('plain', plain, [true, false])
    if (!plain) this.level ||= this.#liftedLevel
  }

  setLevel(level: ColorLevel): void {
    this.level = this.#liftedLevel = oneOf('colorLevel', level, COLOR_LEVELS)
  }

  format(fmt: unknown, args: readonly unknown[]): Formatted {
    if (args.length > 0 || (typeof fmt !== 'string' && fmt !== undefined)) return format(fmt, args, this.plain)
    return fmt ?? ''
  }

  /** Sends a sequence, unless `plain`. Returns whether it did. */
  control(sequence: string): boolean {
    if (!this.plain) this.output.write(sequence)
    return !this.plain
  }

  /** Sends a sequence that erases or moves what is on screen, so that surfaces must paint again. */
  invalidate(sequence: string): void {
    if (sequence !== '' && this.control(sequence)) this.epoch++
  }

  /** Sends a sequence that leaves the cursor in `column`. */
  move(sequence: string, column: number): void {
    if (sequence !== '' && this.control(sequence)) this.column.set(column)
  }

  /** Sends a sequence that moves the cursor `count` columns to the right, or with 0 only up or down. */
  shift(sequence: string, count: number): void {
    if (sequence !== '' && this.control(sequence)) this.column.shift(count, this.sink.width())
  }

  /** Sends text after a sequence that is already accounted for, in one write. */
  print(sequence: string, text: Formatted): void {
    if (text === '') this.output.write(sequence)
    else {
      const ready = this.#isReady(text) ? text : this.#prepare(text)
      this.column.follow(ready)
      this.output.write(sequence + ready)
    }
  }

  println(text: Formatted): void {
    const ready = this.#isReady(text) ? text : this.#prepare(text)
    this.column.set(1)
    this.output.write(ready + (this.pen.hasPaper ? this.#prepare(this.newline) : this.newline))
  }

  /** Text that `#prepare` would leave as it is. Most is, and this is small enough for an engine to inline. */
  #isReady(text: Formatted): text is string {
    return (
      typeof text === 'string' && !(this.plain || this.sink.keepsColumn || this.pen.hasPaper || text.includes('\x1b'))
    )
  }

  /** Follows the pen through text that is about to be sent, and returns what to send for it. */
  #prepare(text: Formatted, isData = false): string {
    if (typeof text !== 'string') return this.#prepareParts(text)
    const lines = this.sink.keepsColumn ? text.replace(LINE_END, this.newline) : text
    if (this.plain) return mapSequences(lines, (token) => asPlainText(token, this.newline))
    if (isData && this.pen.isDefault && this.level > 0 && isBalanced(lines)) return lines
    if (isData) return this.pen.followData(this.adapt(lines, true), this.level)
    noteCursorQuestions(this.sink, lines)
    return this.pen.hasPaper || lines.includes('\x1b') ? this.pen.follow(this.adapt(lines, true), this.level) : lines
  }

  #prepareParts(parts: readonly string[]): string {
    let ready = ''
    for (let i = 0; i < parts.length; i++) if (parts[i] !== '') ready += this.#prepare(parts[i], i % 2 === 1)
    return ready
  }

  color(role: ColorRole, code: number, text: Formatted): void {
    const slot = role === INK ? INK_SLOT : PAPER_SLOT
    if (this.level === 0) this.print('', text)
    else this.style(slot, code === DEFAULT ? '' : colorSequence(role, reduceText(code, this.level)), text)
  }

  /** Sets one slot of the pen to a sequence, or ends it if there is none, then prints. */
  style(slot: number, sequence: string, text: Formatted): void {
    this.print(this.plain ? '' : this.pen.set(slot, sequence), text)
  }

  resetPen(text: Formatted): void {
    if (!this.plain) this.pen.reset()
    this.print(this.plain ? '' : resetText, text)
  }

  reset(text: Formatted): void {
    let sequence = ''
    if (!this.plain) {
      this.pen.reset()
      this.modes = this.modes.with({ cursor: true })
      sequence = cursor(true) + endWithReset(this.changeModes(this.modes.with({ alt: false })))
    }
    this.print(sequence, text)
  }

  /** A sequence in the form that the sink should get. */
  adapt(sequence: string, isText?: boolean): string {
    return platform.adapt(this.sink, sequence, isText)
  }

  saveCursor(): void {
    this.holdsSavedCursor = true
    if (this.control(this.adapt(scoSaveCursor))) this.#save()
  }

  restoreCursor(): void {
    if (this.plain) return
    const { wrap, alt } = this.modes
    const keepWrap = this.#saved[+alt].modes.wrap === wrap ? '' : autoWrap(wrap)
    this.output.write(this.adapt(scoRestoreCursor) + keepWrap + this.#recall())
  }

  #save(): void {
    this.#saved[+this.modes.alt] = {
      pen: this.pen.clone(),
      modes: this.modes,
      column: this.column.read(this.sink.width()),
    }
  }

  /** Many terminals bring back the pen along with the cursor. Ours lasts until changed, so it is sent again. */
  #recall(): string {
    const { pen, column } = this.#saved[+this.modes.alt]
    this.column.set(column)
    return pen.to(this.pen) && resetText + this.pen.opening
  }

  /** Sends a sequence that sets one mode. */
  setMode<K extends keyof Modes>(mode: K, value: Modes[K], sequence: string): void {
    if (this.plain) return
    this.modes = this.modes.with({ [mode]: value })
    this.output.write(sequence)
  }

  switchScreen(alt: boolean): void {
    if (!this.plain) this.output.write(this.changeModes(this.modes.with({ alt })))
  }

  /** Takes up `target`, and returns what to send for that. */
  changeModes(target: Modes): string {
    const leavesAlt = this.modes.alt && !target.alt
    let sequence = this.modes.to(target, leavesAlt ? this.#saved[0].modes : this.modes)
    if (target.alt && !this.modes.alt) this.#save()
    if (target.alt !== this.modes.alt) {
      this.column.set(UNKNOWN)
      this.epoch++
      sequence = [...this.altCleanup].join('') + (screenSwitch.adapt?.(this.sink, sequence) ?? sequence)
      this.altCleanup.clear()
    }
    this.modes = target
    return leavesAlt ? sequence + this.#recall() : this.adapt(sequence)
  }

  /** Goes back to earlier modes and an earlier pen, even if `plain` has been set since. */
  restore(modes: Modes = UNTOUCHED, pen: Pen = new Pen()): void {
    const setPen = this.pen.to(pen) && resetText + pen.opening
    this.pen = pen
    const sequence = this.changeModes(modes)
    this.output.write(sequence.endsWith(setPen) ? sequence : sequence + setPen)
  }

  /** The sink is listened to only while someone listens here. */
  onResize(listener: () => void): () => void {
    this.#unsubscribe ??= this.sink.onResize(() => this.resized())
    this.#resizeListeners.add(listener)
    return () => {
      this.#resizeListeners.delete(listener)
      if (this.#resizeListeners.size > 0) return
      this.#unsubscribe?.()
      this.#unsubscribe = undefined
    }
  }

  resized(): void {
    this.epoch++
    this.callResizeListeners()
  }

  callResizeListeners(): void {
    for (const listener of [...this.#resizeListeners]) listener()
  }

  /** What has been written since the last frame was one too, though it was not drawn with `sync`. */
  endFrame(): void {
    if (!this.plain) this.sink.pacer?.afterFrame(this.sink)
  }

  /** Runs `draw`, and sends what it wrote in one synchronized write. */
  sync<T>(draw: () => T): T {
    this.output.open(!this.plain)
    try {
      return draw()
    } finally {
      this.output.close()
    }
  }
}
