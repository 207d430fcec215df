import { expected } from '../check.ts'
import { colorParams, DEFAULT, INDEXED, INK, PAPER } from '../color/code.ts'
import { HUES } from '../color/names.ts'
import { toCode } from '../color/resolve.ts'
import { STYLES, type StyleName } from './attributes.ts'
import { neutralize } from './neutralize.ts'
import { Pen } from './pen.ts'

const TAG = /\{\{|\{(\/?)([\w.#]+)\}/g
const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i

function colorOf(name: string): number | undefined {
  if (name === 'default') return DEFAULT
  if (name === 'gray' || name === 'grey') return INDEXED | 8
  if (HEX.test(name)) return toCode('markup', name)
  const bright = name.startsWith('bright.')
  const hue = HUES.findIndex((each) => each.toLowerCase() === (bright ? name.slice(7) : name))
  return hue < 0 ? undefined : INDEXED | (bright ? hue + 8 : hue)
}

/** The SGR parameters that a tag stands for. */
function paramsOf(tag: string): string | undefined {
  if (tag === 'reset') return '0'
  if (Object.hasOwn(STYLES, tag)) return `${STYLES[tag as StyleName]}`
  const name = tag.replace(/^(bright\.)?bg\./, '$1')
  const code = colorOf(name)
  return code === undefined ? undefined : colorParams(name === tag ? INK : PAPER, code)
}

/**
 * Styles text with tags: ``markup`{red}{bold}Error{/bold}{/red}: ${message}` ``.
 *
 * Closing a tag restores what was outside it, and the end closes all. Values are never parsed, and only their colours
 * and styles act. An unknown tag stays as text, and `{{` is a brace.
 */
export function markup(template: TemplateStringsArray | string, ...values: unknown[]): string {
  const parts = typeof template === 'string' ? [template] : template
  if (!Array.isArray(parts)) throw expected('markup', 'a template or a string', template)
  /** The open tags, and the pen outside the first and inside each. */
  const open: string[] = []
  const pens = [new Pen()]
  let pen = new Pen()

  const changeTo = (next: Pen): string => {
    const sequence = pen.to(next)
    pen = next
    return sequence
  }

  const replaceTag = (match: string, slash: string, tag: string | undefined): string => {
    if (tag === undefined) return '{'
    const params = paramsOf(tag)
    if (params === undefined) return match
    const closed = slash ? open.lastIndexOf(params) : -1
    if (!slash) open.push(params)
    else if (closed >= 0) {
      open.splice(closed, 1)
      pens.length = closed + 1
    }
    for (let i = pens.length - 1; i < open.length; i++) {
      pens.push(pens[i].clone())
      pens[i + 1].apply(open[i])
    }
    return changeTo(pens[open.length])
  }

  /** A value may bring styles of its own. The ones around it return afterwards. */
  const insert = (value: unknown): string => {
    const text = neutralize(String(value))
    const after = pen.clone()
    after.follow(text)
    return text + after.to(pen)
  }

  let result = ''
  parts.forEach((part: string | undefined, i) => {
    // A tagged template's part is undefined where it holds a bad escape, such as a Windows path.
    result += (part ?? (template as TemplateStringsArray).raw[i]).replace(TAG, replaceTag)
    if (i < parts.length - 1) result += insert(values[i])
  })
  return result + changeTo(new Pen())
}
