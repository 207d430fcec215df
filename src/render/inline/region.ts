/**
 * The live rows at the end of one screen's output. Between frames the cursor rests where the program's own output left
 * off, which is on the first live row or just above it, and nothing is ever drawn above that place. So whatever writes
 * past us can spoil a live row, but we can never erase a line of theirs. Nor does it matter how a resize rewraps them.
 */

import { column, INDEX, restoreCursor, saveCursor, up } from '../../core/ansi/cursor.ts'
import { moveOf } from '../../core/ansi/moves.ts'
import { clearLine, clearScreen } from '../../core/ansi/screen.ts'
import { isCsi, type Token } from '../../core/ansi/token.ts'
import { isHighSurrogate } from '../../core/ansi/tokenizer.ts'
import { type Printer, resetPen } from '../diff/printer.ts'
import { arrange } from './arrange.ts'
import type { Block } from './block.ts'
import { BlockList } from './block-list.ts'
import { OutputPosition } from './output-position.ts'
import { PaintedRows } from './painted-rows.ts'
import type { View } from './view.ts'

const FULL_RESET = '\x1bc'

/** Whether output first moves, erases or ends its row, rather than adding to it. */
function staysInRow(tokens: readonly Token[]): boolean {
  const movesOrErases = (token: Token): boolean =>
    (token.text !== '\t' && moveOf(token) !== undefined) || isCsi(token, 'J') || isCsi(token, 'K')
  const first = tokens.find((token) => token.kind === 'text' || token.kind === 'control' || movesOrErases(token))
  return first !== undefined && movesOrErases(first)
}

/**
 * What is known of the line that the program's output ends in. It is `known` if we have followed all of it. It is
 * `unknown` if someone may have printed an unfinished line unseen, so the next frame makes sure of a fresh row. It is
 * `unfinished` if the program is part of the way through it and we could not find its end again, so the rows stay away.
 */
type LineState = 'known' | 'unknown' | 'unfinished'

export class Region {
  /** The row that the cursor is in. */
  cursorRow = 0
  readonly blocks = new BlockList()
  readonly #rows = new PaintedRows()
  #position: OutputPosition
  /** The program's row, when a picture was started in it. */
  #pictureRow = -1
  /** Where we last put the cursor, unless it is still where the program left it. */
  #rest: { readonly row: number; readonly col: number; readonly isProgramCursor: boolean } | undefined
  #line: LineState
  /** The screen may have been cleared since the last frame, and its pictures with it. */
  #mayBeCleared = false

  constructor(column: number, isShared: boolean) {
    this.#line = isShared && column === 1 ? 'unknown' : 'known'
    this.#position = new OutputPosition(column)
  }

  /** Something has been drawn since the program last printed. */
  get isShowing(): boolean {
    return this.#rest !== undefined
  }

  get isAtLineStart(): boolean {
    return this.#position.cells === 0 && this.#line !== 'unfinished'
  }

  /** The rows are away, none that has ended is waiting, and the cursor is on an empty line at the end of the output. */
  get isClear(): boolean {
    const { isAway, line } = this.#position
    return !this.#rest && !this.blocks.hasEnded && !isAway && !line.begun && this.isAtLineStart
  }

  add(block: Block): void {
    if (block.span && !this.blocks.hasPicture) this.#pictureRow = this.#position.line.count
    this.blocks.add(block)
  }

  /**
   * The screen has been resized, even if it is now the size that it was. It has been no narrower than `narrowest`, and
   * the cursor has moved down by `rowsDown`.
   */
  resized({ width, rewraps }: View, narrowest: number, rowsDown: number): void {
    this.#rows.resized(narrowest)
    if (this.#rest) this.cursorRow += rowsDown
    if (!this.#rest || this.#rest.isProgramCursor) this.#position.resized(width, rewraps)
  }

  /**
   * xterm.js joins the parts of an emoji only if nothing comes between them. If the rows have, and `text` adds to the last
   * grapheme, this gives what prints that again.
   */
  graphemeToRepeat(text: string): string {
    // The first half of a surrogate pair may turn out to add to it, so it is treated as a zero-width joiner.
    const next = text.length === 1 && isHighSurrogate(text.charCodeAt(0)) ? '\u200d' : text
    const last = this.#rest && this.#position.graphemeContinuedBy(next)
    return last ? column(last.x + 1) + last.text : ''
  }

  /**
   * The rows are gone or out of reach, and something else may have printed anything since. If that is known to have left
   * its line `unfinished`, the rows stay away until the line has ended.
   */
  forget(unfinished = false): void {
    this.#mayBeCleared = true
    if (unfinished) this.#line = 'unfinished'
    else if (this.#line === 'known') this.#line = 'unknown'
    this.#restart()
    this.#forgetRows()
  }

  #forgetRows(): void {
    this.#rows.forget()
    this.#rest = undefined
    this.cursorRow = 0
  }

  #restart(): void {
    this.#position = new OutputPosition()
    this.#pictureRow = -1
  }

  /** The first live row. It is the program's own if that is empty, or if a picture still starts where its text ends. */
  get #top(): number {
    const { cells, line } = this.#position
    return !line.begun || (line.count === this.#pictureRow && this.blocks.entries[0]?.block.span?.col === cells + 1)
      ? 0
      : 1
  }

  /** Takes the rows away and goes back to where the program left off, so that `tokens` can follow. */
  lift(printer: Printer, view: View, tokens: readonly Token[]): void {
    this.#rows.erasePictures(printer, view)
    this.#takeAway(printer, view, tokens)
    this.#forgetRows()
  }

  /** Takes note of output, which the rows have made way for. */
  follow(tokens: readonly Token[], width: number): void {
    for (const token of tokens) this.#position.follow(token, width)
    if (tokens.some(({ text }) => text === '\n')) this.#line = 'known'
    this.#mayBeCleared ||= tokens.some((token) => isCsi(token, 'J') || token.text === FULL_RESET)
  }

  #takeAway(printer: Printer, view: View, tokens: readonly Token[]): void {
    const { cells, line, isAtEnd } = this.#position
    const mayBeFull = line.begun && isAtEnd && view.rewraps && (cells >= view.width || !view.keepsWraps)
    if (mayBeFull && this.#rest?.isProgramCursor && this.#rows.wasResized(view)) {
      // The line may now fill its last row. A cursor move clears the terminal's pending-wrap state, and nothing can set it
      // again, so the rows are erased from where the cursor is.
      printer.out.append(clearScreen('down'))
      return
    }
    const erase = (): void => {
      this.#rows.clearIfResized(printer, view)
      this.#rows.erase(printer, 0)
      // There may have been a resize that we have yet to hear of.
      if (view.keepsWraps) this.#rows.replace(printer, view)
    }
    if (this.#savesCursor(view)) this.#withCursorSaved(printer, view, 0, erase)
    else {
      erase()
      // More text after a full row belongs on the next one.
      const wraps = cells >= view.width && !staysInRow(tokens)
      printer.moveTo(wraps ? 1 : 0, wraps ? 1 : Math.min(cells + 1, view.width))
      if (wraps) this.#restart()
    }
  }

  /**
   * A resize moves the end of an unfinished line, and we may hear of it late. So the way back there is to have the terminal
   * save the cursor, wherever that is possible. Otherwise it is by the column that we have counted.
   */
  #savesCursor({ width, holdsSavedCursor, releases }: View): boolean {
    const position = this.#position
    if (this.#top === 0 || position.cells >= width || position.holdsSavedCursor || holdsSavedCursor) return false
    // Some pixel protocols save the cursor themselves.
    if (this.blocks.entries.some(({ block }) => block.savesCursor)) return false
    return !releases && !this.blocks.hasPicture && this.#rest?.isProgramCursor !== false
  }

  /** A saved cursor does not move when the screen scrolls, so the rows up to `end` are made first. */
  #withCursorSaved<T>(printer: Printer, { height }: View, end: number, paint: () => T): T {
    const { out } = printer
    const before = out.length
    const rows = Math.max(1, Math.min(height, Math.max(end, this.#rows.end)) - 1)
    out.append(up(this.cursorRow) + INDEX.repeat(rows) + up(rows) + saveCursor)
    const start = out.length
    printer.row = 0
    const result = paint()
    if (out.length === start) out.length = before
    else {
      resetPen(printer)
      out.append(restoreCursor)
      this.cursorRow = 0
      this.#rest = { row: 0, col: this.#position.cells + 1, isProgramCursor: true }
    }
    return result
  }

  /** Brings the screen up to date, and returns the cells sent for each block. Finished blocks leave the region. */
  draw(printer: Printer, view: View): Map<Block, number> {
    if (this.#mustWait(view) && this.blocks.hasRunning) {
      if (this.#rest) this.lift(printer, view, [])
      return new Map()
    }
    if (this.#mayBeCleared) for (const { block } of this.blocks.entries) block.invalidate?.()
    this.#mayBeCleared = false
    const frame = arrange(this.blocks.entries, {
      ...view,
      // Each step of a drag could push another copy of the rows into the scrollback.
      endedOnly: view.endedOnly || (view.isResizing && !view.releases),
      top: this.#top,
      shown: new Set(this.#rows.shown.map(({ block }) => block)),
    })
    const { leaving, staying, shift, end } = frame
    for (const slot of staying) slot.block.placed?.(slot.top - shift, view.releases)
    const paint = (): Map<Block, number> => this.#rows.paint(printer, view, frame, () => this.#startRow(printer, view))
    if (leaving.length === 0 && !staying.some(({ block }) => block.caret) && this.#savesCursor(view))
      return this.#withCursorSaved(printer, view, end, paint)

    const start = printer.out.length
    const sent = paint()
    if (leaving.length > 0) this.#restart()
    for (const { block } of leaving) this.blocks.remove(block)
    this.#placeCursor(printer, view, shift, printer.out.length > start || shift > 0)
    return sent
  }

  /** Whether the rows have to stay away, since the cursor could not be put back where the program left it. */
  #mustWait({ width, shared, releases, isResizing, cursorSlips }: View): boolean {
    const { cells, line, isAway } = this.#position
    if (isAway || this.#line === 'unfinished') return true
    if (releases) return false
    // After a full row the cursor would rest on the next. Going back up from there could land on someone else's line.
    // While the window is being resized, any unfinished line may be such a row. And a cursor that slips would lose the line.
    const isFull = cells >= width && (shared || this.#rest?.isProgramCursor === true)
    return isFull || (line.begun && (isResizing || !!cursorSlips) && !this.blocks.hasPicture)
  }

  /** Makes sure of a fresh row, if need be. A row's worth of spaces stays in a row that is empty, and wraps out of one that is not. */
  #startRow(printer: Printer, { width, isResizing }: View): void {
    if (this.#line === 'known') return
    this.#line = 'known'
    if (this.#position.line.begun || isResizing || !printer.wraps || printer.conditions.width < 0) return
    printer.out.append(`${' '.repeat(width)}\r`)
    // A picture would leave the spaces beside it, and kitty rewraps them as it does any text.
    if (this.blocks.entries[0]?.block.span) printer.out.append(clearLine())
    printer.col = 1
  }

  /** Row 0 has become the one that was `shift` rows down. */
  #placeCursor(printer: Printer, view: View, shift: number, moved: boolean): void {
    const { cells } = this.#position
    const last = this.#rows.shown.at(-1)
    const typing = this.#rows.shown.findLast(({ block }) => block.caret)
    let [row, col] = cells < view.width ? [0, cells + 1] : [1, 1]
    if (view.releases && last) [row, col] = [last.end, 1]
    else if (typing?.block.caret) {
      const { x, y } = typing.block.caret
      row = Math.max(typing.top, typing.end - typing.layer.rows + y)
      col = Math.min(x + 1, view.width)
    }
    if (!moved && (!this.#rest || (row === this.#rest.row && col === this.#rest.col))) return
    printer.moveTo(row + shift, col)
    this.cursorRow = row
    this.#rest = { row, col, isProgramCursor: row === 0 && col === cells + 1 }
  }
}
