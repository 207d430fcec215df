/** What GIF and APNG share: a first picture, then for each frame only the rectangle that changed. */
import { frameOrder } from '../../animation/direction.ts'
import { type Film, type Format, type Patch, toPatch } from '../../codecs/film.ts'
import { paintCells } from './cells.ts'
import type { AnimationOptions } from './options.ts'
import { paintWindow } from './raster.ts'
import { playback } from './replay.ts'
import { type Area, changedArea, type Screen } from './screen.ts'
import { type Input, sourceOf } from './source.ts'
import { windowFor } from './window.ts'

export async function shoot(call: string, input: Input, options: AnimationOptions, format: Format): Promise<Film> {
  const source = sourceOf(call, input, options)
  const window = windowFor(source.cols, source.rows, source.colors, options, source.recording.title)
  const { scale, type } = window
  const { direction, loops, frames } = playback(source, options)
  await type.load([...source.recording.events.map(({ data }) => data), window.title?.row.glyphs.join('') ?? ''])

  const whole = (screen: Screen): Patch =>
    toPatch(format, paintWindow(window, screen, { x: 0, y: 0, width: source.cols, height: source.rows }), 0, 0)
  const part = (screen: Screen, area: Area): Patch =>
    toPatch(
      format,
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
  frameOrder(delays.length, direction).forEach((index, n) => {
    const patch = direction === 'reverse' || n > index ? backward[index] : onward[index]
    film.frames.push({ patch, delay: delays[index] })
  })
  type.warnOfMissing()
  source.onProgress(1)
  return film
}
