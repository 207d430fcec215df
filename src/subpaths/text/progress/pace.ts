/** How fast a count is rising. Times are in milliseconds. */

interface Sample {
  time: number
  count: number
}

/** Steps that come this close together make one sample. */
const GRAIN = 100
/** The rate follows a change of pace within about this long, or within this many samples if the steps are slow. */
const WINDOW = 5000
const FEWEST_SAMPLES = 6

export class Pace {
  /** The count before any work was done. */
  #origin: Sample
  /** When the count changed, oldest first. Until it is out of the window, the first is the origin. */
  #samples: Sample[]
  #lastSampleBegan = -Infinity
  /** When a job that had counted nothing learnt its total, until that has become the origin's time. */
  #readyAt = Infinity

  constructor(time: number, count: number) {
    this.#origin = { time, count }
    this.#samples = [this.#origin]
  }

  /** The total has become known. If nothing has been counted yet, the time so far went into finding it out. */
  ready(time: number): void {
    if (this.#samples.length === 1) this.#readyAt = time
  }

  /** The count has been stated, not added to. Straight after the start, that is where a resumed job takes up. */
  set(time: number, count: number): void {
    if (this.#lastSampleBegan === -Infinity && time - this.#origin.time < GRAIN) {
      this.#origin.count = count
      this.#lastSampleBegan = time - GRAIN
    } else this.step(time, count)
  }

  step(time: number, count: number): void {
    const samples = this.#samples
    const last = samples[samples.length - 1]
    if (count === last.count) return
    // A step that comes together with the total took the time before it.
    if (time - this.#readyAt >= GRAIN) {
      this.#origin.time = Math.max(this.#origin.time, this.#readyAt)
      this.#readyAt = Infinity
    }
    if (count < last.count) {
      // Work is being done again, and how fast it went before says nothing.
      this.#origin = { time, count }
      this.#samples = [this.#origin]
      this.#lastSampleBegan = time - GRAIN
    } else if (last !== this.#origin && time - this.#lastSampleBegan < GRAIN) {
      last.time = time
      last.count = count
    } else {
      this.#lastSampleBegan = time
      samples.push({ time, count })
      while (samples.length > FEWEST_SAMPLES && samples[1].time < time - WINDOW) samples.shift()
    }
  }

  /** Steps a second, lately. It holds steady between slow steps, and sinks once the next is overdue. */
  recent(now: number): number {
    const samples = this.#samples
    const last = samples[samples.length - 1]
    const longestGap = samples.reduce((most, { time }, i) => Math.max(most, time - (samples[i - 1]?.time ?? time)), 0)
    const end = { time: Math.max(last.time, now - longestGap), count: last.count }
    const rate = rateBetween(samples[0], end)
    // The first step may be a leap over work that was found done, which shows in the slower steps after it.
    const mayHaveLeapt = samples[0] === this.#origin && samples.length > 2
    return mayHaveLeapt ? Math.min(rate, rateBetween(samples[1], end)) : rate
  }

  /** Steps a second, over the whole job. */
  overall(now: number): number {
    return rateBetween(this.#origin, { time: now, count: this.#samples[this.#samples.length - 1].count })
  }
}

const rateBetween = (from: Sample, to: Sample): number =>
  to.time > from.time ? ((to.count - from.count) * 1000) / (to.time - from.time) : 0
