/**
 * An animated SVG with no script and nothing external, so that it works in an `<img>`. Each distinct row is defined
 * once. Each line of the screen is a slot, and a strip of the rows that it ever shows steps past behind it.
 */

import { frameOrder } from '../../animation/direction.ts'
import { toHex } from '../../color/code.ts'
import { CELL_HEIGHT, CELL_WIDTH, loadFont } from './font.ts'
import type { AnimationOptions } from './options.ts'
import { playback } from './replay.ts'
import type { Screen } from './screen.ts'
import { type Input, sourceOf } from './source.ts'
import { rowToSvg } from './svg-row.ts'
import { type Window, windowFor } from './window.ts'

/** Most fixed-width fonts are 0.6 of their size across, which makes this one cell. */
const TEXT_STYLE =
  'text{font-family:ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;font-size:13.33px;white-space:pre;font-variant-ligatures:none}path{shape-rendering:crispEdges}'
/** SVG blends in sRGB, so a gradient gets enough stops to follow the ramp. */
const GRADIENT_STEPS = 16

function windowToSvg({ backdrop, panels, title, width, height }: Window, background: number): string {
  const stop = (_: unknown, i: number): string =>
    `<stop offset="${i / GRADIENT_STEPS}" stop-color="${`${backdrop?.(i / GRADIENT_STEPS)}`.slice(0, 7)}"/>`
  return [
    backdrop &&
      `<linearGradient id="b" x2="0" y2="1">${Array.from({ length: GRADIENT_STEPS + 1 }, stop).join('')}</linearGradient><rect width="${width}" height="${height}" fill="url(#b)"/>`,
    ...panels.map(
      (it) =>
        `<rect x="${it.x}" y="${it.y}" width="${it.width}" height="${it.height}" rx="${it.radius}" fill="${toHex(it.color)}"/>`,
    ),
    title && `<g transform="translate(${title.x} ${title.y})">${rowToSvg(title.row, background)}</g>`,
  ].join('')
}

/** A recording as the text of an SVG file. */
export async function toSvg(input: Input, options: AnimationOptions = {}): Promise<string> {
  const source = sourceOf('toSvg', input, options)
  const { background } = source.colors
  const window = windowFor(source.cols, source.rows, source.colors, options, source.recording.title)
  const { direction, loops, frames } = playback(source, options)
  await loadFont([])

  const ids = new Map<string, number>()
  /** For each line of the screen, the frames in which it changes, and the row that it then shows. */
  const changes = Array.from({ length: source.rows }, () => new Map<number, number>())
  const delays: number[] = []
  let last: Screen = []
  for await (const { screen, delay } of frames) {
    for (const [y, row] of screen.entries()) {
      if (row === last[y]) continue
      const markup = rowToSvg(row, background)
      if (!ids.has(markup)) ids.set(markup, ids.size)
      changes[y].set(delays.length, ids.get(markup) as number)
    }
    delays.push(delay)
    last = screen
  }

  const order = frameOrder(delays.length, direction)
  const duration = order.reduce((sum, index) => sum + delays[index], 0)
  const width = source.cols * CELL_WIDTH
  let css = `${TEXT_STYLE}.s{animation:${Math.round(duration)}ms step-end ${loops || 'infinite'}}`

  const slots = changes.map((changed, y) => {
    let id = 0
    const shown = delays.map((_, frame) => (id = changed.get(frame) ?? id))
    // The row that it ends on comes first: that is what shows once the animation is over, or where there is none.
    const places = new Map([...new Set([shown[order[order.length - 1]], ...shown])].map((row, i) => [row, i * width]))
    const strip = Array.from(places, ([row, x]) => `<use href="#r${row}"${x ? ` x="${x}"` : ''}/>`).join('')
    let time = 0
    const steps = order.map((index, n) => {
      const percent = +((100 * time) / duration).toFixed(5)
      time += delays[index]
      return shown[index] === shown[order[n - 1]]
        ? ''
        : `${percent}%{transform:translateX(${-(places.get(shown[index]) as number)}px)}`
    })
    if (places.size > 1) css += `@keyframes k${y}{${steps.join('')}}`
    const content = places.size > 1 ? `<g class="s" style="animation-name:k${y}">${strip}</g>` : strip
    return `<svg x="${window.x}" y="${window.y + y * CELL_HEIGHT}" width="${width}" height="${CELL_HEIGHT}">${content}</svg>`
  })

  source.onProgress(1)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${window.width * window.scale}" height="${window.height * window.scale}" viewBox="0 0 ${window.width} ${window.height}" xml:space="preserve">`,
    `<style>${css}</style><defs>`,
    ...Array.from(ids, ([markup, id]) => `<g id="r${id}">${markup}</g>`),
    `</defs>${windowToSvg(window, background)}`,
    ...slots,
    '</svg>\n',
  ].join('\n')
}
