/** Draws a whole frame: places it, clips it, and gets from the end of each row to the start of the next. */
import { column, down, INDEX, left, moveTo, position, up } from '../../core/ansi/cursor.ts'
import { UNKNOWN } from '../../core/output/column.ts'
import type { Driver } from '../../core/output/driver.ts'
import { Cells } from './cells.ts'
import { clip, paint } from './paint.ts'
import type { Frame } from './pixels.ts'

/** Where `framebuffer` draws. By default that is at the cursor. */
export interface FramebufferOptions {
  /** The row of the first cell, from 1. Without `col`, the column is then 1. */
  row?: number | undefined
  /** The column of the first cell, from 1. Without `row`, the row is the cursor's. */
  col?: number | undefined
  /** Leaves pixels that are less than half opaque at the default background. */
  alpha?: boolean | undefined
}

/** What is sent before the first row and between rows. */
interface Route {
  start: string
  next(row: number): string
  /** `next` may bring a new row onto the screen. */
  scrolls: boolean
}

function routeAtCursor(driver: Driver, start: string, col: number, columns: number, rows: number): Route {
  const { sink, modes, newline } = driver
  // Going back by the picture's width is right even if other output has moved the cursor. It fails only at the right
  // margin, where the cursor stops short; from the first column the left margin makes up for that.
  const nearMargin = sink.width() < 0 || col + columns > sink.width()
  const back = col > 1 && nearMargin ? column(col) : left(columns)
  if (rows <= sink.height() && !modes.hasRegion) {
    // Scroll first, while the background is the default. Colours can then stay in force from row to row.
    return { start: start + INDEX.repeat(rows - 1) + up(rows - 1), next: () => back + down(), scrolls: false }
  }
  const toFile = newline === '\n' && col <= 1 && !sink.isTTY
  return { start, next: () => (toFile ? newline : back + INDEX), scrolls: true }
}

/** Draws a frame and then `suffix`, and returns the number of bytes. */
export function drawFramebuffer(driver: Driver, frame: Frame, options: FramebufferOptions, suffix = ''): number {
  const { sink, plain, newline } = driver
  const screenWidth = sink.width()
  const row = options.row === undefined ? undefined : position('framebuffer: row', options.row)
  const askedCol = options.col === undefined ? row && 1 : position('framebuffer: col', options.col)
  // Text that does not wrap stops at the margin.
  const cursorCol = driver.modes.wrap ? driver.column.read(screenWidth) : clip(driver.column.read(-1), 1, screenWidth)
  const rowIsFull = screenWidth > 0 && cursorCol > screenWidth
  const col = askedCol ?? (rowIsFull ? 1 : cursorCol)
  const columns = clip(frame.width, col || 1, screenWidth)
  const rows = clip(Math.ceil(frame.height / 2), row ?? 1, row ? sink.height() : -1)
  if (columns === 0 || rows === 0) return 0

  let route: Route
  if (plain) {
    const indent = (from: number): string => ' '.repeat(Math.max(0, col - (from || 1)))
    route = { start: indent(cursorCol), next: () => newline + indent(1), scrolls: false }
  } else if (row) route = { start: moveTo(row, col), next: (y) => moveTo(row + y, col), scrolls: false }
  else route = routeAtCursor(driver, askedCol ? column(col) : rowIsFull ? '\r\n' : '', col, columns, rows)

  const cells = new Cells(columns, 1, { level: plain ? 0 : driver.level, alpha: options.alpha }, frame)
  // A full row can only be meant for the first column. With wrap on, text after it goes below rather than over its last
  // cell.
  const mayOverflow = screenWidth < 0 || (col === UNKNOWN && columns < screenWidth)
  return paint(driver, mayOverflow, (printer) => {
    for (let y = 0; y < rows; y++) {
      if (route.scrolls) printer.liftPaper()
      printer.out.append(y === 0 ? route.start : route.next(y))
      cells.unknown[0] = 1
      cells.print(printer, 0, cells.compare(0, y))
    }
    driver.column.set(col)
    driver.column.follow(' '.repeat(columns))
    driver.print('', suffix)
  })
}
