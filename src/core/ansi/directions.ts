/**
 * Unicode's directional embeddings, overrides and isolates (UAX #9), such as U+202E. Each reorders the rest of its line
 * unless it is closed.
 */
import { mapText } from './sequences.ts'

export const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/
const CONTROL_OR_LINE_END = new RegExp(`${DIRECTION_CONTROL.source}|\r?\n`, 'g')

const END_EMBEDDING = '\u202c'
const END_ISOLATE = '\u2069'
/** Unicode ignores deeper nesting. */
const DEEPEST = 125

const isIsolate = (control: string): boolean => control >= '\u2066'

/** The direction controls that are open at some point in a text. */
export class Directions {
  readonly #open: string[] = []

  get opening(): string {
    return this.#open.join('')
  }

  get closing(): string {
    return this.#open.reduce((inner, control) => (isIsolate(control) ? END_ISOLATE : END_EMBEDDING) + inner, '')
  }

  /** Follows text. Returns it with all closed at each line end, and without any end that has nothing to close. */
  follow(text: string): string {
    return mapText(text, (part) => part.replace(CONTROL_OR_LINE_END, (control) => this.#take(control)))
  }

  #take(control: string): string {
    const open = this.#open
    if (control.endsWith('\n')) {
      const { closing } = this
      open.length = 0
      return closing + control
    }
    if (control === END_EMBEDDING) {
      if (open.length === 0 || isIsolate(open[open.length - 1])) return ''
      open.pop()
    } else if (control === END_ISOLATE) {
      const isolate = open.findLastIndex(isIsolate)
      if (isolate < 0) return ''
      open.length = isolate
    } else {
      if (open.length === DEEPEST) return ''
      open.push(control)
    }
    return control
  }
}

/** Text that can change the direction of nothing outside it. */
export function containDirections(text: string): string {
  if (!DIRECTION_CONTROL.test(text)) return text
  const directions = new Directions()
  return directions.follow(text) + directions.closing
}
