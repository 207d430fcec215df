/** The least that has to be sent to turn the images that a terminal holds into a frame's pictures. */
import { sameArea, sameSize, signed } from '../../../media/raster/areas.ts'
import type { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import { Scratch } from '../../../media/raster/scratch.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import { patch } from '../protocols/kitty.ts'
import { inFile, inline, type Payload } from '../protocols/kitty-payload.ts'
import type { Display } from '../target.ts'
import type { Placed } from './placed.ts'

/** Fewer pixels than this are sent inline sooner than a file is made. */
const FEWEST_FOR_FILE = 4096
/** A patch that would cover more of a picture than this costs the terminal more than a new image. */
const LARGEST_PATCH = 0.5
/** If less than this share of a patch has changed, the rest is sent clear, which compresses to almost nothing. */
const SPARSE = 0.25

/** An image that the terminal holds. */
export interface Image {
  readonly id: number
  /** Its place in the stack, once it has been shown. */
  readonly z?: number
  readonly picture: Placed
  /** Without alpha, no patch can make part of it clear. */
  readonly hasAlpha: boolean
}

/** For each picture, the image that is likeliest to be most of it already: its own, or else the one in its place. */
function match(pictures: readonly Placed[], images: readonly Image[]): (Image | undefined)[] {
  const unused = new Set(images)
  const matches: (Image | undefined)[] = pictures.map(() => undefined)
  for (const alike of [(a: Placed, b: Placed) => a.source === b.source, sameArea, sameSize]) {
    for (const [i, picture] of pictures.entries()) {
      matches[i] ??= [...unused].find((image) => alike(image.picture, picture))
      unused.delete(matches[i] as Image)
    }
  }
  return matches
}

const [older, newer] = [new Scratch(), new Scratch()]

/** Few pixels have changed, and all of those are opaque. */
function isSparse(before: Enlarged, after: Enlarged): boolean {
  const [a, b] = [signed(before.render(older)), signed(after.render(newer))]
  let budget = SPARSE * b.length
  for (let at = 0; at < b.length; at++) if (a[at] !== b[at] && (b[at] >> 24 !== -1 || --budget < 0)) return false
  return true
}

/** The pixels that have changed, with the others clear. */
function changedPixels(before: Enlarged, after: Enlarged): Bitmap {
  const [a, b] = [signed(before.render(older)), signed(after.render(newer))]
  const result = older.take(after)
  const changed = signed(result)
  for (let at = 0; at < b.length; at++) changed[at] = a[at] === b[at] ? 0 : b[at]
  return result
}

function payloadOf(bitmap: Bitmap, { transfer }: Display): Payload {
  return (transfer && bitmap.pixels.length >= FEWEST_FOR_FILE && inFile(bitmap, transfer)) || inline(bitmap)
}

/** A rectangle of an image to draw again. If it is `sparse`, only the pixels that have changed are sent. */
interface Patch extends Area {
  readonly sparse: boolean
}

/** The patch that makes an image into `picture`, if that can be done and is worth it. */
function patchFor(image: Image, { bitmap, display }: Placed, area: Area): Patch | undefined {
  if (!display.patches) return undefined
  const part = bitmap.crop(area)
  if (!display.transfer && isSparse(image.picture.bitmap.crop(area), part)) return { ...area, sparse: true }
  if (area.width * area.height > LARGEST_PATCH * bitmap.width * bitmap.height) return undefined
  if (!image.hasAlpha && part.render(newer).pixels.some((pixel) => pixel >>> 24 < 255)) return undefined
  return { ...area, sparse: false }
}

export function encodePatch(image: Image, { bitmap, display }: Placed, area: Patch): string {
  const part = bitmap.crop(area)
  const pixels = area.sparse ? changedPixels(image.picture.bitmap.crop(area), part) : part.render(newer)
  return patch(image.id, payloadOf(pixels, display), area, area.sparse)
}

export const encodeWhole = ({ bitmap, display }: Placed): Payload => payloadOf(bitmap.render(newer), display)

/** How a picture gets to the terminal: as an `image` that it has, with a `patch` or none; or else whole. */
export interface Step {
  readonly picture: Placed
  readonly image?: Image
  readonly patch?: Patch
}

function stepFor(picture: Placed, image: Image | undefined): Step {
  if (!image || !sameSize(image.picture.bitmap, picture.bitmap)) return { picture }
  const area = picture.bitmap.changedFrom(image.picture.bitmap)
  if (!area) return { picture, image }
  const found = patchFor(image, picture, area)
  return found ? { picture, image, patch: found } : { picture }
}

export const stepsFor = (pictures: readonly Placed[], images: readonly Image[]): Step[] =>
  match(pictures, images).map((image, i) => stepFor(pictures[i], image))
