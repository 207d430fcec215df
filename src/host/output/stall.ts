/**
 * Writes to a terminal that may stop reading. Our signal listeners run only when the event loop turns, so while there are any,
 * a write that blocked would make the process deaf to Ctrl+C and SIGTERM. What such a terminal does not take waits here instead.
 */
import { autoWrap, endSync } from '../../core/ansi/screen.ts'
import { resetText } from '../../core/ansi/style.ts'
import type { Participant, Reason, TerminalOwner } from '../../core/output/owner.ts'
import { hasChildren } from '../process/job.ts'
import { exiting } from '../process/owners.ts'
import { undoAll } from '../process/patch.ts'
import { timers } from '../process/runtime.ts'
import { interruptedAt, isWatchingSignals, whileKillable } from '../process/signals.ts'
import { DESCRIPTORS, deviceAt, openNonBlocking, writeAll, writeWhileRead } from './descriptors.ts'
import type { Data, Write } from './route.ts'
import { addFilter } from './writers/index.ts'

/** In milliseconds. */
const TIMING = {
  /** A write returns once the terminal has taken nothing for this long. */
  stalled: 200,
  retry: 20,
  /** After a signal, a terminal that has taken nothing for this long is given up. A slow link pauses for less. */
  hopeless: 1500,
}

/** Beyond this many bytes, a write blocks after all. Each counts as its length, and the memory that keeping it takes. */
const MOST_QUEUED = 16 << 20
const OVERHEAD = 128

/** Ends a frame that was cut short. CAN abandons a sequence. */
const END_OF_FRAME = Buffer.from(`\x18${autoWrap(true)}${resetText}${endSync}`)

interface Piece {
  bytes: Uint8Array
  readonly isFrame: boolean
}

export class StallGuard implements Participant {
  readonly stage = 'queue'
  #queue: Piece[] = []
  #size = 0
  /** A descriptor of our own for the terminal, so that no other writer finds its own changed. Null if there is none to be had. */
  #nonBlocking: number | null | undefined
  #readAt = 0
  #triedAt = 0
  #stalledAt = 0
  #stopWaiting: (() => void) | undefined

  constructor(
    private readonly fd: number,
    private readonly owner: TerminalOwner,
  ) {}

  get isStalled(): boolean {
    return this.#queue.length > 0
  }

  /** Only a write that blocks is safe from having a child's output land in the middle of it, and live rows share their screen. */
  get #mayBlock(): boolean {
    if (!isWatchingSignals() || (this.owner.has('rows') && hasChildren())) return true
    if (this.#nonBlocking === undefined) this.#nonBlocking = openNonBlocking(this.fd) ?? null
    return this.#nonBlocking === null
  }

  write(data: Data, isFrame = false): void {
    // A program that never yields gives the timer no turn.
    if (this.isStalled && performance.now() - this.#triedAt > TIMING.retry) this.#retry()
    const { isStalled } = this
    if (!isStalled && this.#mayBlock) {
      writeAll(this.fd, data)
      return
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data
    const written = isStalled ? 0 : writeWhileRead(this.#nonBlocking as number, bytes, TIMING.stalled)
    if (written === bytes.length) return
    if (!isStalled) this.#stalledAt = this.#readAt = performance.now() - TIMING.stalled
    this.#queue.push({ bytes: new Uint8Array(bytes.subarray(written)), isFrame })
    this.#size += bytes.length - written + OVERHEAD
    if (this.owner.state !== 'active' || exiting() || this.#size > MOST_QUEUED) this.#drain()
    else this.#stopWaiting ??= this.#wait()
  }

  release(reason: Reason): boolean {
    // A tty discards its output on Ctrl+C. The little room that this makes is for the sequences that restore it.
    if (reason === 'ended' && this.#isInterrupted && this.#queue[0]?.isFrame)
      this.#queue = [{ bytes: END_OF_FRAME, isFrame: false }, ...this.#queue.filter(({ isFrame }) => !isFrame)]
    this.#drain()
    return false
  }

  get #isInterrupted(): boolean {
    return interruptedAt > this.#stalledAt - TIMING.hopeless
  }

  /** Sends what the terminal takes with no pause longer than `patience`. */
  #send(patience: number): void {
    let sent = 0
    try {
      for (const piece of this.#queue) {
        const written = writeWhileRead(this.#nonBlocking as number, piece.bytes, patience)
        if (written > 0) this.#readAt = performance.now()
        this.#size -= written
        piece.bytes = piece.bytes.subarray(written)
        if (piece.bytes.length > 0) break
        this.#size -= OVERHEAD
        sent++
      }
    } catch {
      // The terminal has hung up, as the next write will find.
      sent = this.#queue.length
    }
    this.#queue.splice(0, sent)
    if (this.isStalled) return
    const stop = this.#stopWaiting
    this.#stopWaiting = undefined
    this.#size = 0
    stop?.()
  }

  /** If the terminal is reading again, writes wait for it again, so the queue cannot outgrow it. */
  #retry(): void {
    const readAt = this.#readAt
    this.#send(0)
    if (this.#readAt !== readAt) this.#send(TIMING.stalled)
    this.#triedAt = performance.now()
  }

  /** Blocks until all is sent. Only a process that has been told to end leaves anything unsent. */
  #drain(): void {
    if (!this.isStalled) return
    const isEnding = exiting() || this.owner.state === 'ending' || this.owner.state === 'ended'
    if (isEnding && this.#isInterrupted) this.#send(this.#readAt + TIMING.hopeless - performance.now())
    else whileKillable(() => this.#send(Infinity))
  }

  /** Keeps trying, and has the rest of the process's output wait its turn, until the returned function is called. */
  #wait(): () => void {
    const timer = timers.setInterval(() => {
      this.#retry()
      if (this.#isInterrupted && performance.now() - this.#readAt > TIMING.hopeless) timer.unref()
      else timer.ref()
    }, TIMING.retry)
    const fds = DESCRIPTORS.filter((fd) => deviceAt(fd) === deviceAt(this.fd))
    return undoAll([
      () => timers.clearInterval(timer),
      addFilter(fds, 'first', (write) => this.#redirect(write)),
      this.owner.join(this),
    ])
  }

  /** The other filters still have their say. What they let through is queued, if it can be. */
  #redirect(write: Write): false {
    const { send, withhold, exact, origin } = write
    // `Terminal.out` and `err` come here by themselves.
    if (origin && 'fd' in origin) return false
    write.send = (before, after) => {
      if (this.isStalled && withhold && exact) {
        for (const part of [before, withhold(), after]) this.write(part)
      } else {
        this.#drain()
        if (!this.isStalled) send(before, after)
      }
    }
    return false
  }
}

const guards = new Map<number | undefined, StallGuard>()

/** Standard output and error share one if they reach the same terminal, so that they stay in order. */
export function stallGuardOf(fd: number, owner: TerminalOwner): StallGuard {
  const device = deviceAt(fd)
  if (!guards.has(device)) guards.set(device, new StallGuard(fd, owner))
  return guards.get(device) as StallGuard
}
