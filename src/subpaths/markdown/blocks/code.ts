import { sanitize } from '../../../core/ansi/neutralize.ts'
import { standAlone } from '../../../core/unicode/carry.ts'
import { LINE_END } from '../../../core/unicode/width.ts'
import { CODE_CONTEXT } from '../limits.ts'
import type { Page } from '../page.ts'
import type { Leaf } from './leaf.ts'

/** A line with no indentation after a blank one, which is seldom inside a comment or a string. */
const FRESH_START = /(?<=\n\n)\S/

/** The end of some lines of code, from a place where a highlighter can best begin. */
function recent(lines: string): string {
  if (lines.length <= CODE_CONTEXT) return lines
  const end = lines.slice(-CODE_CONTEXT / 2)
  const fresh = end.search(FRESH_START)
  return end.slice(fresh >= 0 ? fresh : end.indexOf('\n') + 1)
}

/** A block of code. Its lines are never broken. */
export class Code implements Leaf {
  #waiting: string[] = []
  /** Lines that are printed, each with its line end. A highlighter needs them to know that it is inside a comment. */
  #context = ''

  constructor(
    private readonly page: Page,
    private readonly language: string,
  ) {}

  addLine(text: string): void {
    this.#waiting.push(text)
    if (!this.page.look.holdsCode) this.close()
  }

  close(): void {
    const lines = this.#waiting.splice(0)
    if (lines.length === 0) return
    const { theme } = this.page.look
    const styled = this.#highlighted(lines) ?? lines.map((line) => theme.code(line))
    for (const line of styled) this.page.printCode(line)
  }

  copyTo(page: Page): Code {
    const copy = new Code(page, this.language)
    copy.#waiting = [...this.#waiting]
    copy.#context = this.#context
    return copy
  }

  #highlighted(lines: readonly string[]): string[] | undefined {
    const { highlight } = this.page.look
    if (!highlight) return undefined
    const code = this.#context + lines.join('\n')
    const skipped = this.#context.split('\n').length - 1
    this.#context = recent(`${code}\n`)
    let result: unknown
    try {
      result = highlight(code, this.language)
    } catch {
      // The language is whatever the text says, and one that the highlighter lacks must not cost the reader the code.
    }
    if (typeof result !== 'string') return undefined
    const styled = standAlone(sanitize(result).split(LINE_END)).slice(skipped)
    // Many end their result with a line feed. Any other difference means that the lines cannot be told apart.
    const isSameCount = styled.length === lines.length || (styled.length === lines.length + 1 && result.endsWith('\n'))
    return isSameCount ? styled.slice(0, lines.length) : undefined
  }
}
