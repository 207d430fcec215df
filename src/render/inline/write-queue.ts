import { callEach } from '../../core/output/call-each.ts'

/**
 * Runs writes one at a time. A sink may write to its own terminal, and so may a block while it is drawn; such a write
 * waits for the one in progress.
 */
export class WriteQueue {
  /** `composing` while a write works out what to send, and `sending` while the sink has it. */
  #phase: 'idle' | 'composing' | 'sending' = 'idle'
  readonly #waiting: (() => void)[] = []

  /** `onIdle` is called whenever the last write has run. */
  constructor(private readonly onIdle: () => void) {}

  get isIdle(): boolean {
    return this.#phase === 'idle'
  }

  get isSending(): boolean {
    return this.#phase === 'sending'
  }

  /** `write` is told whether another write asked for it while composing. An error in one does not stop the rest. */
  run(write: (isNested: boolean) => void): void {
    const phase = this.#phase
    this.#waiting.push(() => write(phase === 'composing'))
    if (phase !== 'idle') return
    this.#phase = 'composing'
    callEach(
      this.#waiting,
      (next) => next(),
      () => {
        this.#waiting.length = 0
        this.#phase = 'idle'
        this.onIdle()
      },
    )
  }

  /** Runs the part of a write that hands bytes to the sink. */
  send<T>(write: () => T): T {
    this.#phase = 'sending'
    try {
      return write()
    } finally {
      this.#phase = 'composing'
    }
  }
}
