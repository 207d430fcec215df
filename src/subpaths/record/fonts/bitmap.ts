/** The bitmap font: each glyph as sixteen rows of sixteen bits. A narrow glyph uses the high byte. */
import { unpack } from '../../../media/codecs/asset.ts'
import { GLYPHS } from '../../../render/cells/glyph-sets.ts'
import { type Path, rectangle } from './path.ts'
import { BOLD, ITALIC } from './style.ts'

export const CELL_WIDTH = 8
export const CELL_HEIGHT = 16

type Mask = Uint16Array

const fromTest = (inked: (x: number, y: number) => unknown, width = CELL_WIDTH): Mask =>
  new Uint16Array(CELL_HEIGHT).map((_, y) =>
    Array.from({ length: width }, (_, x) => (inked(x, y) ? 0x8000 >> x : 0)).reduce((a, b) => a | b),
  )

/** Blocks, sextants and braille, which are geometry rather than type. */
function blocks(): Map<number, Mask> {
  const masks = new Map<number, Mask>()
  const add = (code: number, inked: (x: number, y: number) => unknown): unknown => masks.set(code, fromTest(inked))
  for (const name of ['sextant', 'quadrant', 'braille'] as const) {
    const { height, glyph } = GLYPHS[name]
    const isDot = (x: number, y: number): boolean => name !== 'braille' || ((x + 1) & 2 && (y + 1) & 2) !== 0
    const bitAt = (x: number, y: number): number => (x >> 2) + 2 * Math.floor(((y + 0.5) * height) / CELL_HEIGHT)
    for (let pattern = 0; pattern < 4 ** height; pattern++) {
      add(glyph(pattern), (x, y) => isDot(x, y) && (pattern >> bitAt(x, y)) & 1)
    }
  }
  for (let eighths = 1; eighths < 8; eighths++) {
    add(0x2580 + eighths, (_, y) => y >= CELL_HEIGHT - 2 * eighths)
    add(0x2590 - eighths, (x) => x < eighths)
  }
  add(0x2594, (_, y) => y < 2)
  add(0x2595, (x) => x === 7)
  return masks
}

/** Glyphs that must meet their neighbours: they are never bold or slanted. */
const isShape = (glyph: string): boolean => /^[\u2500-\u259f\u2800-\u28ff\u{1fb00}-\u{1fb3b}]$/u.test(glyph)

const RECORD_SIZE = 35
const MISSING = fromTest((x, y) => x > 0 && x < 7 && y > 2 && y < 14 && (x % 5 === 1 || y % 10 === 3))
const ATLASES = { common: () => import('#asset/unifont-common'), cjk: () => import('#asset/unifont-cjk') }
const NEEDS_CJK = /[\u1100-\u11ff\u3100-\ud7ff\uf900-\ufaff]/

const shapes = blocks()
/** For each code point, its record: see scripts/unifont.mjs. */
const records = new Map<number, Uint8Array>()
const loading: Partial<Record<keyof typeof ATLASES, Promise<void>>> = {}

function load(name: keyof typeof ATLASES): Promise<void> {
  loading[name] ??= unpack(ATLASES[name]()).then((bytes) => {
    for (let at = 0, code = 0; at < bytes.length; at += RECORD_SIZE) {
      code += (bytes[at] << 8) | bytes[at + 1]
      records.set(code, bytes.subarray(at + 2, at + RECORD_SIZE))
    }
  })
  return loading[name]
}

/** Loads the glyphs for some texts. The large atlas is loaded only if they need it. */
export async function loadFont(texts: readonly string[]): Promise<void> {
  await load('common')
  if (texts.some((text) => NEEDS_CJK.test(text))) await load('cjk')
}

/** One code point, fitted to `cells`: a narrow glyph is centred in two, and a wide one squeezed into one. */
function fitted(code: number, cells: number): Mask | undefined {
  const record = records.get(code)
  if (!record) return undefined
  const rows = new Uint16Array(CELL_HEIGHT).map((_, y) => (record[1 + 2 * y] << 8) | record[2 + 2 * y])
  if (record[0] > cells) return fromTest((x, y) => rows[y] & (0xc000 >> (2 * x)))
  return record[0] < cells ? rows.map((row) => row >> 4) : rows
}

function maskOf(glyph: string, cells: number): Mask {
  const [base, ...rest] = Array.from(glyph.normalize(), (char) => char.codePointAt(0) as number)
  const mask = (shapes.get(base) ?? fitted(base, cells) ?? MISSING).slice()
  // Accents are drawn over their letter. Of an emoji sequence, only the first picture is drawn.
  const accents = rest.filter((code) => /(?!\p{Variation_Selector})\p{Mn}/u.test(String.fromCodePoint(code)))
  for (const code of accents) for (const [y, row] of fitted(code, cells)?.entries() ?? []) mask[y] |= row
  return /^[\p{Zs}\p{Default_Ignorable_Code_Point}]/u.test(glyph) ? mask.fill(0) : mask
}

export const hasBitmap = (char: string): boolean =>
  records.has(char.codePointAt(0) as number) || shapes.has(char.codePointAt(0) as number)

/** A glyph as rectangles. `across` and `down` give where the edges of its columns and rows are. */
export function bitmapPath(
  glyph: string,
  cells: number,
  style: number,
  across: (column: number) => number,
  down: (row: number) => number,
): Path {
  const face = isShape(glyph) ? 0 : style
  const rows = Array.from(maskOf(glyph, cells), (row, y) => {
    const slanted = face & ITALIC ? (y < 7 ? row >> 1 : y > 10 ? row << 1 : row) : row
    return ((face & BOLD ? slanted | (slanted >> 1) : slanted) & 0xffff).toString(2).padStart(16, '0')
  })
  return rows.flatMap((bits, y) => {
    if (bits === rows[y - 1]) return []
    const end = [...rows, ''].findIndex((other, at) => at > y && other !== bits)
    return Array.from(bits.slice(0, cells * CELL_WIDTH).matchAll(/1+/g), ({ index: x, 0: run }) =>
      rectangle(across(x), down(y), across(x + run.length) - across(x), down(end) - down(y)),
    )
  })
}
