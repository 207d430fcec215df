import type { Block } from './block.ts'

/** Rows `top` up to `end` of a block. Row 0 is the one where the program left off. */
export interface Slot {
  readonly block: Block
  readonly top: number
  readonly end: number
}

/** Gives each block its rows. Those that leave come first, whole, and the rest share what the screen has room for. */
export function arrange(
  blocks: readonly Block[],
  finished: ReadonlySet<Block>,
  { width, height, frozen }: { width: number; height: number; frozen?: boolean },
  top: number,
): { leaving: Slot[]; staying: Slot[] } {
  // Rows that have scrolled off cannot be rewritten, and a picture needs one row below it.
  const capacity = Math.max(1, height - top - (blocks.every(({ fills }) => fills) ? 0 : 1))
  const wanted = new Map(blocks.map((block) => [block, block.measure(width, frozen)]))
  const rowsOf = (some: readonly Block[]): number => some.reduce((sum, block) => sum + (wanted.get(block) as number), 0)
  // A finished block keeps its place until those above it finish too, unless the room is needed or it is a picture.
  const crowded = rowsOf(blocks) > capacity
  const firstActive = blocks.findIndex((block) => !finished.has(block))
  const leaves = (block: Block, i: number): boolean =>
    finished.has(block) && (crowded || block.span !== undefined || firstActive < 0 || i < firstActive)

  let end = top
  const place = (block: Block, rows: number): Slot => {
    end += rows
    return { block, top: end - rows, end }
  }
  const leaving = blocks.filter(leaves).map((block) => place(block, rowsOf([block])))
  const rest = blocks.filter((block, i) => !leaves(block, i))
  let excess = Math.max(0, rowsOf(rest) - capacity)
  const staying = rest.map((block) => {
    const hidden = Math.min(excess, rowsOf([block]))
    excess -= hidden
    return place(block, rowsOf([block]) - hidden)
  })
  return { leaving, staying }
}
