import type { Layer, Stats } from '../frame/layer.ts'
import type { Scrollable } from '../frame/scroll.ts'

/** Something that is kept up to date at the cursor: live text, a bar, a screen of some rows, an animation. */
export interface Block {
  /** For a block that covers only part of its rows, the column where it starts. */
  readonly col?: number
  /** Where the cursor should show, from 0, 0. */
  readonly caret?: { readonly x: number; readonly y: number }
  /** Gets ready for a screen of this width, and returns how many rows it wants. */
  measure(width: number): number
  /** A layer that ends with the last `count` of those rows. */
  layer(count: number): Layer | (Layer & Scrollable)
  /** The rows as strings, for a block that ends as ordinary text. */
  lines?(): readonly string[]
  /** Is told what a frame took. */
  sent?(stats: Stats): void
}
