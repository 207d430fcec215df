/** The blocks that hold other blocks: quotes and the items of lists (CommonMark 0.31, section 5). */
import { type Line, TAB } from './line.ts'

interface Item {
  readonly kind: 'item'
  /** The bullet, or the `.` or `)` after the number. Items with the same one make a list. */
  readonly sign: string
  readonly number: number | undefined
  /** The columns that a line must be indented by to belong to it. */
  readonly indent: number
  /** What is shown before its first row. */
  readonly label: string
  /** It starts with a check box, so the rest of that line is text. */
  readonly isTask: boolean
}

export type Container = Item | { readonly kind: 'quote' }

const ITEM_MARK = /^(?:(\d{1,9})([.)])|([*+-]))(?=[ \t]|$)/
const CHECK_BOX = /^\[[ xX]\](?=[ \t]+\S)/

export function takeQuote(line: Line): Container | undefined {
  if (line.indent >= TAB || line.content[0] !== '>') return undefined
  line.take('>')
  line.unindent(1)
  return { kind: 'quote' }
}

export const areOneList = (a: Container | undefined, b: Container): boolean =>
  a?.kind === 'item' && b.kind === 'item' && a.sign === b.sign

/** `previous` is the container that the item would follow. Only the first number of a list counts. */
export function takeItem(line: Line, previous: Container | undefined, interruptsText: boolean): Item | undefined {
  const { indent, content } = line
  const [mark, digits, afterDigits, bullet] = ITEM_MARK.exec(content) ?? []
  if (!mark) return undefined
  const isEmpty = /^[ \t]*$/.test(content.slice(mark.length))
  if (interruptsText && (isEmpty || Number(digits ?? 1) !== 1)) return undefined
  line.take(mark)
  // More spaces than these are the indentation of code.
  const spaces = isEmpty || line.indent > TAB ? 1 : line.indent
  line.unindent(spaces)
  const box = CHECK_BOX.exec(line.text)?.[0]
  if (box) line.take(box)

  const sign = bullet ?? afterDigits
  const counted = previous?.kind === 'item' && previous.sign === sign ? previous.number : undefined
  const number = bullet ? undefined : counted === undefined ? Number(digits) : counted + 1
  const label = [bullet ? '' : `${number}${sign}`, box?.toLowerCase()].filter(Boolean).join(' ') || '•'
  return { kind: 'item', sign, number, indent: indent + mark.length + spaces, label, isTask: box !== undefined }
}

/** Whether the line is inside the container. If so, the container's mark or indentation is taken from it. */
export function continues(container: Container, line: Line): boolean {
  if (container.kind === 'quote') return takeQuote(line) !== undefined
  if (line.indent < container.indent && line.content !== '') return false
  line.unindent(container.indent)
  return true
}
