/** What does not fit in a cell is kept in a table, and the cell holds its number. */
import { FIRST_GRAPHEME } from './cell.ts'

/** A grapheme of several code points, or one whose width terminals disagree about. */
export interface Grapheme {
  readonly text: string
  readonly width: number
  /** The most cells that any terminal gives it, or 0 if all agree on `width`. */
  readonly reach: number
}

/** The rare parts of a style. */
export interface Extras {
  /** SGR parameters, each after a semicolon: a curly underline, its colour, a font. */
  readonly params: string
  /** The sequence that opens a link, or nothing. */
  readonly link: string
}

/** A table this small is not worth sweeping. */
const SMALL = 1024

export class Table<Entry> {
  readonly #numbers = new Map<string | number, number>()
  readonly #entries: (Entry | undefined)[] = []
  readonly #free: number[] = []
  #sweepAt = SMALL

  constructor(private readonly first: number) {}

  get crowded(): boolean {
    return this.#numbers.size > this.#sweepAt
  }

  at(number: number): Entry {
    return this.#entries[number - this.first] as Entry
  }

  find(key: string | number): number | undefined {
    return this.#numbers.get(key)
  }

  add(key: string | number, entry: Entry): number {
    const number = this.#free.pop() ?? this.first + this.#entries.length
    this.#entries[number - this.first] = entry
    this.#numbers.set(key, number)
    return number
  }

  /** Forgets every entry but these. Their numbers stay as they are. */
  keep(used: ReadonlySet<number>): void {
    for (const [key, number] of this.#numbers) {
      if (used.has(number)) continue
      this.#numbers.delete(key)
      this.#entries[number - this.first] = undefined
      this.#free.push(number)
    }
    this.#sweepAt = SMALL + 2 * this.#numbers.size
  }
}

/** Grids that are compared share these. */
export class Tables {
  readonly graphemes = new Table<Grapheme>(FIRST_GRAPHEME)
  readonly extras = new Table<Extras>(1)
}
