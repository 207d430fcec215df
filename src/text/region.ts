/**
 * The live rows at the bottom of a terminal's output. The cursor rests at the start of the row below them, so whatever
 * ends the program leaves it in the right place.
 */
import { column, cursor, down, up } from '../ansi/cursor.ts'
import { Pen } from '../ansi/pen.ts'
import { beginSync, clearLine, clearScreen, endSync } from '../ansi/screen.ts'
import { resetText } from '../ansi/style.ts'
import { UNKNOWN } from '../output/column.ts'
import type { Driver } from '../output/driver.ts'
import { platform } from '../output/platform.ts'
import { type ITerminalWriter, Sink } from '../output/sink.ts'
import { lineWidth, scan, strip } from './width.ts'
import { wrapLines } from './wrap.ts'

/** One live or progress object. */
export interface Block {
  /** Its text for a screen of this width, or undefined while it has none. */
  render(width: number): string | undefined
  done: boolean
}

/** The rows that a terminal spreads a line over, and the cells in the last of them. */
function spread(line: string, width: number): { rows: number; cells: number } {
  const place = { rows: 1, cells: 0 }
  scan(line, (_start, _end, cells) => {
    if (place.cells + cells > width) Object.assign(place, { rows: place.rows + 1, cells: 0 })
    place.cells += cells
  })
  return place
}

/** Whatever puts the cursor at the start of a row, or on another one. */
const NEW_ROW = /[\r\n]|\x1bD|\x1b\[[\d;]*[BEFH]/
const regions = new WeakMap<Driver, Region>()

export class Region {
  #blocks: Block[] = []
  /** The rows on screen, and the width that they were drawn for. */
  #drawn: string[] = []
  #drawnWidth = 0
  /** The cells that the program has filled in the row above, if it has not ended that line. */
  #unfinished = 0
  /** The pen as the terminal has it. The driver's runs ahead while output is buffered. */
  readonly #pen: Pen
  readonly #alt: boolean
  readonly #cleanUps: ((() => void) | undefined)[]

  /** Adds a block at the bottom of a terminal's region, which starts if there is none. */
  static add(driver: Driver, block: Block): Region {
    const region = regions.get(driver) ?? new Region(driver)
    regions.set(driver, region)
    region.#blocks.push(block)
    return region
  }

  private constructor(private readonly driver: Driver) {
    const { sink, modes, output } = driver
    this.#pen = driver.pen.clone()
    this.#alt = modes.alt
    const startColumn = driver.column.read(sink.width())
    this.#follow(startColumn === UNKNOWN ? driver.column.text : ' '.repeat(startColumn - 1))
    if (this.#unfinished > 0) this.#send('\r\n')
    driver.setMode('cursor', false, cursor(false))

    const above: ITerminalWriter = { write: (text) => this.#printAbove(text) }
    output.sink = new Sink(above)
    const stopResizing = driver.onResize((resumed) => {
      // The shell has printed below the old rows meanwhile.
      if (resumed) this.#forget()
      this.draw()
    })
    this.#cleanUps = [
      stopResizing,
      () => driver.setMode('cursor', modes.cursor, cursor(modes.cursor)),
      platform.guard?.(driver),
    ]
  }

  get #width(): number {
    return this.driver.sink.width() > 0 ? this.driver.sink.width() : 80
  }

  /** Rows that have scrolled off cannot be rewritten, and the cursor needs one. */
  get #capacity(): number {
    return this.driver.sink.height() > 0 ? this.driver.sink.height() - 1 : 23
  }

  /** Brings the screen up to date with the blocks, in one write. */
  draw(): void {
    if (this.driver.modes.alt !== this.#alt) return
    const changes = this.#changes()
    if (changes) this.#send(this.#withCleanPen(changes))
    if (this.#blocks.length > 0) return
    this.driver.output.sink = this.driver.sink
    this.driver.column.set(1)
    regions.delete(this.driver)
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp?.()
  }

  #changes(): string {
    const width = this.#width
    const erase = width === this.#drawnWidth ? '' : this.#erase()
    const all = this.#blocks.map((block) => {
      const text = block.render(width)
      return { block, rows: text === undefined ? [] : wrapLines(new Pen().follow(text, this.driver.level), width) }
    })
    // A finished block keeps its place until those above it finish too, unless the room is needed.
    const crowded = all.reduce((sum, { rows }) => sum + rows.length, 0) > this.#capacity
    const firstActive = all.findIndex(({ block }) => !block.done)
    const leaves = all.map(({ block }, i) => block.done && (crowded || firstActive < 0 || i < firstActive))
    const final = all.filter((_, i) => leaves[i]).flatMap(({ rows }) => rows)
    const live = all.filter((_, i) => !leaves[i]).flatMap(({ rows }) => rows)
    const shown = live.slice(Math.max(0, live.length - this.#capacity))

    const changes = erase + rewrite(this.#drawn, [...final, ...shown], width)
    if (final.length > 0) this.#unfinished = 0
    this.#blocks = this.#blocks.filter((_, i) => !leaves[i])
    this.#drawn = shown
    this.#drawnWidth = width
    return changes
  }

  /** Most terminals rewrap what is on screen when they get narrower, so the old rows may have become more. */
  #erase(): string {
    const rows = this.#drawn.splice(0).reduce((sum, row) => sum + spread(row, this.#width).rows, 0)
    return rows ? eraseFrom(rows) : ''
  }

  #follow(text: string): void {
    const line = (' '.repeat(this.#unfinished) + text).split(NEW_ROW).at(-1) as string
    this.#unfinished = spread(line, this.#width).cells
  }

  #forget(): void {
    this.#drawn = []
    this.#unfinished = 0
  }

  /** Takes all other output of the terminal: lifts the rows, prints where the program left off, and draws them again. */
  #printAbove(text: string): void {
    const moves = strip(text) !== '' && this.driver.modes.alt === this.#alt
    if (text.includes(clearScreen('all')) && this.driver.modes.alt === this.#alt) this.#forget()
    if (!moves) {
      this.#pen.follow(text)
      if (!this.driver.sink.closed) this.driver.sink.write(text)
      return
    }
    const cells = this.#unfinished
    const resume = cells > 0 && (cells < this.#width || /^[\r\n]/.test(strip(text))) ? up() + column(cells + 1) : ''
    const before = this.#withCleanPen(this.#erase()) + resume
    this.#pen.follow(text)
    this.#follow(text)
    const after = (this.#unfinished > 0 ? '\r\n' : '') + this.#changes()
    this.#send(before + text.replaceAll(beginSync, '').replaceAll(endSync, '') + this.#withCleanPen(after))
  }

  #withCleanPen(text: string): string {
    const { opening } = this.#pen
    return opening && text ? resetText + text + opening : text
  }

  #send(text: string): void {
    if (!this.driver.sink.closed) this.driver.sink.write(beginSync + text + endSync)
  }
}

/** Erases from `rows` above the cursor to the end of the screen. */
function eraseFrom(rows: number): string {
  // tmux takes an erase from the very first cell as a cleared screen, and copies the screen into its scrollback.
  return `${up(rows)}\r${clearLine()}${column(2)}${clearScreen('down')}\r`
}

/** What turns the rows `before` into `after`. The cursor starts and ends at the start of the row below them. */
function rewrite(before: readonly string[], after: readonly string[], width: number): string {
  let text = ''
  let y = before.length
  after.forEach((row, i) => {
    if (row === before[i]) return
    // After a full row the cursor is still on its last cell, which an erase would take.
    text += `${down(i - y)}\r${row}${lineWidth(row) < width ? clearLine() : ''}\r\n`
    y = i + 1
  })
  return text + (after.length < before.length ? eraseFrom(y - after.length) : down(after.length - y))
}
