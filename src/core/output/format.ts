import { neutralize } from '../ansi/neutralize.ts'
import { linkEnds, linkLabel } from '../ansi/osc.ts'
import { stripSequences } from '../ansi/sequences.ts'
import { string } from '../check.ts'
import { platform } from './platform.ts'
import type { Sink } from './sink.ts'

/** Text to print. Where data brings colours or styles it is in parts: the program's own text and data, by turns. */
export type Formatted = string | readonly string[]

/** Text that has been made safe, and whose ends return to the program's own colours and styles. */
export const asData = (text: string): Formatted => (text.includes('\x1b') ? ['', text] : text)

const SPECIFIERS = 'sdifjoOc'

/** One argument as text that cannot act on the terminal. `letter` is that of its specifier, if it has one. */
function data(letter: string, value: unknown, plain: boolean): string {
  const asIs = typeof value === 'string' && (letter === 's' || letter === '')
  const text = asIs ? value : platform.format(letter && `%${letter}`, value)
  return neutralize(plain ? stripSequences(text) : text)
}

/** Returns `text` and then data, unless that has styles: it is then a part of its own, and the text starts anew. */
function append(parts: string[], text: string, shown: string): string {
  if (!shown.includes('\x1b')) return text + shown
  parts.push(text, shown)
  return ''
}

/**
 * `util.format`, one argument at a time, so that each is neutralised after it has become text: a control can come
 * from an object's `toString` or an error's message just as well as from a string.
 */
export function format(fmt: unknown, args: readonly unknown[], plain: boolean): Formatted {
  const parts: string[] = []
  let text = ''
  let next = 0
  if (typeof fmt === 'string') {
    let copied = 0
    for (let at = fmt.indexOf('%'); at >= 0 && at + 1 < fmt.length; at = fmt.indexOf('%', at + 1)) {
      const before = text + fmt.slice(copied, at)
      const letter = fmt[++at]
      const value = args[next]
      if (letter === '%') text = `${before}%`
      else if (next === args.length || (letter !== 's' && letter !== 'd' && !SPECIFIERS.includes(letter))) continue
      else if (letter === 'd' && Number.isFinite(value) && value !== 0) text = before + args[next++]
      else text = append(parts, before, data(letter, args[next++], plain))
      copied = at + 1
    }
    text += fmt.slice(copied)
  } else text = append(parts, '', data('', fmt, plain))
  while (next < args.length) text = append(parts, `${text} `, data('', args[next++], plain))
  if (parts.length === 0) return text
  parts.push(text)
  return parts
}

/** A link in the form that this sink takes. The label is data. */
export function formatLink(url: string, label: string, sink: Sink, plain: boolean): Formatted {
  string('link: url', url)
  const shown = linkLabel(label)
  const [before, after] = linkEnds(url, shown, plain ? 'text' : platform.linkForm(sink))
  return [before, shown, after]
}
