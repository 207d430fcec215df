/** From a scan's bits to coefficients (T.81, annexes F and G). */
import { Bits } from './bits.ts'
import { buildHuffman, type Huffman } from './huffman.ts'
import { BLOCK, type Plane } from './plane.ts'
import { COEFFICIENTS, type Jpeg, type Scan } from './segments.ts'

/** An AC symbol is a run of zeros and the bits of the value after them. This run with no value is sixteen zeros. */
const LONGEST_RUN = 15

/** Reads the blocks of one channel in one scan. DC is a block's mean, and AC the rest of its coefficients. */
class BlockReader {
  private readonly dc: Huffman | undefined
  private readonly ac: Huffman | undefined
  private readonly area: number
  /** Each DC is stored as its difference from the last. */
  private lastDc = 0
  /** Blocks to come that have no new coefficient. */
  private emptyBlocks = 0

  constructor(
    readonly plane: Plane,
    private readonly bits: Bits,
    private readonly scan: Scan,
    { dc, ac }: Scan['parts'][number],
  ) {
    this.dc = scan.first === 0 && !scan.refines ? buildHuffman(dc) : undefined
    this.ac = scan.last > 0 ? buildHuffman(ac) : undefined
    this.area = plane.size * plane.size
  }

  restart(): void {
    this.lastDc = 0
    this.emptyBlocks = 0
  }

  read(block: number): void {
    const { dc, ac, bits, scan } = this
    if (dc) {
      const length = bits.symbol(dc) & 15
      if (length > 0) this.lastDc += bits.signed(length)
      this.plane.coefficients[block * this.area] = this.lastDc << scan.shift
      if (ac) this.readBaselineAc(block, ac)
    } else if (!ac) this.plane.coefficients[block * this.area] |= bits.read(1) << scan.shift
    else if (scan.refines) this.refineAc(block, ac)
    else if (this.emptyBlocks > 0) this.emptyBlocks--
    else this.readFirstAc(block, ac)
    bits.checkEnd()
  }

  private readBaselineAc(block: number, table: Huffman): void {
    const { bits } = this
    const { slots, coefficients } = this.plane
    const start = block * this.area
    for (let place = 1; place < COEFFICIENTS; place++) {
      const symbol = bits.symbol(table)
      const length = symbol & 15
      if (length === 0 && symbol >> 4 !== LONGEST_RUN) return
      place += symbol >> 4
      if (length === 0 || slots[place] < 0) bits.skip(length)
      else coefficients[start + slots[place]] = bits.signed(length)
    }
  }

  /** How many blocks an end-of-block symbol stands for, this one included. */
  private readEmptyBlocks(run: number): number {
    return (1 << run) + (run > 0 ? this.bits.read(run) : 0)
  }

  private set(block: number, place: number, value: number): void {
    if (place >= COEFFICIENTS) return
    const { slots, coefficients, nonZero } = this.plane
    nonZero[2 * block + (place >> 5)] |= 1 << (place & 31)
    if (slots[place] >= 0) coefficients[block * this.area + slots[place]] = value << this.scan.shift
  }

  private readFirstAc(block: number, table: Huffman): void {
    const { bits, scan } = this
    for (let place = scan.first; place <= scan.last; place++) {
      const symbol = bits.symbol(table)
      const run = symbol >> 4
      place += run
      if (symbol & 15) this.set(block, place, bits.signed(symbol & 15))
      else if (run !== LONGEST_RUN) {
        this.emptyBlocks = this.readEmptyBlocks(run) - 1
        return
      }
    }
  }

  private refineAc(block: number, table: Huffman): void {
    const { bits, scan } = this
    let place = scan.first
    while (this.emptyBlocks === 0 && place <= scan.last) {
      const symbol = bits.symbol(table)
      const run = symbol >> 4
      const isNew = (symbol & 15) > 0
      if (isNew || run === LONGEST_RUN) {
        const value = isNew ? bits.signed(1) : 0
        place = this.passZeros(block, place, run)
        if (isNew) this.set(block, place, value)
        place++
      } else this.emptyBlocks = this.readEmptyBlocks(run)
    }
    if (this.emptyBlocks === 0) return
    const { nonZero } = this.plane
    if (nonZero[2 * block] | nonZero[2 * block + 1]) this.passZeros(block, place, COEFFICIENTS)
    this.emptyBlocks--
  }

  /** Gives the place of the zero that follows `count` others. Each coefficient on the way that is not 0 gains a bit. */
  private passZeros(block: number, from: number, count: number): number {
    const { slots, coefficients, nonZero } = this.plane
    const { last, shift } = this.scan
    let zeros = 0
    let place = from
    for (; place <= last; place++) {
      if ((nonZero[2 * block + (place >> 5)] & (1 << (place & 31))) === 0) {
        if (zeros++ === count) break
      } else if (this.bits.read(1) && slots[place] >= 0) {
        const at = block * this.area + slots[place]
        coefficients[at] += (coefficients[at] > 0 ? 1 : -1) << shift
      }
    }
    return place
  }
}

export function decodeScan(jpeg: Jpeg, scan: Scan, planes: readonly Plane[]): void {
  const bits = new Bits(scan.data, !jpeg.hasEnd)
  const readers = scan.parts.map((part) => new BlockReader(planes[part.component], bits, scan, part))
  const [{ plane }] = readers
  // A channel that is alone in its scan goes block by block, with none to fill up the last units.
  const alone = readers.length === 1
  const columns = alone ? Math.ceil(jpeg.width / (BLOCK * plane.spanX)) : plane.columns / plane.component.across
  const rows = alone ? Math.ceil(jpeg.height / (BLOCK * plane.spanY)) : plane.rows / plane.component.down

  function readUnit(reader: BlockReader, column: number, row: number): void {
    const { across, down } = reader.plane.component
    for (let y = row * down; y < (row + 1) * down; y++)
      for (let x = column * across; x < (column + 1) * across; x++) reader.read(y * reader.plane.columns + x)
  }

  function readRow(row: number): void {
    for (let column = 0; column < columns; column++) {
      const unit = row * columns + column
      if (scan.interval > 0 && unit > 0 && unit % scan.interval === 0) {
        bits.restart()
        for (const reader of readers) reader.restart()
      }
      if (alone) readers[0].read(row * plane.columns + column)
      else for (let i = 0; i < readers.length; i++) readUnit(readers[i], column, row)
    }
  }
  for (let row = 0; row < rows; row++) readRow(row)
}
