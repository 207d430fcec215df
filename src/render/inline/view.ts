import type { Facts } from '../../core/ansi/terminals.ts'

/** What the display asks of the renderer, for one write. */
export interface Request {
  /** The window is being resized, so it may already have another size than it reports. */
  readonly isResizing: boolean
  /** Blocks keep the content that they last had, and the program is not asked for it. */
  readonly frozen: boolean
  /** Someone else has the terminal. Nothing is drawn, and the rows of the alternate screen are kept though it is left. */
  readonly isPaused: boolean
  /** The cursor goes below the rows, ready for the shell. */
  readonly releases: boolean
  /** The process is ending, so there will be no later frame. */
  readonly isFinal: boolean
  /** If anything is sent, all is, since someone else may have written over the rows. */
  readonly repaintsAll: boolean
  /** Output is about to follow, so the blocks that have ended are printed, and no others. */
  readonly endedOnly?: boolean
}

/** A request, with what is known of the terminal. Its facts about resizes hold only on the main screen. */
export interface View extends Request, Pick<Facts, 'cursorSlips' | 'keepsWraps'> {
  readonly width: number
  readonly height: number
  readonly now: number
  /** Others may write to the terminal unseen. */
  readonly shared: boolean
  /** The terminal wraps the cursor's line anew when it is resized. */
  readonly rewraps: boolean
  /** Wrapping is off for a frame, so that it cannot spill after a resize. Not in what may be Ghostty: see `cutsLines`. */
  readonly clips: boolean
  /** The program has saved the cursor at some time, and may yet restore it. */
  readonly holdsSavedCursor: boolean
}
