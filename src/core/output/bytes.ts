const encoder = new TextEncoder()
let decoder: InstanceType<typeof TextDecoder> | undefined

/** Above this a buffer is let go once it is sent, so that one huge frame does not pin its memory. */
const KEEP_AT_MOST = 8 << 20

const EMPTY = new Uint8Array(0)

/** Reusable UTF-8 output. A writer reserves its worst case once, then fills `view` and moves `length`. */
export class ByteBuffer {
  bytes: Uint8Array = EMPTY
  view: DataView = new DataView(EMPTY.buffer)
  length = 0

  reserve(count: number): void {
    const needed = this.length + count
    if (needed <= this.bytes.length) return
    const filled = this.filled
    this.#use(new Uint8Array(Math.max(needed, this.bytes.length * 2)))
    this.bytes.set(filled)
  }

  append(text: string): void {
    this.reserve(text.length * 3)
    const { bytes } = this
    // Short ASCII, which is every control sequence, is copied faster than the encoder can be called.
    let i = 0
    if (text.length <= 64)
      while (i < text.length && text.charCodeAt(i) < 128) bytes[this.length++] = text.charCodeAt(i++)
    if (i < text.length) this.length += encoder.encodeInto(text.slice(i), bytes.subarray(this.length)).written
  }

  get filled(): Uint8Array {
    return this.bytes.subarray(0, this.length)
  }

  toString(): string {
    decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })
    return decoder.decode(this.filled)
  }

  clear(): void {
    this.length = 0
    if (this.bytes.length > KEEP_AT_MOST) this.#use(EMPTY)
  }

  #use(bytes: Uint8Array): void {
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}
