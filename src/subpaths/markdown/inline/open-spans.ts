/** Spans that have begun and not ended, found among the marks that the parser has left as text. */
import type { Definitions } from './definitions.ts'

/** A run of marks that could start emphasis or struck text. An underscore inside a word cannot. */
const OPENER = /(?<!\*)\*+(?=[^\s*])|(?<![\p{L}\p{N}_])_+(?=[^\s_])|(?<!~)~+(?=[^\s~])/u
/** The same, without those that are more often arithmetic, as in `2*3` and `~5`. */
const LIKELY_OPENERS =
  /(?<![*\w])\*(?=[^\s*])|(?<!\*)\*{2,3}(?=[^\s*])|(?<![\p{L}\p{N}_])_{1,3}(?=[^\s_])|~~(?=[^\s~])/gu
/** A link that lacks the end of its label, its address or its reference. An index, as in `list[0]` or `[1]`, is none. */
const HALF_LINK = /(?<!\w)!?\[(?!\d+\]?$)([^[\]]*)(?:\](?:\(\S*(?:\s+["'][^)]*)?|\[[^\]]*)?)?$/d
const HALF_AUTOLINK = /<(?=https?:\S*$)/
/** Marks at the very end, whose meaning depends on what follows. */
const DANGLING = /(?:(?<![*_~])[*_~]+|\\|<|&(?:#\w*|[a-z]+)?)$/

/** An image in a link needs two repairs, and code or a mark inside them one more each. */
const MOST_REPAIRS = 4

/** The source, with each span that has ended replaced by as many `%`, so that an offset in it is one in the source. */
const leftOver = (source: string, definitions: Definitions): string =>
  definitions
    .spansOf(source)
    .map(({ type, raw }) => (type === 'text' ? raw : '%'.repeat(raw.length)))
    .join('')

function hasOpenBracket(text: string): boolean {
  let depth = 0
  for (const [bracket] of text.matchAll(/[[\]]/g)) depth = Math.max(0, depth + (bracket === '[' ? 1 : -1))
  return depth > 0
}

/** Whether this text reads the same whatever follows it after a space. */
export function isClosed(source: string, definitions: Definitions): boolean {
  if (!/[*_~`[<]/.test(source)) return true
  const text = leftOver(source, definitions)
  return !(OPENER.test(text) || /`|\]\(|<[a-zA-Z/!?]/.test(text) || hasOpenBracket(text))
}

/** Completes or removes one thing that is half typed. `text` is what is left over of `source`. */
function repaired(source: string, text: string): string | undefined {
  const ticks = /`+/.exec(text)
  if (ticks) {
    const code = source.slice(ticks.index + ticks[0].length).replace(/(?<!`)`+$/, '')
    return source.slice(0, ticks.index) + (code && ticks[0] + code + ticks[0])
  }
  const link = HALF_LINK.exec(text)
  if (link) return source.slice(0, link.index) + source.slice(...(link.indices?.[1] ?? []))
  const mark = HALF_AUTOLINK.exec(text) ?? DANGLING.exec(text)
  return mark ? source.slice(0, mark.index) + source.slice(mark.index + mark[0].length) : undefined
}

/** The source as it would be if its open spans ended here. A link that lacks its address is just its label. */
export function withSpansClosed(unfinished: string, definitions: Definitions): string {
  let source = unfinished
  let text = leftOver(source, definitions)
  for (let count = 0; count < MOST_REPAIRS; count++) {
    const next = repaired(source, text)
    if (next === undefined) break
    source = next.trimEnd()
    text = leftOver(source, definitions)
  }
  return source + (text.match(LIKELY_OPENERS) ?? []).reverse().join('')
}
