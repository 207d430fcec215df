import { oneOf } from '../../../core/check.ts'
import type { ITerminal } from '../../../terminal.ts'
import { DataDecoder } from './decoder.ts'
import { openStream, type StreamOptions, type TextStream } from './open-stream.ts'
import { RowBuffer } from './row-buffer.ts'

export type { TextStream }

/** How a `textStream` lays out its rows. */
export interface TextStreamOptions extends StreamOptions {
  /** With `false`, a word that is wider than a row, such as a URL, is left whole for the terminal to wrap. */
  hard?: boolean | undefined
  /** With `false`, every line is left whole for the terminal to wrap, so it can be copied as it came. */
  wrap?: boolean | undefined
}

/**
 * Prints text that arrives in pieces, such as a model's reply. It wraps at words, and each finished row goes to the
 * scrollback at once, above any live rows. In a pipe nothing is wrapped. Only colours and styles in it act.
 *
 * @example
 * ```ts
 * import { Terminal } from 'inkpaper'
 * import { textStream } from 'inkpaper/text'
 *
 * const reply = textStream(Terminal.out, { indent: 2 })
 * for (const chunk of ['Text may be c', 'ut any', 'where.']) reply.write(chunk)
 * reply.end()
 * ```
 */
export function textStream(term: ITerminal, options?: TextStreamOptions): TextStream {
  const { hard = true, wrap = true } = options ?? {}
  oneOf('textStream: hard', hard, [true, false])
  oneOf('textStream: wrap', wrap, [true, false])
  const layout = new RowBuffer(wrap ? (hard ? 'anywhere' : 'between words') : 'nowhere')
  return openStream('textStream', term, options, { decoder: new DataDecoder(), layout, indentsPipe: true })
}
