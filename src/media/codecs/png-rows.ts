/**
 * The rows of a PNG, as a zlib stream. Copies are looked for a pixel at a time, and only where the colour changes: most
 * of a picture of text is flat, and a general compressor spends its time hashing each byte of that.
 */
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { DeflateWriter, FARTHEST_COPY, LONGEST_COPY, SHORTEST_COPY } from './deflate-writer.ts'
import { AS_IT_IS, isShaded, LESS_PIXEL_BEFORE, LESS_ROW_ABOVE, lessPixelBefore } from './png-filter.ts'
import { concat } from './reader.ts'

type Pixels = Int32Array

const ZLIB_HEADER = Uint8Array.of(0x78, 0x9c)

const MODULUS = 65_521
/** A run of one colour is taken in parts of this many pixels, so that the checksum's products stay exact. */
const LONGEST_RUN = 4096

/** Adler-32, which ends a zlib stream: a sum of the bytes, and a sum of those sums. */
class Checksum {
  #sum = 1
  #sums = 0

  addByte(byte: number): void {
    this.#sum += byte
    this.#sums += this.#sum
  }

  addRun(color: number, count: number): void {
    const r = color & 255
    const g = (color >> 8) & 255
    const b = (color >> 16) & 255
    const a = color >>> 24
    const each = r + g + b + a
    this.#sums += count * (4 * this.#sum + 4 * r + 3 * g + 2 * b + a + 2 * each * (count - 1))
    this.#sum += count * each
    if (this.#sums > 2 ** 44) this.#reduce()
  }

  #reduce(): void {
    this.#sum %= MODULUS
    this.#sums %= MODULUS
  }

  get bytes(): Uint8Array {
    this.#reduce()
    return Uint8Array.of(this.#sums >> 8, this.#sums, this.#sum >> 8, this.#sum)
  }
}

/** How many pixels are alike from two places on, up to `most`. */
function countAlike(pixels: Pixels, a: number, b: number, most: number): number {
  let count = 0
  while (count < most && pixels[a + count] === pixels[b + count]) count++
  return count
}

const HASH_BITS = 14
const GOLDEN_RATIO = 0x9e3779b1 | 0
const hash = (value: number): number => Math.imul(value, GOLDEN_RATIO) >>> (32 - HASH_BITS)

/** How many pixels a copy can reach back over, and cover. */
const WINDOW = FARTHEST_COPY / 4
const MOST_PIXELS = LONGEST_COPY >> 2
const NOWHERE = -WINDOW - 1

/** How one kind of picture is written. */
interface Method {
  readonly filter: number
  /** How many earlier places are tried for each copy. */
  readonly tries: number
  /** A copy of fewer pixels than this would take more bits than their bytes. */
  readonly fewest: number
}
const FLAT: Method = { filter: AS_IT_IS, tries: 24, fewest: 1 }
const SHADED: Method = { filter: LESS_PIXEL_BEFORE, tries: 2, fewest: 3 }

class RowWriter {
  readonly #out = new DeflateWriter()
  #checksum = new Checksum()
  #method = FLAT
  /** By hash, where a pair of pixels was last seen; and by place, where the same hash was seen before that. */
  readonly #lastPair = new Int32Array(1 << HASH_BITS)
  readonly #pairBefore = new Int32Array(WINDOW)
  /** By hash, where a colour was last seen. */
  readonly #lastColor = new Int32Array(1 << HASH_BITS)

  /** `pixels` have been through the method's filter already. */
  write(pixels: Pixels, width: number, height: number, method: Method): Uint8Array {
    this.#method = method
    this.#checksum = new Checksum()
    this.#lastPair.fill(NOWHERE)
    this.#lastColor.fill(NOWHERE)
    for (let y = 0; y < height; y++) {
      const repeats = y > 0 && countAlike(pixels, (y - 1) * width, y * width, width) === width
      const filter = repeats ? LESS_ROW_ABOVE : method.filter
      this.#out.byte(filter)
      this.#checksum.addByte(filter)
      if (repeats) this.#zeros(width)
      else this.#row(pixels, y, width)
    }
    return concat([ZLIB_HEADER, ...this.#out.end(), this.#checksum.bytes])
  }

  /** Repeats the last `distance` bytes until there are `length` more. */
  #repeat(length: number, distance: number): void {
    for (let left = length; left > 0; ) {
      const part = left <= LONGEST_COPY ? left : Math.min(LONGEST_COPY, left - SHORTEST_COPY)
      this.#out.copy(part, distance)
      left -= part
    }
  }

  #zeros(width: number): void {
    this.#out.byte(0)
    this.#repeat(4 * width - 1, 1)
    this.#checksum.addRun(0, width)
  }

  #row(pixels: Pixels, y: number, width: number): void {
    const start = y * width
    const end = start + width
    /** The pixels before this one have been written. */
    let written = start
    for (let at = start; at < end; ) {
      const color = pixels[at]
      let next = at + 1
      const farthest = Math.min(end, at + LONGEST_RUN)
      while (next < farthest && pixels[next] === color) next++
      this.#checksum.addRun(color, next - at)

      const pair = hash(Math.imul(color, GOLDEN_RATIO) + (at + 1 < end ? pixels[at + 1] : 0))
      if (written === at) written += this.#copyOrSpell(pixels, at, y, width, pair)
      if (written < next) {
        this.#repeat(4 * (next - written), 4)
        written = next
      }
      this.#pairBefore[at % WINDOW] = this.#lastPair[pair]
      this.#lastPair[pair] = this.#lastColor[hash(color)] = at
      at = next
    }
  }

  /** Writes the longest copy that starts at a pixel, or else its bytes. Returns how many pixels that covers. */
  #copyOrSpell(pixels: Pixels, at: number, y: number, width: number, pair: number): number {
    const { tries, fewest } = this.#method
    const color = pixels[at]
    const most = Math.min(MOST_PIXELS, (y + 1) * width - at)
    let longest = 0
    let distance = 0
    let from = this.#lastColor[hash(color)]
    let next = this.#lastPair[pair]
    for (let left = tries; left > 0 && longest < most && at - from < WINDOW; left--) {
      if (pixels[from + longest] === pixels[at + longest]) {
        // Between two rows lies a filter's byte, which counts in the distance and ends a copy.
        const row = (from / width) | 0
        const back = 4 * (at - from) + y - row
        const count = countAlike(pixels, from, at, Math.min(most, (row + 1) * width - from))
        if (count > longest && back <= FARTHEST_COPY) {
          longest = count
          distance = back
        }
      }
      from = next
      if (from >= 0) next = this.#pairBefore[from % WINDOW]
    }
    if (longest >= fewest) {
      this.#out.copy(4 * longest, distance)
      return longest
    }
    for (let shift = 0; shift < 32; shift += 8) this.#out.byte((color >> shift) & 255)
    return 1
  }
}

/** One serves every picture: a film has thousands of small ones, and its tables take longer to make than they do. */
let writer: RowWriter | undefined

/** The deflated rows. One that repeats the row above becomes zeros. */
export function imageData({ pixels, width, height }: Bitmap): Uint8Array {
  writer ??= new RowWriter()
  const signed = new Int32Array(pixels.buffer, pixels.byteOffset, width * height)
  if (isShaded(signed)) return writer.write(lessPixelBefore(signed, width), width, height, SHADED)
  return writer.write(signed, width, height, FLAT)
}
