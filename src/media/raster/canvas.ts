import { between, expected, finite, optionsOf, positive } from '../../core/check.ts'
import { type Bitmap, dimension, type Picture, toBitmap } from '../../render/pixels/pixels.ts'
import { over, type Paint, toPixel } from './blend.ts'

const MAX_PIXELS = 1 << 28

const whole = (call: string, value: number): number => Math.floor(finite(call, value))

/** Which part of a picture `blit` draws, and how. */
export interface BlitOptions {
  /** A rectangle of the picture, such as one sprite of a sheet. By default all of it. What lies outside it is clear. */
  from?:
    | {
        /** Its left edge, from 0. */
        x: number
        /** Its top edge, from 0. */
        y: number
        /** In pixels. */
        width: number
        /** In pixels. */
        height: number
      }
    | undefined
  /** Mirrors it, left to right. */
  flipX?: boolean | undefined
  /** Turns it upside down. */
  flipY?: boolean | undefined
  /** How many times larger it is drawn, by nearest pixel. 1 by default. */
  scale?: number | undefined
}

/**
 * A bitmap to draw on. Coordinates are rounded down. Every shape visits only the part of itself that is on the canvas,
 * so far-off coordinates cost nothing. Shapes replace pixels; only `blit` blends.
 */
export class Canvas implements Bitmap {
  /** 0xAABBGGRR, row by row from the top. You may write to it. */
  readonly pixels: Uint32Array
  /** In pixels. */
  readonly width: number
  /** In pixels. */
  readonly height: number

  constructor(width: number, height: number) {
    this.width = dimension('createCanvas', 'width', width)
    this.height = dimension('createCanvas', 'height', height)
    if (this.width * this.height > MAX_PIXELS)
      throw new RangeError(`createCanvas: ${width}x${height} is over ${MAX_PIXELS} pixels`)
    this.pixels = new Uint32Array(this.width * this.height)
  }

  /** Fills the canvas, by default with transparent. */
  clear(color: Paint = 0): this {
    this.pixels.fill(toPixel('clear', color))
    return this
  }

  /** The pixel as 0xAABBGGRR, or 0 outside the canvas. */
  get(x: number, y: number): number {
    return this.pixels[this.#index(whole('get: x', x), whole('get: y', y))] ?? 0
  }

  /** Sets one pixel. The first is 0, 0. */
  set(x: number, y: number, color: Paint): this {
    this.#plot(whole('set: x', x), whole('set: y', y), toPixel('set', color))
    return this
  }

  /** A line from one pixel to another. Both ends are included. */
  line(x0: number, y0: number, x1: number, y1: number, color: Paint): this {
    const pixel = toPixel('line', color)
    const [ax, ay, bx, by] = [
      whole('line: x0', x0),
      whole('line: y0', y0),
      whole('line: x1', x1),
      whole('line: y1', y1),
    ]
    if (Math.abs(bx - ax) >= Math.abs(by - ay)) walk(ax, ay, bx, by, this.width, (x, y) => this.#plot(x, y, pixel))
    else walk(ay, ax, by, bx, this.height, (y, x) => this.#plot(x, y, pixel))
    return this
  }

  /** Lines from each point to the next. */
  polyline(points: readonly (readonly [x: number, y: number])[], color: Paint): this {
    if (!Array.isArray(points) || !points.every(Array.isArray))
      throw expected('polyline: points', 'an array of [x, y]', points)
    const pixel = toPixel('polyline', color)
    const checked = points.map(([x, y]) => [finite('polyline: x', x), finite('polyline: y', y)] as const)
    for (const [i, point] of checked.entries()) this.line(...checked[Math.max(0, i - 1)], ...point, pixel)
    return this
  }

  /** The outline of a rectangle whose top left is `x`, `y`. */
  rect(x: number, y: number, width: number, height: number, color: Paint): this {
    const pixel = toPixel('rect', color)
    const [left, top] = [whole('rect: x', x), whole('rect: y', y)]
    const [w, h] = [whole('rect: width', width), whole('rect: height', height)]
    if (w <= 0 || h <= 0) return this
    this.fillRect(left, top, w, 1, pixel).fillRect(left, top + h - 1, w, 1, pixel)
    return this.fillRect(left, top, 1, h, pixel).fillRect(left + w - 1, top, 1, h, pixel)
  }

  /** A filled rectangle whose top left is `x`, `y`. */
  fillRect(x: number, y: number, width: number, height: number, color: Paint): this {
    const pixel = toPixel('fillRect', color)
    const [left, top] = [whole('fillRect: x', x), whole('fillRect: y', y)]
    const [w, h] = [whole('fillRect: width', width), whole('fillRect: height', height)]
    for (let row = Math.max(0, top); row < Math.min(this.height, top + h); row++) this.#span(row, left, left + w, pixel)
    return this
  }

  /** An outline, or with `fill` a disc. */
  circle(x: number, y: number, radius: number, color: Paint, fill = false): this {
    const pixel = toPixel('circle', color)
    const [cx, cy] = [whole('circle: x', x), whole('circle: y', y)]
    const r = Math.floor(between('circle: radius', radius, 0))
    /** How far the disc reaches to either side in a row, or -1 if it misses the row. */
    const reach = (dy: number): number => (dy > r ? -1 : Math.floor(Math.sqrt((r + 0.5 - dy) * (r + 0.5 + dy))))
    for (let row = Math.max(0, cy - r); row < Math.min(this.height, cy + r + 1); row++) {
      const dy = Math.abs(row - cy)
      const outer = reach(dy)
      // The outline is what the next row outwards leaves uncovered, and at least the last pixel.
      const inner = fill ? 0 : Math.min(outer, reach(dy + 1) + 1)
      this.#span(row, cx - outer, cx - inner + 1, pixel)
      this.#span(row, cx + inner, cx + outer + 1, pixel)
    }
    return this
  }

  /** Draws a picture, or a rectangle of it, over the canvas by its alpha. Its top left goes at `x`, `y`. */
  blit(source: Picture, x = 0, y = 0, options: BlitOptions = {}): this {
    const sheet = toBitmap('blit: source', source)
    const { from = { x: 0, y: 0, ...sheet }, flipX, flipY, scale = 1 } = optionsOf('blit', options)
    if (typeof from !== 'object' || from === null) throw expected('blit: from', '{ x, y, width, height }', from)
    positive('blit: scale', scale)
    const [left, top] = [whole('blit: x', x), whole('blit: y', y)]
    const across = [whole('blit: from.x', from.x), dimension('blit', 'from.width', from.width)] as const
    const down = [whole('blit: from.y', from.y), dimension('blit', 'from.height', from.height)] as const
    const columns = samples(left, this.width, ...across, sheet.width, scale, flipX)
    const rows = samples(top, this.height, ...down, sheet.height, scale, flipY)

    const pixels = sheet.pixels.buffer === this.pixels.buffer ? sheet.pixels.slice() : sheet.pixels
    for (let row = 0; row < rows.length; row++) {
      if (rows[row] === OUTSIDE) continue
      let at = (Math.max(0, top) + row) * this.width + Math.max(0, left)
      for (let col = 0; col < columns.length; col++, at++) {
        if (columns[col] === OUTSIDE) continue
        this.pixels[at] = over(pixels[rows[row] * sheet.width + columns[col]], this.pixels[at])
      }
    }
    return this
  }

  #index(x: number, y: number): number {
    return x >= 0 && x < this.width && y >= 0 && y < this.height ? y * this.width + x : -1
  }

  #plot(x: number, y: number, pixel: number): void {
    const at = this.#index(x, y)
    if (at >= 0) this.pixels[at] = pixel
  }

  #span(row: number, from: number, to: number, pixel: number): void {
    const inside = (x: number): number => row * this.width + Math.max(0, Math.min(this.width, x))
    this.pixels.fill(pixel, inside(from), inside(to))
  }
}

const OUTSIDE = -1

/**
 * One axis of a blit. It puts `length` pixels from `start` of a picture at `to` on the canvas. For each pixel of the canvas
 * that they cover, this gives the one of the picture that it shows.
 */
function samples(
  to: number,
  canvasSize: number,
  start: number,
  length: number,
  pictureSize: number,
  scale: number,
  flips: boolean | undefined,
): number[] {
  const found: number[] = []
  for (let at = Math.max(0, to); at < Math.min(canvasSize, to + Math.round(length * scale)); at++) {
    const offset = Math.min(length - 1, Math.floor((at - to + 0.5) / scale))
    const sample = start + (flips ? length - 1 - offset : offset)
    found.push(sample >= 0 && sample < pictureSize ? sample : OUTSIDE)
  }
  return found
}

/**
 * Steps a line along its longer axis `u`, from 0 to `size` at most. Clipping does not move it, nor does its direction.
 */
function walk(
  u0: number,
  v0: number,
  u1: number,
  v1: number,
  size: number,
  plot: (u: number, v: number) => void,
): void {
  const [from, to, start, end] = u0 <= u1 ? [u0, u1, v0, v1] : [u1, u0, v1, v0]
  for (let u = Math.max(0, from); u <= Math.min(size - 1, to); u++) {
    plot(u, start + Math.round(((u - from) * (end - start)) / (to - from || 1)))
  }
}

/**
 * A transparent canvas of `width` by `height` pixels.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 *
 * Terminal.out.framebuffer(createCanvas(40, 20).clear('navy').circle(20, 10, 8, 'gold', true)).println()
 * ```
 */
export const createCanvas = (width: number, height: number): Canvas => new Canvas(width, height)
