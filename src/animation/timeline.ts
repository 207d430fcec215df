import { expected } from '../core/check.ts'
import type { Sink } from '../core/output/sink.ts'

/** An `AbortSignal`, by shape, so that the types need neither Node's nor the DOM's. */
export interface Signal {
  /** It has been aborted. */
  readonly aborted: boolean
  /** Calls `listener` when it is aborted. */
  addEventListener(type: 'abort', listener: () => void): void
  /** Takes that back. */
  removeEventListener(type: 'abort', listener: () => void): void
}

export function checkSignal(call: string, signal: Signal | undefined): Signal | undefined {
  if (signal !== undefined && !signal?.addEventListener) throw expected(call, 'an AbortSignal', signal)
  return signal
}

/** Time since something started to play on a sink, with waits that end as soon as it is stopped. */
export class Timeline {
  readonly #start: number
  #stopped = false
  #wake: (() => void) | undefined

  constructor(
    private readonly sink: Sink,
    private readonly signal?: Signal,
  ) {
    this.#start = this.sink.clock.now()
  }

  get now(): number {
    return this.sink.clock.now() - this.#start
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
    let cancel: (() => void) | undefined
    const unsubscribe = this.sink.onClose(this.stop)
    this.signal?.addEventListener('abort', this.stop)
    await new Promise<void>((resolve) => {
      this.#wake = resolve
      cancel = this.sink.clock.after(Math.max(0, time - this.now), resolve)
    })
    cancel?.()
    unsubscribe()
    this.signal?.removeEventListener('abort', this.stop)
  }
}
