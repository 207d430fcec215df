/**
 * `marked`'s reader of spans, within limits. Left alone, it recurses for each span inside a span, and for each opening mark it
 * may search all the rest of the text. What is past a limit is read as plain text.
 */
import { getDefaults, Lexer, type Links, type MarkedToken, type Token, Tokenizer, type Tokens } from 'marked'
import { DEEPEST, LONGEST_SPAN, MOST_UNCLOSED } from '../limits.ts'

/** A run of one mark, with no space after it. */
const OPENING_RUN = /^(?:\*+[^\s*]|_+[^\s_]|~+[^\s~])/
const WORD_CHARACTER = /[\p{L}\p{N}]/u

/** Whether a span could start here, after the character `previous`. An underscore inside a word starts none. */
const couldOpen = (source: string, previous: string): boolean =>
  OPENING_RUN.test(source) && !(source[0] === '_' && WORD_CHARACTER.test(previous))

class LimitedTokenizer extends Tokenizer {
  /** For each of `*`, `_` and `~`, how many searches have found no closing mark. */
  readonly #unclosed = new Map<string, number>()

  override emStrong(source: string, masked: string, previous = ''): Tokens.Em | Tokens.Strong | undefined {
    return source[0] === '~'
      ? undefined
      : this.#search(source, previous, () => super.emStrong(source, masked, previous))
  }

  override del(source: string, masked: string, previous = ''): Tokens.Del | undefined {
    return source[0] === '~' ? this.#search(source, previous, () => super.del(source, masked, previous)) : undefined
  }

  #search<Span>(source: string, previous: string, findSpan: () => Span | undefined): Span | undefined {
    const mark = source[0]
    const unclosed = this.#unclosed.get(mark) ?? 0
    if (unclosed >= MOST_UNCLOSED) return undefined
    const span = findSpan()
    if (!span && couldOpen(source, previous)) this.#unclosed.set(mark, unclosed + 1)
    return span
  }
}

class LimitedLexer extends Lexer {
  #depth = 0

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    // Prose comes in pieces of about `LONGEST_SPAN` at most, so only a table's cell can be too long.
    if (this.#depth > DEEPEST || source.length > 2 * LONGEST_SPAN) return [{ type: 'text', raw: source, text: source }]
    this.#depth++
    const result = super.inlineTokens(source, tokens)
    this.#depth--
    return result
  }
}

/** Each text gets a new lexer, so that neither its counts nor an HTML tag that it leaves open can affect the next. */
function lexerFor(links: Links): Lexer {
  const lexer = new LimitedLexer({ ...getDefaults(), tokenizer: new LimitedTokenizer() })
  lexer.tokens.links = links
  return lexer
}

export const readSpans = (source: string, links: Links): MarkedToken[] =>
  lexerFor(links).inlineTokens(source) as MarkedToken[]

/** The definition of a link that the text starts with. */
export const readDefinition = (text: string): Tokens.Def | undefined => lexerFor({}).tokenizer.def(text)
