/** Cuts Markdown into lines for the parser, and shows the open end by finishing a copy of the parser. */
import type { Layout } from '../text/stream/targets.ts'
import { BlockParser } from './blocks/parser.ts'
import type { Definitions } from './inline/definitions.ts'
import { LONGEST_SPAN, PIECE } from './limits.ts'
import type { Look } from './look.ts'
import { Page } from './page.ts'
import { withoutPlaceholders } from './wrap.ts'

/** Whether a line that starts like this is no rule, fence or table's header, so that its end need not be waited for. */
const isOrdinary = (start: string): boolean => /\p{L}/u.test(start) && !/\||```|~~~/.test(start)

/** The start of a line that has only marks so far. What they mean depends on what follows, so they are not shown yet. */
const ONLY_MARKS = /^[\s>#*+_=~`|:-]*(?:\d{1,9}[.)]?\s*)?(?:\[[ xX]?\]?\s*)?$/

export class Document implements Layout {
  readonly #parser: BlockParser
  /** What has come of the current line. It is undefined once the parser has been given the start of a long one. */
  #line: string | undefined = ''
  #isAtStart = true
  /** The last result of `unfinished`, which is called for every frame of any live row, even when no text has come. */
  #draft: { cols: number; rows: string[] } | undefined

  constructor(look: Look, definitions: Definitions) {
    this.#parser = new BlockParser(new Page(look, definitions))
  }

  add(text: string, cols: number): string[] {
    if (text === '') return []
    const source = withoutPlaceholders(this.#isAtStart ? text.replace(/^\ufeff/, '') : text)
    this.#isAtStart = false
    this.#draft = undefined
    return this.#parser.page.collect(cols, () => {
      for (const [i, part] of source.split('\n').entries()) {
        if (i > 0) this.#endLine()
        this.#extendLine(part)
      }
    })
  }

  unfinished(cols: number): string[] {
    if (this.#draft?.cols !== cols) this.#draft = { cols, rows: this.#finishCopy(cols) }
    return this.#draft.rows
  }

  end(cols: number): string[] {
    return this.#parser.page.collect(cols, () => {
      if (this.#line !== '') this.#endLine()
      this.#parser.end()
    })
  }

  /**
   * The parser gets a line once it has ended. Of a long line it gets the start, which decides the block, and then the rest as
   * it comes. The start is `PIECE` characters if those are ordinary, and otherwise `LONGEST_SPAN`.
   */
  #extendLine(text: string): void {
    if (this.#line === undefined) {
      this.#parser.extendLine(text)
      return
    }
    const line = this.#line + text
    const start = line.length > PIECE && isOrdinary(line.slice(0, PIECE)) ? PIECE : LONGEST_SPAN
    if (line.length <= start) {
      this.#line = line
      return
    }
    this.#line = undefined
    this.#parser.startLine(line.slice(0, start), false)
    this.#parser.extendLine(line.slice(start))
  }

  #endLine(): void {
    if (this.#line !== undefined) this.#parser.startLine(this.#line, true)
    this.#parser.endLine()
    this.#line = ''
  }

  #finishCopy(cols: number): string[] {
    const copy = this.#parser.draft()
    const line = this.#line
    return copy.page.collect(cols, () => {
      // A number may become a list's, but with no block open it looks the same either way.
      if (line && (!ONLY_MARKS.test(line) || (!copy.hasOpenBlock && /^\d+\.?$/.test(line)))) copy.startLine(line, true)
      copy.endLine()
      copy.end()
    })
  }
}
