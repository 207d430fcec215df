/** Where the lines of other programs go: above the live rows, or into the tail of a task. */
import { atExit } from '#live'
import { between, optionsOf, string } from '../../core/check.ts'
import { type Driver, driverOf } from '../../core/output/driver.ts'
import { withCleanPen } from '../../core/unicode/carry.ts'
import { asLabel } from '../../core/unicode/label.ts'
import type { ITerminal } from '../../terminal.ts'
import { ChildLines } from './child-lines.ts'
import type { Job } from './progress/job.ts'
import { jobOf, type Progress } from './progress/progress.ts'
import { KEPT_LINES, Tail } from './progress/tail.ts'

/** How `logStream` and `logChild` mark their lines. */
export interface LogStreamOptions {
  /** Stands before every line, such as `'[tsc] '`. It may be coloured. */
  prefix?: string | undefined
  /** For a stream of a task: how many of the last lines show beneath it. 5 by default. */
  tail?: number | undefined
}

export class LogLines {
  readonly job: Job | undefined
  readonly #driver: Driver
  readonly #prefix: string
  readonly #tail: Tail | undefined
  readonly #sources = new Set<ChildLines>()
  #stopWatching: (() => void) | undefined

  constructor(call: string, target: ITerminal | Progress, options: LogStreamOptions) {
    const job = jobOf(target)
    this.job = job
    this.#driver = driverOf(call, job?.term ?? target)
    const { prefix = '', tail: size = 5 } = optionsOf(call, options)
    between(`${call}: tail`, size, 0, KEPT_LINES)
    this.#prefix = asLabel(string(`${call}: prefix`, prefix))
    if (!job?.block.interactive || job.block.finished) return
    const tail = new Tail(job, Math.floor(size))
    this.#tail = tail
    job.onEnd((status) => {
      this.flush()
      tail.end(status === 'failed')
    })
  }

  /** A source whose lines do not mix with those of others. */
  open(): ChildLines {
    const source = new ChildLines()
    this.#sources.add(source)
    return source
  }

  write(source: ChildLines, bytes: Uint8Array): void {
    this.#print(source.push(bytes))
  }

  close(source: ChildLines): void {
    this.#sources.delete(source)
    this.#print(source.end())
  }

  /** Prints the lines that have no end yet. */
  readonly flush = (): void => this.#print([...this.#sources].flatMap((source) => source.end()))

  #print(lines: readonly string[]): void {
    if ([...this.#sources].some(({ unfinished }) => unfinished)) this.#stopWatching ??= atExit(this.flush)
    else {
      this.#stopWatching?.()
      this.#stopWatching = undefined
    }
    if (lines.length === 0) return
    const driver = this.#driver
    const lead = (this.job?.text.signature ?? '') + this.#prefix
    const marked = lines.map((line) => lead + line)
    // What comes after its task has ended is printed, so that nothing is lost.
    if (this.#tail && !this.#tail.hasEnded) this.#tail.push(marked)
    else driver.println(withCleanPen(driver.pen, marked.join(driver.newline)))
  }
}
