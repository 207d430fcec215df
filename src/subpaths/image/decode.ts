/** Knows a file by its content, loads its decoder, and holds it to the limits before any pixel is decoded. */
import { between, expected, naming, optionsOf } from '../../core/check.ts'
import { latin1, type OpenImage } from '../../media/codecs/reader.ts'
import { type Picture, pixelsOf, toFrame } from '../../render/pixels/pixels.ts'
import { alphaGuesser } from './alpha.ts'

/** A picture or an animation, as pixels. */
export interface DecodedImage {
  /** In pixels. */
  readonly width: number
  /** In pixels. */
  readonly height: number
  /** How many times it plays: `Infinity` for ever, and 1 for a still. */
  readonly loops: number
  /** Each is a whole picture. A still has one. */
  readonly frames: readonly {
    /** 0xAABBGGRR, row by row from the top. */
    readonly pixels: Uint32Array
    /** The milliseconds that it shows for, or 0 for a still. */
    readonly delay: number
  }[]
}

/** The most pixels that a file may ask for. A larger one is refused. */
export interface Limits {
  /** In one frame. 100 million by default, or 400 million for a JPEG, or a still PNG that is not interlaced, if it is only drawn. */
  maxPixels?: number | undefined
  /** In all frames together. 500 million by default, for `decodeImage`; drawing holds one frame at a time. */
  maxTotalPixels?: number | undefined
}

export type ImageBytes = Uint8Array | ArrayBuffer
/** The bytes of a file, what `decodeImage` made of them, a bitmap such as a canvas, or an `ImageData`. */
export type ImageSource = ImageBytes | DecodedImage | Picture

type Format = { open(bytes: Uint8Array): OpenImage | Promise<OpenImage> }

const FORMATS: [signature: RegExp, load: () => Promise<Format>][] = [
  [/^\x89PNG/, () => import('../../media/codecs/png.ts')],
  [/^\xff\xd8/, () => import('../../media/codecs/jpeg/index.ts')],
  [/^GIF8/, () => import('../../media/codecs/gif.ts')],
  [/^RIFF.{4}WEBP/s, () => import('../../media/codecs/webp.ts')],
  [/^BM(?:.{4}\0\0|.{12}[\x0c-\x7c]\0\0\0)/s, () => import('../../media/codecs/bmp.ts')],
  [/^\0\0[\x01\x02]\0[^\0]\0/, () => import('../../media/codecs/ico.ts')],
]

const UNSUPPORTED = {
  AVIF: /^.{4}ftyp.{0,32}avi[fs]/s,
  HEIC: /^.{4}ftyp(?:he[iv][cxms]|m[is]f1)/s,
  SVG: /^(?:\xef\xbb\xbf)?\s*(?:<[?!].*)?<svg/is,
  TIFF: /^(?:II\*\0|MM\0\*)/,
  'JPEG XL': /^(?:\xff\x0a|.{4}JXL )/s,
}

const isBytes = (source: unknown): source is ImageBytes =>
  ArrayBuffer.isView(source) || Object.prototype.toString.call(source) === '[object ArrayBuffer]'

/** What loads the decoder for a file, which its first kilobyte is enough to tell. It throws if there is none. */
export function formatOf(bytes: Uint8Array): () => Promise<Format> {
  if (bytes.length === 0) throw new Error('the file is empty')
  const start = latin1(bytes, 0, 1024)
  const format = FORMATS.find(([signature]) => signature.test(start))
  if (format) return format[1]
  const [name] = Object.entries(UNSUPPORTED).find(([, signature]) => signature.test(start)) ?? []
  throw new Error(
    `${name ? `${name} is not supported` : 'the file is not an image'}: expected PNG, JPEG, GIF, WebP, BMP or ICO`,
  )
}

const MAX_PIXELS = 1e8
const MAX_TOTAL_PIXELS = 5e8

/** A picture that is over the limit, as one that is always decoded at half its size or less. */
const halved = ({ reduced, ...image }: OpenImage): OpenImage => ({
  ...image,
  ...(reduced && { reduced: (times) => reduced(Math.max(2, times)) }),
})

async function openFile(source: ImageBytes, streamed: boolean, limits: Limits): Promise<OpenImage> {
  const limit = (name: keyof Limits): number | undefined =>
    limits[name] === Infinity || limits[name] == null ? limits[name] : between(name, limits[name], 1)
  const [givenPixels, maxTotalPixels] = [limit('maxPixels'), limit('maxTotalPixels') ?? MAX_TOTAL_PIXELS]
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source)

  const image = await (await formatOf(bytes)()).open(bytes)
  // To be drawn, a JPEG or a plain PNG need not be decoded at its full size. At half that, it has a quarter of the pixels.
  const maxPixels = givenPixels ?? (streamed && image.reduced ? 4 * MAX_PIXELS : MAX_PIXELS)
  const { width, height, delays, work } = image
  if (width * height === 0) throw new Error(`the image is empty: ${width}x${height}`)
  const largest = Math.max(width * height, work?.largest ?? 0)
  if (largest > maxPixels) {
    throw new RangeError(
      `the image is too large: ${width}x${height} needs ${largest} pixels, over the maxPixels limit of ${maxPixels}`,
    )
  }
  const total =
    streamed && limits.maxTotalPixels === undefined
      ? Math.max(largest, work?.frame ?? 0)
      : Math.max(width * height * delays.length, work?.total ?? 0)
  if (total > maxTotalPixels) {
    throw new RangeError(
      `the image is too large: its frames need ${total} pixels, over the maxTotalPixels limit of ${maxTotalPixels}`,
    )
  }
  const decodable = largest > (givenPixels ?? MAX_PIXELS) ? halved(image) : image
  // Browsers play the shortest delays as a tenth of a second, and files are made to suit.
  return { ...decodable, delays: delays.length > 1 ? delays.map((delay) => (delay <= 10 ? 100 : delay)) : [0] }
}

/**
 * Any source, ready to be read frame by frame. If it is `streamed`, the standard budget applies to each frame alone.
 */
export async function openSource(
  call: string,
  source: ImageSource,
  streamed: boolean,
  limits: Limits,
): Promise<OpenImage> {
  if (isBytes(source)) return openFile(source, streamed, limits)
  const first = pixelsOf(source)
  if (!first) throw expected(call, "a file's bytes, a decoded image or a bitmap", source)
  const { frames, loops } =
    'frames' in source ? (source as DecodedImage) : { frames: [{ pixels: first, delay: 0 }], loops: 1 }
  const withAlpha = 'frames' in source ? (pixels: Uint32Array) => pixels : alphaGuesser()
  const checked = frames.map(({ pixels }) => toFrame(call, pixels, source.width, source.height))
  return {
    width: checked[0].width,
    height: checked[0].height,
    loops: loops ?? 1,
    delays: frames.map(({ delay }) => (frames.length === 1 ? 0 : delay > 10 ? delay : 100)),
    frames: () =>
      checked.map(({ pixels }) => withAlpha(new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length))),
  }
}

/**
 * Decodes PNG, APNG, JPEG, GIF, WebP, BMP or ICO into whole frames, in sRGB.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { decodeImage } from 'inkpaper/image'
 *
 * const { width, height, frames } = await decodeImage(await readFile('clip.gif'))
 * ```
 */
export async function decodeImage(bytes: ImageBytes, limits: Limits = {}): Promise<DecodedImage> {
  if (!isBytes(bytes)) throw expected('decodeImage', "a file's bytes", bytes)
  optionsOf('decodeImage', limits)
  const { width, height, loops, delays, frames } = await naming('decodeImage', () => openFile(bytes, false, limits))
  const keep = (pixels: Uint32Array): Uint32Array => (delays.length > 1 ? pixels.slice() : pixels)
  return {
    width,
    height,
    loops,
    frames: Array.from(frames(), (pixels, i) => ({ pixels: keep(pixels), delay: delays[i] })),
  }
}
