/** The bytes of raw text: which encoding they are in, and whether they are ANSI art. */
import { tokenize } from '../../../core/ansi/sequences.ts'
import { isSgr } from '../../../core/ansi/token.ts'
import { oneOf } from '../../../core/check.ts'
import { screenSize } from '../../../media/emulator/emulator.ts'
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
  fromDos?: boolean | undefined
}

/** For text that was captured rather than recorded. */
export interface RawOptions {
  /** The width of the screen for text. By default 80, and more if the text needs it. A recording has its own. */
  cols?: number | undefined
  /** The height of the screen for text. By default 24, and more if the text needs it. A recording has its own. */
  rows?: number | undefined
  /** What its bytes are in. By default UTF-8 or UTF-16, or CP437 for ANSI art; anything else is an error. */
  encoding?: Encoding | undefined
  /** Makes a frame of each redraw, such as a spinner's. They play at `fps`, which is then 10 by default. */
  animate?: boolean | undefined
}

const END_OF_FILE = 0x1a
const ART_COLUMNS = 80
/**
 * CP437 has its shades, lines and blocks here. Art is mostly made of them, and often repeats one. Chinese, Korean and
 * Russian encodings are mostly here too, but seldom repeat a byte.
 */
const DRAWING = { first: 0xb0, last: 0xdf, leastShare: 0.7, leastRepeats: 0.15 }

/** `filter` would make a list, at eight times the size of the bytes. */
const count = (bytes: Uint8Array, matches: (byte: number, i: number) => boolean): number =>
  bytes.reduce((sum, byte, i) => sum + Number(matches(byte, i)), 0)

function looksLikeArt(bytes: Uint8Array): boolean {
  const draws = (byte: number): boolean => byte >= DRAWING.first && byte <= DRAWING.last
  const hasRun = bytes.some((byte, i) => draws(byte) && byte === bytes[i + 1] && byte === bytes[i + 2])
  let [high, repeats, last] = [0, 0, 0]
  for (const byte of bytes) {
    if (byte <= 0x7f) continue
    high++
    if (byte === last) repeats++
    last = byte
  }
  return hasRun && count(bytes, draws) >= DRAWING.leastShare * high && repeats >= DRAWING.leastRepeats * high
}

/** With no byte order mark, one zero proves nothing: captures have them too. In UTF-16 most characters have one. */
function looksLikeUtf16(bytes: Uint8Array): boolean {
  if (encodingOf(bytes) === 'utf-8') return false
  if (bytes[0] !== 0 && bytes[1] !== 0) return true
  const side = bytes.indexOf(0)
  return 2 * count(bytes, (byte, i) => i % 2 === side && byte === 0) > bytes.length / 2
}

/** A character that is cut short at the end is a fault like any other, since it may be a whole one of another encoding. */
const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes)

/** How many characters beyond ASCII the bytes have as UTF-8, how many faults, and the line of the first. */
function asUtf8(bytes: Uint8Array): { characters: number; faults: number; line: number } {
  const text = fromUtf8(bytes)
  let [characters, replaced, line] = [0, 0, 1]
  for (const char of text) {
    if (char === '\ufffd') replaced++
    else if (char > '\x7f') characters++
    else if (char === '\n' && replaced === 0) line++
  }
  const spelt = count(bytes, (byte, i) => byte === 0xef && bytes[i + 1] === 0xbf && bytes[i + 2] === 0xbd)
  return { characters, faults: replaced - spelt, line }
}

/** Art ends with its last row. The line end after that only made room for the prompt. */
function withoutLastLineEnds(art: string): string {
  let [offset, end] = [0, 0]
  for (const token of tokenize(art)) {
    offset += token.text.length
    const setsMode = token.kind === 'csi' && /[hl]$/.test(token.name)
    if (token.text !== '\r' && token.text !== '\n' && !isSgr(token) && !setsMode) end = offset
  }
  return art.slice(0, end)
}

export function readRaw(bytes: Uint8Array, options: RawOptions, warn: (message: string) => void): RawText {
  const asked = options.encoding === undefined ? undefined : oneOf('encoding', options.encoding, ENCODINGS)
  const sauce = readSauce(bytes)
  const whole = sauce?.content ?? bytes
  const isWide = !sauce && looksLikeUtf16(whole)
  if (isWide && (asked ?? 'utf-8') === 'utf-8') return { text: decodeText('text', whole, true) }

  const end = whole.indexOf(END_OF_FILE)
  const beforeEnd = end < 0 ? whole : whole.subarray(0, end)
  const marked = sauce !== undefined || (end >= 0 && end === whole.length - 1)
  const { characters, faults, line } = asUtf8(marked ? beforeEnd : whole)

  function guess(): Encoding {
    if (faults === 0 && (characters > 0 || !marked)) return 'utf-8'
    if (sauce?.amiga) return 'latin1'
    if (sauce || looksLikeArt(beforeEnd) || (marked && faults === 0)) return 'cp437'
    // Output that was cut off, as by `head -c`, may end in the middle of its first such character.
    if (characters > faults || (faults === 1 && fromUtf8(whole).endsWith('\ufffd'))) return 'utf-8'
    if (whole.includes(0)) throw new SyntaxError('it is binary data, not text: set encoding to draw it all the same')
    throw new SyntaxError(
      `line ${line} is not UTF-8, and could be in several encodings: set encoding to cp437 or latin1, or convert it with iconv`,
    )
  }

  const encoding = asked ?? guess()
  const isArt = encoding === 'cp437' || sauce !== undefined
  const content = isArt || marked ? beforeEnd : whole
  const cols = isArt ? (sauce?.cols ?? ART_COLUMNS) : undefined
  if (encoding === 'utf-8') {
    if (faults > 0) warn(`line ${line} has bytes that are not UTF-8, which show as \ufffd`)
    return { text: isArt ? withoutLastLineEnds(fromUtf8(content)) : fromUtf8(content), cols }
  }
  const text = fromCodePage(content, encoding)
  if (cols === undefined) return { text }
  return {
    text: withoutLastLineEnds(
      fromDos(text, screenSize(options.cols ?? cols, 1).cols, sauce?.brightBackgrounds ?? false),
    ),
    cols,
    fromDos: true,
  }
}
