import { UNKNOWN } from '../../core/output/column.ts'
import type { Driver } from '../../core/output/driver.ts'
import { claim } from '../../core/output/guard.ts'
import type { Changes, Stats } from '../diff/layer.ts'
import { paint } from './paint.ts'

/** A cell, from 1, 1. */
export interface Place {
  readonly row: number
  readonly col: number
}

const keepWatching = (): void => {}

/** Keeps a layer at a fixed cell, and knows when the screen has been disturbed. */
export class FixedViewport {
  /** The state that the last frame was drawn in. */
  #drawnIn: unknown[] = []
  readonly #mayDraw: () => boolean

  constructor(private readonly driver: Driver) {
    // A resize that is undone before the next draw still disturbs the screen, and only its event tells.
    driver.onResize(keepWatching)
    this.#mayDraw = claim(driver)
  }

  /** Ask this before a frame is compared: one that has been must be sent. */
  get mayDraw(): boolean {
    return this.#mayDraw()
  }

  /** All that a frame on screen depends on, other than its content. */
  get #state(): unknown[] {
    const { epoch, sink, level, plain } = this.driver
    return [epoch, sink.width(), sink.height(), level, plain]
  }

  /** The last frame is still on screen as it was drawn. */
  get intact(): boolean {
    return this.#state.every((value, i) => value === this.#drawnIn[i])
  }

  invalidate(): void {
    this.#drawnIn = []
  }

  /** Runs `send`. If its write fails, there is no telling what is on screen. */
  update(send: () => Stats): Stats {
    const state = this.#state
    this.invalidate()
    const stats = send()
    this.#drawnIn = state
    return stats
  }

  /** Sends changes in one synchronized write. The cursor ends at `rest`, or wherever the last of them leaves it. */
  paint(changes: Changes, origin: Place, rest?: Place): Stats {
    const { driver } = this
    let cells = 0
    const bytes = paint(driver, driver.sink.width() < 0, (printer) => {
      cells = changes(printer, origin.row, origin.col)
      if (rest) printer.moveTo(rest.row, rest.col)
      driver.column.set(rest?.col ?? UNKNOWN)
    })
    return { bytes, cells }
  }
}
