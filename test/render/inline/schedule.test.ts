// What live rows cost, counted in layouts and bytes, and which of them show when there is too little room.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { live, progress } from 'inkpaper/text'
import { emulator } from '../../support/terminals.ts'

/** A terminal whose clock moves only by `pass`, which also turns the spinners unless the loop is `busy`. */
function stage(rows) {
  const screen = emulator(40, rows, { convertEol: true, scrollback: 20_000 })
  const state = { now: 0, chunks: [], tickers: new Set() }
  const every = (_, tick) => {
    state.tickers.add(tick)
    return () => state.tickers.delete(tick)
  }
  const sink = { write: (data) => state.chunks.push(data), isTTY: true, cols: 40, rows }
  return {
    state,
    term: createTerminal({ ...sink, clock: { now: () => state.now, every } }),
    pass(milliseconds, { busy = false } = {}) {
      state.now += milliseconds
      if (!busy) for (const tick of state.tickers) tick()
    },
    async seen() {
      await Promise.resolve()
      await screen.write(state.chunks.splice(0).join(''))
      return [...screen.scrollback(), ...screen.lines()].filter(Boolean)
    },
  }
}

const format = ({ label, count }) => `${label} ${count}`
const barsOn = (term, count, options = { format }) =>
  Array.from({ length: count }, (_, n) => progress(term, { label: `bar${n}`, total: 5, ...options }))

describe('more rows than the screen holds', () => {
  it('show the bar that moves, and a count of the rest', async () => {
    const { term, pass, seen } = stage(10)
    const bars = barsOn(term, 30)
    for (const n of [17, 29, 3]) {
      pass(2000)
      bars[n].add()
      pass(80)
      const rows = await seen()
      assert.deepEqual([rows.length, rows.includes(`bar${n} 1`), rows.at(-1)], [9, true, '+22 running'])
    }
    for (const bar of bars) bar.done()
    assert.deepEqual(
      (await seen()).map((row) => row.split(' ')[0]),
      bars.map((_, n) => `bar${n}`),
    )
  })

  it('keep the same bars while all of them move, and a status line below', async () => {
    const { term, pass, seen } = stage(6)
    const bars = barsOn(term, 30)
    live(term).update('status')
    let names
    for (let step = 1; step < 4; step++) {
      pass(600)
      for (const bar of bars.toReversed()) bar.add()
      pass(80)
      const rows = await seen()
      assert.match(rows.join(), new RegExp(`^(bar\\d+ ${step},){3}status,\\+27 running$`))
      names ??= rows.map((row) => row.split(' ')[0])
      assert.deepEqual(
        rows.map((row) => row.split(' ')[0]),
        names,
      )
    }
  })

  it('are counted as `more`, dimly, while some of the hidden ones are no tasks', async () => {
    const { term, state, pass, seen } = stage(5)
    const texts = Array.from({ length: 7 }, () => live(term))
    for (const text of texts) text.update('text')
    assert.ok(state.chunks.join('').includes('\x1b[2m+4 more'))
    assert.deepEqual(await seen(), ['text', 'text', 'text', '+4 more'])
    texts.pop().clear()
    assert.deepEqual(await seen(), ['text', 'text', 'text', '+3 more'])
    barsOn(term, 6)
    for (const text of texts) text.clear()
    pass(80)
    assert.deepEqual((await seen()).slice(3), ['+3 running'])
  })

  it('are laid out only where they show', () => {
    const { term, pass } = stage(10)
    let layouts = 0
    const bars = barsOn(term, 1000, { format: (state) => `${format(state)}${layouts++ && ''}` })
    layouts = 0
    for (let step = 0; step < 5; step++) {
      pass(100)
      for (const bar of bars) bar.add()
    }
    assert.ok(layouts > 0 && layouts < 200, `${layouts}`)
  })
})

describe('printing beside twenty bars', () => {
  it('brings them back in the same write, at fifty lines a second', () => {
    const { term, state, pass } = stage(30)
    barsOn(term, 20)
    pass(1000)
    for (let n = 0; n < 200; n++) {
      pass(20, { busy: true })
      term.println('line')
      assert.match(state.chunks.at(-1), /line.*bar0.*bar19/s)
    }
  })

  it('adds few bytes to a flood, and has them back after it', async () => {
    const { term, state, pass, seen } = stage(30)
    barsOn(term, 20)
    const lines = Array.from({ length: 10_000 }, (_, n) => `line number ${n}`)
    for (const line of lines) {
      pass(0.01, { busy: true })
      term.println(line)
    }
    assert.ok(state.chunks.join('').length < 1.2 * lines.join('\r\n').length)
    assert.deepEqual(await seen(), [...lines, ...Array.from({ length: 20 }, (_, n) => `bar${n} 0`)])
  })

  it('still moves a bar in a flood that never yields', () => {
    const { term, state, pass } = stage(30)
    const [bar] = barsOn(term, 20)
    for (let n = 0; n < 10_000; n++) {
      pass(0.1, { busy: true })
      term.println('line')
      bar.add()
    }
    assert.ok(new Set(state.chunks.join('').match(/bar0 \d+/g)).size >= 10)
  })
})

describe('a bar that is made just as a frame falls due', () => {
  it('joins the others', async () => {
    const { term, pass, seen } = stage(10)
    progress(term, { label: 'first', format })
    for (let n = 0; n < 100; n++) term.println('line')
    pass(100, { busy: true })
    progress(term, { label: 'second', format })
    assert.deepEqual((await seen()).slice(-3), ['line', 'first 0', 'second 0'])
  })
})
