/** What a terminal can be sent, and how much room it has. */

import type { Transfer } from '../../core/ansi/probe.ts'
import { identify, multiplexerOf, picturesOf, type Variables } from '../../core/ansi/terminals.ts'
import { oneOf, positive } from '../../core/check.ts'
import type { ColorLevel } from '../../core/color/code.ts'
import type { Driver } from '../../core/output/driver.ts'
import { cursorColumn } from '../../core/unicode/cursor-column.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { largestAllowed } from './budget.ts'
import { type CellSize, cellSizeOf, SMALL_CELL } from './cell.ts'
import type { ImageOptions } from './picture.ts'

export const PROTOCOLS = ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'] as const
export type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>

/** How a picture is drawn on a terminal. */
export interface ShowOptions extends ImageOptions {
  /** `auto` by default: the best that `probe` or else the environment names, unless `glyphs` or `colorLevel` is given. */
  protocol?: (typeof PROTOCOLS)[number] | undefined
}

/** A picture is sent once, played at the cursor, or part of a screen's frame. */
type Use = 'still' | 'animation' | 'frame'

/** How the terminal sizes a picture: stretched over its cells, scaled to them in its own shape, or pixel for pixel. */
export type Sizing = 'cells' | 'shape' | 'pixels'

/** How pictures reach a terminal. */
export interface Display {
  readonly protocol: Protocol
  readonly level: ColorLevel
  readonly cell: CellSize
  readonly sizing: Sizing
  /** The most pixels that it takes each way. It shows nothing of a larger picture, and says nothing. */
  readonly largest: Size
  /** In kitty's protocol, part of an image can be changed. */
  readonly patches: boolean
  readonly transfer: Transfer | undefined
}

/** The best protocol that the environment leaves no doubt of. */
export const detectProtocol = (variables: Variables): Protocol => picturesOf(variables) ?? 'blocks'

const BEST_FIRST = ['kitty', 'iterm2', 'sixel'] as const

/** What the terminal says of itself counts for more than the environment, which may be inherited or missing. */
function protocolsOf({ sink }: Driver, { probe }: ShowOptions): Protocol[] {
  const { env = {} } = sink
  const named = sink.isTTY ? detectProtocol(env) : 'blocks'
  const offered = probe?.protocols
  if (!offered) return [named]
  // A multiplexer answers for itself, whatever the terminal around it can show.
  if (multiplexerOf(env)) return []
  return [named, ...BEST_FIRST].filter((protocol) => offered.some((it) => it === protocol))
}

/**
 * iTerm2 asks its user's permission for each picture in its own protocol. Sixel is not scaled, so if it takes more rows
 * than we think, each frame scrolls the screen.
 */
const suitsMotion = (protocol: Protocol, cell: CellSize): boolean =>
  protocol !== 'iterm2' && (protocol !== 'sixel' || cell.known !== 'nothing')

/**
 * Stretching a picture over its cells bends it, unless their shape is known. Older versions of kitty bend it too if
 * given only one side, so a still goes pixel for pixel. An animation has to stay in its rows, and a frame in its area.
 */
function sizingFor(protocol: Protocol, cell: CellSize, use: Use, { fit }: ShowOptions): Sizing {
  if (protocol === 'sixel') return 'pixels'
  if (cell.known !== 'nothing' || fit === 'stretch') return 'cells'
  if (protocol === 'iterm2' || use === 'animation') return 'shape'
  return use === 'frame' ? 'cells' : 'pixels'
}

const square = (side: number): Size => ({ width: side, height: side })
/** That of kitty and Ghostty. */
const KITTY_LIMIT = square(10_000)
/** What xterm has unless it is set otherwise. */
const XTERM_LIMIT = square(1000)

function largestFor(protocol: Protocol, terminal: string | undefined, { probe }: ShowOptions): Size {
  if (protocol !== 'sixel') return protocol === 'kitty' ? KITTY_LIMIT : square(Infinity)
  const said = probe?.sixelLimit
  if (!said) return terminal === 'xterm' ? XTERM_LIMIT : square(Infinity)
  return {
    width: positive('probe.sixelLimit.width', said.width),
    height: positive('probe.sixelLimit.height', said.height),
  }
}

export function displayOf(driver: Driver, options: ShowOptions, use: Use): Display {
  const { sink, plain } = driver
  const { probe } = options
  const level = plain ? 0 : (options.colorLevel ?? driver.level)
  const asked = oneOf('protocol', options.protocol ?? 'auto', PROTOCOLS)
  const cell = cellSizeOf(options)
  const wantsBlocks = level === 0 || options.glyphs !== undefined || options.colorLevel !== undefined
  const offered = asked !== 'auto' || wantsBlocks ? [] : protocolsOf(driver, options)
  const best = offered.find((protocol) => use === 'still' || suitsMotion(protocol, cell)) ?? 'blocks'
  const protocol = plain ? 'blocks' : asked === 'auto' ? best : asked
  const terminal = identify(sink.env ?? {})[0]?.name
  return {
    protocol,
    level,
    cell,
    sizing: sizingFor(protocol, cell, use, options),
    largest: largestFor(protocol, terminal, options),
    patches: probe?.patches ?? terminal === 'kitty',
    // Only the process's own terminal is ever asked about files, so for any other the probe is not its own.
    transfer: sink.detected ? probe?.transfer : undefined,
  }
}

export const STANDARD_SCREEN: Size = { width: 80, height: 23 }

/** A display, and the room at its cursor. */
export interface Target extends Display {
  /** The picture's first column. */
  readonly left: number
  /** The cells from there, less a row for the cursor. */
  readonly room: Size
  /** The columns that can show, if that is known. */
  readonly limit: number
}

export function targetOf(driver: Driver, options: ShowOptions, use: Use): Target {
  const { sink } = driver
  const column = cursorColumn(driver)
  const left = column > sink.width(Infinity) ? 1 : column
  const limit = sink.width(Infinity) - left + 1
  const room = {
    width: sink.width() > 0 ? limit : STANDARD_SCREEN.width,
    height: Math.max(1, sink.height(STANDARD_SCREEN.height + 1) - 1),
  }
  const display = displayOf(driver, options, use)
  return { ...display, largest: largestAllowed(sink, display.largest), left, room, limit }
}

/** The room for real pixels. A picture that the terminal will not scale would be cut off in smaller cells than we guess. */
export function roomFor({ room, cell, sizing }: Target): Size {
  if (sizing !== 'pixels' || cell.known !== 'nothing') return room
  const side = (name: keyof Size): number => Math.max(1, Math.floor((room[name] * SMALL_CELL[name]) / cell[name]))
  return { width: side('width'), height: side('height') }
}
