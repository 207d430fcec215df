import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { markdown } from 'inkpaper/markdown'
import { createTestTerminal } from 'inkpaper/testing'
import { strip, width, wrap } from 'inkpaper/text'
import { Lexer } from 'marked'
import { SEED } from '../../support/pictures.ts'

const rows = (text, cols = 40, options = {}) => strip(markdown(text, { width: cols, ...options })).split('\n')
const URL = 'https://example.com/a/very/long/path?with=a&query=string'

describe('markdown', () => {
  it('reads well with no styles at all', () => {
    const text = `Title\n===\nSome *soft*\nlines,  \n~~not~~ [here](/a) ![a cat](c.png)\n\n> quoted\n>\n> - inside\n\n9. nine\n1. ten, and it goes on\n   - [x] done\n   - [ ] not\n\n***\n<b>HTML</b> &copy;`
    assert.deepEqual(rows(text, 20), [
      ...['# Title', '', 'Some soft lines,', '~~not~~ here (/a)', '[image: a cat]', '(c.png)', ''],
      ...['│ quoted', '│', '│ • inside', ''],
      ...['9. nine', '10. ten, and it goes', '    on', '    [x] done', '    [ ] not', ''],
      ...['─'.repeat(20), '', '<b>HTML</b> ©'],
    ])
  })

  it('has blank rows in a list only where the source has', () => {
    assert.deepEqual(rows('- a\n- b\n\n- c\n\n  d\n-\n  e\n+ f'), [
      '• a',
      '• b',
      '',
      '• c',
      '',
      '  d',
      '• e',
      '',
      '• f',
    ])
  })

  it('keeps a style going after one inside it ends, and leaves none open', async () => {
    const { term, screen } = createTestTerminal()
    term.print(markdown('# a `b` **c** d')).print('e')
    const { cell } = await screen()
    assert.deepEqual(
      [3, 5, 9, 10].map((col) => `${cell(1, col).ink} ${cell(1, col).styles}`),
      ['5 bold', '6 bold', '5 bold', 'default '],
    )
  })

  it('wraps a long paragraph as `wrap` does, whatever its pieces', () => {
    for (const unit of ['some words of a text ', '这是一段文字，它很长。'])
      assert.deepEqual(rows(unit.repeat(300), 37), wrap(unit.repeat(300).trim(), 37).split('\n'))
  })

  it('keeps a span whole wherever it falls in a long paragraph', () => {
    for (const span of ['**a b c**', '`a b c`', '[a b](/c "d e")', '~~a b~~', '_a b_', '<i a="*b c*">'])
      for (let before = 385; before < 405; before++)
        assert.ok(markdown(`${'x'.repeat(before)} ${span} y`, { width: Infinity }).includes(markdown(span)), span)
  })

  it('takes a line beneath a long text for a rule', () => {
    assert.deepEqual(rows(`${'word '.repeat(200)}\n===`, 9).slice(-3), ['word word', '', '─'.repeat(9)])
  })

  it('makes a link whose definition comes later', () => {
    assert.deepEqual(rows('[text][b]\n\n[B]: /2'), ['text (/2)'])
  })

  it('shows nesting past 16 as text', () => {
    assert.deepEqual(rows(`${'>'.repeat(18)} a`, 80), [`${'│ '.repeat(16)}>> a`])
    for (const text of ['> '.repeat(5000), '- '.repeat(5000), '**a '.repeat(500), '!['.repeat(500)])
      assert.match(strip(markdown(`${text}word${' a**'.repeat(500)}`)), /word/)
  })
})

describe('marks that are never closed', () => {
  /** How many steps `marked` takes in its searches for closing marks. */
  function stepsFor(text) {
    const { emStrongRDelimAst, emStrongRDelimUnd, delRDelim } = Lexer.rules.inline.gfm
    const patterns = [emStrongRDelimAst, emStrongRDelimUnd, delRDelim]
    let steps = 0
    for (const pattern of patterns)
      pattern.exec = (source) => {
        steps++
        return RegExp.prototype.exec.call(pattern, source)
      }
    try {
      markdown(text)
      return steps
    } finally {
      for (const pattern of patterns) delete pattern.exec
    }
  }

  for (const unit of ['_a*', '***a* ', '*a *b* ', '_a _b_ ', '~~a ~b~ '])
    it(`take linear time, as in ${unit.repeat(2)}`, () => {
      // A cell is read once and whole, where a paragraph would be read in pieces.
      const [one, four] = [200, 800].map((count) => stepsFor(`title\n:-\n${unit.repeat(count)}`))
      assert.ok(four < 5 * one, `${four} is ${four / one} times ${one}`)
    })

  it('are all shown, and leave other marks and later paragraphs their meaning', () => {
    const unclosed = '_a '.repeat(100)
    assert.deepEqual(rows(`${unclosed}**b**\n\n_c_`, Infinity), [`${unclosed}b`, '', 'c'])
  })

  it('do not include those that could open nothing', () => {
    const text = 'a_b 2 * 3 '.repeat(100)
    assert.deepEqual(rows(`\` ${text}*c* _d_`, Infinity), [`\` ${text}c d`])
  })
})

describe('what can be copied', () => {
  it('is never broken: code, a command in a sentence, or a URL', () => {
    const command = 'npm install --save-dev some-package another-package'
    const chinese = 'https://example.com/这是一个很长的地址这是一个很长的地址'
    for (const [text, whole] of [
      [`Run \`${command}\` now`, command],
      [`- a\n\n      ${command}`, command],
      ...[URL, chinese].flatMap((url) =>
        [`a ${url} b`, `a <${url}>`, `**[a](${url})**`, `<p>\n<a href="${url}">`, `a|b\n-|-\nc|${url}`].map((each) => [
          each,
          url,
        ]),
      ),
    ])
      assert.ok(
        rows(text, 20).some((row) => row.includes(whole)),
        text,
      )
  })

  it('has nothing beside it', () => {
    assert.deepEqual(rows('```make\nall:\n\tcc a.c\n\n```\n> a\n> ```\n> b\n> ```'), [
      'all:',
      '\tcc a.c',
      '',
      '',
      '│ a',
      '│',
      '  b',
    ])
  })

  it('is all that may be wider than the width', () => {
    const parts = [
      'word ',
      'x'.repeat(50),
      '中文',
      '**',
      '\n',
      '\n\n',
      '\n> ',
      '\n- ',
      '\n  1. ',
      '\n# ',
      '\na|b\n-|-\n',
      '|',
      '\n---\n',
    ]
    const texts = fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((each) => each.join(''))
    fc.assert(
      fc.property(
        texts,
        fc.integer({ min: 8, max: 60 }),
        (text, cols) => width(markdown(text, { width: cols })) <= cols,
      ),
      { seed: SEED, numRuns: 200 },
    )
  })
})

describe('a table', () => {
  const TABLE = 'Name | Note | N\n:-:|-|-:\na | one two three four | 1\n`b\\|c` | five | 22 | extra'

  it('is aligned as it says, and loses no cell', () => {
    assert.deepEqual(rows(TABLE, 80), [
      '┌──────┬────────────────────┬────────────┐',
      '│ Name │ Note               │          N │',
      '├──────┼────────────────────┼────────────┤',
      '│  a   │ one two three four │          1 │',
      '│ b|c  │ five               │ 22 | extra │',
      '└──────┴────────────────────┴────────────┘',
    ])
  })

  it('becomes a list where it cannot fit', () => {
    assert.deepEqual(rows(TABLE, 20), [
      ...['Name: a', 'Note: one two three', 'four', 'N: 1', ''],
      ...['Name: b|c', 'Note: five', 'N: 22 | extra'],
    ])
  })

  it('goes on as one grid, until a row needs a wider one', () => {
    const all = rows(`n|\n-|\n${'1|\n'.repeat(150)}22|\n`)
    assert.deepEqual(all.slice(3), [...Array(150).fill('│ 1 │'), '└───┘', '┌────┐', '│ 22 │', '└────┘'])
  })

  it('has a line between rows that wrap, however many', () => {
    const all = rows(`n|\n-|\n${'one two three|\n'.repeat(102)}`, 12)
    assert.deepEqual(all.slice(-6), [
      '│ one two  │',
      '│ three    │',
      '├──────────┤',
      '│ one two  │',
      '│ three    │',
      '└──────────┘',
    ])
  })
})

describe('the text is data', () => {
  const targetsOf = (text) => Array.from(markdown(text).matchAll(/\x1b\]8;;([^\x1b]+)/g), ([, url]) => url)

  it('shows controls, and entities that spell them', () => {
    assert.deepEqual(rows('a\x1b[8mb\x07 &#27;[2J &#x9b;c &#x202e;d'), ['a␛[8mb␇ ␛[2J \\x9bc \\u202ed'])
    assert.deepEqual(rows('[a](/&#27;]0;b&#7;)\n```\n\x1b[2J\n```'), ['a (/␛]0;b␇)', '', '␛[2J'])
  })

  it('ends a change of direction with its cell or line', () => {
    for (const row of rows('a|b\n-|-\n\u202ec|d\n```\n\u202ee\nf')) assert.doesNotMatch(row, /\u202e[^\u202c]*(?:│|$)/)
  })

  it('makes only web and mail addresses clickable', () => {
    assert.deepEqual(targetsOf('[a](javascript:b) [c](file:///d) <ssh://e> [f](/g)'), [])
    assert.deepEqual(targetsOf('www.a.com b@c.org [](https://d/&#27;\\\\)'), [
      'http://www.a.com',
      'mailto:b@c.org',
      'https://d/%E2%90%9B\\',
    ])
  })

  it('sends nothing but styles and links, whatever it holds', () => {
    const parts = [
      '\x1b',
      '[',
      ']',
      '(',
      ')',
      '2J',
      '\x9b',
      '\r',
      '\x07',
      '&#27;',
      '&#13;',
      '&#155;',
      'https://a',
      '`',
      '<',
      '>',
      '\n',
      '|',
      ': ',
      '!',
    ]
    const texts = fc.array(fc.constantFrom(...parts), { maxLength: 20, size: 'max' }).map((each) => each.join(''))
    const isInert = (text) =>
      !/[\x00-\x09\x0b-\x1f\x7f-\x9f]/.test(text.replace(/\x1b\[[\d;]+m|\x1b\]8;;[!-~]*\x1b\\/g, ''))
    fc.assert(
      fc.property(texts, (text) => isInert(markdown(text))),
      { seed: SEED, numRuns: 500 },
    )
  })
})

describe('options', () => {
  it('give each part to the theme', () => {
    const names = 'heading strong emphasis strike code link url quote marker html'.split(' ')
    const theme = Object.fromEntries(names.map((name) => [name, (text) => `${name}<${text}>`]))
    assert.deepEqual(
      rows('# a\n- **b** *c* ~~d~~ `e` [f](g) <h>\n> i', 200, { theme: { ...theme, rule: () => '!' } }),
      [
        ...['heading<# a>', ''],
        ...['marker<•> strong<b> emphasis<c> strike<~~d~~> code<e> link<f> url<(g)> html<<h>>', '', '! quote<i>'],
      ],
    )
  })

  it('close a style that the theme leaves open', () => {
    const red = (text) => `\x1b[31m${text}`
    assert.equal(
      markdown('- a\n\n      b', { theme: { marker: red, code: red } }),
      '\x1b[31m•\x1b[39m a\n\n  \x1b[31mb\x1b[39m',
    )
  })

  it('give the highlighter a whole block, and close its styles on each line', () => {
    const calls = []
    const highlight = (...given) => calls.push(given) && `\x1b[31m${given[0]}\x1b[39m\n`
    assert.equal(markdown('```js title\na\nb\n```', { highlight }), '\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m')
    assert.deepEqual(calls, [['a\nb', 'js']])
  })

  it('lose no code to a highlighter that fails', () => {
    for (const highlight of [() => assert.fail(), () => undefined, () => 'a'])
      assert.equal(markdown('```\na\nb\n```', { highlight }), markdown('```\na\nb\n```'))
  })

  it('are refused by name', () => {
    for (const [options, message] of [
      [{ width: '9' }, /^markdown: width: expected a number/],
      [{ highlight: true }, /^markdown: highlight: expected a function/],
      [{ theme: 'dark' }, /^markdown: theme: expected an object/],
      [{ theme: { title: String } }, /^markdown: theme: expected one of heading, .*got "title"/],
      [{ theme: { code: 'red' } }, /^markdown: theme: code: expected a function/],
      [{ theme: { code() {} } }, /^markdown: theme: code: expected it to return a string/],
    ])
      assert.throws(() => markdown('`a`', options), { message })
    assert.throws(() => markdown(), { message: /^markdown: text: expected a string/ })
  })
})
