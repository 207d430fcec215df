/**
 * Keeps pictures up to date in kitty's protocol, where the terminal holds each as an image with an id. They lie over the
 * cells, and have holes for text. The protocol can put them under it, but kitty 0.26 with software rendering then paints
 * no cell's background, and all that moves leaves a trail.
 */
import { native } from '#host'
import type { Driver } from '../../../core/output/driver.ts'
import { sameArea } from '../../../media/raster/areas.ts'
import type { Changes } from '../../../render/diff/layer.ts'
import type { Printer } from '../../../render/diff/printer.ts'
import { free, hide, newId, place, transmit, upload } from '../protocols/kitty.ts'
import type { Payload } from '../protocols/kitty-payload.ts'
import { encodePatch, encodeWhole, type Image, type Step, stepsFor } from './kitty-steps.ts'
import type { Placed } from './placed.ts'

/** When kitty 0.26 frees one image, it frees all that are hidden, whoever they belong to. So this counts for all painters. */
let frees = 0

/** Konsole keeps the pixels of a freed image until its id is used again. So each terminal's freed ids are used first. */
const freedIds = new WeakMap<Driver, number[]>()

export class KittyPainter {
  #images: Image[] = []
  /** The images may no longer be where they were put. */
  #displaced = false
  /** What `#circumstances` were when the images were last sent. Once they differ, the terminal may have lost them. */
  #sentIn: string | undefined
  /** What `frees` was when the images were hidden, while they are. */
  #hiddenAt: number | undefined
  /** What `upload` has worked out for the frame that is about to be sent. */
  #planned: { readonly pictures: readonly Placed[]; readonly steps: Step[] } | undefined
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

  get #isLost(): boolean {
    return this.#sentIn !== this.#circumstances || (this.#hiddenAt ?? frees) !== frees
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

  #plan(pictures: readonly Placed[]): Step[] {
    return stepsFor(pictures, this.#isLost ? [] : this.#images)
  }

  /**
   * A whole picture always gets a new image, and the old one is freed once that shows. kitty drops an image at the first
   * chunk of its replacement, and up to 0.30 goes on counting its memory, until it drops all images to make room.
   */
  #newImage(picture: Placed): { image: Image; payload: Payload } {
    const { modes, altCleanup } = this.driver
    const id = this.#freedIds.pop() ?? newId()
    const payload = encodeWhole(picture)
    if (modes.alt) altCleanup.add(free(id))
    return { image: { id, picture, hasAlpha: payload.hasAlpha }, payload }
  }

  /**
   * The whole pictures that `changes` would send inline to kitty, which then has only to show them. They can go before
   * the frame's synchronized block, in which kitty 0.26 parses all twice, and which a slow link would keep open too long.
   */
  upload(pictures: readonly Placed[]): string {
    // After a switch of screens or a clearing, the frame is sent in one piece.
    if (this.#isLost) return ''
    let text = ''
    const steps = this.#plan(pictures).map((step): Step => {
      const { picture } = step
      if (step.image || !picture.display.patches || picture.display.transfer) return step
      const { image, payload } = this.#newImage(picture)
      text += upload(payload, image.id)
      this.#images.push(image)
      return { picture, image }
    })
    this.#planned = { pictures, steps }
    return text
  }

  changes(pictures: readonly Placed[]): Changes | undefined {
    const circumstances = this.#circumstances
    const steps = this.#planned?.pictures === pictures ? this.#planned.steps : this.#plan(pictures)
    this.#planned = undefined
    const moves = ({ picture, image }: Step, z: number): boolean =>
      this.#displaced || image?.z !== z || !sameArea(image.picture, picture)
    if (steps.length === this.#images.length && !steps.some((step, z) => step.patch || moves(step, z))) return undefined

    return (printer, row, col) => {
      const { out } = printer
      const inFiles = steps.filter(({ picture, image, patch }) => picture.display.transfer && (patch || !image))
      native?.pictureFiles.awaitRoom(inFiles.map(({ picture: { bitmap } }) => 4 * bitmap.width * bitmap.height))
      const images = steps.map((step, z): Image => {
        const { picture, image, patch } = step
        const placement = { size: picture, sizing: picture.display.sizing, z }
        if (moves(step, z)) printer.moveTo(row + picture.y, col + picture.x)
        if (!image) {
          const made = this.#newImage(picture)
          out.append(transmit(made.payload, { ...placement, id: made.image.id }))
          return { ...made.image, z }
        }
        if (patch) out.append(encodePatch(image, picture, patch))
        if (moves(step, z)) out.append(place({ ...placement, id: image.id }))
        return { ...image, z, picture }
      })
      for (const { id } of this.#images) {
        if (images.some((image) => image.id === id)) continue
        out.append(free(id))
        this.driver.altCleanup.delete(free(id))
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
