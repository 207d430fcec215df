/** Writes bytes and copies of earlier bytes as a deflate stream (RFC 1951). Finding the copies is the caller's job. */
import { type PrefixCode, prefixCode } from './prefix-code.ts'

export const SHORTEST_COPY = 3
export const LONGEST_COPY = 258
export const FARTHEST_COPY = 32_768

/** The first alphabet has the 256 bytes, the end of a block, and then lengths. The second has distances. */
const END_OF_BLOCK = 256
const FIRST_LENGTH = 257
const SYMBOLS = 286
const DISTANCE_SYMBOLS = 30
const LONGEST_CODE = 15

/** The third spells out the lengths of the codes in the other two. */
const HEADER_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]
const LONGEST_HEADER_CODE = 7
const ZERO_RUNS = [
  { symbol: 18, least: 11, bits: 7 },
  { symbol: 17, least: 3, bits: 3 },
]
const OWN_CODES = 2

/** Each block has codes of its own, and at most this many tokens. */
const BLOCK = 1 << 16
const MOST_TOKEN_BYTES = 6
const MOST_HEADER_BYTES = 320

/** A symbol gives the highest bits of a length or a distance. This many lower ones follow it as they are. */
const extraBits = (value: number, inSymbol: number): number => Math.max(0, 32 - Math.clz32(value) - inSymbol)
const IN_LENGTH_SYMBOL = 3
const IN_DISTANCE_SYMBOL = 2

function symbolOf(value: number, inSymbol: number): number {
  const extra = extraBits(value, inSymbol)
  return (extra << (inSymbol - 1)) + (value >> extra)
}

const lengthSymbol = (length: number): number =>
  length === LONGEST_COPY ? SYMBOLS - 1 : FIRST_LENGTH + symbolOf(length - SHORTEST_COPY, IN_LENGTH_SYMBOL)

/** Code lengths as symbols of the third alphabet, each with its extra bits. */
function spell(lengths: readonly number[]): { symbol: number; extra: number; bits: number }[] {
  const words = []
  for (let at = 0; at < lengths.length; ) {
    let zeros = 0
    while (at + zeros < lengths.length && lengths[at + zeros] === 0) zeros++
    const run = zeros > 0 ? ZERO_RUNS.find(({ least }) => zeros >= least) : undefined
    const count = run ? Math.min(zeros, run.least + (1 << run.bits) - 1) : 1
    words.push({ symbol: run?.symbol ?? lengths[at], extra: run ? count - run.least : 0, bits: run?.bits ?? 0 })
    at += count
  }
  return words
}

const withoutLastZeros = (lengths: Iterable<number>): number[] => {
  const all = [...lengths]
  return all.slice(0, all.findLastIndex((length) => length > 0) + 1)
}

export class DeflateWriter {
  /** A byte, or a copy as `length << 16 | distance`. */
  readonly #tokens = new Int32Array(BLOCK)
  #tokenCount = 0
  readonly #counts = new Int32Array(SYMBOLS)
  readonly #distanceCounts = new Int32Array(DISTANCE_SYMBOLS)

  #blocks: Uint8Array[] = []
  readonly #bytes = new Uint8Array(MOST_HEADER_BYTES + BLOCK * MOST_TOKEN_BYTES)
  #byteCount = 0
  /** Bits that do not yet fill a byte. */
  #bits = 0
  #bitCount = 0

  byte(value: number): void {
    this.#counts[value]++
    this.#add(value)
  }

  /** Repeats `length` bytes, starting `distance` back. */
  copy(length: number, distance: number): void {
    this.#counts[lengthSymbol(length)]++
    this.#distanceCounts[symbolOf(distance - 1, IN_DISTANCE_SYMBOL)]++
    this.#add((length << 16) | distance)
  }

  /** Ends the stream and returns its parts. The writer is then ready for another. */
  end(): Uint8Array[] {
    this.#writeBlock(true)
    return this.#blocks.splice(0)
  }

  #add(token: number): void {
    this.#tokens[this.#tokenCount++] = token
    if (this.#tokenCount === BLOCK) this.#writeBlock(false)
  }

  /** Writes the lowest `count` bits of a value. */
  #put(value: number, count: number): void {
    let bits = this.#bits | ((value & ((1 << count) - 1)) << this.#bitCount)
    let left = this.#bitCount + count
    for (; left >= 8; left -= 8, bits >>= 8) this.#bytes[this.#byteCount++] = bits
    this.#bits = bits
    this.#bitCount = left
  }

  #putSymbol({ codes, lengths }: PrefixCode, symbol: number): void {
    this.#put(codes[symbol], lengths[symbol])
  }

  #writeBlock(isLast: boolean): void {
    this.#counts[END_OF_BLOCK] = 1
    const symbols = prefixCode(this.#counts, LONGEST_CODE)
    const distances = prefixCode(this.#distanceCounts, LONGEST_CODE)
    this.#put(+isLast, 1)
    this.#put(OWN_CODES, 2)
    this.#writeCodes(withoutLastZeros(symbols.lengths), withoutLastZeros(distances.lengths))
    this.#writeTokens(symbols, distances)
    this.#putSymbol(symbols, END_OF_BLOCK)
    if (isLast) this.#put(0, -this.#bitCount & 7)

    this.#blocks.push(this.#bytes.slice(0, this.#byteCount))
    this.#byteCount = this.#tokenCount = 0
    this.#counts.fill(0)
    this.#distanceCounts.fill(0)
  }

  #writeCodes(symbolLengths: number[], distanceLengths: number[]): void {
    const words = spell([...symbolLengths, ...distanceLengths])
    const counts = new Int32Array(HEADER_ORDER.length)
    for (const { symbol } of words) counts[symbol]++
    const code = prefixCode(counts, LONGEST_HEADER_CODE)
    const headerLengths = withoutLastZeros(HEADER_ORDER.map((symbol) => code.lengths[symbol]))
    // HLIT, HDIST and HCLEN: how many lengths each alphabet has, less the fewest that it can.
    this.#put(symbolLengths.length - FIRST_LENGTH, 5)
    this.#put(distanceLengths.length - 1, 5)
    this.#put(headerLengths.length - 4, 4)
    for (const length of headerLengths) this.#put(length, 3)
    for (const { symbol, extra, bits } of words) {
      this.#putSymbol(code, symbol)
      this.#put(extra, bits)
    }
  }

  #writeTokens(symbols: PrefixCode, distances: PrefixCode): void {
    for (let i = 0; i < this.#tokenCount; i++) {
      const token = this.#tokens[i]
      const length = token >> 16
      this.#putSymbol(symbols, length === 0 ? token : lengthSymbol(length))
      if (length === 0) continue
      const beyondShortest = length - SHORTEST_COPY
      if (length < LONGEST_COPY) this.#put(beyondShortest, extraBits(beyondShortest, IN_LENGTH_SYMBOL))
      const beyondNearest = (token & 0xffff) - 1
      this.#putSymbol(distances, symbolOf(beyondNearest, IN_DISTANCE_SYMBOL))
      this.#put(beyondNearest, extraBits(beyondNearest, IN_DISTANCE_SYMBOL))
    }
  }
}
