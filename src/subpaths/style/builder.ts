/** Makes a chain callable, with every style as a member that gives a longer one. */

import { renderMarkup } from '../../core/ansi/markup.ts'
import { linkEnds, linkLabel } from '../../core/ansi/osc.ts'
import { Pen } from '../../core/ansi/pen.ts'
import { stripSequences } from '../../core/ansi/sequences.ts'
import { resetInk, resetPaper, resetUnderlineColor, sgr } from '../../core/ansi/style.ts'
import type { LinkForm } from '../../core/ansi/terminals.ts'
import { oneOf, string } from '../../core/check.ts'
import { COLOR_LEVELS, type ColorLevel, type ColorRole, INDEXED, INK, LINE, PAPER } from '../../core/color/code.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { toCode } from '../../core/color/resolve.ts'
import { type Chain, factsIn, levelIn, type Settings, type Start } from './chain.ts'
import { startColor, startHex, startIndexed, startRgb, startUnderline } from './colors.ts'
import { MODIFIERS, memberName, THEME } from './names.ts'
import type { Style } from './types.ts'

const CHAIN = Symbol()
type Builder = Style & { [CHAIN]: Chain }

/** The prototype of every builder. */
const members = Object.create(Function.prototype, {
  level: {
    get(this: Builder) {
      return levelIn(this[CHAIN].settings)
    },
    set(this: Builder, level: ColorLevel) {
      this[CHAIN].settings.level = oneOf('level', level, COLOR_LEVELS)
    },
  },
})

/** Gives a function all the members. */
export function asBuilder(call: (...values: unknown[]) => string, chain: Chain): Style {
  const builder: Builder = Object.setPrototypeOf(call, members)
  builder[CHAIN] = chain
  return builder
}

const build = (chain: Chain): Style =>
  // biome-ignore lint/style/useTemplate: a template would ask an object for `toString`, where chalk asks for `valueOf`
  asBuilder((...values) => chain.wrap(values.length === 1 ? '' + values[0] : values.join(' ')), chain)

/** A member that is a longer chain. It is made when first read, and from then on is a plain property. */
function defineStyle(name: string, start: Start, end: string, needsColor?: true): void {
  Object.defineProperty(members, name, {
    get(this: Builder) {
      const value = build(this[CHAIN].with(start, end, needsColor))
      Object.defineProperty(this, name, { value })
      return value
    },
  })
}

/** A member that is a function. It holds its chain, so it still works when taken off its builder. */
function defineFunction(name: string, bind: (chain: Chain) => unknown): void {
  Object.defineProperty(members, name, {
    get(this: Builder) {
      return bind(this[CHAIN])
    },
  })
}

/** The colours of one role, under names that start with `prefix`. */
function defineColors(role: ColorRole, end: string, prefix: string): void {
  for (const [hue, index] of THEME) defineStyle(memberName(prefix, hue), startColor(role, INDEXED | index), end)
  defineFunction(memberName(prefix, 'Hex'), (chain) => (hex: string) => build(chain.with(startHex(role, hex), end)))
  defineFunction(
    memberName(prefix, 'Ansi256'),
    (chain) => (index: number) => build(chain.with(startIndexed(role, index), end)),
  )
  defineFunction(
    memberName(prefix, 'Rgb'),
    (chain) => (r: number, g: number, b: number) => build(chain.with(startRgb(role, r, g, b), end)),
  )
}

/** `ink` or `paper`. */
function defineAnyColor(role: ColorRole, end: string, call: string): void {
  defineFunction(call, (chain) => (color: ColorInput) => build(chain.with(startColor(role, toCode(call, color)), end)))
}

for (const [name, [start, end]] of Object.entries(MODIFIERS)) {
  defineStyle(name, typeof start === 'string' ? startUnderline(start) : sgr(`${start}`), sgr(`${end}`))
}
defineStyle('visible', '', '', true)
defineColors(INK, resetInk, '')
defineColors(PAPER, resetPaper, 'bg')
defineColors(LINE, resetUnderlineColor, 'underline')
defineAnyColor(INK, resetInk, 'ink')
defineAnyColor(PAPER, resetPaper, 'paper')

const linkFormIn = (settings: Settings): LinkForm =>
  levelIn(settings) === 0 ? 'text' : (factsIn(settings).links ?? 'sequence')

defineFunction('link', (chain) => (url: string, label = url) => {
  string('link: url', url)
  const shown = levelIn(chain.settings) > 0 ? linkLabel(label) : stripSequences(linkLabel(label))
  return chain.wrap(linkEnds(url, shown, linkFormIn(chain.settings)).join(shown))
})

defineFunction('markup', (chain) => (template: TemplateStringsArray | string, ...values: unknown[]) => {
  const level = levelIn(chain.settings)
  return chain.wrap(new Pen().follow(renderMarkup(template, values, level === 0, linkFormIn(chain.settings)), level))
})
