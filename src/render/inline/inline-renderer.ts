/** Works out what to send so that other output lands above the live rows. `LiveDisplay` decides when, and sends it. */

import { moveOf, restoresCursor, savesCursor } from '../../core/ansi/moves.ts'
import { nextSequence, sequenceAt, stripSequences } from '../../core/ansi/sequences.ts'
import { resetText } from '../../core/ansi/style.ts'
import { identify } from '../../core/ansi/terminals.ts'
import { ALT_SCREEN, controlToken, isSgr, modeSetBy, type Token } from '../../core/ansi/token.ts'
import { Tokenizer } from '../../core/ansi/tokenizer.ts'
import { ByteBuffer } from '../../core/output/bytes.ts'
import type { Driver } from '../../core/output/driver.ts'
import { type Printer, resetPen, setWrap } from '../diff/printer.ts'
import type { Block } from './block.ts'
import { ModeTracker } from './mode-tracker.ts'
import { Region } from './region.ts'
import { RelativePrinter } from './relative-printer.ts'
import type { View } from './view.ts'

/**
 * A child may write over the rows of a process's terminal, unseen. So now and then a frame is painted whole: after this
 * many milliseconds at the soonest, and seldom enough to add no more than this many bytes to each.
 */
const REPAINT_AFTER = 100
const REPAINT_RATE = 20

const LINE_END = [controlToken('\n')]

/** The names of the control sequences that insert, delete, erase, repeat or scroll. */
const EDITS = /^[@JKPSTXb]$/

/** Whether a token shows on the screen, or depends on where the cursor is. */
function affectsScreen(token: Token): boolean {
  const { kind, name } = token
  if (kind === 'text' || kind === 'control' || (kind === 'csi' && EDITS.test(name))) return true
  return moveOf(token) !== undefined || savesCursor(token) || restoresCursor(token)
}

export class InlineRenderer {
  readonly terminal: ModeTracker
  /** The last write ended in the middle of a character's bytes. */
  splitsCharacter = false
  /** The rows have been taken away since the last frame. */
  isLifted = false
  /** Blocks have ended since the program last printed, and have ended its line with their own. */
  endedLine = false
  /** Blocks are drawn as they last were, without asking the program for their text. */
  frozen = false
  /** The window is being resized. */
  isResizing = false
  /** Some of the next write is ours. */
  painted = false
  /** The cells that it holds for each block. */
  readonly sent = new Map<Block, number>()
  readonly #tokenizer = new Tokenizer()
  readonly #out = new ByteBuffer()
  /** For the main screen and the alternate one. */
  readonly #regions: (Region | undefined)[] = []
  readonly #cursorSlips: boolean
  #repaintAt = 0
  /** As it was at the last frame. Asking anew would be a system call for each of a thousand tasks that end. */
  #height: number
  /** The alternate screen is left only for a pause, so its rows are kept for when it comes back. */
  #keepsAlt = false

  /** `isXterm` if the terminal is xterm.js, which differs from others in what a resize does to the cursor's line. */
  constructor(
    private readonly driver: Driver,
    private readonly isXterm: boolean,
  ) {
    this.terminal = new ModeTracker(driver)
    this.#height = driver.sink.height(24)
    this.#cursorSlips = identify(driver.sink.env ?? {})[0]?.cursorSlips === true
  }

  get isEmpty(): boolean {
    return this.#regions.every((region) => !region || region.blocks.size === 0)
  }

  /** The terminal is in the middle of a sequence or a character, where nothing of ours may land. */
  get midSequence(): boolean {
    return this.#tokenizer.isPending || this.splitsCharacter
  }

  get #region(): Region | undefined {
    return this.#regions[+this.terminal.onAlt]
  }

  get #view(): View {
    const { sink, holdsSavedCursor } = this.driver
    const { frozen, isResizing, isXterm } = this
    const size = { width: sink.width(80), height: sink.height(24) }
    return {
      ...size,
      now: sink.clock.now(),
      shared: sink.detected,
      rewraps: !isXterm,
      cursorSlips: this.#cursorSlips && !this.terminal.onAlt,
      holdsSavedCursor,
      frozen,
      isResizing,
    }
  }

  /** The region of the screen that is showing. A new one takes the program to have left off in `column`. */
  region(column: number): Region {
    const region = this.#region ?? new Region(column, this.driver.sink.detected)
    this.#regions[+this.terminal.onAlt] = region
    return region
  }

  finish(block: Block): void {
    for (const region of this.#regions) region?.blocks.finish(block)
  }

  remove(block: Block): void {
    for (const region of this.#regions) region?.blocks.remove(block)
  }

  /** The rows have been rewrapped if the cursor has moved down. They may also have been during a drag, at a size that was not reported. */
  resized(rowsDown: number): void {
    const view = this.#view
    const narrowest = this.isResizing || rowsDown > 0 ? 0 : view.width
    this.#regions[0]?.resized(view, narrowest, rowsDown)
    this.#regions[1]?.resized(view, narrowest, 0)
  }

  /** How many rows a frame would paint, at the most, if each block has one. */
  get rowCount(): number {
    return Math.min(this.#region?.blocks.size ?? 0, this.#height)
  }

  /** Whether a block that has ended stands above all others, on a screen with room for them all. */
  isTopmost(block: Block): boolean {
    const blocks = this.#region?.blocks
    return blocks !== undefined && blocks.size < this.#height && blocks.entries[0]?.block === block
  }

  get hasRunning(): boolean {
    return this.#region?.blocks.hasRunning === true
  }

  /** All that has been composed since the last call. */
  take(): string {
    if (this.#out.length === 0) return ''
    const text = this.#out.toString()
    this.#out.clear()
    return text
  }

  /**
   * Most of a flood is whole lines with no sequence but colours in them, printed while the rows are away. Only their end matters.
   * Takes note of such text, and returns whether it was.
   */
  followPlainLines(text: string, isGuess: boolean): boolean {
    const region = this.#region
    if (!region?.isAtEndOfOutput || this.midSequence) return false
    if (!text.endsWith('\n')) return false
    for (let at = nextSequence(text, 0); at < text.length; at = nextSequence(text, at + 1)) {
      const token = sequenceAt(text, at)
      if (!isSgr(token)) return false
      // If all of the text is followed again after all, that leaves the same pen.
      this.terminal.pen.take(token)
    }
    if (isGuess) region.forget()
    else region.follow(LINE_END, Infinity)
    return true
  }

  /** Makes way for text. With `echo` the text itself follows; without, someone else is about to send it. */
  above(text: string, echo: boolean): void {
    this.endedLine = false
    const repeated = this.driver.sink.detected ? '' : this.#region?.graphemeToRepeat(text)
    if (repeated) this.above(repeated, true)
    const tokens: Token[] = []
    let from = 0
    const passUpTo = (end: number): void => {
      if (this.midSequence || tokens.some(affectsScreen)) this.lift(tokens)
      for (const token of tokens.splice(0)) this.terminal.follow(token)
      if (echo) this.#out.append(text.slice(from, end))
      from = end
    }
    this.#tokenizer.write(text, (token, end) => {
      const onAlt = modeSetBy(token, ALT_SCREEN)
      if (onAlt === undefined) return void tokens.push(token)
      passUpTo(Math.max(from, end - token.text.length))
      if (onAlt) this.lift()
      if (echo) this.#out.append(text.slice(from, end))
      from = end
      this.terminal.follow(token)
      if (!onAlt) this.#leftAlt(echo)
    })
    passUpTo(text.length)
  }

  /** Makes way for someone else's output, of which `text` is only a guess. */
  aboveGuess(text: string): void {
    this.lift()
    this.above(text, false)
    this.loseTrack()
    if (/[^\n]$/.test(stripSequences(text))) this.#region?.awaitLineEnd()
  }

  /** Takes the rows away, so that `tokens` can follow. */
  lift(tokens: readonly Token[] = []): void {
    const region = this.#region
    if (!region) return
    if (region.isShowing) this.#paint(region, (printer) => region.lift(printer, this.#view, tokens))
    region.follow(tokens, this.driver.sink.width(80))
    this.isLifted = true
  }

  /** The rows have been lifted, and there is no telling what has been printed since. */
  loseTrack(): void {
    this.#region?.forget()
  }

  setPaused(isPaused: boolean): void {
    if (!isPaused && !this.terminal.onAlt) this.#regions[1] = undefined
    this.#keepsAlt = isPaused
  }

  /** What was live on the alternate screen has gone with it, and what has ended meanwhile comes before later text. */
  #leftAlt(echo: boolean): void {
    if (!this.#keepsAlt) this.#regions[1] = undefined
    this.isLifted = true
    if (echo && this.#region?.blocks.hasFinished) this.draw()
  }

  /** With `releases` the cursor goes below the rows, which are left there for good. */
  draw(releases = false): void {
    const { sink } = this.driver
    const region = this.#region
    this.isLifted = false
    if (!region) return
    const current = this.#view
    const { now } = current
    this.#height = current.height
    const view = { ...current, releases, repaintsAll: sink.detected && (releases || now >= this.#repaintAt) }
    const blockCount = region.blocks.size
    const bytes = this.#paint(region, (printer) => {
      for (const [block, cells] of region.draw(printer, view)) this.sent.set(block, cells)
    })
    this.endedLine ||= region.blocks.size < blockCount
    if (view.repaintsAll && bytes > 0) this.#repaintAt = now + Math.max(REPAINT_AFTER, bytes / REPAINT_RATE)
    if (releases) region.forget()
  }

  /** Runs `draw` with a clean pen, and gives the program's back afterwards. Returns the bytes that it made. */
  #paint(region: Region, draw: (printer: Printer) => void): number {
    const out = this.#out
    const { pen, wraps } = this.terminal
    const { opening } = pen
    const before = out.length
    if (opening) out.append(resetText)
    const start = out.length
    const printer = new RelativePrinter(out, { width: this.driver.sink.width(), wraps }, region.cursorRow)
    try {
      draw(printer)
    } finally {
      if (out.length === start) out.length = before
      else {
        resetPen(printer)
        setWrap(printer, true)
        out.append(opening)
        this.painted = true
      }
    }
    return out.length - before
  }
}
