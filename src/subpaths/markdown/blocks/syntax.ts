/** The lines that start and end the blocks that hold text. Each function takes a line without its indentation. */
import { Lexer } from 'marked'
import type { Align } from '../../../core/unicode/fit.ts'

const RULES = Lexer.rules.block.gfm

export const isRule = (text: string): boolean => RULES.hr.test(text)

/** The level of the heading that this line makes of the paragraph above it, or 0. */
export const underlineLevel = (text: string): number => (/^=+[ \t]*$/.test(text) ? 1 : /^-+[ \t]*$/.test(text) ? 2 : 0)

export function headingOf(text: string, isWhole: boolean): { level: number; title: string } | undefined {
  const [marks] = /^#{1,6}(?=[ \t]|$)/.exec(text) ?? []
  if (!marks) return undefined
  const rest = text.slice(marks.length)
  return { level: marks.length, title: (isWhole ? rest.trimEnd().replace(/[ \t]#+$/, '') : rest).trimStart() }
}

export function fenceOf(text: string): { fence: string; language: string } | undefined {
  const [, fence, language] = /^(`{3,}(?!.*`)|~{3,})[ \t]*(\S*)/.exec(text) ?? []
  return fence ? { fence, language } : undefined
}

export const closesFence = (text: string, fence: string): boolean =>
  text.startsWith(fence) && /^(?:`+|~+)[ \t]*$/.test(text)

/** How each kind of HTML starts, and what its last line has. Any other kind lasts until a blank line. */
const HTML_ENDS: readonly (readonly [start: RegExp, end: RegExp])[] = [
  [/^<(?:script|pre|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<!/, />/],
]

export function htmlOf(text: string, interruptsText: boolean): { end: RegExp | undefined } | undefined {
  if (text[0] !== '<' || !RULES.html.test(text)) return undefined
  // Some kinds of HTML cannot interrupt a paragraph. `marked`'s pattern for a paragraph takes those in.
  if (interruptsText && RULES.paragraph.exec(`text\n${text}\n`)?.[0] !== 'text') return undefined
  return { end: HTML_ENDS.find(([start]) => start.test(text))?.[1] }
}

/** The cells of a table's row, as Markdown. */
export function cellsOf(text: string): string[] {
  const cells = text.trim().split(/(?<!\\)\|/)
  if (cells[0] === '') cells.shift()
  if (cells.at(-1) === '') cells.pop()
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'))
}

/** How each column is aligned, if this is the line beneath a table's header. */
export function alignsOf(text: string): Align[] | undefined {
  if (!/^[|:\s-]+$/.test(text) || !/[|:]/.test(text)) return undefined
  const cells = cellsOf(text)
  if (cells.length === 0 || !cells.every((cell) => /^:?-+:?$/.test(cell))) return undefined
  return cells.map((cell) => (!cell.endsWith(':') ? 'left' : cell.startsWith(':') ? 'center' : 'right'))
}
