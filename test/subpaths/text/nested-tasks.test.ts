import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { describe, it } from 'node:test'
import { logStream, progress, task } from 'inkpaper/text'
import { stage } from '../../support/tasks.ts'
import { collector } from '../../support/terminals.ts'

const numbered = (from, to) => Array.from({ length: to - from }, (_, i) => `line ${from + i}`)
const fails = () => Promise.reject(new Error('mine'))

describe('a nested task', () => {
  it('stands beneath its parent, to any depth, and stays when it ends', async () => {
    const { term, seen } = stage()
    await task(term, 'Release', async (release) => {
      const other = progress(term, { label: 'other' })
      assert.equal(await release.task('Build', () => 7), 7)
      await release.task('Test', (test) =>
        test.task('Unit', async () => {
          assert.deepEqual(await seen(), ['⠋ Release', '  ✓ Build', '  ⠋ Test', '    ⠋ Unit', '⠋ other'])
        }),
      )
      await release.task('Publish', (bar) => bar.skip('dry run'))
      other.info('two\nlines')
    })
    assert.deepEqual(await seen(), [
      '✓ Release',
      '  ✓ Build',
      '  ✓ Test',
      '    ✓ Unit',
      '  ↓ dry run',
      'i two',
      '  lines',
    ])
  })

  it('goes with `collapse` once its parent has succeeded, and not if that fails', async () => {
    const { term, seen } = stage()
    const nest = (last) => (bar) => bar.task('a', (a) => a.task('b', last))
    await task(term, 'good', nest(Promise.resolve()), { collapse: true })
    await assert.rejects(task(term, 'bad', nest(fails), { collapse: true }), /mine/)
    assert.deepEqual(await seen(), ['✓ good', '✗ bad', '  ✗ a', '    ✗ b', '      mine'])
  })

  it('outlives a parent that did not wait for it', async () => {
    const { term, seen } = stage()
    let end
    let child
    const start = (bar) => {
      child = bar.task('slow', new Promise((resolve) => (end = resolve)))
    }
    await task(term, 'parent', start, { collapse: true })
    assert.deepEqual(await seen(), ['✓ parent', '  ⠋ slow'])
    end()
    await child
    assert.deepEqual(await seen(), ['✓ parent', '  ✓ slow'])
  })

  it('has its bar in line with those of other depths', async () => {
    const { term, seen } = stage(10, 70)
    const look = async () => assert.equal(new Set((await seen()).map((row) => row.indexOf('─'))).size, 1)
    await task(term, 'all', (bar) => bar.task('a long label', look, { total: 5 }), { total: 5 })
  })

  it("carries its parents' labels in a log", async () => {
    const { term, take } = collector({ newline: '\n' })
    await task(term, 'Release', (bar) => bar.task('Test', (test) => test.task('Unit', (unit) => unit.warn('slow'))))
    assert.match(take(), /^! Release › Test › slow\n✓ Release › Test 0:0\d\n✓ Release 0:0\d\n$/)
  })

  it('shows beneath its parent among hundreds that have ended, which are all printed in the end', async () => {
    const { term, seen } = stage(5)
    await task(term, 'parent', async (bar) => {
      for (const label of numbered(0, 300)) await bar.task(label, () => {})
      await bar.task('last', async () => {
        const rows = await seen()
        assert.deepEqual([rows.length, rows[0], ...rows.slice(2)], [4, '⠋ parent', '  ⠋ last', '+299 done'])
      })
    })
    assert.deepEqual(await seen(), ['✓ parent', ...numbered(0, 300).map((label) => `  ✓ ${label}`), '  ✓ last'])
  })

  it('shows even when it is nested deeper than the screen is tall or wide', async () => {
    const { term, seen } = stage(6, 40)
    const look = async () => assert.ok((await seen()).includes(`${' '.repeat(20)}⠋ depth 200`))
    const nest = (depth) => (bar) => (depth > 200 ? look() : bar.task(`depth ${depth}`, nest(depth + 1)))
    await task(term, 'depth 0', nest(1))
    assert.equal((await seen()).length, 201)
  })
})

describe("a task's tail", () => {
  const feed = (bar, lines, options) => once(Readable.from(lines).pipe(logStream(bar, options)), 'finish')

  it('shows the last lines, dimmed and cut, and goes when the task succeeds', async () => {
    const { term, seen, screen } = stage(10, 20)
    await task(term, 'Test', async (bar) => {
      await feed(bar, ['one\ntwo\n\x1b[1;31mthree\x1b[m dim\n', `${'long '.repeat(9)}\n`], { tail: 2 })
      assert.deepEqual(await seen(), ['⠋ Test', '  three dim', '  long long long lo…'])
      assert.deepEqual((await screen()).cell(2, 9).styles, ['dim'])
    })
    assert.deepEqual(await seen(), ['✓ Test'])
  })

  it('is printed whole when the task fails, with a line that had no end', async () => {
    const { term, seen } = stage()
    const work = (bar) => {
      logStream(bar).write(`${numbered(0, 20).join('\n')}`)
      return fails()
    }
    await assert.rejects(task(term, 'Test', work), /mine/)
    assert.deepEqual(await seen(), ['✗ Test', '  mine', ...numbered(0, 20).map((line) => `  ${line}`)])
  })

  it('keeps the last thousand lines, and counts the rest', async () => {
    const { term, seen } = stage()
    const lines = numbered(0, 5000).map((line) => `${line}\n`)
    await task(term, 'Test', (bar) => feed(bar, lines).then(() => bar.fail()))
    assert.deepEqual(await seen(), ['✗ Test', '  … 4000 earlier lines', ...numbered(4000, 5000).map((it) => `  ${it}`)])
  })

  it('prints what comes after the end, and in a log prints each line as it comes', async () => {
    const { term, seen } = stage()
    const stream = await task(term, 'Test', (bar) => logStream(bar))
    stream.write('late\n')
    assert.deepEqual(await seen(), ['✓ Test', 'late'])
    const log = collector({ newline: '\n' })
    await task(log.term, 'Test', (bar) =>
      feed(bar, ['a\nb\n']).then(() => assert.equal(log.take(), 'Test │ a\nTest │ b\n')),
    )
  })

  it('names a size that it refuses', () => {
    assert.throws(() => logStream(progress(collector().term), { tail: -1 }), /logStream: tail: .*-1/)
  })
})
