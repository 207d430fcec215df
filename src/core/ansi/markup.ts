import { expected } from '../check.ts'
import { OpenEffects } from './markup-effects.ts'
import { effectsOf } from './markup-tags.ts'
import { neutralize } from './neutralize.ts'
import { linkEnds } from './osc.ts'
import { Pen } from './pen.ts'
import { stripSequences } from './sequences.ts'
import type { LinkForm } from './terminals.ts'

/** Stands for a value while the template is read, so that a tag can span one and yet no value is parsed. */
const HOLE = '\ufffc'
/** An escaped brace, a tag, or a run of anything else. */
const TOKEN = /\{\{|\{(\/?)([^{}]*)\}|\{|[^{]+/g

/** `markup`, or with `plain` the same text with no sequences. */
export function renderMarkup(
  template: TemplateStringsArray | string,
  values: unknown[],
  plain: boolean,
  links: LinkForm,
): string {
  const parts = typeof template === 'string' ? [template] : template
  if (!Array.isArray(parts)) throw expected('markup', 'a template or a string', template)
  // A tagged template's part is undefined where it holds a bad escape, such as a Windows path.
  const texts = parts.map((part: string | undefined, i) => part ?? (template as TemplateStringsArray).raw[i])
  /** What each hole stands for, last first. One that the template itself holds stands for itself. */
  const fillings = texts
    .flatMap((text, i) => [
      ...text.split(HOLE).slice(1).fill(HOLE),
      ...(i < texts.length - 1 ? [String(values[i])] : []),
    ])
    .reverse()
  const fill = (text: string, show = (value: string) => value): string =>
    text.replaceAll(HOLE, () => show(fillings.pop() as string))

  let open = new OpenEffects()
  let pen = new Pen()
  let url: string | undefined
  /** The result is `done + label`, where `label` is all since the link last changed. */
  let done = ''
  let label = ''

  /** A value may bring styles of its own. The ones around it return afterwards. */
  const contain = (value: string): string => {
    const text = neutralize(value)
    const after = pen.clone()
    after.follow(text)
    return text + after.to(pen)
  }

  /** Sends what brings the pen and the link in line with the open effects. */
  const settle = (): void => {
    const wanted = open.toPen()
    label += pen.to(wanted)
    pen = wanted
    const next = open.url
    if (next === url) return
    if (url === undefined) done += label
    else done += linkEnds(url, label, links).join(label)
    label = ''
    url = next
  }

  for (const { 0: token, 1: slash, 2: body, index } of texts.join(HOLE).matchAll(TOKEN)) {
    const effects = body ? effectsOf(body, slash === '/') : undefined
    const isText = !effects || (slash && effects.some(({ params }) => !params) && url === undefined)
    if (token === '{/}' && !open.isEmpty) open.closeLastTag()
    else if (isText) {
      label += token === '{{' ? '{' : fill(token, contain)
      continue
    } else {
      for (const { params, url } of effects) {
        if (slash) open.close(params)
        else open.add({ params, url: url && fill(url) }, index)
      }
    }
    settle()
  }
  open = new OpenEffects()
  settle()
  return plain ? stripSequences(done + label) : done + label
}

/**
 * Styles text with tags. `{/red}` closes that tag and `{/}` the last one opened, which restores what was outside it.
 * The end closes all. Values are never parsed, and only their colours and styles act. An unknown tag stays as text, and
 * `{{` is a brace.
 *
 * @example
 * ```ts
 * import { markup } from 'inkpaper/ansi'
 *
 * const [message, url] = ['no such file', 'https://example.com']
 * console.log(markup`{bold red}Error{/}: ${message}. See {link=${url}}the docs{/link}.`)
 * ```
 */
export function markup(template: TemplateStringsArray | string, ...values: unknown[]): string {
  return renderMarkup(template, values, false, 'sequence')
}
