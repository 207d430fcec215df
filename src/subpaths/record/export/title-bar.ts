/** The buttons of each style of window, and where they leave room for a title. */

import { fromHex } from '../../../core/color/code.ts'
import type { Colors } from '../../../media/emulator/colors.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import type { Layout } from './layout.ts'
import type { WindowStyle } from './options.ts'
import { mix } from './screen.ts'
import { inset, OPAQUE, type Panel, type Stroke } from './shapes.ts'

export interface TitleBar {
  panels: Panel[]
  strokes: Stroke[]
  /** A title may be `width` pixels wide from `x`, and its middle is at `y`. */
  title: { x: number; y: number; width: number; centred: boolean }
}

/** The room that the buttons take, before `scale`. No window is narrower. */
export const BUTTONS_WIDTH: Record<WindowStyle, number> = { mac: 72, windows: 108 }

const LIGHTS = [0xff5f57, 0xfebc2e, 0x28c840]
const LIGHT_SIZE = 12
const LIGHT_STEP = 20
const ICON_SIZE = 10
const ICON_STEP = 36
const EDGE = 12

/** Buttons move inwards, out of the way of a corner that is rounder than usual. */
const insetOf = ({ radius, px }: Layout): number => Math.max(0, Math.round(0.75 * (radius - px(EDGE))))

function mac(bar: Area, layout: Layout): TitleBar {
  const { px } = layout
  const indent = insetOf(layout)
  // A little low, since the padding below reads as part of the bar.
  const y = bar.y + (bar.height >> 1) + px(4)
  const size = px(LIGHT_SIZE)
  const taken = indent + px(BUTTONS_WIDTH.mac)
  return {
    panels: LIGHTS.map((hex, i) => ({
      x: bar.x + indent + px(EDGE + LIGHT_STEP * i),
      y: y - (size >> 1),
      width: size,
      height: size,
      radius: size / 2,
      color: fromHex(hex) | OPAQUE,
    })),
    strokes: [],
    // As much is kept free on the right, so that the title is centred.
    title: { x: bar.x + taken, y, width: bar.width - 2 * taken, centred: true },
  }
}

function windows(bar: Area, layout: Layout, { foreground, background }: Colors): TitleBar {
  const { px } = layout
  const indent = insetOf(layout)
  const [size, pen, y] = [px(ICON_SIZE), px(1), bar.y + (bar.height >> 1)]
  const color = mix(foreground, background, 0.8) | OPAQUE
  const top = y - (size >> 1)
  const [close, maximize, minimize] = [0, 1, 2].map((i) => bar.x + bar.width - indent - size - px(EDGE + ICON_STEP * i))
  const box = (area: Area, color: number): Panel => ({ ...area, radius: 0, color })
  const square = { x: maximize, y: top, width: size, height: size }
  const [near, far] = [pen / 2, size - pen / 2]
  const rule = mix(foreground, background, 0.15) | OPAQUE
  const ruleInset = layout.radius > bar.height ? indent : 0
  return {
    panels: [
      box({ x: bar.x + ruleInset, y: bar.y + bar.height - pen, width: bar.width - 2 * ruleInset, height: pen }, rule),
      box({ x: minimize, y, width: size, height: pen }, color),
      box(square, color),
      box(inset(square, pen), background | OPAQUE),
    ],
    strokes: [
      { from: [close + near, top + near], to: [close + far, top + far], width: pen, color },
      { from: [close + far, top + near], to: [close + near, top + far], width: pen, color },
    ],
    title: {
      x: bar.x + indent + px(EDGE),
      y,
      width: bar.width - 2 * indent - px(EDGE + BUTTONS_WIDTH.windows),
      centred: false,
    },
  }
}

export const TITLE_BARS: Record<WindowStyle, (bar: Area, layout: Layout, colors: Colors) => TitleBar> = { mac, windows }
