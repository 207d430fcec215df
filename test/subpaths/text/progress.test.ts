import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { live, progress, strip, task, width } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { program, run } from '../../support/processes.ts'
import { collector, emulator } from '../../support/terminals.ts'

/** A clock that moves only by `pass`. */
function manualClock() {
  let now = 0
  const tickers = new Set()
  const clock = {
    now: () => now,
    every(_, tick) {
      tickers.add(tick)
      return () => tickers.delete(tick)
    },
  }
  function pass(milliseconds, { ticks = true } = {}) {
    now += milliseconds
    if (ticks) for (const tick of tickers) tick()
  }
  return { clock, pass, tickers }
}

function stage(cols = 80) {
  const screen = emulator(cols, 10)
  const { clock, pass, tickers } = manualClock()
  const term = createTerminal({ write: (data) => screen.xterm.write(data), isTTY: true, cols, rows: 10, clock })
  const seen = () => screen.write().then(() => screen.lines().filter(Boolean))
  return { screen, term, pass, tickers, seen }
}

function piped() {
  const { clock, pass } = manualClock()
  return { ...collector({ newline: '\n' }, { clock }), pass }
}

describe('a bar', () => {
  function final(options, count) {
    const { term, take } = collector()
    const bar = progress(term, options)
    bar.set(count)
    bar.done()
    return take()
  }

  it('fills by halves, and handles a total of 0 and a count past the total', () => {
    assert.match(final({ total: 320, label: 'Copy' }, 13), /^Copy ━╾─{38} {3}4% 13\/320/)
    assert.match(final({ total: 100 }, 29), / 29% /)
    assert.match(final({ total: 0 }, 0), /━ 100% 0\/0 0\/s/)
    assert.match(final({ total: 5 }, 9), /━ 100% 9\/5/)
  })

  it('names what it refuses', () => {
    assert.throws(() => final({ total: -1 }), /total: .*-1/)
    assert.throws(() => final({}, NaN), /set: .*NaN/)
    assert.throws(() => final({ start: -2 }), /start: .*-2/)
    assert.throws(() => final({ unit: 3 }), /unit: .*3/)
    assert.throws(() => final({ format: () => 5 }), /format: .*5/)
    assert.throws(() => progress(collector().term).update('label'), /update: .*"label"/)
  })

  it('draws at most 30 times a second', () => {
    const { term, chunks } = collector({}, { isTTY: true, columns: 80, rows: 24 })
    const start = performance.now()
    const bar = progress(term, { total: 1e6 })
    for (let i = 0; i < 1e6; i++) {
      bar.add()
      if (i % 100 === 0) bar.update({ label: `file ${i}` })
    }
    const draws = chunks.filter((chunk) => chunk.includes('%')).length
    assert.ok(draws <= 1 + ((performance.now() - start) * 30) / 1000)
    bar.done()
    assert.match(chunks.join(''), /100% 1000000\/1000000/)
  })

  it('catches up by itself, shows the time left, and spins without a total', async () => {
    const { term, chunks } = collector({}, { isTTY: true, columns: 80, rows: 24 })
    const bars = [progress(term, { total: 10 }), progress(term, { label: 'Wait' })]
    bars[0].add(5)
    const spins = () => new Set(strip(chunks.join('')).match(/. Wait/g)).size
    while (spins() < 3) await sleep(20)
    for (const bar of bars) bar.done()
    assert.match(chunks.join(''), /50% 5\/10 +[\d.]+\/s 0:\d\d left/)
  })

  it('counts in bytes, or in any unit', async () => {
    for (const [options, count, figures] of [
      [{ total: 48.3e6, unit: 'bytes' }, 24.2e6, '50% 24.2/48.3 MB 24.2 MB/s 0:01 left'],
      [{ total: 999_600, unit: 'bytes' }, 500, '0% 0.00/1.00 MB 500 B/s 33:18 left'],
      [{ total: 10, unit: 'files' }, 2, '20% 2/10 files 2 files/s 0:04 left'],
      [{ unit: 'bytes' }, 1500, '1.50 kB 1.50 kB/s 0:01'],
    ]) {
      const { term, pass, seen } = stage()
      const bar = progress(term, options)
      pass(1000)
      bar.add(count)
      pass(40)
      assert.equal((await seen())[0].replace(/^\S+ +/, '').replace(/ +/g, ' '), figures)
    }
  })

  it('takes a new label and total, and a format', async () => {
    const { term, pass, seen } = stage()
    const bar = progress(term, { label: 'Look' })
    const own = progress(term, { total: 8, start: 2, format: (state) => `${state.share} ${state.remaining}\x1b[2J` })
    bar.update({ label: 'Copy', total: 4 })
    pass(1000)
    own.add(2)
    pass(40)
    const [first, second] = await seen()
    assert.match(first, /Copy ─+ +0% 0\/4/)
    assert.equal(second, '0.5 2000␛[2J')
  })
})

describe('a count in fractions', () => {
  it('adds up as it does on paper', () => {
    for (const [total, steps, percent] of [
      [1, Array(10).fill(0.1), '100%'],
      [1, Array(8).fill(0.1), '80%'],
      [1, [0.29], '29%'],
      [1 / 3, [1 / 3], '100%'],
      [1e15, [1e15 - 1], '99%'],
    ]) {
      const { term, take } = piped()
      const bar = progress(term, { total })
      for (const step of steps) bar.add(step)
      bar.done()
      assert.equal(take().match(/\d+%/)[0], percent)
    }
  })
})

describe('a format', () => {
  const format = ({ count }) => (count > 0 ? undefined.name : 'mine')

  for (const [caller, ticks] of Object.entries({ 'the timer': true, 'the end': false })) {
    it(`is given up if it throws for ${caller}, and the work goes on`, async () => {
      const { term, pass, seen } = stage(200)
      const work = (bar) => {
        bar.add()
        pass(1000, { ticks })
        return 'result'
      }
      assert.equal(await task(term, 'copy', work, { format }), 'result')
      assert.match((await seen()).join('\n'), /^! format threw TypeError: .*\n✓ copy 1 1\/s 0:01$/)
    })
  }

  it("does not hide a task's own error", async () => {
    const work = (bar) => {
      bar.add()
      throw new Error('the real cause')
    }
    await assert.rejects(task(piped().term, 'copy', work, { format }), /the real cause/)
  })

  it('still lets a task end with its sign', async () => {
    const { term, take } = piped()
    await task(term, 'copy', () => {}, { format })
    assert.equal(take(), '✓ mine\n')
  })
})

describe('the time left', () => {
  const left = async ({ seen }) => (await seen())[0].match(/(\S+) left/)[1]

  it('holds steady between slow steps', async () => {
    const at = stage()
    const bar = progress(at.term, { total: 100 })
    at.pass(8000)
    for (const wanted of ['13:12', '13:04', '12:56', '12:48', '12:40', '12:32', '12:24', '12:16']) {
      bar.add()
      for (let second = 0; second < 8; second++) {
        at.pass(1000)
        assert.equal(await left(at), wanted)
      }
    }
  })

  const RESUMES = {
    'set at once': (term) => {
      const bar = progress(term, { total: 1000 })
      bar.set(500)
      return bar
    },
    'add, after a look at what is there': (term, pass) => {
      const bar = progress(term, { total: 1000 })
      pass(300)
      bar.add(500)
      return bar
    },
    start: (term) => progress(term, { total: 1000, start: 500 }),
  }
  for (const [name, resume] of Object.entries(RESUMES)) {
    it(`leaves out work that was resumed by ${name}`, async () => {
      const at = stage()
      const bar = resume(at.term, at.pass)
      for (let step = 0; step < 3; step++) {
        at.pass(100, { ticks: false })
        bar.add()
        assert.equal(await left(at), '0:50')
      }
    })
  }

  it('leaves out the time that it took to learn the total', async () => {
    const { term, pass, seen } = stage()
    const bar = progress(term)
    pass(30_000)
    bar.update({ total: 103 })
    for (let step = 0; step < 3; step++) {
      pass(100)
      bar.add()
    }
    pass(50)
    assert.match((await seen())[0], / 10\/s +0:10 left$/)
  })

  it('counts that time if the first step comes with the total', async () => {
    const { term, pass, seen } = stage()
    const bar = progress(term)
    for (const [wait, left] of [
      [8000, '13:12'],
      [7950, '13:04'],
    ]) {
      pass(wait)
      bar.update({ total: 100 })
      bar.add()
      pass(50)
      assert.match((await seen())[0], new RegExp(` ${left} left$`))
    }
  })

  it('is right for steps that come in bursts', async () => {
    const at = stage()
    const bar = progress(at.term, { total: 100 })
    at.pass(8000)
    for (let worker = 0; worker < 4; worker++) bar.add()
    at.pass(4000)
    assert.equal(await left(at), '3:12')
  })

  it('follows a change of pace, a stall, and a count that starts again', async () => {
    const at = stage()
    const bar = progress(at.term, { total: 1000 })
    const work = (steps, interval) => {
      for (let step = 0; step < steps; step++) {
        at.pass(interval, { ticks: false })
        bar.add()
      }
    }
    work(40, 1000)
    work(60, 100)
    assert.equal(await left(at), '1:30')
    at.pass(60_000)
    assert.match(await left(at), /^19:/)
    bar.set(0)
    work(10, 100)
    assert.equal(await left(at), '1:39')
  })
})

describe('the end of a job', () => {
  it('is a sign in the colour of the theme, or nothing', async () => {
    const { term, screen, pass, seen, tickers } = stage()
    const bars = ['lint', 'typecheck', 'docs', 'gone'].map((label) => progress(term, { label }))
    const counted = progress(term, { label: 'test', total: 10 })
    counted.add(4)
    pass(2000)
    bars[3].clear()
    bars[1].fail()
    bars[2].warn('2 dead links')
    bars[0].done()
    counted.fail()
    bars[1].done()
    assert.deepEqual(await seen(), ['✓ lint 0:02', '✗ typecheck 0:02', '! 2 dead links', '✗ test 40% 4/10 2/s 0:02'])
    assert.deepEqual(
      [1, 2, 3].map((row) => screen.cell(row, 1).ink),
      [2, 1, 3],
    )
    assert.equal(tickers.size, 0)
  })

  it('leaves the cursor where the program left it, if it is cleared', async () => {
    const { term, seen } = stage()
    for (const make of [progress, live]) {
      const block = make(term.print('a'))
      if (make === live) block.update('one\ntwo')
      block.clear()
    }
    term.print('b')
    assert.deepEqual(await seen(), ['aab'])
  })

  it('keeps all of a long text', async () => {
    const { term, seen } = stage(12)
    progress(term).fail('three errors in two files')
    assert.deepEqual(await seen(), ['✗ three erro', 'rs in two fi', 'les'])
  })

  it('can be passed as a callback', async () => {
    const { term, seen } = stage()
    await Promise.resolve(42).then(progress(term, { label: 'answer' }).done)
    await Promise.reject(new Error('no route')).catch(progress(term).fail)
    assert.deepEqual(await seen(), ['✓ answer 0:00', '✗ no route'])
  })

  it("comes with a task's function, whose result or error is passed on", async () => {
    const { term, seen } = stage()
    assert.equal(await task(term, 'sum', async () => 7), 7)
    const error = new Error('mine')
    const throws = () => {
      throw error
    }
    await assert.rejects(task(term, 'throw', throws), (thrown) => thrown === error)
    await task(term, 'own', (bar) => bar.warn('skipped'))
    await task(term, 'count', (bar) => bar.add(2), { total: 2 })
    assert.deepEqual(await seen(), ['✓ sum 0:00', '✗ throw 0:00', '  mine', '! skipped', '✓ count 2/2 0/s 0:00'])
  })
})

describe('stacked bars', () => {
  it('line up, on a track', async () => {
    const { term, pass, seen } = stage(60)
    const bars = [progress(term, { label: 'js', total: 10 }), progress(term, { label: '画像', total: 2000 })]
    progress(term, { label: 'wait' })
    pass(1000)
    bars[0].add(5)
    bars[1].add(250)
    pass(600)
    assert.deepEqual(await seen(), [
      '  js   ━━━━━━━━━╾─────────  50%     5/10   5/s 0:01 left',
      '  画像 ━━─────────────────  12% 250/2000 250/s 0:07 left',
      '⠋ wait 0:02',
    ])
  })

  it('shorten a long label before any figure', async () => {
    for (const [cols, row] of [
      [60, 'packages/compiler/src/pa… ━━━━━─────  50% 5/10 5/s 0:01 left'],
      [36, 'package…  50% 5/10 5/s 0:01 left'],
      [16, 'package…  50%'],
    ]) {
      const { term, pass, seen } = stage(cols)
      const bar = progress(term, { label: 'packages/compiler/src/parser/index.ts', total: 10 })
      pass(1000)
      bar.add(5)
      pass(40)
      assert.deepEqual(await seen(), [row])
    }
  })

  it('take one row each and start in one column, at any width', async () => {
    const job = fc.record({
      label: fc.stringMatching(/^[a-z]{0,50}$/, { size: 'max' }),
      total: fc.integer({ min: 1, max: 1e9 }),
      unit: fc.constantFrom(undefined, 'bytes', 'files'),
    })
    const check = async (cols, jobs) => {
      const { term, pass, seen } = stage(cols)
      const bars = jobs.map((options) => progress(term, options))
      pass(500)
      for (const [i, bar] of bars.entries()) bar.add(jobs[i].total / 3)
      pass(500)
      const rows = await seen()
      assert.equal(rows.length, jobs.length)
      for (const mark of [/[━╾─]/, /%/]) assert.equal(new Set(rows.map((row) => row.search(mark))).size, 1)
      for (const row of rows) assert.ok(width(row) <= cols && row.includes('33%'), row)
    }
    const cases = fc.asyncProperty(
      fc.integer({ min: 6, max: 120 }),
      fc.array(job, { minLength: 1, maxLength: 4 }),
      check,
    )
    await fc.assert(cases, { ...SEED, numRuns: 100 })
  })
})

describe('progress without a TTY', () => {
  it('cuts nothing', () => {
    const { term, take } = piped()
    const label = 'long '.repeat(40).trim()
    progress(term, { label, total: 2 }).done()
    progress(term, { label }).fail()
    assert.equal(take(), `${label} ──────────   0% 0/2 0/s in 0:00\n✗ ${label} 0:00\n`)
  })

  it('prints a plain line every ten seconds, in a busy loop too', () => {
    const { term, take, pass } = piped()
    const spinner = progress(term, { label: 'link' })
    for (let second = 0; second < 21; second++) pass(1000)
    spinner.done()
    const bar = progress(term, { label: 'copy', total: 100 })
    for (let second = 0; second < 12; second++) {
      pass(1000, { ticks: false })
      bar.add()
    }
    bar.clear()
    assert.equal(take(), '… link 0:10\n… link 0:20\n✓ link 0:21\n… copy 10% 10/100 1/s 1:30 left\n')
  })
})

describe('a log of the process', () => {
  const logOf = (body, env) =>
    run(
      [
        process.execPath,
        program(`import { Terminal } from 'inkpaper'
      import { live, progress, task } from 'inkpaper/text'
      const { out } = Terminal
      ${body}`),
      ],
      { env },
    )

  for (const [way, ending] of Object.entries({ ends: '', exits: 'process.exit(2)', crashes: 'throw new Error()' })) {
    it(`says what was unfinished when it ${way}`, () => {
      const { stdout } = logOf(`progress(out, { label: 'copy', total: 10 }).add(3)
        task(out, 'link', () => new Promise(() => {}))
        live(out).update('status')
        live(out)
        progress(out).clear()
        progress(out).done('over')
        ${ending}`)
      assert.match(stdout, /^✓ over\n… copy 30% 3\/10 .* left\n… link 0:0\d\nstatus\n$/)
    })
  }

  it('has a text once if an exit handler finishes it, and no warning however many there are', () => {
    const { stdout, stderr } = logOf(`const all = Array.from({ length: 20 }, () => live(out))
      for (const each of all) each.update('text')
      process.on('exit', () => all[0].done())`)
    assert.deepEqual([stdout, stderr], ['text\n'.repeat(20), ''])
  })

  it('has colour only if that is forced', () => {
    const body = `const bar = progress(out); bar.log('\\x1b[31mred\\x1b[39m'); bar.done('ok')`
    assert.equal(logOf(body).stdout, 'red\n✓ ok\n')
    assert.equal(logOf(body, { FORCE_COLOR: '1' }).stdout, '\x1b[31mred\x1b[39m\n\x1b[32m✓\x1b[39m ok\n')
  })
})
