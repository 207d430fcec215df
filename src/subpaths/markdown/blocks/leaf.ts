import type { Page } from '../page.ts'

/** A block that holds text. It prints each row on its page as soon as nothing can change that row. */
export interface Leaf {
  addLine(text: string): void
  /** Prints the rest. With `isCutShort`, more of its last line may yet come, so what is half typed is completed. */
  close(isCutShort: boolean): void
  /** A copy that prints on another page, and leaves this block as it is. */
  copyTo(page: Page): Leaf
}
