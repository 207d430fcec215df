/** Works out what to send so that other output lands above the live rows. `LiveDisplay` decides when, and sends it. */

import { moveOf, restoresCursor, savesCursor } from '../../core/ansi/moves.ts'
import type { Pen } from '../../core/ansi/pen.ts'
import { nextSequence, sequenceAt, stripSequences } from '../../core/ansi/sequences.ts'
import { resetText } from '../../core/ansi/style.ts'
import { type Facts, identify } from '../../core/ansi/terminals.ts'
import { ALT_SCREEN, AUTO_WRAP, isSgr, modeSetBy, type Token } from '../../core/ansi/token.ts'
import { Tokenizer } from '../../core/ansi/tokenizer.ts'
import { ByteBuffer } from '../../core/output/bytes.ts'
import type { Driver } from '../../core/output/driver.ts'
import { type Printer, resetPen, setWrap } from '../diff/printer.ts'
import type { Block } from './block.ts'
import type { ForeignWrite } from './devices.ts'
import { Region } from './region.ts'
import { RelativePrinter } from './relative-printer.ts'
import type { Request, View } from './view.ts'

/** The names of the control sequences that insert, delete, erase, repeat or scroll. */
const EDITS = /^[@JKPSTXb]$/

/** Whether a token shows on the screen, or depends on where the cursor is. */
function affectsScreen(token: Token): boolean {
  const { kind, name } = token
  if (kind === 'text' || kind === 'control' || (kind === 'csi' && EDITS.test(name))) return true
  return moveOf(token) !== undefined || savesCursor(token) || restoresCursor(token)
}

export interface Result {
  readonly text: string
  /** How many cells it holds for each block. */
  readonly cells?: ReadonlyMap<Block, number>
}

export class InlineRenderer {
  /** The modes and the pen that output has left on the terminal. A driver's own run ahead while it buffers. */
  #onAlt: boolean
  #wraps: boolean
  readonly #pen: Pen
  /** The last write ended in the middle of a character's bytes. */
  #splitsCharacter = false
  readonly #tokenizer = new Tokenizer()
  readonly #out = new ByteBuffer()
  /** For the main screen and the alternate one. */
  readonly #regions: (Region | undefined)[] = []
  readonly #terminal: Facts | undefined
  /** As it was at the last frame. Asking anew would be a system call for each of a thousand tasks that end. */
  #height: number

  /** The program has left off in `column`. xterm.js differs from other terminals in what a resize does to that line. */
  constructor(
    private readonly driver: Driver,
    column: number,
    private readonly isXterm: boolean,
  ) {
    const { modes, pen, sink } = driver
    this.#onAlt = modes.alt
    this.#wraps = modes.wrap
    this.#pen = pen.clone()
    this.#height = sink.height(24)
    this.#terminal = isXterm ? {} : identify(sink.env ?? {})[0]
    this.#regions[+modes.alt] = new Region(column, sink.detected)
  }

  get onAlt(): boolean {
    return this.#onAlt
  }

  /** The rows of the screen that is showing. */
  get region(): Region | undefined {
    return this.#regions[+this.#onAlt]
  }

  get isEmpty(): boolean {
    return this.#regions.every((region) => !region || region.blocks.size === 0)
  }

  /** The terminal is in the middle of a sequence or a character, where nothing of ours may land. */
  get midSequence(): boolean {
    return this.#tokenizer.isPending || this.#splitsCharacter
  }

  /** How many rows a frame would paint, at the most, if each block has one. */
  get rowCount(): number {
    return Math.min(this.region?.blocks.size ?? 0, this.#height)
  }

  #view(request: Request): View {
    const { sink, holdsSavedCursor } = this.driver
    return {
      ...(this.#onAlt ? {} : this.#terminal),
      ...request,
      width: sink.width(80),
      height: sink.height(24),
      now: sink.clock.now(),
      shared: sink.detected,
      rewraps: !this.isXterm,
      clips: !!this.#terminal && !this.#terminal.cutsLines,
      holdsSavedCursor,
    }
  }

  add(block: Block): void {
    this.#regions[+this.#onAlt] ??= new Region(1, this.driver.sink.detected)
    this.region?.add(block)
  }

  end(block: Block, how: 'finish' | 'remove'): void {
    for (const region of this.#regions) region?.blocks[how](block)
  }

  /** The rows have been rewrapped if the cursor has moved down. They may also have been during a drag, at a size that was not reported. */
  resized(request: Request, rowsDown: number): void {
    const view = this.#view(request)
    const narrowest = view.isResizing || rowsDown > 0 ? 0 : view.width
    this.#regions[0]?.resized(view, narrowest, rowsDown)
    this.#regions[1]?.resized(view, narrowest, 0)
  }

  /** Whole lines with no sequence but colours in them change only the pen, if the rows are away. Returns whether text is such. */
  followPlainLines(text: string): boolean {
    const { region } = this
    if (!region?.isClear || this.midSequence || !text.endsWith('\n')) return false
    for (let at = nextSequence(text, 0); at < text.length; at = nextSequence(text, at + 1)) {
      const token = sequenceAt(text, at)
      if (!isSgr(token)) return false
      // If all of the text is followed again after all, that leaves the same pen.
      this.#pen.take(token)
    }
    return true
  }

  /** The program's text, with all that makes way for it. */
  print(request: Request, text: string): string {
    const repeated = this.driver.sink.detected ? '' : this.region?.graphemeToRepeat(text)
    const result = this.#follow(request, repeated ? repeated + text : text, true)
    this.#splitsCharacter = false
    return result
  }

  /** What to send before someone else's output. */
  makeWay(request: Request, { text, exact, splitsCharacter = false }: ForeignWrite): string {
    const hasUnseen = (!exact || splitsCharacter) && !this.midSequence
    const before = (hasUnseen ? this.#giveWay(request, []) : '') + this.#follow(request, text, false)
    this.#splitsCharacter = splitsCharacter
    if (!exact) this.region?.forget(/[^\n]$/.test(stripSequences(text)))
    return before
  }

  /** Follows text, one screen at a time. With `echo` the text is part of the result. */
  #follow(request: Request, text: string, echo: boolean): string {
    const tokens: Token[] = []
    let result = ''
    let from = 0
    // What has ended cannot be printed in the middle of a sequence, or between the parts of someone else's write.
    let mayDraw = !this.midSequence
    const passUpTo = (end: number, entersAlt: boolean): void => {
      const affects = entersAlt || this.midSequence || tokens.some(affectsScreen)
      if (affects) result += mayDraw ? this.#giveWay(request, tokens) : this.lift(request, tokens)
      for (const token of tokens.splice(0)) {
        this.#pen.take(token)
        this.#wraps = modeSetBy(token, AUTO_WRAP) ?? this.#wraps
      }
      if (echo) result += text.slice(from, end)
      from = end
      mayDraw = echo
    }
    this.#tokenizer.write(text, (token, end) => {
      const onAlt = modeSetBy(token, ALT_SCREEN)
      if (onAlt === undefined) return void tokens.push(token)
      passUpTo(end, onAlt)
      this.#wraps = modeSetBy(token, AUTO_WRAP) ?? this.#wraps
      this.#onAlt = onAlt
      this.dropAltRows(request)
    })
    passUpTo(text.length, false)
    return result
  }

  /** What was live on the alternate screen goes with it, unless that is to come back. */
  dropAltRows({ isPaused, releases }: Request): void {
    if (!this.#onAlt && !isPaused && !releases) this.#regions[1] = undefined
  }

  /** As `lift`, but what has ended is printed first, so that it stands before whatever follows its end. */
  #giveWay(request: Request, tokens: readonly Token[]): string {
    const ended =
      this.region?.blocks.hasEnded && !request.isPaused ? this.draw({ ...request, endedOnly: true }).text : ''
    return ended + this.lift(request, tokens)
  }

  /** Takes the rows away, so that `tokens` can follow. */
  lift(request: Request, tokens: readonly Token[] = []): string {
    const { region } = this
    const text = region?.isShowing
      ? this.#paint(region, (printer) => region.lift(printer, this.#view(request), tokens))
      : ''
    region?.follow(tokens, this.driver.sink.width(80))
    return text
  }

  /** Brings the rows up to date. */
  draw(request: Request): Result {
    const { region } = this
    if (!region) return { text: '' }
    const view = this.#view(request)
    this.#height = view.height
    let cells: Result['cells']
    const text = this.#paint(region, (printer) => {
      cells = region.draw(printer, view)
    })
    if (request.releases) region.forget()
    return { text, cells }
  }

  /** Runs `draw` with a clean pen, and gives the program's back afterwards. */
  #paint(region: Region, draw: (printer: Printer) => void): string {
    const out = this.#out
    out.clear()
    const printer = new RelativePrinter(out, { width: this.driver.sink.width(), wraps: this.#wraps }, region.cursorRow)
    draw(printer)
    if (out.length === 0) return ''
    resetPen(printer)
    setWrap(printer, true)
    const { opening } = this.#pen
    return (opening && resetText) + out.toString() + opening
  }
}
