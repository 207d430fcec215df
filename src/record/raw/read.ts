/** The bytes of raw text: which encoding they are in, and whether they are ANSI art. */
import { oneOf } from '../../check.ts'
import { decodeText, encodingOf } from '../decode-text.ts'
import { fromCodePage } from './code-pages.ts'
import { fromDos } from './dos.ts'
import { readSauce } from './sauce.ts'

export const ENCODINGS = ['utf-8', 'cp437', 'latin1'] as const
export type Encoding = (typeof ENCODINGS)[number]

export interface RawText {
  text: string
  /** The width that it was drawn for, if it is art. */
  cols?: number | undefined
  /** It expects the PC's colours. */
  fromDos?: boolean
}

interface Wishes {
  encoding?: Encoding | undefined
  cols?: number | undefined
}

const END_OF_FILE = 0x1a
const ART_COLUMNS = 80
/** CP437 has its shades, lines and blocks here. Art is mostly made of them, and has runs of one. */
const DRAWING = { first: 0xb0, last: 0xdf, leastShare: 0.7 }

function looksLikeArt(bytes: Uint8Array): boolean {
  const draws = (byte: number): boolean => byte >= DRAWING.first && byte <= DRAWING.last
  const high = bytes.filter((byte) => byte > 0x7f)
  const hasRun = bytes.some((byte, i) => draws(byte) && byte === bytes[i + 1] && byte === bytes[i + 2])
  return hasRun && high.filter(draws).length >= DRAWING.leastShare * high.length
}

/** How many characters beyond ASCII the bytes have as UTF-8, how many faults, and the line of the first. */
function asUtf8(bytes: Uint8Array): { characters: number; faults: number; line: number } {
  const text = decodeText('text', bytes, true)
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length
  const spelt = bytes.filter((byte, i) => byte === 0xef && bytes[i + 1] === 0xbf && bytes[i + 2] === 0xbd).length
  return {
    characters: count(/[^\0-\x7f\ufffd]/g),
    faults: count(/\ufffd/g) - spelt,
    line: text.split('\ufffd', 1)[0].split('\n').length,
  }
}

export function readRaw(bytes: Uint8Array, wishes: Wishes, warn: (message: string) => void): RawText {
  const asked = wishes.encoding === undefined ? undefined : oneOf('encoding', wishes.encoding, ENCODINGS)
  const sauce = readSauce(bytes)
  const whole = sauce?.content ?? bytes
  const isWide = !sauce && encodingOf(whole) !== 'utf-8'
  if (isWide && (asked ?? 'utf-8') === 'utf-8') return { text: decodeText('text', whole, true) }

  const end = whole.indexOf(END_OF_FILE)
  const beforeEnd = end < 0 ? whole : whole.subarray(0, end)
  const marked = sauce !== undefined || (end >= 0 && end === whole.length - 1)
  const { characters, faults, line } = asUtf8(marked ? beforeEnd : whole)

  function guess(): Encoding {
    if (faults === 0 && (characters > 0 || !marked)) return 'utf-8'
    if (sauce?.amiga) return 'latin1'
    if (sauce || looksLikeArt(beforeEnd) || (marked && faults === 0)) return 'cp437'
    if (characters > faults) return 'utf-8'
    throw new SyntaxError(
      `line ${line} is not UTF-8, and could be in several encodings: set encoding to cp437 or latin1`,
    )
  }

  const encoding = asked ?? guess()
  const isArt = encoding === 'cp437' || sauce !== undefined
  const content = isArt || marked ? beforeEnd : whole
  const cols = isArt ? (sauce?.cols ?? ART_COLUMNS) : undefined
  if (encoding === 'utf-8') {
    if (faults > 0) warn(`line ${line} has bytes that are not UTF-8, which show as \ufffd`)
    return { text: decodeText('text', content, true), cols }
  }
  const text = fromCodePage(content, encoding)
  if (cols === undefined) return { text }
  return {
    text: fromDos(text, Math.floor(wishes.cols ?? cols), sauce?.brightBackgrounds ?? false),
    cols,
    fromDos: true,
  }
}
