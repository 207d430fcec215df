import { neutralize, stripSequences } from '../ansi/neutralize.ts'
import { platform } from './platform.ts'

const SPECIFIERS = 'sdifjoOc'

/** One argument as text that cannot act on the terminal. */
function data(specifier: string, value: unknown, plain: boolean): string {
  if (specifier === '%d' && Number.isFinite(value) && value !== 0) return `${value}`
  const asIs = typeof value === 'string' && (specifier === '%s' || specifier === '')
  const text = asIs ? value : platform.format(specifier, value)
  return neutralize(plain ? stripSequences(text) : text)
}

/**
 * `util.format`, one argument at a time, so that each is neutralised after it has become text: a control can come
 * from an object's `toString` or an error's message just as well as from a string.
 */
export function format(fmt: unknown, args: readonly unknown[], plain: boolean): string {
  let text = ''
  let next = 0
  if (typeof fmt === 'string') {
    let copied = 0
    for (let at = fmt.indexOf('%'); at >= 0 && at + 1 < fmt.length; at = fmt.indexOf('%', at + 2)) {
      const letter = fmt[at + 1]
      if (letter === '%') text += fmt.slice(copied, at + 1)
      else if (next === args.length || !SPECIFIERS.includes(letter)) continue
      else text += fmt.slice(copied, at) + data(`%${letter}`, args[next++], plain)
      copied = at + 2
    }
    text += fmt.slice(copied)
  } else text = data('', fmt, plain)
  while (next < args.length) text += ` ${data('', args[next++], plain)}`
  return text
}
