import { LONGEST_ROW } from '../../text/stream/limits.ts'
import { readDefinition } from '../inline/lexer.ts'
import { isClosed, withSpansClosed } from '../inline/open-spans.ts'
import { renderDefinition, renderInline } from '../inline/render.ts'
import { LONGEST_SPAN, PIECE } from '../limits.ts'
import type { Page } from '../page.ts'
import { revealed, wrapProse } from '../wrap.ts'
import type { Leaf } from './leaf.ts'

/** The end of a word, or of a clause in Chinese or Japanese, once the character after it has come. */
const BOUNDARY = /[^\s\\](?=[ \t\n])|[。、，](?=\p{L})/gu
const STARTS_DEFINITION = /^\[[^\]]+\]:/

function boundaryAfter(text: string, from: number): number {
  BOUNDARY.lastIndex = from
  return BOUNDARY.test(text) ? BOUNDARY.lastIndex : Infinity
}

/** Where to cut a text that has no good place: before its last space, or else between any two code points. */
function forcedCut(text: string): number {
  const space = text.slice(0, LONGEST_SPAN).search(/\s\S*$/)
  return space > 0 ? space : LONGEST_SPAN - ((text.codePointAt(LONGEST_SPAN - 1) ?? 0) > 0xffff ? 1 : 0)
}

/** A paragraph or a heading. A long one is read in pieces, which end between words where no span is open. */
export class Prose implements Leaf {
  /** The last line, while a table could still take it as its header. */
  lastLine: string | undefined
  /** The source that has not been read. */
  #source = ''
  /** The next piece is at least this long. */
  #least = PIECE
  /** The last row of the pieces so far, which the next may add to. It is undefined until the first piece. */
  #openRow: string | undefined

  constructor(
    private readonly page: Page,
    /** A heading's level, from 1 to 6, or 0 for a paragraph. */
    private level = 0,
  ) {}

  addLine(text: string, isWhole = true): void {
    this.#settle()
    this.#source += this.#source === '' && !this.isLong ? text : `\n${text}`
    this.lastLine = isWhole ? text : undefined
  }

  extendLine(text: string): void {
    // Little enough at a time that searching the source stays cheap.
    for (let at = 0; at < text.length; at += LONGEST_SPAN) {
      this.#source += text.slice(at, at + LONGEST_SPAN)
      this.#settle()
    }
  }

  takeLastLine(): string {
    const line = this.lastLine ?? ''
    this.#source = this.#source.slice(0, this.#source.length - line.length)
    return line
  }

  /** Part of it has been read, so it can no longer become a heading. */
  get isLong(): boolean {
    return this.#openRow !== undefined
  }

  /** Returns false if there is no text, only definitions. */
  becomeHeading(level: number): boolean {
    this.#takeDefinitions(Infinity)
    if (this.#source !== '') this.level = level
    return this.level > 0
  }

  close(isCutShort: boolean): void {
    this.#settle()
    this.#takeDefinitions(Infinity)
    const source = this.#source.replace(/(?<![ \t\n])[ \t\n]+$/, '')
    this.#read(isCutShort ? withSpansClosed(source, this.page.definitions) : source)
    if (this.#openRow) this.page.print(revealed(this.#openRow))
  }

  copyTo(page: Page): Prose {
    const copy = new Prose(page, this.level)
    copy.lastLine = this.lastLine
    copy.#source = this.#source
    copy.#least = this.#least
    copy.#openRow = this.#openRow
    return copy
  }

  /** Reads each piece that has ended. Where one ends depends only on the source up to there. */
  #settle(): void {
    while (this.#source.length > this.#least) {
      const end = boundaryAfter(this.#source, this.#least)
      if (end > LONGEST_SPAN) {
        // Two more characters show whether there is a boundary at the limit.
        if (this.#source.length < LONGEST_SPAN + 2) return
        this.#cut(forcedCut(this.#source))
      } else if (this.#takeDefinitions(end)) this.#least = PIECE
      else if (this.#canEndAt(end)) this.#cut(end)
      // Trying again after every word would take quadratic time.
      else this.#least = Math.min(LONGEST_SPAN, Math.floor(end * 1.5))
    }
  }

  #canEndAt(end: number): boolean {
    const piece = this.#source.slice(0, end)
    return !(this.#mayDefine && STARTS_DEFINITION.test(piece)) && isClosed(piece, this.page.definitions)
  }

  #cut(end: number): void {
    this.#read(this.#source.slice(0, end))
    this.#source = this.#source.slice(end)
    this.#least = PIECE
  }

  get #mayDefine(): boolean {
    return this.level === 0 && !this.isLong && this.#source[0] === '['
  }

  /** Takes the definitions of links from the start, as far as they are sure to be whole by `end`. Returns whether it took any. */
  #takeDefinitions(end: number): boolean {
    const { page } = this
    let taken = 0
    while (this.#mayDefine) {
      const text = this.#source.slice(0, end - taken)
      const definition = readDefinition(text)
      if (!definition) break
      const length = definition.raw.length + 1
      // Its address may go on, or a title may follow on the next line.
      if (end !== Infinity && !/^[^"'(]/.test(text.slice(length))) break
      // A link that came before its definition was printed with no address, so the definition is printed too.
      if (page.definitions.add(definition) === 'late') page.printWrapped(renderDefinition(definition, page.look.theme))
      this.#source = this.#source.slice(length)
      taken += length
    }
    return taken > 0
  }

  #read(piece: string): void {
    const { page, level } = this
    const { theme } = page.look
    let text = renderInline(piece, page.definitions, theme)
    if (level > 0) text = theme.heading(this.isLong ? text : `${'#'.repeat(level)} ${text}`.trimEnd())
    if (page.isQuoted) text = theme.quote(text)
    const rows = wrapProse((this.#openRow ?? '') + text, page.width)
    // Only endless marks or colours make a row this long, and it would be read again with each piece.
    this.#openRow = rows[rows.length - 1].length > LONGEST_ROW ? '' : rows.pop()
    for (const row of rows) page.print(revealed(row))
  }
}
