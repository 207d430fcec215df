/** Screens as pixels. */

import type { Bitmap } from '../../frame/pixels.ts'
import { over } from '../../raster/blend.ts'
import { type Canvas, createCanvas } from '../../raster/canvas.ts'
import { paintCells } from './cells.ts'
import type { Area, Screen } from './screen.ts'
import type { Panel, Window } from './window.ts'

const OPAQUE = 0xff000000

/** A rectangle whose rounded corners are smoothed by how much of each pixel they cover. */
function paintPanel(canvas: Canvas, panel: Panel, scale: number): void {
  const [x, y, width, height, radius] = [panel.x, panel.y, panel.width, panel.height, panel.radius].map(
    (value) => value * scale,
  )
  const color = panel.color | OPAQUE
  canvas
    .fillRect(x + radius, y, width - 2 * radius, height, color)
    .fillRect(x, y + radius, width, height - 2 * radius, color)
  for (let v = 0; v < radius; v++) {
    for (let u = 0; u < radius; u++) {
      const cover = Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(radius - u - 0.5, radius - v - 0.5)))
      const pixel = panel.color | (Math.round(cover * 255) << 24)
      for (const px of [x + u, x + width - 1 - u])
        for (const py of [y + v, y + height - 1 - v]) canvas.set(px, py, over(pixel, canvas.get(px, py)))
    }
  }
}

/** The whole picture, with `area` of the screen in its window. */
export function paintWindow({ scale, backdrop, title, ...window }: Window, screen: Screen, area: Area): Bitmap {
  const canvas = createCanvas(window.width * scale, window.height * scale)
  for (let y = 0; backdrop && y < canvas.height; y++)
    canvas.fillRect(0, y, canvas.width, 1, backdrop(y / (canvas.height - 1)))
  for (const panel of window.panels) paintPanel(canvas, panel, scale)
  if (title)
    canvas.blit(
      paintCells([title.row], { x: 0, y: 0, width: title.row.glyphs.length, height: 1 }, window.type),
      title.x * scale,
      title.y * scale,
    )
  return canvas.blit(paintCells(screen, area, window.type), window.x * scale, window.y * scale)
}
