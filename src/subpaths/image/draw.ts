import { expected, naming, oneOf, optionsOf } from '../../core/check.ts'
import type { Driver } from '../../core/output/driver.ts'
import { still } from '../../media/codecs/reader.ts'
import { intersection } from '../../media/raster/areas.ts'
import { toPixel } from '../../media/raster/blend.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { OPEN_FRAME, type OpenFrame } from '../../render/cells/graphics.ts'
import { type Bitmap, type Picture, toBitmap } from '../../render/pixels/pixels.ts'
import { type Tolerance, toleranceOf } from '../../render/pixels/tolerance.ts'
import { alphaGuesser, opaque } from './alpha.ts'
import { affordableCell } from './budget.ts'
import type { Limits } from './decode.ts'
import { joinsUp } from './frames/cell-painter.ts'
import { clipOf, drawBlocks } from './frames/compose.ts'
import { clipTo } from './frames/placed.ts'
import { planFrames } from './frames/plan.ts'
import { type Converter, ScreenPictures } from './frames/screen-pictures.ts'
import { paletteColors } from './palette.ts'
import { cellPicture, pixelLayout } from './picture.ts'
import { type Display, displayOf, type ShowOptions } from './target.ts'

/** How a picture is drawn in a frame. Its size is that of the frame or area. */
export interface DrawOptions extends Omit<ShowOptions, 'width' | 'height' | 'fit' | keyof Limits> {
  /** `contain` by default, which lets a small picture grow. `none` keeps its own size. */
  fit?: ShowOptions['fit'] | undefined
  /** Sends only the picture's own pixels, and lets the terminal scale them, where it can. That is quicker, and blurs. */
  smooth?: boolean | undefined
  /** For pixel art: `integer` enlarges by a whole multiple, or shrinks to every nth pixel, and never blends. */
  scale?: 'integer' | undefined
  /** Whether alpha counts. By default it does, unless the picture has colours and has never had any alpha. */
  alpha?: boolean | undefined
  /** How far, in 0..255, a channel of a block character may be from the picture, or `auto`. By default the screen's. */
  tolerance?: Tolerance | undefined
}

/** What `screen.draw` and `area` hand their functions. */
export interface FrameArea {
  /** In columns. */
  readonly width: number
  /** In rows. */
  readonly height: number
  /** Only a frame has areas, and a terminal has none. */
  area(options: never, draw: never): unknown
}

function converterFor(source: Bitmap, room: Size, display: Display, options: DrawOptions): Converter {
  const image = still(source.width, source.height, () => source.pixels)
  const { fit = 'contain' } = options
  const wholeScale = options.scale === 'integer'
  const settings = { ...options, width: undefined, height: undefined, fit, wholeScale, centres: true, moves: true }
  const { protocol, level, cell } = display
  if (protocol === 'blocks') return cellPicture(image, room, level, settings).convert
  const smooth = options.smooth === true && protocol === 'kitty' && fit !== 'none' && !wholeScale
  // What can be sent in tiles may be of any size.
  const layout = pixelLayout(image, room, cell, joinsUp(display) ? settings : { ...settings, largest: display.largest })
  const { convert, place } = planFrames(image, layout, display, settings, { within: room, smooth, keepsPixels: true })
  return (pixels) => place(convert(pixels))
}

function withAlpha(convert: Converter, alpha: boolean | undefined): Converter {
  if (alpha) return convert
  const adjust = alpha === false ? opaque : alphaGuesser()
  return (pixels) => convert(adjust(pixels))
}

/** All that a conversion depends on, other than the pixels. */
function keyOf(source: Size, room: Size, display: Display, options: DrawOptions): string {
  const { fit, smooth, scale, alpha, glyphs, palette, dither, ditherStrength, background, probe } = options
  const colors = [
    palette === undefined ? [] : paletteColors(palette),
    background === undefined ? 0 : toPixel('background', background),
    probe?.background,
  ]
  const settings = [fit, smooth, scale, alpha, glyphs, dither, ditherStrength].map(String)
  return JSON.stringify([source.width, source.height, room, display, settings, colors])
}

/** A recording and the test terminal hold only cells, whatever a probe of some other terminal says. */
const holdsOnlyCells = ({ sink }: Driver): boolean => 'holdsOnlyCells' in sink.writer

function draw({ screen, writer, area, pixelCells }: OpenFrame, source: Bitmap, options: DrawOptions): void {
  const { driver } = screen
  oneOf('smooth', options.smooth ?? false, [true, false])
  oneOf('alpha', options.alpha ?? false, [true, false])
  oneOf('scale', options.scale ?? 'integer', ['integer'])
  const tolerance = toleranceOf('tolerance', options.tolerance ?? screen.tolerance)
  const isAuto = (options.protocol ?? 'auto') === 'auto'
  const inBlocks = (): Display => displayOf(driver, { ...options, protocol: 'blocks' }, 'frame')
  let display = isAuto && holdsOnlyCells(driver) ? inBlocks() : displayOf(driver, options, 'frame')
  let bounds = intersection(area, clipOf(writer))
  if (!bounds || source.pixels.length === 0) return

  // An area may reach outside the frame, and its picture is made whole before it is clipped.
  const cells = Math.max(writer.grid.columns * writer.grid.rows, area.width * area.height)
  const cell = affordableCell(driver.sink, display.cell, cells)
  // The terminal scales fewer pixels up to fill the cells, except in sixel.
  if (cell !== display.cell)
    display = display.protocol === 'sixel' ? inBlocks() : { ...display, cell: { ...cell, known: 'nothing' } }

  const room = { width: area.width, height: area.height }
  if (display.protocol === 'sixel' || display.protocol === 'iterm2') {
    // Such a picture would scroll the screen from its last row, and the frame's last row may be that one.
    const lastRow = writer.grid.rows - 1
    const above = intersection(bounds, { ...bounds, height: lastRow - bounds.y })
    if (!above) display = inBlocks()
    else if (area.y + area.height === lastRow + 1) room.height--
    bounds = above ?? bounds
  }

  screen.graphics ??= new ScreenPictures(screen)
  const pictures = screen.graphics as ScreenPictures
  const key = keyOf(source, room, display, options)
  const result = pictures.convert(writer, key, source, () =>
    withAlpha(converterFor(source, room, display, options), options.alpha),
  )
  if ('bitmap' in result) {
    const visible = clipTo({ ...result, x: area.x + result.x, y: area.y + result.y }, bounds)
    if (visible) pictures.add(writer, visible)
  } else {
    const left = area.x + ((room.width - result.columns) >> 1)
    const top = area.y + ((room.height - result.rows) >> 1)
    drawBlocks(writer, result, left, top)
    pixelCells(tolerance)?.markBlocks(result, left, top, tolerance, writer.clip)
  }
}

/**
 * Fits a picture into a screen's frame or an area of it, centred, at the best resolution that the terminal has. What is
 * drawn afterwards shows on top. The cursor and the pen stay as they are.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { createCanvas } from 'inkpaper/canvas'
 * import { drawImage } from 'inkpaper/image'
 * import { probe } from 'inkpaper/input'
 * import { createScreen } from 'inkpaper/screen'
 *
 * const found = await probe(Terminal.out)
 * const canvas = createCanvas(320, 200).clear('navy').circle(160, 100, 60, 'gold', true)
 * createScreen(Terminal.out, { rows: 12 })
 *   .draw((s) => {
 *     drawImage(s, canvas, { probe: found })
 *     s.moveTo(1, 2).bold('Score 0')
 *   })
 *   .done()
 * ```
 */
export function drawImage(s: FrameArea, picture: Picture, options: DrawOptions = {}): void {
  const frame = (s as { [OPEN_FRAME]?: OpenFrame } | undefined)?.[OPEN_FRAME]
  if (!frame) throw expected('drawImage', 'the frame or area that screen.draw hands its function', s)
  optionsOf('drawImage', options)
  const source = toBitmap('drawImage', picture)
  // A file's alpha is never an oversight.
  naming('drawImage', () =>
    draw(frame, source, 'frames' in picture ? { ...options, alpha: options.alpha ?? true } : options),
  )
}
