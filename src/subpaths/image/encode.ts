/** One's own pixels as a file. Each writer is loaded when it is first needed. */

import { between, expected, optionsOf } from '../../core/check.ts'
import type { EncodedAnimation } from '../../media/codecs/animation-encoder.ts'
import { changedArea, crop } from '../../media/raster/areas.ts'
import type { Piece } from '../../media/raster/geometry.ts'
import { type Bitmap, type Picture, toBitmap } from '../../render/pixels/pixels.ts'
import type { DecodedImage } from './decode.ts'

/** One picture of an animation. */
export interface AnimationFrame extends Bitmap {
  /** How long it shows, in milliseconds. 100 by default. */
  readonly delay?: number | undefined
}

/** How an animation is written. */
export interface EncodeOptions {
  /** How many times it plays, up to 65,535. 0 and `Infinity` are for ever: the default, unless a decoded image says. */
  loops?: number | undefined
}

type AnyFrame = Picture & Pick<AnimationFrame, 'delay'>
type AnimationInput = readonly (AnimationFrame | AnyFrame)[] | DecodedImage
type Timed = Bitmap & { delay: number }

const STANDARD_DELAY = 100
const LONGEST_DELAY = 24 * 60 * 60 * 1000
/** Browsers play 10 ms or less as 100. These are the next delays up that each format has. */
const SHORTEST_DELAY = { gif: 20, apng: 11 }
/** The most in sixteen bits, which is how GIF keeps sizes and loops. */
const MOST = 0xffff

function filledBitmap(call: string, picture: Picture): Bitmap {
  const bitmap = toBitmap(call, picture)
  if (bitmap.pixels.length === 0)
    throw new RangeError(`${call}: the picture is empty: ${bitmap.width}x${bitmap.height}`)
  return bitmap
}

function readAnimation(call: string, source: AnimationInput, options: EncodeOptions, shortest: number) {
  const decoded = Array.isArray(source) ? undefined : (source as DecodedImage | undefined)
  const given = decoded?.frames?.map((frame) => ({ ...frame, width: decoded.width, height: decoded.height })) ?? source
  if (!Array.isArray(given) || given.length === 0) throw expected(call, 'an array of one frame or more', source)
  const frames = given.map((frame: AnyFrame, i): Timed => {
    const name = `${call}: frame ${i + 1}`
    const bitmap = filledBitmap(name, frame)
    const delay = between(`${name}: delay`, frame.delay ?? STANDARD_DELAY, 0, LONGEST_DELAY)
    return { ...bitmap, delay: Math.max(shortest, delay) }
  })
  const [{ width, height }] = frames
  for (const [i, frame] of frames.entries()) {
    if (frame.width !== width || frame.height !== height)
      throw new RangeError(
        `${call}: frame ${i + 1} is ${frame.width}x${frame.height}, and the first ${width}x${height}`,
      )
  }
  const asked = optionsOf(call, options).loops ?? decoded?.loops ?? 0
  return { width, height, frames, loops: asked === Infinity ? 0 : Math.ceil(between(`${call}: loops`, asked, 0, MOST)) }
}

/** The least rectangle of `next` that holds all that differs from `last`, and one pixel if nothing does. */
function changedPart(last: Bitmap, next: Bitmap): Piece {
  const area = changedArea(last, next) ?? { x: 0, y: 0, width: 1, height: 1 }
  return { ...area, ...crop(next, area) }
}

async function encodeAs(
  name: 'GIF' | 'CLEARING_GIF' | 'APNG',
  animation: Omit<EncodedAnimation, 'frames'> & { frames: Timed[] },
): Promise<Uint8Array> {
  const { [name]: encoder, toPatch } = await import('../../media/codecs/animation-encoder.ts')
  const frames = animation.frames.map((frame, i, all) => {
    const piece = i === 0 || name === 'CLEARING_GIF' ? { ...frame, x: 0, y: 0 } : changedPart(all[i - 1], frame)
    return { patch: toPatch(encoder, piece), delay: frame.delay }
  })
  return encoder.assemble({ ...animation, frames })
}

/**
 * Frames of one size, or a decoded image, as a GIF file. A frame with more than 255 colours is brought down to that
 * many, a pixel that is less than half opaque is clear, and a delay under 20 ms becomes 20.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodeGif } from 'inkpaper/image'
 *
 * const frames = [2, 4, 6].map((radius) => ({ ...createCanvas(16, 16).circle(8, 8, radius, 'gold'), delay: 200 }))
 * await writeFile('ripple.gif', await encodeGif(frames))
 * ```
 */
export async function encodeGif(frames: AnimationInput, options: EncodeOptions = {}): Promise<Uint8Array> {
  const animation = readAnimation('encodeGif', frames, options, SHORTEST_DELAY.gif)
  if (Math.max(animation.width, animation.height) > MOST)
    throw new RangeError(`encodeGif: ${animation.width}x${animation.height} is over the limit of ${MOST} pixels a side`)
  // A patch cannot make a pixel clear again, so where any is clear each frame starts afresh.
  const clears = animation.frames.some(({ pixels }) => pixels.some((pixel) => pixel >>> 31 === 0))
  return encodeAs(clears ? 'CLEARING_GIF' : 'GIF', animation)
}

/**
 * Frames of one size, or a decoded image, as an animated PNG file, with every colour and its alpha. A delay under 11 ms
 * becomes 11.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { decodeImage, encodeApng } from 'inkpaper/image'
 *
 * await writeFile('clip.png', await encodeApng(await decodeImage(await readFile('clip.webp')), { loops: 1 }))
 * ```
 */
export async function encodeApng(frames: AnimationInput, options: EncodeOptions = {}): Promise<Uint8Array> {
  return encodeAs('APNG', readAnimation('encodeApng', frames, options, SHORTEST_DELAY.apng))
}

/**
 * A bitmap as a PNG file, with every colour and its alpha.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { encodePng } from 'inkpaper/image'
 *
 * await writeFile('dot.png', await encodePng(createCanvas(16, 16).circle(8, 8, 6, 'gold', true)))
 * ```
 */
export async function encodePng(bitmap: Picture): Promise<Uint8Array> {
  const checked = filledBitmap('encodePng', bitmap)
  return (await import('../../media/codecs/png-writer.ts')).encodePng(checked)
}
