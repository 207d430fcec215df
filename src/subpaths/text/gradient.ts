import { resetInk } from '../../core/ansi/style.ts'
import { string } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { scan } from '../../core/unicode/width.ts'
import { rampOf } from './ramp.ts'

/** Calls `visit` with the place and column of each grapheme that shows ink. */
function eachInked(line: string, visit: (start: number, column: number) => void): void {
  let column = 0
  scan(line, (start, end, cells) => {
    if (cells > 0 && line.slice(start, end).trim()) visit(start, column)
    column += cells
  })
}

/** Colours text from left to right. A column has the same colour on every line. */
export function gradient(text: string, stops: readonly ColorInput[]): string {
  const ramp = rampOf('gradient: stops', stops)
  // The line ends stay among the parts, as they were.
  const parts = string('gradient: text', text).split(/(\r?\n)/)
  let first = Infinity
  let last = 0
  for (const part of parts) {
    eachInked(part, (_, column) => {
      first = Math.min(first, column)
      last = Math.max(last, column)
    })
  }

  const paint = (line: string): string => {
    let result = ''
    let copied = 0
    eachInked(line, (start, column) => {
      result += line.slice(copied, start) + ramp((column - first) / (last - first || 1)).toAnsiRGB()
      copied = start
    })
    return result ? result + line.slice(copied) + resetInk : line
  }
  return parts.map(paint).join('')
}
