/** What a terminal can be sent, and how much room it has. */
import { env } from '#host'
import type { Probe } from '../ansi/probe.ts'
import { picturesOf, type Variables } from '../ansi/terminals.ts'
import { oneOf, positive } from '../check.ts'
import type { OpenImage } from '../codecs/reader.ts'
import type { ColorLevel } from '../color/code.ts'
import { cursorColumn } from '../layout/cursor-column.ts'
import type { Driver } from '../output/driver.ts'
import type { Size } from './layout.ts'
import { type ImageOptions, type Picture, pixelPicture } from './picture.ts'

export const PROTOCOLS = ['auto', 'blocks', 'kitty', 'iterm2', 'sixel'] as const
type Protocol = Exclude<(typeof PROTOCOLS)[number], 'auto'>

export interface ShowOptions extends ImageOptions {
  /** `auto` by default: the best that the environment names, unless `glyphs` or `colorLevel` is given. */
  protocol?: (typeof PROTOCOLS)[number] | undefined
  /**
   * The pixels across a cell, which is taken to be twice as tall. 10 by default. Sixel is drawn at exactly this size.
   */
  cellWidth?: number | undefined
  /** What `probe` from `inkpaper/input` found out: the real size of a cell, and the protocols that work. */
  probe?: Probe | undefined
}

/** The best protocol that the environment leaves no doubt of. */
export const detectProtocol = (variables: Variables): Protocol => picturesOf(variables) ?? 'blocks'

export const STANDARD_SCREEN: Size = { width: 80, height: 23 }

export interface Target {
  protocol: Protocol
  level: ColorLevel
  /** The picture's first column. */
  left: number
  /** The cells from there, less a row for the cursor. */
  room: Size
  /** The columns that can show, if that is known. */
  limit: number
}

export function targetOf(driver: Driver, options: ShowOptions): Target {
  const { sink, plain } = driver
  const level = plain ? 0 : (options.colorLevel ?? driver.level)
  const asked = oneOf('protocol', options.protocol ?? 'auto', PROTOCOLS)
  const mayDetect =
    sink.detected && sink.isTTY && level > 0 && options.glyphs === undefined && options.colorLevel === undefined
  const best = options.probe?.protocols?.[0] ?? detectProtocol(env)
  const protocol = plain ? 'blocks' : asked !== 'auto' ? asked : mayDetect ? best : 'blocks'
  const column = cursorColumn(driver)
  const left = column > sink.width(Infinity) ? 1 : column
  const limit = sink.width(Infinity) - left + 1
  const room = {
    width: sink.width() > 0 ? limit : STANDARD_SCREEN.width,
    height: Math.max(1, sink.height(STANDARD_SCREEN.height + 1) - 1),
  }
  return { protocol, level, left, room, limit }
}

/** Each frame as the one sequence that shows it. */
export async function protocolPicture(
  image: OpenImage,
  { protocol, room }: Target,
  options: ShowOptions,
): Promise<Picture<string>> {
  const { ENCODERS, sixelPalette } = await import('./protocols.ts')
  const encode = ENCODERS[protocol as Exclude<Protocol, 'blocks'>]
  const width = Math.ceil(positive('cellWidth', options.cellWidth ?? 10))
  const cell = options.probe?.cell ?? { width, height: 2 * width }
  let { palette } = options
  if (protocol === 'sixel' && palette === undefined) {
    const [first] = image.frames()
    palette = sixelPalette(pixelPicture(image, room, cell, options).convert(first), image.delays.length > 1)
  }
  const { layout, convert } = pixelPicture(image, room, cell, { ...options, palette })
  // At random, since an id that an earlier program used would take its picture off the screen.
  const id = 1 + Math.floor(Math.random() * 0xfffffe)
  return { layout, convert: (pixels) => encode(convert(pixels), { ...layout, id }) }
}
