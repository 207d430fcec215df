import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { link, markup, title } from 'inkpaper/ansi'
import { createScreen } from 'inkpaper/screen'
import { box, columns, strip, table, truncate } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { sent } from '../../support/terminals.ts'

const [LRE, RLE, PDF, LRO, RLO, LRI, RLI, FSI, PDI] = '\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069'
const printed = (data) => sent((term) => term.print('%s', data))

/** The controls in force at each `|`, by rules X2 to X8 of UAX #9. */
function openAtBars(text) {
  const found = []
  let open = ''
  for (const char of strip(text)) {
    if (char === '|') found.push(open)
    else if (char === '\n') open = ''
    else if (char === PDF) open = open.replace(/[\u202a-\u202e]$/, '')
    else if (char === PDI) open = open.replace(/[\u2066-\u2068][\u202a-\u202e]*$/, '')
    else if ([LRE, RLE, LRO, RLO, LRI, RLI, FSI].includes(char)) open += char
  }
  return found
}

const textOf = (...more) =>
  fc
    .array(fc.constantFrom(LRE, RLE, PDF, LRO, RLO, LRI, RLI, FSI, PDI, 'a', '\x1b[1m', ...more))
    .map((all) => all.join(''))

describe('a change of direction', () => {
  it('is closed at the end of its argument, and of each line', () => {
    assert.equal(printed(`a${RLO}gpj.exe`), `a${RLO}gpj.exe${PDF}`)
    assert.equal(printed(`${RLI}${LRO}a\r\nb`), `${RLI}${LRO}a${PDF}${PDI}\r\nb`)
  })

  it('is left as it is where the text closes it', () => {
    for (const text of [`${FSI}שלום${PDI}!`, `${RLE}a${PDF}b`, `${FSI}${RLO}a${PDI}b`, 'a\u200fb'])
      assert.equal(printed(text), text)
  })

  it("neither outlasts data nor ends the program's own", () => {
    const places = [printed, (data) => markup`${data}`, (data) => link('x:y', data)]
    const property = (own, data) => {
      for (const place of places) assert.deepEqual(openAtBars(`${own}${place(data)}|`), [own])
    }
    fc.assert(fc.property(fc.constantFrom('', RLE, RLI), textOf(), property), SEED)
  })

  it('ends with its cell or title', () => {
    const property = (data) => {
      const rows = [table([[data, '|']]), columns([data, '|\n|\n|']), box(data, { title: data }).replace(/[│┐]/g, '|')]
      for (const text of rows) assert.deepEqual([...new Set(openAtBars(text))], [''])
    }
    fc.assert(fc.property(textOf('\n', `\x1b]8;;${PDF}\x07`), property), SEED)
  })

  it('ends with each row of a cell that wraps, and where text is cut', () => {
    const text = `${RLO}one two three`
    assert.deepEqual(openAtBars(table([[text]], { width: 9, border: 'ascii' })), Array(6).fill(''))
    assert.deepEqual(openAtBars(`${truncate(text + PDF, 5)}|`), [''])
  })

  it('is nested no deeper than Unicode allows', () => {
    assert.equal(printed(RLO.repeat(100_000) + PDI.repeat(100_000)), RLO.repeat(125) + PDF.repeat(125))
  })

  it('is shown by text, and in a title', () => {
    const shown = 'a\\u202eb\\u2066'
    const draw = (out) => out.text(`a${RLO}b${LRI}`)
    assert.equal(sent(draw), shown)
    assert.ok(sent((term) => createScreen(term).draw(draw)).includes(shown))
    assert.ok(title(`a${RLO}b${LRI}`).includes(shown))
  })

  it('never reaches the terminal from a screen, which sends cells in any order', () => {
    const bytes = sent((term) => createScreen(term).draw((s) => s.print('%s', `a${RLO}b${RLI}c`)))
    assert.equal(strip(bytes).trim(), 'abc')
  })
})

describe('an error message', () => {
  it('prints no control from the value that it names', () => {
    const text = `\x1b[2J\x9b\x7f${RLO}`
    for (const value of [text, Symbol(text), { [Symbol.toStringTag]: text }])
      assert.throws(() => sent((term) => term.ink(value)), {
        message: /^[ -~]*\\u001b\[2J\\u009b\\u007f\\u202e[ -~]*$/,
      })
  })
})
