/** Patterns in Go's syntax (RE2), as a `RegExp`. Node 20 has no inline flags, so they are worked into what they cover. */
import { describe } from '../../../core/check.ts'
import { linearMatcher } from './matcher.ts'

const LONGEST_PATTERN = 10_000

/** The ASCII classes, each as the first and last characters of its ranges. */
const POSIX: Record<string, string> = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  word: '09AZ__az',
  xdigit: '09AFaf',
}

const ESCAPE = String.raw`\\(?:[pP](?:\{[^}]*\}|.)|x\{[^}]*\}|x..|u\w{4}|c.|k<\w+>|0[0-7]{0,2}|[1-7][0-7]{1,2}|.)`
const NAMED_CLASS = String.raw`\[:\^?[a-z]+:\]`
const CLASS_PART = new RegExp(`${NAMED_CLASS}|${ESCAPE}|.`, 'gsu')
const PART = new RegExp(
  [
    String.raw`\\Q.*?(?:\\E|$)`,
    ESCAPE,
    String.raw`\[\^?\]?(?:${NAMED_CLASS}|\\.|(?!${NAMED_CLASS})[^\]\\])*\]`,
    String.raw`\(\?(?:[imsU]*(?:-[imsU]+)?[:)]|P?<\w+>|<?[=!])`,
    String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`,
    '.',
  ].join('|'),
  'gsu',
)

const codeOf = (char: string): number => char.codePointAt(0) as number
const exactly = (code: number): string => `\\u{${code.toString(16)}}`
const casesOf = (char: string): string[] =>
  [...new Set([char, char.toLowerCase(), char.toUpperCase()])].filter((each) => [...each].length === 1)
const literal = (char: string, anyCase: boolean): string =>
  `[${(anyCase ? casesOf(char) : [char]).map((each) => exactly(codeOf(each))).join('')}]`

/** An escape that means the same inside a class and outside. */
function translateEscape(text: string): string {
  const [, letter, negated, name] = /^\\([pP])\{?(\^?)(\w+)\}?$/.exec(text) ?? []
  if (name) {
    const property = name.length > 2 && name !== 'Any' ? `Script=${name}` : name
    return `\\${(letter === 'P') === Boolean(negated) ? 'p' : 'P'}{${property}}`
  }
  if (text.startsWith('\\x{')) return `\\u${text.slice(2)}`
  if (/^\\(?:0|[0-7]{2})/.test(text)) return exactly(Number.parseInt(text.slice(1), 8))
  if (text === '\\a') return '\\x07'
  return /^\\[a-z\d]/i.test(text) ? text : exactly(codeOf(text.slice(1)))
}

function translateNamedClass(text: string): string {
  const name = text.replace(/\W/g, '')
  if (!Object.hasOwn(POSIX, name)) throw new Error(`there is no class ${text}`)
  let ends = Array.from(POSIX[name], codeOf)
  if (text.includes('^')) ends = [0, ...ends.map((code, i) => (i % 2 ? code + 1 : code - 1)), 0x10ffff]
  return ends
    .map((code, i) => (i % 2 && ends[i - 1] <= code ? `${exactly(ends[i - 1])}-${exactly(code)}` : ''))
    .join('')
}

/** The letters of the alphabets that have case, up to the end of Cyrillic. */
const CASED = Array.from({ length: 0x530 }, (_, code) => String.fromCharCode(code))

function translateClass(text: string, anyCase: boolean): string {
  const negated = text[1] === '^'
  const parts = text.slice(negated ? 2 : 1, -1).match(CLASS_PART) ?? []
  const isSet = (part = ''): boolean => /^(?:\[:|\\[dswp])/i.test(part)
  let body = parts
    .map((part, i) => {
      if (part.startsWith('[:')) return translateNamedClass(part)
      if (part.startsWith('\\')) return translateEscape(part)
      const makesRange = part === '-' && i > 0 && i < parts.length - 1 && !isSet(parts[i - 1]) && !isSet(parts[i + 1])
      return makesRange ? part : exactly(codeOf(part))
    })
    .join('')
  if (anyCase) {
    const member = new RegExp(`[${body}]`, 'iu')
    body += CASED.filter((char) => /\p{L}/u.test(char) && member.test(char)).join('')
  }
  return `[${negated ? '^' : ''}${body}]`
}

/** `U` makes repeats lazy, which changes what is matched but never whether anything is. */
function translate(source: string): string[] {
  /** The flags in force in each group that is open, the innermost last. */
  const scopes = ['']
  return (source.match(PART) ?? []).flatMap((part) => {
    const flags = scopes.at(-1) ?? ''
    const anyCase = flags.includes('i')
    const [, on, off = '', end] = /^\(\?([imsU]*)(?:-(\w+))?([:)])$/.exec(part) ?? []
    if (end) {
      if (end === ')') scopes.pop()
      scopes.push([...new Set(flags + on)].filter((flag) => !off.includes(flag)).join(''))
      return end === ')' ? [] : '(?:'
    }
    if (part[0] === '(') scopes.push(flags)
    if (part === ')') scopes.pop()
    if (/^(?:[()|*+?]|\{\d)/.test(part)) return part.replace('?P<', '?<')
    if (part === '^') return flags.includes('m') ? '(?<=^|\\n)' : '^'
    if (part === '$') return flags.includes('m') ? '(?=\\n|$)' : '$'
    if (part === '.') return flags.includes('s') ? '[^]' : '.'
    if (part === '\\A') return '^'
    if (part === '\\z') return '$'
    if (part.startsWith('\\Q')) return Array.from(part.replace(/^\\Q|\\E$/g, ''), (char) => literal(char, anyCase))
    if (part === '[' || part === '\\') throw new Error(`nothing completes the ${part}`)
    if (part[0] === '\\') return translateEscape(part)
    return part[0] === '[' ? translateClass(part, anyCase) : literal(part, anyCase)
  })
}

/**
 * What only JavaScript understands, such as a lookahead, works too. The result prints as it was written. It is for
 * `text.search`, which then says only whether there is a match, and not where.
 */
export function goPattern(source: string): RegExp {
  if (source.length > LONGEST_PATTERN) throw new Error(`the pattern is over the limit of ${LONGEST_PATTERN} characters`)
  try {
    const tokens = translate(source)
    const pattern = Object.assign(new RegExp(tokens.join(''), 'u'), { toString: () => `/${source}/` })
    const matches = linearMatcher(tokens)
    return matches ? Object.assign(pattern, { [Symbol.search]: (text: string) => (matches(text) ? 0 : -1) }) : pattern
  } catch (error) {
    try {
      return new RegExp(source)
    } catch {
      throw new Error(`${describe(source)} is not a pattern: ${(error as Error).message.split(': ').at(-1)}`)
    }
  }
}
