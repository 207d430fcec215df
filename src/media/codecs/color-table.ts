/** Numbers colours in the order in which they turn up. Smooth text has short runs, and a `Map` is slow for those. */

/** The most colours. No colour has this index. */
export const FULL = 255

const SLOT_BITS = 12

export class ColorTable {
  readonly colors: number[] = []
  readonly #slots = new Uint8Array(1 << SLOT_BITS).fill(FULL)

  /** The index of a colour, which is added if it is new. `FULL` if there is no room for it. */
  add(color: number): number {
    const { colors } = this
    const slots = this.#slots
    let slot = Math.imul(color, 0x9e3779b1) >>> (32 - SLOT_BITS)
    while (slots[slot] !== FULL && colors[slots[slot]] !== color) slot = (slot + 1) % slots.length
    if (slots[slot] === FULL && colors.length < FULL) slots[slot] = colors.push(color) - 1
    return slots[slot]
  }
}
