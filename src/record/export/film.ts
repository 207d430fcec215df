/** What GIF and APNG share: a first picture, then for each frame only the rectangle that changed. */
import { frameOrder } from '../../animation/direction.ts'
import type { Bitmap } from '../../frame/pixels.ts'
import { paintCells } from './cells.ts'
import type { AnimationOptions } from './options.ts'
import { paintWindow } from './raster.ts'
import { playback } from './replay.ts'
import { type Area, changedArea, type Screen } from './screen.ts'
import { type Input, sourceOf } from './source.ts'
import { windowFor } from './window.ts'

/** A rectangle of the picture, already encoded. */
export interface Patch extends Area {
  data: Uint8Array
}

export interface Film {
  width: number
  height: number
  /** 0 is for ever. */
  loops: number
  /** Each with its delay in the format's units. */
  frames: { patch: Patch; delay: number }[]
}

export interface Format {
  /** The milliseconds in a unit of delay. */
  unit: number
  encode(bitmap: Bitmap, x: number, y: number): Uint8Array
}

/** Both formats keep a delay in sixteen bits. */
const LONGEST_DELAY = 0xffff

export async function shoot(
  call: string,
  input: Input,
  options: AnimationOptions,
  { unit, encode }: Format,
): Promise<Film> {
  const source = sourceOf(call, input, options)
  const window = windowFor(source.cols, source.rows, source.colors, options, source.recording.title)
  const { scale, type } = window
  const { direction, loops, frames } = playback(source, options)
  await type.load([...source.recording.events.map(({ data }) => data), window.title?.row.glyphs.join('') ?? ''])

  const toPatch = (bitmap: Bitmap, x: number, y: number): Patch => ({
    x,
    y,
    width: bitmap.width,
    height: bitmap.height,
    data: encode(bitmap, x, y),
  })
  const whole = (screen: Screen): Patch =>
    toPatch(paintWindow(window, screen, { x: 0, y: 0, width: source.cols, height: source.rows }), 0, 0)
  const part = (screen: Screen, area: Area): Patch =>
    toPatch(
      paintCells(screen, area, type),
      (window.x + area.x * type.cell.width) * scale,
      (window.y + area.y * type.cell.height) * scale,
    )

  // The patches that lead to each frame from the one before it, and from the one after. Making the second kind on the
  // way lets a film run backwards with only two screens in memory.
  const onward: Patch[] = []
  const backward: Patch[] = []
  const delays: number[] = []
  let last: Screen | undefined
  for await (const { screen, delay } of frames) {
    const area = last && (changedArea(last, screen) ?? { x: 0, y: 0, width: 1, height: 1 })
    if (direction !== 'reverse') onward.push(area ? part(screen, area) : whole(screen))
    if (direction !== 'forward' && last && area) backward.push(part(last, area))
    delays.push(delay)
    last = screen
  }
  if (direction === 'reverse' && last) backward.push(whole(last))

  const film: Film = { width: window.width * scale, height: window.height * scale, loops, frames: [] }
  let time = 0
  frameOrder(delays.length, direction).forEach((index, n) => {
    const patch = direction === 'reverse' || n > index ? backward[index] : onward[index]
    // Each end is rounded, rather than each length, so that rounding never adds up.
    const units = Math.round((time + delays[index]) / unit) - Math.round(time / unit)
    const pieces = Math.ceil(units / LONGEST_DELAY)
    for (let i = 0; i < pieces; i++) film.frames.push({ patch, delay: Math.floor((units + i) / pieces) })
    time += delays[index]
  })
  type.warnOfMissing()
  source.onProgress(1)
  return film
}
