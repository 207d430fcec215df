/**
 * Finds the blocks a line at a time, by the method in the appendix of CommonMark's specification. `marked` reads only a whole
 * text, so a stream would have to give it a long list or quote again for each chunk.
 */
import type { Align } from '../../../core/unicode/fit.ts'
import { rule } from '../../text/rule.ts'
import { DEEPEST, LONGEST_SPAN } from '../limits.ts'
import type { Page } from '../page.ts'
import { Code } from './code.ts'
import { areOneList, type Container, continues, takeItem, takeQuote } from './containers.ts'
import { Html } from './html.ts'
import type { Leaf } from './leaf.ts'
import { Line, TAB } from './line.ts'
import { Prose } from './prose.ts'
import { alignsOf, cellsOf, closesFence, fenceOf, headingOf, htmlOf, isRule, underlineLevel } from './syntax.ts'
import { Table } from './table.ts'

/** The block that holds text and is open, with what tells where it ends. */
type Open = { readonly leaf: Leaf } & (
  | { readonly kind: 'paragraph' | 'heading'; readonly leaf: Prose }
  | { readonly kind: 'fenced'; readonly fence: string; readonly indent: number }
  | { readonly kind: 'html'; readonly end: RegExp | undefined }
  | { readonly kind: 'indented' | 'table' }
)

export class BlockParser {
  #open: Open | undefined
  /** The blank lines since the last that had anything on it. */
  #blankLines = 0
  /** The innermost container has had nothing but its mark. */
  #isEmpty = false
  /**
   * The current line, for a block that takes only whole ones. Text goes to `rest` once `start` has `LONGEST_SPAN` characters.
   * A draft shows only `start`, so that a frame does not cost more as the line grows.
   */
  #held: { start: string; rest: string } | undefined

  constructor(readonly page: Page) {}

  get hasOpenBlock(): boolean {
    return this.#open !== undefined
  }

  draft(): BlockParser {
    const copy = new BlockParser(this.page.draft())
    copy.#open = this.#open && ({ ...this.#open, leaf: this.#open.leaf.copyTo(copy.page) } as Open)
    copy.#blankLines = this.#blankLines
    copy.#isEmpty = this.#isEmpty
    copy.#held = this.#held && { start: this.#held.start.slice(0, LONGEST_SPAN), rest: '' }
    return copy
  }

  /** Takes a line, or the start of one whose rest goes to `extendLine`. */
  startLine(text: string, isWhole: boolean): void {
    const line = new Line(text)
    let depth = this.#continueContainers(line)
    if (depth === this.page.depth && this.#continueVerbatim(line, isWhole)) return
    for (let opened = this.#openContainer(line, depth); opened; opened = this.#openContainer(line, depth)) {
      depth++
      if (opened.kind === 'item' && opened.isTask) break
    }
    if (line.content === '' && isWhole) this.#blankLine(depth)
    else {
      const container = this.page.containerAt(depth - 1)
      const followsCheckBox =
        this.#isEmpty && depth === this.page.depth && container?.kind === 'item' && container.isTask
      if (followsCheckBox || !this.#openLeaf(line, depth, isWhole)) this.#text(line, depth, isWhole)
      this.#blankLines = 0
      this.#isEmpty = false
    }
  }

  extendLine(text: string): void {
    const held = this.#held
    if (held) held[held.start.length < LONGEST_SPAN ? 'start' : 'rest'] += text
    else if (this.#open?.leaf instanceof Prose) this.#open.leaf.extendLine(text)
  }

  endLine(): void {
    const open = this.#open
    const text = this.#held && this.#held.start + this.#held.rest
    this.#held = undefined
    if (text !== undefined) open?.leaf.addLine(text)
    const isOver = open?.kind === 'heading' || (open?.kind === 'html' && open.end?.test(text ?? ''))
    if (isOver) this.#closeLeaf(this.page.isDraft)
  }

  end(): void {
    const { isDraft, depth } = this.page
    // A line that starts with a pipe is taken for a table's header until the next one has said otherwise.
    const header = isDraft ? this.#paragraphAt(depth)?.lastLine : undefined
    if (header?.startsWith('|'))
      this.#openTable(
        cellsOf(header).map(() => 'left'),
        depth,
      )
    this.#closeLeaf(isDraft)
    this.page.closeTo(0)
  }

  /** Returns how many of the open containers the line is inside. */
  #continueContainers(line: Line): number {
    const { page } = this
    for (let depth = 0; ; depth++) {
      const container = page.containerAt(depth)
      // An item that has had only a blank line takes no more text.
      const isOver = this.#isEmpty && this.#blankLines > 1 && depth === page.depth - 1 && container?.kind === 'item'
      if (!container || (isOver && line.content !== '') || !continues(container, line)) return depth
    }
  }

  /** Gives the line to open code or HTML, in which marks mean nothing. Returns false if it does not belong there. */
  #continueVerbatim(line: Line, isWhole: boolean): boolean {
    const open = this.#open
    const isBlank = isWhole && line.content === ''
    if (open?.kind === 'fenced') {
      if (isWhole && line.indent < TAB && closesFence(line.content, open.fence)) {
        this.#closeLeaf()
        return true
      }
      line.unindent(open.indent)
    } else if (open?.kind === 'indented' && line.indent >= TAB && !isBlank) {
      // Blank lines are part of it only if more code follows them.
      for (; this.#blankLines > 0; this.#blankLines--) open.leaf.addLine('')
      line.unindent(TAB)
    } else if (open?.kind !== 'html' || (isBlank && !open.end)) return false
    this.#hold(line.text)
    return true
  }

  #openContainer(line: Line, depth: number): Container | undefined {
    if (depth >= DEEPEST || line.indent >= TAB || isRule(line.content)) return undefined
    const previous = this.page.containerAt(depth)
    const container = takeQuote(line) ?? takeItem(line, previous, this.#paragraphAt(depth) !== undefined)
    if (!container) return undefined
    this.#beginBlock(depth, areOneList(previous, container))
    this.page.open(container)
    this.#isEmpty = true
    return container
  }

  #blankLine(depth: number): void {
    if (this.#open?.kind !== 'indented' || depth < this.page.depth) this.#closeLeaf()
    this.#isEmpty &&= depth === this.page.depth
    this.page.closeTo(depth)
    this.#blankLines++
  }

  /** Starts any block but a paragraph. Returns false if the line starts none. */
  #openLeaf(line: Line, depth: number, isWhole: boolean): boolean {
    const { page } = this
    const { content, indent } = line
    const followsText = this.#open?.kind === 'paragraph'
    if (indent >= TAB) {
      if (followsText) return false
      this.#beginBlock(depth)
      this.#open = { kind: 'indented', leaf: new Code(page, '') }
      line.unindent(TAB)
      this.#hold(line.text)
      return true
    }
    if (isWhole && (this.#underline(content, depth) || this.#openFence(line, depth))) return true
    const heading = headingOf(content, isWhole)
    const html = htmlOf(content, followsText)
    if (heading) {
      this.#beginBlock(depth)
      this.#open = { kind: 'heading', leaf: new Prose(page, heading.level) }
      this.#open.leaf.addLine(heading.title)
    } else if (html) {
      this.#beginBlock(depth)
      this.#open = { kind: 'html', leaf: new Html(page), end: html.end }
      this.#hold(line.text)
    } else if (isWhole && isRule(content)) this.#rule(depth)
    else return false
    return true
  }

  /** A line that makes a heading or a table's header of the text above it. Beneath a long text it is a rule. */
  #underline(text: string, depth: number): boolean {
    const paragraph = this.#paragraphAt(depth)
    if (!paragraph) return false
    const level = underlineLevel(text)
    if (level > 0 && paragraph.isLong) {
      this.#rule(depth)
      return true
    }
    if (level > 0 && paragraph.becomeHeading(level)) {
      this.#closeLeaf()
      return true
    }
    const aligns = alignsOf(text)
    if (!aligns || aligns.length !== cellsOf(paragraph.lastLine ?? '').length) return false
    this.#openTable(aligns, depth)
    return true
  }

  #openTable(aligns: readonly Align[], depth: number): void {
    const header = this.#paragraphAt(depth)?.takeLastLine() ?? ''
    this.#beginBlock(depth)
    this.#open = { kind: 'table', leaf: new Table(this.page, aligns) }
    this.#open.leaf.addLine(header)
  }

  #openFence({ content, indent }: Line, depth: number): boolean {
    const fenced = fenceOf(content)
    if (!fenced) return false
    this.#beginBlock(depth)
    this.#open = { kind: 'fenced', leaf: new Code(this.page, fenced.language), fence: fenced.fence, indent }
    return true
  }

  #rule(depth: number): void {
    const { page } = this
    this.#beginBlock(depth)
    page.print(page.look.theme.rule(rule({ width: page.width })))
  }

  /** A paragraph goes on even where the line lacks the marks of its containers. */
  #text({ content }: Line, depth: number, isWhole: boolean): void {
    if (this.#open?.kind === 'table' && depth === this.page.depth) {
      this.#hold(content)
      return
    }
    if (this.#open?.kind !== 'paragraph') {
      this.#beginBlock(depth)
      this.#open = { kind: 'paragraph', leaf: new Prose(this.page) }
    }
    this.#open.leaf.addLine(content, isWhole)
  }

  /** The open paragraph, if the line is inside all its containers. */
  #paragraphAt(depth: number): Prose | undefined {
    return this.#open?.kind === 'paragraph' && depth === this.page.depth ? this.#open.leaf : undefined
  }

  #hold(text: string): void {
    this.#held = { start: text, rest: '' }
  }

  /**
   * Blocks have a blank row between them. In a list they have one only where the source has: CommonMark spaces a whole list
   * alike, but a stream cannot wait for its end.
   */
  #beginBlock(depth: number, continuesList = false): void {
    const { page } = this
    this.#closeLeaf()
    // The rest of the line that an empty item's mark is on does not count as a blank line.
    const followsBlank = this.#blankLines > (this.#isEmpty ? 1 : 0)
    page.closeTo(depth)
    if (followsBlank || !(continuesList || page.containerAt(depth - 1)?.kind === 'item')) page.separate()
    this.#blankLines = 0
  }

  #closeLeaf(isCutShort = false): void {
    this.#open?.leaf.close(isCutShort)
    this.#open = undefined
  }
}
