/** A chain of styles, such as `bold.red`, and how it wraps text. */
import { terminalFacts } from '#level'
import type { Facts } from '../../core/ansi/terminals.ts'
import type { ColorLevel } from '../../core/color/code.ts'

/** What all the chains that grow from one `style` share. */
export interface Settings {
  /** Undefined until it is set or first needed. */
  level: ColorLevel | undefined
  readonly detect: () => ColorLevel
  /** What is known about the terminal. Undefined until it is first needed. */
  facts?: Facts
}

export const levelIn = (settings: Settings): ColorLevel => (settings.level ??= settings.detect())
export const factsIn = (settings: Settings): Facts => (settings.facts ??= terminalFacts())

/** The sequence that starts a style. It may depend on the level, and on the terminal. */
export type Start = string | ((level: ColorLevel, settings: Settings) => string)

const STALE = -1

export class Chain {
  /** The level that the sequences below were made for. */
  #level = STALE
  /** Starts the last style. */
  #start = ''
  /** Start and end all of them. */
  #opening = ''
  #closing = ''
  /** A line end between the two, made when first needed. Joining makes it one flat string, which is quick to copy. */
  #newline = ''

  readonly #parent: Chain | undefined
  readonly #starter: Start
  readonly #end: string
  declare readonly settings: Settings
  /** At level 0 the text is dropped along with its styles. */
  declare readonly needsColor: boolean

  constructor(settings: Settings, parent?: Chain, start: Start = '', end = '', needsColor = false) {
    this.settings = settings
    this.needsColor = needsColor
    this.#parent = parent
    this.#starter = start
    this.#end = end
  }

  /** This chain with one more style. */
  with(start: Start, end: string, needsColor = this.needsColor): Chain {
    return new Chain(this.settings, this, start, end, needsColor)
  }

  wrap(text: string): string {
    if (this.#level !== this.settings.level) this.#prepare(levelIn(this.settings))
    if (this.#level === 0) return this.needsColor ? '' : text
    if (text === '') return text
    const inner = text.includes('\x1b') ? this.#resume(text) : text
    return this.#opening + (text.includes('\n') ? this.#wrapLines(inner) : inner) + this.#closing
  }

  #prepare(level: ColorLevel): void {
    const parent = this.#parent
    if (parent) {
      if (parent.#level !== level) parent.#prepare(level)
      this.#start = typeof this.#starter === 'string' ? this.#starter : this.#starter(level, this.settings)
      this.#opening = parent.#opening + this.#start
      this.#closing = this.#end + parent.#closing
    }
    this.#newline = ''
    this.#level = level
  }

  /** Where a string nested in the text ends one of our styles, starts that again. */
  #resume(text: string): string {
    const resumed = this.#end ? insertAfter(text, this.#end, this.#start) : text
    return this.#parent ? this.#parent.#resume(resumed) : resumed
  }

  /** Each line stands alone, so that it can be cut out or prefixed, and no background bleeds into the next row. */
  #wrapLines(text: string): string {
    this.#newline ||= [this.#closing, this.#opening].join('\n')
    let done = ''
    let from = 0
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', from)) {
      if (text[at - 1] === '\r') done += `${text.slice(from, at - 1)}${this.#closing}\r\n${this.#opening}`
      else done += text.slice(from, at) + this.#newline
      from = at + 1
    }
    return done + text.slice(from)
  }
}

function insertAfter(text: string, mark: string, addition: string): string {
  let done = ''
  let from = 0
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, from)) {
    done += text.slice(from, at + mark.length) + addition
    from = at + mark.length
  }
  return done + text.slice(from)
}
