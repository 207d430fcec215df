import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { toSvg } from 'inkpaper/record'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { live, width, wrap } from 'inkpaper/text'
import { SCRIPTS } from '../../support/writing-systems.ts'

const texts = Object.values(SCRIPTS)

describe('every script', () => {
  it('moves the test terminal on by its width, and stays whole', async () => {
    for (const text of texts) {
      const { term, screen } = createTestTerminal({ cols: 60, rows: 2 })
      term.print(text)
      const { lines, cursor } = await screen()
      assert.deepEqual([lines[0], cursor.col], [text, width(text) + 1])
    }
  })

  it('has a cell for each letter and vowel sign of a conjunct', async () => {
    const { term, screen } = createTestTerminal()
    term.print('स्त्रीทำ')
    const { cell } = await screen()
    assert.deepEqual(
      [1, 2, 3, 4, 5, 6].map((col) => cell(1, col).glyph),
      ['स्', 'त्', 'र', 'ी', 'ท', 'ำ'],
    )
  })

  it('is recorded at its width, with each grapheme in one piece', async () => {
    for (const text of texts) {
      const svg = await toSvg(`${text}\x1b[1m|`)
      const [, bar] = [...svg.matchAll(/<use href="#g\d+" x="(\d+)"/g)].at(-1)
      assert.equal(Number(bar), 8 * width(text), text)
    }
    assert.deepEqual((await toSvg('स्त्री ทำ')).match(/(?<=>)[^<>\s]+(?=<\/text>)/g), ['स्त्री', 'ทำ'])
  })

  it('leaves no stale row as live text', async () => {
    const { term, screen } = createTestTerminal({ cols: 9, rows: 12 })
    const status = live(term)
    for (const text of texts) {
      status.update(text)
      const { lines, scrollback } = await screen()
      assert.equal([...scrollback, ...lines].join('\n').trimEnd(), wrap(text, 9))
    }
    status.done()
  })

  it('replaces any other on a screen', async () => {
    const { term, screen } = createTestTerminal({ cols: 60, rows: 2 })
    const page = createScreen(term)
    for (const text of texts) {
      page.draw((s) => s.text(text).text('|'))
      const { lines, cell } = await screen()
      assert.equal(cell(1, width(text) + 1).glyph, '|', text)
      assert.equal(lines[0].replace('\u200b', ''), `${text}|`.replace('\u200b', ''))
    }
    page.done()
  })
})
