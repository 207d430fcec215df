import type { Bitmap } from '../../render/pixels/pixels.ts'
import { blank, changedArea, clear, intersection, sameArea, sameSize, signed, union, wholeOf } from './areas.ts'
import type { Area, Size } from './geometry.ts'
import type { Scratch } from './scratch.ts'

/**
 * A clear bitmap, with a smaller one spread over an area of it by nearest pixel, and with holes. A game's frame has some
 * 25 times as many pixels once it fills a window. So it is cut and compared at its own size, and the large pixels are
 * made only when they are asked for. Nothing may write to it, or to its source.
 */
export class Enlarged implements Bitmap {
  readonly width: number
  readonly height: number
  #pixels: Uint32Array | undefined

  /** `area` may reach outside `size`. */
  constructor(
    private readonly source: Bitmap,
    size: Size = source,
    private readonly area = wholeOf(size),
    private readonly holes: readonly Area[] = [],
  ) {
    this.width = size.width
    this.height = size.height
    if (sameSize(source, size) && sameArea(area, wholeOf(size)) && holes.length === 0) this.#pixels = source.pixels
  }

  /** They are kept once they have been made. */
  get pixels(): Uint32Array {
    this.#pixels ??= this.render().pixels
    return this.#pixels
  }

  crop(part: Area): Enlarged {
    if (sameArea(part, wholeOf(this))) return this
    const moved = (area: Area): Area => ({ ...area, x: area.x - part.x, y: area.y - part.y })
    const holes = this.holes.flatMap((hole) => intersection(hole, part) ?? [])
    return new Enlarged(this.source, part, moved(this.area), holes.map(moved))
  }

  withHoles(holes: readonly Area[]): Enlarged {
    return holes.length === 0 ? this : new Enlarged(this.source, this, this.area, [...this.holes, ...holes])
  }

  /** The source's column for one of ours. */
  #column(x: number): number {
    return Math.floor(((x - this.area.x + 0.5) * this.source.width) / this.area.width)
  }

  #row(y: number): number {
    return Math.floor(((y - this.area.y + 0.5) * this.source.height) / this.area.height)
  }

  /** The pixels of the source that show in `part`, if any do. */
  #beneath(part: Area): Area | undefined {
    const shown = intersection(part, this.area)
    if (!shown) return undefined
    const [x, y] = [this.#column(shown.x), this.#row(shown.y)]
    const [right, bottom] = [this.#column(shown.x + shown.width - 1), this.#row(shown.y + shown.height - 1)]
    return { x, y, width: right + 1 - x, height: bottom + 1 - y }
  }

  /** Where some pixels of the source show, if they do. */
  #spread(part: Area): Area | undefined {
    const { source, area } = this
    const edge = (at: number, side: keyof Size): number => Math.ceil((at * area[side]) / source[side] - 0.5)
    const [x, y] = [edge(part.x, 'width'), edge(part.y, 'height')]
    const [right, bottom] = [edge(part.x + part.width, 'width'), edge(part.y + part.height, 'height')]
    return intersection({ x: area.x + x, y: area.y + y, width: right - x, height: bottom - y }, wholeOf(this))
  }

  /** One pixel, as it is before the holes are made. */
  at(x: number, y: number): number {
    const [column, row] = [this.#column(x), this.#row(y)]
    const { pixels, width, height } = this.source
    return column >= 0 && column < width && row >= 0 && row < height ? pixels[row * width + column] : 0
  }

  /** Whether all the pixels of `part` pass a test, as they are before the holes are made. */
  every(part: Area, test: (pixel: number) => boolean): boolean {
    const shown = intersection(part, this.area)
    if (!(shown && sameSize(shown, part)) && !test(0)) return false
    const beneath = this.#beneath(part)
    if (!beneath) return true
    const { pixels, width } = this.source
    for (let y = beneath.y; y < beneath.y + beneath.height; y++) {
      for (let x = beneath.x; x < beneath.x + beneath.width; x++) if (!test(pixels[y * width + x])) return false
    }
    return true
  }

  /** A rectangle that holds all that differs from another of this size, if anything does. */
  changedFrom(before: Enlarged): Area | undefined {
    if (!sameSize(before.source, this.source) || !sameArea(before.area, this.area)) return changedArea(before, this)
    const beneath = this.#beneath(wholeOf(this))
    const changed = beneath && changedArea(before.source, this.source, beneath)
    const spread = changed && this.#spread(changed)
    const all = [...(spread ? [spread] : []), ...unshared(before.holes, this.holes)]
    return all.length > 0 ? all.reduce(union) : undefined
  }

  /** The pixels, only to be read. They are made in `scratch` if that is given, and are not kept. */
  render(scratch?: Scratch): Bitmap {
    const { width, height } = this
    if (this.#pixels) return { pixels: this.#pixels, width, height }
    const result = scratch?.take(this) ?? blank(this)
    const shown = intersection(wholeOf(this), this.area)
    if (scratch && !(shown && sameSize(shown, this))) result.pixels.fill(0)
    if (shown) this.#fill(signed(result), shown)
    for (const hole of this.holes) clear(result, hole)
    return result
  }

  #fill(to: Int32Array, shown: Area): void {
    const from = signed(this.source)
    const columns = new Int32Array(shown.width)
    for (let x = 0; x < columns.length; x++) columns[x] = this.#column(shown.x + x)
    const isUnscaled = this.area.width === this.source.width
    for (let y = shown.y, last = -1; y < shown.y + shown.height; y++) {
      // As in `changedArea`, the indices must be integers to the engine.
      const row = (this.#row(y) * this.source.width) | 0
      const start = (y * this.width + shown.x) | 0
      if (row === last) to.copyWithin(start, start - this.width, start - this.width + shown.width)
      else if (isUnscaled) to.set(from.subarray(row + columns[0], row + columns[0] + shown.width), start)
      else gather(to, start, from, row, columns)
      last = row
    }
  }
}

function gather(to: Int32Array, start: number, from: Int32Array, row: number, columns: Int32Array): void {
  for (let x = 0; x < columns.length; x++) to[start + x] = from[row + columns[x]]
}

/** What two lists of rectangles have between the start and the end that they share. */
function unshared(a: readonly Area[], b: readonly Area[]): Area[] {
  const most = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < most && sameArea(a[head], b[head])) head++
  while (head + tail < most && sameArea(a[a.length - 1 - tail], b[b.length - 1 - tail])) tail++
  return [...a.slice(head, a.length - tail), ...b.slice(head, b.length - tail)]
}
