/**
 * Matches a pattern as Go does: along every path at once (Thompson's construction), so that the time grows only with the
 * length of the text. JavaScript tries one path after another, which for `(\w+ ?)+done` takes years.
 */

interface State {
  /** A sticky pattern for one character, or for a place such as `^`. */
  test?: RegExp
  next: State[]
}

/** Makes the states of a piece of the pattern, in front of what follows it. A repeat makes them more than once. */
type Piece = (then: State) => State

const MOST_STATES = 50_000
const REPEAT = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??$/
const SHORT_REPEATS: Record<string, number[]> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] }
/** Lookarounds and references to a group, which Go does not have. */
const NEEDS_BACKTRACKING = /^(?:\(\?<?[=!]$|\\[1-9k])/

function countsOf(token = ''): number[] | undefined {
  const [whole, sign, least, comma, most] = REPEAT.exec(token) ?? []
  if (!whole) return undefined
  return sign ? SHORT_REPEATS[sign] : [+least, comma ? +(most || Infinity) : +least]
}

function parse(tokens: readonly string[]): Piece {
  let at = 0
  let states = 0

  function state(next: State[], test?: RegExp): State {
    if (++states > MOST_STATES) throw new RangeError('it repeats too much')
    return { next, test }
  }

  const repeated =
    (piece: Piece, [least, most]: number[]): Piece =>
    (then) => {
      let first = state([then])
      if (most === Infinity) first.next.push(piece(first))
      else for (let n = least; n < most; n++) first = state([piece(first), then])
      for (let n = 0; n < least; n++) first = piece(first)
      return first
    }

  function single(token: string): Piece {
    const test = new RegExp(token, 'uy')
    return (then) => state([then], test)
  }

  /** Up to the bracket that ends it, or the end of the pattern. */
  function group(): Piece {
    const choices: Piece[][] = [[]]
    for (let token = tokens[at++]; token !== undefined && token !== ')'; token = tokens[at++]) {
      const pieces = choices[choices.length - 1]
      const counts = countsOf(token)
      if (token === '|') choices.push([])
      else if (counts) pieces.push(repeated(pieces.pop() as Piece, counts))
      else pieces.push(token[0] === '(' && !token.endsWith(')') ? group() : single(token))
    }
    return (then) => state(choices.map((pieces) => pieces.reduceRight((next, piece) => piece(next), then)))
  }

  return group()
}

/**
 * Whether a text has a match, for the tokens of a valid `RegExp`: brackets, bars, repeats, and whatever tests one
 * character or place. It is `undefined` if only JavaScript's own engine can tell.
 */
export function linearMatcher(tokens: readonly string[]): ((text: string) => boolean) | undefined {
  if (tokens.some((token) => NEEDS_BACKTRACKING.test(token))) return undefined
  const found: State = { next: [] }
  const first = parse(tokens)(found)
  return (text) => {
    let here = new Set<State>()
    let at = 0
    // The empty string stands for the end of the text.
    for (const char of [...text, '']) {
      const onward = new Set<State>()
      // The loop also visits the states that it adds.
      for (const { test, next } of here.add(first)) {
        if (test) test.lastIndex = at
        if (test && !test.test(text)) continue
        for (const state of next) (test && test.lastIndex > at ? onward : here).add(state)
      }
      if (here.has(found)) return true
      here = onward
      at += char.length
    }
    return false
  }
}
