import { expected, naming } from '../../../core/check.ts'
import { driverOf } from '../../../core/output/driver.ts'
import type { ITerminal } from '../../../terminal.ts'
import { firstAborted } from './abort.ts'
import { Job } from './job.ts'
import { checked, type JobSettings, type ProgressOptions, settingsOf } from './options.ts'
import { jobOf, type Progress } from './progress.ts'
import { quietly } from './run.ts'

function sizeOf(items: unknown): number | undefined {
  const { length, size = length } = items as { length?: unknown; size?: unknown }
  return typeof size === 'number' && Number.isFinite(size) && size >= 0 ? size : undefined
}

/** The bar of one loop. */
class Loop {
  readonly #job: Job
  /** The items say how many they are, and the loop may add to them. */
  readonly #isSized: boolean

  constructor(
    target: ITerminal | Progress,
    settings: JobSettings,
    private readonly items: unknown,
  ) {
    const parent = jobOf(target)
    const total = settings.total ?? sizeOf(items)
    this.#isSized = total !== settings.total
    this.#job = new Job('track', parent?.term ?? (target as ITerminal), { ...settings, total }, parent)
  }

  throwIfAborted(): void {
    const aborted = firstAborted(this.#job.signals)
    if (aborted) throw aborted.reason
  }

  count(): void {
    const job = this.#job
    const size = this.#isSized ? (sizeOf(this.items) ?? 0) : 0
    if (size > (job.settings.total ?? 0)) job.update(job.settings.label, size)
    job.advance(job.count + 1, false)
  }

  finish(): void {
    this.#job.end('done')
  }

  fail(error: unknown): never {
    quietly(() => this.#job.endBy(error))
    throw error
  }

  /** A generator cannot tell a `break` from an error in the loop's body, so neither may look like success. */
  leave(): void {
    this.#job.end('cancelled')
  }
}

function* counted<T>(items: Iterable<T>, begin: () => Loop): Generator<T, void> {
  const loop = begin()
  try {
    for (const item of items) {
      loop.throwIfAborted()
      yield item
      loop.count()
    }
    loop.finish()
  } catch (error) {
    loop.fail(error)
  } finally {
    loop.leave()
  }
}

async function* countedAsync<T>(items: AsyncIterable<T>, begin: () => Loop): AsyncGenerator<T, void> {
  const loop = begin()
  try {
    for await (const item of items) {
      loop.throwIfAborted()
      yield item
      loop.count()
    }
    loop.finish()
  } catch (error) {
    loop.fail(error)
  } finally {
    loop.leave()
  }
}

/**
 * Yields the items, with a bar that counts each when the loop comes back for the next. The total is their `length` or
 * `size`, unless it is given. A loop that is left early ends the bar as cancelled. Given a task's bar instead of a
 * terminal, the row stands beneath that task.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { track } from 'inkpaper/text'
 *
 * for (const file of track(Terminal.out, ['a.txt', 'b.txt'], { label: 'Copy' })) console.log(file)
 * ```
 */
export function track<T>(term: ITerminal | Progress, items: Iterable<T>, options?: ProgressOptions): Iterable<T>
/** Yields the items of an async iterable, for `for await`, with a bar that counts them. */
export function track<T>(
  term: ITerminal | Progress,
  items: AsyncIterable<T>,
  options?: ProgressOptions,
): AsyncIterable<T>
export function track<T>(
  term: ITerminal | Progress,
  items: Iterable<T> | AsyncIterable<T>,
  options: ProgressOptions = {},
): Iterable<T> | AsyncIterable<T> {
  if (!jobOf(term)) driverOf('track', term)
  const settings = naming('track', () => settingsOf(checked('track', options), false))
  // A string's length is not the number of characters that it yields.
  const source = typeof items === 'string' ? Array.from(items as Iterable<T>) : Object(items)
  const begin = (): Loop => new Loop(term, settings, source)
  if (Symbol.iterator in source) return counted(source, begin)
  if (Symbol.asyncIterator in source) return countedAsync(source, begin)
  throw expected('track: items', 'an iterable, such as an array', items)
}
