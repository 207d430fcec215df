import { sanitize } from '../../../core/ansi/neutralize.ts'
import { expected, finite, naming } from '../../../core/check.ts'
import type { ITerminal } from '../../../terminal.ts'
import { type Clearable, DISPOSE } from '../dispose.ts'
import { firstAborted, type TaskSignal } from './abort.ts'
import { Job } from './job.ts'
import {
  checked,
  isThenable,
  type ProgressOptions,
  readLabel,
  readTotal,
  settingsOf,
  type TaskOptions,
} from './options.ts'
import { awaitTurn, runWork } from './run.ts'
import type { Ending } from './state.ts'

/** A task's work: a function that is given its bar, or a promise. */
type Work<T> = ((bar: Progress) => T | PromiseLike<T>) | PromiseLike<T>

/** A running bar or spinner. Once it has ended, its row no longer changes, but an ending with text still prints. */
export interface Progress extends Clearable {
  /** It aborts when the `signal` of this task, or of one that it is nested in, does. Pass it on to the work. */
  readonly signal: TaskSignal
  /** Sets the count. */
  set(count: number): void
  /** Adds to the count: 1 by default. */
  add(count?: number): void
  /** Changes the label or the total. A spinner that is given a total becomes a bar. */
  update(changes: Pick<ProgressOptions, 'label' | 'total'>): void
  /** Prints a line that stays, above all live rows. */
  log(text: string): void
  /** Ends with a green `✓` and the text, or else the label. Without text, a bar stays as it is. */
  done(text?: string): void
  /** Ends with a red `✗` and the text, or else the label and how far it got. */
  fail(text?: string): void
  /** Ends with a yellow `!` and the text, or else the label and how far it got. */
  warn(text?: string): void
  /** Ends with a dim `↓` and the text, or else the label. */
  skip(text?: string): void
  /** Ends with a blue `i` and the text, or else the label. */
  info(text?: string): void
  /** Ends and leaves nothing on screen. */
  clear(): void
  /** Runs a task that is indented beneath this one. Its row stays when it ends, unless this one has `collapse`. */
  task<T>(label: string, run: Work<T>, options?: TaskOptions): Promise<T>
}

const jobs = new WeakMap<object, Job>()

/** The job behind a bar, if `value` is one. */
export const jobOf = (value: object): Job | undefined => jobs.get(value)

/** The methods are bound, so that they can be passed as callbacks. */
function handleOf(job: Job): Progress {
  // What is not text is ignored: `promise.then(bar.done)` passes on its result.
  const ending = (status: Ending) => (text?: unknown) => {
    const words = text instanceof Error && status !== 'done' ? text.message : text
    job.end(status, typeof words === 'string' ? sanitize(words).trimEnd() || undefined : undefined)
  }
  const clear = (): void => job.clear()
  const bar: Progress = {
    get signal() {
      return job.signal
    },
    set: (count) => job.advance(finite('set: count', count), true),
    add: (count = 1) => job.advance(job.count + finite('add: count', count), false),
    update(changes) {
      const { label = job.settings.label, total = job.settings.total } = checked('update', changes)
      job.update(readLabel('update: label', label), readTotal('update: total', total))
    },
    log: job.block.log,
    done: ending('done'),
    fail: ending('failed'),
    warn: ending('warned'),
    skip: ending('skipped'),
    info: ending('info'),
    clear,
    [DISPOSE]: clear,
    task: (label, run, options = {}) => runTask(job.term, label, run, options, job),
  }
  jobs.set(bar, job)
  return bar
}

const ignore = (): void => {}

function runTask<T>(term: ITerminal, label: string, run: Work<T>, options: TaskOptions, parent?: Job): Promise<T> {
  async function perform(): Promise<T> {
    if (typeof run !== 'function' && !isThenable(run)) throw expected('task: run', 'a function or a promise', run)
    const settings = naming('task', () => settingsOf({ ...checked('task', options), label }, true))
    const job = new Job('task', term, settings, parent, (signals) => {
      return settings.after.length === 0 && !firstAborted(signals) && parent?.slots?.take() !== false
    })
    if (job.isPending) {
      // A promise is under way already, and may reject before its turn.
      if (run instanceof Promise) run.catch(ignore)
      // A parent that has ended no longer waits for this task, so its cancellation is no unhandled error.
      await awaitTurn(job, settings.after, () => result.catch(ignore))
    }
    return runWork(job, () => (typeof run === 'function' ? run(handleOf(job)) : run))
  }
  const result = perform()
  return result
}

/**
 * A bar with percent, rate and time left, or without a `total` a spinner. Counting is cheap: it draws at most 30 times
 * a second.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { progress } from 'inkpaper/text'
 *
 * const bar = progress(Terminal.out, { label: 'Download', total: 48_300_000, unit: 'bytes' })
 * bar.add(24_200_000)
 * bar.fail('The connection was lost')
 * ```
 */
export function progress(term: ITerminal, options: ProgressOptions = {}): Progress {
  const settings = naming('progress', () => settingsOf(checked('progress', options), false))
  return handleOf(new Job('progress', term, settings))
}

/**
 * Shows a spinner while `run` runs. The row ends with `✓` if that resolves, and with `✗` and the reason if it throws, unless
 * `run` has ended it. The result or the error is passed on. `run` may also be a promise.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { task } from 'inkpaper/text'
 *
 * const manifest = await task(Terminal.out, 'Read the manifest', () => readFile('package.json', 'utf8'))
 * ```
 */
export function task<T>(term: ITerminal, label: string, run: Work<T>, options: TaskOptions = {}): Promise<T> {
  return runTask(term, label, run, options)
}
