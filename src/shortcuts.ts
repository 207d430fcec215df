/** The methods that are generated rather than written: a pair for each named colour and for each style. */
import { STYLES, type StyleName, slotOf } from './ansi/pen.ts'
import { sgr } from './ansi/style.ts'
import { INK, type Layer, PAPER } from './color/code.ts'
import { type ColorName, NAMED } from './color/names.ts'
import { DRIVER, type Driver } from './output/driver.ts'

type ShortcutName = ColorName | `bg${Capitalize<ColorName>}` | StyleName | `no${Capitalize<StyleName>}`

/** Each changes the pen, then prints its arguments like `print`. */
export type Shortcuts = { [Name in ShortcutName]: <T>(this: T, fmt?: unknown, ...args: unknown[]) => T }

type Method = (this: { [DRIVER]: Driver }, fmt?: unknown, ...args: unknown[]) => unknown

const colorMethod = (layer: Layer, code: number): Method =>
  function (fmt, ...args) {
    this[DRIVER].color(layer, code, this[DRIVER].format(fmt, args))
    return this
  }

const styleMethod = (slot: number, sequence: string): Method =>
  function (fmt, ...args) {
    this[DRIVER].style(slot, sequence, this[DRIVER].format(fmt, args))
    return this
  }

/**
 * The methods go on a new object that joins the chain when it is full: V8 takes 17 ms to add them to a live prototype.
 */
export function addShortcuts(prototype: object): void {
  const methods: Record<string, Method> = Object.create(null)
  const addPair = (name: string, first: Method, prefix: string, second: Method): void => {
    methods[name] = first
    methods[prefix + name[0].toUpperCase() + name.slice(1)] = second
  }
  NAMED.forEach((code, name) => {
    addPair(name, colorMethod(INK, code), 'bg', colorMethod(PAPER, code))
  })
  for (const [name, param] of Object.entries(STYLES)) {
    addPair(name, styleMethod(slotOf(param), sgr(`${param}`)), 'no', styleMethod(slotOf(param), ''))
  }
  Object.setPrototypeOf(prototype, Object.setPrototypeOf(methods, Object.prototype))
}
