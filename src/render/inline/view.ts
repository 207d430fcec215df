/** What is known of the terminal while one frame of live rows is drawn. */
export interface View {
  readonly width: number
  readonly height: number
  readonly now: number
  /** Others may write to the terminal unseen. */
  readonly shared: boolean
  /** The terminal wraps the cursor's line anew when it is resized. */
  readonly rewraps: boolean
  /** A resize may leave the cursor in a live row below its own, and nothing tells whether it has. */
  readonly cursorSlips: boolean
  /** The window is being resized, so it may already have another size than this. */
  readonly isResizing: boolean
  /** The program has saved the cursor at some time, and may yet restore it. */
  readonly holdsSavedCursor: boolean
  /** Blocks keep the content that they last had. */
  readonly frozen: boolean
  /** The cursor goes below the rows, ready for the shell. */
  readonly releases?: boolean
  /** If anything is sent, all is, since someone else may have written over the rows. */
  readonly repaintsAll?: boolean
}
