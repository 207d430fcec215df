/** Just enough of a TTF, OTF or TTC file to tell which fonts it holds, without reading all of it. */

/** Reads bytes from a place in a file. It throws if they are not all there. */
export type ReadAt = (offset: number, length: number) => Buffer

interface Table {
  /** Its 16 bytes in the font's directory: tag, checksum, offset and length. */
  entry: Buffer
  offset: number
  length: number
}

export interface FontDescription {
  /** The names of its family, and its own. */
  names: string[]
  bold: boolean
  italic: boolean
  /** 400 is regular, and 700 bold. */
  weight: number
  /** From 1 to 9, where 5 is normal. */
  width: number
}

const [HEADER_SIZE, ENTRY_SIZE, NAME_RECORD_SIZE] = [12, 16, 12]
const MOST_FONTS = 1000
const OUTLINES = ['glyf', 'CFF ', 'CFF2']
/** The family, the full name, the PostScript name, and the family that takes in all weights. */
const NAME_IDS = [1, 4, 6, 16]
const MACINTOSH = 1

/** Where each font of a file starts. */
export function fontOffsets(read: ReadAt): number[] {
  const header = read(0, HEADER_SIZE)
  if (header.toString('latin1', 0, 4) !== 'ttcf') return [0]
  const count = Math.min(MOST_FONTS, header.readUInt32BE(8))
  const offsets = read(HEADER_SIZE, 4 * count)
  return Array.from({ length: count }, (_, i) => offsets.readUInt32BE(4 * i))
}

function tablesOf(read: ReadAt, start: number): Map<string, Table> {
  const directory = read(start + HEADER_SIZE, ENTRY_SIZE * read(start, HEADER_SIZE).readUInt16BE(4))
  const tables = new Map<string, Table>()
  for (let at = 0; at < directory.length; at += ENTRY_SIZE) {
    const entry = directory.subarray(at, at + ENTRY_SIZE)
    tables.set(entry.toString('latin1', 0, 4), { entry, offset: entry.readUInt32BE(8), length: entry.readUInt32BE(12) })
  }
  return tables
}

function namesIn(table: Buffer): string[] {
  const [count, strings] = [table.readUInt16BE(2), table.readUInt16BE(4)]
  const names: string[] = []
  for (let i = 0; i < count; i++) {
    const field = (n: number): number => table.readUInt16BE(6 + NAME_RECORD_SIZE * i + 2 * n)
    const [platform, id, length, start] = [field(0), field(3), field(4), strings + field(5)]
    if (!NAME_IDS.includes(id)) continue
    const bytes = Buffer.from(table.subarray(start, start + length))
    names.push(platform === MACINTOSH ? bytes.toString('latin1') : bytes.swap16().toString('utf16le'))
  }
  return names
}

/** The font that starts at `start`, or undefined if it has only pictures, which cannot be drawn. */
export function describeFont(read: ReadAt, start: number): FontDescription | undefined {
  const tables = tablesOf(read, start)
  const [name, os2, head] = ['name', 'OS/2', 'head'].map((tag) => tables.get(tag))
  if (!name || !OUTLINES.some((tag) => tables.has(tag))) return undefined
  const style = os2 && read(os2.offset, 64)
  const selection = style?.readUInt16BE(62) ?? 0
  // Many of Apple's fonts have no OS/2 table, and tell their style only here.
  const macStyle = !style && head ? read(head.offset + 44, 2).readUInt16BE(0) : 0
  const bold = (selection & 0x20 || macStyle & 1) !== 0
  return {
    names: namesIn(read(name.offset, name.length)),
    bold,
    italic: (selection & 0x01 || macStyle & 2) !== 0,
    weight: style?.readUInt16BE(4) ?? (bold ? 700 : 400),
    width: style?.readUInt16BE(6) ?? 5,
  }
}

/** That font as a file of its own, since it may be one of a collection. Undefined if that would be over `limit` bytes. */
export function extractFont(read: ReadAt, start: number, limit: number): Uint8Array | undefined {
  const tables = [...tablesOf(read, start).values()]
  const padded = (length: number): number => 4 * Math.ceil(length / 4)
  let at = HEADER_SIZE + ENTRY_SIZE * tables.length
  const size = tables.reduce((sum, { length }) => sum + padded(length), at)
  if (size > limit) return undefined
  const file = Buffer.alloc(size)
  file.set(read(start, HEADER_SIZE))
  for (const [i, { entry, offset, length }] of tables.entries()) {
    entry.writeUInt32BE(at, 8)
    file.set(entry, HEADER_SIZE + ENTRY_SIZE * i)
    file.set(read(offset, length), at)
    at += padded(length)
  }
  return file
}
