import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, it } from 'node:test'
import { logChild, task } from 'inkpaper/text'
import { needsUnix, onBun } from '../../support/processes.ts'
import { gate, log, stage } from '../../support/tasks.ts'

const UNIX = needsUnix('a POSIX shell')
const SPAWNERS = {
  spawn: (line) => spawn('sh', ['-c', line]),
  ...(onBun && { 'Bun.spawn': (line) => Bun.spawn(['sh', '-c', line], { stderr: 'pipe' }) }),
}

for (const [name, start] of Object.entries(SPAWNERS)) {
  describe(`logChild, with ${name}`, UNIX, () => {
    it('says whose each line is in a log, and has printed them all when it resolves', async () => {
      const { term, lines } = log()
      const line = 'printf ou; echo error >&2; sleep 0.1; echo t; seq 20000; printf last'
      await task(term, 'all', (all) => all.task('a', (bar) => logChild(bar, start(line), { prefix: '> ' })))
      const all = lines()
      assert.deepEqual(all.slice(0, 2), ['all › a │ > error', 'all › a │ > out'])
      assert.deepEqual(all.slice(20_001), ['all › a │ > 20000', 'all › a │ > last', '✓ all › a', '✓ all'])
    })

    it('rejects with the status or the signal, and the output stays', async () => {
      const { term, seen } = stage()
      const run = (line) => task(term, 'a', (bar) => logChild(bar, start(line)))
      await assert.rejects(run('echo broken >&2; exit 3'), { status: 3, signal: null })
      await assert.rejects(run('kill -KILL $$'), { status: null, signal: 'SIGKILL' })
      assert.match((await seen()).join('|'), /^✗ a\|.* exited with status 3\| {2}broken\|✗ a\|.* was ended by SIGKILL$/)
    })

    it('ends the child at a signal, though its own child holds the pipes', async () => {
      const { term, lines } = log()
      const controller = new AbortController()
      const child = start('sleep 3 & wait')
      const done = task(term, 'a', (bar) => logChild(bar, child), { signal: controller.signal })
      setTimeout(() => controller.abort(), 200)
      await assert.rejects(done, { name: 'AbortError' })
      assert.deepEqual([child.signalCode, lines()], ['SIGTERM', ['⊘ a']])
    })
  })
}

describe('logChild', UNIX, () => {
  it('rejects with the error of spawning', async () => {
    await assert.rejects(logChild(log().term, spawn('/no/such/program')), { code: 'ENOENT' })
  })

  it('takes a child that has closed already, or that has no pipes', async () => {
    const child = SPAWNERS.spawn('exit 2')
    await once(child, 'close')
    await assert.rejects(logChild(log().term, child), { status: 2 })
    await logChild(log().term, spawn('true', { stdio: 'ignore' }))
  })

  it('kills a child that will not end', async () => {
    const [controller, ready] = [new AbortController(), gate()]
    const child = SPAWNERS.spawn('trap "" TERM; echo; read line')
    child.stdout.once('data', ready.resolve)
    const done = task(log().term, 'a', (bar) => logChild(bar, child), { signal: controller.signal })
    await ready.promise
    controller.abort('stop')
    await assert.rejects(done, (error) => error === 'stop')
    assert.equal(child.signalCode, 'SIGKILL')
  })
})
