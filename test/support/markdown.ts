import spec from 'commonmark-spec'
import { markdownStream } from 'inkpaper/markdown'
import { collector } from './terminals.ts'

const withTabs = (text) => text.replaceAll('→', '\t')

/** The examples of CommonMark's specification. */
export const EXAMPLES = spec.tests.map(({ markdown, html, number, section }) => ({
  source: withTabs(markdown),
  html: withTabs(html),
  number,
  section,
}))

/** A string or bytes in pieces, whose lengths go round `lengths`. */
export function cut(whole, lengths) {
  const chunks = []
  for (let at = 0; at < whole.length; at += chunks.at(-1).length)
    chunks.push(whole.slice(at, at + lengths[chunks.length % lengths.length]))
  return chunks
}

export function send(term, chunks, options) {
  const stream = markdownStream(term, options)
  for (const chunk of chunks) stream.write(chunk)
  stream.end()
}

/** All rows of a test terminal, from the top of the scrollback to the last that is not blank. */
export async function rowsOf({ screen }) {
  const { scrollback, lines } = await screen()
  return [...scrollback, ...lines].join('\n').trimEnd().split('\n')
}

/** An interactive terminal that only keeps what it is sent. */
export const keeper = (columns = 80) => collector({ colorLevel: 3 }, { isTTY: true, columns, rows: 24 })
