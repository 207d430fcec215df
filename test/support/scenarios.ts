import { random } from './pictures.ts'

/** Ways for one frame to follow another. Each returns new pixels. */
export const EDITS = {
  same: (pixels) => pixels.slice(),
  /** A few pixels take the colour of others, or a new one. */
  dots(pixels, _width, seed) {
    const next = random(seed)
    const copy = pixels.slice()
    for (let n = 1 + next(12); n > 0; n--) copy[next(copy.length)] = next(3) ? pixels[next(copy.length)] : next(2 ** 32)
    return copy
  },
  /** Every channel creeps up, which is how error would accumulate. */
  drift: (pixels) => new Uint32Array(new Uint8Array(pixels.buffer).map((v, i) => (i % 4 === 3 ? v : v + 3)).buffer),
  /** A band of rows moves up or down by whole cells. */
  scroll(pixels, width, seed) {
    const next = random(seed)
    const rows = Math.floor(pixels.length / width / 2)
    const [from, to] = [next(2), rows - next(2)].map((row) => row * 2 * width)
    const by = (1 + next(3)) * 2 * width * (next(2) ? 1 : -1)
    return pixels.map((pixel, i) =>
      i < from || i >= to ? pixel : i + by >= from && i + by < to ? pixels[i + by] : next(2 ** 32),
    )
  },
}
