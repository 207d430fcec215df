/** What the readers of other terminals' files have in common. */
import { describe } from '../../core/check.ts'
import { toHex } from '../../core/color/code.ts'
import { parseColor } from '../../core/color/parse.ts'
import { parseSpec } from '../../media/emulator/colors.ts'

/** What a file sets, by the names of `NamedColors`. `theme` is the name of a theme that has the other colours. */
export type Settings = Record<string, string>

export interface ThemeFormat {
  /** Whether a file is in this format. Its name cannot tell, since Ghostty's files have no ending. */
  recognizes(text: string): boolean
  /** `include` gives the settings of a file that this one names. */
  read(text: string, include: (path: string) => Settings): Settings
}

/** Terminals take their names from X11, which differs from CSS in these. */
const X11 = new Map(
  Object.entries({ gray: '#bebebe', grey: '#bebebe', green: '#00ff00', maroon: '#b03060', purple: '#a020f0' }),
)

function colorOf(text: string): string | undefined {
  const [, digits] = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3})$/i.exec(text) ?? []
  if (digits) return `#${digits}`
  const code = parseSpec(X11.get(text.toLowerCase()) ?? text)
  if (code !== undefined) return toHex(code)
  return parseColor(text) && text
}

/** Sets a colour, or throws an error that starts with `place`. A cursor may be set to follow the text, which is no fault. */
export function setColor(settings: Settings, name: string, value: unknown, place: string): void {
  const color = typeof value === 'string' ? colorOf(value) : undefined
  if (color) settings[name] = color
  else if (name === 'cursor') delete settings.cursor
  else throw new SyntaxError(`${place}: expected a colour, got ${describe(value)}`)
}

/** Each line without its comment or the spaces around it, and how an error names it. */
export const linesOf = (text: string): [line: string, place: string][] =>
  text.split(/\r\n?|\n/).map((line, i) => [line.trim().replace(/(?<=\w["']?)\s+#\s.*/, ''), `line ${i + 1}`])
