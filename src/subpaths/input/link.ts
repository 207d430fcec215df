/**
 * What questions and their answers tell of a link. It is taken for a queue that sends bytes at some speed, followed by a fixed
 * delay. A frame is written all at once, so the time that it adds to a round trip shows that speed even on a link that is
 * mostly idle. Times are in milliseconds.
 */

/** A queue this long is no delay that anyone feels, and keeps the link busy from one frame of an animation to the next. */
const SHORT_QUEUE = 30
/** An answer may be this late before that means anything. */
const ON_TIME = 25
/** Both of those grow by this many times the mean error of our forecasts... */
const JITTER_MARGIN = 2
/** ...in which one error counts for no more than this, so that a stall is not taken for jitter. */
const MOST_JITTER = 80
const JITTER_WEIGHT = 1 / 8
/** The speed is a mean over about this long. */
const MEMORY = 400
/** What is kept of that mean when a frame takes under half its time, as after a stall. */
const KEPT_IF_QUICKER = 0.5
/** Measuring the round trip leaves a busy link idle for one, so it is done once in this many, within these times. */
const MEASURE_EVERY = { roundTrips: 40, least: 1000, most: 5000 }
/**
 * A small frame says little of how long a large one takes. So of frames that are over `timesLarger` times the largest that has
 * been timed, only `bytes` are sent ahead. A terminal that has never answered holds them up for `wait` at most.
 */
const UNTIMED = { timesLarger: 4, bytes: 64_000, wait: 500 }

interface Question {
  readonly askedAt: number
  /** What was written between the question before it and this one. */
  readonly bytes: number
}

export class Link {
  #unanswered: Question[] = []
  /** The shortest round trip of this period and of the one before it. A route may change, so older ones are forgotten. */
  #shortest = [Infinity, Infinity]
  #measuredAt = -Infinity
  #answeredAt = -Infinity
  /** Recent frames, and the time that they took to send. */
  #carried = { bytes: 0, time: 0 }
  #largestTimed = 0
  #jitter = 0

  get unanswered(): number {
    return this.#unanswered.length
  }

  get hasAnswered(): boolean {
    return this.#answeredAt > -Infinity
  }

  get #roundTrip(): number {
    return this.hasAnswered ? Math.min(...this.#shortest) : 0
  }

  /** How long these bytes take to send. It is 0 until a frame has been seen to take any time. */
  timeFor(bytes: number): number {
    return (bytes * this.#carried.time) / (this.#carried.bytes || 1)
  }

  /** The round trip has not been measured lately. That takes a question which waits behind no other. */
  needsMeasuring(now: number): boolean {
    const { roundTrips, least, most } = MEASURE_EVERY
    // The first question may have waited behind what was printed before it, so the second follows soon.
    const interval = this.#shortest[1] === Infinity ? least : roundTrips * this.#roundTrip
    return now - this.#measuredAt >= Math.min(most, Math.max(least, interval))
  }

  ask(now: number, bytes: number): void {
    if (this.unanswered === 0 && this.needsMeasuring(now)) {
      this.#shortest = [Infinity, this.#shortest[0]]
      this.#measuredAt = now
    }
    this.#unanswered.push({ askedAt: now, bytes })
  }

  /** Takes the answer to the oldest question. */
  answer(now: number): void {
    const question = this.#unanswered.shift()
    if (!question) return
    const { askedAt, bytes } = question
    if (this.hasAnswered) {
      const error = Math.abs(now - this.#dueAt(question, this.#answeredAt))
      this.#jitter += (Math.min(error, MOST_JITTER) - this.#jitter) * JITTER_WEIGHT
    }
    this.#shortest[0] = Math.min(this.#shortest[0], now - askedAt)
    if (bytes > 0) this.#carry(now, bytes, Math.max(0, now - this.#dueAt({ askedAt, bytes: 0 }, this.#answeredAt)))
    this.#answeredAt = now
  }

  #carry(now: number, bytes: number, time: number): void {
    const kept = Math.exp((this.#answeredAt - now) / MEMORY) * (2 * time < this.timeFor(bytes) ? KEPT_IF_QUICKER : 1)
    this.#carried = { bytes: this.#carried.bytes * kept + bytes, time: this.#carried.time * kept + time }
    this.#largestTimed = Math.max(this.#largestTimed, bytes)
  }

  /** The oldest `count` questions will never be answered. */
  forget(count: number): void {
    this.#unanswered.splice(0, count)
    // A period in which no answer came has no shortest round trip.
    if (this.#shortest[0] === Infinity) this.#shortest[0] = this.#shortest[1]
  }

  /** When an answer should come, if the one before it comes at `after`. */
  #dueAt({ askedAt, bytes }: Question, after: number): number {
    return Math.max(after, askedAt + this.#roundTrip) + this.timeFor(bytes)
  }

  /** When the next answer should come. */
  get nextDueAt(): number {
    return this.unanswered > 0 ? this.#dueAt(this.#unanswered[0], this.#answeredAt) : Infinity
  }

  get #lastDueAt(): number {
    return this.#unanswered.reduce((after, question) => this.#dueAt(question, after), this.#answeredAt)
  }

  /** The bytes on their way in frames whose time cannot be forecast. */
  get #untimedBytes(): number {
    const most = UNTIMED.timesLarger * this.#largestTimed
    return this.#unanswered.reduce((sum, { bytes }) => (bytes > most ? sum + bytes : sum), 0)
  }

  /** A frame that was written now would wait for others, or might, or the link has become slower than we thought. */
  isBehind(now: number): boolean {
    const overdue = now - this.nextDueAt
    const mayBeFull = this.#untimedBytes > UNTIMED.bytes
    if (!this.hasAnswered) return mayBeFull && overdue < UNTIMED.wait
    const queue = this.#lastDueAt - this.#roundTrip - now
    const margin = JITTER_MARGIN * this.#jitter
    return mayBeFull || overdue > ON_TIME + margin || queue > SHORT_QUEUE + margin
  }
}
