import { string } from '../../core/check.ts'
import { cellCount } from '../../core/unicode/cells.ts'
import { MarkdownDecoder } from './decoder.ts'
import { Document } from './document.ts'
import { Definitions } from './inline/definitions.ts'
import { type LookOptions, lookOf } from './look.ts'

/** The width and colours of `markdown`. */
export interface MarkdownOptions extends LookOptions {
  /** The cells to wrap to, 80 by default. Only code and URLs, which are never broken, may be wider. */
  width?: number | undefined
}

/**
 * Lays out CommonMark, with GitHub's tables, task lists and strikethrough. The text is data: nothing in it can act on the
 * terminal.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { markdown } from 'inkpaper/markdown'
 *
 * Terminal.out.println(markdown('# Usage\n\nRun `npm start`, and **wait**.', { width: Terminal.out.width }))
 * ```
 */
export function markdown(text: string, options?: MarkdownOptions): string {
  const decoder = new MarkdownDecoder()
  const source = decoder.write(string('markdown: text', text)) + decoder.end()
  const cols = cellCount('markdown: width', options?.width ?? 80, 1)
  const look = lookOf('markdown', options, true)
  const definitions = new Definitions()
  const read = (): string => {
    const document = new Document(look, definitions)
    return document.add(source, cols).concat(document.end(cols)).join('\n')
  }
  const result = read()
  // A link that came before its definition can be made on a second reading.
  return definitions.hasLate ? read() : result
}
