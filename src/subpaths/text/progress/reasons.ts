/** Why a task has failed. An error that rises through several tasks is told once, by the first. */
import { sanitize } from '../../../core/ansi/neutralize.ts'
import { describe } from '../../../core/check.ts'
import { asLabel } from '../../../core/unicode/label.ts'
import { strip } from '../../../core/unicode/width.ts'

function messageOf(error: unknown): string {
  if (typeof error === 'string') return error
  const { message, errors, name } = Object(error) as Partial<AggregateError>
  // A connection that fails at every address gives an AggregateError with no message of its own.
  const words = message || (Array.isArray(errors) && errors[0]?.message) || name
  return typeof words === 'string' ? words : describe(error)
}

/** The first line of an error's message that has something in it. */
export function reasonOf(error: unknown): string {
  const lines = sanitize(messageOf(error).replaceAll('\r', '\n')).split('\n')
  return asLabel(
    lines
      .find((line) => strip(line).trim() !== '')
      ?.replaceAll('\t', ' ')
      .trim() ?? '',
  )
}

export class Reasons {
  /** How many have been told. */
  count = 0
  /** The count when each error was last told. Of errors that are no objects, only the last is kept. */
  readonly #toldAt = new WeakMap<object, number>()
  #primitive: { readonly error: unknown } | undefined

  /** Takes note of an error, and says whether it is new to a task that began at the count `since`. */
  claim(error: unknown, since: number): boolean {
    const isObject = Object(error) === error
    if (!isObject && (!this.#primitive || this.#primitive.error !== error)) this.#primitive = { error }
    const key = (isObject ? error : this.#primitive) as object
    if ((this.#toldAt.get(key) ?? 0) > since) return false
    this.#toldAt.set(key, ++this.count)
    return true
  }
}
