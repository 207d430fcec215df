/** Where a program's own output has left its cursor, relative to the end of what it has printed. */
import { moveOf, restoresCursor, savesCursor } from '../../core/ansi/moves.ts'
import { isCsi, type Token } from '../../core/ansi/token.ts'
import { CursorTracker } from '../../core/unicode/cursor-tracker.ts'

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

  follow(token: Token, width: number): void {
    // What was saved before we started to follow is unknown.
    if (restoresCursor(token) && !this.#saved) return
    const cursor = this.#cursor
    const { y } = cursor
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
    if (cursor.x > 0 && !this.#line.begun) this.#line = { ...this.#line, begun: true }
  }
}
