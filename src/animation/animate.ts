import { between, callable, optionsOf, positive } from '../core/check.ts'
import { driverOf } from '../core/output/driver.ts'
import { claim } from '../core/output/guard.ts'
import type { ITerminal } from '../terminal.ts'
import { checkSignal, type Signal, Timeline } from './timeline.ts'

/** What `animate` tells its function about a frame. */
export interface Tick {
  /** Milliseconds since the animation started. */
  readonly time: number
  /** Milliseconds since the last frame that was drawn. */
  readonly delta: number
  /** How many frames were drawn before this one. */
  readonly index: number
  /** Ends the animation. */
  readonly stop: () => void
}

/** How fast and how long `animate` runs. */
export interface AnimateOptions {
  /** Frames a second. 60 by default. */
  fps?: number | undefined
  /** Milliseconds. Without it the animation runs until it is stopped. */
  duration?: number | undefined
  /** Ends the animation, as `stop` does. */
  signal?: Signal | undefined
}

/**
 * Calls `draw` for each frame until it is stopped, its time is up, or the terminal is closed.
 *
 * @example
 * ```ts
 * import { animate, Terminal } from 'inkpaper'
 *
 * await animate(Terminal.out, ({ index }) => Terminal.out.column(1).print('frame %d', index), { duration: 1000 })
 * ```
 */
export async function animate(
  term: ITerminal,
  draw: (tick: Tick) => unknown,
  options: AnimateOptions = {},
): Promise<void> {
  const driver = driverOf('animate', term)
  const { sink } = driver
  const { fps = 60, duration = Infinity, signal } = optionsOf('animate', options)
  const period = 1000 / positive('animate: fps', fps)
  if (duration !== Infinity) between('animate: duration', duration, 0)
  callable('animate: draw', draw)

  const timeline = new Timeline(sink, checkSignal('animate: signal', signal))
  const mayDraw = claim(driver)
  let index = 0
  let last = 0
  // Frames belong to slots counted from the start, so lateness never adds up. A slot that has passed is skipped.
  for (let slot = 0; timeline.running && slot * period < duration; ) {
    const time = slot === 0 ? 0 : timeline.now
    if (time >= duration) break
    // A diff that has been encoded must be sent, so a frame is dropped before it is drawn.
    if (index === 0 || (!sink.congested && mayDraw())) {
      await draw({ time, delta: time - last, index: index++, stop: timeline.stop })
      driver.endFrame()
      last = time
    }
    slot = Math.max(slot + 1, Math.floor(timeline.now / period))
    await timeline.until(Math.min(slot * period, duration))
  }
}
