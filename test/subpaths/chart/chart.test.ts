import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { barChart, heatmap, lineChart, sparkline } from 'inkpaper/chart'
import { strip, width } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { shown } from '../../support/terminals.ts'

const rowsOf = (chart) => strip(chart).split('\n')
const screenOf = (chart) => shown((term) => term.println(chart).print('x'), 40, 12)
const count = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i))
const BRAILLE = /[⠁-⣿]/
/** The labels of the vertical axis, from the top. */
const ticksOf = (chart) => rowsOf(chart).flatMap((row) => /(\S+) ┤/.exec(row)?.[1] ?? [])

describe('sparkline', () => {
  it('has a block for each value, and a space for each gap', () => {
    assert.equal(sparkline([0, 1, 2, 3, 4, 5, 6, 7n]), '▁▂▃▄▅▆▇█')
    assert.equal(sparkline([1, null, NaN, undefined, 2, Infinity, -Infinity]), '▁   ██▁')
    assert.equal(sparkline(new Set([-5, 3, 50]), { min: 0, max: 7, color: 'ansiRed' }), '\x1b[31m▁▄█\x1b[39m')
    assert.equal(sparkline([1, 2], { width: 4 }), '▁▁██')
  })

  it('is honest about no data, equal values and extreme ones', () => {
    assert.deepEqual([sparkline([]), sparkline([], { width: 2 }), sparkline([null])], ['', '  ', ' '])
    assert.deepEqual([sparkline([0, 0]), sparkline([7, 7]), sparkline([7], { max: 7 })], ['▁▁', '▅▅', '█'])
    for (const size of [Number.MAX_VALUE, Number.MIN_VALUE]) assert.equal(sparkline([-size, 0, size]), '▁▅█')
  })

  it('keeps a single spike or dip, wherever it is', () => {
    const check = (length, place, cells, sign) => {
      const values = count(length, (i) => (i === place % length ? sign : 0))
      assert.ok(sparkline(values, { width: cells }).includes(sign > 0 ? '█' : '▁'))
    }
    const [lengths, widths] = [fc.integer({ min: 3, max: 300 }), fc.integer({ min: 1, max: 100 })]
    fc.assert(fc.property(lengths, fc.nat(), widths, fc.constantFrom(1, -1), check), SEED)
    const plateau = count(800, (i) => (i === 650 ? 5 : i < 400 ? 0 : 7))
    assert.equal(sparkline(plateau, { width: 8 }), '▁▁▁▁██▆█')
  })
})

describe('barChart', () => {
  it('draws to an eighth of a cell, and tells a small value from zero and from a gap', () => {
    assert.deepEqual(rowsOf(barChart({ a: 32, 中文: 11, c: 0.01, d: 0, e: null }, { width: 14 })), [
      'a    ████   32',
      '中文 █▍     11',
      'c    ▏    0.01',
      'd            0',
      'e            –',
    ])
  })

  it('sends negative values left, at the same scale', () => {
    assert.deepEqual(rowsOf(barChart(new Map(Object.entries({ a: 4, b: -2, c: -1.5 })), { width: 14 })), [
      'a   │████    4',
      'b ██│       -2',
      'c ▐█│     -1.5',
    ])
    assert.equal(strip(barChart([['a', -1]], { width: 8 })), 'a ██│ -1')
  })

  it('takes a max, a format and colours', async () => {
    const options = { width: 11, max: 100, format: (n) => `${n}%`, color: (n) => (n > 90 ? 'red' : 'lime') }
    const screen = await screenOf(barChart({ a: 50, b: 150 }, options))
    assert.deepEqual(screen.lines().slice(0, 2), ['a ██    50%', 'b ████ 150%'])
    assert.deepEqual([screen.cell(1, 3).ink, screen.cell(2, 3).ink], ['#00ff00', '#ff0000'])
  })

  it('cuts labels before values, and keeps them inert', () => {
    assert.equal(barChart({ 'a very long label': 1000 }, { width: 15 }), 'a ver… ███ 1000')
    assert.match(barChart({ 'a\n\x1b[2J\u202e': 1 }, { format: () => '\r' }), /^a␊␛\[2J\u202e\u202c █+ ␍$/)
    assert.equal(barChart({}), '')
  })
})

describe('lineChart', () => {
  it('draws a line between axes', () => {
    assert.deepEqual(rowsOf(lineChart([0, 10, 10], { width: 14, height: 5 })), [
      '10 ┤    ⢀⠤⠤⠤⠤⠤',
      '   │  ⡠⠊⠁',
      ' 0 ┤⠔⠉',
      '   └┬────────┬',
      '    0        2',
    ])
  })

  it('has round ticks at any size', () => {
    for (const [values, ...ticks] of [
      [[3, 97], '100', '50', '0'],
      [[0.1, 0.3], '0.3', '0.2', '0.1'],
      [[-19_000, 20_000], '20k', '0', '-20k'],
      [[1e-9, 3e-9], '3e-9', '2e-9', '1e-9'],
      [[1e21, 3e21], '3e+21', '2e+21', '1e+21'],
      [[1_000_000, 1_000_020], '1000020', '1000010', '1000000'],
    ]) {
      assert.deepEqual(ticksOf(lineChart(values, { height: 9 })), ticks)
    }
    assert.deepEqual(ticksOf(lineChart([5], { height: 9, min: 0, max: 10, format: (n) => `${n}s` })), [
      '10s',
      '5s',
      '0s',
    ])
  })

  it('puts a value on the row of its tick', () => {
    const check = (low, span, height) => {
      const ends = [low, low + span]
      for (const tick of ticksOf(lineChart(ends, { height, format: String }))) {
        if (tick < low || tick > low + span) continue
        const chart = lineChart([...ends, ...Array(20).fill(null), Number(tick)], { height, format: String })
        assert.equal(
          rowsOf(chart)
            .find((row) => row.length === 60)
            .trim()
            .split(' ')[0],
          tick,
        )
      }
    }
    const sizes = [
      fc.integer({ min: -999, max: 999 }),
      fc.integer({ min: 1, max: 999 }),
      fc.integer({ min: 4, max: 24 }),
    ]
    fc.assert(fc.property(...sizes, check), { ...SEED, numRuns: 25 })
  })

  it('is honest about no data, one point and equal values', () => {
    for (const nothing of [[], {}, [null, NaN], { a: [] }]) {
      assert.match(lineChart(nothing), /no data/)
      assert.deepEqual(ticksOf(lineChart(nothing)), [])
    }
    for (const same of [[42], [42, 42, 42]]) {
      const drawn = rowsOf(lineChart(same)).filter((row) => BRAILLE.test(row))
      assert.match(drawn.join('\n'), /^42 ┤[⠁-⣿]+$/)
    }
  })

  it('breaks at a gap, and places pairs by their x', () => {
    const pairs = [[0, 1], [2, 1], null, [8, 1], [new Date(10), 1]]
    assert.match(rowsOf(lineChart(pairs, { width: 11, height: 1 }))[0], /^ │[⠁-⣿]{2} {5}[⠁-⣿]{2}$/)
    assert.match(lineChart(pairs, { formatX: (x) => `${x}ms` }), /0ms +2ms .* 10ms$/)
  })

  it('labels dates as local dates or times', () => {
    const start = new Date(2026, 0, 5, 9, 30)
    const labels = (span) => rowsOf(lineChart([start, new Date(+start + span)].map((x, y) => [x, y]))).at(-1)
    const hour = 3_600_000
    assert.match(labels(20 * 24 * hour), /^( +2026-01-\d\d){2,}$/)
    assert.match(labels(30 * hour), /^( +01-0[56] (00|12):00){2,}$/)
    assert.match(labels(hour), /^( +(09|10):\d\d){2,}$/)
    assert.match(labels(50_000), /^( +09:30:\d\d){2,}$/)
    assert.match(labels(500), /^( *09:30:00\.\d00){2,}$/)
    assert.equal(labels(0).trim(), '2026-01-05 09:30')
  })

  it('draws a steep slope one dot thick, however many points it has', () => {
    const chart = lineChart(
      Array.from({ length: 1001 }, (_, i) => i / 10),
      { width: 10, height: 8 },
    )
    const dotsInEachRow = chart.split('\n').flatMap((line) => {
      const count = (bit) => (line.match(/[⠁-⣿]/g) ?? []).filter((glyph) => glyph.charCodeAt(0) & (1 << bit)).length
      return [count(0) + count(3), count(1) + count(4), count(2) + count(5), count(6) + count(7)]
    })
    assert.match(dotsInEachRow.join(''), /^0*1{20,}0*$/)
  })

  it('repeats the markers along a wide chart', () => {
    const [top] = strip(lineChart({ up: [1, 1], down: [0, 0] }, { width: 76, height: 6 })).split('\n')
    assert.equal(top.match(/●/g).length, 3)
  })

  it('tells several lines apart, with colour and without', async () => {
    const chart = lineChart({ up: [1, 1], 'dn\x1b[A': [0, 0] }, { width: 30, height: 6, colors: ['red', 'blue'] })
    const screen = await screenOf(chart)
    const lines = screen.lines()
    assert.match(lines.slice(0, 6).join('\n'), /^.*┤[⠁-⣿]+●[⠁-⣿]+\n.*\n.*┤[⠁-⣿]+▲[⠁-⣿]+\n.*\n.*\n +● up {3}▲ dn␛\[A$/)
    assert.deepEqual([screen.cell(1, 9).ink, screen.cell(3, 9).ink], ['#ff0000', '#0000ff'])
    assert.deepEqual(screen.cell(7, 1), { glyph: 'x', ink: 'default', paper: 'default', styles: [] })
  })
})

describe('heatmap', () => {
  const colors = ['black', 'white']

  it('has two rows to a cell, and leaves gaps blank', async () => {
    const screen = await screenOf(heatmap([[1, 0, null, 1], [0, 1, null], [1]], { colors }))
    assert.deepEqual(screen.lines().slice(0, 3), ['▀▄ ▀', '▀', 'x'])
    assert.deepEqual(
      [1, 2, 3, 4, 5].map((col) => `${screen.cell(1, col).ink} ${screen.cell(1, col).paper}`),
      ['#ffffff #000000', '#ffffff #000000', 'default default', '#ffffff default', 'default default'],
    )
  })

  it('is a strip for one row, which also reads without colour', async () => {
    const screen = await screenOf(heatmap([[0, 1, 2, 3]], { colors }))
    assert.deepEqual(screen.lines().slice(0, 2), ['░▒▓█', 'x'])
    assert.deepEqual(screen.cell(1, 4), { glyph: '█', ink: '#ffffff', paper: '#ffffff', styles: [] })
    assert.equal(heatmap([0, 1]), heatmap([[0, 1]]))
  })

  it('is shades alone without colors, and nothing without data', () => {
    assert.equal(
      heatmap(
        [
          [0, 1],
          [3, null],
        ],
        { colors: false, width: 4 },
      ),
      '░░▒▒\n██  ',
    )
    assert.deepEqual([heatmap([]), heatmap([[]]), heatmap([], { width: 2 })], ['', '', '  '])
  })
})

describe('every chart', () => {
  const CHARTS = {
    sparkline,
    barChart: (values, { min, max, ...options }) =>
      barChart(
        values.map((value, i) => [`label ${i}`, value]),
        options,
      ),
    lineChart,
    'lineChart of pairs': (values, options) => lineChart({ a: values.map((x, i) => [x, i]), b: values }, options),
    heatmap: (values, options) => heatmap([values, values.slice(1), values], options),
  }

  it('keeps to its size, whatever the numbers', () => {
    const value = fc.oneof(fc.double(), fc.integer({ min: -9, max: 9 }), fc.constantFrom(null, 0.3, 0.1 + 0.2))
    const size = fc.oneof(fc.integer({ min: -2, max: 30 }), fc.constantFrom(0.5, 20.7, -Infinity))
    const limit = fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }), { nil: undefined })
    const check = (values, cols, height, a, b) => {
      const [min, max] = a > b ? [b, a] : [a, b]
      for (const [name, draw] of Object.entries(CHARTS)) {
        const chart = draw(values, { width: cols, height, min, max })
        assert.ok(width(chart) <= Math.max(0, cols), `${name}\n${chart}`)
        assert.doesNotMatch(chart, /NaN|undefined/)
        if (/line[C]|heat/.test(name) && cols >= 1) assert.equal(rowsOf(chart).length, Math.max(1, Math.floor(height)))
      }
    }
    fc.assert(fc.property(fc.array(value, { maxLength: 6 }), size, size, limit, limit, check), {
      ...SEED,
      numRuns: 150,
    })
  })

  it('shows one spike in a million points', () => {
    const values = new Float64Array(1_000_000)
    values[654_321] = 10
    assert.equal(sparkline(values, { width: 10 }), '▁▁▁▁▁▁█▁▁▁')
    assert.match(rowsOf(lineChart(values, { width: 14, height: 5 }))[0], /^10 ┤ {6}[⠁-⣿]$/)
    const rows = count(1000, (y) => values.subarray(1000 * y, 1000 * (y + 1)))
    assert.equal(heatmap(rows, { width: 4, height: 2, colors: false }), '░░░░\n░█░░')
  })

  it('takes null for no options, and Infinity for no size', () => {
    for (const draw of [sparkline, lineChart, heatmap, (_, options) => barChart({ a: 1 }, options)]) {
      assert.equal(draw([1, 2], null), draw([1, 2]))
      assert.equal(draw([1, 2], { width: Infinity, height: Infinity }), draw([1, 2]))
    }
  })

  it('names what it cannot use', () => {
    for (const [message, act] of [
      [/^sparkline: values: .*"123"/, () => sparkline('123')],
      [/^sparkline: values: .*"2"/, () => sparkline([1, '2'])],
      [/^sparkline: max: expected 2 or more, got 1/, () => sparkline([], { min: 2, max: 1 })],
      [/^sparkline: color: /, () => sparkline([], { color: 'nope' })],
      [/^barChart: entries: .*pairs.*got 1/, () => barChart([1, 2])],
      [/^barChart: format: /, () => barChart({}, { format: '%d' })],
      [/^lineChart: series: .*by name/, () => lineChart([[1, 2, 3]])],
      [/^lineChart: series: .*undefined/, () => lineChart()],
      [/^lineChart: min: .*NaN/, () => lineChart([], { min: NaN })],
      [/^lineChart: height: /, () => lineChart([], { height: '9' })],
      [/^heatmap: rows: /, () => heatmap([[1], 2])],
      [/^heatmap: colors: /, () => heatmap([], { colors: [] })],
    ]) {
      assert.throws(act, { message })
    }
  })
})
