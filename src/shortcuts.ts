/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { STYLES, type StyleName, slotNamed } from './ansi/attributes.ts'
import { sgr } from './ansi/style.ts'
import { INK, type Layer, PAPER } from './color/code.ts'
import { type ColorName, NAMED } from './color/names.ts'

type ShortcutName = ColorName | `bg${Capitalize<ColorName>}` | StyleName | `no${Capitalize<StyleName>}`

// In the declarations, scripts/hover.mjs gives each a comment of its own.
/** Each sets a colour or style, then prints like `print`. */
export type Shortcuts = { [Name in ShortcutName]: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T }

type Method<Owner> = (this: Owner, fmt?: unknown, ...args: unknown[]) => Owner

/** How one class makes its shortcuts. */
export interface ShortcutMakers<Owner> {
  color(layer: Layer, code: number): Method<Owner>
  /** An empty `sequence` ends the style. */
  style(slot: number, sequence: string): Method<Owner>
}

/**
 * The methods go on a new object that joins the chain when it is full: V8 takes 17 ms to add them to a live prototype.
 */
export function addShortcuts<Owner>(prototype: Owner, { color, style }: ShortcutMakers<Owner>): void {
  const methods: Record<string, Method<Owner>> = Object.create(null)
  const addPair = (name: string, first: Method<Owner>, prefix: string, second: Method<Owner>): void => {
    methods[name] = first
    methods[prefix + name[0].toUpperCase() + name.slice(1)] = second
  }
  NAMED.forEach((code, name) => {
    addPair(name, color(INK, code), 'bg', color(PAPER, code))
  })
  for (const [name, param] of Object.entries(STYLES)) {
    const slot = slotNamed(name as StyleName)
    addPair(name, style(slot, sgr(`${param}`)), 'no', style(slot, ''))
  }
  Object.setPrototypeOf(prototype, Object.setPrototypeOf(methods, Object.prototype))
}
