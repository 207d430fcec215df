import type { ITerminal } from '../../terminal.ts'
import { openStream, type StreamOptions, type TextStream } from '../text/stream/open-stream.ts'
import { MarkdownDecoder } from './decoder.ts'
import { Document } from './document.ts'
import { Definitions } from './inline/definitions.ts'
import { type LookOptions, lookOf } from './look.ts'

/** The margins and colours of a `markdownStream`. */
export interface MarkdownStreamOptions extends StreamOptions, LookOptions {}

/** Markdown that is printed as it arrives. */
export type MarkdownStream = TextStream

/**
 * Prints Markdown that arrives in pieces, such as a model's reply. What is settled is printed once, above any live rows. The
 * open end is live, and is shown as it would be if it were closed. A pipe gets the Markdown as it came.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { markdownStream } from 'inkpaper/markdown'
 *
 * const reply = markdownStream(Terminal.out, { width: 100 })
 * for (const chunk of ['It may be **c', 'ut** any', 'where.']) reply.write(chunk)
 * reply.end()
 * ```
 */
export function markdownStream(term: ITerminal, options?: MarkdownStreamOptions): MarkdownStream {
  const layout = new Document(lookOf('markdownStream', options, false), new Definitions())
  return openStream('markdownStream', term, options, { decoder: new MarkdownDecoder(), layout, indentsPipe: false })
}
