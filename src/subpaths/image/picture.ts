/** From options to a plan for turning each frame of an image into cells, or into a protocol's pixels. */

import { between, choose, oneOf } from '../../core/check.ts'
import { COLOR_LEVELS, type ColorLevel, rgbOf } from '../../core/color/code.ts'
import { reduce } from '../../core/color/reduce.ts'
import type { OpenImage } from '../../media/codecs/reader.ts'
import { over, type Paint, toPixel } from '../../media/raster/blend.ts'
import { DITHERS, type Dither, ditherer } from '../../media/raster/dither.ts'
import type { Size } from '../../media/raster/geometry.ts'
import { Palette } from '../../media/raster/palette.ts'
import { GLYPHS, type Glyphs } from '../../render/cells/glyph-sets.ts'
import type { Grid } from '../../render/cells/grid.ts'
import { chooseCells } from '../../render/cells/mosaic.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import type { Limits } from './decode.ts'
import { CELL_ASPECT, type Layout, layOut, type SizeOptions } from './layout.ts'
import { type PaletteInput, paletteColors, xtermColors } from './palette.ts'
import { reduceFor, scale } from './scale.ts'

/** The size of a picture, and the glyphs and colours that it is drawn with. */
export interface ImageOptions extends SizeOptions, Limits {
  /** The characters to draw with. `half` by default. */
  glyphs?: Glyphs | undefined
  /** By default the terminal's, or 3 where there is none. At 0 the picture is brightness characters. */
  colorLevel?: ColorLevel | undefined
  /** The only colours to use: a name such as `pico8` or `gameboy`, or a list. */
  palette?: PaletteInput | undefined
  /** Used with a palette, and at levels 1 and 2. `floyd-steinberg` by default, and `bayer4` for animations. */
  dither?: Dither | undefined
  /** 0 to 1, which is the default. */
  ditherStrength?: number | undefined
  /** Flattens the picture onto this colour. Otherwise clear pixels show the terminal's background. */
  background?: Paint | undefined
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

function plan(image: OpenImage, layout: Layout, level: ColorLevel, options: ImageOptions) {
  const palette = paletteFor(options.palette, level)
  const dither = oneOf('dither', options.dither ?? (image.delays.length > 1 ? 'bayer4' : 'floyd-steinberg'), DITHERS)
  const strength = between('ditherStrength', options.ditherStrength ?? 1, 0, 1)
  const background = options.background === undefined ? 0 : toPixel('background', options.background)
  const toPalette = palette && ditherer(palette, dither, strength)
  const { source, crop } = reduceFor(image, layout.crop, layout.width, layout.height)

  /** With `match` false, an undithered picture keeps its own colours for a later step to match. */
  function prepare(pixels: Uint32Array, match: boolean): Bitmap {
    const bitmap = scale({ pixels, width: source.width, height: source.height }, crop, layout.width, layout.height)
    if (background) bitmap.pixels.set(bitmap.pixels.map((pixel) => over(pixel, background)))
    if (match || dither !== 'none') toPalette?.(bitmap)
    return bitmap
  }
  return { palette, prepare, frames: source.frames }
}

/** `cell` is the size of one on screen, if that is known. */
export function cellPicture(
  image: OpenImage,
  screen: Size,
  level: ColorLevel,
  options: ImageOptions,
  cell?: Size,
): Picture<Grid> {
  choose('glyphs', options.glyphs ?? 'half', GLYPHS)
  const glyphs = oneOf('colorLevel', level, COLOR_LEVELS) === 0 ? 'ascii' : (options.glyphs ?? 'half')
  const shaped = (aspect: number): Layout => layOut(image, GLYPHS[glyphs], aspect, screen, options)
  const usual = shaped(CELL_ASPECT)
  // Pixel art would lose whole rows to a truer shape, so only a picture that shrinks anyway is given one.
  const layout = cell && usual.width < usual.crop.width ? shaped(cell.height / cell.width) : usual
  const { palette, prepare, frames } = plan(image, layout, level, options)
  return { layout, frames, convert: (pixels) => chooseCells(prepare(pixels, false), glyphs, level, palette?.nearest) }
}

/** Bitmaps for a screen whose cells are `cell` pixels. */
export function pixelPicture(image: OpenImage, screen: Size, cell: Size, options: ImageOptions): Picture<Bitmap> {
  const layout = layOut(image, cell, cell.height / cell.width, screen, options)
  const { prepare, frames } = plan(image, layout, 3, options)
  return { layout, frames, convert: (pixels) => prepare(pixels, true) }
}
