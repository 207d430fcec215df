import type { LinkForm } from '../ansi/terminals.ts'
import type { ColorLevel } from '../color/code.ts'
import type { Sink } from './sink.ts'

export interface ColorSupport {
  plain: boolean
  colorLevel: ColorLevel
}

/** What the core asks of its runtime. `host/platform.ts` has the implementation for Node and Bun. */
export interface Platform {
  /** One value, for a specifier such as `%d`, or as it is shown when no specifier is left for it (`''`). */
  format(specifier: string, value: unknown): string
  /** What the environment allows this sink. */
  support(sink: Sink): ColorSupport
  /** The level for this sink when the program insists on colour. */
  capability(sink: Sink): ColorLevel
  /** A sequence of our own, or with `isText` what a program prints, in the form that this sink should get. */
  adapt(sink: Sink, sequence: string, isText?: boolean): string
  /** How the terminal that this sink reaches is sent a link. */
  linkForm(sink: Sink): LinkForm
  /** The terminal that this sink reaches is known to lose text if it is narrowed while wrapping is off. */
  cutsLines?(sink: Sink): boolean
  /** Whether two arrays hold the same bytes, where the runtime can tell that faster than a loop. */
  sameBytes?(a: Uint8Array, b: Uint8Array): boolean
}

function json(value: unknown): string {
  try {
    return String(JSON.stringify(value))
  } catch {
    return typeof value === 'bigint' ? `${value}n` : '[Circular]'
  }
}

function show(value: unknown): string {
  if (value instanceof Error) return value.stack ?? String(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value)
  const describesItself = !Array.isArray(value) && value.toString && value.toString !== Object.prototype.toString
  return describesItself ? String(value) : json(value)
}

function format(specifier: string, value: unknown): string {
  if (specifier === '%c') return ''
  if (specifier === '%j') return json(value)
  if (!/[dif]/.test(specifier) || typeof value === 'bigint') return show(value)
  if (typeof value === 'symbol') return 'NaN'
  if (specifier === '%d') return show(Number(value))
  return show(specifier === '%i' ? Number.parseInt(String(value), 10) : Number.parseFloat(String(value)))
}

/** The browser's, until the Node or Bun entry puts its own in place. */
export let platform: Platform = {
  format,
  support: () => ({ plain: false, colorLevel: 3 }),
  capability: () => 3,
  adapt: (_sink, sequence) => sequence,
  linkForm: () => 'sequence',
}

export function setPlatform(host: Platform): void {
  platform = host
}
