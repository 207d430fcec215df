/** Where a program's own output has left its cursor, relative to the end of what it has printed. */
import { scan } from '../layout/width.ts'

/** The rows that a terminal spreads a line over, and the cells in the last of them. */
export function spread(line: string, width: number, cells = 0): { rows: number; cells: number } {
  const place = { rows: 1, cells }
  scan(line, (_start, _end, more) => {
    if (place.cells + more > width) Object.assign(place, { rows: place.rows + 1, cells: 0 })
    place.cells += more
  })
  return place
}

/** A control that moves the cursor, or a sequence with its first number and its letter. */
const MOVE = /([\r\n\x08]|\x1bD)|\x1b\[(\d*)[\d;]*([A-HJsu])/g

export class Place {
  /** The cells to the cursor's left. */
  cells: number
  /** The cursor's row has something in it. */
  begun: boolean
  /** How many rows the cursor has gone back up. */
  #above = 0
  #saved: { cells: number; begun: boolean; above: number } | undefined

  constructor(column = 1) {
    this.cells = column - 1
    this.begun = column > 1
  }

  /** The program is writing somewhere else, and is expected back. */
  get away(): boolean {
    return this.#above > 0 || this.#saved !== undefined
  }

  follow(text: string, width: number): void {
    let from = 0
    for (const { 0: match, 1: control, 2: number, 3: letter, index } of text.matchAll(MOVE)) {
      this.#print(text.slice(from, index), width)
      this.#move(control ?? letter, Number(number || 1), width)
      from = index + match.length
    }
    this.#print(text.slice(from), width)
  }

  #print(text: string, width: number): void {
    const { rows, cells } = spread(text, width, this.cells)
    if (rows > 1) this.#down(rows - 1)
    this.begun ||= rows > 1 || cells !== this.cells
    this.cells = cells
  }

  #down(rows: number): void {
    this.#above = Math.max(0, this.#above - rows)
    this.begun = false
  }

  #move(kind: string, n: number, width: number): void {
    const toCell = (cell: number): void => {
      this.cells = Math.max(0, Math.min(width - 1, cell))
    }
    if (kind === 'A' || kind === 'F') this.#above += n
    if (kind === 'B' || kind === 'E' || kind === '\n' || kind === '\x1bD') this.#down(n)
    if ('\r\nEFH'.includes(kind)) toCell(0)
    if (kind === 'G') toCell(n - 1)
    if (kind === 'C') toCell(this.cells + n)
    if (kind === 'D' || kind === '\b') toCell(this.cells - n)
    // After a jump, or once all below has been erased, this is the end of the output.
    if (kind === 'H') this.#down(Infinity)
    if (kind === 'J') this.#above = 0
    if (kind === 's') this.#saved = { cells: this.cells, begun: this.begun, above: this.#above }
    if (kind === 'u' && this.#saved) {
      ;({ cells: this.cells, begun: this.begun, above: this.#above } = this.#saved)
      this.#saved = undefined
    }
    this.begun ||= this.cells > 0
  }
}
