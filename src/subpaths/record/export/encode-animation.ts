/** GIF and APNG: a first picture, then for each frame only the rectangle that changed. */

import { naming } from '../../../core/check.ts'
import {
  type AnimationEncoder,
  type EncodedAnimation,
  GIF,
  type Patch,
  toPatch,
} from '../../../media/codecs/animation-encoder.ts'
import { createIndexedApng } from '../../../media/codecs/indexed-apng.ts'
import type { Piece } from '../../../media/raster/geometry.ts'
import { sequenceOf, type TimedFrame } from './loop.ts'
import { withDitheredMargin } from './margin.ts'
import type { AnimationOptions, StillOptions } from './options.ts'
import { type Playback, playback } from './playback.ts'
import { Painter } from './raster.ts'
import { blankRow, damagedArea, type Screen } from './screen.ts'
import { type Input, loadSource } from './source.ts'
import { ONE_CELL } from './still.ts'
import { unusedByAnimation } from './unused.ts'
import { loadType, report, windowAround } from './window.ts'

/** Adds the wanted screens that are not yet known, by playing the recording again. */
async function fetchScreens(known: Map<number, Screen>, wanted: number[], { frames }: Playback): Promise<void> {
  const missing = new Set(wanted.filter((frame) => !known.has(frame)))
  if (missing.size === 0) return
  let frame = 0
  for await (const { screen } of frames(() => {})) {
    if (missing.delete(frame)) known.set(frame, screen)
    if (missing.size === 0) return
    frame++
  }
}

export async function encodeAnimation(
  call: string,
  input: Input,
  options: AnimationOptions & StillOptions,
  encoder: Pick<AnimationEncoder, 'encode'>,
): Promise<EncodedAnimation> {
  const source = await loadSource(call, input, options)
  const window = windowAround(source, options)
  const played = playback(source, options)
  await loadType(window, played.texts)
  const painter = new Painter(window)
  const encode = (piece: Piece): Patch => toPatch(encoder, piece)

  // The patches that lead to each frame from the one before it, and from the one after. Making them on the way lets an
  // animation run in either direction with only a few screens in memory.
  const onward: Patch[] = []
  const backward: Patch[] = []
  const delays: number[] = []
  const screens = new Map<number, Screen>()
  let last: Screen | undefined
  for await (const { screen, delay } of played.frames()) {
    const frame = delays.push(delay) - 1
    if (last) {
      const area = damagedArea(last, screen) ?? ONE_CELL
      if (played.direction !== 'reverse') onward[frame] = encode(painter.part(screen, area))
      if (['reverse', 'bounce'].includes(played.direction)) backward[frame - 1] = encode(painter.part(last, area))
    } else screens.set(frame, screen)
    last = screen
  }
  if (last) screens.set(delays.length - 1, last)

  const sequence = sequenceOf(delays, played)
  const ready = sequence.map(({ frame, fade }, n): Patch | undefined => {
    if (n === 0 || fade > 0 || sequence[n - 1].fade > 0) return undefined
    const step = frame - sequence[n - 1].frame
    return step === 1 ? onward[frame] : step === -1 ? backward[frame] : undefined
  })
  const wanted = sequence.filter((_, n) => !ready[n] || (n + 1 < sequence.length && !ready[n + 1]))
  await fetchScreens(
    screens,
    wanted.map(({ frame }) => frame),
    played,
  )

  /** The first picture, or a jump or a fade from the frame before. */
  function paint({ frame, fade }: TimedFrame, before: TimedFrame | undefined): Piece {
    const screen = screens.get(frame) as Screen
    if (!before) {
      const whole = painter.whole(screen, fade)
      const hasSmoothMargin = window.shadow || window.backdrop?.flat === false
      return encoder === GIF && hasSmoothMargin ? withDitheredMargin(whole, window.border ?? window.body) : whole
    }
    const fading = fade > 0 || before.fade > 0
    const area = damagedArea(
      fading ? screen.map(() => blankRow(source)) : (screens.get(before.frame) as Screen),
      screen,
    )
    return painter.part(screen, area ?? ONE_CELL, fade)
  }
  const frames = sequence.map((timed, n) => ({
    patch: ready[n] ?? encode(paint(timed, sequence[n - 1])),
    delay: timed.delay,
  }))

  window.warnings.push(...played.warnings, ...unusedByAnimation(options))
  if (encoder === GIF && (window.backdrop || window.shadow) && painter.translucent)
    window.warnings.push(
      'a GIF has no partly clear pixels, so a shadow, a round corner or a see-through backdrop is hard or lost: give it a solid backdrop, or use APNG',
    )
  report(window, options, source)
  return { width: window.width, height: window.height, loops: played.loops, frames }
}

/**
 * A recording as a GIF. A frame with more than 255 colours is brought down to that many.
 *
 * @example
 * ```ts
 * import { readFile, writeFile } from 'node:fs/promises'
 * import { parseCast, toGif } from 'inkpaper/record'
 *
 * const recording = parseCast(await readFile('demo.cast'))
 * await writeFile('demo.gif', await toGif(recording, { theme: 'dracula', speed: 2 }))
 * ```
 */
export async function toGif(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  return GIF.assemble(await naming('toGif', () => encodeAnimation('toGif', input, options, GIF)))
}

/** A recording as an animated PNG, which keeps every colour. */
export async function toApng(input: Input, options: AnimationOptions = {}): Promise<Uint8Array> {
  const encoder = createIndexedApng()
  return encoder.assemble(await naming('toApng', () => encodeAnimation('toApng', input, options, encoder)))
}
