/** Stands between a terminal and its sink while there is live text, and keeps all other output above that. */
import { cursor } from '../ansi/cursor.ts'
import type { Pen } from '../ansi/pen.ts'
import { alt, beginSync, endSync } from '../ansi/screen.ts'
import { withCleanPen } from '../layout/carry.ts'
import { cursorColumn } from '../layout/cursor-column.ts'
import { strip } from '../layout/width.ts'
import type { Driver } from '../output/driver.ts'
import { lifetime } from '../output/lifetime.ts'
import { Sink } from '../output/sink.ts'
import { type Block, Region } from './region.ts'

/** Asks for a draw. It travels with the other output, so it keeps its place in a buffer, and never reaches the sink. */
const DRAW = '\x1b_inkpaper\x1b\\'
const LANDMARK = /(\x1b_inkpaper\x1b\\|\x1b\[\?1049[hl])/
/** Sequences that move the cursor or erase. */
const MOVES = /\x1b\[[\d;]*[A-KSTdsu]|\x1bD/

const UNFINISHED_SEQUENCE = /(\x1b(?:\[[0-?]*|\][^\x07\x1b]*)?)$/

const overlays = new WeakMap<Driver, Overlay>()

export class Overlay {
  /** For the main screen and the alternate one. */
  readonly #regions: (Region | undefined)[] = []
  /** For each draw on its way, the block that it finishes. None finishes sooner, or it would overtake its own logs. */
  readonly #requests: (Block | undefined)[] = []
  /** The screen and the pen as the terminal has them. The driver's run ahead while output is buffered. */
  #onAlt: boolean
  readonly #pen: Pen
  #interruptions: number
  /** The rows have been lifted for other output. */
  #needsDraw = false
  #partial = ''
  readonly #cleanUps: ((() => unknown) | undefined)[]

  /**
   * Adds a block at the bottom of the current screen's live text, and returns the function that draws it, or finishes
   * it.
   */
  static add(driver: Driver, block: Block): (finish?: boolean) => void {
    const overlay = overlays.get(driver) ?? new Overlay(driver)
    overlays.set(driver, overlay)
    const screen = +driver.modes.alt
    // What is still in a buffer will be followed when it comes through.
    overlay.#regions[screen] ??= new Region(driver, driver.output.holding ? 1 : cursorColumn(driver))
    overlay.#regions[screen].blocks.push(block)
    return (finish) => overlay.#requestDraw(finish ? block : undefined)
  }

  private constructor(private readonly driver: Driver) {
    const { sink, modes } = driver
    this.#onAlt = modes.alt
    this.#pen = driver.pen.clone()
    this.#interruptions = driver.interruptions
    const hide = (): void => driver.setMode('cursor', false, cursor(false))
    // Ctrl+C can restore a process's terminal only once its event loop turns, so a busy loop keeps its cursor.
    const cancelHiding = sink.detected ? sink.clock.after(0, hide) : void hide()
    driver.output.sink = new Sink({ write: (text) => this.#pass(text) })
    const show = (): unknown => modes.cursor && !driver.modes.cursor && driver.setMode('cursor', true, cursor(true))
    this.#cleanUps = [cancelHiding, driver.onResize(() => this.#requestDraw()), show, lifetime.guard?.(driver)]
  }

  #requestDraw(finishing?: Block): void {
    if (overlays.get(this.driver) !== this) return
    this.#requests.push(finishing)
    this.driver.output.write(DRAW)
  }

  #pass(text: string): void {
    const { driver } = this
    if (this.#interruptions !== driver.interruptions) for (const region of this.#regions) region?.forget()
    this.#interruptions = driver.interruptions

    const bare = text.replaceAll(beginSync, '').replaceAll(endSync, '')
    const parts = bare.split(LANDMARK)
    const ready = parts
      .map((part, i) => (i % 2 ? this.#landmark(part) : this.#above(part, i === parts.length - 1)))
      .join('')
    if (ready && !driver.sink.closed) driver.sink.write(ready === text ? text : beginSync + ready + endSync)
    if (!this.#regions.some(Boolean)) this.#end()
  }

  #landmark(part: string): string {
    if (part === DRAW) {
      const finishing = this.#requests.shift()
      if (finishing) finishing.done = true
      return this.#draw()
    }
    this.#onAlt = part === alt(true)
    // What was live on the alternate screen has gone with it.
    if (!this.#onAlt) this.#regions[1] = undefined
    return this.#onAlt ? part : part + this.#draw()
  }

  #above(part: string, isLast: boolean): string {
    // Nothing of ours may land in the middle of a sequence, so its start waits for the rest.
    const [text, partial = ''] = (this.#partial + part).split(UNFINISHED_SEQUENCE)
    this.#partial = partial
    const region = strip(text) !== '' || MOVES.test(text) ? this.#regions[+this.#onAlt] : undefined
    this.#needsDraw ||= region !== undefined
    const lift = withCleanPen(this.#pen, region?.lift(text) ?? '')
    this.#pen.follow(text)
    return lift + text + (isLast && this.#needsDraw ? this.#draw() : '')
  }

  #draw(): string {
    this.#needsDraw = false
    const region = this.#regions[+this.#onAlt]
    if (!region) return ''
    const changes = withCleanPen(this.#pen, region.draw())
    if (region.blocks.length === 0) this.#regions[+this.#onAlt] = undefined
    return changes
  }

  #end(): void {
    this.driver.output.sink = this.driver.sink
    overlays.delete(this.driver)
    this.driver.output.write(this.#partial)
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }
}
