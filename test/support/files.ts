// Small image files, made on the spot.
import { crc32, deflateSync } from 'node:zlib'
import jpeg from 'jpeg-js'
import omggif from 'omggif'

export const [RED, GREEN, BLUE, WHITE, BLACK] = [0xff0000ff, 0xff00ff00, 0xffff0000, 0xffffffff, 0xff000000]

export const bitmap = (width, ...pixels) => ({ width, height: pixels.length / width, pixels: Uint32Array.from(pixels) })
export const filled = (width, height, pixel) => ({
  width,
  height,
  pixels: new Uint32Array(width * height).map((_, i) =>
    typeof pixel === 'function' ? pixel(i % width, Math.floor(i / width)) : pixel,
  ),
})

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32()

export function chunk(type, ...parts) {
  const named = Buffer.concat([Buffer.from(type), ...parts])
  return Buffer.concat([words(named.length - 4), named, words(crc32(named))])
}

/** A PNG, or with several frames an APNG. `size` can make its header lie. */
export function png(frames, size = [frames[0].width, frames[0].height]) {
  const data = ({ pixels, width, height }) =>
    deflateSync(
      Buffer.from(
        Array.from({ length: height }, (_, y) => [
          0,
          ...new Uint8Array(pixels.buffer, 4 * y * width, 4 * width),
        ]).flat(),
      ),
    )
  const animated = frames.flatMap((frame, i) => [
    chunk('fcTL', words(Math.max(0, 2 * i - 1), frame.width, frame.height, 0, 0), Buffer.of(0, 5, 0, 100, 0, 0)),
    i ? chunk('fdAT', words(2 * i), data(frame)) : chunk('IDAT', data(frame)),
  ])
  return Buffer.concat([
    words(0x89504e47, 0x0d0a1a0a),
    chunk('IHDR', words(...size), Buffer.of(8, 6, 0, 0, 0)),
    ...(frames.length > 1 ? [chunk('acTL', words(frames.length, 2)), ...animated] : [chunk('IDAT', data(frames[0]))]),
    chunk('IEND'),
  ])
}

/** A GIF whose frames are lists of indices into red, green, blue and white. Delays are in hundredths of a second. */
export function gif(width, frames, delay = 2, size = [width, frames[0].length / width]) {
  const bytes = Buffer.alloc(1 << 20)
  const writer = new omggif.GifWriter(bytes, ...size, { loop: 0, palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff] })
  for (const frame of frames) writer.addFrame(0, 0, width, frame.length / width, frame, { delay })
  return bytes.subarray(0, writer.end())
}

export const jpg = ({ pixels, width, height }) =>
  jpeg.encode({ data: Buffer.from(pixels.buffer), width, height }, 95).data

/** The mean difference between two pictures, in 0..255 a channel. What colour a clear pixel has does not count. */
export function difference(a, b) {
  const [x, y] = [a, b].map((it) => new Uint8Array(it.buffer, it.byteOffset, it.byteLength))
  if (x.length !== y.length) return Infinity
  let sum = 0
  for (let i = 0; i < x.length; i++) if (x[i | 3] || y[i | 3]) sum += Math.abs(x[i] - y[i])
  return sum / x.length
}

/** Two by two red pixels, as ImageMagick writes them in lossless WebP. */
export const webp = () => Buffer.from('UklGRhwAAABXRUJQVlA4TA8AAAAvAUAAAAcQ/Y/+ByKi/wEA', 'base64')
