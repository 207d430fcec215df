/** One row of a screen as SVG. Type stays text; what must meet its neighbours is drawn as shapes. */
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { toHex } from '../../color/code.ts'
import { BOLD, ITALIC } from '../type/style.ts'
import { LINES } from './cells.ts'
import { CELL_HEIGHT, CELL_WIDTH, isShape, type Mask, maskOf } from './font.ts'
import type { Row } from './screen.ts'

const BASELINE = 12
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

/** XML has no way at all to write the last few. */
const escapeXml = (text: string): string =>
  text.replace(/[&<>]|[\x00-\x1f\ufffe\uffff\p{Surrogate}]/gu, (char) => ENTITIES[char] ?? '\ufffd')

const continuesGrapheme = (before: string | undefined, glyph: string): boolean =>
  before !== undefined && before > '~' && glyph > '~' && countGraphemes(before + glyph) === 1

const rectangle = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`

/** Calls `visit` for each run of places below `count` that have the same key. */
function eachRun(count: number, key: (at: number) => unknown, visit: (from: number, length: number) => void): void {
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && key(to) === key(from)) to++
    visit(from, to - from)
  }
}

/** `count` of one shape side by side. A band that spans its cell is one rectangle for them all. */
function shapePath(mask: Mask, left: number, count: number): string {
  let path = ''
  eachRun(
    CELL_HEIGHT,
    (y) => mask[y],
    (y, height) => {
      const inked = (x: number): number => (mask[y] << x) & 0x8000
      eachRun(CELL_WIDTH, inked, (x, width) => {
        if (!inked(x)) return
        if (width === CELL_WIDTH) path += rectangle(left, y, width * count, height)
        else for (let n = 0; n < count; n++) path += rectangle(left + n * CELL_WIDTH + x, y, width, height)
      })
    },
  )
  return path
}

export function rowToSvg({ glyphs, looks }: Row, background: number): string {
  const layers = [new Map<number, string>(), new Map<number, string>()]
  const fill = (layer: number, color: number, path: string): unknown =>
    layers[layer].set(color, (layers[layer].get(color) ?? '') + path)
  let text = ''

  eachRun(
    glyphs.length,
    (x) => looks[3 * x + 1],
    (x, count) => {
      if (looks[3 * x + 1] !== background)
        fill(0, looks[3 * x + 1], rectangle(x * CELL_WIDTH, 0, count * CELL_WIDTH, CELL_HEIGHT))
    },
  )
  for (const [line, y] of LINES) {
    const color = (x: number): number => (looks[3 * x + 2] & line ? looks[3 * x] : -1)
    eachRun(glyphs.length, color, (x, count) => {
      if (color(x) >= 0) fill(1, color(x), rectangle(x * CELL_WIDTH, y, count * CELL_WIDTH, 1))
    })
  }

  // ASCII goes in runs, spaces and all. Anything else is placed by itself, since the viewer's font may have any width
  // for it. A grapheme of several cells stays in one piece, so that the viewer can shape it.
  let key = ''
  let head = 0
  const keys = glyphs.map((glyph, x) => {
    if (!continuesGrapheme(glyphs[x - 1], glyph)) head = x
    const kind = /^[!-~]$/.test(glyph) ? 'ascii' : isShape(glyph) ? glyph : head
    if (glyph !== ' ' || !key.startsWith('ascii')) key = `${kind} ${looks[3 * x]} ${looks[3 * x + 2]}`
    return key
  })
  eachRun(
    glyphs.length,
    (x) => keys[x],
    (x, count) => {
      const content = glyphs
        .slice(x, x + count)
        .join('')
        .trimEnd()
      if (isShape(glyphs[x])) fill(1, looks[3 * x], shapePath(maskOf(glyphs[x], 1), x * CELL_WIDTH, count))
      else if (content) {
        const cells = keys[x].startsWith('ascii') ? content.length : glyphs[x + count] === '' ? count + 1 : count
        const style =
          (looks[3 * x + 2] & BOLD ? ' font-weight="700"' : '') +
          (looks[3 * x + 2] & ITALIC ? ' font-style="italic"' : '')
        text += `<text x="${x * CELL_WIDTH}" y="${BASELINE}" textLength="${cells * CELL_WIDTH}" fill="${toHex(looks[3 * x])}"${style}>${escapeXml(content)}</text>`
      }
    },
  )
  return (
    layers
      .flatMap((paths) => Array.from(paths, ([color, path]) => `<path fill="${toHex(color)}" d="${path}"/>`))
      .join('') + text
  )
}
