/**
 * An SVG with no script and nothing external, so that it works in an `<img>`. Each distinct row is written once. Each
 * line of the screen has a strip of the rows that it ever shows, a picture's width apart, which steps sideways.
 */

import { naming } from '../../../core/check.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import { lengthOf, sequenceOf, type TimedFrame } from './loop.ts'
import type { SvgOptions } from './options.ts'
import { type Playback, playback } from './playback.ts'
import type { Screen } from './screen.ts'
import { type Input, loadSource, type Source } from './source.ts'
import { crop, ONE_CELL, stillScene, usedArea, withoutIdleCursor } from './still.ts'
import { RowWriter } from './svg-row.ts'
import { rect, windowToSvg, withinBody } from './svg-window.ts'
import { loadType, report, type Window, windowAround } from './window.ts'

/** The cells, as markup and the styles that move it. */
interface Content {
  window: Window
  writer: RowWriter
  lines: string[]
  css?: string
  /** What goes over them. */
  overlay?: string
}

async function still(source: Source, options: SvgOptions): Promise<Content> {
  const { screen, window } = await stillScene(source, options)
  const writer = new RowWriter(window.type, source.colors.background, false)
  return { window, writer, lines: screen.map((row) => writer.write(row)) }
}

/** The smallest area that holds all that any frame shows. */
async function everUsed(source: Source, { frames }: Playback): Promise<Area> {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0]
  for await (const { screen } of frames(() => {})) {
    const area = usedArea(source, screen)
    if (!area) continue
    left = Math.min(left, area.x)
    right = Math.max(right, area.x + area.width)
    top = Math.min(top, area.y)
    bottom = Math.max(bottom, area.y + area.height)
  }
  return right ? { x: left, y: top, width: right - left, height: bottom - top } : ONE_CELL
}

/** A keyframe for each frame whose style differs from the one before. */
function keyframes(name: string, sequence: TimedFrame[], styleOf: (timed: TimedFrame) => string): string {
  const length = lengthOf(sequence)
  let time = 0
  let last = ''
  let steps = ''
  for (const timed of sequence) {
    const style = styleOf(timed)
    if (style !== last) steps += `${+((100 * time) / length).toFixed(5)}%{${style}}`
    last = style
    time += timed.delay
  }
  return `@keyframes ${name}{${steps}}`
}

async function animation(source: Source, options: SvgOptions, played: Playback): Promise<Content> {
  const area = options.trim ? await everUsed(source, played) : { x: 0, y: 0, width: source.cols, height: source.rows }
  const window = windowAround(source, options, area.width, area.height)
  window.warnings.push(...played.warnings)
  await loadType(window, played.texts)
  const writer = new RowWriter(window.type, source.colors.background, true)

  const ids = new Map<string, number>()
  /** For each line of the screen, the frames in which it changes, and the row that it then shows. */
  const changes = Array.from({ length: area.height }, () => new Map<number, number>())
  const delays: number[] = []
  let last: Screen = []
  let lastWithText: number | undefined
  for await (const { screen, delay } of played.frames()) {
    for (const [line, changed] of changes.entries()) {
      const y = area.y + line
      if (screen[y] === last[y]) continue
      const markup = writer.write(crop(screen, { ...area, y, height: 1 })[0])
      if (!ids.has(markup)) ids.set(markup, ids.size)
      changed.set(delays.length, ids.get(markup) as number)
    }
    if (screen.some(({ glyphs }) => glyphs.some((glyph) => glyph !== ' '))) lastWithText = delays.length
    delays.push(delay)
    last = screen
  }

  const sequence = sequenceOf(delays, played)
  // What shows once the animation is over; or if it never is, in a viewer that plays none.
  const resting = played.loops === 0 ? (lastWithText ?? delays.length - 1) : sequence[sequence.length - 1].frame
  const shown = changes.map((changed) => {
    let id = 0
    return delays.map((_, frame) => (id = changed.get(frame) ?? id))
  })
  const markups = [...ids.keys()]
  const atRest = new Set(shown.map((rows) => rows[resting]))
  const written = new Set<number>()
  /** Text can be selected only where it is written out, so the resting screen is, whole. */
  function rowAt(id: number, x: number): string {
    if (markups[id] === '') return ''
    if (x > 0 && (written.has(id) || atRest.has(id))) return `<use href="#r${id}" x="${x}"/>`
    const group = written.has(id) ? markups[id] : `<g id="r${id}">${markups[id]}</g>`
    written.add(id)
    return x > 0 ? `<g class="n" transform="translate(${x})">${group}</g>` : group
  }

  const stride = Math.ceil(window.width / window.type.scale) + window.type.cell.width
  let css = `.n{user-select:none}.s{animation:${Math.round(lengthOf(sequence))}ms step-end ${played.loops || 'infinite'}}`
  const lines = shown.map((rows, y) => {
    const places = new Map([...new Set([rows[resting], ...rows])].map((id, i) => [id, i * stride]))
    const strip = Array.from(places, ([id, x]) => rowAt(id, x)).join('')
    if (places.size === 1) return strip
    css += keyframes(
      `k${y}`,
      sequence,
      ({ frame }) => `transform:translateX(${-(places.get(rows[frame]) as number)}px)`,
    )
    return `<g class="s" style="animation-name:k${y}">${strip}</g>`
  })
  if (sequence.every(({ fade }) => fade === 0)) return { window, writer, lines, css }

  css += keyframes('v', sequence, ({ fade }) => `opacity:${+fade.toFixed(3)}`)
  const attributes = ' class="c s" style="animation-name:v" opacity="0" pointer-events="none"'
  return { window, writer, lines, css, overlay: rect({ ...window.body, ...window.cells, radius: 0 }, attributes) }
}

function document({ window, writer, lines, css = '', overlay = '' }: Content): string {
  const { width, height, cells, type } = window
  const placed = (markup: string, x: number, y: number): string =>
    markup && `<g transform="translate(${x} ${y})${type.scale === 1 ? '' : ` scale(${type.scale})`}">${markup}</g>\n`
  const labels = window.labels.map(({ row, x, y }) => placed(writer.write(row), x, y))
  const rows = lines.map((markup, y) => placed(markup, cells.x, cells.y + y * type.metrics.height))
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    `<style>${writer.css}${css}</style><defs>`,
    ...writer.outlines.definitions,
    `</defs>${windowToSvg(window)}${labels.join('')}`,
    // Where the picture is given more room than it fills, the strips must not show in the rest.
    `<svg width="${width}" height="${height}">${withinBody(window, rows.join('') + overlay)}</svg>`,
    '</svg>\n',
  ].join('\n')
}

/**
 * A recording as the text of an SVG file, with the glyphs that it uses inside. It is animated, unless `at` or
 * `scrollback` asks for a still.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toSvg } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.svg', await toSvg(recording, { window: true, direction: 'fade' }))
 * ```
 */
export async function toSvg(input: Input, options: SvgOptions = {}): Promise<string> {
  return naming('toSvg', async () => {
    const source = withoutIdleCursor(await loadSource('toSvg', input, options), options)
    const played = playback(source, options)
    const moves = source.recording.events.some(({ time }) => time > 0) || (options.cursorBlink && source.cursor)
    const isStill = options.at !== undefined || options.scrollback || !moves
    const content = await (isStill ? still(source, options) : animation(source, options, played))
    const svg = document(content)
    report(content.window, options, source)
    return svg
  })
}
