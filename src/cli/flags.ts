/** The kinds of flag. */
import { Color } from '../core/color/color.ts'

export interface Flag<T> {
  help: string
  /** The value's name in the help. A flag without one is a switch. */
  value?: string
  /** The option for a value. It throws, or returns undefined, for one that it refuses. */
  parse(text: string): T | undefined
  expects?: string
  /** The value may be left out, and the option is then `true`. */
  optional?: boolean
}

export const toggle = (help: string): Flag<boolean> => ({ help, parse: () => true })
/** A switch that may also be given a value. */
export const toggleOr = <T>(flag: Flag<T>): Flag<T | boolean> => ({ ...flag, value: `[${flag.value}]`, optional: true })
export const text = (value: string, help: string): Flag<string> => ({ help, value, parse: String })

export const number = (value: string, help: string, min: number, max = Infinity): Flag<number> => ({
  help,
  value,
  expects: `a number, ${max === Infinity ? `${min} or more` : `${min} to ${max}`}`,
  parse: (input) =>
    input.trim() !== '' && +input >= min && +input <= max && Number.isFinite(+input) ? +input : undefined,
})

export const choice = <T extends string | number>(choices: readonly T[], help: string): Flag<T> => ({
  help: `${help}: ${choices.join(', ')}`,
  value: typeof choices[0] === 'number' ? 'N' : 'NAME',
  expects: `one of ${choices.join(', ')}`,
  parse: (input) => choices.find((each) => `${each}` === input),
})

/** Milliseconds, from `2s`, `500ms` or a bare number of milliseconds. */
export const time = (help: string, min = 0): Flag<number> => ({
  help,
  value: 'TIME',
  expects: 'a time such as 2s or 500ms',
  parse(input) {
    const [, amount, unit] = /^(\d+\.?\d*|\.\d+)(m?s)?$/.exec(input) ?? []
    const milliseconds = +amount * (unit === 's' ? 1000 : 1)
    return milliseconds >= min ? milliseconds : undefined
  },
})

/** Splits at the commas that are not inside `rgb(…)`. */
export const colorList = (input: string): Color[] => input.split(/,(?![^(]*\))/).map((each) => new Color(each))

export const color = (help: string): Flag<Color> => ({
  help,
  value: 'COLOR',
  expects: 'a colour',
  parse: (input) => new Color(input),
})

export const PACE_FLAGS = {
  speed: number('N', '2 is twice as fast', 0.001),
  idleLimit: time('Cut longer pauses to this', 1),
  from: time('Start here'),
  to: time('End here'),
}
