import type { Align } from '../../../core/unicode/fit.ts'
import { narrow, sum } from '../../../core/unicode/share.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { wrapLines } from '../../../core/unicode/wrap.ts'
import { table } from '../../text/table.ts'
import { withSpansClosed } from '../inline/open-spans.ts'
import { renderInline } from '../inline/render.ts'
import { MEASURED_CHARACTERS, MEASURED_ROWS } from '../limits.ts'
import type { Page } from '../page.ts'
import { mustStayWhole, revealed, wrapProse } from '../wrap.ts'
import type { Leaf } from './leaf.ts'
import { cellsOf } from './syntax.ts'

/** Styled cells, with the placeholders of `wrap.ts`. */
type Row = readonly string[]

interface Grid {
  readonly widths: readonly number[]
  /** Some cell takes several rows, so there are lines between the rows. */
  readonly wraps: boolean
}

/** A column is not made narrower than this to fit. */
const NARROWEST_COLUMN = 6
/** Only a word that is wider than this is broken to fit. */
const LONGEST_WORD = 20

const naturalWidth = (cell: string): number => lineWidth(revealed(cell))

/** The narrowest that a cell should be wrapped to. */
const leastWidth = (cell: string): number =>
  wrapLines(cell, NARROWEST_COLUMN, { hard: false }).reduce(
    (most, word) => Math.max(most, Math.min(lineWidth(word), mustStayWhole(word) ? Infinity : LONGEST_WORD)),
    Math.min(naturalWidth(cell), NARROWEST_COLUMN),
  )

/**
 * The first rows are held, since they decide the widths. Later ones are printed as they come, and one that does not fit those
 * widths starts a new grid. Where no grid fits the window, each row becomes a list of titles and values.
 */
export class Table implements Leaf {
  #titles: Row | undefined
  #held: Row[] = []
  #heldCharacters = 0
  /** How rows are being printed as they come. */
  #form: Grid | 'list' | undefined
  #hasPrinted = false
  /** The last line of the grid that is being printed. */
  #bottom: string | undefined

  constructor(
    private readonly page: Page,
    private readonly aligns: readonly Align[],
  ) {}

  addLine(text: string): void {
    const row = this.#rowOf(text)
    if (!this.#titles) {
      this.#titles = row
      return
    }
    if (this.#form && !this.#fits(row, this.#form)) this.close()
    this.#held.push(row)
    this.#heldCharacters += text.length
    if (this.#form || this.#held.length >= MEASURED_ROWS || this.#heldCharacters >= MEASURED_CHARACTERS)
      this.#printHeld()
  }

  close(): void {
    if (!this.#form) this.#printHeld()
    if (this.#bottom) this.page.print(this.#bottom)
    this.#bottom = undefined
    this.#form = undefined
  }

  copyTo(page: Page): Table {
    const copy = new Table(page, this.aligns)
    copy.#titles = this.#titles
    copy.#held = [...this.#held]
    copy.#form = this.#form
    copy.#hasPrinted = this.#hasPrinted
    copy.#bottom = this.#bottom
    return copy
  }

  /** GitHub drops the cells that have no column. Here they join the last one. */
  #rowOf(line: string): Row {
    const { definitions, isDraft, look } = this.page
    const sources = cellsOf(line)
    if (sources.length > this.aligns.length) sources.push(sources.splice(this.aligns.length - 1).join(' | '))
    return sources.map((source, x) => {
      const isCutShort = isDraft && x === sources.length - 1
      const text = renderInline(isCutShort ? withSpansClosed(source, definitions) : source, definitions, look.theme)
      return this.#titles ? text : look.theme.heading(text)
    })
  }

  /** The cells that are left beside the borders and their padding. */
  get #room(): number {
    return this.page.width - 3 * this.aligns.length - 1
  }

  #fits(row: Row, form: Grid | 'list'): boolean {
    if (form === 'list') return true
    const { widths, wraps } = form
    return sum(widths) <= this.#room && row.every((cell, x) => (wraps ? leastWidth : naturalWidth)(cell) <= widths[x])
  }

  #formFor(rows: readonly Row[]): Grid | 'list' {
    const most = (widthOf: (cell: string) => number): number[] =>
      this.aligns.map((_, x) => rows.reduce((cells, row) => Math.max(cells, row[x] ? widthOf(row[x]) : 0), 1))
    const natural = most(naturalWidth)
    if (sum(natural) <= this.#room) return { widths: natural, wraps: false }
    const least = most(leastWidth)
    return sum(least) <= this.#room ? { widths: narrow(natural, least, this.#room), wraps: true } : 'list'
  }

  #printHeld(): void {
    const held = this.#held.splice(0)
    this.#heldCharacters = 0
    const rows = this.#hasPrinted ? held : [this.#titles ?? [], ...held]
    const continues = this.#form !== undefined
    const form = this.#form ?? this.#formFor(rows)
    this.#form = form
    if (form === 'list') for (const row of held.length > 0 ? held : [[]]) this.#printList(row)
    else {
      // A grid that goes on is drawn below an empty row, which is cut off along with the top border.
      const lines = continues
        ? this.#draw([[], ...rows], form, false).slice(2)
        : this.#draw(rows, form, !this.#hasPrinted)
      this.#bottom = lines.pop()
      for (const line of lines) this.page.print(line)
    }
    this.#hasPrinted = true
  }

  /** The cells are wrapped here, since `table` would break code and URLs. */
  #draw(rows: readonly Row[], { widths, wraps }: Grid, header: boolean): string[] {
    const cells = rows.map((row) =>
      widths.map((width, x) => revealed(wraps ? wrapProse(row[x] ?? '', width).join('\n') : (row[x] ?? ''))),
    )
    const columns = widths.map((width, x) => ({ width, align: this.aligns[x] }))
    return table(cells, { header, columns, rules: wraps }).split('\n')
  }

  /** The first row shows every title, and the others only those that they have a value for. */
  #printList(row: Row): void {
    const { page } = this
    const titles = this.#titles ?? []
    if (this.#hasPrinted) page.separate()
    for (let x = 0; x < (this.#hasPrinted ? row : titles).length; x++) {
      const [title, value] = [titles[x], row[x]]
      if (!value && (this.#hasPrinted || !title)) continue
      page.printWrapped([title && `${title}:`, value].filter(Boolean).join(' '))
    }
    this.#hasPrinted = true
  }
}
