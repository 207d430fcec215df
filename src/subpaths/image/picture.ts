/** From options to a plan for turning each frame of an image into cells, or into a protocol's pixels. */

import { between, choose, oneOf } from '../../core/check.ts'
import { COLOR_LEVELS, type ColorLevel, rgbOf } from '../../core/color/code.ts'
import { reduce } from '../../core/color/reduce.ts'
import type { OpenImage } from '../../media/codecs/reader.ts'
import { over, type Paint, toPixel } from '../../media/raster/blend.ts'
import { cubeDitherer, DITHERS, type Dither, ditherer, isDarkGrey } from '../../media/raster/dither.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { Palette } from '../../media/raster/palette.ts'
import { GLYPHS, type Glyphs } from '../../render/cells/glyph-sets.ts'
import type { Grid } from '../../render/cells/grid.ts'
import { chooseCells } from '../../render/cells/mosaic.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { type CellOptions, cellSizeOf } from './cell.ts'
import type { Limits } from './decode.ts'
import { CELL_ASPECT, type Layout, type LayoutOptions, layOut, type SizeOptions } from './layout.ts'
import { type PaletteInput, paletteColors, xtermColors } from './palette.ts'
import { reduceFor, scale } from './scale.ts'

/** The size of a picture, and the glyphs and colours that it is drawn with. */
export interface ImageOptions extends SizeOptions, CellOptions, Limits {
  /** The characters to draw with. `half` by default. */
  glyphs?: Glyphs | undefined
  /** By default the terminal's, or 3 where there is none. At 0 the picture is brightness characters. */
  colorLevel?: ColorLevel | undefined
  /** The only colours to use: a name such as `pico8` or `gameboy`, or a list. */
  palette?: PaletteInput | undefined
  /** Used with a palette, and at levels 1 and 2. `floyd-steinberg` by default. Animations get `bayer4`, or none at level 2. */
  dither?: Dither | undefined
  /** 0 to 1, which is the default. */
  ditherStrength?: number | undefined
  /** Flattens the picture onto this colour. Otherwise clear pixels show the terminal's background. */
  background?: Paint | undefined
}

export interface PictureOptions extends ImageOptions, LayoutOptions {
  /** Other frames may follow, though the image has only one. */
  moves?: boolean | undefined
}

export interface Picture<T> {
  readonly layout: Layout
  /** The image's frames, decoded no larger than the layout needs. They are what `convert` takes. */
  frames(): Iterable<Uint32Array>
  convert(pixels: Uint32Array): T
}

export function firstFrame<T>({ frames, convert }: Picture<T>): T {
  const [pixels] = frames()
  return convert(pixels)
}

/** The colours that may show. The first sixteen of 256 are left out, since the user's theme changes them. */
function paletteFor(input: PaletteInput | undefined, level: ColorLevel): Palette | undefined {
  if (input !== undefined)
    return new Palette(paletteColors(input).map((color) => (level ? rgbOf(reduce(color, level)) : color)))
  return level === 1 ? new Palette(xtermColors(0, 16)) : level === 2 ? new Palette(xtermColors(16, 256)) : undefined
}

const moves = (image: OpenImage, options: PictureOptions): boolean => options.moves === true || image.delays.length > 1

/** Only an ordered dither keeps the still areas of an animation still, and any would break up pixel art. */
function ditherOf(image: OpenImage, options: PictureOptions): Dither {
  const usual = options.wholeScale ? 'none' : moves(image, options) ? 'bayer4' : 'floyd-steinberg'
  return oneOf('dither', options.dither ?? usual, DITHERS)
}

/** At 256 colours a dither doubles the bytes of an animation. Unless one is asked for, each cell takes its nearest. */
const takesNearest = (image: OpenImage, level: ColorLevel, options: PictureOptions): boolean =>
  level === 2 && moves(image, options) && (options.palette ?? options.dither ?? options.ditherStrength) === undefined

const strengthOf = (options: ImageOptions): number => between('ditherStrength', options.ditherStrength ?? 1, 0, 1)

/** A function that brings a frame down to fixed colours that are few enough for sixel, in place. */
export function sixelDitherer(image: OpenImage, options: PictureOptions): (bitmap: Bitmap) => void {
  const [dither, strength] = [ditherOf(image, options), strengthOf(options)]
  if (dither !== 'floyd-steinberg') return cubeDitherer(dither, strength)
  return ditherer(new Palette(xtermColors(16, 256)), dither, strength)
}

/** Blends the pixels that are partly clear with a colour, and with `all` those that are wholly clear too. */
function blendWith({ pixels }: Bitmap, color: number, all: boolean): void {
  for (let i = 0; i < pixels.length; i++) if (all || pixels[i] >>> 24 > 0) pixels[i] = over(pixels[i], color)
}

/** Without `showsAlpha`, a pixel either shows or does not. */
function plan(image: OpenImage, layout: Layout, level: ColorLevel, showsAlpha: boolean, options: PictureOptions) {
  const palette = takesNearest(image, level, options) ? undefined : paletteFor(options.palette, level)
  const dither = ditherOf(image, options)
  const strength = strengthOf(options)
  const background = options.background === undefined ? 0 : toPixel('background', options.background)
  const probed = showsAlpha ? undefined : options.probe?.background
  const terminalBackground = probed === undefined ? 0 : toPixel('probe.background', probed)
  const hasCube = options.palette === undefined ? level === 2 : options.palette === 'xterm256'
  const toPalette = palette && ditherer(palette, dither, strength, hasCube ? isDarkGrey : undefined)
  const { source, crop } = reduceFor(image, layout.crop, layout.width, layout.height)

  /** With `match` false, an undithered picture keeps its own colours for a later step to match. */
  function prepare(pixels: Uint32Array, match: boolean): Bitmap {
    const bitmap = scale({ pixels, width: source.width, height: source.height }, crop, layout, !options.wholeScale)
    if (background) blendWith(bitmap, background, true)
    if (terminalBackground) blendWith(bitmap, terminalBackground, false)
    if (match || dither !== 'none') toPalette?.(bitmap)
    return bitmap
  }
  return { palette, prepare, frames: source.frames }
}

export function cellPicture(image: OpenImage, screen: Size, level: ColorLevel, options: PictureOptions): Picture<Grid> {
  choose('glyphs', options.glyphs ?? 'half', GLYPHS)
  const glyphs = oneOf('colorLevel', level, COLOR_LEVELS) === 0 ? 'ascii' : (options.glyphs ?? 'half')
  const cell = cellSizeOf(options)
  const shaped = (aspect: number): Layout => layOut(image, GLYPHS[glyphs], aspect, screen, options)
  const usual = shaped(CELL_ASPECT)
  // Pixel art would lose whole rows to a truer shape, so only a picture that shrinks anyway is given one.
  const layout = usual.width < usual.crop.width && !options.wholeScale ? shaped(cell.height / cell.width) : usual
  const { palette, prepare, frames } = plan(image, layout, level, false, options)
  const colors = { snap: palette?.nearest, blends: !options.wholeScale }
  return { layout, frames, convert: (pixels) => chooseCells(prepare(pixels, false), glyphs, level, colors) }
}

/** The layout of a picture in real pixels, in a room of so many cells. */
export const pixelLayout = (image: Size, room: Size, cell: Size, options: LayoutOptions): Layout =>
  layOut(image, cell, cell.height / cell.width, room, options)

/** Bitmaps of the layout's size. */
export function pixelPicture(
  image: OpenImage,
  layout: Layout,
  showsAlpha: boolean,
  options: PictureOptions,
): Picture<Bitmap> {
  const { prepare, frames } = plan(image, layout, 3, showsAlpha, options)
  return { layout, frames, convert: (pixels) => prepare(pixels, true) }
}
