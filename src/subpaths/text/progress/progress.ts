import { sanitize, sanitizeLine } from '../../../core/ansi/neutralize.ts'
import { between, callable, expected, finite, naming, oneOf, string } from '../../../core/check.ts'
import type { ColorInput } from '../../../core/color/color.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import type { ITerminal } from '../../../terminal.ts'
import { rampOf } from '../ramp.ts'
import { Job, type JobSettings } from './job.ts'
import type { Ending, ProgressState } from './state.ts'

/** What a bar or spinner counts, and how it looks. */
export interface ProgressOptions {
  /** The count at which the job is complete. Without it there is a spinner instead of a bar. */
  total?: number | undefined
  /** Stands before the bar. On a narrow terminal it is shortened before any figure is. */
  label?: string | undefined
  /** The colour of the bar, or the stops of a gradient along it. */
  color?: ColorInput | readonly ColorInput[] | undefined
  /** What is counted. `bytes` shows `24.2/48.3 MB 27.2 MB/s`; any other word is shown as it is. */
  unit?: string | undefined
  /** Work that was already done, and so does not count towards the rate. */
  start?: number | undefined
  /** Returns the whole line, in place of ours. */
  format?: ((state: ProgressState) => string) | undefined
}

/** What a task counts, and how it looks. */
export interface TaskOptions extends Omit<ProgressOptions, 'label'> {
  /** The rows of its nested tasks go once it has succeeded. */
  collapse?: boolean | undefined
}

/** A task's work: a function that is given its bar, or a promise. */
type Work<T> = ((bar: Progress) => T | PromiseLike<T>) | PromiseLike<T>

/** A running bar or spinner. Once it has ended, its row no longer changes, but an ending with text still prints. */
export interface Progress {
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

function checked<T extends object>(call: string, options: T): T {
  if (typeof options !== 'object' || options === null) throw expected(call, 'options such as { total }', options)
  return options
}

const readLabel = (call: string, label: unknown): string => asLabel(string(call, label))
const readTotal = (call: string, total: unknown): number | undefined =>
  total === undefined ? undefined : between(call, total, 0)

function settingsOf(options: ProgressOptions & TaskOptions, spins: boolean): JobSettings {
  const { total, label = '', color, unit = '', start = 0, format, collapse = false } = options
  return {
    label: readLabel('label', label),
    total: readTotal('total', total),
    start: between('start', start, 0),
    unit: sanitizeLine(string('unit', unit)),
    ramp: color === undefined ? undefined : rampOf('color', Array.isArray(color) ? color : [color]),
    format: format === undefined ? undefined : callable('format', format),
    collapse: oneOf('collapse', collapse, [true, false]),
    spins,
  }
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
  const bar: Progress = {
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
    clear: () => job.clear(),
    task: (label, run, options = {}) => runTask(job.term, label, run, options, job),
  }
  jobs.set(bar, job)
  return bar
}

async function runTask<T>(
  term: ITerminal,
  label: string,
  run: Work<T>,
  options: TaskOptions,
  parent?: Job,
): Promise<T> {
  if (typeof run !== 'function' && typeof run?.then !== 'function')
    throw expected('task: run', 'a function or a promise', run)
  const settings = naming('task', () => settingsOf({ ...checked('task', options), label }, true))
  const bar = handleOf(new Job('task', term, settings, parent))
  let result: T
  try {
    result = await (typeof run === 'function' ? run(bar) : run)
  } catch (error) {
    try {
      bar.fail()
    } catch {
      // The task's own error matters more than one from writing its row.
    }
    throw error
  }
  bar.done()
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
 * Shows a spinner while `run` runs. The row ends with `✓` if that resolves, and with `✗` if it throws, unless `run` has
 * ended it. The result or the error is passed on. `run` may also be a promise.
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
