/** What the words between the braces of a markup tag mean. */
import { colorParams, DEFAULT, INDEXED, INK, PAPER } from '../color/code.ts'
import { BRIGHT, HUES } from '../color/names.ts'
import { namedCode, parseColor } from '../color/parse.ts'
import { toCode } from '../color/resolve.ts'
import { STYLES, type StyleName } from './attributes.ts'

/** What one word does. A link has no SGR parameters, and has a URL where it opens. */
export interface Effect {
  readonly params: string
  readonly url?: string | undefined
}

const COLOR = /^(bright\.)?(bg\.)?(bright\.)?(#?\w+)$/

function colorOf(name: string, bright: boolean): number | undefined {
  const hue = HUES.findIndex((each) => each.toLowerCase() === name.toLowerCase())
  if (hue >= 0) return INDEXED | (bright ? hue + BRIGHT : hue)
  if (bright) return undefined
  if (name === 'default') return DEFAULT
  if (/^gr[ae]y$/i.test(name)) return INDEXED | BRIGHT
  // Hex needs its `#` here, or `{add}` and `{123}` would be colours.
  return name[0] === '#' && parseColor(name) ? toCode('markup', name) : namedCode(name)
}

function effectOf(word: string, closing: boolean): Effect | undefined {
  if (closing ? word === 'link' : /^link=\S+$/.test(word)) return { params: '', url: word.slice('link='.length) }
  if (word === 'reset') return { params: '0' }
  if (Object.hasOwn(STYLES, word)) return { params: `${STYLES[word as StyleName]}` }
  const [, before, background, after, name] = COLOR.exec(word) ?? []
  const code = name && !(before && after) ? colorOf(name, !!(before || after)) : undefined
  return code === undefined ? undefined : { params: colorParams(background ? PAPER : INK, code) }
}

/** The effects of a tag, or undefined unless all of it is known. A space at either end, as in `{ red }`, is not. */
export function effectsOf(body: string, closing: boolean): Effect[] | undefined {
  const effects = body.split(/ +/).map((word) => effectOf(word, closing))
  return effects.every((effect) => effect !== undefined) ? effects : undefined
}
