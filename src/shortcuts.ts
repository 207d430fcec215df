/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { STYLES, type StyleName, slotNamed } from './core/ansi/attributes.ts'
import { sgr } from './core/ansi/style.ts'
import { type ColorRole, INK, PAPER } from './core/color/code.ts'
import { type ColorName, NAMED, NAMES } from './core/color/names.ts'

type ShortcutName = ColorName | `bg${Capitalize<ColorName>}` | StyleName | `no${Capitalize<StyleName>}`

// In the declarations, scripts/hover.mjs gives each a comment of its own.
/** Each sets a colour or style, then prints like `print`. */
export type Shortcuts = { [Name in ShortcutName]: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T }

type Method<Owner> = (this: Owner, fmt?: unknown, ...args: unknown[]) => Owner

/** What the shortcuts of one class do. */
export interface ShortcutActions<Owner> {
  color(owner: Owner, role: ColorRole, code: number, fmt: unknown, args: unknown[]): Owner
  /**
   * Makes a method. An empty `sequence` ends the style. With one function for the styles of every class,
   * a screen's first frames took twice as long on Bun.
   */
  style(slot: number, sequence: string): Method<Owner>
}

/**
 * The methods go on a new object that joins the chain when it is full: V8 takes 17 ms to add them to a live prototype.
 * The loop over colours calls no helper, for the reason given at `NAMED`.
 */
export function addShortcuts<Owner>(prototype: Owner, { color, style }: ShortcutActions<Owner>): void {
  const methods: Record<string, Method<Owner>> = Object.create(null)
  for (const name of NAMES) {
    const code = NAMED[name]
    methods[name] = function (fmt, ...args) {
      return color(this, INK, code, fmt, args)
    }
    methods[`bg${name[0].toUpperCase()}${name.slice(1)}`] = function (fmt, ...args) {
      return color(this, PAPER, code, fmt, args)
    }
  }
  for (const name of Object.keys(STYLES) as StyleName[]) {
    const slot = slotNamed(name)
    methods[name] = style(slot, sgr(`${STYLES[name]}`))
    methods[`no${name[0].toUpperCase()}${name.slice(1)}`] = style(slot, '')
  }
  Object.setPrototypeOf(prototype, Object.setPrototypeOf(methods, Object.prototype))
}
