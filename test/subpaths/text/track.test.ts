import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { task, track } from 'inkpaper/text'
import { log, stage } from '../../support/tasks.ts'

const figures = ({ count, total }) => `${count}/${total}`
const options = { label: 'Copy', figures }
const withoutBars = (lines) => lines.map((line) => line.replace(/ [━╾─]+/, ''))

async function* arriving(...items) {
  for (const item of items) yield item instanceof Error ? Promise.reject(item) : item
}

describe('track', () => {
  it('counts an item when the loop comes back for the next', async () => {
    const { term, seen } = stage()
    const rows = []
    for (const item of track(term, ['a', 'b'], options)) rows.push(item, ...(await seen()))
    assert.deepEqual(withoutBars([...rows, ...(await seen())]), ['a', 'Copy 0/2', 'b', 'Copy 1/2', 'Copy 2/2'])
  })

  it('takes its total from the items, even as they grow, or from the option', async () => {
    const { term, lines } = log()
    assert.deepEqual([...track(term, new Map([[1, 2]]), options)], [[1, 2]])
    assert.deepEqual([...track(term, 'a👍', options)], ['a', '👍'])
    const queue = [3]
    for (const n of track(term, queue, options)) if (n > 0) queue.push(n - 1)
    for await (const _ of track(term, arriving(1, 2), { ...options, total: 2 }));
    for await (const _ of track(term, arriving(1), options));
    assert.deepEqual(withoutBars(lines()), ['Copy 1/1', 'Copy 2/2', 'Copy 4/4', 'Copy 2/2', '✓ Copy 1/undefined'])
  })

  it('ends however the loop does, and closes its source', async () => {
    const { term, lines } = log()
    const source = arriving(1, 2, 3)
    for await (const n of track(term, source, options)) if (n === 2) break
    assert.equal((await source.next()).done, true)
    assert.throws(() => {
      for (const _ of track(term, [1], options)) throw new Error('mine')
    }, /mine/)
    await assert.rejects(async () => {
      for await (const _ of track(term, arriving(1, new Error('reset')), options));
    }, /reset/)
    assert.deepEqual(lines(), ['⊘ Copy 1/undefined', '⊘ Copy 0/1', '✗ Copy 1/undefined', '  reset'])
  })

  it("stands beneath a task, and stops at that task's signal", async () => {
    const { term, seen } = stage()
    const controller = new AbortController()
    const work = (bar) => {
      for (const _ of track(bar, [1, 2, 3], options)) controller.abort()
    }
    await assert.rejects(task(term, 'all', work, { signal: controller.signal }), { name: 'AbortError' })
    assert.deepEqual(await seen(), ['⊘ all', '  ⊘ Copy 1/3'])
  })
})
