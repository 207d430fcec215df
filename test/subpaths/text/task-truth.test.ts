// What the rows say agrees with what has happened.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { live, logStream, progress, task } from 'inkpaper/text'
import { gate, log, stage, throwing } from '../../support/tasks.ts'

const ignore = () => {}

describe("a failure's reason", () => {
  const nest = (error, options) => (bar) => bar.task('a', (a) => a.task('b', throwing(error), options))

  it('is the first line of the message, once, beneath the deepest task, in a log too', async () => {
    const [screen, file] = [stage(), log()]
    const error = new Error('\ndisk full\x1b[2J\n  at somewhere')
    for (const { term } of [screen, file]) await task(term, 'all', nest(error)).catch(ignore)
    assert.deepEqual(await screen.seen(), ['✗ all', '  ✗ a', '    ✗ b', '      disk full␛[2J'])
    assert.deepEqual(file.lines(), ['✗ all › a › b', '  disk full␛[2J', '✗ all › a', '✗ all'])
  })

  it('is told again by a later task, and by a parent that throws another error', async () => {
    const { term, lines } = log()
    const error = new Error('busy')
    const work = async (bar) => {
      for (const label of ['1', '2']) await bar.task(label, throwing(error)).catch(ignore)
      throw new Error('gave up')
    }
    await task(term, 'all', work).catch(ignore)
    assert.deepEqual(lines(), ['✗ all › 1', '  busy', '✗ all › 2', '  busy', '✗ all', '  gave up'])
  })

  it('is left out by `reason: false` at any level, and where the task has given its own', async () => {
    const { term, lines } = log()
    const own = (bar) => bar.fail('my words') ?? Promise.reject(new Error('hidden'))
    await task(term, 'x', nest(new Error('hidden')), { reason: false }).catch(ignore)
    await task(term, 'y', nest(new Error('hidden'), { reason: false })).catch(ignore)
    await task(term, 'z', (bar) => bar.task('a', own)).catch(ignore)
    assert.deepEqual(
      lines().filter((line) => !line.startsWith('✗')),
      [],
    )
  })

  it('is found in whatever is thrown', async () => {
    const { term, lines } = log()
    const errors = ['text', 404, undefined, { message: 'plain' }, new TypeError(), new AggregateError([new Error('a')])]
    for (const error of errors) await task(term, 'x', nest(error)).catch(ignore)
    const reasons = lines().filter((line) => !line.startsWith('✗'))
    assert.deepEqual(reasons, ['  text', '  404', '  undefined', '  plain', '  TypeError', '  a'])
  })
})

describe('collapse', () => {
  it('keeps what failed, warned or was cancelled, with its parents and its tail', async () => {
    const { term, seen } = stage(20)
    const fails = (bar) => logStream(bar).write('output\n') && Promise.reject(new Error('disk full'))
    const work = async (bar) => {
      await bar.task('good', (good) => good.task('inner', (inner) => inner.skip()))
      await bar.task('mixed', (mixed) => Promise.all([mixed.task('ok', ignore), mixed.task('lint', (it) => it.warn())]))
      await bar.task('upload', fails).catch(ignore)
      bar.task('unstarted', ignore, { after: [gate().promise] })
    }
    await task(term, 'all', work, { collapse: true })
    const rows = ['✓ all', '  ✓ mixed', '    ! lint', '  ✗ upload', '    disk full', '    output', '  ⊘ unstarted']
    assert.deepEqual(await seen(), rows)
  })
})

describe('a list that is taller than the window', () => {
  async function building(rows, act) {
    const { term, seen, resize, clock } = stage(rows)
    const parent = progress(term, { label: 'Build', concurrency: 2 })
    const slow = gate()
    const works = { 5: (bar) => bar.warn(), 11: throwing(new Error('no space')) }
    for (let n = 0; n < 30; n++) await parent.task(`p${n}`, works[n] ?? ignore).catch(ignore)
    await parent.task('p30', ignore)
    // A failed task gives back its slot when the event loop turns.
    await clock.sleep(0)
    const rest = Array.from({ length: 20 }, (_, n) => parent.task(`q${n}`, () => slow.promise))
    await act({ term, seen, resize })
    slow.resolve()
    await Promise.all(rest)
    parent.done()
    assert.equal((await seen()).filter((row) => /^ {2}\S [pq]\d+$/.test(row)).length, 51)
  }
  const FIRST = ['⠋ Build', '  ! p5', '  ✗ p11', '    no space']

  it('shows what went wrong, then what runs, then counts of the rest', () =>
    building(8, async ({ seen }) => {
      assert.deepEqual(await seen(), [...FIRST, '  ⠋ q0', '  ⠋ q1', '+18 pending, 29 done'])
    }))

  it('gives up what runs before a failure', () =>
    building(6, async ({ seen }) => assert.deepEqual(await seen(), [...FIRST, '+2 running, 18 pending, 29 done'])))

  it('fills spare rows with what has just ended and what comes next, above a status line', () =>
    building(8, async ({ term, seen, resize }) => {
      const status = live(term, { bottom: true })
      status.update('status')
      resize(50, 11)
      const rest = ['  ✓ p30', '  ⠋ q0', '  ⠋ q1', '  ◦ q2', '+17 pending, 28 done', 'status']
      assert.deepEqual(await seen(), [...FIRST, ...rest])
      status.clear()
    }))

  it("does not let a failure's long output crowd out the rest", async () => {
    const { term, seen } = stage(9)
    const parent = progress(term, { label: 'Build' })
    const noisy = (bar) => logStream(bar).write(`${'line\n'.repeat(99)}last\n`) && Promise.reject(new Error('why'))
    await parent.task('a', noisy).catch(ignore)
    await parent.task('b', ignore)
    parent.task('c', gate().promise)
    assert.deepEqual(await seen(), [
      '⠋ Build',
      '  ✗ a',
      '    why',
      '    line',
      '    line',
      '    last',
      '  ✓ b',
      '  ⠋ c',
    ])
  })
})

describe('text that goes to the scrollback', () => {
  const URL = `https://example.com/login?code=${'abcdefghij'.repeat(9)}`

  it('is wrapped by the terminal, and leaves nothing of the rows that it covers', async () => {
    const { term, copied } = stage(12, 40)
    const [text, bar, status] = [live(term), progress(term), live(term)]
    text.update(`Open ${URL}\nshort`)
    status.update(`${'x'.repeat(39)}\n${'y'.repeat(39)}`)
    text.done()
    bar.done(`Open ${URL}\nthen wait`)
    const lines = [`Open ${URL}`, 'short', `✓ Open ${URL}`, '  then wait']
    assert.deepEqual(await copied(), [...lines, 'x'.repeat(39), 'y'.repeat(39)])
    status.clear()
    assert.deepEqual(await copied(), lines)
  })

  it('is whole in a nested ending, a reason and a tail, and where the program has turned wrapping off', async () => {
    for (const setUp of ['', '\x1b[?7l']) {
      const { term, copied } = stage(12, 40)
      const fails = (bar) => logStream(bar).write(`${URL}\n`) && Promise.reject(new Error(URL))
      const work = (bar) => {
        term.raw(setUp)
        return Promise.all([bar.task('a', (a) => a.info(URL)), bar.task('b', fails)])
      }
      await task(term, 'all', work).catch(ignore)
      assert.deepEqual(await copied(), ['✗ all 0:00', `  i ${URL}`, '  ✗ b 0:00', `    ${URL}`, `    ${URL}`])
    }
  })

  it('hangs past the mark while it is still live', async () => {
    const { term, seen } = stage(10, 16)
    await progress(term, { label: 'all' }).task('a', (bar) => bar.fail('three errors in two\nsee log'))
    assert.deepEqual(await seen(), ['⠋ all', '  ✗ three errors', '    in two', '    see log'])
  })
})

describe('the figures', () => {
  async function rowOf(options, count, end = ignore) {
    const { term, screen, clock } = stage(3, 70)
    const bar = progress(term, { label: 'get', ...options })
    await clock.sleep(1000)
    bar.add(count)
    end(bar)
    return (await screen()).lines[0].replace(/[⠀-⣿] |[━╾─]+/g, '').replace(/ +/g, ' ')
  }
  const [done, fail] = [(bar) => bar.done(), (bar) => bar.fail()]

  for (const [name, row, ...run] of [
    ['a total of 0', 'get 5.00 MB 5.00 MB/s 0:01', { total: 0, unit: 'bytes' }, 5e6],
    ['a total of 0, before anything has come', 'get 0:01', { total: 0 }, 0],
    ['a total of 0, when done', '✓ get 7 7/s 0:01', { total: 0 }, 7, done],
    ['a total of 0, when failed', '✗ get 0:01', { total: 0 }, 0, fail],
    ['a job that runs on past its total', 'get 9 9/s 0:01', { total: 5 }, 9],
    ['far more bytes than the total', '✗ get 5.00 MB/100 B 5.00 MB/s 0:01', { total: 100, unit: 'bytes' }, 5e6, fail],
    ['a share of one', 'get 50% 0.5/1 0.5/s 0:01 left', { total: 1 }, 0.5],
    ['a total under one', 'get 50% 0.25/0.5 0.3/s 0:01 left', { total: 0.5 }, 0.25],
    ['a count that is nearly there', 'get 99% 0.99/1 1/s 0:00 left', { total: 1 }, 0.9999],
    ['a job that hardly moves', 'get 0% 0/10 0/s -:-- left', { total: 10 }, 1e-9],
  ])
    it(`agree with ${name}`, async () => assert.equal(await rowOf(...run), row))

  it("may be the program's own, or none", async () => {
    const figures = ({ count, status }) => `${count} ${status}`
    assert.equal(await rowOf({ total: 4, figures }, 2), 'get 2 running')
    assert.equal(await rowOf({ figures }, 2, done), '✓ get 2 done')
    assert.equal(await rowOf({ figures: () => '' }, 2, done), '✓ get')
    const { term, seen } = stage(3, 20)
    progress(term, { label: 'get', total: 2, start: 1, figures: () => 'a\nb' })
    assert.deepEqual(await seen(), ['get ━━━━━━────── a␊b'])
  })

  it('are ours again if those throw', async () => {
    const { term, lines } = log()
    await task(term, 'get', (bar) => bar.add(), { figures: ({ count }) => (count > 0 ? count : '') })
    assert.match(lines().join('\n'), /^! figures threw TypeError: .*figures.*\n✓ get 1 \S+$/)
  })
})

describe('`using`', () => {
  it('clears a bar or live text that has not ended, and leaves one that has', async () => {
    const { term, seen } = stage()
    const all = [progress(term, { label: 'open' }), progress(term, { label: 'ended' }), live(term)]
    all[1].done()
    all[2].update('text')
    for (const each of all) each[Symbol.dispose]()
    assert.deepEqual(await seen(), ['✓ ended'])
  })
})
