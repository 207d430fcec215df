import { between, expected, integer } from '../../core/check.ts'

/** Packed 0xAABBGGRR values, or RGBA bytes such as `ImageData.data` or a `Buffer`. Rows run top to bottom. */
export type Pixels = Uint32Array | Int32Array | Uint8Array | Uint8ClampedArray

/** Pixels that know their size, such as a canvas. */
export interface Bitmap {
  /** 0xAABBGGRR, row by row from the top. */
  readonly pixels: Uint32Array
  /** In pixels. */
  readonly width: number
  /** In pixels. */
  readonly height: number
}

/** The shape of a browser's `ImageData`. */
interface ImageData extends Omit<Bitmap, 'pixels'> {
  /** RGBA bytes, row by row from the top. */
  readonly data: Pixels
}

/** The shape of what `decodeImage` gives. */
interface Frames extends Omit<Bitmap, 'pixels'> {
  /** The first is the one that is drawn. */
  readonly frames: readonly Pick<Bitmap, 'pixels'>[]
}

/** A picture that knows its size: a `Bitmap`, an `ImageData`, or a decoded image. */
export type Picture = Bitmap | ImageData | Frames

/** Checked pixels. They are read as signed, which engines keep in a register where an unsigned value may be boxed. */
export interface Frame {
  readonly pixels: Int32Array
  readonly width: number
  readonly height: number
}

export function dimension(call: string, name: string, value: number): number {
  // The name is joined only on the way to an error, since this runs for every frame.
  return integer(call, Number.isFinite(value) && value >= 0 ? value : between(`${call}: ${name}`, value, 0))
}

export function toFrame(call: string, source: Pixels, columns: number, rows: number): Frame {
  // By tag rather than `instanceof`, since a test runner's arrays may come from another realm.
  if (!ArrayBuffer.isView(source) || !/^(?:(?:Ui|I)nt32|Uint8(?:Clamped)?)Array$/.test(source[Symbol.toStringTag])) {
    throw expected(`${call}: pixels`, 'a Uint32Array or RGBA bytes', source)
  }
  const width = dimension(call, 'width', columns)
  const height = dimension(call, 'height', rows)
  const count = width * height
  const { buffer, byteOffset, byteLength } = source
  if (byteLength < count * 4) {
    throw new RangeError(`${call}: ${width}x${height} needs ${count} pixels, and the buffer holds ${byteLength >>> 2}`)
  }
  const pixels =
    byteOffset % 4 === 0
      ? new Int32Array(buffer, byteOffset, count)
      : new Int32Array(buffer.slice(byteOffset, byteOffset + count * 4))
  return { pixels, width, height }
}

/** The arguments of a call that draws pixels: a picture, or pixels and their size; and then its options. */
export type FrameArguments<Options> =
  [picture: Picture, options?: Options] | [pixels: Pixels, width: number, height: number, options?: Options]

/** The pixels of a `Picture`, and nothing for any other value. */
export function pixelsOf(source: unknown): Pixels | undefined {
  const picture = source as Partial<Bitmap & ImageData & Frames> | undefined
  return picture?.pixels ?? picture?.data ?? picture?.frames?.[0]?.pixels
}

/** Any picture as a checked `Bitmap`. */
export function toBitmap(call: string, picture: Picture): Bitmap {
  const given = pixelsOf(picture)
  if (!given) throw expected(call, 'a bitmap', picture)
  const { pixels, width, height } = toFrame(call, given, picture.width, picture.height)
  return { pixels: new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length), width, height }
}

export function readFrame<Options>(call: string, args: FrameArguments<Options>): [Frame, Options | undefined] {
  const source = args[0] as Picture
  const pixels = pixelsOf(source)
  if (pixels) return [toFrame(call, pixels, source.width, source.height), (args[1] as Options) ?? undefined]
  return [toFrame(call, args[0] as Pixels, args[1] as number, args[2] as number), args[3] ?? undefined]
}
