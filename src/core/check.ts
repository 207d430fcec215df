/**
 * Argument checks. Every error names the call, the argument and the value it refused, as in `moveTo: col: expected a
 * finite number, got undefined`. Where what is expected says which argument it is, such as a colour, the call is enough.
 */

/** Spells out each control, those of direction too. Use it for a path or a name that a message gives unquoted. */
export const printable = (text: string): string =>
  text.replace(
    /[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** A short, printable form of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return printable(JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  return printable(typeof value === 'object' && value !== null ? Object.prototype.toString.call(value) : String(value))
}

export function expected(call: string, what: string, value: unknown, kind: ErrorConstructor = TypeError): Error {
  return new kind(`${call}: expected ${what}, got ${describe(value)}`)
}

export function finite(call: string, value: unknown): number {
  if (!Number.isFinite(value)) throw expected(call, 'a finite number', value)
  return value as number
}

/** Rounds down, and stays within 32 bits so that the number never prints as `1e+21`. */
export function integer(call: string, value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value
  return Math.max(-0x7fffffff, Math.min(0x7fffffff, Math.floor(finite(call, value))))
}

export function between(call: string, value: unknown, min: number, max = Infinity): number {
  const number = finite(call, value)
  if (number >= min && number <= max) return number
  throw expected(call, max === Infinity ? `${min} or more` : `${min} to ${max}`, value, RangeError)
}

export function positive(call: string, value: unknown): number {
  if (finite(call, value) <= 0) throw expected(call, 'more than 0', value, RangeError)
  return value as number
}

export function string(call: string, value: unknown): string {
  if (typeof value !== 'string') throw expected(call, 'a string', value)
  return value
}

/** A call's options. A default parameter covers `undefined`, and this refuses `null`, which cannot be taken apart. */
export function optionsOf<T>(call: string, options: T): T {
  if (options === null) throw expected(`${call}: options`, 'an object', options)
  return options
}

export function callable<T>(call: string, value: T): T {
  if (typeof value !== 'function') throw expected(call, 'a function', value)
  return value
}

/** Calls `run`, which calls `draw`, and refuses an async `draw`: before it has started, where that can be told. */
export function synchronous(call: string, draw: object, run: () => unknown): void {
  const isAsync = callable(call, draw).constructor.name === 'AsyncFunction'
  if (isAsync || typeof (run() as PromiseLike<unknown> | undefined)?.then === 'function') {
    throw new TypeError(`${call}: the function is async, and a frame cannot stay open across an await`)
  }
}

export function oneOf<T>(call: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw expected(call, `one of ${choices.join(', ')}`, value)
  return value as T
}

/** The entry of `table` that `name` selects. */
export function choose<T>(call: string, name: unknown, table: Readonly<Record<string, T>>): T {
  return table[oneOf(call, name, Object.keys(table))]
}

const REFUSAL = /^[\w: ]+: expected /

/** Runs work whose checks are shared by several calls and so name only an option, and puts `call` before that name. */
export function naming<T>(call: string, work: () => T): T {
  const rethrow = (error: unknown): never => {
    const isOurs = error instanceof TypeError || error instanceof RangeError
    if (!isOurs || !REFUSAL.test(error.message) || error.message.startsWith(`${call}:`)) throw error
    throw new (error.constructor as ErrorConstructor)(`${call}: ${error.message}`)
  }
  try {
    const result = work()
    return result instanceof Promise ? (result.catch(rethrow) as T) : result
  } catch (error) {
    return rethrow(error)
  }
}
