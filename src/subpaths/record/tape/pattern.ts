/**
 * Patterns in Go's syntax. `re2js` matches them, in time that grows only with the length of the text. It is loaded when
 * a pattern is first waited for. What Go refuses and JavaScript understands, such as a lookahead, is left to `RegExp`.
 */
import { describe, printable } from '../../../core/check.ts'

type Matcher = (text: string) => boolean

const LONGEST_PATTERN = 10_000

const NAMED_CLASS = String.raw`\[:\^?[a-z]+:\]`
/** Quoted text, an escape, a class, the start of a special group, a repeat, or any other character. */
const TOKEN = new RegExp(
  [
    String.raw`\\Q.*?(?:\\E|$)`,
    String.raw`\\(?:[pP](?:\{[^}]*\}|.)|x\{[^}]*\}|x..|u\w{4}|c.|k<\w+>|0[0-7]{0,2}|[1-7][0-7]{1,2}|.)`,
    String.raw`\[\^?\]?(?:${NAMED_CLASS}|\\.|(?!${NAMED_CLASS})[^\]\\])*\]`,
    String.raw`\(\?(?:[imsU]*(?:-[imsU]+)?[:)]|P?<\w+>|<?[=!])`,
    String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`,
    '.',
  ].join('|'),
  'gsu',
)
const FLAGS = /^\(\?([imsU]*)(?:-(\w+))?([:)])$/
/** Groups, bars, repeats, word boundaries and back-references; and a `[` or `\` that nothing completes. */
const STRUCTURE = /^(?:[()|*+?]|\{\d|\\[bBk]|\\[1-9]$|[[\\]$)/

/**
 * A `RegExp` with the pattern's groups, repeats and anchors. `rewrite` is given each part that matches one character,
 * with the flags that cover it, since Node 20 has no inline flags. A pattern that this fails on is read as JavaScript's.
 */
function toRegExp(source: string, rewrite: (atom: string, flags: string) => string): RegExp {
  /** The flags in force in each group that is open, the innermost last. */
  const scopes = ['']
  const translated = source.replace(TOKEN, (token) => {
    const flags = scopes.at(-1) ?? ''
    const [, on, off = '', end] = FLAGS.exec(token) ?? []
    if (end === ')' || token === ')') scopes.pop()
    if (end) {
      scopes.push([...new Set(flags + on)].filter((flag) => !off.includes(flag)).join(''))
      return end === ')' ? '' : '(?:'
    }
    if (token[0] === '(') scopes.push(flags)
    if (STRUCTURE.test(token)) return token.replace('?P<', '?<')
    if (token === '^' && flags.includes('m')) return '(?<=^|\\n)'
    if (token === '$' && flags.includes('m')) return '(?=\\n|$)'
    if (token === '^' || token === '\\A') return '^'
    // On Node 26, /[^a]$/u misses an emoji at the end of the text. A lookahead finds it.
    if (token === '$' || token === '\\z') return '(?=$)'
    if (!token.startsWith('\\Q')) return rewrite(token, flags)
    return Array.from(token.replace(/^\\Q|\\E$/g, ''), (char) => rewrite(`\\x{${hexOf(char)}}`, flags)).join('')
  })
  try {
    return new RegExp(translated, 'u')
  } catch {
    return new RegExp(source)
  }
}

const hexOf = (char: string): string => (char.codePointAt(0) as number).toString(16)

/** A class of plain characters and ranges, which both languages read alike. */
const PLAIN_CLASS = /^\[\^?[^\\\]^][^\\\]]*\]$/

/** Returns the pattern, or throws if it is malformed. A tape is read synchronously, so this does without `re2js`. */
export function checkPattern(source: string): string {
  if (source.length > LONGEST_PATTERN) throw new Error(`the pattern is over the limit of ${LONGEST_PATTERN} characters`)
  try {
    toRegExp(source, (atom) => (PLAIN_CLASS.test(atom) ? atom : '.'))
  } catch (error) {
    throw new Error(
      `${describe(source)} is not a pattern: ${printable((error as Error).message.split(': ').at(-1) as string)}`,
    )
  }
  return source
}

/** A function that says whether a text has a match. */
export async function loadMatcher(source: string): Promise<Matcher> {
  const { RE2JS, RE2JSSyntaxException } = await import('re2js')

  function compile(pattern: string): Matcher | undefined {
    try {
      const compiled = RE2JS.compile(pattern)
      return (text) => compiled.test(text)
    } catch (error) {
      if (error instanceof RE2JSSyntaxException) return undefined
      throw error
    }
  }

  // Go's classes and flags work beside a lookahead too: each atom becomes a list of the text's characters that it matches.
  function matchNatively(text: string): boolean {
    const chars = [...new Set(text)]
    const pattern = toRegExp(source, (atom, flags) => {
      const matches = compile(`(?${flags}:${atom})`)
      return matches ? `[${chars.map((char) => (matches(char) ? `\\u{${hexOf(char)}}` : '')).join('')}]` : atom
    })
    return pattern.test(text)
  }

  return compile(source) ?? matchNatively
}
