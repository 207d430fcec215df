import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { markdown, markdownStream } from 'inkpaper/markdown'
import { createTestTerminal } from 'inkpaper/testing'
import { live, progress, strip } from 'inkpaper/text'
import { Lexer } from 'marked'
import { cut, EXAMPLES, keeper, rowsOf, send } from '../../support/markdown.ts'
import { SEED } from '../../support/pictures.ts'
import { collector } from '../../support/terminals.ts'

const range = (count, each) => Array.from({ length: count }, (_, i) => each(i))

/** Every row and the style of every cell on screen, after each of these has had the terminal in turn. */
async function screensAfter(test, ...acts) {
  const screens = []
  for (const act of acts) {
    test.term.raw('\x1b[H\x1b[2J\x1b[3J')
    await act(test.term)
    const { scrollback, lines, cell } = await test.screen()
    const cells = lines.map((line, y) => range(line.length, (x) => JSON.stringify(cell(y + 1, x + 1))).join())
    screens.push({ rows: [...scrollback, ...lines], cells })
  }
  return screens
}

/** The screens of a stream that is drawn after every chunk, and of the whole text. */
const streamedAndWhole = (test, text, chunks) =>
  screensAfter(
    test,
    async (term) => {
      const stream = markdownStream(term)
      for (const chunk of chunks) await stream.write(chunk)
      stream.end()
    },
    (term) => {
      const whole = markdown(text, { width: term.width })
      if (whole) term.println(whole)
    },
  )

/** The rows that a person sees after each chunk. */
async function frames(chunks, { cols = 40, rows = 24, ...options } = {}) {
  const test = createTestTerminal({ cols, rows })
  const stream = markdownStream(test.term, options)
  const seen = []
  for (const chunk of chunks) {
    await stream.write(chunk)
    seen.push(await rowsOf(test))
  }
  stream.end()
  return [...seen, await rowsOf(test)]
}

const WORDS = 'some more words, '
const PARTS = [
  ...[
    'word',
    'a',
    ' ',
    ' ',
    '\n',
    '\n',
    '\n\n',
    '\r\n',
    '\t',
    '    ',
    '  \n',
    '中文。',
    '🦊',
    '\x1b[31m',
    '&amp;',
    '\\',
  ],
  ...['*', '**', '_', '~~', '`', '[', ']', '](http://a.b/c)', '<b>', '<', 'http://a.b/c'],
  ...[
    '\n# ',
    '\n> ',
    '\n- ',
    '\n  - ',
    '\n1. ',
    '\n- [x] ',
    '\n```\n',
    '\n---\n',
    '\n===\n',
    '\n<div>\n',
    '|',
    '\na | b\n-|-\n',
  ],
  ...[WORDS.repeat(12), WORDS.repeat(25), 'x'.repeat(390)],
]

describe('a stream, wherever it is cut,', () => {
  it("shows each of CommonMark's examples as the whole text does, unless a definition comes late", async () => {
    const test = createTestTerminal({ cols: 24, rows: 8 })
    const lengths = fc.sample(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }), { seed: SEED, numRuns: 652 })
    for (const [i, { source, number }] of EXAMPLES.entries()) {
      const [streamed, whole] = await streamedAndWhole(test, source, cut(source, lengths[i]))
      const isLate = /\][\s\S]*\n[> -]*\[[^\]]+\]:/.test(source) && streamed.rows.some((row) => row.includes(']:'))
      if (isLate) assert.deepEqual(streamed, (await streamedAndWhole(test, source, [source]))[0], `example ${number}`)
      else assert.deepEqual(streamed, whole, `example ${number}`)
    }
  })

  it('shows any text as the whole of it does', async () => {
    const test = createTestTerminal({ cols: 30, rows: 8 })
    const texts = fc.array(fc.constantFrom(...PARTS), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''))
    const lengths = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 })
    const property = fc.asyncProperty(texts, lengths, fc.boolean(), async (text, sizes, asBytes) => {
      const chunks = cut(asBytes ? new TextEncoder().encode(text) : text, sizes)
      assert.deepEqual(...(await streamedAndWhole(test, text, chunks)))
    })
    await fc.assert(property, { seed: SEED, numRuns: 40 })
  })

  it('shows text past the limits as the whole of it does', async () => {
    const test = createTestTerminal({ cols: 80, rows: 8 })
    for (const text of [
      `*open ${WORDS.repeat(600)}`,
      '🦊'.repeat(5000),
      `| ${WORDS.repeat(300)}\n|-|`,
      `\`\`\`\n${WORDS.repeat(600)}\n\`\`\``,
      `${range(200, (i) => `[l${i}]: /address/${i}\n"title"\n`).join('')}[l0] [l199]`,
      `a|b\n-|-\n${range(250, (i) => `${i}|${'x'.repeat(i / 60)}\n`).join('')}`,
    ])
      assert.deepEqual(...(await streamedAndWhole(test, text, cut(text, [701, 1, 1, 97]))))
  })
})

describe('the open end', () => {
  it('is shown as it would be if it were closed', async () => {
    for (const [typed, ...rows] of [
      ['a **bold', 'a bold'],
      ['a **bold*', 'a bold'],
      ['a **bold _and ', 'a bold and'],
      ['a **', 'a'],
      ['a `npm i *', 'a npm i *'],
      ['a ~~gone', 'a ~~gone~~'],
      ['a [label', 'a label'],
      ['a [label](', 'a label'],
      ['a [**label**](https://exa', 'a label'],
      ['a [![alt](b.png)](https://exa', 'a [image: alt] (b.png)'],
      ['a &am', 'a'],
      ['2*3 and list[0 or ~5', '2*3 and list[0 or ~5'],
      ['text\n-', 'text'],
      ['- a\n- [', '• a'],
      ['1. a\n2', '1. a'],
      ['42', '42'],
      ['## Ti', '## Ti'],
      ['```js\nlet a\n``', 'let a'],
      ['| a | **b', '┌───┬───┐', '│ a │ b │', '└───┴───┘'],
      ['| a | b |\n|--', '┌───┬───┐', '│ a │ b │', '└───┴───┘'],
    ])
      assert.deepEqual((await frames([typed]))[0], rows, typed)
  })

  it('has its style at once', async () => {
    const { term, screen } = createTestTerminal()
    await markdownStream(term).write('**bo')
    assert.deepEqual((await screen()).cell(1, 1).styles, ['bold'])
  })

  it('never shows a mark while a reply is typed a character at a time', async () => {
    const reply =
      'Use **bold _and_ more**, `code` or [a *link*](https://a.b/c "t").\n\n1. One\n   - *two*\n\n| A | **B** |\n|:--|--:|\n| `c` | d |\n\n```sh\nls\n```\n> ***end***'
    for (const rows of await frames([...reply])) assert.doesNotMatch(rows.join('\n'), /[*_`|[\]>-]/)
  })

  it('is left as it was written if it never closes', async () => {
    assert.deepEqual(await frames(['a **b [c](d']), [['a b c'], ['a **b [c](d']])
  })
})

describe('markdownStream', () => {
  const TALL = {
    list: (i) => `- n${i}\n`,
    'nested list': (i) => `${i ? '  ' : ''}- n${i}\n`,
    quote: (i) => `> n${i}\n>\n`,
    'code block': (i) => `${i ? '' : '```\n'}n${i}\n`,
    'code block in a list': (i) => `${i ? '' : '1. ```\n'}   n${i}\n`,
  }
  for (const [name, line] of Object.entries(TALL)) {
    it(`prints a tall ${name} as it goes, and never twice`, async () => {
      const seen = await frames(range(40, line), { rows: 5, highlight: (code) => code })
      for (const [i, rows] of seen.entries())
        assert.deepEqual(
          rows.join(' ').match(/n\d+/g),
          range(Math.min(i + 1, 40), (n) => `n${n}`),
        )
    })
  }

  it('prints a long paragraph and a long table before they end', async () => {
    for (const chunks of [
      range(60, (i) => `n${i} ${WORDS.repeat(2)}`),
      ['a|b\n-|-\n', range(120, (i) => `n${i}|x\n`).join('')],
    ])
      assert.match((await frames(chunks, { rows: 16 })).at(-2).join(' '), /n0 .*n59 /)
  })

  it('keeps each word once above a spinner and a status line, through resizes', async () => {
    const text = range(12, (i) => `## h${i}\n\n${range(30, (n) => `w${i}x${n}`).join(' ')}\n\n- **b${i}**\n\n`).join('')
    const test = createTestTerminal({ cols: 120, rows: 10 })
    const status = live(test.term, { bottom: true })
    status.update('status')
    const spinner = progress(test.term, { label: 'Answering' })
    const stream = markdownStream(test.term, { indent: 2 })
    for (const [i, chunk] of cut(text, [23]).entries()) {
      await stream.write(chunk)
      assert.match((await rowsOf(test)).slice(-2).join('\n'), /Answering.*\nstatus$/)
      if (i % 30 === 29) test.resize(i % 60 === 29 ? 40 : 120, 10)
    }
    stream.end()
    spinner.clear()
    status.clear()
    assert.equal((await rowsOf(test)).join('').replace(/[\s•]/g, ''), text.replace(/[\s*-]/g, ''))
  })

  it('leaves a long line of code for the terminal to wrap', () => {
    const { term, take } = keeper(20)
    const command = `curl ${'--flag value '.repeat(2000)}end`
    send(term, cut(`- item\n\n  \`\`\`\n  ${command}\n  \`\`\``, [999]))
    assert.ok(take().includes(command))
  })

  it('gives the highlighter the lines before, so that a comment goes on', async () => {
    const highlight = (code) => code.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, (comment) => comment.toUpperCase())
    const seen = await frames(cut('```c\na /* b\nc\nd */ e\n```', [3]), { highlight })
    assert.deepEqual(seen.at(-1), ['a /* B', 'C', 'D */ e'])
  })

  it('prints a definition that comes after its link, so that the address is not lost', async () => {
    const seen = await frames(['[a]: /1\n\n[a] [text][b]\n\n[b]: /2\n[c]: /3\n'])
    assert.deepEqual(seen.at(-1), ['a (/1) [text][b]', '', '[b]: /2'])
  })

  it('passes the Markdown through a pipe as it came, but for controls', () => {
    const { term, take } = collector({ newline: '\n' })
    const text = `# A\n\n\t**b**  \n${WORDS.repeat(9)}\n`
    send(term, cut(`${text}\x1b[2J`, [3]), { indent: 4, width: 10 })
    assert.equal(take(), `${text}␛[2J\n`)
  })

  it('refuses a chunk after its end', () => {
    const stream = markdownStream(keeper().term)
    stream.end()
    assert.throws(() => stream.write('a'), /write: the markdownStream has ended/)
  })
})

describe('the work of a stream', () => {
  /** The characters that are parsed, styled, highlighted and sent, with a frame after every chunk. */
  async function workFor(text) {
    let work = 0
    const counted = (part) => {
      work += part.length
      return part
    }
    const { inlineTokens } = Lexer.prototype
    Lexer.prototype.inlineTokens = function (source, tokens) {
      return inlineTokens.call(this, counted(source), tokens)
    }
    try {
      const { term, screen, chunks } = createTestTerminal({ clock: 'virtual' })
      const stream = markdownStream(term, { highlight: counted, theme: { html: counted } })
      for (const chunk of cut(text, [499])) await stream.write(chunk)
      stream.end()
      assert.notEqual(strip((await screen()).lines.join('')), '')
      assert.ok(work >= text.length / 4)
      return work + chunks.join('').length
    } finally {
      Lexer.prototype.inlineTokens = inlineTokens
    }
  }

  const ENDLESS = {
    paragraph: ['', 'some **more** words '],
    'paragraph of short lines': ['', 'some more words\n'],
    'paragraph with an open span': ['', 'some *more [words '],
    word: ['', 'x'],
    heading: ['# ', WORDS],
    list: ['', '- some more words\n'],
    quote: ['', '> some more words\n'],
    table: ['a|b\n-|-\n', 'some more|words and words\n'],
    'code block': ['```\n', 'some more words\n'],
    'line of code': ['```\n', WORDS],
    'block of HTML': ['<div>\n', 'some more words\n'],
  }
  for (const [name, [start, unit]] of Object.entries(ENDLESS)) {
    it(`is linear for one endless ${name}`, async () => {
      const [one, three] = [
        await workFor(start + unit.repeat(16_000 / unit.length)),
        await workFor(start + unit.repeat(48_000 / unit.length)),
      ]
      assert.ok(three < 3.9 * one, `${three} is ${three / one} times ${one}`)
    })
  }
})
