/**
 * A surface at the cursor. The core's surface needs a row, which nobody knows without asking the terminal, so this one
 * moves relative to the row below the picture, where the cursor rests between frames.
 */
import { column, down, restoreCursor, saveCursor, up } from '../ansi/cursor.ts'
import { clearLine } from '../ansi/screen.ts'
import { changedRuns, type Grid, printCells } from '../grid/grid.ts'
import { eraseAbove } from '../live/region.ts'
import type { Driver } from '../output/driver.ts'
import { sendPicture } from './show.ts'
import type { Target } from './target.ts'

export class Stage {
  #shown: Grid | string | undefined
  /** The rows that have been made for the picture above the cursor. */
  #rows = 0
  /** The screen's width when they were drawn. */
  #width = Infinity
  #interruptions: number

  constructor(
    private readonly driver: Driver,
    private readonly target: Target,
    private readonly height: number,
  ) {
    this.#interruptions = driver.interruptions
  }

  /** Takes the picture away after a resize, so that the next frame repaints. Narrowing has rewrapped its rows. */
  resized(): void {
    const { sink, interruptions } = this.driver
    const reach =
      typeof this.#shown === 'object' ? Math.min(this.#width, this.target.left - 1 + this.#shown.columns) : 1
    const rows = this.#rows * Math.ceil(reach / sink.width(reach))
    // After Ctrl+Z the shell has printed below the picture, which is out of reach.
    if (interruptions === this.#interruptions) sendPicture(this.driver, eraseAbove(Math.min(rows, this.#capacity)))
    this.#interruptions = interruptions
    this.#shown = undefined
    this.#rows = 0
  }

  /** Rows that have scrolled off cannot be drawn again. */
  get #capacity(): number {
    return Math.max(1, this.driver.sink.height(Infinity) - 1)
  }

  /** Sends what differs from the last frame. */
  draw(frame: Grid | string): void {
    const rows = Math.min(this.height, this.#capacity)
    this.#width = this.driver.sink.width(Infinity)
    const makeRoom = rows > this.#rows ? '\r\n'.repeat(rows - this.#rows) : up(this.#rows - rows)
    const text = typeof frame === 'string' ? this.#pixels(frame, rows) : this.#cells(frame, rows)
    if (text) sendPicture(this.driver, `${makeRoom}${text}\r`)
    this.#rows = rows
    this.#shown = frame
  }

  #cells(grid: Grid, rows: number): string {
    const { left, level } = this.target
    const limit = Math.min(grid.columns, Math.max(0, this.#width - left + 1))
    let text = ''
    let cursor = rows
    for (let y = 0; y < rows; y++) {
      for (const [from, to] of this.#shown ? changedRuns(this.#shown as Grid, grid, y, limit) : [[0, limit]]) {
        text +=
          down(y - cursor) +
          column(left + from) +
          printCells(grid, y * grid.columns + from, y * grid.columns + to, level)
        cursor = y
      }
    }
    return text + down(rows - cursor)
  }

  #pixels(sequence: string, rows: number): string {
    if (sequence === this.#shown) return ''
    const { left, protocol } = this.target
    const start = up(rows) + column(left)
    // Kitty replaces a picture by its id. Under the others, the last frame would show through clear pixels.
    const erase = protocol === 'kitty' ? '' : start + (clearLine() + down()).repeat(rows)
    // Terminals differ in where a picture leaves the cursor.
    return erase + saveCursor + start + sequence + restoreCursor
  }
}
