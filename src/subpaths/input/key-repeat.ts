/** Guesses which keys are down where a terminal reports only presses, from the way that a held key repeats. */
import type { Clock } from '../../core/clock/clock.ts'
import type { KeyEvent } from './events.ts'

/** The first repeat comes after 500 ms on most systems and 660 ms in X11, and the others at least every 90 ms. */
const UNTIL_FIRST_REPEAT = 700
const UNTIL_NEXT_REPEAT = 120

/** A player lets go of one of these to press the other. */
const OPPOSITES = [
  ['left', 'right'],
  ['up', 'down'],
  ['a', 'd'],
  ['w', 's'],
]

const MODIFIERS = ['shift', 'ctrl', 'alt'] as const

interface Press {
  /** The key's name, and those of its modifiers. */
  readonly names: readonly string[]
  /** When it counts as released. */
  readonly until: number
  readonly repeats: boolean
}

const areOpposite = (one: string, other: string): boolean =>
  OPPOSITES.some((pair) => pair.includes(one) && pair.includes(other))

export class KeyRepeat {
  /** The latest is last. */
  #presses: Press[] = []

  constructor(private readonly clock: Clock) {}

  has(name: string): boolean {
    return this.#current().some(({ names }) => names.includes(name))
  }

  clear(): void {
    this.#presses = []
  }

  follow({ keys }: KeyEvent): void {
    for (const key of keys) {
      const now = this.clock.now()
      const current = this.#current()
      const repeats = current.at(-1)?.names[0] === key.name
      const others = current
        .filter(({ names: [name] }) => name !== key.name && !areOpposite(name, key.name))
        // Only the latest key repeats. One that it has interrupted is likely still down, as when a runner jumps.
        .map((press) => (press.repeats ? { ...press, until: now + UNTIL_FIRST_REPEAT, repeats: false } : press))
      const names = [key.name, ...MODIFIERS.filter((modifier) => key[modifier])]
      const until = now + (repeats ? UNTIL_NEXT_REPEAT : UNTIL_FIRST_REPEAT)
      // A person has ten fingers, however much is pasted.
      this.#presses = [...others.slice(-9), { names, until, repeats }]
    }
  }

  #current(): Press[] {
    const now = this.clock.now()
    return this.#presses.filter(({ until }) => until > now)
  }
}
