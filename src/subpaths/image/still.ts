/** A picture that is sent once, in a pixel protocol. */
import { choosePalette } from '../../media/codecs/quantize.ts'
import type { OpenImage } from '../../media/codecs/reader.ts'
import { wholeOf } from '../../media/raster/areas.ts'
import { Enlarged } from '../../media/raster/enlarged.ts'
import { firstFrame, pixelLayout, pixelPicture } from './picture.ts'
import { iterm2 } from './protocols/iterm2.ts'
import { newId, transmit } from './protocols/kitty.ts'
import { asPng } from './protocols/kitty-payload.ts'
import { sixel } from './protocols/sixel.ts'
import { type Protocol, roomFor, type ShowOptions, type Target } from './target.ts'

export interface Still {
  readonly protocol: Protocol
  readonly sequence: string
  readonly rows: number
  /** It takes those rows whatever the size of a cell really is. */
  readonly rowsAreKnown: boolean
}

export function encodeStill(image: OpenImage, target: Target, options: ShowOptions): Still {
  const { protocol, cell, sizing, largest } = target
  const layout = pixelLayout(image, roomFor(target), cell, { ...options, largest })
  const convert = (palette: ShowOptions['palette']) =>
    firstFrame(pixelPicture(image, layout, protocol !== 'sixel', { ...options, palette }))
  let bitmap = convert(options.palette)
  if (protocol === 'sixel' && options.palette === undefined) {
    const { colors, exact } = choosePalette(bitmap.pixels)
    if (!exact) bitmap = convert(colors)
  }
  const size = { width: layout.columns, height: layout.rows }
  // What a terminal scales has to fill whole cells, or it would lose its shape.
  const whole = { width: size.width * cell.width, height: size.height * cell.height }
  if (sizing !== 'pixels') bitmap = new Enlarged(bitmap, whole, wholeOf(bitmap)).render()
  const sequence =
    protocol === 'kitty'
      ? transmit(asPng(bitmap), { id: newId(), size, sizing })
      : protocol === 'sixel'
        ? sixel(bitmap)
        : iterm2(bitmap, size, sizing)
  return { protocol, sequence, rows: layout.rows, rowsAreKnown: sizing === 'cells' || cell.known === 'both sides' }
}
