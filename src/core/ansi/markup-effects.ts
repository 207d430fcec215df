import { attributesOf } from './attributes.ts'
import type { Effect } from './markup-tags.ts'
import { Pen } from './pen.ts'

interface Entry extends Effect {
  /** Where in the template its tag stood. */
  readonly tag: number
  /** How many effects were opened before it. */
  readonly order: number
  closed: boolean
}

/** The latest entry that is still open. Closed ones are dropped as they are met, so each is passed over only once. */
function lastOpen(stack: Entry[] = []): Entry | undefined {
  while (stack.at(-1)?.closed) stack.pop()
  return stack.at(-1)
}

function push<Key>(stacks: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  const stack = stacks.get(key)
  if (stack) stack.push(entry)
  else stacks.set(key, [entry])
}

/**
 * The effects that are open at some point in a template. They may be closed in any order, and there may be any number,
 * so each question has a stack whose top answers it.
 */
export class OpenEffects {
  readonly #all: Entry[] = []
  /** Links are under the empty key. */
  readonly #byParams = new Map<string, Entry[]>()
  readonly #bySlot = new Map<number, Entry[]>()
  #count = 0

  get isEmpty(): boolean {
    return !lastOpen(this.#all)
  }

  /** The URL of the innermost link. */
  get url(): string | undefined {
    return lastOpen(this.#byParams.get(''))?.url
  }

  add({ params, url }: Effect, tag: number): void {
    const entry = { params, url, tag, order: this.#count++, closed: false }
    this.#all.push(entry)
    push(this.#byParams, params, entry)
    if (params) push(this.#bySlot, attributesOf(params)[0].slot, entry)
  }

  /** Closes the latest effect with these parameters, if there is one. */
  close(params: string): void {
    const entry = lastOpen(this.#byParams.get(params))
    if (entry) entry.closed = true
  }

  closeLastTag(): void {
    const tag = lastOpen(this.#all)?.tag
    for (let entry = lastOpen(this.#all); entry && entry.tag === tag; entry = lastOpen(this.#all)) entry.closed = true
  }

  /** Only the latest effect of each slot shows. They are applied in order, since one of them may be a reset. */
  toPen(): Pen {
    const pen = new Pen()
    const latest = [...this.#bySlot.values()].flatMap((stack) => lastOpen(stack) ?? [])
    for (const { params } of latest.sort((a, b) => a.order - b.order)) pen.apply(params)
    return pen
  }
}
