/** The least that has to be sent to turn the images that a terminal holds into a frame's pictures. */
import { sameArea, sameSize, signed } from '../../../media/raster/areas.ts'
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

const scratch = new Scratch()

/** The pixels of `area` that have changed, with the others clear; unless many have, or one of them is not opaque. */
function changedPixels(before: Bitmap, after: Bitmap, area: Area): Bitmap | undefined {
  const result = scratch.take(area)
  const [a, b, changed] = [signed(before), signed(after), signed(result).fill(0)]
  const { width } = after
  let budget = SPARSE * changed.length
  for (let y = 0; y < area.height; y++) {
    for (let x = 0, at = ((area.y + y) * width + area.x) | 0; x < area.width; x++, at++) {
      if (a[at] === b[at]) continue
      if (b[at] >> 24 !== -1 || --budget < 0) return undefined
      changed[y * area.width + x] = b[at]
    }
  }
  return result
}

function payloadOf(bitmap: Bitmap, { transfer }: Display): Payload {
  return (transfer && bitmap.pixels.length >= FEWEST_FOR_FILE && inFile(bitmap, transfer)) || inline(bitmap)
}

/** A rectangle of an image to draw again. */
interface Patch {
  readonly area: Area
  /** Only the pixels that have changed, to be blended in. Otherwise all of the rectangle is sent. */
  readonly sparse?: Payload
}

/** The patch that makes an image into `picture`, if that can be done and is worth it. */
function patchFor(image: Image, { bitmap, display }: Placed, area: Area): Patch | undefined {
  if (!display.patches) return undefined
  const changed = display.transfer ? undefined : changedPixels(image.picture.bitmap, bitmap, area)
  if (changed) return { area, sparse: inline(changed) }
  if (area.width * area.height > LARGEST_PATCH * bitmap.width * bitmap.height) return undefined
  const hasClear = (): boolean =>
    bitmap
      .crop(area)
      .render(scratch)
      .pixels.some((pixel) => pixel >>> 24 < 255)
  return image.hasAlpha || !hasClear() ? { area } : undefined
}

export const encodePatch = ({ id }: Image, { bitmap, display }: Placed, { area, sparse }: Patch): string =>
  patch(id, sparse ?? payloadOf(bitmap.crop(area).render(scratch), display), area, sparse !== undefined)

export const encodeWhole = ({ bitmap, display }: Placed): Payload => payloadOf(bitmap.render(scratch), display)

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
