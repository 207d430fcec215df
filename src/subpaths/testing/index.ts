/** `inkpaper/testing`: a terminal that reports what a person would see. */
import { XTERM } from '../../render/inline/reflow-tracker.ts'
import '#host'
import type { IBufferCell } from '@xterm/headless'
import type { StyleName } from '../../core/ansi/attributes.ts'
import { between, expected, naming, oneOf, optionsOf } from '../../core/check.ts'
import { type Clock, realClock } from '../../core/clock/clock.ts'
import { every } from '../../core/clock/every.ts'
import { type SleepingClock, virtualClock, withSleep } from '../../core/clock/virtual.ts'
import { DEFAULT, INDEXED, toHex } from '../../core/color/code.ts'
import { type ColorInput, toColor } from '../../core/color/color.ts'
import type { TerminalOptions } from '../../core/output/driver.ts'
import { BufferedKeyboard } from '../../core/output/keyboard.ts'
import { Sink } from '../../core/output/sink.ts'
import { type Colors, XTERM_COLORS } from '../../media/emulator/colors.ts'
import { Emulator, inkOf, paperOf } from '../../media/emulator/emulator.ts'
import { resizable } from '../../media/emulator/resizable.ts'
import { createTerminal, type ITerminal } from '../../terminal.ts'
import { sentFor } from './press.ts'

/** `#rrggbb`, an index into the terminal's palette, or `default`. */
export type CellColor = string | number

/** One character on screen, with its colours and styles. */
export interface Cell {
  /** A space if the cell is empty, and `''` if it is the right half of a wide character. */
  readonly glyph: string
  /** The colour of the text. */
  readonly ink: CellColor
  /** The background. */
  readonly paper: CellColor
  /** Such as `bold` and `underline`. */
  readonly styles: readonly StyleName[]
}

/** The screen at one moment. Later output does not change it. */
export interface Screen {
  /** Every row, without trailing spaces. */
  readonly lines: readonly string[]
  /** The rows that have scrolled off the top, up to 1000. */
  readonly scrollback: readonly string[]
  /** Where the cursor is. */
  readonly cursor: {
    /** The top one is 1. */
    readonly row: number
    /** The leftmost is 1. */
    readonly col: number
    /** It has not been hidden. */
    readonly visible: boolean
  }
  /** The alternate screen is showing. */
  readonly alt: boolean
  /** The cell at a place. The first is 1, 1. */
  cell(row: number, col: number): Cell
}

/** A terminal, and the means to look at it. */
export interface TestTerminal {
  /** The terminal to hand to the code under test. */
  readonly term: ITerminal
  /** Every write so far. */
  readonly chunks: string[]
  /** What animations and bars keep time by. With `clock: 'virtual'`, `await clock.sleep(ms)` takes no real time. */
  readonly clock: SleepingClock
  /** Resizes the screen, and calls the terminal's `onResize` listeners. */
  readonly resize: (cols: number, rows: number) => void
  /** Sends keys to `onKey` and `heldKeys`. Each is a name such as `left` or `ctrl+c`, or else text to type. */
  readonly press: (...keys: string[]) => void
  /** The screen after all that has been written, with every bar up to date. It waits for no timer. */
  readonly screen: () => Promise<Screen>
}

/** The size, colours and clock of a test terminal. */
export interface TestTerminalOptions extends TerminalOptions {
  /** 80 by default. */
  cols?: number | undefined
  /** 24 by default. */
  rows?: number | undefined
  /** `virtual` time moves only by being waited for, so every frame is the same on every run. `real` by default. */
  clock?: 'real' | 'virtual' | undefined
  /** The colours that `probe`, or any other question, is told. By default xterm's, in light grey on black. */
  theme?: TestTheme | undefined
}

interface TestTheme {
  /** The colour of text that asks for none. */
  foreground?: ColorInput | undefined
  /** The colour behind text that asks for none. */
  background?: ColorInput | undefined
  /** By default that of the text. */
  cursor?: ColorInput | undefined
  /** The first entries of the palette. */
  palette?: readonly ColorInput[] | undefined
}

function colorsOf(theme: TestTheme): Colors {
  const call = 'createTestTerminal: theme'
  const codeOf = (color: ColorInput): number => toColor(call, color).toRGBA() & 0xffffff
  if (typeof theme !== 'object' || !Array.isArray(theme.palette ?? []))
    throw expected(call, 'colours such as { foreground, background }', theme)
  const { foreground, background, cursor, palette } = theme
  return {
    foreground: foreground === undefined ? XTERM_COLORS.foreground : codeOf(foreground),
    background: background === undefined ? XTERM_COLORS.background : codeOf(background),
    cursor: cursor === undefined ? undefined : codeOf(cursor),
    palette: palette?.map(codeOf) ?? [],
  }
}

const STYLE_TESTS = {
  bold: 'isBold',
  dim: 'isDim',
  italic: 'isItalic',
  underline: 'isUnderline',
  blink: 'isBlink',
  inverse: 'isInverse',
  conceal: 'isInvisible',
  strike: 'isStrikethrough',
  overline: 'isOverline',
} as const

const colorOf = (code: number): CellColor =>
  code === DEFAULT ? 'default' : code >= INDEXED ? code - INDEXED : toHex(code)

const cellOf = (cell: IBufferCell): Cell => ({
  glyph: cell.getChars() || (cell.getWidth() ? ' ' : ''),
  ink: colorOf(inkOf(cell)),
  paper: colorOf(paperOf(cell)),
  styles: (Object.keys(STYLE_TESTS) as StyleName[]).filter((name) => cell[STYLE_TESTS[name]]()),
})

function snapshot(emulator: Emulator): Screen {
  const { lines, cursor, xterm } = emulator
  const { baseY, type } = xterm.buffer.active
  const cells = lines.map((_, y) => {
    const row: Cell[] = []
    emulator.eachCell(y, (cell) => row.push(cellOf(cell)))
    return row
  })
  const pick = <T>(name: string, list: T[], n: number): T =>
    list[Math.floor(between(`cell: ${name}`, n, 1, list.length)) - 1]
  return {
    lines,
    scrollback: Array.from({ length: baseY }, (_, y) => emulator.text(y - baseY)),
    cursor: { row: cursor.y + 1, col: cursor.x + 1, visible: emulator.cursorVisible },
    alt: type === 'alternate',
    cell: (row, col) => pick('col', pick('row', cells, row), col),
  }
}

/** A clock whose repeating callbacks can be called early. They draw what a bar's throttle has held back. */
function withEarlyTicks(clock: Clock): { clock: SleepingClock; catchUp(): void } {
  const callbacks = new Set<() => void>()
  const repeat: Clock['every'] = (interval, callback) => {
    const stop = every(clock, interval, callback)
    callbacks.add(callback)
    return () => {
      callbacks.delete(callback)
      stop()
    }
  }
  return {
    clock: withSleep({ ...clock, every: repeat }),
    catchUp() {
      for (const callback of callbacks) callback()
    },
  }
}

/**
 * An interactive terminal at level 3, whatever the environment says. As on a real tty, `\n` starts a new line.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createTestTerminal } from 'inkpaper/testing'
 *
 * const { term, screen } = createTestTerminal({ cols: 20, rows: 2 })
 * term.print('working').column(1).clearLine().print('done')
 * assert.deepEqual((await screen()).lines, ['done', ''])
 * ```
 */
export function createTestTerminal(settings: TestTerminalOptions = {}): TestTerminal {
  const {
    cols = 80,
    rows = 24,
    clock: kind = 'real',
    plain = false,
    colorLevel = 3,
    theme,
    ...options
  } = optionsOf('createTestTerminal', settings)
  const { clock, catchUp } = withEarlyTicks(
    oneOf('createTestTerminal: clock', kind, ['real', 'virtual']) === 'real' ? realClock : virtualClock(),
  )
  const { resize, ...size } = resizable('createTestTerminal', cols, rows, (width, height) =>
    emulator.resize(width, height),
  )
  const emulator = new Emulator(cols, rows, { convertEol: true, scrollback: 1000, theme: colorsOf(theme ?? {}) })
  const chunks: string[] = []
  const sink = {
    ...size,
    [XTERM]: emulator.xterm,
    isTTY: true,
    clock,
    write(data: string): void {
      chunks.push(data)
      emulator.write(data)
    },
  }
  const keyboard = new BufferedKeyboard(true)
  // As from a real terminal, an answer comes after the write that asked for it.
  emulator.onAnswer((answer) => Promise.resolve().then(() => keyboard.push(answer)))
  const withKeyboard = Object.assign(new Sink(sink), { keyboard })
  return {
    term: naming('createTestTerminal', () => createTerminal(withKeyboard, { ...options, plain, colorLevel })),
    chunks,
    clock,
    resize,
    press: (...keys) => keyboard.push(keys.map(sentFor).join('')),
    async screen() {
      catchUp()
      return snapshot(emulator)
    },
  }
}
