/**
 * The live rows at the bottom of one screen's output. The cursor rests at the start of the row below them, so whatever
 * ends the program leaves it in the right place. Each method returns what to send.
 */
import { column, down, up } from '../ansi/cursor.ts'
import { Pen } from '../ansi/pen.ts'
import { clearLine } from '../ansi/screen.ts'
import { lineWidth, strip } from '../layout/width.ts'
import { wrapLines } from '../layout/wrap.ts'
import type { Driver } from '../output/driver.ts'
import { Place, spread } from './trail.ts'

/** One live or progress object. */
export interface Block {
  /** Its text for a screen of this width, or undefined while it has none. */
  render(width: number): string | undefined
  done: boolean
}

export class Region {
  blocks: Block[] = []
  /** The rows on screen, and the width that they were drawn for. */
  #drawn: string[] = []
  #drawnWidth = 0
  #place: Place
  /** The cursor is where the program left it, rather than at rest. */
  #lifted = true

  constructor(
    private readonly driver: Driver,
    startColumn: number,
  ) {
    this.#place = new Place(startColumn)
  }

  get #width(): number {
    return this.driver.sink.width(80)
  }

  /** Rows that have scrolled off cannot be rewritten, and the cursor needs one. */
  get #capacity(): number {
    return this.driver.sink.height(24) - 1
  }

  /** Brings the screen up to date with the blocks. Those that are finished leave the region. */
  draw(): string {
    if (this.#place.away && !this.blocks.every(({ done }) => done)) return ''
    const width = this.#width
    const stale = width !== this.#drawnWidth || this.#drawn.length > this.#capacity
    const start = (this.#lifted && this.#place.begun ? '\r\n' : '') + (stale ? this.#erase() : '')
    const all = this.blocks.map((block) => {
      const text = block.render(width)
      return { block, rows: text === undefined ? [] : wrapLines(new Pen().follow(text, this.driver.level), width) }
    })
    // A finished block keeps its place until those above it finish too, unless the room is needed.
    const crowded = all.reduce((sum, { rows }) => sum + rows.length, 0) > this.#capacity
    const firstActive = all.findIndex(({ block }) => !block.done)
    const leaves = all.map(({ block }, i) => block.done && (crowded || firstActive < 0 || i < firstActive))
    const final = all.filter((_, i) => leaves[i]).flatMap(({ rows }) => rows)
    const live = all.filter((_, i) => !leaves[i]).flatMap(({ rows }) => rows)
    const shown = live.slice(Math.max(0, live.length - this.#capacity))

    const changes = start + rewrite(this.#drawn, [...final, ...shown], width)
    if (final.length > 0) this.#place = new Place()
    this.blocks = this.blocks.filter((_, i) => !leaves[i])
    this.#drawn = shown
    this.#drawnWidth = width
    this.#lifted = false
    return changes
  }

  /** Takes the rows away and goes back to where the program left off, so that `text` can follow. */
  lift(text: string): string {
    let sequence = ''
    if (!this.#lifted) {
      const { begun, cells } = this.#place
      // More text after a full row belongs on the next one, where the cursor already is.
      const goesOn = begun && (cells < this.#width || !/^[^\r\n]/.test(strip(text)))
      sequence = this.#erase() + (goesOn ? up() + column(cells + 1) : '')
    }
    this.#lifted = true
    this.#place.follow(text, this.#width)
    return sequence
  }

  /** The rows are out of reach: something else has printed below them. */
  forget(): void {
    this.#drawn = []
    this.#place = new Place()
  }

  /** Most terminals rewrap what is on screen when they get narrower, so the old rows may have become more. */
  #erase(): string {
    const rows = this.#drawn.splice(0).reduce((sum, row) => sum + spread(row, this.#width).rows, 0)
    return eraseAbove(Math.min(rows, this.#capacity))
  }
}

/**
 * Erases rows above the cursor, and ends on the top one. tmux would copy a screen erased all at once to its scrollback.
 */
export const eraseAbove = (rows: number): string => (rows > 0 ? `\r${(up() + clearLine()).repeat(rows)}` : '')

/** What turns the rows `before` into `after`. The cursor starts and ends at the start of the row below them. */
function rewrite(before: readonly string[], after: readonly string[], width: number): string {
  let text = eraseAbove(before.length - after.length)
  let y = Math.min(before.length, after.length)
  after.forEach((row, i) => {
    if (row === before[i]) return
    // After a full row the cursor is still on its last cell, which an erase would take.
    text += `${down(i - y)}\r${row}${lineWidth(row) < width ? clearLine() : ''}\r\n`
    y = i + 1
  })
  return text + down(after.length - y)
}
