import * as cursor from './core/ansi/cursor.ts'
import { inert } from './core/ansi/neutralize.ts'
import * as osc from './core/ansi/osc.ts'
import * as screen from './core/ansi/screen.ts'
import { callable, optionsOf, string, synchronous } from './core/check.ts'
import { type ColorLevel, DEFAULT, INK, PAPER } from './core/color/code.ts'
import type { ColorInput } from './core/color/color.ts'
import { toCode } from './core/color/resolve.ts'
import { adapt } from './core/output/adapters.ts'
import { UNKNOWN } from './core/output/column.ts'
import { noteCursorQuestions } from './core/output/cursor-questions.ts'
import { DRIVER, Driver, type TerminalOptions } from './core/output/driver.ts'
import { formatLink } from './core/output/format.ts'
import type { ITerminalWriter } from './core/output/sink.ts'
import type { Drawing } from './drawing.ts'
import { drawFramebuffer, type FramebufferOptions } from './render/pixels/framebuffer.ts'
import { type FrameArguments, type Picture, type Pixels, readFrame } from './render/pixels/pixels.ts'
import { addShortcuts, type Shortcuts } from './shortcuts.ts'

export interface TerminalCore extends Shortcuts {}

/**
 * Chainable output to any sink. Where a method takes `fmt, ...args` it prints them as `util.format` would: `fmt` is
 * the programmer's, while `args` are data and can change nothing but colours and styles.
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: addShortcuts defines what the interface declares
export class TerminalCore implements Drawing {
  /** @internal */
  readonly [DRIVER]: Driver

  constructor(sink: ITerminalWriter, options: TerminalOptions = {}) {
    this[DRIVER] = new Driver(adapt(sink), optionsOf('createTerminal', options))
  }

  /** No escape sequence is sent at all. */
  get plain(): boolean {
    return this[DRIVER].plain
  }

  set plain(plain: boolean) {
    this[DRIVER].setPlain(plain)
  }

  /** 0 is no colour, 1 sixteen colours, 2 256 colours, 3 24-bit. */
  get colorLevel(): ColorLevel {
    return this[DRIVER].level
  }

  set colorLevel(level: ColorLevel) {
    this[DRIVER].setLevel(level)
  }

  /** Columns right now, or -1 if the sink does not say. */
  get width(): number {
    return this[DRIVER].sink.width()
  }

  /** Rows right now, or -1 if the sink does not say. */
  get height(): number {
    return this[DRIVER].sink.height()
  }

  /** The sink is an interactive terminal. */
  get isTTY(): boolean {
    return this[DRIVER].sink.isTTY
  }

  /** The reader has gone, and output is dropped. */
  get closed(): boolean {
    return this[DRIVER].sink.closed
  }

  /** Earlier output is still on its way, so a loop of your own should skip this frame, as `animate` does. */
  get behind(): boolean {
    // Whoever asks is between two frames.
    this[DRIVER].endFrame()
    return this[DRIVER].sink.congested
  }

  /** Calls `listener` after a resize, and after `fg` brings the program back. Returns a function that unsubscribes. */
  onResize(listener: (width: number, height: number) => void): () => void {
    callable('onResize: listener', listener)
    return this[DRIVER].onResize(() => listener(this.width, this.height))
  }

  // Text

  /**
   * Prints in the current colours and styles, as `util.format` would (`%s`, `%d`, `%j`). `fmt` is yours, while
   * `args` are data and can bring only colours and styles.
   *
   * @example
   * ```ts
   * import { Terminal } from 'inkpaper'
   *
   * Terminal.out.print('%d of %d ', 7, 9).green('passed').resetText().println()
   * ```
   */
  print(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].print('', this[DRIVER].format(fmt, args))
    return this
  }

  /**
   * `print`, and then a new line. Colours and styles last beyond it, until `resetText`.
   *
   * @example
   * ```ts
   * import { Terminal } from 'inkpaper'
   *
   * Terminal.out.println('Saved %s', 'a.txt')
   * ```
   */
  println(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].println(this[DRIVER].format(fmt, args))
    return this
  }

  /** Prints a value as inert text: nothing is formatted, and every control is made visible. */
  text(value: unknown): this {
    this[DRIVER].print('', inert(String(value)))
    return this
  }

  /** Sends a string untouched, even when `plain`. What it changes is not known to `restore`. */
  raw(data: string): this {
    noteCursorQuestions(this[DRIVER].sink, string('raw: data', data))
    this[DRIVER].output.write(data)
    if (data !== '') this[DRIVER].column.set(UNKNOWN)
    return this
  }

  /** A clickable label, whose colours and styles act. In `plain`, or where links may not show, `label (url)`. */
  link(url: string, label: string = url): this {
    this[DRIVER].print('', formatLink(url, label, this[DRIVER].sink, this.plain))
    return this
  }

  /** Sets the window's title. */
  title(text: string): this {
    return this.#control(osc.title(text))
  }

  /** Rings the bell. */
  beep(): this {
    return this.#control(osc.beep)
  }

  // Colours. Styles and named colours are generated: see shortcuts.ts.

  /**
   * Sets the text colour, which lasts until it is changed, then prints like `print`. `'red'` is CSS's, and
   * `'ansiRed'` the theme's. Hex, `rgb()`, `hsl()` and a `Color` work too.
   *
   * @example
   * ```ts
   * import { Terminal } from 'inkpaper'
   *
   * Terminal.out.ink('#ff8800', 'orange').print(', still orange').resetInk(', plain').println()
   * ```
   */
  ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].color(INK, toCode('ink', color), this[DRIVER].format(fmt, args))
    return this
  }

  /** Sets the background, which lasts until it is changed, then prints like `print`. It takes what `ink` does. */
  paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].color(PAPER, toCode('paper', color), this[DRIVER].format(fmt, args))
    return this
  }

  /** Goes back to the default text colour, then prints like `print`. */
  resetInk(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].color(INK, DEFAULT, this[DRIVER].format(fmt, args))
    return this
  }

  /** Goes back to the default background, then prints like `print`. */
  resetPaper(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].color(PAPER, DEFAULT, this[DRIVER].format(fmt, args))
    return this
  }

  /** Ends every colour and style, then prints like `print`. */
  resetText(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].resetPen(this[DRIVER].format(fmt, args))
    return this
  }

  /** Shows the cursor, leaves the alternate screen, and ends every colour and style. */
  reset(fmt?: unknown, ...args: unknown[]): this {
    this[DRIVER].reset(this[DRIVER].format(fmt, args))
    return this
  }

  /** Undoes every mode, colour and style that this terminal changed, and sends nothing if there is none. */
  restore(): this {
    this[DRIVER].restore()
    return this
  }

  // Cursor

  /** Moves up. 0 does not move, and a negative count goes down. */
  up(rows = 1): this {
    return this.#shift(cursor.up(rows), 0)
  }

  /** Moves down, and keeps the column. 0 does not move, and a negative count goes up. */
  down(rows = 1): this {
    return this.#shift(cursor.down(rows), 0)
  }

  /** Moves right. 0 does not move, and a negative count goes left. */
  right(columns = 1): this {
    return this.#shift(cursor.right(columns), Math.floor(columns))
  }

  /** Moves left. 0 does not move, and a negative count goes right. */
  left(columns = 1): this {
    return this.#shift(cursor.left(columns), -Math.floor(columns))
  }

  /** Moves to the start of a later row. In `plain`, each row is a line end. */
  nextLine(rows = 1): this {
    return this.#toLine(cursor.nextLine(rows))
  }

  /** Moves to the start of an earlier row. */
  prevLine(rows = 1): this {
    return this.#toLine(cursor.prevLine(rows))
  }

  /** Moves to a column of this row. In `plain`, column 1 is a `\r`. */
  column(n = 1): this {
    const sequence = cursor.column(n)
    return this.plain ? this.print(sequence) : this.#move(sequence, n)
  }

  /** Moves to a row, and keeps the column. The first is 1. */
  row(n = 1): this {
    return this.#shift(cursor.row(n), 0)
  }

  /** Moves to a cell. The first is 1, 1. */
  moveTo(row: number, col: number): this {
    return this.#move(cursor.moveTo(row, col), col)
  }

  /** Remembers the cursor's place. There is one slot. */
  saveCursor(): this {
    this[DRIVER].saveCursor()
    return this
  }

  /** Returns to the remembered place. Colours and styles stay as they are. */
  restoreCursor(): this {
    this[DRIVER].restoreCursor()
    return this
  }

  /** Shows or hides the cursor. */
  cursor(visible = true): this {
    this[DRIVER].setMode('cursor', !!visible, cursor.cursor(visible))
    return this
  }

  /** Makes the cursor a `block`, an `underline` or a `bar`, or the `default` again. */
  cursorShape(shape: cursor.CursorShape, blink = false): this {
    const sequence = cursor.cursorShape(shape, blink)
    this[DRIVER].setMode('shape', sequence, sequence)
    return this
  }

  // Screen

  /** Erases the screen and moves to its first cell. */
  cls(): this {
    this[DRIVER].invalidate(screen.cls)
    this[DRIVER].column.set(this.plain ? UNKNOWN : 1)
    return this
  }

  /** Erases the cursor's row: to its `end`, which is the default, from its `start`, or `all` of it. */
  clearLine(part: screen.LinePart = 'end'): this {
    return this.#control(screen.clearLine(part))
  }

  /** Erases `all`, which is the default, or from the cursor `down` or `up`. The cursor stays. */
  clearScreen(part: screen.ScreenPart = 'all'): this {
    return this.#disturb(screen.clearScreen(part))
  }

  /** Switches to the alternate screen, or back. */
  alt(on = true): this {
    this[DRIVER].switchScreen(!!on)
    return this
  }

  /** Whether text continues on the next row when it reaches the right margin. */
  autoWrap(on = true): this {
    this[DRIVER].setMode('wrap', !!on, screen.autoWrap(on))
    return this
  }

  /** Lets the whole screen scroll again. The cursor goes home. */
  scrollRegion(): this
  /** Confines scrolling to rows `top` to `bottom` (the last by default). The cursor goes home. */
  scrollRegion(top: number, bottom?: number | undefined): this
  scrollRegion(top?: number, bottom?: number): this {
    const sequence = screen.scrollRegion(top as number, bottom)
    this[DRIVER].setMode('region', sequence, sequence)
    this[DRIVER].column.set(UNKNOWN)
    return this
  }

  /** Moves the content up, and leaves blank rows at the bottom. */
  scrollUp(rows = 1): this {
    return this.#disturb(screen.scrollUp(rows))
  }

  /** Moves the content down, and leaves blank rows at the top. */
  scrollDown(rows = 1): this {
    return this.#disturb(screen.scrollDown(rows))
  }

  // Whole frames

  /** Collects output until `flush`. */
  buffer(): this {
    this[DRIVER].output.buffer()
    return this
  }

  /** Sends what was collected in one write, and stops collecting. */
  flush(): this {
    this[DRIVER].output.flush()
    return this
  }

  /**
   * Sends all that `draw` writes in one write, which the terminal shows at once. `draw` cannot be async.
   *
   * @example
   * ```ts
   * import { Terminal } from 'inkpaper'
   *
   * Terminal.out.sync((term) => term.cls().moveTo(2, 4).bold('Ready').resetText())
   * ```
   */
  sync(draw: (term: this) => unknown): this {
    synchronous('sync: draw', draw, () => this[DRIVER].sync(() => draw(this)))
    return this
  }

  /** Draws `width` by `height` pixels (0xAABBGGRR, or RGBA bytes), two to a cell, in one synchronized write. */
  framebuffer(pixels: Pixels, width: number, height: number, options?: FramebufferOptions): this
  /** Draws a `Bitmap` or an `ImageData`, two pixels to a cell, in one synchronized write. */
  framebuffer(picture: Picture, options?: FramebufferOptions): this
  framebuffer(...args: FrameArguments<FramebufferOptions>): this {
    const [frame, options = {}] = readFrame('framebuffer', args)
    drawFramebuffer(this[DRIVER], frame, options)
    return this
  }

  #control(sequence: string): this {
    this[DRIVER].control(sequence)
    return this
  }

  #disturb(sequence: string): this {
    this[DRIVER].invalidate(sequence)
    return this
  }

  #shift(sequence: string, columns: number): this {
    this[DRIVER].shift(sequence, columns)
    return this
  }

  #toLine(sequence: string): this {
    if (this.plain) return this.print(sequence)
    return this.#move(this[DRIVER].adapt(sequence), 1)
  }

  #move(sequence: string, column: number): this {
    this[DRIVER].move(sequence, Math.max(1, Math.floor(column)))
    return this
  }
}

addShortcuts(TerminalCore.prototype, {
  color(term, role, code, fmt, args) {
    term[DRIVER].color(role, code, term[DRIVER].format(fmt, args))
    return term
  },
  style: (slot, sequence) =>
    function (fmt, ...args) {
      this[DRIVER].style(slot, sequence, this[DRIVER].format(fmt, args))
      return this
    },
})

/** Any terminal: `Terminal.out`, `Terminal.err`, or what `createTerminal` returns. */
export type ITerminal = TerminalCore

/**
 * A terminal on any object with `write(string)`, a Node `Writable`, or an xterm.js `Terminal`.
 *
 * @example
 * ```ts
 * import { createWriteStream } from 'node:fs'
 * import { createTerminal } from 'inkpaper'
 *
 * createTerminal(createWriteStream('log.txt'), { plain: true, newline: '\n' }).println('started')
 * ```
 */
export function createTerminal(sink: ITerminalWriter, options?: TerminalOptions): ITerminal {
  return new TerminalCore(sink, options)
}
