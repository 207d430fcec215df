/** Where a program's own output has left its cursor, relative to the end of what it has printed. */
import { scan, TAB_STOP } from '../../core/unicode/width.ts'

/** A control or a short escape that moves the cursor, or a sequence with its first two numbers and its letter. */
const MOVE = /([\r\n\x08]|\x1b[DEM78c])|\x1b\[(\d*);?(\d*)[\d;]*([A-HJdfsu])/g

/** Each of those, as the letter of the sequence that does the same. */
const AS_LETTER: Record<string, string> = {
  '\r': 'G',
  '\n': 'E',
  '\b': 'D',
  '\x1bD': 'B',
  '\x1bE': 'E',
  '\x1bM': 'A',
  '\x1b7': 's',
  '\x1b8': 'u',
  '\x1bc': 'H',
}

interface Spot {
  cells: number
  begun: boolean
  row: number
  above: number
}

export class Trail {
  /** The cells to the cursor's left. */
  cells: number
  /** The cursor's row has something in it. */
  begun: boolean
  /** Goes up whenever the cursor leaves its row. */
  row = 0
  /** How many rows the cursor has gone back up. */
  private above = 0
  #saved: Spot | undefined
  #jumped = false

  constructor(column = 1) {
    this.cells = column - 1
    this.begun = column > 1
  }

  /** The program is writing somewhere else, and is expected back. */
  get away(): boolean {
    return this.above > 0 || this.#jumped
  }

  follow(text: string, width: number): void {
    let from = 0
    for (const { 0: match, 1: control, 2: first, 3: second, 4: letter, index } of text.matchAll(MOVE)) {
      this.#print(text.slice(from, index), width)
      this.#move(letter ?? AS_LETTER[control], Number(first || 1), Number(second || 1))
      if (control !== '\x1b7' && letter !== 's') this.cells = Math.max(0, Math.min(width - 1, this.cells))
      this.begun ||= this.cells > 0
      from = index + match.length
    }
    this.#print(text.slice(from), width)
  }

  #print(text: string, width: number): void {
    scan(text, (start, _end, measured) => {
      const cells =
        text[start] === '\t'
          ? Math.min(TAB_STOP - (this.cells % TAB_STOP), Math.max(0, width - 1 - this.cells))
          : measured
      if (this.cells + cells > width) this.#move('E', 1, 1)
      this.cells += cells
      this.begun ||= cells > 0
    })
  }

  #down(rows: number): void {
    this.above = Math.max(0, this.above - rows)
    this.begun = false
    this.row++
  }

  #move(letter: string, n: number, column: number): void {
    if (letter === 'A' || letter === 'F') this.above += n
    if (letter === 'B' || letter === 'E') this.#down(n)
    if (letter === 'E' || letter === 'F') this.cells = 0
    if (letter === 'G') this.cells = n - 1
    if (letter === 'C') this.cells += n
    if (letter === 'D') this.cells -= n
    if (letter === 'H' || letter === 'f') this.cells = column - 1
    // After a jump, or once all below has been erased, this is the end of the output.
    if (letter === 'H' || letter === 'f' || letter === 'd') {
      this.#down(Infinity)
      this.#jumped = this.#saved !== undefined
    }
    if (letter === 'J') this.above = 0
    if (letter === 's') this.#saved = { cells: this.cells, begun: this.begun, row: this.row, above: this.above }
    if (letter === 'u') {
      Object.assign(this, this.#saved)
      this.#saved = undefined
      this.#jumped = false
    }
  }
}
