/** Follows each frame with a question, and learns from the answers when the terminal has room for another. */
import { requestCursorPosition } from '../../core/ansi/cursor.ts'
import type { Clock } from '../../core/clock/clock.ts'
import { every } from '../../core/clock/every.ts'
import { callEach } from '../../core/output/call-each.ts'
import type { PacedSink, Pacer } from '../../core/output/pacer.ts'
import type { Sink } from '../../core/output/sink.ts'
import { nextTolerance } from './auto-tolerance.ts'
import { Link } from './link.ts'
import type { Asker, Receiver } from './receiver.ts'
import { isCursorReport, isStatusReport } from './splitter.ts'

/** Asks for the terminal's status (DSR, `CSI 5 n`). It answers when it has got this far in its input. */
const QUESTION = '\x1b[5n'

/** In milliseconds. */
const TIMING = {
  /** An answer is waited for until it is this late. A terminal that has never answered is then no longer asked. */
  grace: 1500,
  /** No answer is waited for longer than this after the last question. */
  longestWait: 5000,
  /** An answer that is this late may have been lost, say to another reader of the keyboard. */
  lost: 500,
  /** A program that has not yielded for this long cannot read its answers, and would show nothing if it waited for them. */
  busy: 250,
  /** Frames this close together are parts of one, such as a picture and its caption. */
  sameFrame: 4,
  /** Output that is this old is taken to have left, so it does not count towards the next frame's size. */
  sent: 100,
  /** The picture stands still if the link has had room for this long, and no frame has come. */
  still: 500,
  /** How often a frame that waits looks for room. */
  poll: 10,
}

/** The most questions that may be open, before the first answer and after it. A tty keeps 1,024 answers. */
const MOST_UNANSWERED = { atFirst: 32, later: 256 }

/** A link counts as full when over a quarter of about the last eight frames have had to wait. */
const HELD = { weight: 1 / 8, whenFull: 1 / 4 }

export class LinkPacer implements Pacer, Asker {
  written = 0
  readonly #link = new Link()
  /** The last frame, with the tolerance that it was drawn at. */
  #frame = { at: -Infinity, bytes: 0, wasHeld: false, tolerance: 0 }
  #largestFrame = 0
  /** What has been written since the last question. */
  #unasked = { bytes: 0, at: 0 }
  #asked = 0
  #askedAt = -Infinity
  /** When to give up on a terminal that has never answered. */
  #firstDeadline = Infinity
  #isAsking = false
  /** How many calls of `onceAnswered` are waiting. Nothing is asked meanwhile. */
  #silences = 0
  /** The terminal has been behind since the last frame. */
  #wasHeld = false
  #heldAt = -Infinity
  /** The share of recent frames that had to wait. */
  #heldShare = 0
  /** When the terminal was first found behind in this turn of the event loop. */
  #busySince: number | undefined
  /** While `#recount` waits for its answer, how many of the questions that were asked before it are still open. */
  #beforeRecount: number | undefined
  #sink: PacedSink
  readonly #clock: Clock
  readonly #waiting = { room: new Set<() => void>(), still: new Set<() => void>(), answers: new Set<() => void>() }
  #stopPolling: (() => void) | undefined
  #cancelStill: (() => void) | undefined

  constructor(
    private readonly receiver: Receiver,
    sink: Sink,
  ) {
    this.#sink = sink
    this.#clock = sink.clock
  }

  get tolerance(): number {
    return Math.round(this.#toleranceAt(this.#clock.now()))
  }

  /** It is worked out as late as can be, since each answer tells more of the link. */
  #toleranceAt(now: number): number {
    const { at, bytes, wasHeld, tolerance } = this.#frame
    if (!this.#isAsking) return 0
    if (now - at <= TIMING.sameFrame) return tolerance
    return nextTolerance(tolerance, {
      wireTime: this.#link.timeFor(bytes),
      wholeTime: this.#link.timeFor(this.#largestFrame),
      interval: now - at,
      wasHeld: wasHeld || this.#wasHeld,
    })
  }

  get #mayAsk(): boolean {
    return this.#isAsking && this.#silences === 0 && this.receiver.mayAsk && !this.#sink.closed
  }

  /** Whoever finds this true holds a frame back, so that is noted here too. */
  get behind(): boolean {
    const link = this.#link
    if (!this.#mayAsk || link.unanswered === 0) return false
    const now = this.#clock.now()
    const isFull = link.isBehind(now) || (link.hasAnswered && (this.#isDraining || this.#sink.behind))
    if (!isFull || this.#isBusy(now)) return false
    if (now - link.nextDueAt > TIMING.lost) this.#recount()
    this.#wasHeld = true
    this.#heldAt = now
    return true
  }

  /** The round trip is measured on an empty link, so a full one has to run empty now and then. */
  get #isDraining(): boolean {
    return this.#heldShare > HELD.whenFull && this.#link.needsMeasuring(this.#askedAt)
  }

  #isBusy(now: number): boolean {
    if (this.#busySince === undefined && !this.#clock.virtual) {
      this.#busySince = now
      this.#clock.after(0, () => {
        this.#busySince = undefined
      })
    }
    return now - (this.#busySince ?? now) > TIMING.busy
  }

  /**
   * All answers look alike, so one that is lost would leave the count wrong for good. This asks where the cursor is. A terminal
   * answers in order, so any earlier question that is still open when that answer comes has been lost.
   */
  #recount(): void {
    if (this.#beforeRecount !== undefined) return
    this.#beforeRecount = this.#link.unanswered
    this.#send(requestCursorPosition)
  }

  wrote(length: number): void {
    const now = this.#clock.now()
    this.#unasked = { bytes: this.#unaskedBytes(now) + length, at: now }
    this.written += length
  }

  #unaskedBytes(now: number): number {
    return now - this.#unasked.at > TIMING.sent ? 0 : this.#unasked.bytes
  }

  beforeFrame(sink: PacedSink): void {
    // A program may draw without looking at `behind`, and the tolerance has to rise for it too.
    this.#wasHeld ||= this.behind
    // A question with no frame ahead of it measures the round trip alone.
    if (this.#link.unanswered === 0 && this.#link.needsMeasuring(this.#clock.now())) this.#ask(sink)
  }

  afterFrame(sink: PacedSink): void {
    if (this.#unasked.bytes === 0) return
    const now = this.#clock.now()
    if (now - this.#frame.at > TIMING.sameFrame) {
      this.#frame = { at: now, bytes: 0, wasHeld: this.#wasHeld, tolerance: this.#toleranceAt(now) }
      this.#heldShare += (+this.#wasHeld - this.#heldShare) * HELD.weight
      this.#wasHeld = false
    }
    this.#frame.bytes += this.#unasked.bytes
    this.#largestFrame = Math.max(this.#largestFrame, this.#frame.bytes)
    this.#ask(sink)
  }

  #ask(sink: PacedSink): void {
    const [link, now] = [this.#link, this.#clock.now()]
    const bytes = this.#unaskedBytes(now)
    this.#unasked.bytes = 0
    const isWorthAsking = link.hasAnswered
      ? link.unanswered < MOST_UNANSWERED.later
      : link.unanswered < MOST_UNANSWERED.atFirst && now < this.#firstDeadline
    this.#sink = sink
    if (!isWorthAsking || !this.#mayAsk) return
    this.#firstDeadline = Math.min(this.#firstDeadline, now + TIMING.grace)
    this.#asked++
    this.#askedAt = now
    link.ask(now, bytes)
    this.#send(QUESTION)
  }

  /** It goes past whatever the terminal is holding back, and is not counted as the program's. */
  #send(question: string): void {
    const [written, unasked] = [this.written, this.#unasked]
    this.#sink.write(question)
    this.written = written
    this.#unasked = unasked
  }

  take(sent: string): boolean {
    if (this.#link.unanswered > 0 && isStatusReport(sent)) {
      this.#link.answer(this.#clock.now())
      if (this.#beforeRecount) this.#beforeRecount--
    } else if (this.#beforeRecount !== undefined && isCursorReport(sent)) {
      this.#link.forget(this.#beforeRecount)
      this.#beforeRecount = undefined
    } else return false
    // Not in the middle of a read, whose other answers are still to be counted.
    Promise.resolve().then(() => this.#wake())
    return true
  }

  get isAwaiting(): boolean {
    return this.#link.hasAnswered && this.patience() > 0
  }

  patience(): number {
    const link = this.#link
    if ((link.unanswered === 0 && this.#beforeRecount === undefined) || !this.receiver.isAttended) return 0
    const deadline = link.hasAnswered
      ? Math.min(link.nextDueAt + TIMING.grace, this.#askedAt + TIMING.longestWait)
      : this.#firstDeadline
    return Math.max(0, deadline - this.#clock.now())
  }

  changed(): void {
    // What came while the keyboard was someone else's has gone to them.
    if (this.#mayAsk && this.#link.hasAnswered && this.#link.unanswered > 0) {
      this.#beforeRecount = undefined
      this.#recount()
    }
    Promise.resolve().then(() => this.#wake())
  }

  whenRoom(callback: () => void): void {
    this.#waiting.room.add(callback)
    this.#stopPolling ??= every(this.#clock, TIMING.poll, () => this.#wake())
  }

  whenStill(callback: () => void): void {
    this.#waiting.still.add(callback)
    this.#cancelStill ??= this.#clock.after(TIMING.still, this.#awaitStill)
  }

  readonly #awaitStill = (): void => {
    this.#stopAwaitingStill()
    if (this.#waiting.still.size === 0) return
    const { behind } = this
    const wait = Math.max(this.#frame.at, this.#heldAt) + TIMING.still - this.#clock.now()
    if (behind) this.whenRoom(this.#awaitStill)
    else if (wait >= 1) this.#cancelStill = this.#clock.after(wait, this.#awaitStill)
    else this.#beExact()
  }

  #stopAwaitingStill(): void {
    this.#cancelStill?.()
    this.#cancelStill = undefined
  }

  #beExact(): void {
    this.#stopAwaitingStill()
    Object.assign(this.#frame, { tolerance: 0, bytes: 0 })
    callOnce(this.#waiting.still)
  }

  async answered(): Promise<void> {
    const asked = this.#asked
    // If frames go on meanwhile, only the questions that had been asked by now are waited for.
    const isOpen = (): boolean => this.#asked === asked || this.#asked - this.#link.unanswered < asked
    while (this.patience() > 0 && isOpen()) {
      let cancel: (() => void) | undefined
      await new Promise<void>((resolve) => {
        cancel = this.#clock.after(this.patience(), resolve)
        this.#waiting.answers.add(resolve)
      })
      cancel?.()
    }
  }

  async onceAnswered<T>(run: () => T): Promise<T> {
    this.#silences++
    try {
      if (this.patience() > 0) await this.answered()
      return run()
    } finally {
      this.#silences--
    }
  }

  #wake(): void {
    if (this.#isDraining && this.#link.unanswered === 0 && this.#unasked.bytes === 0) this.#ask(this.#sink)
    callOnce(this.#waiting.answers)
    if (this.#waiting.room.size > 0 && !this.behind) this.#makeRoom()
  }

  #makeRoom(): void {
    this.#stopPolling?.()
    this.#stopPolling = undefined
    callOnce(this.#waiting.room)
  }

  start(): void {
    this.#isAsking = true
  }

  /** What has been kept back is sent now. */
  stop(): void {
    this.#isAsking = false
    this.#makeRoom()
    this.#beExact()
  }
}

function callOnce(callbacks: Set<() => void>): void {
  if (callbacks.size === 0) return
  const due = [...callbacks]
  callbacks.clear()
  callEach(due, (callback) => callback())
}
