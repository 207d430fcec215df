/** `@xterm/headless`, with this package's widths, and read in this package's terms. */
import type { IBufferCell, IUnicodeVersionProvider, Terminal } from '@xterm/headless'
import * as headless from '@xterm/headless'
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { between } from '../../core/check.ts'
import { DEFAULT, fromHex, INDEXED } from '../../core/color/code.ts'
import { graphemeWidth, isJoinedEmoji } from '../../core/unicode/grapheme.ts'
import { type Colors, TerminalColors, XTERM_COLORS } from './colors.ts'
import { titleRewriter } from './titles.ts'

// Node sees only the default export of this CommonJS package.
const { Terminal: Xterm } = 'Terminal' in headless ? headless : (headless as { default: typeof headless }).default

/** The most columns, and the most rows of a screen that a program runs in. */
export const MAX_CELLS = 1000
/** Captured text is given a screen that holds all of it, which may be far taller. */
export const MAX_ROWS = 10_000

/** The emulator has no screen narrower than two columns. */
export const screenSize = (cols: unknown, rows: unknown): { cols: number; rows: number } => ({
  cols: Math.floor(between('cols', cols, 2, MAX_CELLS)),
  rows: Math.floor(between('rows', rows, 1, MAX_ROWS)),
})

const LONGEST_GRAPHEME = 64
const ABSURD_COUNT = 9999

/**
 * xterm.js asks about one code point at a time: how wide its cell now is, and whether it joins the one before. As in
 * tmux, a character with a width of its own gets its own cell, even inside a conjunct. Only an emoji's parts share one.
 */
function widths(): IUnicodeVersionProvider {
  let grapheme = ''
  const wcwidth = (code: number): 0 | 1 | 2 => Math.min(2, graphemeWidth(String.fromCodePoint(code))) as 0 | 1 | 2
  const properties = (width: number, joins: boolean): number => (width << 1) | +joins
  const extendsEmoji = (char: string): boolean =>
    isJoinedEmoji(grapheme + char) && countGraphemes(grapheme + char) === 1
  return {
    version: 'inkpaper',
    wcwidth,
    charProperties(code, preceding) {
      const char = String.fromCodePoint(code)
      const before = (preceding >> 1) & 3
      const standsAlone = code < 0x7f || (code >= 0x2500 && code <= 0x259f)
      if (!standsAlone && before > 0 && (wcwidth(code) === 0 || extendsEmoji(char))) {
        if (grapheme.length < LONGEST_GRAPHEME) grapheme += char
        return properties(Math.min(2, Math.max(before, graphemeWidth(grapheme))), true)
      }
      grapheme = char
      return properties(standsAlone ? 1 : wcwidth(code), false)
    },
  }
}

/** Each has two numbers in DECSCUSR (`CSI n SP q`), from 1: the first blinks, and the second is steady. */
const CURSOR_SHAPES = ['block', 'underline', 'bar'] as const
export type CursorShape = (typeof CURSOR_SHAPES)[number]

interface EmulatorOptions {
  convertEol?: boolean
  scrollback?: number
  /** The colours that it starts with, and tells a program that asks. */
  theme?: Colors | undefined
}

export class Emulator {
  readonly xterm: Terminal
  readonly colors: TerminalColors
  cursorVisible = true
  /** The last number that DECSCUSR gave. 0 is the terminal's own choice. */
  #cursorStyle = 0
  readonly #rewriteTitles = titleRewriter()

  constructor(cols: number, rows: number, { theme = XTERM_COLORS, ...options }: EmulatorOptions = {}) {
    this.xterm = new Xterm({
      ...screenSize(cols, rows),
      scrollback: 0,
      allowProposedApi: true,
      logLevel: 'off',
      ...options,
    })
    const { unicode, parser } = this.xterm
    unicode.register(widths())
    unicode.activeVersion = 'inkpaper'
    this.colors = new TerminalColors(theme, parser, (answer) => this.xterm.input(answer, false))
    // xterm.js does not tell whether the cursor shows, or how. Returning false lets it handle each sequence as well.
    const setCursor = (visible: boolean): false => {
      this.cursorVisible = visible
      return false
    }
    for (const final of 'hl')
      parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(25)) setCursor(final === 'h')
        return false
      })
    parser.registerCsiHandler({ intermediates: ' ', final: 'q' }, ([style]) => {
      if (+style <= 2 * CURSOR_SHAPES.length) this.#cursorStyle = +style
      return false
    })
    const resetCursor = (): false => {
      this.#cursorStyle = 0
      return setCursor(true)
    }
    parser.registerCsiHandler({ intermediates: '!', final: 'p' }, resetCursor)
    parser.registerEscHandler({ final: 'c' }, () => {
      this.colors.reset()
      return resetCursor()
    })
    // xterm.js would loop for as long as these counts say: repeat, scroll, insert and delete lines, and tab.
    for (const final of 'bSTLMIZ') parser.registerCsiHandler({ final }, ([count]) => +count > ABSURD_COUNT)
  }

  /**
   * Parses text before it returns. xterm.js does that for the first write after a key, and otherwise queues it behind a
   * timer: one that a test runner's fake timers never fire, and whose queue overflows at 50 MB.
   */
  write(text: string): void {
    let parsed = false
    this.xterm.input('', true)
    this.xterm.write(this.#rewriteTitles(text), () => {
      parsed = true
    })
    if (!parsed) throw new Error('@xterm/headless did not parse a write at once: install the version that is pinned')
  }

  /** Calls `listener` with each answer to a question in the text, such as where the cursor is. */
  onAnswer(listener: (answer: string) => void): void {
    this.xterm.onData((answer) => {
      if (answer !== '') listener(answer)
    })
  }

  resize(cols: number, rows: number): void {
    this.xterm.resize(cols, rows)
  }

  /** 0-based. After a full row the cursor is on its last cell. */
  get cursor(): { x: number; y: number } {
    const { cursorX, cursorY } = this.xterm.buffer.active
    return { x: Math.min(cursorX, this.xterm.cols - 1), y: cursorY }
  }

  get cursorShape(): CursorShape {
    return CURSOR_SHAPES[Math.max(0, this.#cursorStyle - 1) >> 1]
  }

  /** A program has asked for a cursor that does not blink. */
  get cursorIsSteady(): boolean {
    return this.#cursorStyle > 0 && this.#cursorStyle % 2 === 0
  }

  /** A row's text without trailing spaces. Rows above the screen are negative. */
  text(y: number): string {
    const buffer = this.xterm.buffer.active
    return (
      buffer
        .getLine(buffer.baseY + y)
        ?.translateToString(true, 0, this.xterm.cols)
        .replace(/(?<! ) +$/, '') ?? ''
    )
  }

  get lines(): string[] {
    return Array.from({ length: this.xterm.rows }, (_, y) => this.text(y))
  }

  /** The lines as they were printed: a row that wrapped is joined to the next. */
  get unwrapped(): { lines: string[]; cursorLine: number } {
    const buffer = this.xterm.buffer.active
    const lines: string[] = []
    let cursorLine = 0
    for (let y = 0; y < this.xterm.rows; y++) {
      const row = buffer.getLine(buffer.baseY + y)
      lines.push((row?.isWrapped ? (lines.pop() ?? '') : '') + row?.translateToString(true, 0, this.xterm.cols))
      if (y === buffer.cursorY) cursorLine = lines.length - 1
    }
    return { lines: lines.map((line) => line.trimEnd()), cursorLine }
  }

  /** Calls `visit` for each cell of a row. The cell object is reused. */
  eachCell(y: number, visit: (cell: IBufferCell, x: number) => void): void {
    const buffer = this.xterm.buffer.active
    const line = y < this.xterm.rows ? buffer.getLine(buffer.baseY + y) : undefined
    const cell = buffer.getNullCell()
    for (let x = 0; x < this.xterm.cols; x++) if (line?.getCell(x, cell)) visit(cell, x)
  }
}

export const inkOf = (cell: IBufferCell): number =>
  cell.isFgDefault() ? DEFAULT : cell.isFgRGB() ? fromHex(cell.getFgColor()) : INDEXED | cell.getFgColor()

export const paperOf = (cell: IBufferCell): number =>
  cell.isBgDefault() ? DEFAULT : cell.isBgRGB() ? fromHex(cell.getBgColor()) : INDEXED | cell.getBgColor()
