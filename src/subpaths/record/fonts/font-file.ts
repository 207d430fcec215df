/** The user's own fonts. `fontkitten` reads them, and trusts what it reads, so its work is limited here. */

import type { Font, Glyph } from 'fontkitten'
import { expected, printable } from '../../../core/check.ts'
import type { Face, FontMeasures, Outline } from './face.ts'
import type { FilledPath, Path, Segment } from './path.ts'
import { BOLD, ITALIC } from './style.ts'

export const MAX_FILES = 32
/** For a file, and for what a WOFF2 file says that it holds. */
export const MAX_BYTES = 64 << 20
/** The numbers that may be read to open a font or to find a ligature, and to draw one glyph. */
const [MAX_READS, MAX_GLYPH_READS] = [4e6, 2e5]
/** For one glyph: the others that it is made of, its coloured layers, its segments, and its reach in ems. */
const [MAX_PARTS, MAX_LAYERS, MAX_SEGMENTS, MAX_REACH] = [64, 1024, 10_000, 16]
const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'wOF2', 'ttcf']
const READERS = ['readUInt8', 'readUInt16BE', 'readUInt32BE', 'readInt8', 'readInt16BE', 'readInt32BE'] as const
const [LIGATURES, EXTENSION] = [4, 7]

type List<T> = { toArray(): T[]; get(index: number): T }
interface Ligatures {
  lookupType?: number
  extension?: Ligatures
  coverage: { glyphs?: number[]; rangeRecords?: { start: number; end: number; startCoverageIndex: number }[] }
  ligatureSets: List<{ glyph: number; components: number[] }[]>
}

/** What the library has and does not declare, which is why its version is pinned. */
interface FontInternals extends Font {
  stream: Record<(typeof READERS)[number], () => number>
  directory: { tables: Record<string, { length: number; transformLength?: number }> }
  head: { macStyle: { bold: boolean; italic: boolean } }
  _getBaseGlyph(id: number): Glyph
  GSUB?: { lookupList: List<{ lookupType: number; subTables: Ligatures[] }> }
  COLR?: {
    baseGlyphRecord?: { gid: number; firstLayerIndex: number; numLayers: number }[]
    layerRecords: { gid: number; paletteIndex: number }[]
  }
  CPAL?: { colorRecords: { red: number; green: number; blue: number; alpha: number }[] }
}

/** An error whose message is ours, and so fit to show. */
class FontError extends Error {}

/** Makes a font throw once it has done too much. The function that is returned gives it a new allowance. */
function limitWork(font: FontInternals): (reads: number) => void {
  let [readsLeft, partsLeft] = [0, 0]
  let limited: unknown
  // This also keeps the library from taking every glyph of a colour font for a coloured one.
  font.getGlyph = (id) => {
    if (--partsLeft < 0) throw new FontError('a glyph has too many parts')
    return font._getBaseGlyph(id)
  }
  return (reads) => {
    readsLeft = reads
    partsLeft = MAX_PARTS
    // WOFF2 gets a new stream when it is unpacked.
    const { stream } = font
    if (stream === limited) return
    limited = stream
    for (const name of READERS) {
      const read = stream[name].bind(stream)
      stream[name] = () => {
        if (--readsLeft < 0) throw new FontError('it takes too much work to read')
        return read()
      }
    }
  }
}

function pathOf(glyph: Glyph, em: number): Path {
  const path: Segment[][] = []
  for (const { command, args } of glyph.path.commands) {
    if (command === 'moveTo') path.push([])
    if (!args.every((value) => Math.abs(value) < MAX_REACH * em)) throw new FontError('a point is out of range')
    if (args.length > 0) path[path.length - 1].push(args.map((value) => value / em))
  }
  return path
}

function layersOf(font: FontInternals, id: number): FilledPath[] {
  const { COLR, CPAL, unitsPerEm } = font
  const base = COLR?.baseGlyphRecord?.find(({ gid }) => gid === id)
  if (base && base.numLayers > MAX_LAYERS) throw new FontError('a glyph has too many layers')
  const parts = base && COLR?.layerRecords.slice(base.firstLayerIndex, base.firstLayerIndex + base.numLayers)
  let segments = 0
  return (parts ?? [{ gid: id, paletteIndex: -1 }]).flatMap(({ gid, paletteIndex }) => {
    const path = pathOf(font._getBaseGlyph(gid), unitsPerEm)
    segments += path.flat().length
    if (segments > MAX_SEGMENTS) throw new FontError('a glyph has too many points')
    const it = CPAL?.colorRecords[paletteIndex]
    return path.length
      ? { path, color: it && (it.red | (it.green << 8) | (it.blue << 16) | (it.alpha << 24)) >>> 0 }
      : []
  })
}

/** The glyph that takes the place of all of these, as in a flag. */
function ligatureOf(font: FontInternals, [first, ...rest]: number[]): number | undefined {
  for (const { lookupType, subTables } of font.GSUB?.lookupList.toArray() ?? []) {
    for (const table of subTables) {
      if ((lookupType === EXTENSION ? table.lookupType : lookupType) !== LIGATURES) continue
      const { coverage, ligatureSets } = table.extension ?? table
      const range = coverage.rangeRecords?.find(({ start, end }) => first >= start && first <= end)
      const index = range ? range.startCoverageIndex + first - range.start : (coverage.glyphs?.indexOf(first) ?? -1)
      const found = index < 0 ? undefined : ligatureSets.get(index).find((it) => `${it.components}` === `${rest}`)
      if (found) return found.glyph
    }
  }
  return undefined
}

function faceOf(font: FontInternals, onDamage: (text: string) => void): Face {
  const { tables } = font.directory
  const size = Object.values(tables).reduce((sum, table) => sum + (table.transformLength ?? table.length), 0)
  if (size > MAX_BYTES) throw new FontError(`its tables are over the limit of ${MAX_BYTES >> 20} MB`)
  if (!(tables.glyf ?? tables['CFF '] ?? tables.CFF2)) throw new FontError('it has no outlines')
  const allow = limitWork(font)
  allow(MAX_READS)
  const em = font.unitsPerEm
  if (!(em >= 16)) throw new FontError('it has no size')
  // A WOFF2 file has now been unpacked, into a stream that is not yet limited.
  allow(MAX_READS)
  // Each table is read on first use. That is now, so that a broken file is refused before any work is done.
  font.hasGlyphForCodePoint(0x41)
  // Many of Apple's fonts have no OS/2 table, and `fontkitten` cannot measure a glyph without one.
  if (!font['OS/2']) Object.defineProperty(font, 'OS/2', { value: { fsSelection: font.head.macStyle } })
  const { advanceWidth } = font.getGlyph(0)
  if (!Number.isFinite(advanceWidth)) throw new FontError('it has no widths')
  const isColored = font.COLR !== undefined && font.CPAL !== undefined
  for (const tag of ['loca', 'CFF ', 'CFF2']) {
    if (tables[tag]?.length && font.type !== 'WOFF2' && !Reflect.get(font, tag))
      throw new FontError(`its ${tag.trim()} table is broken`)
  }

  function outline(text: string): Outline | undefined {
    const codes = Array.from(text, (char) => char.codePointAt(0) as number)
    allow(MAX_READS)
    if ((codes.length > 1 && !isColored) || !codes.every((code) => font.hasGlyphForCodePoint(code))) return undefined
    const ids = codes.map((code) => font.glyphForCodePoint(code).id)
    const id = ids.length > 1 ? ligatureOf(font, ids) : ids[0]
    if (id === undefined) return undefined
    allow(MAX_GLYPH_READS)
    const layers = layersOf(font, id)
    return layers.length > 0 ? { advance: font._getBaseGlyph(id).advanceWidth / em, layers } : undefined
  }

  const { bold, italic, useTypoMetrics } = font['OS/2'].fsSelection
  const [ascent, descent] = useTypoMetrics
    ? [font['OS/2'].typoAscender, font['OS/2'].typoDescender]
    : [font.ascent, font.descent]
  return {
    line: { unitsPerEm: em, ascent, descent: Math.abs(descent) },
    style: (bold ? BOLD : 0) | (italic ? ITALIC : 0),
    xHeight: font['OS/2'].xHeight / em,
    capHeight: font['OS/2'].capHeight / em,
    outline(text) {
      try {
        return outline(text)
      } catch {
        onDamage(text)
        return undefined
      }
    },
  }
}

/** The files of the `font` option, checked as far as they can be without being read. */
export function fontFiles(font: unknown): Uint8Array[] {
  const files = [font ?? []].flat()
  if (files.length > MAX_FILES) throw new RangeError(`font: ${files.length} files are over the limit of ${MAX_FILES}`)
  return files.map((file, i) => {
    if (!ArrayBuffer.isView(file)) throw expected('font', "'bitmap', or the bytes of font files", file)
    const bytes = new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
    if (bytes.length > MAX_BYTES) throw new RangeError(`font: file ${i + 1} is over the limit of ${MAX_BYTES >> 20} MB`)
    if (!SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 4))))
      throw new TypeError(`font: file ${i + 1} is not a TTF, OTF or WOFF2 font`)
    return bytes
  })
}

/** The faces of each family, in the order of their files. Of a collection, the first font is taken. */
export async function openFonts(files: Uint8Array[], onDamage: (text: string) => void): Promise<Face[][]> {
  if (files.length === 0) return []
  const { create } = await import('fontkitten')
  const families = new Map<string | number, Face[]>()
  for (const [i, bytes] of files.entries()) {
    try {
      const file = create(bytes as Parameters<typeof create>[0])
      const font = (file.isCollection ? file.fonts[0] : file) as FontInternals
      const face = faceOf(font, onDamage)
      const family = font.getName('preferredFamily') ?? font.familyName ?? i
      families.set(family, [...(families.get(family) ?? []), face])
    } catch (cause) {
      const reason = cause instanceof FontError ? cause.message : 'it is damaged or cut short'
      throw new Error(`font: file ${i + 1} cannot be read: ${printable(reason)}`, { cause })
    }
  }
  return [...families.values()]
}

/** The measures of the first font that has letters. A font of icons has none. */
export async function measureFonts(files: Uint8Array[]): Promise<FontMeasures | undefined> {
  for (const { line, outline } of (await openFonts(files, () => {})).flat()) {
    const letter = outline('W')
    if (line && letter && line.ascent > 0) return { ...line, advance: Math.round(letter.advance * line.unitsPerEm) }
  }
  return undefined
}
