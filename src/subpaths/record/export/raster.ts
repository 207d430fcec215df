/** A window, and the screens in it, as pixels. */

import { over } from '../../../media/raster/blend.ts'
import { type Canvas, createCanvas } from '../../../media/raster/canvas.ts'
import type { Area, Piece } from '../../../media/raster/geometry.ts'
import type { Backdrop } from './backdrop.ts'
import { paintCells } from './cells.ts'
import type { Screen } from './screen.ts'
import { distanceTo, holds, type Panel, rounded, type Shadow, type Stroke } from './shapes.ts'
import type { Window } from './window.ts'

/** A blur is as good as over this many deviations from an edge. */
const BLUR_REACH = 2.6

const clamp = (share: number): number => Math.max(0, Math.min(1, share))
/** A colour with only a share of its opacity. */
const thinned = (color: number, share: number): number =>
  (color & 0xffffff) | (Math.round((color >>> 24) * share) << 24)
/** How much of a pixel a panel covers. */
const coverOf = (panel: Panel, x: number, y: number): number => clamp(0.5 - distanceTo(panel, x, y))

/** Blends a colour into an area, by how much of each pixel it covers. */
function blend(canvas: Canvas, area: Area, color: number, cover: (x: number, y: number) => number): void {
  const { pixels, width, height } = canvas
  for (let y = Math.max(0, area.y); y < Math.min(height, area.y + area.height); y++) {
    for (let x = Math.max(0, area.x); x < Math.min(width, area.x + area.width); x++)
      pixels[y * width + x] = over(thinned(color, cover(x, y)), pixels[y * width + x])
  }
}

function paintBackdrop({ pixels, width, height }: Canvas, { at, dx, dy, length }: Backdrop): void {
  const steps = Math.max(1, Math.round(length))
  // What is quite clear has no colour either.
  const ramp = Uint32Array.from({ length: steps + 1 }, (_, i) => over(at(i / steps), 0))
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const along = (x - (width - 1) / 2) * dx + (y - (height - 1) / 2) * dy
      pixels[y * width + x] = ramp[Math.round(clamp(0.5 + along / (length || 1)) * steps)]
    }
  }
}

/** A blurred edge is close to a smooth step, and a blurred corner to a rounder one. */
function paintShadow(canvas: Canvas, shadow: Shadow): void {
  const shape = rounded(shadow, Math.max(shadow.radius, shadow.radius / 2 + 1.5 * shadow.deviation), shadow.color)
  blend(canvas, { x: 0, y: 0, width: canvas.width, height: canvas.height }, shadow.color, (x, y) => {
    const t = clamp(0.5 - distanceTo(shape, x, y) / (2 * BLUR_REACH * shadow.deviation))
    return t * t * t * (t * (6 * t - 15) + 10)
  })
}

/** The four squares that hold a panel's round corners. */
function cornersOf({ x, y, width, height, radius }: Panel): Area[] {
  const size = Math.floor(radius)
  return [x, x + width - size].flatMap((left) =>
    [y, y + height - size].map((top) => ({ x: left, y: top, width: size, height: size })),
  )
}

function paintPanel(canvas: Canvas, panel: Panel): void {
  const { x, y, width, height, color } = panel
  const cover = (column: number, row: number): number => coverOf(panel, column, row)
  if (color >>> 24 < 255 || !Number.isInteger(panel.radius)) {
    blend(canvas, panel, color, cover)
    return
  }
  canvas.fillRect(x + panel.radius, y, width - 2 * panel.radius, height, color)
  canvas.fillRect(x, y + panel.radius, width, height - 2 * panel.radius, color)
  for (const corner of cornersOf(panel)) blend(canvas, corner, color, cover)
}

function paintStroke(canvas: Canvas, { from: [x0, y0], to: [x1, y1], width, color }: Stroke): void {
  const [dx, dy] = [x1 - x0, y1 - y0]
  const area = {
    x: Math.floor(Math.min(x0, x1) - width),
    y: Math.floor(Math.min(y0, y1) - width),
    width: Math.abs(dx) + 2 * width + 1,
    height: Math.abs(dy) + 2 * width + 1,
  }
  blend(canvas, area, color, (x, y) => {
    const [u, v] = [x + 0.5 - x0, y + 0.5 - y0]
    const along = clamp((u * dx + v * dy) / (dx * dx + dy * dy))
    return clamp(0.5 + width / 2 - Math.sqrt((u - along * dx) ** 2 + (v - along * dy) ** 2))
  })
}

/** A pixel of a cell that a round corner cuts, and what is behind it. */
interface CornerPixel {
  x: number
  y: number
  cover: number
  behind: number
}

function cornerPixelsOf(canvas: Canvas, { body, cells }: Window): CornerPixel[] {
  const cornerPixels: CornerPixel[] = []
  for (const corner of cornersOf(body)) {
    for (let y = corner.y; y < corner.y + corner.height; y++) {
      for (let x = corner.x; x < corner.x + corner.width; x++) {
        const cover = coverOf(body, x, y)
        if (cover < 1 && holds(cells, x, y)) cornerPixels.push({ x, y, cover, behind: canvas.get(x, y) })
      }
    }
  }
  return cornerPixels
}

/** Paints screens in a window. `fade` is how far they have faded into the background, from 0 to 1. */
export class Painter {
  readonly #canvas: Canvas
  readonly #cornerPixels: CornerPixel[]

  constructor(private readonly window: Window) {
    const canvas = createCanvas(window.width, window.height)
    if (window.backdrop) paintBackdrop(canvas, window.backdrop)
    if (window.shadow) paintShadow(canvas, window.shadow)
    if (window.border) paintPanel(canvas, window.border)
    this.#cornerPixels = cornerPixelsOf(canvas, window)
    for (const panel of [window.body, ...window.panels]) paintPanel(canvas, panel)
    for (const stroke of window.strokes) paintStroke(canvas, stroke)
    for (const { row, x, y } of window.labels)
      canvas.blit(paintCells([row], { x: 0, y: 0, width: row.glyphs.length, height: 1 }, window.type), x, y)
    this.#canvas = canvas
  }

  /** Whether any of the frame is neither clear nor opaque. */
  get translucent(): boolean {
    return this.#canvas.pixels.some((pixel) => pixel >>> 24 !== 0 && pixel >>> 24 !== 255)
  }

  /** An area of the cells. */
  part(screen: Screen, area: Area, fade = 0): Piece {
    const { cells, type, body } = this.window
    const cell = type.metrics
    const { pixels, width, height } = paintCells(screen, area, type)
    const piece = { pixels, width, height, x: cells.x + area.x * cell.width, y: cells.y + area.y * cell.height }
    const tint = thinned(body.color, fade)
    if (fade > 0) for (let at = 0; at < pixels.length; at++) pixels[at] = over(tint, pixels[at])
    for (const { x, y, cover, behind } of this.#cornerPixels) {
      const at = (y - piece.y) * width + x - piece.x
      if (holds(piece, x, y)) pixels[at] = over(thinned(pixels[at], cover), behind)
    }
    return piece
  }

  /** The whole picture. Its pixels last until the next is asked for. */
  whole(screen: Screen, fade = 0): Piece {
    const { pixels, width, height } = this.#canvas
    // A row at a time, so that a large picture is not in memory twice.
    for (let row = 0; row < screen.length; row++) {
      const part = this.part(screen, { x: 0, y: row, width: screen[0].glyphs.length, height: 1 }, fade)
      for (let y = 0; y < part.height; y++)
        pixels.set(part.pixels.subarray(y * part.width, (y + 1) * part.width), (part.y + y) * width + part.x)
    }
    return { pixels, width, height, x: 0, y: 0 }
  }
}
