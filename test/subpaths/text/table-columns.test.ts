import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { table, width } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'

const lines = (rows, options) => table(rows, options).split('\n')
const bare = (rows, options) => lines(rows, { border: 'none', ...options })
const column = (values, options) =>
  bare(
    Array.from(values, (value) => [value]),
    options,
  )
const shown = (value) => column([value])[0]

describe("a table's columns", () => {
  const rows = [
    { file: 'src/index.js', kB: 1.25 },
    { file: 'a b', kB: null },
  ]

  it('are named by key, by title or by position', () => {
    const options = { format: (n, row) => `${n.toFixed(1)} in ${row.file.length}` }
    for (const columns of [{ kB: options, absent: {} }, { Size: options }, { 1: options }, [undefined, options]]) {
      assert.deepEqual(bare(rows, { header: ['File', 'Size'], columns }), [
        'File               Size',
        'src/index.js  1.3 in 12',
        'a b',
      ])
    }
    assert.deepEqual(bare([{ constructor: 1 }], { columns: {} }), ['constructor', '          1'])
  })

  it('wrap or cut to a width, or to at most one', () => {
    const first = (options, more) => bare(rows, { header: false, columns: [options], ...more })
    assert.deepEqual(first({ width: 14 }), ['src/index.js    1.25', 'a b'])
    assert.deepEqual(first({ maxWidth: 14 }), first({}))
    assert.deepEqual(first({ maxWidth: 6 }), ['src/in  1.25', 'dex.js', 'a b'])
    assert.deepEqual(first({ width: 6, truncate: true }), ['src/i…  1.25', 'a b'])
    assert.deepEqual(first({ truncate: 'start' }, { width: 12 }), ['…ex.js  1.25', 'a b'])
    assert.equal(first({ width: 14 }, { width: 18 })[0], 'src/index.js  1.25')
    assert.equal(first({ width: 6, truncate: true }, { border: 'markdown' })[2], '| src/i… | 1.25 |')
    assert.equal(first({ width: 6 }, { border: 'markdown' })[2], '| src/index.js | 1.25 |')
  })

  it('line up decimal points and commas', () => {
    const decimal = (...values) => column(values, { columns: [{ align: 'decimal' }] })
    assert.deepEqual(decimal(1.5, 100, -0.125, 'n/a'), ['  1.5', '100', ' -0.125', '    n/a'])
    assert.deepEqual(decimal('$1,250', '($5.25)', '3 ms'), ['$1,250', '   ($5.25)', '     3 ms'])
    assert.deepEqual(decimal('1.250 €', '5,5 €', '1 000,25 €'), ['1.250 €', '    5,5 €', '1 000,25 €'])
  })

  it('name what they cannot use', () => {
    for (const name of ['width', 'maxWidth', 'truncate', 'align', 'format']) {
      const message = new RegExp(`^table: columns: kB: ${name}: .*"x"`)
      assert.throws(() => table(rows, { columns: { kB: { [name]: 'x' } } }), { message })
    }
    assert.throws(() => table(rows, { columns: ['file'] }), /columns: 0: expected \{ width/)
    assert.throws(() => table(rows, { columns: 2 }), /table: columns: .*got 2/)
    assert.throws(() => table(rows, { footer: 'Total' }), /table: footer: .*"Total"/)
    assert.throws(() => table([[1]], { footer: { a: 1 } }), /table: footer: expected an array/)
  })
})

describe("a table's footer", () => {
  it('stands beneath a rule, and is formatted unless it is a label', () => {
    const format = (n) => n.toFixed(1)
    const options = { columns: [{ format }, { format }], footer: { b: 12, a: 'Total' } }
    assert.deepEqual(lines([{ a: 1, b: 2 }], options), [
      '┌───────┬──────┐',
      '│     a │    b │',
      '├───────┼──────┤',
      '│   1.0 │  2.0 │',
      '├───────┼──────┤',
      '│ Total │ 12.0 │',
      '└───────┴──────┘',
    ])
    const outline = (rows, options) => table(rows, options).replace(/[^\w├]/g, '')
    assert.equal(outline([['a'], ['b']], { footer: ['f', 'g'] }), 'ab├fg')
    assert.equal(outline([], { header: ['h'], footer: { h: 'f' }, rules: true }), 'h├f')
    assert.equal(outline([], { footer: ['f'] }), 'f')
  })
})

describe('a narrow table', () => {
  it('keeps a name whole while prose can give way', () => {
    const about = 'Loads the messages for each language and falls back when one is missing'
    assert.equal(
      lines([['internationalization-helper', about]], { width: 50 })[1],
      '│ internationalization-helper │ Loads the        │',
    )
  })

  it('does not squeeze the others for a word that must be split anyway', () => {
    assert.equal(bare([['x'.repeat(99), 'one two three four']], { width: 28 })[0], 'xxxxxxxxxxxxx  one two three')
  })

  it('splits no word if all can be whole', () => {
    const cell = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 5 })
    const check = (cells, spare) => {
      const limit = cells.reduce((total, lengths) => total + Math.max(...lengths) + 3, 1 + spare)
      const words = cells.map((lengths) => lengths.map((length) => 'x'.repeat(length)))
      const result = table([words.map((each) => each.join(' '))], { width: limit })
      assert.ok(width(result) <= limit)
      assert.deepEqual(result.match(/x+/g).sort(), words.flat().sort())
    }
    fc.assert(fc.property(fc.array(cell, { minLength: 1, maxLength: 4 }), fc.nat(9), check), SEED)
  })
})

describe('money in a table', () => {
  const isAligned = (text) => column([text, '1'.repeat(40)])[0].startsWith(' ')

  it('is aligned as a number, as any country writes it', () => {
    const places = `en-US:USD en-IN:INR en-ZA:ZAR en-CA:USD de-DE:EUR de-CH:CHF fr-FR:EUR fr-CA:USD nl-NL:EUR pt-BR:BRL
      es-PE:PEN es-PA:PAB sv-SE:SEK da-DK:DKK pl-PL:PLN cs-CZ:CZK hu-HU:HUF ru-RU:RUB bg-BG:BGN tr-TR:TRY ja-JP:JPY
      ko-KR:KRW id-ID:IDR vi-VN:VND he-IL:ILS ar-EG:EGP fa-IR:IRR bn-BD:BDT sw-KE:KES fr-SN:XOF`
    for (const [locale, currency] of places.split(/\s+/).map((place) => place.split(':'))) {
      for (const style of [{}, { currencySign: 'accounting' }, { currencyDisplay: 'code' }]) {
        const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency, ...style })
        for (const amount of [5, -1234567.5]) assert.ok(isAligned(format(amount)), `${locale}: ${format(amount)}`)
      }
    }
    for (const text of [
      '$.99',
      '$1.2M',
      '5,- €',
      'Fr. 12.–',
      '1,250円',
      '3万円',
      '100 руб.',
      '$5 USD',
      '12,5 %',
      '5.00-',
    ])
      assert.ok(isAligned(text), text)
  })

  it('is told from other text with digits', () => {
    for (const text of [
      'Q1',
      'v1.2',
      '1.2.3',
      '10.0.0.1',
      '2024-03-01',
      '01.02.2024',
      'RFC 822',
      '$5 off',
      '12:30',
      '$',
      '#1',
    ])
      assert.ok(!isAligned(text), text)
  })

  it('is not broken at its spaces', () => {
    assert.deepEqual(bare([['abcdefgh', '1 250,00 €']], { width: 16 }), ['abcd  1 250,00 €', 'efgh'])
  })
})

describe('a value inside another', () => {
  it('shows what JSON would hide', () => {
    assert.equal(
      shown({ tags: new Set(['red']), limits: new Map([['size', 1]]) }),
      '{"tags":["red"],"limits":{"size":1}}',
    )
    assert.equal(shown(new Map([[{ id: 1 }, new Set([NaN])]])), '{{"id":1}:[NaN]}')
    assert.equal(
      shown({ e: new Error('no'), r: /a/, b: Uint8Array.of(7), d: new Date(0), u: undefined }),
      '{"e":"Error: no","r":"/a/","b":[7],"d":"1970-01-01T00:00:00.000Z"}',
    )
  })

  it('is JSON wherever that hides nothing', () => {
    const check = (value) => assert.equal(shown({ value }), shown(JSON.stringify({ value })))
    fc.assert(fc.property(fc.jsonValue(), check), SEED)
  })

  it('has a mark where it holds itself, and not where it only comes twice', () => {
    const [node, list, shared] = [{ id: 1 }, [], { a: 1 }]
    node.parent = node
    list.push(list)
    assert.deepEqual([node, list, { x: shared, y: shared }].map(shown), [
      '{"id":1,"parent":[Circular]}',
      '[[Circular]]',
      '{"x":{"a":1},"y":{"a":1}}',
    ])
    const graph = Array.from({ length: 30 }, (_, id) => ({ id }))
    for (const each of graph) each.peers = new Set(graph)
    assert.equal(shown(graph[0]).match(/"id"/g).length, 30)
  })
})
