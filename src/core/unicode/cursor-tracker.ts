/** Follows the cursor through output, on a screen of a given width that has no bottom. */
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { destination, type Move, moveOf, type Point, restoresCursor, savesCursor } from '../ansi/moves.ts'
import { AUTO_WRAP, isCsi, modeSetBy, numbersOf, type Token } from '../ansi/token.ts'
import { lineWidth, scan } from './width.ts'

/** In code units. Terminals also stop piling marks on a cell. */
export const LONGEST_GRAPHEME = 64
/** No real output repeats a character more often than this, and following it would take as long as printing it. */
const MOST_REPEATS = 9999

/** Text, and where the cursor was before it. */
export interface Run extends Point {
  readonly text: string
}

export class CursorTracker implements Point {
  /** It equals `cols` after text that has just filled its row: the terminal wraps only when more text comes. */
  x: number
  y = 0
  #wraps = true
  #saved: Point = { x: 0, y: 0 }
  /** The text that came last, if nothing has followed it. */
  #run: Run | undefined

  /** `top` is the row that the cursor cannot go above. */
  constructor(
    public cols: number,
    x = 0,
    private readonly top = 0,
  ) {
    this.x = x
  }

  follow(token: Token): void {
    if (token.kind === 'text') this.#continue(token.text)
    else {
      if (isCsi(token, 'b')) this.#repeat(numbersOf(token)[0] || 1)
      else this.#obey(token)
      this.#run = undefined
    }
  }

  /** A tab leaves a pending wrap as it is. Any other move starts from the last column. */
  move(move: Move): void {
    this.#run = undefined
    if (move.tabs && this.x >= this.cols) return
    const { x, y } = destination({ x: Math.min(this.x, this.cols - 1), y: this.y }, move)
    this.x = Math.max(0, Math.min(x, this.cols - 1))
    this.y = Math.max(this.top, y)
  }

  /** The grapheme before the cursor, if `text` adds to it. */
  graphemeContinuedBy(text: string): Run | undefined {
    const [first = ''] = text
    const last = first > '\x7f' ? this.#lastGrapheme() : undefined
    return last && countGraphemes(last.text + first) === 1 ? last : undefined
  }

  #obey(token: Token): void {
    const move = moveOf(token)
    if (move) this.move(move)
    else if (savesCursor(token)) this.#saved = { x: this.x, y: this.y }
    else if (restoresCursor(token)) this.move(this.#saved)
    // Inserting, deleting and erasing characters end a pending wrap.
    else if (token.kind === 'csi' && /^[@PX]$/.test(token.name)) this.move({})
    this.#wraps = modeSetBy(token, AUTO_WRAP) ?? this.#wraps
  }

  /** Text that is not ASCII may add to the grapheme before it, which is then placed again. */
  #continue(text: string): void {
    const last = text.charCodeAt(0) > 0x7f ? this.#lastGrapheme() : undefined
    if (last) [this.x, this.y] = [last.x, last.y]
    this.#print((last?.text ?? '') + text)
  }

  #print(text: string): void {
    this.#run = { text, x: this.x, y: this.y }
    const cells = lineWidth(text)
    if (this.x + cells <= this.cols) this.x += cells
    else scan(text, (_start, _end, width) => this.#advance(width))
  }

  #advance(cells: number): void {
    if (this.x + cells <= this.cols) this.x += cells
    else if (this.#wraps) [this.x, this.y] = [cells, this.y + 1]
    // A narrow character goes over the last cell, and a wide one is dropped.
    else this.x = cells > 1 ? this.cols - 1 : this.cols
  }

  /** It is seldom needed, so it is found by going through the run again. */
  #lastGrapheme(): Run | undefined {
    const run = this.#run
    if (!run) return undefined
    let last = run
    this.x = run.x
    this.y = run.y
    scan(run.text, (start, end, cells) => {
      if (end === run.text.length)
        last = { text: run.text.slice(start, start + LONGEST_GRAPHEME), x: this.x, y: this.y }
      this.#advance(cells)
    })
    return last
  }

  /** REP prints the last character again. */
  #repeat(count: number): void {
    const last = this.#lastGrapheme()
    if (last && count <= MOST_REPEATS) this.#print(last.text.repeat(count))
  }
}
