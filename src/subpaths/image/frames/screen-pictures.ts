import { native } from '#host'
import { copyOf, samePixels } from '../../../media/raster/areas.ts'
import type { CellBuffer } from '../../../render/cells/cell-buffer.ts'
import type { Graphics, ScreenState } from '../../../render/cells/graphics.ts'
import type { Grid } from '../../../render/cells/grid.ts'
import type { Writer } from '../../../render/cells/writer.ts'
import type { Layer } from '../../../render/diff/layer.ts'
import type { Printer } from '../../../render/diff/printer.ts'
import type { Place } from '../../../render/pixels/fixed-viewport.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import { cover, uncover } from './compose.ts'
import { PictureLayer } from './picture-layer.ts'
import type { Placed } from './placed.ts'

/** Turns a picture's pixels into block characters, or into real pixels in their cells. */
export type Converter = (pixels: Uint32Array) => Grid | Placed

/** One call of `drawImage`. */
interface Conversion {
  /** All that the result depends on, other than the pixels. */
  readonly key: string
  readonly converter: Converter
  /** A copy, since a program draws its next frame in the same canvas. */
  readonly source: Bitmap
  readonly result: Grid | Placed
}

interface Draft {
  readonly writer?: Writer
  readonly conversions: Conversion[]
  readonly pictures: Placed[]
}

/** The pictures of one screen: those of the last whole frame, and those of the frame that is being drawn. */
export class ScreenPictures implements Graphics {
  readonly #layer: PictureLayer
  #draft: Draft = { conversions: [], pictures: [] }
  #conversions: Conversion[] = []
  #pictures: Placed[] = []

  constructor(private readonly screen: ScreenState) {
    this.#layer = new PictureLayer(screen.driver, screen.buffer)
  }

  get savesCursor(): boolean {
    return this.#layer.savesCursor || this.#pictures.some(({ display }) => display.protocol !== 'kitty')
  }

  /** Each frame has a writer of its own, so what was drawn in a frame that threw is dropped here. */
  #draftOf(writer: Writer): Draft {
    if (this.#draft.writer !== writer) this.#draft = { writer, conversions: [], pictures: [] }
    return this.#draft
  }

  /** A picture that the last frame had too is not converted again, and one that has only new pixels keeps its plan. */
  convert(writer: Writer, key: string, source: Bitmap, plan: () => Converter): Grid | Placed {
    const { conversions } = this.#draftOf(writer)
    const alike = [...this.#conversions, ...conversions].filter((other) => other.key === key)
    let conversion = alike.find((other) => samePixels(other.source, source))
    if (!conversion) {
      const converter = alike[0]?.converter ?? plan()
      const copy = copyOf(source)
      conversion = { key, converter, source: copy, result: converter(copy.pixels) }
    }
    if (!conversions.includes(conversion)) conversions.push(conversion)
    return conversion.result
  }

  add(writer: Writer, picture: Placed): void {
    this.#draftOf(writer).pictures.push(cover(writer, picture))
  }

  endFrame(writer: Writer): void {
    const { conversions, pictures } = this.#draftOf(writer)
    this.#conversions = conversions
    // From the top down, so that text takes its paper from the picture that it is on.
    this.#pictures = pictures
      .toReversed()
      .map((picture) => uncover(writer, picture))
      .reverse()
  }

  layer(cells: CellBuffer, first: number, releases: boolean): Layer {
    // Only a program that ends well leaves its pictures, and only where they can still be seen.
    const withdraws = releases && (this.screen.driver.modes.alt || !native?.endsWell())
    if (withdraws) for (const { y, height } of this.#pictures) cells.unknown.fill(1, y, y + height)
    return this.#layer.show(withdraws ? [] : this.#pictures, first).isEmpty ? cells : this.#layer
  }

  erased(printer: Printer, origin?: Place): void {
    this.#layer.erased(printer, origin)
  }

  invalidate(): void {
    this.#layer.invalidate()
  }
}
