/** What a terminal can be sent, and how much room it has. */

import '#host'
import { multiplexerOf, picturesOf, type Variables } from '../../core/ansi/terminals.ts'
import { oneOf } from '../../core/check.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import type { Driver } from '../../core/output/driver.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { type CellOptions, type CellSize, cellSizeOf } from './cell.ts'
import type { ImageOptions } from './picture.ts'

export const PROTOCOLS = ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'] as const
export type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>

/** How a picture is drawn on a terminal. */
export interface ShowOptions extends ImageOptions, CellOptions {
  /** `auto` by default: the best that `probe` or else the environment names, unless `glyphs` or `colorLevel` is given. */
  protocol?: (typeof PROTOCOLS)[number] | undefined
}

/** The best protocol that the environment leaves no doubt of. */
export const detectProtocol = (variables: Variables): Protocol => picturesOf(variables) ?? 'blocks'

const BEST_FIRST = ['kitty', 'iterm2', 'sixel'] as const

/** What the terminal says of itself counts for more than the environment, which may be inherited or missing. */
function bestProtocol({ sink }: Driver, { probe }: ShowOptions): Protocol {
  const { env = {} } = sink
  const named = sink.isTTY ? detectProtocol(env) : 'blocks'
  const offered = probe?.protocols
  if (!offered) return named
  // A multiplexer answers for itself, whatever the terminal around it can show.
  if (multiplexerOf(env)) return 'blocks'
  return [named, ...BEST_FIRST].find((protocol) => offered.some((it) => it === protocol)) ?? 'blocks'
}

export const STANDARD_SCREEN: Size = { width: 80, height: 23 }

export interface Target {
  protocol: Protocol
  level: ColorLevel
  cell: CellSize
  /** The picture is drawn again and again in one place. */
  plays: boolean
  /** The picture's first column. */
  left: number
  /** The cells from there, less a row for the cursor. */
  room: Size
  /** The columns that can show, if that is known. */
  limit: number
}

export function targetOf(driver: Driver, options: ShowOptions, plays: boolean): Target {
  const { sink, plain } = driver
  const level = plain ? 0 : (options.colorLevel ?? driver.level)
  const asked = oneOf('protocol', options.protocol ?? 'auto', PROTOCOLS)
  const cell = cellSizeOf(options)
  const wantsBlocks = level === 0 || options.glyphs !== undefined || options.colorLevel !== undefined
  const best = wantsBlocks ? 'blocks' : bestProtocol(driver, options)
  // Sixel is not scaled. If it takes more rows than we think, each frame scrolls the screen.
  const mayScroll = best === 'sixel' && plays && cell.known === 'nothing'
  const protocol = plain ? 'blocks' : asked !== 'auto' ? asked : mayScroll ? 'blocks' : best
  const column = cursorColumn(driver)
  const left = column > sink.width(Infinity) ? 1 : column
  const limit = sink.width(Infinity) - left + 1
  const room = {
    width: sink.width() > 0 ? limit : STANDARD_SCREEN.width,
    height: Math.max(1, sink.height(STANDARD_SCREEN.height + 1) - 1),
  }
  return { protocol, level, cell, plays, left, room, limit }
}
