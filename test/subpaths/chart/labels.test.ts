// Whatever a chart says about its data is true.
import assert from 'node:assert/strict'
import { after, describe, it } from 'node:test'
import fc from 'fast-check'
import { barChart, heatmap, lineChart, sparkline } from 'inkpaper/chart'
import { strip } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'

const rowsOf = (chart) => strip(chart).split('\n')
const ticksOf = (chart) => rowsOf(chart).flatMap((row) => /(\S+) ┤/.exec(row)?.[1] ?? [])
const acrossOf = (chart) => rowsOf(chart).at(-1).trim().split(/ {3,}/)
const figuresOf = (values) => rowsOf(barChart(values.map((value) => ['', value]))).map((row) => row.split(' ').at(-1))
const numberOf = (label) => Number(label.replace(/[kMGT]$/, (suffix) => `e${3 * ' kMGT'.indexOf(suffix)}`))

/** Values of any size, which may lie close together. */
const clustered = fc
  .tuple(
    fc.integer({ min: -99_999, max: 99_999 }),
    fc.integer({ min: -12, max: 8 }),
    fc.integer({ min: 0, max: 6 }),
    fc.uniqueArray(fc.integer({ min: -999, max: 999 }), { minLength: 2, maxLength: 5 }),
  )
  .map(([base, power, shift, offsets]) => offsets.map((offset) => Number(`${base * 10 ** shift + offset}e${power}`)))

describe("a bar's figure", () => {
  it('has true whole digits, and enough others to differ', () => {
    assert.deepEqual(figuresOf([1234561.25, 1234564.25]), ['1234561', '1234564'])
    assert.deepEqual(figuresOf([1.0000001, 1.0000002, 1]), ['1.0000001', '1.0000002', '1'])
    assert.deepEqual(figuresOf([0.3, 0.1 + 0.2, 1 / 3, -Infinity]), ['0.3', '0.3', '0.333333', '-Infinity'])
    assert.deepEqual(figuresOf([2n ** 64n + 1n, 2 ** 64, 1e18]), [
      '18446744073709551617',
      '1.8446744073709552e+19',
      '1000000000000000000',
    ])
  })

  it('is its value, rounded at its last digit', () => {
    const check = (values) => {
      const figures = figuresOf(values)
      assert.equal(new Set(figures).size, values.length)
      for (const [i, figure] of figures.entries()) {
        const [, decimals = '', power = 0] = /^-?\d+(?:\.(\d+))?(?:e(.+))?$/.exec(figure)
        assert.ok(Math.abs(figure - values[i]) <= 0.51 * 10 ** (power - decimals.length), `${figure} for ${values[i]}`)
      }
    }
    fc.assert(fc.property(clustered, check), SEED)
  })
})

describe('a vertical axis', () => {
  it('has only ticks that the format can show', () => {
    const format = (n) => n.toFixed(0)
    assert.deepEqual(ticksOf(lineChart([0, 1, 0, 1], { height: 12, format })), ['1', '0'])
    assert.deepEqual(ticksOf(lineChart([0, 10], { height: 15, format })), ['10', '5', '0'])
    assert.deepEqual(ticksOf(lineChart([7.01, 7.02], { format })), ['7'])
    const halves = [0.5, 10.5].map((x) => [x, x])
    assert.deepEqual(acrossOf(lineChart(halves, { width: 40, formatX: format })), ['5', '10'])
  })

  it('has labels that differ, stand for their rows, and stay near the data', () => {
    const check = (values, height) => {
      const rows = rowsOf(lineChart(values, { height })).slice(0, -2)
      const ticks = rows.flatMap((row, y) => (row.includes('┤') ? [[y, numberOf(row.split(' ┤')[0].trim())]] : []))
      assert.equal(new Set(ticks.map(([, value]) => value)).size, Math.max(2, ticks.length))
      const [[firstRow, first], [lastRow, last]] = [ticks[0], ticks.at(-1)]
      const perRow = (first - last) / (lastRow - firstRow)
      const valueAt = (y) => first - (y - firstRow) * perRow
      for (const [y, value] of ticks) assert.ok(Math.abs(valueAt(y) - value) < perRow / 100)
      const drawn = rows.flatMap((row, y) => (/[⠁-⣿]/.test(row) ? y : []))
      const [least, most] = [Math.min(...values), Math.max(...values)]
      assert.ok(Math.abs(valueAt(drawn[0]) - most) <= 0.7 * perRow, rows.join('\n'))
      assert.ok(Math.abs(valueAt(drawn.at(-1)) - least) <= 0.7 * perRow, rows.join('\n'))
      assert.ok(perRow * (rows.length - 1) <= 2.01 * (most - least), rows.join('\n'))
    }
    fc.assert(fc.property(clustered, fc.integer({ min: 4, max: 24 }), check), { ...SEED, numRuns: 300 })
  })

  it('repeats no label of a format that rounds', () => {
    const check = (values, height, decimals) => {
      const ticks = ticksOf(lineChart(values, { height, width: 40, format: (n) => n.toFixed(decimals) }))
      assert.equal(new Set(ticks).size, Math.max(1, ticks.length))
    }
    fc.assert(fc.property(clustered, fc.integer({ min: 4, max: 24 }), fc.nat(2), check), SEED)
  })
})

describe('the error of arithmetic', () => {
  it('is not drawn', () => {
    const tenth = Array(1000).fill(0.1)
    for (const [exact, noisy] of [
      [0.3, 0.1 + 0.2],
      [-100, -tenth.reduce((sum, each) => sum + each)],
    ]) {
      for (const draw of [lineChart, sparkline, heatmap])
        assert.equal(draw([exact, noisy, null, exact]), draw([exact, exact, null, exact]))
    }
    assert.deepEqual(ticksOf(lineChart([0.1 + 0.2])), ['0.3'])
  })

  it('is not taken for a small change in a large count', () => {
    assert.equal(sparkline([1e15, 1e15 + 1]), '▁█')
    assert.equal(sparkline([1, 1 + 1e-12]), '▁█')
  })
})

describe('dates', () => {
  const zone = process.env.TZ ?? Intl.DateTimeFormat().resolvedOptions().timeZone
  const inZone = (name) => Object.assign(process.env, { TZ: name })
  after(() => inZone(zone))
  const across = (times, options) => {
    const points = times.map((time, y) => [new Date(time), y])
    return acrossOf(lineChart(points, options))
  }

  it('are marked on round moments of the calendar', () => {
    inZone('Asia/Kathmandu')
    const midnights = (...days) => across(days.map((day) => `${day}T00:00`)).join(' ')
    assert.equal(midnights('2024-03-01', '2024-03-02', '2024-03-03'), '2024-03-01 2024-03-02 2024-03-03')
    assert.equal(midnights('2024-03-01', '2024-03-29'), '2024-03-04 2024-03-11 2024-03-18 2024-03-25')
    assert.equal(midnights('2024-01-01', '2024-02-01', '2024-03-01'), '2024-01 2024-02 2024-03')
    assert.equal(midnights('1987-06-05', '2024-02-03'), '1990 2000 2010 2020')
    assert.equal(across(['2024-03-01T08:47', '2024-03-01T13:12']).join(' '), '09:00 10:00 11:00 12:00 13:00')
  })

  it('are marked by the day if they come daily, and once if there is little room', () => {
    inZone('America/New_York')
    assert.deepEqual(across(['2024-03-01T09:30', '2024-03-02T09:30', '2024-03-03T09:31']), ['2024-03-02', '2024-03-03'])
    assert.deepEqual(across(['2024-03-01T03:07', '2024-03-20T00:00'], { width: 24 }), ['2024-03-04'])
  })

  it('stay round when the clock changes', () => {
    inZone('America/New_York')
    assert.deepEqual(across(['2024-03-09T23:50', '2024-03-10T19:10']), [...['00:00', '06:00', '12:00', '18:00']])
    assert.deepEqual(across(['2024-11-03T00:00-04:00', '2024-11-03T02:00-05:00'], { width: 70 }), [
      '00:00-04:00',
      '01:00-04:00',
      '01:00-05:00',
      '02:00-05:00',
    ])
    // This day had no midnight.
    inZone('America/Sao_Paulo')
    const days = [3, 4, 5].map((day) => new Date(2018, 10, day))
    assert.deepEqual(across(days), ['2018-11-03', '2018-11-04', '2018-11-05'])
  })

  it('have labels that differ, over any span and in any zone', () => {
    const check = (name, before, digits, power, width) => {
      inZone(name)
      const span = digits * 10 ** power
      const times = [0, span].map((time) => Date.UTC(2024, 9, 5, 15) - Math.round(before * span) + time)
      const labels = across(times, { width })
      assert.equal(new Set(labels).size, labels.length)
      const ticks = across(times, { width, formatX: (time) => time.toString(36) }).map((x) => Number.parseInt(x, 36))
      // No span of a day or more has a tick at an odd time.
      for (const tick of span >= 86_400_000 ? ticks : []) assert.match(new Date(tick).toTimeString(), /^\d\d:00:00/)
      for (const label of labels) {
        assert.match(label, /^\d{4}(-\d\d){0,2}$|\d\d:\d\d/)
        if (span >= 86_400_000) assert.doesNotMatch(label, / \d\d:(?!00)/)
      }
    }
    const zones = fc.constantFrom('UTC', 'Australia/Lord_Howe', 'Asia/Kolkata', 'Europe/Berlin')
    const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10)
    const sizes = [fc.integer({ min: 1, max: 99 }), fc.nat(10), fc.integer({ min: 30, max: 120 })]
    fc.assert(fc.property(zones, share, ...sizes, check), { ...SEED, numRuns: 60 })
  })

  it('label bars', () => {
    inZone('Europe/Berlin')
    const labels = (...times) =>
      rowsOf(barChart(new Map(times.map((time) => [new Date(time), 1])))).map((row) => row.split(/ +█/)[0])
    assert.deepEqual(labels('2024-01-01T00:00', '2024-02-01T00:00'), ['2024-01-01', '2024-02-01'])
    assert.deepEqual(labels('2024-03-01T00:00', '2024-03-01T09:30'), ['2024-03-01 00:00', '2024-03-01 09:30'])
    assert.deepEqual(labels('2024-03-01T00:00', 'never'), ['2024-03-01', 'Invalid Date'])
  })
})
