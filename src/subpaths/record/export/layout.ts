/** The room that each part of the frame takes. Every length here is in pixels of the finished picture. */

import { between, expected, naming, oneOf } from '../../../core/check.ts'
import { MAX_CELLS } from '../../../media/emulator/emulator.ts'
import type { Size } from '../../../media/raster/geometry.ts'
import { cellSizeOf } from '../fonts/cell.ts'
import type { TypeOptions } from '../fonts/typesetter.ts'
import { type LookOptions, WINDOW_STYLES, type WindowStyle } from './options.ts'

export const MAX_SIDE = 32_767
export const MAX_RADIUS = 200
export const MAX_SHADOW = 200
const MAX_LENGTH = 1000
const MAX_FONT_SIZE = 200

/** The defaults, before `scale`. */
const PADDING = 12
const MARGIN = 32
const RADIUS = 8
const SHADOW = 24
const BAR_HEIGHT = 28
/** What a title bar, and the line for a watermark, have beyond the height of their text. */
const BAR_ROOM = 12
const FOOTER_ROOM = 4
/** How far a round corner cuts in along its diagonal, as a share of its radius. */
export const CORNER_DEPTH = 0.3
/** How far a shadow reaches below the window, as a share of its size. */
const SHADOW_REACH = 4 / 3

/** The key under which a tape's options carry the height of the title bar, for which there is no public option. */
export const BAR_SIZE = Symbol('WindowBarSize')
export type WithBarSize = { [BAR_SIZE]?: number }
/** A lower bar cannot hold its buttons. */
export const LOWEST_BAR = 20

export interface Layout {
  /** A length before `scale`, in whole pixels. */
  px(length: number): number
  /** What the typesetter is made from. */
  type: [options: TypeOptions, scale: number]
  cell: Size
  style: WindowStyle | undefined
  margin: number
  border: number
  padding: number
  radius: number
  shadow: number
  bar: number
  /** All that is not cells. */
  around: Size
  /** The size that was asked for. */
  exact: { width: number | undefined; height: number | undefined }
  warnings: string[]
}

/** Cells are whole pixels, so a scale with a fraction is type of a larger size. */
function scaledType(options: LookOptions, scale: number): Layout['type'] {
  if (Number.isInteger(scale)) return [options, scale]
  const fontSize = cellSizeOf(options).fontSize * scale
  return [{ ...options, fontSize, letterSpacing: (options.letterSpacing ?? 0) * scale }, 1]
}

function styleOf({ window, title }: LookOptions): WindowStyle | undefined {
  if (typeof window === 'string') return oneOf('window', window, WINDOW_STYLES)
  return (window ?? title !== undefined) ? 'mac' : undefined
}

export const roundedDown = (name: string, value: number): string =>
  `${name}: ${value} was rounded down to ${Math.floor(value)}`

/** Before `scale`. A bar always has room for its title. */
function barHeight(options: LookOptions & WithBarSize, textHeight: number): number {
  const asked = options[BAR_SIZE]
  if (asked === undefined) return Math.max(BAR_HEIGHT, textHeight + BAR_ROOM)
  return options.title ? Math.max(asked, textHeight + BAR_ROOM) : asked
}

export function layoutOf(options: LookOptions): Layout {
  const warnings: string[] = []
  const whole = (name: string, value: number, min: number, max: number): number => {
    const rounded = Math.floor(between(name, value, min, max))
    if (rounded !== value) warnings.push(roundedDown(name, value))
    return rounded
  }
  const asked = between('scale', options.scale ?? 1, 1, 8)
  const plain = cellSizeOf(options)
  const scale = plain.fontSize * asked > MAX_FONT_SIZE ? whole('scale', asked, 1, 8) : asked
  const px = (length: number): number => Math.round(length * scale)
  const type = scaledType(options, scale)
  const cell = { width: cellSizeOf(type[0]).width * type[1], height: cellSizeOf(type[0]).height * type[1] }

  const style = styleOf(options)
  const marked = Boolean(options.watermark)
  const backed = options.backdrop !== undefined
  const radius = whole('radius', options.radius ?? (style ? RADIUS : 0), 0, MAX_RADIUS)
  const shadow = whole('shadow', options.shadow === true ? SHADOW : options.shadow || 0, 0, MAX_SHADOW)
  const border = whole('border', options.border ?? (options.borderColor === undefined ? 0 : 1), 0, MAX_LENGTH)
  const usualPadding =
    style || border || backed || radius || shadow || marked ? Math.max(PADDING, Math.ceil(radius * CORNER_DEPTH)) : 0
  const usualMargin = backed || shadow ? Math.max(MARGIN, Math.ceil(shadow * SHADOW_REACH)) : 0
  const lengths = {
    margin: px(whole('margin', options.margin ?? usualMargin, 0, MAX_LENGTH)),
    border: px(border),
    padding: px(whole('padding', options.padding ?? usualPadding, 0, MAX_LENGTH)),
    radius: px(radius),
    shadow: px(shadow),
    bar: style ? px(barHeight(options, plain.height)) : 0,
    footer: marked ? cell.height + px(FOOTER_ROOM) : 0,
  }
  const sides = 2 * (lengths.margin + lengths.border + lengths.padding)
  const side = (name: keyof Size): number | undefined =>
    options[name] === undefined ? undefined : whole(name, options[name], 1, MAX_SIDE)
  return {
    ...lengths,
    px,
    type,
    cell,
    style,
    around: { width: sides, height: sides + lengths.bar + lengths.footer },
    exact: { width: side('width'), height: side('height') },
    warnings,
  }
}

/**
 * The most columns and rows that fit a picture of `width` by `height` pixels, with the type and the frame that the
 * other options ask for. A side that is not given has `cols` or `rows`, or else 80 columns or 24 rows.
 *
 * @example
 * ```ts
 * import { createRecorder, fitScreen } from 'inkpaper/record'
 *
 * const look = { width: 1200, height: 600, fontSize: 20, window: true }
 * const recorder = createRecorder(fitScreen(look)) // 98 columns and 22 rows
 * ```
 */
export function fitScreen(options: LookOptions): {
  /** The columns that fit. */
  cols: number
  /** The rows that fit. */
  rows: number
} {
  if (options === undefined) throw expected('fitScreen', 'options such as { width, height }', options)
  return naming('fitScreen', () => screenFor(options))
}

export function screenFor(options: LookOptions): { cols: number; rows: number } {
  const { exact, around, cell } = layoutOf(options)
  const count = (side: keyof Size, fewest: number, usual: number): number => {
    const given = exact[side]
    if (given === undefined) return usual
    const least = around[side] + fewest * cell[side]
    if (given < least) throw new RangeError(`${side}: ${given} pixels leave no room for text, which needs ${least}`)
    return Math.min(MAX_CELLS, Math.floor((given - around[side]) / cell[side]))
  }
  return { cols: count('width', 2, options.cols ?? 80), rows: count('height', 1, options.rows ?? 24) }
}
