/**
 * Keeps pictures up to date in kitty's protocol, where the terminal holds each as an image with an id. They lie over the
 * cells, and have holes for text. The protocol can put them under it, but kitty 0.26 with software rendering then paints
 * no cell's background, and all that moves leaves a trail.
 */
import { native } from '#host'
import type { Driver } from '../../../core/output/driver.ts'
import { blank, sameArea, sameSize, signed } from '../../../media/raster/areas.ts'
import type { Enlarged } from '../../../media/raster/enlarged.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import type { Changes } from '../../../render/diff/layer.ts'
import type { Printer } from '../../../render/diff/printer.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import { free, hide, inFile, inline, newId, type Payload, patch, place, transmit } from '../protocols/kitty.ts'
import type { Display } from '../target.ts'
import type { Placed } from './placed.ts'

/** Fewer pixels than this are sent inline sooner than a file is made. */
const FEWEST_FOR_FILE = 4096
/** A patch that would cover more of a picture than this costs the terminal more than a new image. */
const LARGEST_PATCH = 0.5
/** If less than this share of a patch has changed, the rest is sent clear, which compresses to almost nothing. */
const SPARSE = 0.25
/** kitty drops an image at the first chunk of its replacement, and may paint before the last of this many bytes. */
const LONGEST_REPLACEMENT = 256 << 10

/** An image that the terminal holds. */
interface Image {
  readonly id: number
  readonly z: number
  readonly picture: Placed
  /** Without alpha, no patch can make part of it clear. */
  readonly hasAlpha: boolean
}

/** When kitty 0.26 frees one image, it frees all that are hidden, whoever they belong to. So this counts for all painters. */
let frees = 0

/** Konsole keeps the pixels of a freed image until its id is used again. So each terminal's freed ids are used first. */
const freedIds = new WeakMap<Driver, number[]>()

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

/** The pixels that have changed, with the others clear; unless many have, or one of them is not opaque. */
function changedPixels(before: Bitmap, after: Bitmap): Bitmap | undefined {
  const result = blank(after)
  const [a, b, changed] = [signed(before), signed(after), signed(result)]
  let budget = SPARSE * changed.length
  for (let at = 0; at < changed.length; at++) {
    if (a[at] === b[at]) continue
    if (b[at] >> 24 !== -1 || --budget < 0) return undefined
    changed[at] = b[at]
  }
  return result
}

/** Where pixels are made on their way out. Fresh memory for each frame would cost more than filling it. */
let scratch = new ArrayBuffer(0)
const LARGEST_SCRATCH = 8 << 20

function payloadOf(bitmap: Enlarged, { transfer }: Display, isWhole: boolean): Payload {
  const count = bitmap.width * bitmap.height
  if (4 * count > scratch.byteLength && 4 * count <= LARGEST_SCRATCH) scratch = new ArrayBuffer(4 * count)
  const pixels = bitmap.render(4 * count <= scratch.byteLength ? scratch : undefined)
  return (transfer && count >= FEWEST_FOR_FILE && inFile(pixels, transfer)) || inline(pixels, isWhole)
}

/** The command that makes an image into `picture` by sending only `area`, if that can be done and is worth it. */
function patchFor(image: Image, picture: Placed, area: Area): string | undefined {
  const { bitmap, display } = picture
  if (!display.patches) return undefined
  const part = bitmap.crop(area)
  const sparse = display.transfer ? undefined : changedPixels(image.picture.bitmap.crop(area).render(), part.render())
  if (sparse) return patch(image.id, inline(sparse), area, true)
  if (area.width * area.height > LARGEST_PATCH * bitmap.width * bitmap.height) return undefined
  if (!image.hasAlpha && part.render().pixels.some((pixel) => pixel >>> 24 < 255)) return undefined
  return patch(image.id, payloadOf(part, display, false), area, false)
}

export class KittyPainter {
  #images: Image[] = []
  /** The images may no longer be where they were put. */
  #displaced = false
  /** What `#circumstances` were when the images were last sent. Once they differ, the terminal may have lost them. */
  #sentIn: string | undefined
  /** What `frees` was when the images were hidden, while they are. */
  #hiddenAt: number | undefined
  readonly #freedIds: number[]

  constructor(private readonly driver: Driver) {
    this.#freedIds = freedIds.get(driver) ?? []
    freedIds.set(driver, this.#freedIds)
  }

  get isEmpty(): boolean {
    return this.#images.length === 0
  }

  get #circumstances(): string {
    return `${this.driver.epoch} ${native?.pictureFiles.lost}`
  }

  displace(): void {
    this.#displaced = true
  }

  invalidate(): void {
    this.#sentIn = undefined
  }

  /** Takes the pictures off the screen until the next frame. Erasing their cells would not. */
  hide({ out }: Printer): void {
    for (const { id } of this.#images) out.append(hide(id))
    this.#hiddenAt ??= frees
    this.displace()
  }

  changes(pictures: readonly Placed[]): Changes | undefined {
    const circumstances = this.#circumstances
    const isLost = this.#sentIn !== circumstances || (this.#hiddenAt ?? frees) !== frees
    const steps = match(pictures, this.#images).map((image, z) => {
      const picture = pictures[z]
      const isKnown = image !== undefined && !isLost && sameSize(image.picture.bitmap, picture.bitmap)
      const changed = isKnown ? picture.bitmap.changedFrom(image.picture.bitmap) : undefined
      const moves = this.#displaced || image?.z !== z || !sameArea(image.picture, picture)
      return { picture, z, image, isKnown, changed, moves }
    })
    const isSettled = steps.every(({ isKnown, changed, moves }) => isKnown && !changed && !moves)
    if (isSettled && steps.length === this.#images.length) return undefined

    return (printer, row, col) => {
      const { out } = printer
      const { modes, altCleanup } = this.driver
      if (pictures.some(({ display }) => display.transfer)) native?.pictureFiles.awaitRoom()
      const images = steps.map(({ picture, z, image, isKnown, changed, moves }): Image => {
        const placement = { size: picture, sizing: picture.display.sizing, z }
        const update = image && isKnown ? (changed ? patchFor(image, picture, changed) : '') : undefined
        if (update === undefined || moves) printer.moveTo(row + picture.y, col + picture.x)
        if (image && update !== undefined) {
          out.append(update + (moves ? place({ ...placement, id: image.id }) : ''))
          return { ...image, z, picture }
        }
        const payload = payloadOf(picture.bitmap, picture.display, true)
        const id = image && payload.data.length <= LONGEST_REPLACEMENT ? image.id : (this.#freedIds.pop() ?? newId())
        out.append(transmit(payload, { ...placement, id }))
        if (modes.alt) altCleanup.add(free(id))
        return { id, z, picture, hasAlpha: payload.hasAlpha }
      })
      for (const { id } of this.#images) {
        if (images.some((image) => image.id === id)) continue
        out.append(free(id))
        altCleanup.delete(free(id))
        this.#freedIds.push(id)
        frees++
      }
      this.#images = images
      this.#sentIn = circumstances
      this.#displaced = false
      this.#hiddenAt = undefined
      return 0
    }
  }
}
