import type { Layer, Stats } from '../diff/layer.ts'
import type { Printer } from '../diff/printer.ts'
import type { Scrollable } from '../diff/scroll.ts'
import type { Place } from '../pixels/fixed-viewport.ts'

/**
 * A `task` is one of what may be thousands, so it is laid out only when it shows. A `detail` belongs to the task above it,
 * and is not counted when it has no room. A `stream` is output that is still being written, and stands above other text.
 */
export type Role = 'task' | 'detail' | 'stream'

/** What has become of a task, in the order that hidden ones are counted. */
export const STATUSES = ['failed', 'warned', 'running', 'pending', 'done', 'info', 'skipped', 'cancelled'] as const
export type Status = (typeof STATUSES)[number]

/**
 * A block's place among the live rows. Each call takes its turn with the terminal's other output. It does its work first,
 * and then throws any write error that is waiting.
 */
export interface LiveHandle {
  /** Shows the block as it is now: at once, unless changes or other output are flooding the terminal. */
  redraw(): void
  /** The same, but no more than about 30 times a second. The rest waits for the next tick. */
  redrawIfDue(): void
  /** Leaves the block on screen as it is now. */
  finish(): void
  /** Takes the block off the screen, as if it had never been there. */
  remove(): void
}

/** Something that is kept up to date at the cursor: live text, a bar, a screen of some rows, an animation. */
export interface Block {
  /**
   * The columns of a picture. It is part of the program's output: it stands above the other blocks, beside the text of
   * the cursor's row if there is any, and touches nothing to its left or right.
   */
  readonly span?: { readonly col: number; readonly columns: number }
  readonly role?: Role | undefined
  /** It stands beneath all other blocks, even those that are added later. */
  readonly bottom?: boolean | undefined
  /** It stands beneath this block and its earlier children, and stays for as long as that does. */
  readonly parent?: Block | undefined
  /** When it last changed, by the sink's clock. Where rows are short, those that are moving are shown. */
  readonly movedAt?: number | undefined
  /** A task's. Where rows are short, those that went wrong are shown. */
  readonly status?: Status | undefined
  /** It may take the screen's last row, which is otherwise kept free. */
  readonly fills?: boolean
  /** Painting it takes the terminal's one slot for a saved cursor. */
  readonly savesCursor?: boolean
  /** Where the cursor should show, from 0, 0. */
  readonly caret?: { readonly x: number; readonly y: number }
  /** Gets ready for a screen of this width, and returns how many rows it wants. If `frozen`, it keeps its content. */
  measure(width: number, frozen?: boolean): number
  /** Is told the row that it starts in, where 0 is the program's own, and whether the rows are being left for the shell. */
  placed?(top: number, releases: boolean): void
  /** A layer that ends with the last `count` of those rows. */
  layer(count: number): Layer | (Layer & Scrollable)
  /** For a block that ends as ordinary text: the lines that it last measured, left for the terminal to wrap. */
  lines?(): readonly string[]
  /**
   * Its rows are being taken away or moved, so it takes away what erasing them would leave: real pixels. Its layer's first
   * cell is at `origin`, unless a resize has moved it.
   */
  erased?(printer: Printer, origin?: Place): void
  /** Is told that the screen may have been cleared, which makes a terminal forget its pictures. */
  invalidate?(): void
  /** Is told what a frame took. */
  sent?(stats: Stats): void
}
