/** From options to a plan for turning each frame into the one sequence that shows it in a pixel protocol. */

import type { OpenImage } from '../../media/codecs/reader.ts'
import { createCanvas } from '../../media/raster/canvas.ts'
import type { Size } from '../../media/raster/geometry.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { SMALL_CELL } from './cell.ts'
import { firstFrame, type Picture, pixelPicture } from './picture.ts'
import type { Sizing } from './protocols.ts'
import type { Protocol, ShowOptions, Target } from './target.ts'

export interface ProtocolPicture extends Picture<string> {
  readonly protocol: Protocol
  /** It takes the rows of its layout whatever the size of a cell really is. */
  readonly rowsAreKnown: boolean
}

const LARGEST_ID = 0xffffff

/**
 * Stretching a picture over its cells bends it, unless their shape is known. Older versions of kitty bend it too if
 * given only one side, so a still goes pixel for pixel. An animation cannot: it has to stay in its rows.
 */
function sizingFor({ protocol, cell, plays }: Target, { fit }: ShowOptions): Sizing {
  if (protocol === 'sixel') return 'pixels'
  if (cell.known !== 'nothing' || fit === 'stretch') return 'cells'
  return protocol === 'iterm2' || plays ? 'shape' : 'pixels'
}

/** A picture that the terminal will not scale would be cut off if its cells were smaller than we guess. */
function safeRoom({ room, cell }: Target): Size {
  const side = (name: keyof Size): number => Math.max(1, Math.floor((room[name] * SMALL_CELL[name]) / cell[name]))
  return { width: side('width'), height: side('height') }
}

export async function protocolPicture(
  image: OpenImage,
  target: Target,
  options: ShowOptions,
): Promise<ProtocolPicture> {
  const { ENCODERS, sixelPalette } = await import('./protocols.ts')
  const { protocol, cell } = target
  const encode = ENCODERS[protocol as Exclude<Protocol, 'blocks'>]
  const sizing = sizingFor(target, options)
  const room = sizing === 'pixels' && cell.known === 'nothing' ? safeRoom(target) : target.room
  let { palette } = options
  if (protocol === 'sixel' && palette === undefined) {
    palette = sixelPalette(firstFrame(pixelPicture(image, room, cell, options)), image.delays.length > 1)
  }
  const { layout, frames, convert } = pixelPicture(image, room, cell, { ...options, palette })
  const { columns, rows } = layout
  /** What a terminal scales has to fill whole cells, or it would lose its shape. */
  const padded = (bitmap: Bitmap): Bitmap =>
    sizing === 'pixels' ? bitmap : createCanvas(columns * cell.width, rows * cell.height).blit(bitmap)
  // At random, since an id that an earlier program used would take its picture off the screen.
  const id = 1 + Math.floor(Math.random() * LARGEST_ID)
  return {
    protocol,
    layout,
    frames,
    rowsAreKnown: sizing === 'cells' || cell.known === 'both sides',
    convert: (pixels) => encode(padded(convert(pixels)), { columns, rows, sizing, id }),
  }
}
