/** The definitions that a text's links refer to, as in `[label]: https://example.com`. */
import type { Links, MarkedToken, Tokens } from 'marked'
import { readSpans } from './lexer.ts'

export class Definitions {
  /** Some definition came after a link that needed it. */
  hasLate = false
  /** The links as the lexer sees them. It notes each label that is looked for and not found. */
  readonly #watched: Links

  constructor(
    private readonly links: Links = Object.create(null),
    /** The labels that were looked for and not found. A draft has none, and changes nothing. */
    private readonly missed: Set<string | symbol> | null = new Set(),
  ) {
    this.#watched = new Proxy(links, {
      get(_, label) {
        if (!(label in links)) missed?.add(label)
        return Reflect.get(links, label)
      },
    })
  }

  draft(): Definitions {
    return new Definitions(this.links, null)
  }

  /** The first definition of a label is the one that counts. */
  add({ tag, href, title }: Tokens.Def): 'late' | 'in time' {
    if (!this.missed || tag in this.links) return 'in time'
    this.links[tag] = { href, title }
    const isLate = this.missed.delete(tag)
    this.hasLate ||= isLate
    return isLate ? 'late' : 'in time'
  }

  spansOf(source: string): MarkedToken[] {
    return readSpans(source, this.#watched)
  }
}
