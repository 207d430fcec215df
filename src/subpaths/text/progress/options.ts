/** The options of bars and tasks, and their checks. */
import { checkSignal } from '../../../animation/timeline.ts'
import { sanitizeLine } from '../../../core/ansi/neutralize.ts'
import { between, callable, describe, expected, oneOf, string } from '../../../core/check.ts'
import type { ColorInput } from '../../../core/color/color.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import { rampOf } from '../ramp.ts'
import type { TaskSignal } from './abort.ts'
import type { ProgressState } from './state.ts'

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
  /** Returns the figures after the bar, in place of ours. `''` hides them, clock included. */
  figures?: ((state: ProgressState) => string) | undefined
  /** The most nested tasks that run at once. The rest are pending until it is their turn. */
  concurrency?: number | undefined
  /** Aborting it cancels pending tasks, and aborts `bar.signal` here and in all nested tasks. */
  signal?: TaskSignal | undefined
  /** `true` keeps the row live on a terminal even where `CI` or `ACCESSIBLE` is set, and `false` prints it as in a log. Nested tasks follow their parent. */
  interactive?: boolean | undefined
}

/** What a task counts, how it looks, and when it starts. */
export interface TaskOptions extends Omit<ProgressOptions, 'label'> {
  /** Once it has succeeded, the rows of the nested tasks that went well go. */
  collapse?: boolean | undefined
  /** It is pending until these have resolved. If one rejects, the task is cancelled and rejects with that error. */
  after?: readonly PromiseLike<unknown>[] | undefined
  /** `false` leaves out the line that says why it has failed, here and in nested tasks. */
  reason?: boolean | undefined
}

export function checked<T extends object>(call: string, options: T): T {
  if (typeof options !== 'object' || options === null) throw expected(call, 'options such as { total }', options)
  return options
}

export const readLabel = (call: string, label: unknown): string => asLabel(string(call, label))
export const readTotal = (call: string, total: unknown): number | undefined =>
  total === undefined ? undefined : between(call, total, 0)

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

const readFlag = (call: string, flag: unknown): boolean | undefined =>
  flag === undefined ? undefined : oneOf(call, flag, [true, false])

/** A dependency that is `undefined` has most likely not been made yet, and would otherwise be taken for done. */
function readAfter(after: unknown, label: string): readonly PromiseLike<unknown>[] {
  if (!Array.isArray(after)) throw expected('after', 'a list of promises', after)
  for (const each of after)
    if (!isThenable(each)) throw expected('after', `a promise for ${describe(label)} to wait for`, each)
  return after
}

export function settingsOf(options: ProgressOptions & TaskOptions, isTask: boolean) {
  const { total, label = '', color, unit = '', start = 0, format, figures, concurrency = Infinity } = options
  return {
    label: readLabel('label', label),
    total: readTotal('total', total),
    start: between('start', start, 0),
    unit: sanitizeLine(string('unit', unit)),
    ramp: color === undefined ? undefined : rampOf('color', Array.isArray(color) ? color : [color]),
    format: format === undefined ? undefined : callable('format', format),
    figures: figures === undefined ? undefined : callable('figures', figures),
    concurrency: concurrency === Infinity ? undefined : Math.floor(between('concurrency', concurrency, 1)),
    signal: checkSignal('signal', options.signal) as TaskSignal | undefined,
    interactive: readFlag('interactive', options.interactive),
    collapse: readFlag('collapse', options.collapse),
    reason: readFlag('reason', options.reason),
    after: readAfter(options.after ?? [], label),
    isTask,
  }
}

export type JobSettings = ReturnType<typeof settingsOf>
