/** Cells as pixels. */
import type { Area } from '../../../media/raster/geometry.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import type { FilledPath, Path } from '../fonts/path.ts'
import { rasterize } from '../fonts/rasterize.ts'
import { FACE } from '../fonts/style.ts'
import type { Typesetter } from '../fonts/typesetter.ts'
import { glyphAt, mayOverhang, type Row, type Screen } from './screen.ts'
import { OPAQUE } from './shapes.ts'

/** The steps from paper to ink. With 15 a GIF of coloured code is 8% larger, and looks the same. */
const STEPS = 11
/**
 * Blending in sRGB makes the edges of light text darker than they should be, and so the text thin. These say how much a
 * half-covered pixel is pushed towards the ink, where that is the lighter colour and where it is the darker.
 */
const [LIGHT_INK_BOOST, DARK_INK_BOOST] = [0.5, 0.15]
/** The most pixels of coverage that are cached for one picture. */
const CACHE_LIMIT = 1 << 24

/** For each step of coverage, the share of ink out of 256. */
const sharesFor = (boost: number): number[] =>
  Array.from({ length: STEPS + 1 }, (_, step) => Math.round(256 * (step / STEPS) * (1 + boost * (1 - step / STEPS))))
const [LIGHT_INK, DARK_INK, EVEN] = [LIGHT_INK_BOOST, DARK_INK_BOOST, 0].map(sharesFor)

const brightness = (color: number): number => 2 * (color & 255) + 5 * ((color >> 8) & 255) + ((color >> 16) & 255)

/** The pixels that a path touches, as a row, a column and a step of coverage for each. */
type Coverage = Int16Array

const coverages = new WeakMap<Typesetter, { byPath: Map<Path, Coverage>; pixels: number }>()

function coverageOf(path: Path, type: Typesetter): Coverage {
  let cache = coverages.get(type)
  if (!cache || cache.pixels > CACHE_LIMIT) {
    cache = { byPath: new Map(), pixels: 0 }
    coverages.set(type, cache)
  }
  const known = cache.byPath.get(path)
  if (known) return known
  const { width, height } = type.metrics
  // There is room for a wide glyph, and for a cell on each side of it.
  const span = 4 * width
  const cover = rasterize(path, type.scale, width, span, height)
  const touched: number[] = []
  for (let at = 0; at < cover.length; at++) {
    const step = Math.round(cover[at] * STEPS)
    if (step > 0) touched.push(Math.floor(at / span), (at % span) - width, step)
  }
  const coverage = Int16Array.from(touched)
  cache.byPath.set(path, coverage)
  cache.pixels += touched.length / 3 + width
  return coverage
}

/** `band` is the pixels of the cells of `row` from column `first`. */
function paintRow(band: Int32Array, row: Row, first: number, count: number, type: Typesetter): void {
  const { glyphs, looks } = row
  const { width: cellWidth } = type.metrics
  const width = count * cellWidth
  for (let x = 0; x < count; x++) band.fill(looks[3 * (first + x) + 1] | OPAQUE, x * cellWidth, (x + 1) * cellWidth)
  for (let filled = width; filled < band.length; filled *= 2) band.copyWithin(filled, 0, filled)

  /** Draws the layers of column `x`, as far as they lie from column `from` up to `to`. */
  const draw = (layers: readonly FilledPath[], x: number, from: number, to: number): void => {
    const origin = (x - first) * cellWidth
    const [left, right] = [Math.max(0, (from - first) * cellWidth), Math.min(width, (to - first) * cellWidth)]
    const inkShares = brightness(looks[3 * x]) > brightness(looks[3 * x + 1]) ? LIGHT_INK : DARK_INK
    for (const { path, color } of layers) {
      const coverage = coverageOf(path, type)
      const ink = color ?? looks[3 * x] | OPAQUE
      const shares = color === undefined ? inkShares : EVEN
      const opacity = (ink >>> 24) + 1
      for (let i = 0; i < coverage.length; i += 3) {
        const column = origin + coverage[i + 1]
        if (column < left || column >= right) continue
        const at = coverage[i] * width + column
        const share = (shares[coverage[i + 2]] * opacity) >> 8
        // Red and blue are mixed in one multiplication, with room between them.
        const redBlue = ((ink & 0xff00ff) * share + (band[at] & 0xff00ff) * (256 - share) + 0x800080) >>> 8
        const green = ((ink & 0xff00) * share + (band[at] & 0xff00) * (256 - share) + 0x8000) >>> 8
        band[at] = OPAQUE | (redBlue & 0xff00ff) | (green & 0xff00)
      }
    }
  }

  for (let x = first; x < first + count; x++)
    if (looks[3 * x + 2] & ~FACE) draw(type.lines(looks[3 * x + 2]), x, x, x + 1)
  // Glyphs that start outside may reach in.
  for (let x = Math.max(0, first - 2); x <= Math.min(glyphs.length - 1, first + count); x++) {
    if (glyphs[x] === ' ' || glyphs[x] === '') continue
    const reach = mayOverhang(row, x) ? 1 : 0
    draw(type.glyph(...glyphAt(row, x)), x, x - reach, x + (glyphs[x + 1] === '' ? 2 : 1) + reach)
  }
}

export function paintCells(screen: Screen, area: Area, type: Typesetter): Bitmap {
  const [width, height] = [area.width * type.metrics.width, area.height * type.metrics.height]
  const pixels = new Uint32Array(width * height)
  const size = width * type.metrics.height
  for (let y = 0; y < area.height && size > 0; y++)
    paintRow(new Int32Array(pixels.buffer, 4 * y * size, size), screen[area.y + y], area.x, area.width, type)
  return { pixels, width, height }
}
