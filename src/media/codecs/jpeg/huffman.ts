/** JPEG's Huffman codes (T.81, annex C). */
import { damaged, Reader } from '../reader.ts'

/** As a file gives it: how many codes there are of each length from 1 to 16, and what each stands for. */
export interface HuffmanSpec {
  counts: Uint8Array
  symbols: Uint8Array
}

const LONGEST = 16
/** Codes this short are nearly all that occur, and their table stays in the processor's cache. */
const SHORT = 10

/** Adds the tables of one segment. A key is 0 for DC or 0x10 for AC, plus the table's number. */
export function readHuffmanTables(body: Reader, tables: Map<number, HuffmanSpec>): void {
  while (body.at < body.bytes.length) {
    const key = body.byte()
    const counts = body.take(LONGEST)
    tables.set(key, { counts, symbols: body.take(counts.reduce((sum, count) => sum + count, 0)) })
  }
}

/** The four typical tables of annex K.3, as a segment. Motion JPEG, and so a webcam's frame, implies them. */
const STANDARD = `
  0000010501010101010100000000000000000102030405060708090a0b100002010303020403050504040000017d010203000411
  05122131410613516107227114328191a1082342b1c11552d1f02433627282090a161718191a25262728292a3435363738393a43
  4445464748494a535455565758595a636465666768696a737475767778797a838485868788898a92939495969798999aa2a3a4a5
  a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9fa
  0100030101010101010101010000000000000102030405060708090a0b1100020102040403040705040400010277000102031104
  052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f11718191a262728292a35363738393a
  434445464748494a535455565758595a636465666768696a737475767778797a82838485868788898a92939495969798999aa2a3
  a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9fa`

export function standardTables(): Map<number, HuffmanSpec> {
  const tables = new Map<number, HuffmanSpec>()
  const bytes = Uint8Array.from(STANDARD.match(/\w\w/g) ?? [], (digits) => Number.parseInt(digits, 16))
  readHuffmanTables(new Reader('JPEG', bytes), tables)
  return tables
}

/** By the next 10 bits and by the next 16: a code's length times 256, plus its symbol. 0 is no code. */
export interface Huffman {
  short: Uint16Array
  long: Uint16Array
}

export function buildHuffman(spec: HuffmanSpec | undefined): Huffman {
  if (!spec) throw damaged('JPEG', 'it lacks a Huffman table')
  const short = new Uint16Array(1 << SHORT)
  const long = new Uint16Array(1 << LONGEST)
  let next = 0
  let from = 0
  for (let length = 1; length <= LONGEST; length++) {
    for (let count = spec.counts[length - 1]; count > 0; count--) {
      const to = from + (1 << (LONGEST - length))
      if (to > long.length) throw damaged('JPEG', 'a Huffman table has too many codes')
      const entry = (length << 8) | spec.symbols[next++]
      if (length <= SHORT) short.fill(entry, from >> (LONGEST - SHORT), to >> (LONGEST - SHORT))
      else long.fill(entry, from, to)
      from = to
    }
  }
  return { short, long }
}

/** The entry for the code at the top of 32 bits. */
export const lookUp = ({ short, long }: Huffman, bits: number): number =>
  short[bits >>> (32 - SHORT)] || long[bits >>> (32 - LONGEST)]
