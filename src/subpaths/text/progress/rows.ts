/** Fits a job's mark, label, bar and figures into one row. */
import { dim, noDim, resetInk } from '../../../core/ansi/style.ts'
import type { Color } from '../../../core/color/color.ts'
import { truncate } from '../../../core/unicode/fit.ts'
import { lineWidth } from '../../../core/unicode/width.ts'
import { narrowWidth } from '../../../render/cells/line-buffer.ts'
import type { Figures } from './figures.ts'
import type { Symbols } from './symbols.ts'

export interface Row extends Figures {
  /** A spinner, a mark for how it ended, or nothing. */
  readonly mark: string
  readonly label: string
}

/** The cells that each part takes in all the bars of a stack. */
export type Columns = Record<keyof Row, number>

/** The cells that a row has. Unless it `cuts`, that only sets the length of its bar. */
export interface Room {
  readonly width: number
  readonly cuts: boolean
  readonly symbols: Symbols
}

export type Ramp = (t: number) => Color

const FIGURES = ['percent', 'amount', 'rate', 'time', 'own'] as const
const PARTS = ['mark', 'label', ...FIGURES] as const
type Figure = (typeof FIGURES)[number]
/** When even a short label leaves no room, whole figures go, in this order. */
const EXPENDABLE: readonly Figure[] = ['rate', 'amount', 'time', 'own']
const SHORT_LABEL = 8
const LONGEST_BAR = 40
/** A long label leaves the bar this much. */
const FAIR_BAR = 10
const SHORTEST_BAR = 5

export const cellsOf = (text: string): number => narrowWidth(text) ?? lineWidth(text)

function bar(share: number, cells: number, ramp: Ramp | undefined, symbols: Symbols): string {
  const [full, half, empty] = symbols.bar
  const halves = Math.floor(share * cells * 2)
  const glyphs = full.repeat(halves >> 1) + half.repeat(halves & 1)
  const track = empty.repeat(cells - glyphs.length)
  const inks = ramp && Array.from(glyphs, (_, cell) => ramp(cell / (cells - 1)).toAnsiRGB())
  const colored = inks?.map((ink, cell) => (ink === inks[cell - 1] ? '' : ink) + glyphs[cell]).join('')
  return (colored ? colored + resetInk : glyphs) + (track && dim + track + noDim)
}

/** The spaces that bring text up to this many cells. */
const padding = (text: string, cells: number): string => ' '.repeat(Math.max(0, cells - cellsOf(text)))

/** Nearly every row fits, and measuring it is far cheaper than `truncate`. */
const cut = (text: string, cells: number, { cuts, symbols }: Room): string =>
  cuts && cellsOf(text) > cells ? truncate(text, cells, symbols.ellipsis) : text

const join = (...parts: string[]): string => parts.filter(Boolean).join(' ')

/** The cells that a part takes, with the space after it. */
const span = (cells: number): number => cells && cells + 1

/** The figures that fit beside a short label, and the cells that are then left for the label and the bar. */
function chooseFigures(columns: Columns, { width, cuts }: Room): { shown: readonly Figure[]; spare: number } {
  let shown: readonly Figure[] = FIGURES
  let spare = width + 1 - span(columns.mark)
  for (const name of FIGURES) spare -= span(columns[name])
  for (const expendable of cuts ? EXPENDABLE : []) {
    if (spare >= span(Math.min(columns.label, SHORT_LABEL))) break
    shown = shown.filter((name) => name !== expendable)
    spare += span(columns[expendable])
  }
  return { shown, spare }
}

/** A row with no bar. */
export function spinnerRow(row: Row, room: Room): string {
  const columns = {} as Columns
  for (const name of PARTS) columns[name] = cellsOf(row[name])
  const { shown, spare } = chooseFigures(columns, room)
  const figures = join(...shown.map((name) => row[name]))
  const label = cut(row.label, spare - 1, room)
  const line = join(row.mark, label, figures && dim + figures + noDim)
  return cut(line, room.width, room)
}

/**
 * A row whose parts stand in `columns`. The bar leaves `slack` cells for figures that may yet grow, so that it does not
 * jitter.
 */
export function barRow(
  row: Row,
  room: Room,
  { columns, slack }: { columns: Columns; slack: number },
  { share, ramp }: { share: number; ramp: Ramp | undefined },
): string {
  const { shown, spare } = chooseFigures(columns, room)
  const fairLabel = Math.max(SHORT_LABEL, spare - span(FAIR_BAR) - 1)
  const labelCells = room.cuts ? Math.max(0, Math.min(columns.label, fairLabel, spare - 1)) : columns.label
  const free = room.cuts ? spare - span(labelCells) - 1 : Math.max(FAIR_BAR, spare - span(labelCells) - 1)
  const barCells = Math.min(free, LONGEST_BAR, Math.max(FAIR_BAR, free - slack))
  const label = cut(row.label, labelCells, room)
  const line = join(
    row.mark + padding(row.mark, columns.mark),
    label + padding(label, labelCells),
    barCells < SHORTEST_BAR ? '' : bar(share, barCells, ramp, room.symbols),
    ...shown.map((name) =>
      name === 'time' || name === 'own' ? row[name] : padding(row[name], columns[name]) + row[name],
    ),
  )
  return cut(line, room.width, room)
}
