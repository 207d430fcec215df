/** WebP's container (RFC 9649). libwebp, as WebAssembly, decodes each picture in it. */

import { strToU8 } from 'fflate'
import createDecoder from '#decoder/webp'
import type { Size } from '../raster/geometry.ts'
import { unpack } from './asset.ts'
import { compose, type Patch } from './compose.ts'
import { toSrgb } from './profile.ts'
import { concat, damaged, type OpenImage, Reader, still } from './reader.ts'

const HAS_ANIMATION = 0x02
const HAS_ALPHA = 0x10
const FRAME_CLEARS = 1
const FRAME_REPLACES = 2

function* chunks(bytes: Uint8Array): Generator<[type: string, body: Reader]> {
  const file = new Reader('WebP', bytes)
  while (file.at < bytes.length) {
    const type = file.text(4)
    const length = file.little(4)
    yield [type, new Reader('WebP', file.take(length))]
    file.at += length % 2
  }
}

interface Frame extends Omit<Patch, 'decode'> {
  delay: number
  /** The chunks of its picture. */
  data: Uint8Array
}

interface Contents extends Size {
  profile?: Uint8Array
  loops: number
  /** None for a still. */
  frames: Frame[]
}

function readFrame(body: Reader, canvas: Contents): Frame {
  const [left, top, right, bottom, delay, flags] = [3, 3, 3, 3, 3, 1].map((size) => body.little(size))
  const area = { x: 2 * left, y: 2 * top, width: right + 1, height: bottom + 1 }
  if (area.x + area.width > canvas.width || area.y + area.height > canvas.height)
    throw damaged('WebP', `frame ${canvas.frames.length + 1} is outside the picture`)
  return {
    ...area,
    delay,
    blend: !(flags & FRAME_REPLACES),
    // The file names a colour to clear with, which browsers ignore.
    dispose: flags & FRAME_CLEARS ? 'clear' : 'keep',
    endsFrame: true,
    data: body.bytes.subarray(body.at),
  }
}

function readExtended(header: Reader, rest: Iterable<[string, Reader]>): Contents {
  const isAnimated = header.little(4) & HAS_ANIMATION
  const contents: Contents = { width: header.little(3) + 1, height: header.little(3) + 1, loops: 1, frames: [] }
  for (const [type, body] of rest) {
    if (type === 'ICCP') contents.profile = body.bytes
    else if (!isAnimated && type.startsWith('VP8')) break
    else if (isAnimated && type === 'ANIM') contents.loops = new Reader('WebP', body.bytes, 4).little(2) || Infinity
    else if (isAnimated && type === 'ANMF') contents.frames.push(readFrame(body, contents))
  }
  if (isAnimated && contents.frames.length === 0) throw damaged('WebP', 'it holds no frame')
  return contents
}

function readContents(bytes: Uint8Array): Contents {
  const file = new Reader('WebP', bytes, 4)
  const all = chunks(file.take(file.little(4)).subarray('WEBP'.length))
  const [type, body]: [string?, Reader?] = all.next().value ?? []
  if (!body || !type?.startsWith('VP8')) throw damaged('WebP', 'it does not start with a picture')
  if (type === 'VP8X') return readExtended(body, all)
  const simple = (width: number, height: number): Contents => ({ width, height, loops: 1, frames: [] })
  if (type === 'VP8L') {
    body.take(1)
    const bits = body.little(4)
    return simple((bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1)
  }
  body.take(6)
  return simple(body.little(2) & 0x3fff, body.little(2) & 0x3fff)
}

const little = (size: number, value: number): number[] => Array.from({ length: size }, (_, i) => value >>> (8 * i))

/** A frame as a file of its own. libwebp refuses one whose picture has another size than this header. */
function asStill({ width, height, data }: Frame): Uint8Array {
  const header = [...little(4, HAS_ALPHA), ...little(3, width - 1), ...little(3, height - 1)]
  const start = [...strToU8('WEBPVP8X'), ...little(4, header.length), ...header]
  return concat([Uint8Array.of(...strToU8('RIFF'), ...little(4, start.length + data.length), ...start), data])
}

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const contents = readContents(bytes)
  const { width, height, loops, frames } = contents
  const convert = toSrgb(contents.profile)
  // An instance for each file, since WebAssembly memory never shrinks.
  const decoder = await createDecoder(unpack)

  function decode(file: Uint8Array, size: Size): Uint32Array {
    const image = decoder.decode(file)
    if (image?.width !== size.width || image.height !== size.height)
      throw damaged('WebP', 'its picture cannot be decoded')
    return convert(new Uint32Array(image.data.buffer))
  }
  if (frames.length === 0) return still(width, height, () => decode(bytes, contents))
  const patches = frames.map((frame) => ({ ...frame, decode: () => decode(asStill(frame), frame) }))
  return {
    width,
    height,
    loops,
    delays: frames.map(({ delay }) => delay),
    frames: () => compose(width, height, patches),
  }
}
