/** The last lines of a child's output, beneath its task. */
import { Pen } from '../../../core/ansi/pen.ts'
import { dim, noDim } from '../../../core/ansi/style.ts'
import { driverOf } from '../../../core/output/driver.ts'
import { truncate } from '../../../core/unicode/fit.ts'
import { type LiveBlock, liveBlock } from '../live.ts'
import type { Job } from './job.ts'

/** How many lines are kept, to be printed if the task fails. */
export const KEPT_LINES = 1000

function dimmed(line: string): string {
  const pen = new Pen()
  pen.follow(dim)
  return dim + pen.enclose(line) + noDim
}

export class Tail {
  readonly #block: LiveBlock
  /** Up to twice as many as are needed, so that the oldest are dropped in batches. */
  #lines: string[] = []
  #count = 0
  #showsAll = false

  constructor(
    private readonly job: Job,
    private readonly size: number,
  ) {
    this.#block = liveBlock('logStream', job.term, (width) => this.#render(width), {
      role: 'detail',
      parent: job.block,
    })
  }

  get hasEnded(): boolean {
    return this.#block.finished
  }

  push(lines: readonly string[]): void {
    for (const line of lines) this.#lines.push(line)
    this.#count += lines.length
    if (this.#lines.length > 2 * KEPT_LINES) this.#lines = this.#lines.slice(-KEPT_LINES)
    this.#block.source.movedAt = driverOf('logStream', this.job.term).sink.clock.now()
    this.#block.redrawIfDue()
  }

  /** Leaves every line that was kept on screen, or none. */
  end(showsAll: boolean): void {
    this.#showsAll = showsAll
    if (showsAll) this.#block.done()
    else {
      this.#lines = []
      this.#block.clear()
    }
  }

  #render(width: number): string | undefined {
    const { text } = this.job
    const indent = text.indentAt(width, 1)
    const last = this.#lines.slice(Math.max(0, this.#lines.length - (this.#showsAll ? KEPT_LINES : this.size)))
    const rows = this.#showsAll
      ? last
      : last.map((line) => dimmed(truncate(line, width - indent.length, text.symbols.ellipsis)))
    const dropped = this.#showsAll ? this.#count - last.length : 0
    if (dropped > 0)
      rows.unshift(dimmed(`${text.symbols.ellipsis} ${dropped} earlier ${dropped > 1 ? 'lines' : 'line'}`))
    return rows.map((row) => indent + row).join('\n') || undefined
  }
}
