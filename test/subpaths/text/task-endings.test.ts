import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { createTestTerminal } from 'inkpaper/testing'
import { logStream, progress, task } from 'inkpaper/text'
import { symbolsFor } from '../../../src/subpaths/text/progress/symbols.ts'
import { program, run } from '../../support/processes.ts'
import { collector } from '../../support/terminals.ts'

describe('an ending with text', () => {
  it('prints after `clear`, and after another ending', async () => {
    const { term, screen } = createTestTerminal({ cols: 20, rows: 4 })
    const bar = progress(term, { label: 'work' })
    bar.clear()
    bar.fail('boom')
    bar.done()
    bar.info('more')
    assert.deepEqual((await screen()).lines, ['✗ boom', 'i more', '', ''])
  })
})

describe('a task', () => {
  it('says which task waits for one that has not been made yet', async () => {
    const { term } = collector()
    await assert.rejects(
      task(term, 'app', () => {}, { after: [undefined] }),
      /task: after: expected a promise for "app" to wait for, got undefined/,
    )
  })

  it('takes a promise', async () => {
    const { term, take } = collector({ newline: '\n' })
    assert.equal(await task(term, 'a', Promise.resolve(7)), 7)
    await assert.rejects(task(term, 'b', Promise.reject(new Error('mine'))), /mine/)
    await assert.rejects(task(term, 'c', 7), /task: run: expected a function or a promise, got 7/)
    assert.match(take(), /^✓ a 0:0\d\n✗ b 0:0\d\n {2}mine\n$/)
  })
})

for (const isTTY of [true, false]) {
  describe(`a write error ${isTTY ? 'on a terminal' : 'in a log'}`, () => {
    function failing() {
      const state = { now: 0, isFull: false, tick: undefined }
      const every = (_, tick) => {
        state.tick = tick
        return () => {}
      }
      const write = () => {
        if (state.isFull) throw new Error('disk full')
      }
      return { state, term: createTerminal({ isTTY, write, clock: { now: () => state.now, every } }) }
    }

    it("does not hide a task's own error", async () => {
      const { term, state } = failing()
      const work = () => {
        state.isFull = true
        throw new Error('real cause')
      }
      await assert.rejects(task(term, 'a', work), /real cause/)
    })

    it('in the timer is thrown by the end of the task', async () => {
      const { term, state } = failing()
      let finished = false
      const work = () => {
        Object.assign(state, { now: 11_000, isFull: true })
        state.tick()
        state.isFull = false
        finished = true
      }
      await assert.rejects(task(term, 'a', work), /disk full/)
      assert.ok(finished)
    })
  })
}

describe('a log stream', () => {
  it('passes on a line with no end in pieces, with nothing lost and no sequence cut', () => {
    const { term, take } = collector({ newline: '\n' })
    const stream = logStream(term)
    const piece = `${'x'.repeat(997)}\x1b[31m👍\x1b[39m`
    for (let n = 0; n < 200; n++) stream.write(piece)
    const early = take()
    assert.ok(early.length > 180_000)
    stream.end('\n')
    assert.equal((early + take()).replace(/\n|\x1b\[3[19]m/g, ''), `${'x'.repeat(997)}👍`.repeat(200))
  })

  it('takes many sources with no warning', () => {
    const source = `import { PassThrough } from 'node:stream'
      import { Terminal } from 'inkpaper'
      import { logStream } from 'inkpaper/text'
      const log = logStream(Terminal.out)
      for (let n = 0; n < 30; n++) new PassThrough().end('a\\n').pipe(log)`
    const { stdout, stderr } = run([process.execPath, program(source)])
    assert.deepEqual([stdout, stderr], ['a\n'.repeat(30), ''])
  })
})

describe('a plain terminal', () => {
  it('is the Linux console, or one whose locale names another charset', () => {
    const isAscii = (env) => symbolsFor(env).ellipsis === '...'
    const plain = [{ TERM: 'linux' }, { LANG: 'de_DE.ISO-8859-15@euro' }, { LC_ALL: 'ja_JP.eucJP', LANG: 'C.UTF-8' }]
    const full = [{}, { LANG: 'C' }, { LANG: 'en_US.utf8' }, { LC_CTYPE: 'UTF-8', LANG: 'ru_RU.KOI8-R' }]
    assert.deepEqual([plain.filter(isAscii), full.filter(isAscii)], [plain, []])
  })

  it('gets marks and bars in ASCII', () => {
    const source = `import { Terminal } from 'inkpaper'
      import { progress, task } from 'inkpaper/text'
      await task(Terminal.out, 'a', (bar) => bar.task('b', (inner) => inner.fail()))
      progress(Terminal.out, { total: 80, start: 21 }).done()
      progress(Terminal.out, { label: 'left' })`
    const { stdout } = run([process.execPath, program(source)], { env: { TERM: 'linux' } })
    assert.match(stdout, /^x a > b 0:0\d\n\+ a 0:0\d\n={10}>-{29} +26% .*\n\.\.\. left 0:0\d\n$/)
  })
})
