import { sanitize } from '../../core/ansi/neutralize.ts'
import { painter } from '../../core/ansi/painter.ts'
import { choose, describe, expected, string } from '../../core/check.ts'
import type { ColorInput } from '../../core/color/color.ts'
import { cellCount } from '../../core/unicode/cells.ts'
import { wrapLines } from '../../core/unicode/wrap.ts'
import { BORDERS, type Border } from './border.ts'

/** An entry of a `tree`. */
export interface TreeNode {
  /** It may have several lines, and colours. */
  label: string
  /** The entries beneath this one. A string is an entry that has none. */
  children?: readonly (TreeNode | string)[] | undefined
}

/** The size and look of a `tree`. */
export interface TreeOptions {
  /** Labels wrap to stay within this width. By default they do not wrap. */
  width?: number | undefined
  /** The kind of line, as for a box. `single` by default. */
  border?: Border | undefined
  /** The colour of the guide lines. */
  color?: ColorInput | undefined
}

/** An entry that is still to be drawn, with the guides that go before its first row and before all rows below that. */
interface Entry {
  node: TreeNode | string
  depth: number
  first: string
  rest: string
}

/** A label that is nested too deep for the width sticks out, since it could not be read in less room than this. */
const NARROWEST_LABEL = 8

function partsOf(node: TreeNode | string): [label: string, children: readonly (TreeNode | string)[]] {
  if (typeof node === 'string') return [node, []]
  if (typeof node !== 'object' || node === null) throw expected('tree', 'a string or { label, children }', node)
  const children = node.children ?? []
  if (!Array.isArray(children)) throw expected('tree: children', 'an array', children)
  return [string('tree: label', node.label), children]
}

/**
 * Draws nested entries with guide lines. An array is several trees, one below the other. Only colours, styles and links
 * in a label act.
 *
 * @example
 * ```ts
 * import { tree } from 'inkpaper/text'
 *
 * console.log(tree({ label: 'src', children: [{ label: 'lib', children: ['a.ts'] }, 'index.ts'] }))
 * ```
 */
export function tree(root: TreeNode | readonly (TreeNode | string)[], options?: TreeOptions): string {
  const { width = Infinity, border = 'single', color } = options ?? {}
  const cols = cellCount('tree: width', width, 1)
  const { middle, bottom, across, side } = choose('tree: border', border, BORDERS)
  const paint = painter('tree: color', color)
  const inner = { first: `${middle[0]}${across}${across} `, rest: `${side}   ` }
  const last = { first: `${bottom[0]}${across}${across} `, rest: '    ' }

  const rows: string[] = []
  // The entries wait on a stack of our own, so that no depth can overflow the call stack.
  const waiting: Entry[] = [root].flat().map((node) => ({ node, depth: 0, first: '', rest: '' }))
  waiting.reverse()
  const ancestors: Entry['node'][] = []
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    const { node, depth, first, rest } = entry
    const [label, children] = partsOf(node)
    ancestors.length = depth
    if (ancestors.includes(node)) throw new TypeError(`tree: the entry ${describe(label)} contains itself`)
    ancestors.push(node)

    const room = Math.max(cols - first.length, Math.min(cols, NARROWEST_LABEL))
    for (const [i, line] of wrapLines(sanitize(label), room).entries())
      rows.push(depth === 0 ? line : paint(i === 0 ? first : rest) + line)
    for (let i = children.length - 1; i >= 0; i--) {
      const guide = i === children.length - 1 ? last : inner
      waiting.push({ node: children[i], depth: depth + 1, first: rest + guide.first, rest: rest + guide.rest })
    }
  }
  return rows.join('\n')
}
