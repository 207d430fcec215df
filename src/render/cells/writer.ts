/** Text into cells, as a terminal would put it there, except that nothing wraps or scrolls. */

import { splitGraphemes } from 'unicode-segmenter/grapheme'
import { destination, type Move, moveOf, type Point } from '../../core/ansi/moves.ts'
import { inert } from '../../core/ansi/neutralize.ts'
import { sequenceAt, startsSequence } from '../../core/ansi/sequences.ts'
import { controlToken, isSgr, type Token, urlOf } from '../../core/ansi/token.ts'
import { type ColorLevel, DEFAULT } from '../../core/color/code.ts'
import { LONGEST_GRAPHEME } from '../../core/unicode/cursor-tracker.ts'
import { BACK, BLANK, CELL_SIZE, FORE, GLYPH, SHOWS_ON_SPACE, SPACE, STYLE, TAIL } from './cell.ts'
import { CellStyle } from './cell-style.ts'
import type { Grid } from './grid.ts'
import { COMPLEX, DISPUTED, describe, KINDS, kindOf, NARROW, WIDE } from './kinds.ts'

/** Columns `left` up to `right`, of rows `top` up to `bottom`, from 0. */
export interface Bounds {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

const CONTROL = /[\x00-\x1f\x7f-\x9f]/
const SURROGATE = /\p{Surrogate}/u

/** A half-width kana's voicing mark belongs to its grapheme, but every terminal gives it a cell of its own. */
const BEFORE_VOICING_MARK = /(?=[\uff9e\uff9f])/

function firstGrapheme(text: string): string {
  return (splitGraphemes(text).next().value as string).split(BEFORE_VOICING_MARK, 1)[0]
}

export class Writer {
  /** The cursor, in the grid. It may lie outside. */
  x = 0
  y = 0
  pen: CellStyle
  /** The cell that moves are counted from, and that the cursor cannot go above or to the left of. */
  origin: Point = { x: 0, y: 0 }
  /** What may be written to. */
  clip: Bounds
  /** For each cell that shows pixels, their mean colour. */
  backdrop: Int32Array | undefined

  /** `onSequence` gets those that are no style, link or move. */
  constructor(
    readonly grid: Grid,
    level: ColorLevel,
    private readonly onSequence?: (token: Token) => void,
  ) {
    this.pen = new CellStyle(grid.tables, level)
    this.clip = { left: 0, top: 0, right: grid.columns, bottom: grid.rows }
  }

  write(text: string): void {
    for (let at = this.#run(text, 0); at < text.length; at = this.#run(text, at)) at = this.#one(text, at)
  }

  /** With every control made visible. They are looked for only among the characters that need the most care. */
  writeInert(text: string): void {
    for (let at = this.#run(text, 0); at < text.length; at = this.#run(text, at)) {
      if (kindOf(text.codePointAt(at) as number) === COMPLEX) {
        this.write(inert(text.slice(at)))
        return
      }
      at = this.#one(text, at)
    }
  }

  /** The cursor stops at the origin's row and column. It may pass the other edges, where nothing shows. */
  move(move: Move): void {
    const { origin } = this
    const { x, y } = destination({ x: this.x - origin.x, y: this.y - origin.y }, move)
    this.x = origin.x + Math.max(0, x)
    this.y = origin.y + Math.max(0, y)
  }

  /** Fills cells of row `y` with the paper in force, as erasing does. */
  erase(y: number, left: number, right: number): void {
    const { grid, clip } = this
    const from = Math.max(left, clip.left)
    const to = Math.min(right, clip.right)
    if (y < clip.top || y >= clip.bottom || from >= to) return
    grid.cut(from, y)
    grid.cut(to, y)
    for (let x = from; x < to; x++) grid.set(x, y, SPACE, DEFAULT, this.pen.paper)
    this.backdrop?.fill(DEFAULT, y * grid.columns + from, y * grid.columns + to)
  }

  #inside(x: number): boolean {
    const { clip, y } = this
    return x >= clip.left && x < clip.right && y >= clip.top && y < clip.bottom
  }

  /** Stores narrow characters for as long as they need no care, and returns where it stopped. Most text sees only this. */
  #run(text: string, start: number): number {
    const { grid, x, y, clip } = this
    if (x < clip.left || y < clip.top || y >= clip.bottom) return start
    const { cells } = grid
    const first = grid.indexOf(x, y)
    // Most text lands past all that its row has so far, and then has nothing to overwrite.
    const isFresh = x >= grid.ends[y]
    // Cutting a wide glyph is left to the careful path.
    if (!isFresh && cells[first] === TAIL) return start
    const { ink, paper, style } = this.pen
    const end = Math.min(text.length, (start + clip.right - x) | 0)
    const blankSpace = style & SHOWS_ON_SPACE ? -1 : SPACE
    let at = start
    for (let i = first; at < end; at++, i = (i + CELL_SIZE) | 0) {
      const code = text.charCodeAt(at)
      if (KINDS[code] !== NARROW) break
      cells[i + BACK] = paper
      if (code === blankSpace) {
        cells[i + GLYPH] = BLANK
        cells[i + FORE] = DEFAULT
        cells[i + STYLE] = 0
      } else {
        cells[i + GLYPH] = code
        cells[i + FORE] = ink
        cells[i + STYLE] = style
      }
    }
    if (at === start) return at
    const next = (x + at - start) | 0
    if (isFresh && this.backdrop === undefined) {
      grid.ends[y] = next
      this.x = next
    } else this.#finish(next)
    return at
  }

  /** The same for wide characters. One loop for both kinds is slower. */
  #wideRun(text: string, start: number): number {
    const { grid, x, y } = this
    const { cells } = grid
    const first = grid.indexOf(x, y)
    if (!this.#inside(x) || cells[first] === TAIL) return start
    const { ink, paper, style } = this.pen
    const end = Math.min(text.length, start + ((this.clip.right - x) >> 1))
    let at = start
    for (let i = first; at < end && KINDS[text.charCodeAt(at)] === WIDE; at++, i += 2 * CELL_SIZE) {
      cells[i + GLYPH] = text.charCodeAt(at)
      cells[i + CELL_SIZE + GLYPH] = TAIL
      cells[i + FORE] = cells[i + CELL_SIZE + FORE] = ink
      cells[i + STYLE] = cells[i + CELL_SIZE + STYLE] = style
      cells[i + BACK] = cells[i + CELL_SIZE + BACK] = paper
    }
    if (at > start) this.#finish(x + 2 * (at - start))
    return at
  }

  /** The cells from the cursor up to `end` have been stored. */
  #finish(end: number): void {
    const { grid, y, backdrop } = this
    const { cells, ends } = grid
    if (end > ends[y]) ends[y] = end
    else grid.dropTails(end, y)
    if (this.pen.paper !== DEFAULT) backdrop?.fill(DEFAULT, y * grid.columns + this.x, y * grid.columns + end)
    else if (backdrop) {
      for (let x = this.x; x < end; x++)
        cells[grid.indexOf(x, y) + BACK] = backdrop[y * grid.columns + grid.headOf(x, y)]
    }
    this.x = end
  }

  /** Handles one control, sequence, grapheme or run of wide characters, and returns where it ends. */
  #one(text: string, at: number): number {
    const code = text.codePointAt(at) as number
    const kind = kindOf(code)
    if (kind === COMPLEX) return CONTROL.test(text[at]) ? this.#control(text, at) : this.#grapheme(text, at)
    const endOfRun = kind === WIDE ? this.#wideRun(text, at) : at
    if (endOfRun > at) return endOfRun
    const end = at + (code > 0xffff ? 2 : 1)
    // What follows may join it. A control cannot, and is by far the commonest.
    const next = end < text.length ? (text.codePointAt(end) as number) : 0
    if (next > SPACE && kindOf(next) === COMPLEX) return this.#grapheme(text, at)
    this.#putCodePoint(code)
    return end
  }

  #control(text: string, at: number): number {
    const token = startsSequence(text.charCodeAt(at)) ? sequenceAt(text, at) : controlToken(text[at])
    const move = moveOf(token)
    const url = urlOf(token)
    if (move) this.move(move)
    else if (isSgr(token)) this.pen.apply(token.params)
    else if (url !== undefined) this.pen.setLink(url && `\x1b]8;${token.params}\x1b\\`)
    else this.onSequence?.(token)
    return at + token.text.length
  }

  /** The character may belong to the glyph before the cursor, which is then put again with it. */
  #grapheme(text: string, at: number): number {
    const { grid, x, y } = this
    const rest = text.slice(at, at + LONGEST_GRAPHEME)
    const head = this.#inside(x - 1) ? grid.headOf(x - 1, y) : x
    const before = head < x && this.#inside(head) ? grid.textAt(head, y) : ''
    const mayJoin = before && before.length < LONGEST_GRAPHEME && kindOf(rest.codePointAt(0) as number) === COMPLEX
    const joined = mayJoin ? firstGrapheme(before + rest) : ''
    if (joined.length > before.length) {
      this.x = head
      this.#putGrapheme(joined)
      return at + joined.length - before.length
    }
    const grapheme = firstGrapheme(rest)
    const code = grapheme.codePointAt(0) as number
    if (kindOf(code) !== COMPLEX && grapheme === String.fromCodePoint(code)) this.#putCodePoint(code)
    // Half of a pair cannot be sent, and a terminal would get this in its place.
    else this.#putGrapheme(grapheme.replace(SURROGATE, '\ufffd'))
    return at + grapheme.length
  }

  /** A character that is not `COMPLEX`, and that nothing has joined. */
  #putCodePoint(code: number): void {
    const kind = kindOf(code)
    if (kind === DISPUTED) this.#putGrapheme(code)
    else this.#put(code, kind)
  }

  #putGrapheme(key: string | number): void {
    const { graphemes } = this.grid.tables
    let number = graphemes.find(key)
    if (number === undefined) {
      const grapheme = describe(typeof key === 'string' ? key : String.fromCodePoint(key))
      number = graphemes.add(typeof key === 'string' ? grapheme.text : key, grapheme)
    }
    this.#put(number, graphemes.at(number).width)
  }

  /** A glyph that is not all inside becomes spaces. */
  #put(glyph: number, width: number): void {
    const { grid, x, y } = this
    const { ink, paper, style } = this.pen
    const from = Math.max(x, this.clip.left)
    const to = Math.min(x + width, this.clip.right)
    if (from < to && this.#inside(from)) {
      grid.cut(from, y)
      grid.cut(to, y)
      const whole = to - from === width
      for (let i = from; i < to; i++) grid.set(i, y, !whole ? SPACE : i === x ? glyph : TAIL, ink, paper, style)
      this.x = from
      this.#finish(to)
    }
    this.x = x + width
  }
}
