import { cursor } from '../ansi/cursor.ts'
import { between, oneOf, positive } from '../check.ts'
import { DIRECTIONS, type Direction, frameOrder } from '../frame/direction.ts'
import { type Signal, Timeline } from '../frame/timeline.ts'
import { driverOf } from '../output/driver.ts'
import { platform } from '../output/platform.ts'
import type { ITerminal } from '../terminal.ts'
import { type ImageSource, openSource } from './decode.ts'
import type { OpenImage } from './formats/reader.ts'
import type { Grid } from './grid.ts'
import { cellPicture, type Picture } from './picture.ts'
import { showFirstFrame } from './show.ts'
import { Stage } from './stage.ts'
import { protocolPicture, type ShowOptions, targetOf } from './target.ts'

export interface PlayOptions extends ShowOptions {
  /** How many times to play. 0 and `Infinity` are for ever. By default, what the file says. */
  loops?: number
  direction?: Direction
  /** 2 is twice as fast. */
  speed?: number
  /** Ends the animation. The promise resolves. */
  signal?: Signal
}

const MOST_SKIPPED = 8

/** Bytes of converted frames that are kept for the next loop. */
const KEEP_AT_MOST = 64 << 20

/**
 * Frames by number. One is decoded at a time and only its small, converted form is kept. A file can be decoded only
 * forwards, so going backwards needs them all; going forwards, those past the budget are decoded again in each loop.
 */
function frameStore(
  image: OpenImage,
  { convert }: Picture<Grid | string>,
  keepAll: boolean,
): (index: number) => Grid | string {
  const kept: (Grid | string)[] = []
  let size = 0
  let frames = image.frames()[Symbol.iterator]()
  let next = 0
  return (index) => {
    if (kept[index]) return kept[index]
    if (index < next) [frames, next] = [image.frames()[Symbol.iterator](), 0]
    for (; ; next++) {
      const pixels = frames.next().value
      if (next < index && !keepAll) continue
      const frame = convert(pixels)
      size += typeof frame === 'string' ? frame.length : frame.cells.byteLength
      if (keepAll || size <= KEEP_AT_MOST) kept[next] = frame
      if (next < index) continue
      next++
      return frame
    }
  }
}

/** Plays an animation in place at the cursor. A still, or any image on a plain terminal, is shown once. */
export async function playImage(term: ITerminal, source: ImageSource, options: PlayOptions = {}): Promise<void> {
  const driver = driverOf('playImage', term)
  const direction = oneOf('direction', options.direction ?? 'forward', DIRECTIONS)
  const speed = positive('speed', options.speed ?? 1)
  const image = await openSource('playImage', source, driver.plain, options)
  const asked = options.loops ?? image.loops
  const loops = asked === Infinity ? asked : Math.ceil(between('loops', asked, 0)) || Infinity
  if (options.signal?.aborted) return
  if (image.delays.length === 1 || driver.plain || image.width * image.height === 0)
    return showFirstFrame(driver, image, options)

  const { sink, modes } = driver
  const target = targetOf(driver, options)
  const picture =
    target.protocol === 'blocks'
      ? cellPicture(image, target.room, target.level, options)
      : await protocolPicture(image, target, options)
  const frameAt = frameStore(image, picture, direction !== 'forward')
  const order = frameOrder(image.delays.length, direction)
  const stage = new Stage(driver, target, picture.layout.rows)
  // Reaching the first frame may mean decoding them all, which is done before the clock starts.
  const first = frameAt(order[0])

  driver.setMode('cursor', false, cursor(false))
  const cleanUps = [driver.onResize((resumed) => stage.invalidate(resumed)), platform.guard?.(driver)]
  try {
    stage.draw(first)
    const timeline = new Timeline(sink, options.signal)
    // A bounce that ends comes to rest on its first frame.
    const count = order.length * loops + (direction === 'bounce' ? 1 : 0)
    let end = 0
    let skipped = 0
    for (let n = 0; n < count && timeline.running; n++) {
      const index = order[n % order.length]
      end += image.delays[index] / speed
      // A frame whose time is over is skipped, though not so many that a slow decoder would show nothing.
      const late = sink.behind || (timeline.now > end && skipped < MOST_SKIPPED)
      skipped = late ? skipped + 1 : 0
      if (n > 0 && (!late || n === count - 1)) stage.draw(frameAt(index))
      if (!late || sink.behind) await timeline.until(end)
    }
  } finally {
    driver.setMode('cursor', modes.cursor, cursor(modes.cursor))
    for (const cleanUp of cleanUps) cleanUp?.()
  }
}
