import { beginSync, endSync } from '../ansi/screen.ts'
import { ByteBuffer } from './bytes.ts'
import type { Sink } from './sink.ts'

/** Something to be done at its place among the output, rather than when it was asked for. */
export type Operation = () => void

/** Stands between a terminal and its sink while there are live rows, to keep other output above them. */
export type Relay = (parts: readonly (string | Operation)[]) => void

/**
 * Decides when the sink is written to. What is held back is `parts`, then `bytes`, then `text`, and leaves in one
 * write.
 */
export class Output {
  relay: Relay | undefined
  /** What was held up to the last operation, and that operation. */
  readonly parts: (string | Operation)[] = []
  /**
   * The text has an object of its own, which is renewed when collecting starts. V8 must note each new string that is
   * stored in an old object, and that costs as much as joining it.
   */
  #held = { text: '' }
  #bytes: ByteBuffer | undefined
  #buffering = false
  /** How many `open` calls await their `close`. */
  #depth = 0
  /** The size of what was held just after the sync sequence, or -1 if the block has none. */
  #syncMark = -1
  /** The text from before the block, to go back to if the block stays empty. */
  #beforeBlock = ''
  /** What is held includes a synchronized block that is not empty. */
  #holdsFrame = false

  constructor(private readonly sink: Sink) {}

  get holding(): boolean {
    return this.#buffering || this.#depth > 0
  }

  get isBuffering(): boolean {
    return this.#buffering
  }

  get inBlock(): boolean {
    return this.#depth > 0
  }

  get #size(): number {
    return this.#held.text.length + (this.#bytes?.length ?? 0)
  }

  write(text: string): void {
    if (this.#buffering || this.#depth > 0) this.#held.text += text
    else if (text !== '') {
      this.sink.flushOthers()
      if (this.relay) this.relay([text])
      else if (!this.sink.closed) this.sink.write(text)
    }
  }

  /** Gives up the bytes and the text that are held. */
  take(): string {
    // What the block held has gone ahead, so it no longer looks empty.
    if (this.#syncMark >= 0) this.#syncMark = Infinity
    const text = (this.#bytes?.length ? this.#bytes.toString() : '') + this.#held.text
    this.#bytes?.clear()
    this.#held.text = ''
    return text
  }

  /** The buffer to append UTF-8 to, between `open` and `close`. */
  bytes(): ByteBuffer {
    this.#bytes ??= new ByteBuffer()
    this.#bytes.append(this.#held.text)
    this.#held.text = ''
    return this.#bytes
  }

  buffer(): void {
    this.#buffering = true
    this.#held = { text: this.#held.text }
  }

  flush(): void {
    this.#buffering = false
    if (this.#depth === 0) this.#send()
  }

  /** Holds text that shows nothing, for the frame that follows. It goes before the sync sequence if no more lies between. */
  holdAhead(text: string): void {
    if (this.#depth > 0 && this.#syncMark === this.#size && this.#held.text !== '') {
      this.#beforeBlock += text
      this.#held.text = this.#beforeBlock + beginSync
      this.#syncMark = this.#size
    } else this.#held.text += text
  }

  /** Starts a block that leaves in one write. Only the outermost one is bracketed by sync sequences. */
  open(synchronized: boolean): void {
    if (this.#depth++ > 0) return
    this.#beforeBlock = this.#held.text
    if (synchronized) this.#held.text += beginSync
    this.#syncMark = synchronized ? this.#size : -1
  }

  close(): void {
    if (this.#depth === 0 || --this.#depth > 0) return
    if (this.#syncMark === this.#size && this.#held.text !== '') this.#held.text = this.#beforeBlock
    else if (this.#syncMark >= 0) {
      this.#held.text += endSync
      this.#holdsFrame = true
    }
    this.#beforeBlock = ''
    if (!this.#buffering) this.#send()
  }

  #send(): void {
    const pacer = this.#holdsFrame ? this.sink.pacer : undefined
    this.#holdsFrame = false
    pacer?.beforeFrame(this.sink)
    this.#sendHeld()
    pacer?.afterFrame(this.sink)
  }

  #sendHeld(): void {
    if (this.#size > 0 || this.parts.some((part) => part !== '' && typeof part === 'string')) this.sink.flushOthers()
    if (this.relay) {
      this.relay([...this.parts.splice(0), this.take()])
      return
    }
    if (!this.#bytes?.length) {
      const text = this.#held.text
      this.#held.text = ''
      this.write(text)
      return
    }
    const bytes = this.bytes()
    // A sink may draw on this terminal from inside its write, so it must not find the buffer that it is reading.
    this.#bytes = undefined
    try {
      if (this.sink.closed) return
      if (this.sink.takesBytes) this.sink.writeBytes(bytes.filled)
      else this.sink.write(bytes.toString())
    } finally {
      bytes.clear()
      this.#bytes ??= bytes
    }
  }
}

/** Hands an operation to the relay, after all that has been written so far. */
export function perform(output: Output, operation: Operation): void {
  output.parts.push(output.take(), operation)
  if (!output.holding) output.flush()
}

/** Closes every open block and sends all that is held. */
export function drain(output: Output): void {
  while (output.inBlock) output.close()
  output.flush()
}
