import type { Sink } from '../output/sink.ts'

/** An `AbortSignal`, by shape, so that the types need neither Node's nor the DOM's. */
export interface Signal {
  readonly aborted: boolean
  addEventListener(type: 'abort', listener: () => void): void
  removeEventListener(type: 'abort', listener: () => void): void
}

/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_DELAY = 0x7fffffff

/** Time since something started to play on a sink, with waits that end as soon as it is stopped. */
export class Timeline {
  readonly #start: number
  #stopped = false
  #wake: (() => void) | undefined

  constructor(
    private readonly sink: Sink,
    private readonly signal?: Signal,
  ) {
    this.#start = performance.now()
  }

  get now(): number {
    return performance.now() - this.#start
  }

  get running(): boolean {
    return !this.#stopped && !this.signal?.aborted && !this.sink.closed
  }

  readonly stop = (): void => {
    this.#stopped = true
    this.#wake?.()
  }

  /** Waits for a time. Even for one that has passed the event loop turns, so keys and signals get through. */
  async until(time: number): Promise<void> {
    if (!this.running) return
    let timer: ReturnType<typeof setTimeout> | undefined
    this.signal?.addEventListener('abort', this.stop)
    await new Promise<void>((resolve) => {
      this.#wake = resolve
      timer = setTimeout(resolve, Math.min(LONGEST_DELAY, Math.max(0, Math.ceil(time - this.now))))
    })
    clearTimeout(timer)
    this.signal?.removeEventListener('abort', this.stop)
  }
}
