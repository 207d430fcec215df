import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { box, columns, gradient, pad, rule, slice, strip, table, tree, truncate, width, wrap } from 'inkpaper/text'
import stringWidth from 'string-width'
import { dataFile, needsData } from '../../support/data.ts'
import { SEED } from '../../support/pictures.ts'
import { emulator, shown } from '../../support/terminals.ts'

const RED = '\x1b[38;2;255;0;0m'
const link = (end) => `\x1b]8;id=7;https://a.example/a b${end}`
const GRAPHEMES = [
  'a',
  'b',
  'word',
  ' ',
  ' ',
  '   ',
  '中',
  '。',
  'e\u0301',
  '👩‍👩‍👧',
  '🇯🇵',
  '❤️',
  'ｶﾞ',
  '\u1112\u1161\u11ab',
]
const SEQUENCES = [RED, '\x1b[1m', '\x1b[44m', '\x1b[0m', link('\x07'), '\x1b]8;;\x1b\\']
const textOf = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 40, size: 'max' }).map((list) => list.join(''))
const anyText = textOf(...GRAPHEMES, ...SEQUENCES, '\n', '\t')
const graphemes = (text) =>
  Array.from(new Intl.Segmenter().segment(strip(text)), ({ segment }) => segment).filter((it) => it.trim())

describe('width', () => {
  it('is 2 for every fully qualified emoji', needsData, () => {
    const emoji = Array.from(
      String(dataFile('unicode/emoji-test.txt')).matchAll(/^([\dA-F ]+); fully-qualified/gm),
      ([, codes]) =>
        String.fromCodePoint(
          ...codes
            .trim()
            .split(' ')
            .map((code) => Number.parseInt(code, 16)),
        ),
    )
    assert.equal(emoji.length, 3944)
    assert.deepEqual(
      emoji.filter((it) => width(it) !== 2 || width(`a${it}b`) !== 4),
      [],
    )
  })

  it('agrees with string-width on CJK, marks, Hangul and half-width kana', () => {
    const chars = [...'a1 é中あ한가Ａｱｶﾞﾟｰ。ก\u0e31\u0301\u0308\u200bकि', '\u1112\u1161\u11ab', '\u1100\u1161']
    fc.assert(
      fc.property(
        textOf(...chars, RED),
        (text) => width(text) === text.split(RED).reduce((sum, it) => sum + stringWidth(it), 0),
      ),
      {
        ...SEED,
        numRuns: 2000,
      },
    )
  })

  it('counts as terminals do where string-width does not', () => {
    const texts = ['ทำงาน', 'ນ້ຳ', 'नमस्ते', 'स्त्री', 'a\u00adb', '\u06dd١', '\u1161', '\u3164', 'a🏽']
    assert.deepEqual(texts.map(width), [5, 2, 4, 4, 3, 2, 0, 2, 3])
  })

  it('follows selectors, tabs and lines', () => {
    assert.deepEqual(
      ['\u21a9\ufe0e', '\u21a9\ufe0f', 'ｶﾞ', 'a\tb', 'ab\r\nabc\n', '', `${link('\x07')}a`].map(width),
      [1, 2, 2, 9, 3, 0, 1],
    )
    assert.equal(strip(`${RED}a${link('\x1b\\')}b\x1b[2K`), 'ab')
    assert.deepEqual(
      ['', '中'].map((end) => width(`${RED}ab`.repeat(9000) + end)),
      [18_000, 18_002],
    )
    assert.throws(() => width(5), /width: .*5/)
  })
})

describe('wrap', () => {
  it('breaks at spaces, and inside a word only when it must', () => {
    assert.equal(wrap('one two  three abcdefghijk', 8), 'one two\nthree\nabcdefgh\nijk')
    assert.equal(wrap('ab 日本語の文。', 8), 'ab 日本\n語の文。')
  })

  it('keeps Chinese and Japanese punctuation with its text', () => {
    for (const [cols, ...rows] of [
      [8, '请点击', '（确定）', '按钮'],
      [8, '请点击', '(确定)按', '钮'],
      [8, '他说：', '“你好。”'],
      [6, '今日', 'は、晴', 'れ。'],
      [6, 'あの', '「ねっ', 'こ」'],
      [6, 'コン', 'ピュー', 'タ'],
      [6, '人と', '人々'],
      [6, '等一', '下……'],
      [8, '价格是', '￥100'],
      [8, '请安装', 'nodejs'],
      [8, 'abcdefg', 'h。'],
      [6, '中文', '字\u2060典'],
      [2, '（', '中', '）'],
    ]) {
      assert.deepEqual(wrap(rows.join(''), cols).split('\n'), rows)
    }
    assert.equal(wrap('好的 谢谢 。', 9), '好的 谢\n谢 。')
    assert.equal(wrap('한국어 문장을 나눈다', 10), '한국어\n문장을\n나눈다')
  })

  it('never ends a line with an opening mark, or starts one with a closing mark', () => {
    const phrase = textOf('中', 'あ', 'abc', '「文」', '（a）', '字。', '《書》、', '語！', ' ', RED)
    const check = (text, cols) => assert.doesNotMatch(strip(wrap(`中${text}`, cols)), /[「（《]$|^[」）》。、！]/m)
    fc.assert(fc.property(phrase, fc.integer({ min: 10, max: 20 }), check), { ...SEED, numRuns: 1000 })
  })

  it('breaks at a zero-width space', () => {
    assert.equal(wrap('ภาษา\u200bไทย\u200bง่าย', 6), 'ภาษา\nไทย\u200bง่าย')
    assert.equal(wrap('\u200babcd \u200b ef', 3), '\u200babc\nd\nef')
  })

  it('shows a soft hyphen only where it breaks', () => {
    const word = 'Do\u00adnau\u00addampf\u00adschiff'
    assert.deepEqual(
      [16, 11, 10, 5].map((cols) => wrap(word, cols)),
      ['Donaudampfschiff', 'Donaudampf-\nschiff', 'Donau-\ndampf-\nschiff', 'Do-\nnau-\ndampf\nschif\nf'],
    )
    assert.equal(wrap(`${RED}ab\u00adcd`, 3), `${RED}ab-\x1b[39m\n${RED}cd\x1b[39m`)
    assert.equal(wrap('ab\u00ad cd', 3), 'ab\ncd')
    assert.equal(box('a\u00adb') + columns(['a\u00adb', 'c']), `${box('ab')}ab  c`)
  })

  it('fits and loses nothing around invisible breaks and conjuncts', () => {
    const text = textOf('a', 'word', ' ', '\u00ad', '\u200b', '\u2060', '（', '。', '中', 'स्त्री', 'ทำ', RED)
    const visible = (each) => strip(each).replace(/[\s\u00ad\u200b-]/g, '')
    const check = (each, cols, hangingIndent) => {
      const wrapped = wrap(each, cols, { hangingIndent })
      assert.ok(width(wrapped) <= cols, JSON.stringify(wrapped))
      assert.equal(visible(wrapped), visible(each))
    }
    fc.assert(fc.property(text, fc.integer({ min: 4, max: 14 }), fc.nat(5), check), { ...SEED, numRuns: 3000 })
  })

  it('keeps indentation, and takes a hanging indent', () => {
    assert.equal(wrap('  one two three\r\n\r\nend', 9), '  one two\n  three\n\nend')
    assert.equal(wrap('- one two abcdefghi', 8, { hangingIndent: 2 }), '- one\n  two\n  abcdef\n  ghi')
  })

  it('gives up indentation before it breaks a word, on that row alone', () => {
    assert.equal(wrap('        testing', 10), '   testing')
    assert.equal(wrap('    at somewhere in it', 10), '    at\n somewhere\n    in it')
    assert.equal(wrap('- one two abcdefgh', 8, { hangingIndent: 2 }), '- one\n  two\nabcdefgh')
    assert.equal(wrap('        abcdefghijklmnopq r', 10), '  abcdefgh\n  ijklmnop\n  q r')
    assert.equal(wrap(`${' '.repeat(30)}a b c d e`, 8), '  a b c\n  d e')
  })

  it('breaks no word that fits the width', () => {
    const check = (indent, lengths, cols, hangingIndent) => {
      const words = lengths.map((length) => 'x'.repeat(1 + (length % cols)))
      const wrapped = wrap(' '.repeat(indent) + words.join(' '), cols, { hangingIndent })
      assert.deepEqual(wrapped.trim().split(/\s+/), words)
      assert.ok(width(wrapped) <= cols)
    }
    const lengths = fc.array(fc.nat(), { minLength: 1 })
    fc.assert(fc.property(fc.nat(24), lengths, fc.integer({ min: 1, max: 20 }), fc.nat(8), check), SEED)
  })

  it('leaves a long word whole with hard: false', () => {
    const url = 'https://a.example/some/long/path'
    assert.equal(wrap(`see ${url} for more`, 10, { hard: false }), `see\n${url}\nfor more`)
    assert.equal(wrap(`- a ${url}`, 10, { hard: false, hangingIndent: 2 }), `- a\n  ${url}`)
    assert.equal(wrap('日本語の文', 4, { hard: false }), '日本\n語の\n文')
  })

  it('keeps the background of leading spaces', () => {
    assert.equal(wrap('\x1b[41m FAIL \x1b[49m some long text', 11), '\x1b[41m FAIL \x1b[49m some\n long text')
  })

  it('closes styles and links at a break, and opens them again', () => {
    for (const end of ['\x07', '\x1b\\']) {
      const [first, second] = wrap(`${RED}${link(end)}one two\x1b]8;;${end}\x1b[39m`, 3).split('\n')
      assert.equal(first, `${RED}${link(end)}one\x1b]8;;\x1b\\\x1b[39m`)
      assert.equal(second, `${RED}${link(end)}two\x1b]8;;${end}\x1b[39m`)
    }
  })

  it('is never too wide, loses nothing, and takes CRLF as LF', () => {
    const check = (text, cols, hangingIndent) => {
      const wrapped = wrap(text, cols, { hangingIndent })
      for (const line of wrapped.split('\n'))
        assert.ok(width(line) <= cols || graphemes(line).length === 1, JSON.stringify(line))
      assert.deepEqual(graphemes(wrapped), graphemes(text))
      assert.equal(wrap(text.replaceAll('\n', '\r\n'), cols, { hangingIndent }), wrapped)
    }
    fc.assert(fc.property(anyText, fc.integer({ min: 1, max: 14 }), fc.nat(5), check), { ...SEED, numRuns: 2000 })
  })

  it('leaves every character its style, and none on a line after it', async () => {
    const styled = async (text) => {
      const screen = emulator(200, 60)
      await screen.write(text)
      return screen
        .lines()
        .flatMap((line, y) => [...line].map((_, x) => screen.cell(y + 1, x + 1)))
        .filter(({ glyph }) => glyph !== ' ')
    }
    const bar = { glyph: '|', ink: 'default', paper: 'default', styles: [] }
    const check = async (text, cols) => {
      const cells = await styled(wrap(text, cols).replace(/\n|$/g, '|\r\n'))
      assert.deepEqual(
        cells.filter(({ glyph }) => glyph !== '|'),
        await styled(text),
      )
      for (const cell of cells) if (cell.glyph === '|') assert.deepEqual(cell, bar)
    }
    const text = textOf('a', 'word', ' ', ...SEQUENCES, '\x1b[2m', '\x1b[22m', '\x1b[4:3m', '\x1b[24;39m')
    await fc.assert(fc.asyncProperty(text, fc.integer({ min: 3, max: 12 }), check), { ...SEED, numRuns: 100 })
  })
})

describe('truncate and pad', () => {
  it('count in cells', () => {
    assert.equal(truncate('中文字\nabc', 4), '中…\nabc')
    assert.equal(truncate(`${RED}abcdef\nb`, 5, '...'), `${RED}ab...\x1b[39m\n${RED}b\x1b[39m`)
    assert.deepEqual([truncate('abc', 0), truncate('abc', 2, '...')], ['', 'ab'])
    assert.deepEqual(
      ['left', 'center', 'right'].map((align) => pad('中', 5, align)),
      ['中   ', ' 中  ', '   中'],
    )
    assert.throws(() => pad('a', 3, 'middle'), /align: .*"middle"/)
  })

  it('cut at the start or in the middle', () => {
    const at = (position, text, cols, ellipsis) => truncate(text, cols, { position, ellipsis })
    assert.deepEqual(
      ['start', 'middle', 'end'].map((position) => at(position, 'unicorns', 6)),
      ['…corns', 'uni…ns', 'unico…'],
    )
    assert.deepEqual(
      [at('start', '中文字典', 6), at('middle', '中文字典中', 7), at('middle', 'abc', 1)],
      ['…字典', '中…典中', '…'],
    )
    assert.equal(at('start', `${RED}abcdef\x1b[39m\nb`, 5, '..'), `${RED}..def\x1b[39m\nb`)
    assert.equal(at('middle', `abc${RED}def`, 3), `a…${RED}f\x1b[39m`)
  })

  it('keep the two ends, and fill the width', () => {
    const check = (text, cols, position) => {
      const cut = truncate(text, cols, { position })
      assert.ok(width(cut) <= cols && width(cut) >= Math.min(width(text), cols - 1))
      const [head, tail = ''] = strip(cut).split('…')
      assert.ok(strip(text).startsWith(head) && strip(text).endsWith(tail))
    }
    const positions = fc.constantFrom('start', 'middle', 'end')
    fc.assert(fc.property(textOf(...GRAPHEMES, ...SEQUENCES), fc.nat(20), positions, check), SEED)
  })

  it('keep whole graphemes from the start', () => {
    const check = (text, cols) => {
      const cut = truncate(text, cols, '')
      assert.ok(width(cut) <= cols && width(cut) >= Math.min(width(text), cols - 1))
      assert.deepEqual(graphemes(cut), graphemes(text).slice(0, graphemes(cut).length))
    }
    fc.assert(fc.property(textOf(...GRAPHEMES, ...SEQUENCES), fc.nat(20), check), SEED)
  })
})

describe('slice', () => {
  it('takes cells from each line, and no half of a character', () => {
    assert.deepEqual(
      [slice('abcdef', 2), slice('abcdef\nab\nwxyz', 1, 3), slice('abc', 2, 1)],
      ['cdef', 'bc\nb\nxy', ''],
    )
    assert.deepEqual(
      [slice('中文字', 1, 5), slice('中', 0, 1), slice('a👩‍👩‍👧e\u0301b', 1, 4)],
      ['文', '', '👩‍👩‍👧e\u0301'],
    )
  })

  it('opens and closes the styles and links of what it takes', () => {
    assert.equal(slice(`a${RED}bcd\x1b[1me\nfgh`, 2, 4), `${RED}cd\x1b[39m\n\x1b[1;38;2;255;0;0mh\x1b[22;39m`)
    assert.equal(slice(`${link('\x07')}abc`, 1, 2), `${link('\x07')}b\x1b]8;;\x1b\\`)
  })

  it('shows what those cells of the whole text show', async () => {
    const cells = async (text, from, count) => {
      const screen = emulator(200, 1)
      await screen.write(text)
      return Array.from({ length: count }, (_, x) => screen.cell(1, from + x + 1))
    }
    const check = async (text, from, count) =>
      assert.deepEqual(await cells(slice(text, from, from + count), 0, count), await cells(text, from, count))
    await fc.assert(fc.asyncProperty(textOf('a', 'word', ' ', ...SEQUENCES), fc.nat(20), fc.nat(20), check), SEED)
  })
})

describe('a width from the window', () => {
  const text = '  hi 中 there'
  const LAYOUTS = {
    wrap: (cols) => wrap(text, cols),
    hangingIndent: (hangingIndent) => wrap(text, 8, { hangingIndent }),
    box: (cols) => box(text, { width: cols, title: 'T', margin: 1 }),
    maxWidth: (maxWidth) => box(text, { maxWidth, title: 'T', margin: 1 }),
    spacing: (cells) => box(text, { margin: [0, cells], padding: cells }),
    table: (cols) => table([[text]], { width: cols }),
    columns: (gap) => columns([text, ''], { gap }),
    tree: (cols) => tree({ label: '', children: [text] }, { width: cols }),
    pad: (cols) => pad(text, cols, 'center'),
  }

  it('never throws, and loses nothing', () => {
    for (const [name, layOut] of Object.entries(LAYOUTS)) {
      for (const cols of [-Infinity, -4, 0, 0.5, 1, 2, 3, 4, 7.9, Infinity])
        assert.equal(layOut(cols).replace(/[^a-z中]/g, ''), 'hi中there', `${name} ${cols}`)
      assert.equal(layOut(7.9), layOut(7), name)
    }
  })

  it('cuts to nothing below 1, and not at all at Infinity', () => {
    for (const cols of [-Infinity, -4, 0, 0.5])
      assert.equal(truncate(text, cols) + slice(text, 0, cols) + rule('a', { width: cols, color: 'red' }), '')
    for (const layOut of [wrap, truncate, pad]) assert.equal(layOut(text, Infinity), text)
    assert.equal(box(text, { width: Infinity }), box(text))
    assert.equal(wrap('ab', 0), 'a\nb')
  })

  it('takes null for no options', () => {
    assert.deepEqual(
      [
        wrap('a', 1, null),
        truncate('ab', 1, null),
        box('a', null),
        table([[1]], null),
        columns(['a'], null),
        rule(null, null),
        tree(['a'], null),
      ],
      ['a', '…', box('a'), table([[1]]), 'a', rule(), 'a'],
    )
  })
})

describe('a change of direction', () => {
  it('ends with each row that its line is broken or cut into', () => {
    assert.equal(wrap('\u202eab cd\nef', 2), '\u202eab\u202c\n\u202ecd\u202c\nef')
    assert.equal(truncate('\u2067abcd\u2069\nef', 3), '\u2067ab…\u2069\nef')
    assert.equal(slice('\u202eabc\nde', 1), '\u202ebc\u202c\ne')
    assert.match(box('\u202eab cd', { width: 6 }), /│ \u202eab\u202c │\n│ \u202ecd\u202c │/)
  })
})

describe('rule', () => {
  it('is as wide as it is asked to be, whatever its title', () => {
    assert.equal(rule(), '─'.repeat(80))
    assert.equal(rule({ width: 3, border: 'double', color: 'red' }), `${RED}═══\x1b[39m`)
    assert.deepEqual(
      [14, 10, 6].map((cols) => rule('中文 a', { width: cols })),
      ['── 中文 a ────', '── 中… ───', '──────'],
    )
    assert.equal(rule(`${RED}a\n`, { width: 8 }), `── ${RED}a␊\x1b[39m ──`)
  })
})

describe('tree', () => {
  it('has guides that pass labels of several lines', () => {
    const root = {
      label: 'root',
      children: [
        { label: 'a\nb', children: ['c', { label: 'd\x1b[A' }] },
        { label: 'e', children: ['f'] },
      ],
    }
    assert.deepEqual(tree(root).split('\n'), [
      'root',
      '├── a',
      '│   b',
      '│   ├── c',
      '│   └── d␛[A',
      '└── e',
      '    └── f',
    ])
  })

  it('takes several roots, a width, a border and a colour', () => {
    const roots = [{ label: 'a', children: ['one two three'] }, 'b']
    assert.equal(tree(roots, { width: 12, border: 'round' }), 'a\n╰── one two\n    three\nb')
    assert.equal(tree({ label: 'a', children: ['b'] }, { color: 'red' }), `a\n${RED}└── \x1b[39mb`)
  })

  it('is as deep as it likes, and refuses only an entry that contains itself', () => {
    let deep = { label: 'leaf' }
    for (let i = 0; i < 3000; i++) deep = { label: 'a', children: [deep] }
    assert.ok(tree(deep).endsWith(`\n${' '.repeat(4 * 2999)}└── leaf`))
    const shared = { label: 'b', children: [] }
    assert.equal(tree({ label: 'a', children: [shared, shared] }), 'a\n├── b\n└── b')
    shared.children.push({ label: 'c', children: [shared] })
    assert.throws(() => tree(shared), /tree: the entry "b" contains itself/)
  })
})

describe('box', () => {
  it('has borders, a title, padding and alignment', () => {
    assert.deepEqual(box('one two three', { title: 'T', width: 11, border: 'round', align: 'right' }).split('\n'), [
      '╭─ T ─────╮',
      '│ one two │',
      '│   three │',
      '╰─────────╯',
    ])
    assert.equal(box('a', { padding: 1, border: 'ascii' }), '+---+\n|   |\n| a |\n|   |\n+---+')
    assert.deepEqual(
      ['single', 'double', 'heavy'].map((border) => box('', { border })[0]),
      ['┌', '╔', '┏'],
    )
  })

  it('has a margin, which counts towards maxWidth and gives way first', () => {
    assert.equal(box('a', { margin: 1 }), '\n ┌───┐ \n │ a │ \n └───┘ \n')
    assert.equal(box('a', { margin: { left: 2 }, padding: { bottom: 1 } }), '  ┌─┐\n  │a│\n  │ │\n  └─┘')
    assert.equal(width(box('word '.repeat(20), { margin: [0, 3], maxWidth: 29 })), 29)
    assert.equal(box('hello', { margin: [0, 9], maxWidth: 11 }), box('hello', { margin: [0, 1] }))
  })

  it('keeps the words of a stack trace whole', () => {
    assert.deepEqual(box('Error: no\n    at run (/app/src/main.js:1:2)', { width: 28 }).split('\n').slice(1, -1), [
      '│ Error: no                │',
      '│     at run               │',
      '│   (/app/src/main.js:1:2) │',
    ])
  })

  it('fits its content, up to maxWidth', () => {
    assert.equal(box('hi', { maxWidth: 40 }), box('hi'))
    assert.equal(box('one two three', { maxWidth: 14 }), '┌─────────┐\n│ one two │\n│ three   │\n└─────────┘')
    assert.equal(box('a', { title: 'a long title', maxWidth: 10 }), '┌─ a l… ─┐\n│ a      │\n└────────┘')
    assert.equal(width(box('a', { width: 30, maxWidth: 10 })), 10)
  })

  it('gives up its padding, and then its width, rather than a character', () => {
    assert.equal(box('中文', { width: 5 }), '┌───┐\n│中 │\n│文 │\n└───┘')
    assert.equal(box('hi', { width: 4 }), '┌──┐\n│hi│\n└──┘')
    assert.equal(box('中', { maxWidth: 1 }), '┌──┐\n│中│\n└──┘')
  })

  it('has a straight right edge, whatever is inside', () => {
    const hostile = textOf(...GRAPHEMES, ...SEQUENCES, '\n', '\t', '\r', '\x1b[1A', '\x1b', '\x1b]8;;', '\b')
    const check = (text, title, outer, nested) => {
      const lines = box(nested ? box(text) : text, { title, width: outer, color: 'red' }).split('\n')
      assert.deepEqual(new Set(lines.map((line) => stringWidth(strip(line)))), new Set([outer ?? width(lines[0])]))
    }
    fc.assert(
      fc.property(
        hostile,
        hostile,
        fc.option(fc.integer({ min: 5, max: 30 }), { nil: undefined }),
        fc.boolean(),
        check,
      ),
      SEED,
    )
  })

  it('cannot be broken or recoloured by its content', async () => {
    const screen = await shown((term) => term.print(box(`${RED}a\n\x1b[1A\x1b[2K`).replaceAll('\n', '\r\n')))
    assert.deepEqual(screen.lines().slice(0, 4), ['┌──────────┐', '│ a        │', '│ ␛[1A␛[2K │', '└──────────┘'])
    assert.deepEqual([screen.cell(3, 3).ink, screen.cell(3, 12).ink], ['#ff0000', 'default'])
  })
})

describe('columns and gradient', () => {
  it('put blocks side by side', () => {
    assert.equal(columns(['中\nb\nccc', `${RED}x\ny`], { gap: 1 }), `中  ${RED}x\x1b[39m\nb   ${RED}y\x1b[39m\nccc`)
    assert.equal(columns([]), '')
  })

  it('colour by grapheme and by column', () => {
    const [black, grey, white] = [0, 99, 255].map((v) => `\x1b[38;2;${v};${v};${v}m`)
    assert.equal(
      gradient('e\u0301 b ❤️\r\n  c', ['black', 'white']),
      `${black}e\u0301 ${grey}b ${white}❤️\x1b[39m\r\n  ${grey}c\x1b[39m`,
    )
  })
})
