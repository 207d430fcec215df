/** Where a program's own output has left its cursor, relative to the end of what it has printed. */
import { moveOf, restoresCursor, savesCursor } from '../../core/ansi/moves.ts'
import { isCsi, type Token } from '../../core/ansi/token.ts'
import { CursorTracker, type Run } from '../../core/unicode/cursor-tracker.ts'

interface Line {
  /** The cursor's row has something in it. */
  readonly begun: boolean
  /** Goes up whenever the cursor moves down to another row. */
  readonly count: number
  /** The lowest row of the output. */
  readonly end: number
}

export class OutputPosition {
  /** Nobody knows which row of the screen this starts in, so it may go up any distance. */
  readonly #cursor: CursorTracker
  #line: Line
  #saved: Line | undefined
  /** The program has saved the cursor and moved to a numbered row. */
  #jumped = false
  /** The cells of this line that are in the rows above, since it has wrapped. */
  #wrapped = 0
  #isAtEnd = true

  constructor(column = 1) {
    this.#cursor = new CursorTracker(Infinity, column - 1, -Infinity)
    this.#line = { begun: column > 1, count: 0, end: 0 }
  }

  /** The cells to the cursor's left. */
  get cells(): number {
    return this.#cursor.x
  }

  get line(): Line {
    return this.#line
  }

  /** The program is writing somewhere else, and is expected back. */
  get isAway(): boolean {
    return this.#cursor.y < this.#line.end || this.#jumped
  }

  /** The program has saved the cursor, so the terminal's one slot for that is taken. */
  get holdsSavedCursor(): boolean {
    return this.#saved !== undefined
  }

  /** The cursor has not been moved within its line, so nothing stands to its right. */
  get isAtEnd(): boolean {
    return this.#isAtEnd
  }

  graphemeContinuedBy(text: string): Run | undefined {
    return this.#cursor.graphemeContinuedBy(text)
  }

  /** Most terminals wrap the cursor's line anew. xterm.js cuts it off instead. */
  resized(width: number, rewraps: boolean): void {
    const cursor = this.#cursor
    const length = this.#wrapped + cursor.x
    cursor.cols = width
    cursor.move({})
    if (!rewraps || length === 0) return
    cursor.x = ((length - 1) % width) + 1
    this.#wrapped = length - cursor.x
  }

  follow(token: Token, width: number): void {
    // What was saved before we started to follow is unknown.
    if (restoresCursor(token) && !this.#saved) return
    const cursor = this.#cursor
    const { x, y } = cursor
    cursor.cols = width
    cursor.follow(token)
    const { count, end } = this.#line
    if (savesCursor(token)) this.#saved = this.#line
    else if (restoresCursor(token)) {
      this.#line = this.#saved as Line
      this.#saved = undefined
      this.#jumped = false
    } else if (moveOf(token)?.y !== undefined) {
      // After a jump, or once all below has been erased, this is the end of the output.
      this.#line = { begun: false, count: count + 1, end: cursor.y }
      this.#jumped = this.#saved !== undefined
    } else if (isCsi(token, 'J')) this.#line = { ...this.#line, end: cursor.y }
    else if (cursor.y > y) this.#line = { begun: false, count: count + 1, end: Math.max(end, cursor.y) }
    if (token.kind === 'text') this.#wrapped += cursor.y > y ? (cursor.y - y) * width : 0
    else if (cursor.y !== y) this.#wrapped = 0
    if (token.kind !== 'text' && (cursor.x !== x || cursor.y !== y)) this.#isAtEnd = cursor.y > y || token.text === '\t'
    if (cursor.x > 0 && !this.#line.begun) this.#line = { ...this.#line, begun: true }
  }
}
