/** The spans of a text, as `marked` reads them, and the definitions that its links refer to. */
import { getDefaults, Lexer, type Links, type MarkedToken, type Token, type Tokens } from 'marked'
import { DEEPEST, LONGEST_SPAN } from '../limits.ts'

/** `marked` recurses for each span in a span, and takes quadratic time on some long texts. Past the limits, all is text. */
class LimitedLexer extends Lexer {
  #depth = 0

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    if (this.#depth > DEEPEST || source.length > 2 * LONGEST_SPAN) return [{ type: 'text', raw: source, text: source }]
    this.#depth++
    const result = super.inlineTokens(source, tokens)
    this.#depth--
    return result
  }
}

export class Definitions {
  /** Some definition came after a link that needed it. */
  hasLate = false
  readonly #lexer = new LimitedLexer(getDefaults())

  constructor(
    private readonly links: Links = Object.create(null),
    /** The labels that were looked for and not found. A draft has none, and changes nothing. */
    private readonly missed: Set<string | symbol> | null = new Set(),
  ) {
    this.#lexer.tokens.links = new Proxy(links, {
      get(_, label) {
        if (!(label in links)) missed?.add(label)
        return Reflect.get(links, label)
      },
    })
  }

  draft(): Definitions {
    return new Definitions(this.links, null)
  }

  /** The same definitions, for reading the text again. */
  known(): Definitions {
    return new Definitions(this.links)
  }

  /** The definition that a text starts with. */
  parse(text: string): Tokens.Def | undefined {
    return this.#lexer.tokenizer.def(text)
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
    // An HTML tag that was left open would change how all later text is read.
    Object.assign(this.#lexer.state, { inLink: false, inRawBlock: false })
    return this.#lexer.inlineTokens(source) as MarkedToken[]
  }
}
