/** What the decoders share. */

/** A file whose headers have been read. No pixel is decoded, and no room made for one, until `frames` is run. */
export interface OpenImage {
  readonly width: number
  readonly height: number
  /** How many times it plays. */
  readonly loops: number
  /** One for each frame, in milliseconds. */
  readonly delays: readonly number[]
  /**
   * The most pixels that are decoded at once, for one frame, and in all, where parts of frames make that more than the
   * frames.
   */
  readonly work?: { readonly largest: number; readonly frame: number; readonly total: number }
  /** Each frame, whole. It is valid until the next is asked for. */
  frames(): Iterable<Uint32Array>
  /** The same picture, up to `times` smaller each way, where a format can decode that for less. */
  reduced?(times: number): Reduced
}

export interface Reduced extends Pick<OpenImage, 'width' | 'height' | 'frames'> {
  /** How many times smaller it is. */
  readonly shrink: number
  /** Where the picture starts. Its size is rounded up to whole pixels, and the excess may lie on any side. */
  readonly x: number
  readonly y: number
}

export const still = (width: number, height: number, decode: () => Uint32Array): OpenImage => ({
  width,
  height,
  loops: 1,
  delays: [0],
  frames: () => [decode()],
})

export const damaged = (format: string, why: string): Error => new Error(`the ${format} file is damaged: ${why}`)
export const cutOff = (format: string): Error => new Error(`the ${format} file is cut off`)

export const latin1 = (bytes: Uint8Array, from: number, count: number): string =>
  String.fromCharCode(...bytes.subarray(from, from + count))

/** Reads a file from front to back, and reports one that ends too soon. */
export class Reader {
  constructor(
    readonly format: string,
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  take(count: number): Uint8Array {
    if (count < 0 || this.at + count > this.bytes.length) throw cutOff(this.format)
    this.at += count
    return this.bytes.subarray(this.at - count, this.at)
  }

  byte(): number {
    return this.take(1)[0]
  }

  /** An unsigned number of `size` bytes, the highest first. */
  big(size: number): number {
    return this.take(size).reduce((value, byte) => value * 256 + byte, 0)
  }

  little(size: number): number {
    return this.take(size).reduceRight((value, byte) => value * 256 + byte, 0)
  }

  text(count: number): string {
    return latin1(this.take(count), 0, count)
  }
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}

/** RGB triples as opaque pixels. */
export function readPalette(bytes: Uint8Array): Uint32Array {
  const palette = new Uint32Array(256).fill(0xff000000)
  for (let i = 0; i < 256 && 3 * i + 2 < bytes.length; i++) {
    palette[i] |= bytes[3 * i] | (bytes[3 * i + 1] << 8) | (bytes[3 * i + 2] << 16)
  }
  return palette
}
