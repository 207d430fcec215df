/** Follows the cursor through raw text, to find the screen that it needs and where it starts to redraw itself. */
import { lineWidth, TAB_STOP } from '../../../core/unicode/width.ts'

/** A line end, a control or short escape that moves, a sync bracket, or a sequence that moves or erases. */
const STEP = /(\r*\n|[\r\x08]|\x1b[DEMc78]|\x1b\[\?2026[hl]|\x1b\[[\d;]*[A-HJK`adefsu])/

/** Each control and short escape, as the letter of the sequence that does the same. */
const AS_LETTER: Record<string, string> = {
  '\r': 'G',
  '\n': 'E',
  '\b': 'D',
  D: 'B',
  E: 'E',
  M: 'A',
  c: 'H',
  7: 's',
  8: 'u',
}

/** A move this far only means the edge of the screen. */
const FAR = 900

export interface Survey {
  /** The cells of the widest row, if none were wrapped. */
  widest: number
  rows: number
  /** The text, cut wherever it goes back over what it has shown. */
  redraws: string[]
}

/** From 0, 0. */
interface Spot {
  x: number
  y: number
}

function moved({ x, y }: Spot, letter: string, [n = 1, column = 1]: number[]): Spot {
  const near = (count: number): number => (count < FAR ? count : 0)
  if (letter === 'H' || letter === 'f') [x, y] = [near(column - 1), near(n - 1)]
  if (letter === 'A' || letter === 'F') y -= n
  if (letter === 'd') y = near(n - 1)
  if (letter === 'B' || letter === 'E' || letter === 'e') y += near(n)
  if (letter === 'E' || letter === 'F') x = 0
  if (letter === 'G' || letter === '`') x = near(n - 1)
  if (letter === 'C' || letter === 'a') x += near(n)
  if (letter === 'D') x -= n
  return { x: Math.max(0, x), y: Math.max(0, y) }
}

export function survey(text: string, cols: number): Survey {
  const found: Survey = { widest: 0, rows: 1, redraws: [''] }
  let at: Spot = { x: 0, y: 0 }
  let saved = at
  /** Where the last text of this redraw ended. */
  let printed: Spot | undefined
  let inSync = false

  function print(run: string): void {
    // A tab reaches to the next stop, so its width depends on where the run starts.
    const indent = run.includes('\t') ? at.x % TAB_STOP : 0
    const cells = lineWidth(' '.repeat(indent) + run) - indent
    if (cells === 0) return
    const end = Math.min(at.x, cols) + cells
    const wraps = Math.max(0, Math.ceil(end / cols) - 1)
    found.widest = Math.max(found.widest, end)
    printed = at = { x: wraps ? end - wraps * cols : end, y: at.y + wraps }
  }

  /** Returns whether a new redraw starts here. */
  function take(step: string): boolean {
    if (step.includes('?')) {
      inSync = step.endsWith('h')
      return inSync
    }
    const isSequence = step.includes('[')
    const last = step[step.length - 1]
    const letter = isSequence ? last : AS_LETTER[last]
    const numbers = isSequence ? step.slice(2, -1).split(';') : []
    if (letter === 's') saved = at
    at =
      letter === 'u'
        ? saved
        : moved(
            at,
            letter,
            numbers.map((field) => Number(field) || 1),
          )
    if (!printed || inSync) return false
    const erasesBack = Number(numbers[0]) > 0 && (letter === 'J' || (letter === 'K' && at.y === printed.y))
    return erasesBack || at.y < printed.y || (at.y === printed.y && at.x < printed.x)
  }

  for (const [i, part] of text.split(STEP).entries()) {
    if (i % 2 === 0) print(part)
    else if (take(part) && printed) {
      found.redraws.push('')
      printed = undefined
    }
    found.redraws[found.redraws.length - 1] += part
    found.rows = Math.max(found.rows, at.y + 1)
  }
  // A last move that shows nothing new is no frame of its own.
  if (!printed && found.redraws.length > 1) found.redraws.push(found.redraws.splice(-2).join(''))
  return found
}
