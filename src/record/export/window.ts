/** What surrounds the cells: backdrop, border, title bar and padding, as shapes that both pixels and SVG can draw. */
import { inert } from '../../ansi/neutralize.ts'
import { between, string } from '../../check.ts'
import { fromHex } from '../../color/code.ts'
import { Color } from '../../color/color.ts'
import { truncate } from '../../layout/fit.ts'
import { scan, width } from '../../layout/width.ts'
import { type Colors, opaqueCode } from '../themes.ts'
import { Typesetter } from '../type/typesetter.ts'
import type { LookOptions } from './options.ts'
import { type Area, mix, type Row } from './screen.ts'

export interface Panel extends Area {
  color: number
  radius: number
}

export interface Window {
  /** The whole picture, before it is scaled. */
  width: number
  height: number
  scale: number
  /** The size of a cell, and its glyphs. */
  type: Typesetter
  /** Where the first cell is. */
  x: number
  y: number
  /** The backdrop's colour, from 0 at the top to 1 at the bottom. */
  backdrop?(t: number): Color
  /** From back to front. */
  panels: Panel[]
  title?: { row: Row; x: number; y: number }
}

const BAR_HEIGHT = 28
const BUTTONS = [0xff5f57, 0xfebc2e, 0x28c840]
/** The room that the buttons take, which is kept free on both sides so that the title is centred. */
const BUTTONS_WIDTH = 72
const MAX_SIDE = 32_767
const MAX_PIXELS = 1e8

function titleRow(text: string, ink: number, paper: number): Row {
  const glyphs: string[] = []
  scan(text, (start, end, cells) => {
    if (cells > 0) glyphs.push(text.slice(start, end), ...Array(cells - 1).fill(''))
  })
  return { glyphs, looks: Int32Array.from(glyphs.flatMap(() => [ink, paper, 0])) }
}

export function windowFor(
  cols: number,
  rows: number,
  { foreground, background }: Colors,
  options: LookOptions,
  ownTitle = '',
): Window {
  const pixels = (name: 'padding' | 'border' | 'margin', standard: number): number =>
    Math.floor(between(name, options[name] ?? standard, 0, 1000))
  const framed = options.window ?? options.title !== undefined
  const stops = options.backdrop === undefined ? undefined : [options.backdrop].flat()
  const scale = Math.floor(between('scale', options.scale ?? 1, 1, 8))
  const type = new Typesetter(options, scale)
  const { cell } = type
  const border = pixels('border', options.borderColor === undefined ? 0 : 1)
  const padding = pixels('padding', framed || border || stops ? 12 : 0)
  const margin = pixels('margin', stops ? 32 : 0)
  const bar = framed ? BAR_HEIGHT : 0
  const radius = framed ? 8 : 0

  const inner = {
    x: margin + border,
    y: margin + border,
    width: Math.max(framed ? BUTTONS_WIDTH : 0, cols * cell.width + 2 * padding),
    height: rows * cell.height + 2 * padding + bar,
  }
  const outer = { x: margin, y: margin, width: inner.width + 2 * border, height: inner.height + 2 * border }
  const size = { width: outer.width + 2 * margin, height: outer.height + 2 * margin }
  const [across, down] = [size.width * scale, size.height * scale]
  if (Math.max(across, down) > MAX_SIDE || across * down > MAX_PIXELS) {
    throw new RangeError(
      `the picture would be ${across}x${down} pixels, over the limit of ${MAX_SIDE} a side or ${MAX_PIXELS} in all`,
    )
  }

  const borderColor =
    options.borderColor === undefined
      ? mix(foreground, background, 0.3)
      : opaqueCode('borderColor', options.borderColor)
  const buttons = BUTTONS.map((hex, i) => ({
    x: inner.x + 12 + 20 * i,
    y: inner.y + 12,
    width: 12,
    height: 12,
    radius: 6,
    color: fromHex(hex),
  }))
  const room = Math.max(0, Math.floor((inner.width - 2 * BUTTONS_WIDTH) / cell.width))
  const title = truncate(inert(string('title', options.title ?? ownTitle)), room)
  return {
    ...size,
    scale,
    type,
    x: inner.x + padding,
    y: inner.y + padding + bar,
    backdrop: stops && Color.ramp(stops.map((stop) => new Color(opaqueCode('backdrop', stop) | 0xff000000))),
    panels: [
      ...(border ? [{ ...outer, color: borderColor, radius: radius && radius + border }] : []),
      { ...inner, color: background, radius },
      ...(framed ? buttons : []),
    ],
    title: framed
      ? {
          row: titleRow(title, mix(foreground, background, 0.7), background),
          x: inner.x + ((inner.width - width(title) * cell.width) >> 1),
          y: inner.y + 18 - (cell.height >> 1),
        }
      : undefined,
  }
}
