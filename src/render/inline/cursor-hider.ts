import { cursor } from '../../core/ansi/cursor.ts'
import type { Driver } from '../../core/output/driver.ts'
import type { DeferredError } from './deferred-error.ts'

/** Hides the cursor while there are live rows, and shows it again unless the program had hidden it itself. */
export class CursorHider {
  /** Set from `hide` until `restore`. */
  #hidden: { readonly wasVisible: boolean; cancel?: () => void } | undefined

  /** `hasCaret` tells whether a block wants the cursor to show. */
  constructor(
    private readonly driver: Driver,
    private readonly errors: DeferredError,
    private readonly hasCaret: () => boolean,
  ) {}

  hide(): void {
    if (this.#hidden) return
    const { modes, sink } = this.driver
    this.#hidden = { wasVisible: modes.cursor }
    const hideNow = (): void => {
      if (!this.hasCaret()) this.errors.catchFrom(() => this.#set(false))
    }
    // Ctrl+C can restore a process's terminal only once its event loop turns, so a busy loop keeps its cursor.
    if (sink.detected) this.#hidden.cancel = sink.clock.after(0, hideNow)
    else hideNow()
  }

  restore(): void {
    const hidden = this.#hidden
    this.#hidden = undefined
    hidden?.cancel?.()
    if (hidden?.wasVisible && !this.driver.modes.cursor) this.#set(true)
  }

  #set(isVisible: boolean): void {
    this.driver.setMode('cursor', isVisible, cursor(isVisible))
  }
}
