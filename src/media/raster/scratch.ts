import type { Bitmap } from '../../render/pixels/pixels.ts'
import { blank } from './areas.ts'
import type { Size } from './geometry.ts'

/** A larger bitmap gets memory of its own, so that one huge frame does not pin it. */
const MOST_PIXELS = 2 << 20

/** Memory for one bitmap at a time. Fresh memory for each frame costs more than filling it, and keeps the collector busy. */
export class Scratch {
  #buffer = new ArrayBuffer(0)

  /** A bitmap with any pixels, which lasts until the next is taken. */
  take(size: Size): Bitmap {
    const { width, height } = size
    const count = width * height
    if (count > MOST_PIXELS) return blank(size)
    if (4 * count > this.#buffer.byteLength) this.#buffer = new ArrayBuffer(4 * count)
    return { pixels: new Uint32Array(this.#buffer, 0, count), width, height }
  }
}
