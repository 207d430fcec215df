/** In Markdown's indentation a tab reaches to the next multiple of this. So much indentation also makes a line code. */
export const TAB = 4

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t'

/** The column that follows a space or a tab at `column`. */
const columnAfter = (space: string, column: number): number => column + (space === ' ' ? 1 : TAB - (column % TAB))

/** What is left of a line of the source, as the marks of its containers are taken from the start. */
export class Line {
  #column = 0

  constructor(public text: string) {}

  /** The columns of spaces and tabs that it starts with. */
  get indent(): number {
    let column = this.#column
    for (let at = 0; isSpace(this.text[at]); at++) column = columnAfter(this.text[at], column)
    return column - this.#column
  }

  /** What follows the indentation. */
  get content(): string {
    return this.text.replace(/^[ \t]+/, '')
  }

  /** Takes up to so many columns of indentation. What is left of a tab becomes spaces. */
  unindent(columns: number): void {
    const end = this.#column + columns
    let at = 0
    for (; this.#column < end && isSpace(this.text[at]); at++) this.#column = columnAfter(this.text[at], this.#column)
    this.text = ' '.repeat(Math.max(0, this.#column - end)) + this.text.slice(at)
    this.#column = Math.min(this.#column, end)
  }

  /** Takes the indentation, and the mark that follows it. */
  take(mark: string): void {
    this.#column += this.indent + mark.length
    this.text = this.content.slice(mark.length)
  }
}
