/** The blocks of one screen, in the order of their rows. Adding, finishing and removing one take constant time. */
import type { Block } from './block.ts'

export interface Entry {
  readonly block: Block
  readonly parent: Entry | undefined
  /** A `gone` entry has no rows. It only keeps the place of children that have outlived it. */
  state: 'running' | 'finished' | 'gone'
}

interface Node extends Entry {
  readonly parent: Node | undefined
  readonly siblings: Set<Node>
  readonly children: Set<Node>
}

const hasNoParent = ({ parent }: Node): boolean => !parent || (parent.state === 'gone' && hasNoParent(parent))

export class BlockList {
  /** Pictures come first, then streamed text, then all the rest, and status lines last. */
  readonly #roots = {
    pictures: new Set<Node>(),
    streams: new Set<Node>(),
    others: new Set<Node>(),
    bottom: new Set<Node>(),
  }
  readonly #nodes = new Map<Block, Node>()
  #finished = 0
  /** The blocks that are not text. */
  #drawings = 0
  /** Those that have finished, and have no parent to wait for. */
  readonly #ended = new Set<Node>()
  #inOrder: Entry[] | undefined

  get size(): number {
    return this.#nodes.size
  }

  get hasEnded(): boolean {
    return this.#ended.size > 0
  }

  get hasRunning(): boolean {
    return this.#finished < this.size
  }

  get isAllText(): boolean {
    return this.#drawings === 0
  }

  get hasPicture(): boolean {
    return this.#roots.pictures.size > 0
  }

  /** Each entry, followed by its descendants. */
  get entries(): readonly Entry[] {
    if (this.#inOrder) return this.#inOrder
    const inOrder: Entry[] = []
    const visit = (nodes: Set<Node>): void => {
      for (const node of nodes) {
        if (node.state !== 'gone') inOrder.push(node)
        if (node.children.size > 0) visit(node.children)
      }
    }
    for (const roots of Object.values(this.#roots)) visit(roots)
    this.#inOrder = inOrder
    return inOrder
  }

  add(block: Block): void {
    const { pictures, streams, others, bottom } = this.#roots
    const parent = block.parent && this.#nodes.get(block.parent)
    const roots = block.span ? pictures : block.role === 'stream' ? streams : block.bottom ? bottom : others
    const siblings = parent?.children ?? roots
    const node: Node = { block, parent, state: 'running', siblings, children: new Set() }
    siblings.add(node)
    if (!block.lines) this.#drawings++
    this.#nodes.set(block, node)
    this.#inOrder = undefined
  }

  finish(block: Block): void {
    const node = this.#nodes.get(block)
    if (node?.state !== 'running') return
    node.state = 'finished'
    this.#finished++
    if (hasNoParent(node)) this.#ended.add(node)
  }

  remove(block: Block): void {
    let node = this.#nodes.get(block)
    if (!node) return
    if (node.state === 'finished') this.#finished--
    node.state = 'gone'
    this.#ended.delete(node)
    if (hasNoParent(node)) this.#freeChildren(node)
    if (!block.lines) this.#drawings--
    for (; node?.state === 'gone' && node.children.size === 0; node = node.parent) node.siblings.delete(node)
    this.#nodes.delete(block)
    this.#inOrder = undefined
  }

  #freeChildren({ children }: Node): void {
    for (const child of children) {
      if (child.state === 'finished') this.#ended.add(child)
      else if (child.state === 'gone') this.#freeChildren(child)
    }
  }
}
