import type { Driver } from '../../core/output/driver.ts'
import type { CellBuffer } from './cell-buffer.ts'
import type { PixelCells } from './pixel-cells.ts'

/**
 * What a paced terminal is still owed of the newest frame: all of it, if it came while the terminal was behind, or the detail
 * that `tolerance: 'auto'` has left out. `send` is called when that can be made up for.
 */
export class OwedFrame {
  #isOwed = false

  constructor(
    private readonly driver: Driver,
    private readonly send: () => void,
  ) {}

  readonly #pay = (): void => {
    if (this.#isOwed && !this.driver.sink.closed) this.send()
  }

  /** Returns whether a frame has to wait. */
  mustWait(): boolean {
    const { pacer } = this.driver.sink
    if (!pacer?.behind) return false
    this.#isOwed = true
    pacer.whenRoom(this.#pay)
    return true
  }

  /** The newest frame is about to be compared. If it is the `last`, no detail is left out for the link's sake. */
  prepare(buffer: CellBuffer, pixels: PixelCells | undefined, isLast: boolean): void {
    const { pacer } = this.driver.sink
    if (pixels) pixels.auto = isLast ? 0 : (pacer?.tolerance ?? 0)
    buffer.approximation = pixels?.isExact ? undefined : pixels
    this.#isOwed = pixels?.followsLink === true
    if (this.#isOwed) pacer?.whenStill(this.#pay)
  }

  /** Returns whether anything was owed. The caller sends it, or has no more use for it. */
  cancel(): boolean {
    const wasOwed = this.#isOwed
    this.#isOwed = false
    return wasOwed
  }
}
