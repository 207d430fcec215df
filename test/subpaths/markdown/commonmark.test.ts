import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { markdown } from 'inkpaper/markdown'
import { strip } from 'inkpaper/text'
import { EXAMPLES } from '../../support/markdown.ts'

const ESCAPED = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' }
const unescaped = (html) => html.replace(/&(?:lt|gt|quot|amp);/g, (entity) => ESCAPED[entity])
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? []

const PARTS = { em: 'emphasis', strong: 'strong', code: 'code', a: 'link', h: 'heading' }

/** Each character of the expected HTML, with how deep in quotes and lists it is, and the spans that it is in. */
function expectedCharacters(html) {
  const open = []
  const found = []
  for (const [, closes, tag, text] of html.matchAll(/<(\/?)([a-z]+)[^>]*>|([^<]+)/g)) {
    const depth = open.filter((each) => each === 'li' || each === 'blockquote').length
    const spans = [...new Set(open.filter((each) => PARTS[each]))].sort()
    if (text) for (const character of unescaped(text).replace(/\s/g, '')) found.push(`${character} ${depth} ${spans}`)
    else if (tag === 'hr') found.push(`─ ${depth} `)
    else if (closes) open.pop()
    else if (tag !== 'br') open.push(tag)
  }
  return found
}

/** The same, from our rows. The theme marks each span, and makes every margin two cells wide. */
function shownCharacters(source) {
  const theme = { marker: () => '•', url: () => '', quote: (text) => text, rule: (text) => text[0] }
  for (const [tag, part] of Object.entries(PARTS))
    theme[part] = (text) => `⟦${tag}⟧${tag === 'h' ? text.replace(/^#+/, '') : text}⟦/⟧`
  const open = []
  return strip(markdown(source, { width: Infinity, theme }))
    .split('\n')
    .flatMap((row) => {
      const [margin] = /^(?:[│•] ?| {2})*/.exec(row)
      return Array.from(row.slice(margin.length).matchAll(/⟦(.+?)⟧|\S/gu)).flatMap(([character, tag]) => {
        if (!tag) return `${character} ${margin.length / 2} ${[...new Set(open)].sort()}`
        if (tag === '/') open.pop()
        else open.push(tag)
        return []
      })
    })
}

describe("CommonMark's examples", () => {
  it('lose no word, at any width', () => {
    assert.equal(EXAMPLES.length, 652)
    const lossy = EXAMPLES.filter(({ source, html }) => {
      const words = wordsOf(unescaped(html.replace(/<[^>]*>/g, ' ')).replace(/&\w+;/g, ' '))
      return [80, 12, 1].some((width) => {
        const shown = wordsOf(strip(markdown(source, { width }))).join('')
        let at = 0
        return !words.every((word) => {
          at = shown.indexOf(word, at) + word.length
          return at >= word.length
        })
      })
    })
    assert.deepEqual(
      lossy.map(({ number }) => number),
      [],
    )
  })

  it('have each character in the right span, quote and list', () => {
    // We show HTML and pictures as text, and an empty link as its address. GitHub makes a link of a bare address.
    const BARE_ADDRESSES = [602, 608, 611, 612]
    const OTHER_HTML =
      /<(?!\/?(?:p|h\d|ul|li|em|strong|code|pre|blockquote|a)>|(?:a href|ol|code class|br|hr)\b|\/ol>)|"><\/a>/
    const comparable = EXAMPLES.filter(
      ({ source, html, number, section }) =>
        !section.includes('HTML') &&
        !OTHER_HTML.test(html) &&
        !/<a |<del/.test(source) &&
        !BARE_ADDRESSES.includes(number),
    )
    assert.ok(comparable.length > 530, `${comparable.length}`)
    const differing = comparable.filter(
      ({ source, html }) => shownCharacters(source).join('\n') !== expectedCharacters(html).join('\n'),
    )
    assert.deepEqual(
      differing.map(({ number }) => number),
      [],
    )
  })
})
