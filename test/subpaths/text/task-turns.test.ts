// When a task starts, and when it never does: `concurrency`, `after` and `signal`.
import assert from 'node:assert/strict'
import { getEventListeners } from 'node:events'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { progress, task } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { gate, log, stage, throwing } from '../../support/tasks.ts'

const never = () => assert.fail('it was started')
const untilAborted = ({ signal }) => sleep(60_000, undefined, { signal })

describe('concurrency', () => {
  it('keeps the rest pending: dim, with no clock, and not called', async () => {
    const { term, seen, screen, clock } = stage()
    const gates = [gate(), gate(), gate()]
    const called = []
    const start = (bar, { promise }, n) => bar.task(`t${n}`, () => called.push(n) && promise)
    const all = task(term, 'all', (bar) => Promise.all(gates.map((each, n) => start(bar, each, n))), { concurrency: 2 })
    await clock.sleep(5000)
    const { lines, cell } = await screen()
    assert.deepEqual([called, lines[3], cell(4, 5).styles], [[0, 1], '  ◦ t2', ['dim']])
    gates[1].resolve()
    await clock.sleep(1000)
    assert.match((await screen()).lines.join('\n'), /t0 0:06\n {2}✓ t1 0:05\n {2}. t2 0:01/)
    for (const { resolve } of gates) resolve()
    await all
    assert.deepEqual(await seen(), ['✓ all', '  ✓ t0', '  ✓ t1', '  ✓ t2'])
  })

  it('starts nothing more once a failure has ended the parent', async () => {
    const { term, seen } = stage()
    const work = async (bar) => {
      await Promise.all([bar.task('a', throwing(new Error('boom'))), bar.task('b', never), bar.task('c', never)])
    }
    await assert.rejects(task(term, 'all', work, { concurrency: 1 }), /boom/)
    assert.deepEqual(await seen(), ['✗ all', '  ✗ a', '    boom', '  ⊘ b', '  ⊘ c'])
  })

  it('holds a slot until the work has ended, even if its row has', async () => {
    const parent = progress(log().term, { concurrency: 1 })
    const [first, order] = [gate(), []]
    const both = [parent.task('a', (bar) => bar.skip() ?? first.promise), parent.task('b', () => order.push('b'))]
    await sleep(1)
    order.push('a')
    first.resolve()
    await Promise.all(both)
    parent.clear()
    assert.deepEqual(order, ['a', 'b'])
  })

  it('never runs too many, too few, or one before what it needs, in any graph', async () => {
    const node = fc.record({ time: fc.nat(30), fails: fc.nat(5), needs: fc.array(fc.nat(), { maxLength: 2 }) })
    async function check(concurrency, nodes) {
      const { term, clock, seen } = stage(6)
      const needsOf = (n) => (n > 0 ? nodes[n].needs.map((need) => need % n) : [])
      const [done, passed] = [[], new Set()]
      let running = 0
      const work = (n) => async () => {
        assert.ok(++running <= concurrency && needsOf(n).every((need) => passed.has(need)))
        await clock.sleep(nodes[n].time)
        running--
        if (nodes[n].fails === 0) throw new Error('planned')
        passed.add(n)
      }
      const all = (bar) => {
        for (const n of nodes.keys()) done.push(bar.task(`${n}`, work(n), { after: needsOf(n).map((i) => done[i]) }))
        assert.equal(running, Math.min(concurrency, nodes.filter((_, n) => needsOf(n).length === 0).length))
        return Promise.allSettled(done)
      }
      await task(term, 'all', all, { concurrency })
      const rowsOf = (n) => {
        if (!needsOf(n).every((need) => passed.has(need))) return `  ⊘ ${n}`
        return nodes[n].fails === 0 ? [`  ✗ ${n}`, '    planned'] : `  ✓ ${n}`
      }
      assert.deepEqual(await seen(), ['✓ all', ...[...nodes.keys()].flatMap(rowsOf)])
    }
    const graph = fc.array(node, { maxLength: 12, size: 'max' })
    await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 4 }), graph, check), { ...SEED, numRuns: 40 })
  })
})

describe('after', () => {
  it('takes no slot meanwhile', async () => {
    const { term, lines } = log()
    const ready = gate()
    const work = (bar) =>
      Promise.all([bar.task('b', () => {}, { after: [ready.promise] }), bar.task('a', ready.resolve)])
    await task(term, 'all', work, { concurrency: 1 })
    assert.deepEqual(lines(), ['✓ all › a', '✓ all › b', '✓ all'])
  })

  it('cancels the task with the error of what it needed', async () => {
    const { term, lines } = log()
    const error = new Error('no compiler')
    const first = task(term, 'first', throwing(error))
    await assert.rejects(task(term, 'second', never, { after: [first] }), (thrown) => thrown === error)
    assert.deepEqual(lines(), ['✗ first', '  no compiler', '⊘ second'])
  })

  it('is cancelled when its parent ends, with no unhandled rejection', async () => {
    const { term, seen } = stage()
    let child
    await task(term, 'parent', (bar) => {
      child = bar.task('child', never, { after: [gate().promise] })
    })
    await sleep(5)
    assert.deepEqual(await seen(), ['✓ parent', '  ⊘ child'])
    await assert.rejects(child, { name: 'AbortError' })
  })
})

describe('a signal', () => {
  it('cancels what is pending, reaches what runs at any depth, and is passed on', async () => {
    const { term, seen, screen } = stage()
    const controller = new AbortController()
    const work = (bar) => Promise.all([bar.task('b', never, { after: [gate().promise] }).catch(() => {}), nest(bar)])
    const nest = (bar) => bar.task('a', (a) => a.task('deep', untilAborted))
    const all = task(term, 'all', work, { signal: controller.signal })
    controller.abort()
    await assert.rejects(all, { name: 'AbortError' })
    assert.deepEqual(await seen(), ['⊘ all', '  ⊘ b', '  ⊘ a', '    ⊘ deep'])
    assert.deepEqual((await screen()).cell(1, 1).styles, ['dim'])
  })

  it('makes its own reason a cancellation, and no other error', async () => {
    const { term, lines } = log()
    for (const thrown of ['enough', 'other']) {
      const controller = new AbortController()
      const work = (bar) => {
        controller.abort('enough')
        assert.equal(bar.signal.reason, 'enough')
        throw thrown
      }
      await assert.rejects(task(term, thrown, work, { signal: controller.signal }), (error) => error === thrown)
    }
    assert.deepEqual(lines(), ['⊘ enough', '✗ other', '  other'])
  })

  it('that has aborted starts nothing', async () => {
    const { term, lines } = log()
    await assert.rejects(task(term, 'late', never, { signal: AbortSignal.abort(new Error('over')) }), /over/)
    assert.deepEqual(lines(), ['⊘ late'])
  })

  it('has one listener for any number of tasks, and none afterwards', async () => {
    const { signal } = new AbortController()
    const counts = new Set()
    const step = async (bar) => bar.signal.aborted || counts.add(getEventListeners(signal, 'abort').length)
    const work = (bar) => Promise.all(Array.from({ length: 50 }, () => bar.task('step', step)))
    await task(log().term, 'all', work, { signal, concurrency: 20 })
    assert.deepEqual([[...counts], getEventListeners(signal, 'abort').length], [[1], 0])
  })
})
