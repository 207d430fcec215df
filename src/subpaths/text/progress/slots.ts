/** Lets only so many of a task's children run at once. The rest start in the order that they became ready. */
export class Slots {
  /** Each starts a task, or returns false if that has been cancelled meanwhile. */
  #waiting: (() => boolean)[] = []
  /** The first that has not been tried. Shifting a long array would take quadratic time. */
  #next = 0

  constructor(private free: number) {}

  /** Takes a slot, if one is free. */
  take(): boolean {
    if (this.free === 0) return false
    this.free--
    return true
  }

  /** Offers `start` a slot, now or when its turn has come. */
  request(start: () => boolean): void {
    if (!this.take()) this.#waiting.push(start)
    else if (!start()) this.release()
  }

  release(): void {
    let isTaken = false
    while (!isTaken && this.#next < this.#waiting.length) isTaken = this.#waiting[this.#next++]()
    if (!isTaken) this.free++
    if (2 * this.#next > this.#waiting.length) [this.#waiting, this.#next] = [this.#waiting.slice(this.#next), 0]
  }
}
