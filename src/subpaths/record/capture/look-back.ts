/**
 * Scrolling back, as output. A cast has no event for it, so the old rows are drawn on the alternate screen, and leaving
 * that brings back the real one as it was. Any player shows this.
 */

import type { IBufferCell } from '@xterm/headless'
import { cursor } from '../../../core/ansi/cursor.ts'
import { alt } from '../../../core/ansi/screen.ts'
import { sgr } from '../../../core/ansi/style.ts'
import type { Emulator } from '../../../media/emulator/emulator.ts'

const ATTRIBUTES = [
  ['isBold', 1],
  ['isDim', 2],
  ['isItalic', 3],
  ['isUnderline', 4],
  ['isInverse', 7],
  ['isInvisible', 8],
  ['isStrikethrough', 9],
  ['isOverline', 53],
] as const

const colorParameters = (layer: 38 | 48, isRGB: boolean, color: number): string =>
  isRGB ? `${layer};2;${color >> 16};${(color >> 8) & 255};${color & 255}` : `${layer};5;${color}`

function styleOf(cell: IBufferCell): string {
  const parameters: (number | string)[] = [0, ...ATTRIBUTES.filter(([has]) => cell[has]()).map(([, code]) => code)]
  if (!cell.isFgDefault()) parameters.push(colorParameters(38, cell.isFgRGB(), cell.getFgColor()))
  if (!cell.isBgDefault()) parameters.push(colorParameters(48, cell.isBgRGB(), cell.getBgColor()))
  return sgr(parameters.join(';'))
}

export class LookBack {
  /** The row of the emulator's history that is at the top of the view, while that is scrolled. */
  #top: number | undefined
  /** What brings the real screen back: leaving, then all that the program has printed meanwhile. */
  #owed: string[] = []

  constructor(private readonly emulator: Emulator) {}

  /** The top of the view, in rows from the top of the real screen: 0, or less. */
  get offset(): number {
    return this.#top === undefined ? 0 : Math.min(0, this.#top - this.emulator.xterm.buffer.active.baseY)
  }

  /** Whether output is waiting for the view to return. */
  get isBehind(): boolean {
    return this.#owed.length > 1
  }

  /** Keeps output for later if the view is scrolled, and tells whether it did. */
  defer(data: string): boolean {
    if (this.#top === undefined) return false
    this.#owed.push(data)
    return true
  }

  /** The output that moves the view down by `rows`, or up if that is negative. */
  scroll(rows: number): string {
    const { baseY } = this.emulator.xterm.buffer.active
    const top = Math.max(0, (this.#top ?? baseY) + rows)
    if (top >= baseY) return this.toBottom()
    if (top === this.#top) return ''
    const isEntering = this.#top === undefined
    if (isEntering) this.#owed = [alt(false) + (this.emulator.cursorVisible ? cursor(true) : '')]
    this.#top = top
    return (isEntering ? alt(true) + cursor(false) : '') + this.#draw()
  }

  /** The output that returns to the real screen. */
  toBottom(): string {
    this.#top = undefined
    return this.#owed.splice(0).join('')
  }

  #draw(): string {
    let text = ''
    let style = ''
    for (let y = 0; y < this.emulator.xterm.rows; y++) {
      text += `\x1b[${y + 1}H`
      this.emulator.eachCell(y + this.offset, (cell) => {
        if (cell.getWidth() === 0) return
        const next = styleOf(cell)
        text += (next === style ? '' : next) + (cell.getChars() || ' ')
        style = next
      })
    }
    return text
  }
}
