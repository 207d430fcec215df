/** JPEG. The markers are read here, for the size, the orientation and a clear refusal; `jpeg-js` does the rest. */
import jpeg from 'jpeg-js'
import { concat, cutOff, damaged, latin1, type OpenImage, Reader } from './reader.ts'

const START_OF_SCAN = 0xda
const isFrameHeader = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)

/** EXIF's orientation, 1 to 8, from a TIFF block. Damage there is no reason to refuse the picture. */
function readOrientation(tiff: Uint8Array): number {
  const file = new Reader('EXIF', tiff, 4)
  const read = (size: number): number => (tiff[0] === 0x49 ? file.little(size) : file.big(size))
  try {
    file.at = read(4)
    for (let entries = read(2); entries > 0; entries--) {
      const [tag, , , value] = [2, 2, 4, 2, 2].map(read)
      if (tag === 0x112 && value >= 1 && value <= 8) return value
    }
  } catch {}
  return 1
}

/** Turns and mirrors stored pixels so that they are upright. From 5 up, rows and columns change places. */
function upright(pixels: Uint32Array, width: number, height: number, orientation: number): Uint32Array {
  if (orientation === 1) return pixels
  const result = new Uint32Array(pixels.length)
  const mirrorX = [2, 3, 7, 8].includes(orientation)
  const mirrorY = [3, 4, 6, 7].includes(orientation)
  for (let y = 0; y < height; y++) {
    const v = mirrorY ? height - 1 - y : y
    for (let x = 0; x < width; x++) {
      const u = mirrorX ? width - 1 - x : x
      result[orientation > 4 ? u * height + v : v * width + u] = pixels[y * width + x]
    }
  }
  return result
}

function hasEnd(bytes: Uint8Array, from: number): boolean {
  for (let at = bytes.length - 2; at >= from; at--) if (bytes[at] === 0xff && bytes[at + 1] === 0xd9) return true
  return false
}

export function open(bytes: Uint8Array): OpenImage {
  const file = new Reader('JPEG', bytes, 2)
  let [width, height, orientation] = [0, 0, 1]
  let isRgb = false
  let channels = 0
  // The file without any padding between its segments, which `jpeg-js` refuses.
  const parts = [bytes.subarray(0, 2)]
  for (let marker = 0; marker !== START_OF_SCAN; ) {
    while (file.byte() !== 0xff);
    do marker = file.byte()
    while (marker === 0xff)
    const start = file.at - 2
    const body = new Reader('JPEG', file.take(file.big(2) - 2))
    parts.push(bytes.subarray(start, marker === START_OF_SCAN ? undefined : file.at))
    // Adobe's segment says whether the channels were turned into luma and chroma.
    if (marker === 0xee && latin1(body.bytes, 0, 5) === 'Adobe') isRgb ||= body.bytes[11] === 0
    if (marker === 0xe1 && latin1(body.bytes, 0, 6) === 'Exif\0\0')
      orientation = readOrientation(body.bytes.subarray(6))
    if (!isFrameHeader(marker)) continue
    const precision = body.byte()
    const kind =
      marker > 0xc8
        ? 'arithmetic-coded'
        : marker > 0xc2
          ? 'lossless or hierarchical'
          : precision !== 8 && `${precision}-bit`
    if (kind) throw new Error(`${kind} JPEG is not supported`)
    ;[height, width, channels] = [body.big(2), body.big(2), body.byte()]
    isRgb ||= /^R..G..B/s.test(latin1(body.bytes, 6, 7))
  }
  if (!hasEnd(bytes, file.at)) throw cutOff('JPEG')

  function decode(): Uint32Array {
    try {
      // The size has passed our limits. These keep a later header from claiming another.
      const megapixels = (width * height) / 1e6
      const limits = { maxResolutionInMP: megapixels + 1e-6, maxMemoryUsageInMB: 64 + 48 * megapixels }
      const image = jpeg.decode(concat(parts), {
        useTArray: true,
        colorTransform: isRgb && channels === 3 ? false : undefined,
        ...limits,
      })
      if (image.width !== width || image.height !== height) throw new Error('it has two sizes')
      return upright(new Uint32Array(image.data.buffer), width, height, orientation)
    } catch (error) {
      throw damaged('JPEG', (error as Error).message)
    }
  }
  const size = orientation > 4 ? { width: height, height: width } : { width, height }
  return { ...size, loops: 1, delays: [0], frames: () => [decode()] }
}
