/** The words of a tape. What a character means depends on the command before it, so each command asks for its own. */
import { describe } from '../../../core/check.ts'

const GAP = /[^\S\n]*/y
const BLANK = /\s+|#.*/y
const QUOTED = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/y
const UNCLOSED = /["'`].*/y
/** What a word processor or a web page makes of quotes. */
const CURLY = /[“”„‘’‚]|«(?=.*»)/y
const BARE = /[^\s#]+/y
const TIME = /(\d+(?:\.\d*)?|\.\d+)(?:[^\S\n]*(m[^\S\n]*s|s|m))?(?![\w.])/y
const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 }
const LONGEST_TIME = 24 * 3600_000

export class Scanner {
  line = 1
  readonly #text: string
  #at = 0

  constructor(
    text: string,
    readonly warn: (message: string) => void,
  ) {
    this.#text = text.replace(/\r\n?/g, '\n')
  }

  #match(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.#at
    const match = sticky.exec(this.#text) ?? undefined
    if (match) this.#at = sticky.lastIndex
    return match
  }

  #advance(to: number): void {
    for (; this.#at < to; this.#at++) if (this.#text[this.#at] === '\n') this.line++
  }

  /** Moves past blank lines and comments, and tells whether anything is left. */
  next(): boolean {
    for (BLANK.lastIndex = this.#at; BLANK.test(this.#text); ) this.#advance(BLANK.lastIndex)
    return this.#at < this.#text.length
  }

  /** Takes what a sticky pattern matches next on this line. */
  take(sticky: RegExp): string | undefined {
    this.#match(GAP)
    return this.#match(sticky)?.[0]
  }

  peek(sticky: RegExp): string | undefined {
    const at = this.#at
    const found = this.take(sticky)
    this.#at = at
    return found
  }

  /** Whether the pattern matches next, here or on a later line. If so, the scanner is now in front of it. */
  continuesWith(sticky: RegExp): boolean {
    const [at, line] = [this.#at, this.line]
    if (this.next() && this.peek(sticky) !== undefined) return true
    this.#at = at
    this.line = line
    return false
  }

  skipLine(): void {
    this.#match(/[^\n]*/y)
  }

  /** An error that shows the word at which the scanner stands. */
  expected(what: string): Error {
    const found = this.peek(BARE)
    return new Error(`expected ${what}, got ${found === undefined ? 'nothing' : describe(found)}`)
  }

  /** Text in any of three quotes, which have no escapes. */
  quoted(): string | undefined {
    const closed = this.take(QUOTED)
    if (closed) return closed.slice(1, -1)
    const open = this.take(UNCLOSED)
    if (!open) return undefined
    const cause = /[”’]/.test(open) ? ', since a curly quote does not count' : ''
    this.warn(`no ${open[0]} closes the text${cause}, so it runs to the end of the line`)
    return open.slice(1)
  }

  /** Throws if a curly quote is next, where it would be taken for part of the text. */
  refuseCurlyQuote(): void {
    const quote = this.peek(CURLY)
    if (quote) throw new Error(`${quote} is a curly quote, which does not start text: use a straight one, " or '`)
  }

  /** Quoted text, or a word. */
  value(what: string): string {
    this.refuseCurlyQuote()
    const value = this.quoted() ?? this.take(BARE)
    if (value === undefined) throw this.expected(what)
    return value
  }

  /** In milliseconds. A bare number is seconds. */
  time(): number {
    this.#match(GAP)
    const [text, amount, unit = 's'] = this.#match(TIME) ?? []
    if (!amount) throw this.expected('a time such as 500ms or 2s')
    const milliseconds = +amount * UNITS[unit.replace(/\s/g, '')]
    if (milliseconds > LONGEST_TIME) this.warn(`${describe(text)} is over the limit, and counts as 24 hours`)
    return Math.min(milliseconds, LONGEST_TIME)
  }

  /** The text of a /pattern/. One that has no spaces may hold bare slashes. */
  pattern(): string | undefined {
    const found =
      this.take(/\/(?:\\.|[^/\\\n])+\/(?!\S)/y) ?? this.take(/\/\S+\/(?!\S)/y) ?? this.take(/\/(?:\\.|[^/\\\n])*\//y)
    if (found === undefined && this.peek(/\//y)) throw new Error('no / closes the pattern')
    return found?.slice(1, -1)
  }

  /** The text of a JSON object with no other inside it. It may span lines. */
  object(): string | undefined {
    if (!this.peek(/\{/y)) return undefined
    const start = this.#at
    const end = this.#text.indexOf('}', start) + 1
    if (end === 0) throw new Error('no } closes the {')
    this.#advance(end)
    return this.#text.slice(start, end)
  }
}
