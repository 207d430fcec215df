import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { strip, table, width } from 'inkpaper/text'
import stringWidth from 'string-width'
import { SEED } from '../../support/pictures.ts'
import { shown } from '../../support/terminals.ts'

const RED = '\x1b[38;2;255;0;0m'
const lines = (rows, options) => table(rows, options).split('\n')
const bare = (rows, options) => lines(rows, { border: 'none', ...options })
const header = ['File', 'Bytes']
const FILES = [
  ['中文.js', 1204],
  ['a', 7n],
]

describe('table', () => {
  it('has a header, and numbers on the right', () => {
    assert.deepEqual(lines(FILES, { header }), [
      '┌─────────┬───────┐',
      '│ File    │ Bytes │',
      '├─────────┼───────┤',
      '│ 中文.js │  1204 │',
      '│ a       │     7 │',
      '└─────────┴───────┘',
    ])
    assert.equal(table([header, ...FILES], { header: true }), table(FILES, { header }))
    assert.deepEqual(bare([['1.50'], [null], [`${RED}-1,024`]], { header: ['n'] }).map(strip), [
      '     n',
      '  1.50',
      '',
      '-1,024',
    ])
    assert.deepEqual(bare([['word'], [3], ['a']]), ['word', '   3', 'a'])
  })

  it('takes objects, with their keys as the header', () => {
    const objects = [{ name: 'a', constructor: 1 }, new Map([['size', 20]]), { size: 3, name: 'c' }]
    assert.deepEqual(bare(objects), [
      'name  constructor  size',
      'a               1',
      '                     20',
      'c                     3',
    ])
    const files = FILES.map(([file, bytes]) => ({ file, bytes }))
    assert.equal(table(files, { header }), table(FILES, { header }))
    assert.equal(table(files, { header: false }), table(FILES))
    assert.deepEqual(bare(files, { header: ['bytes', 'file'] }), ['bytes  file', ' 1204  中文.js', '    7  a'])
  })

  it('leaves a chosen column blank when no object has its key', () => {
    assert.deepEqual(bare([{ id: 7, name: 'a' }], { header: ['name', 'note'] }), ['name  note', 'a'])
    assert.deepEqual(bare([{ name: 'a', ms: 10 }], { header: ['Name', 'ms'] }), ['Name  ms', 'a     10'])
  })

  it('draws rules between rows, and not between the lines of one', () => {
    assert.equal(table([['a\nb'], ['c']], { header: ['h'], rules: true }).replace(/[^\w┌├└]/g, ''), '┌h├ab├c└')
  })

  it('takes one alignment, or one for each column', () => {
    assert.deepEqual(bare(FILES, { align: 'left' }), ['中文.js  1204', 'a        7'])
    assert.deepEqual(bare(FILES, { align: ['center'] }), ['中文.js  1204', '   a        7'])
  })

  it("has a box's borders", () => {
    assert.deepEqual(
      ['double', 'round', 'heavy', 'ascii'].map((border) =>
        table([[1, 2]], { header: [], border }).replace(/[\s\d]/g, ''),
      ),
      [
        '╔══╦══╗║║║╠══╬══╣║║║╚══╩══╝',
        '╭──┬──╮│││├──┼──┤│││╰──┴──╯',
        '┏━━┳━━┓┃┃┃┣━━╋━━┫┃┃┃┗━━┻━━┛',
        '+--+--+|||+--+--+|||+--+--+',
      ].map((each) => each.replace(/([═─━-])\1/g, '$1$1$1')),
    )
  })

  it('leaves blank what is missing, and shows any value', () => {
    assert.deepEqual(bare([['a'], [], [null, undefined, 'c'], [false, 0]]), ['a', '', '          c', 'false  0'])
    const values = [new Date(0), new Error('no'), ['a', [1n]], { a: 1 }, new Map([['k', 2]]), Symbol('s'), Number.NaN]
    assert.deepEqual(
      values.map((value) => bare([[value]])[0]),
      ['1970-01-01T00:00:00.000Z', 'Error: no', 'a, ["1"]', '{"a":1}', '{"k":2}', 'Symbol(s)', 'NaN'],
    )
  })

  it('is its header, or nothing, without rows', () => {
    assert.deepEqual(lines([], { header: ['a'] }), ['┌───┐', '│ a │', '└───┘'])
    for (const border of ['single', 'none', 'markdown'])
      assert.equal(table([], { border }) + table([[]], { border }), '')
  })

  it('wraps the widest columns first, and numbers last', () => {
    const rows = [['name', 'one two three four', 1234567]]
    assert.deepEqual(bare(rows, { width: 80 }), bare(rows))
    assert.deepEqual(bare(rows, { width: 25 }), ['name  one two     1234567', '      three four'])
    assert.deepEqual(bare([['ab cd', 1234567]], { width: 11 }), ['ab  1234567', 'cd'])
    assert.deepEqual(bare([['中文', 12]], { width: 1 }), ['中  1', '文  2'])
  })

  it('is Markdown that keeps its cells apart', () => {
    const rows = [
      ['a|b', 1, 'x\ny'],
      ['\\|', 22, 'C:\\d'],
    ]
    assert.deepEqual(
      lines(rows, { header: ['A', 'B'], align: [undefined, undefined, 'center'], border: 'markdown', width: 5 }),
      ['| A    |   B |        |', '| ---- | --: | :----: |', '| a\\|b |   1 | x<br>y |', '| \\\\\\| |  22 |  C:\\d  |'],
    )
    assert.deepEqual(lines([['a']], { border: 'markdown' }), ['|     |', '| --- |', '| a   |'])
  })

  it('keeps a colour in its cell, on each of its lines', async () => {
    const text = table([[`${RED}a\r\nb`, 'c\x1b[1A']], { color: 'blue' })
    const screen = await shown((term) => term.print(text.replaceAll('\n', '\r\n')))
    assert.deepEqual(screen.lines().slice(1, 3), ['│ a │ c␛[1A │', '│ b │       │'])
    assert.deepEqual(
      [screen.cell(2, 3), screen.cell(3, 3), screen.cell(2, 5), screen.cell(2, 7)].map(({ ink }) => ink),
      ['#ff0000', '#ff0000', '#0000ff', 'default'],
    )
  })

  it('has straight edges, fits where it can, and loses nothing', () => {
    const part = fc.constantFrom('a', 'word', ' ', '中', '。', '（', '👩‍👩‍👧', 'e\u0301', '\n', '\t', RED, '12')
    const cell = fc.oneof(
      fc.array(part).map((parts) => parts.join('')),
      fc.nat(),
      fc.constant(null),
    )
    const visible = (text) => strip(text).replace(/\s/g, '')
    const check = (rows, limit) => {
      const result = lines(rows, { width: limit }).map(strip)
      const count = Math.max(...rows.map((row) => row.length))
      assert.equal(new Set(result.map((line) => stringWidth(line))).size, 1)
      assert.ok(width(result[0]) <= Math.max(limit, 5 * count + 1))
      for (let x = 0; x < count; x++) {
        const column = result.slice(1, -1).map((line) => line.split('│')[x + 1])
        assert.equal(visible(column.join('')), visible(rows.map((row) => row[x]).join('')))
      }
    }
    const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 })
    fc.assert(fc.property(rows, fc.integer({ min: 1, max: 50 }), check), { ...SEED, numRuns: 300 })
  })

  it('names what it cannot use', () => {
    const broken = { toJSON: () => assert.fail('no') }
    assert.throws(() => table('a'), /table: expected an array of rows, got "a"/)
    assert.throws(() => table([[], { a: 1 }]), /table: expected rows\[1\] to be an array/)
    assert.throws(() => table([[broken]]), /table: .*cannot be shown as text: no/)
    assert.throws(() => table([], { header: 'a' }), /header: .*"a"/)
    assert.throws(() => table([[1]], { align: ['middle'] }), /align: .*"middle"/)
    assert.throws(() => table([], { border: 'dots' }), /border: .*markdown.*"dots"/)
    assert.throws(() => table([], { width: '9' }), /width: .*"9"/)
    assert.throws(() => table([{ a: 1 }, null]), /table: expected rows\[1\] to be an object/)
  })
})
