import { position } from '../../core/ansi/cursor.ts'
import { type Point, restoresCursor, savesCursor } from '../../core/ansi/moves.ts'
import type { LinePart, ScreenPart } from '../../core/ansi/screen.ts'
import { isCsi, numbersOf, type Token } from '../../core/ansi/token.ts'
import { callable, expected, integer, oneOf, synchronous } from '../../core/check.ts'
import { DEFAULT, INK } from '../../core/color/code.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { toCode } from '../../core/color/resolve.ts'
import type { Driver } from '../../core/output/driver.ts'
import { type Formatted, formatLink } from '../../core/output/format.ts'
import { OPEN_FRAME, type OpenFrame, type ScreenState } from '../../render/cells/graphics.ts'
import type { Grid } from '../../render/cells/grid.ts'
import { PixelCells } from '../../render/cells/pixel-cells.ts'
import { Writer } from '../../render/cells/writer.ts'
import { type FrameArguments, readFrame } from '../../render/pixels/pixels.ts'
import type { Tolerance } from '../../render/pixels/tolerance.ts'
import { addShortcuts, type Shortcuts } from '../../shortcuts.ts'
import { type AreaOptions, GLYPHS, type ScreenDrawing, type ScreenFramebufferOptions } from './drawing.ts'
import { drawPixels } from './pixels.ts'
import { type Rectangle, type SplitOptions, split } from './split.ts'

/** In the order of the parameters of EL and ED. */
const LINE_PARTS = ['end', 'start', 'all'] as const
const SCREEN_PARTS = ['down', 'up', 'all'] as const

/** The rectangle that is being drawn in. */
interface Area extends Point {
  readonly width: number
  readonly height: number
  saved?: Point
}

export interface FrameContext extends Shortcuts {}

/** The fluent surface of one frame. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: addShortcuts defines what the interface declares
export class FrameContext implements ScreenDrawing {
  readonly #screen: ScreenState
  readonly #driver: Driver
  readonly #writer: Writer
  #area: Area
  #caret: Point | undefined
  #pixelCells: PixelCells | undefined

  /** Has `draw` fill a blank grid, and returns where it wants the cursor. */
  static fill(grid: Grid, screen: ScreenState, draw: (drawing: ScreenDrawing) => unknown): Point | undefined {
    const context = new FrameContext(grid, screen)
    try {
      synchronous('draw', draw, () => draw(context))
      screen.graphics?.endFrame(context.#writer)
      const { backdrop } = context.#writer
      if (backdrop) context.#pixelCells?.dropText(backdrop)
      screen.pixelCells = context.#pixelCells
      return context.#caret
    } finally {
      // Whoever has kept it can no longer reach the grid.
      context.#writer.clip = { left: 0, top: 0, right: 0, bottom: 0 }
    }
  }

  private constructor(grid: Grid, screen: ScreenState) {
    const { driver } = screen
    this.#screen = screen
    this.#driver = driver
    this.#writer = new Writer(grid, driver.plain ? 0 : driver.level, (token) => this.#obey(token))
    this.#area = { x: 0, y: 0, width: grid.columns, height: grid.rows, saved: undefined }
  }

  static {
    addShortcuts(FrameContext.prototype, {
      color(context, role, code, fmt, args) {
        if (role === INK) context.#writer.pen.setInk(code)
        else context.#writer.pen.setPaper(code)
        return context.#print(fmt, args)
      },
      style: (slot, sequence) => {
        const on = sequence !== ''
        return function (fmt, ...args) {
          this.#writer.pen.setStyle(slot, on)
          return this.#print(fmt, args)
        }
      },
    })
  }

  get [OPEN_FRAME](): OpenFrame {
    return {
      screen: this.#screen,
      writer: this.#writer,
      area: this.#area,
      pixelCells: (tolerance) => this.#pixelCellsFor(tolerance),
    }
  }

  /** The first sixteen colours are the theme's, so there is no telling how near they are. */
  #pixelCellsFor(tolerance: Tolerance): PixelCells | undefined {
    if (tolerance !== 0 && this.#writer.pen.level >= 2) this.#pixelCells ??= new PixelCells(this.#writer.grid)
    return this.#pixelCells
  }

  get width(): number {
    return this.#area.width
  }

  get height(): number {
    return this.#area.height
  }

  #print(fmt: unknown, args: readonly unknown[]): this {
    if (fmt !== undefined || args.length > 0) this.#write(this.#driver.format(fmt, args))
    return this
  }

  #write(text: Formatted): void {
    const writer = this.#writer
    if (typeof text === 'string') writer.write(text)
    else {
      text.forEach((part, i) => {
        if (i % 2 === 0) writer.write(part)
        else writer.pen.withData((own) => writer.write(own.enclose(part)))
      })
    }
  }

  /** A program's own strings may save the cursor and erase, as the methods do. Other sequences mean nothing to cells. */
  #obey(token: Token): void {
    const [part] = numbersOf(token)
    if (savesCursor(token)) this.saveCursor()
    else if (restoresCursor(token)) this.restoreCursor()
    else if (isCsi(token, 'K')) this.clearLine(LINE_PARTS[part] ?? 'all')
    else if (isCsi(token, 'J') && SCREEN_PARTS[part]) this.clearScreen(SCREEN_PARTS[part])
  }

  print(fmt?: unknown, ...args: unknown[]): this {
    return this.#print(fmt, args)
  }

  println(fmt?: unknown, ...args: unknown[]): this {
    return this.#print(fmt, args).nextLine()
  }

  text(value: unknown): this {
    this.#writer.writeInert(String(value))
    return this
  }

  link(url: string, label: string = url): this {
    this.#write(formatLink(url, label, this.#driver.sink, this.#driver.plain))
    return this
  }

  ink(color: ColorInput, fmt?: unknown, ...args: unknown[]): this {
    this.#writer.pen.setInk(toCode('ink', color))
    return this.#print(fmt, args)
  }

  paper(color: ColorInput, fmt?: unknown, ...args: unknown[]): this {
    this.#writer.pen.setPaper(toCode('paper', color))
    return this.#print(fmt, args)
  }

  resetInk(fmt?: unknown, ...args: unknown[]): this {
    this.#writer.pen.setInk(DEFAULT)
    return this.#print(fmt, args)
  }

  resetPaper(fmt?: unknown, ...args: unknown[]): this {
    this.#writer.pen.setPaper(DEFAULT)
    return this.#print(fmt, args)
  }

  resetText(fmt?: unknown, ...args: unknown[]): this {
    this.#writer.pen.reset()
    return this.#print(fmt, args)
  }

  reset(fmt?: unknown, ...args: unknown[]): this {
    return this.resetText().#print(fmt, args)
  }

  /** The cursor stops at the top and left edges. It may pass the others, where nothing shows. */
  #place(x: number, y: number): this {
    this.#writer.x = Math.max(this.#area.x, x)
    this.#writer.y = Math.max(this.#area.y, y)
    return this
  }

  up(rows = 1): this {
    return this.#place(this.#writer.x, this.#writer.y - integer('up: rows', rows))
  }

  down(rows = 1): this {
    return this.#place(this.#writer.x, this.#writer.y + integer('down: rows', rows))
  }

  right(columns = 1): this {
    return this.#place(this.#writer.x + integer('right: columns', columns), this.#writer.y)
  }

  left(columns = 1): this {
    return this.#place(this.#writer.x - integer('left: columns', columns), this.#writer.y)
  }

  nextLine(rows = 1): this {
    return integer('nextLine: rows', rows) === 0 ? this : this.down(rows).column()
  }

  prevLine(rows = 1): this {
    return integer('prevLine: rows', rows) === 0 ? this : this.up(rows).column()
  }

  column(n = 1): this {
    return this.#place(this.#area.x + integer('column: n', n) - 1, this.#writer.y)
  }

  row(n = 1): this {
    return this.#place(this.#writer.x, this.#area.y + integer('row: n', n) - 1)
  }

  moveTo(row: number, col: number): this {
    return this.#place(this.#area.x + integer('moveTo: col', col) - 1, this.#area.y + integer('moveTo: row', row) - 1)
  }

  saveCursor(): this {
    this.#area.saved = { x: this.#writer.x, y: this.#writer.y }
    return this
  }

  restoreCursor(): this {
    const { x, y } = this.#area.saved ?? this.#area
    return this.#place(x, y)
  }

  cursor(visible = true): this {
    const { x, y, clip } = this.#writer
    // Just past a full row it shows on the last cell, as on a terminal.
    const inside = x >= clip.left && x <= clip.right && y >= clip.top && y < clip.bottom && clip.left < clip.right
    this.#caret = visible && inside ? { x: Math.min(x, clip.right - 1), y } : undefined
    return this
  }

  cls(): this {
    return this.clearScreen().moveTo(1, 1)
  }

  clearLine(part: LinePart = 'end'): this {
    oneOf('clearLine: part', part, LINE_PARTS)
    const { x, y } = this.#writer
    this.#writer.erase(y, part === 'end' ? x : 0, part === 'start' ? x + 1 : Infinity)
    return this
  }

  clearScreen(part: ScreenPart = 'all'): this {
    oneOf('clearScreen: part', part, SCREEN_PARTS)
    const writer = this.#writer
    for (let y = writer.clip.top; y < writer.clip.bottom; y++) {
      if (part === 'all' || (part === 'down' ? y > writer.y : y < writer.y)) writer.erase(y, 0, Infinity)
    }
    return part === 'all' ? this : this.clearLine(part === 'down' ? 'end' : 'start')
  }

  framebuffer(...args: FrameArguments<ScreenFramebufferOptions>): this {
    const [frame, { row, col, alpha = false, glyphs = 'half' } = {}] = readFrame('framebuffer', args)
    oneOf('framebuffer: glyphs', glyphs, GLYPHS)
    const top = row === undefined ? undefined : position('framebuffer: row', row)
    const left = col === undefined ? top && 1 : position('framebuffer: col', col)
    if (frame.width * frame.height === 0) return this
    if (top) this.row(top)
    if (left) this.column(left)
    drawPixels(this[OPEN_FRAME], frame, glyphs, alpha)
    return this
  }

  split(options: SplitOptions): Rectangle[] {
    return split(options, this.width, this.height)
  }

  area(options: AreaOptions, draw: (area: this) => unknown): this {
    if (typeof options !== 'object' || options === null) throw expected('area', '{ row, col, width, height }', options)
    callable('area: draw', draw)
    const outer = this.#area
    const writer = this.#writer
    const { x, y, pen, clip } = writer
    const top = integer('area: row', options.row ?? 1) - 1
    const left = integer('area: col', options.col ?? 1) - 1
    // A layout that has run out of room gives a size below 0, and nothing shows.
    const width = Math.max(0, integer('area: width', options.width ?? outer.width - left))
    const height = Math.max(0, integer('area: height', options.height ?? outer.height - top))

    const area = { x: outer.x + left, y: outer.y + top, width, height, saved: undefined }
    this.#area = area
    writer.origin = area
    writer.pen = pen.clone()
    writer.clip = {
      left: Math.max(clip.left, area.x),
      top: Math.max(clip.top, area.y),
      right: Math.min(clip.right, area.x + width),
      bottom: Math.min(clip.bottom, area.y + height),
    }
    try {
      synchronous('area: draw', draw, () => draw(this.moveTo(1, 1)))
    } finally {
      this.#area = outer
      Object.assign(writer, { x, y, pen, clip, origin: outer })
    }
    return this
  }
}
