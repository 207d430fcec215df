import { devices } from '#live'
import { DIRECTIONS, type Direction, frameOrder } from '../../animation/direction.ts'
import { checkSignal, type Signal, Timeline } from '../../animation/timeline.ts'
import { between, naming, oneOf, optionsOf, positive } from '../../core/check.ts'
import { type Driver, driverOf } from '../../core/output/driver.ts'
import type { OpenImage } from '../../media/codecs/reader.ts'
import type { Grid } from '../../render/cells/grid.ts'
import { addBlock } from '../../render/inline/displays.ts'
import type { Bitmap } from '../../render/pixels/pixels.ts'
import { type Tolerance, toleranceOf } from '../../render/pixels/tolerance.ts'
import type { ITerminal } from '../../terminal.ts'
import { type ImageSource, openSource } from './decode.ts'
import type { Placed } from './frames/placed.ts'
import { planFrames } from './frames/plan.ts'
import { cellPicture, type Picture, pixelLayout } from './picture.ts'
import { PictureBlock } from './picture-block.ts'
import { showFirstFrame } from './show.ts'
import { roomFor, type ShowOptions, type Target, targetOf } from './target.ts'

/** How an animation is drawn, and how it plays. */
export interface PlayOptions extends ShowOptions {
  /** How many times to play. 0 and `Infinity` are for ever. By default, what the file says. */
  loops?: number | undefined
  /** Which way it plays. `forward` by default. */
  direction?: Direction | undefined
  /** 2 is twice as fast. */
  speed?: number | undefined
  /** How far, in 0..255, a channel of a block character may be from the frame. `auto` is as far as a slow link needs. */
  tolerance?: Tolerance | undefined
  /** Ends the animation. The promise resolves. */
  signal?: Signal | undefined
}

const MOST_SKIPPED = 8
const PAUSE_EVERY = 30

/** Bytes of converted frames that are kept for the next loop; and the most, when all of them must be. */
const KEEP = 64 << 20
const KEEP_AT_MOST = 512 << 20

/**
 * Frames by number. One is decoded at a time and only its small, converted form is kept. A file can be decoded only
 * forwards, so going backwards needs them all; going forwards, those past the budget are decoded again in each loop.
 */
function frameStore<T extends Grid | Bitmap>(
  image: OpenImage,
  picture: Picture<T>,
  keepAll: boolean,
): (index: number) => T {
  const kept: T[] = []
  let size = 0
  let frames = picture.frames()[Symbol.iterator]()
  let next = 0
  return (index) => {
    if (kept[index]) return kept[index]
    if (index < next) {
      frames = picture.frames()[Symbol.iterator]()
      next = 0
    }
    for (; next < index; next++) frames.next()
    next++
    const frame = picture.convert(frames.next().value)
    const bytes = ('pixels' in frame ? frame.pixels : frame.cells).byteLength
    if (keepAll && size + bytes * (image.delays.length - index) > KEEP_AT_MOST) {
      throw new RangeError(
        `playing ${image.delays.length} frames backwards at this size would take over ${KEEP_AT_MOST >> 20} MB`,
      )
    }
    size += bytes
    if (keepAll || size <= KEEP) kept[index] = frame
    return frame
  }
}

/** An animation is drawn again and again in one place, so it must fit the screen's height. */
function framesFor(
  image: OpenImage,
  target: Target,
  tallest: number,
  options: PlayOptions,
): (index: number) => Grid | Placed {
  const { protocol, room, level, cell, largest } = target
  const blocks = protocol === 'blocks' ? cellPicture(image, room, level, options) : undefined
  const layout = blocks?.layout ?? pixelLayout(image, roomFor(target), cell, { ...options, largest })
  if (layout.rows > tallest) return framesFor(image, target, Infinity, { ...options, height: tallest })
  const keepAll = (options.direction ?? 'forward') !== 'forward'
  if (blocks) return frameStore(image, blocks, keepAll)
  const plan = planFrames(image, layout, target, options)
  const converted = frameStore(image, plan, keepAll)
  return (index) => plan.place(converted(index))
}

/**
 * Plays an animation in place at the cursor. A still, or any image on a plain terminal, is shown once.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { playImage } from 'inkpaper/image'
 *
 * await playImage(Terminal.out, await readFile('clip.gif'), { loops: 2 })
 * ```
 */
export async function playImage(term: ITerminal, source: ImageSource, options: PlayOptions = {}): Promise<void> {
  const driver = driverOf('playImage', term)
  optionsOf('playImage', options)
  await naming('playImage', async () =>
    playFrames(driver, await openSource('playImage', source, true, options), options),
  )
}

export async function playFrames(driver: Driver, image: OpenImage, options: PlayOptions): Promise<void> {
  const direction = oneOf('direction', options.direction ?? 'forward', DIRECTIONS)
  const speed = positive('speed', options.speed ?? 1)
  const tolerance = toleranceOf('tolerance', options.tolerance ?? 0)
  const asked = options.loops ?? image.loops
  const loops = asked === Infinity ? asked : Math.ceil(between('loops', asked, 0)) || Infinity
  const preparation = new Timeline(driver.sink, checkSignal('signal', options.signal))
  if (!preparation.running) return
  if (image.delays.length === 1 || driver.plain || image.width * image.height === 0)
    return showFirstFrame(driver, image, options)

  const { sink } = driver
  const target = targetOf(driver, options, 'animation')
  const frameAt = framesFor(image, target, sink.height() > 0 ? target.room.height : Infinity, options)
  const order = frameOrder(image.delays.length, direction)
  // Going backwards, every frame is converted before the clock starts, with pauses for the signal to get through.
  for (let index = 0, pause = 0; index < (direction === 'forward' ? 1 : image.delays.length); index++) {
    frameAt(index)
    if (preparation.now - pause < PAUSE_EVERY) continue
    await preparation.until(0)
    if (!preparation.running) return
    pause = preparation.now
  }

  /** The frame that is due. While a paced terminal is behind, it is neither converted nor sent. */
  let due = order[0]
  let converted = due
  const convert = (): void => {
    if (converted !== due) block.frame = frameAt(due)
    converted = due
  }
  const draw = (): void => {
    if (block.owed.mustWait()) return
    convert()
    sink.pacer?.beforeFrame(sink)
    handle.redraw()
    driver.endFrame()
  }
  const block = new PictureBlock(driver, target, frameAt(due), tolerance, draw)
  const handle = addBlock(driver, block, devices)
  try {
    draw()
    const timeline = new Timeline(sink, options.signal)
    // A bounce that ends comes to rest on its first frame.
    const count = order.length * loops + (direction === 'bounce' ? 1 : 0)
    let end = 0
    let skipped = 0
    const isFull = (): boolean => sink.congested && !sink.pacer?.behind
    for (let n = 0; n < count && timeline.running; n++) {
      const index = order[n % order.length]
      end += image.delays[index] / speed
      // A frame whose time is over is skipped, though not so many that a slow decoder would show nothing.
      const late = isFull() || (timeline.now > end && skipped < MOST_SKIPPED)
      skipped = late ? skipped + 1 : 0
      if (n > 0 && (!late || n === count - 1)) {
        due = index
        draw()
      }
      if (!late || isFull()) await timeline.until(end)
    }
    convert()
  } finally {
    block.owed.cancel()
    block.isLast = true
    handle.finish()
  }
}
