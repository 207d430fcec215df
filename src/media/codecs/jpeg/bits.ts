/** The coded data of a scan, as bits. */
import { cutOff, damaged } from '../reader.ts'
import { type Huffman, lookUp } from './huffman.ts'
import { isRestart } from './segments.ts'

/** More bytes than a block can take, so that the end need be checked only after each. */
const SLACK = 512
const LONGEST_CODE = 16

export class Bits {
  private readonly view: DataView
  /** Where each stretch between restart markers ends, in bits. */
  private readonly ends: number[] = []
  private stretch = 0
  private end: number
  private at = 0

  /** Takes out the markers, and the zero that follows each 0xFF of data, so that reading need not look for them. */
  constructor(
    data: Uint8Array,
    private readonly mayBeCutOff: boolean,
  ) {
    const bytes = new Uint8Array(data.length + SLACK)
    let length = 0
    for (let at = 0; at < data.length; at++) {
      const byte = data[at]
      if (byte !== 0xff) bytes[length++] = byte
      else if (data[at + 1] === 0) bytes[length++] = data[at++]
      else if (isRestart(data[at + 1])) {
        this.ends.push(8 * length)
        at++
      }
    }
    this.ends.push(8 * length)
    this.end = this.ends[0]
    this.view = new DataView(bytes.buffer)
  }

  /** At least the next 25 bits, at the top of 32. */
  private peek(): number {
    return this.view.getInt32(this.at >>> 3) << (this.at & 7)
  }

  skip(count: number): void {
    this.at += count
  }

  /** From 1 to 16 bits. */
  read(count: number): number {
    const value = this.peek() >>> (32 - count)
    this.at += count
    return value
  }

  /** A number that needs exactly `count` bits. Those that start with 0 are the negative ones. */
  signed(count: number): number {
    const value = this.read(count)
    return value >> (count - 1) ? value : value + 1 - (1 << count)
  }

  symbol(table: Huffman): number {
    const entry = lookUp(table, this.peek())
    if (entry === 0) throw this.at + LONGEST_CODE > this.end ? this.endsEarly() : damaged('JPEG', 'it has a wrong code')
    this.at += entry >> 8
    return entry & 255
  }

  /** Goes on after the next restart marker. */
  restart(): void {
    if (this.stretch + 1 === this.ends.length) throw this.endsEarly()
    this.at = this.end
    this.end = this.ends[++this.stretch]
  }

  checkEnd(): void {
    if (this.at > this.end) throw this.endsEarly()
  }

  private endsEarly(): Error {
    return this.mayBeCutOff ? cutOff('JPEG') : damaged('JPEG', 'its image data ends early')
  }
}
