/** What surrounds the cells, laid out as shapes. Every length is in pixels of the finished picture. */

import { inert } from '../../../core/ansi/neutralize.ts'
import { string } from '../../../core/check.ts'
import { toColor } from '../../../core/color/color.ts'
import { truncate } from '../../../core/unicode/fit.ts'
import { scan, width } from '../../../core/unicode/width.ts'
import type { Area, Size } from '../../../media/raster/geometry.ts'
import { Typesetter } from '../fonts/typesetter.ts'
import { type Backdrop, backdropOf } from './backdrop.ts'
import { CORNER_DEPTH, type Layout, layoutOf, MAX_SIDE, roundedDown } from './layout.ts'
import type { LookOptions, StillOptions } from './options.ts'
import { mix, type Row } from './screen.ts'
import { inset, OPAQUE, type Panel, rounded, type Shadow, type Stroke } from './shapes.ts'
import type { Source } from './source.ts'
import { BUTTONS_WIDTH, TITLE_BARS } from './title-bar.ts'

/** A title or a watermark. */
export interface Label {
  row: Row
  x: number
  y: number
}

/** Its parts are listed from back to front. */
export interface Window extends Size {
  type: Typesetter
  backdrop: Backdrop | undefined
  shadow: Shadow | undefined
  border: Panel | undefined
  /** The terminal's background. Its corners cut off any cells that reach them. */
  body: Panel
  panels: Panel[]
  strokes: Stroke[]
  labels: Label[]
  cells: Area
  /** What could not be honoured. */
  warnings: string[]
}

const MAX_PIXELS = 1e8
/** Under half opaque, so that a GIF with nothing behind it leaves the shadow out rather than make it solid. */
const SHADOW_COLOR = 0x78000000
/** As shares of a shadow's size. */
const SHADOW_DROP = 1 / 3
const SHADOW_DEVIATION = 0.4

function rowOf(text: string, ink: number, paper: number): Row {
  const glyphs: string[] = []
  scan(text, (start, end, cells) => {
    if (cells > 0) glyphs.push(text.slice(start, end), ...Array(cells - 1).fill(''))
  })
  return { glyphs, looks: Int32Array.from(glyphs.flatMap(() => [ink, paper, 0])) }
}

function pictureSize(cols: number, rows: number, layout: Layout, watermarkWidth: number): Size {
  const { around, cell, exact, style, padding, px } = layout
  const buttons = style ? px(BUTTONS_WIDTH[style]) - 2 * padding : 0
  const least = {
    width: around.width + Math.max(buttons, cols * cell.width),
    height: around.height + rows * cell.height,
  }
  const size = {
    width: exact.width ?? Math.max(least.width, around.width + watermarkWidth),
    height: exact.height ?? least.height,
  }
  for (const [side, cells] of [['width', `${cols} columns`] as const, ['height', `${rows} rows`] as const]) {
    if (size[side] < least[side])
      throw new RangeError(`${side}: ${size[side]} pixels are too few for ${cells}, which need ${least[side]}`)
  }
  if (Math.max(size.width, size.height) > MAX_SIDE || size.width * size.height > MAX_PIXELS) {
    const fitting = Math.floor((Math.min(MAX_SIDE, MAX_PIXELS / size.width) - around.height) / cell.height)
    const hint = exact.height === undefined && size.width <= MAX_SIDE ? `: ${fitting} rows would fit` : ''
    throw new RangeError(
      `the picture would be ${size.width}x${size.height} pixels, over the limit of ${MAX_SIDE} a side or ${MAX_PIXELS} in all${hint}`,
    )
  }
  return size
}

/** The options that others get in the way of. */
function clashes(options: LookOptions, layout: Layout, backdrop: Backdrop | undefined): string[] {
  const { margin, radius, padding } = layout
  const checks: [found: unknown, message: string][] = [
    [options.title && !layout.style, 'title: there is no window to show it'],
    [options.borderColor !== undefined && !layout.border, 'borderColor: the border is 0 wide'],
    [options.backdropAngle !== undefined && backdrop?.flat !== false, 'backdropAngle: the backdrop is no gradient'],
    [backdrop && margin === 0 && radius === 0, 'backdrop: there is no margin for it to show in'],
    [layout.shadow && margin === 0, 'shadow: there is no margin for it to fall on'],
    [options.radius && padding < Math.floor(radius * CORNER_DEPTH), 'radius: the corners cut into the cells'],
  ]
  return checks.filter(([found]) => found).map(([, message]) => message)
}

export function windowAround(source: Source, options: LookOptions, cols = source.cols, rows = source.rows): Window {
  const { colors, recording } = source
  const { foreground, background } = colors
  const layout = layoutOf(options)
  const { cell, padding, radius, style, warnings } = layout
  const title = inert(string('title', options.title ?? recording.title ?? ''))
  const watermark = inert(string('watermark', options.watermark ?? ''))
  // A watermark keeps clear of the corner even where there is no padding.
  const markInset = Math.max(padding, Math.ceil(2 * CORNER_DEPTH * radius))
  const markWidth = watermark ? width(watermark) * cell.width + 2 * (markInset - padding) : 0
  const size = pictureSize(cols, rows, layout, markWidth)

  const borderColor =
    options.borderColor === undefined
      ? mix(foreground, background, 0.3) | OPAQUE
      : toColor('borderColor', options.borderColor).toRGBA()
  const outer = rounded(inset({ x: 0, y: 0, ...size }, layout.margin), radius && radius + layout.border, borderColor)
  const body = rounded(inset(outer, layout.border), radius, background | OPAQUE)
  const bar = style && TITLE_BARS[style]({ ...body, height: layout.bar }, layout, colors)
  const cells = { width: cols * cell.width, height: rows * cell.height }
  const spare = { width: size.width - layout.around.width, height: size.height - layout.around.height }

  const fitted = (name: 'title' | 'watermark', text: string, room: number, strength: number): Row => {
    const shown = truncate(text, Math.max(0, Math.floor(room / cell.width)))
    if (shown !== text && options[name]) warnings.push(`${name}: the window is too narrow for all of it`)
    return rowOf(shown, mix(foreground, background, strength), background)
  }
  const labels: Label[] = []
  if (bar) {
    const row = fitted('title', title, bar.title.width, 0.7)
    const indent = bar.title.centred ? (bar.title.width - row.glyphs.length * cell.width) >> 1 : 0
    labels.push({ row, x: bar.title.x + indent, y: bar.title.y - (cell.height >> 1) })
  }
  if (watermark) {
    const row = fitted('watermark', watermark, body.width - 2 * markInset, 0.55)
    const x = body.x + body.width - markInset - row.glyphs.length * cell.width
    labels.push({ row, x, y: body.y + body.height - Math.ceil((2 * padding) / 3) - cell.height })
  }

  const backdrop = backdropOf(options, size)
  const drop = Math.round(layout.shadow * SHADOW_DROP)
  return {
    ...size,
    type: new Typesetter(...layout.type),
    backdrop,
    shadow: layout.shadow
      ? { ...outer, y: outer.y + drop, color: SHADOW_COLOR, deviation: layout.shadow * SHADOW_DEVIATION }
      : undefined,
    border: layout.border ? outer : undefined,
    body,
    panels: bar?.panels ?? [],
    strokes: bar?.strokes ?? [],
    labels: labels.filter(({ row }) => row.glyphs.length > 0),
    cells: {
      ...cells,
      x: body.x + padding + (options.width === undefined ? 0 : (spare.width - cells.width) >> 1),
      y: body.y + padding + layout.bar + ((spare.height - cells.height) >> 1),
    },
    warnings: [...warnings, ...clashes(options, layout, backdrop)],
  }
}

/** Loads the fonts for some texts, and for the window's own. */
export const loadType = ({ type, labels }: Window, texts: readonly string[]): Promise<void> =>
  type.load([...texts, ...labels.map(({ row }) => row.glyphs.join(''))])

/** Tells of all that could not be honoured, and that the work is done. It comes when the picture is made. */
export function report({ type, warnings }: Window, options: StillOptions, { warn, onProgress }: Source): void {
  const counts = (['cols', 'rows', 'scrollback'] as const).filter((name) => Number(options[name]) % 1 > 0)
  for (const message of [...warnings, ...counts.map((name) => roundedDown(name, Number(options[name])))]) warn(message)
  type.warnOfMissing(warn)
  onProgress(1)
}
