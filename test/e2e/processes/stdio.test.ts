// Terminal.out on pipes and files. Its behaviour on a pty is in ../exit.test.ts.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { BUN, needsUnix, onBun, output, program, RUNTIMES, run, scratch } from '../../support/processes.ts'

const runtime = onBun ? RUNTIMES.bun : RUNTIMES.node
const LINES = 50_000
const EXPECTED = Array.from({ length: LINES }, (_, i) => `${`${i}é`.padEnd(99, '.')}\n`).join('')
const SLOW = '| (sleep 0.4; cat)'

const source = (body) => `import { animate, createTerminal, Terminal } from 'inkpaper'
  const { out } = Terminal
  const lines = Array.from({ length: ${LINES} }, (_, i) => (i + 'é').padEnd(99, '.'))
  ${body}`

const shell = (body, rest = '', env = {}) =>
  run(['bash', '-c', `set -o pipefail; "$0" "$1" ${rest}`, runtime, program(source(body))], { env })

function assertWhole({ stdout, status }, expectedStatus = 0) {
  assert.equal(stdout.length, EXPECTED.length)
  assert.ok(stdout === EXPECTED, 'out of order')
  assert.equal(status, expectedStatus)
}

describe('Terminal.out', needsUnix('the pipes of a POSIX shell'), () => {
  const file = join(scratch(), 'file')
  const targets = { 'a slow pipe': SLOW, 'a file': `> ${file}; status=$?; cat ${file}; exit $status` }
  for (const [target, rest] of Object.entries(targets)) {
    it(`delivers 5 MB to ${target} before process.exit`, () => {
      assertWhole(shell(`out.println(lines.join('\\n')); process.exit(3)`, rest), 3)
    })

    it(`delivers a buffer that was never flushed to ${target} after a crash`, () => {
      const result = shell(`out.buffer(); for (const line of lines) out.println(line); throw new Error('boom')`, rest)
      assertWhole(result, 1)
      assert.match(result.stderr, /boom/)
    })
  }

  it('stays in order with console.log when the pipe is full', () => {
    const writers = `[(s) => console.log(s), (s) => out.println(s)${onBun ? '' : ", (s) => process.stdout.write(s + '\\n')"}]`
    assertWhole(
      shell(
        `const all = ${writers}; lines.forEach((s, i) => all[i < 2000 ? 0 : i % all.length](s)); process.exit()`,
        SLOW,
      ),
    )
  })

  it('makes no stream when Bun imports the built entry, as it does in a packed copy', () => {
    const source = `for (const name of ['stdout', 'stderr'])
        Object.defineProperty(process, name, { get: () => console.log('made', name) })
      const { Terminal } = await import('./dist/node.js')
      Terminal.out.println('done')`
    assert.equal(output([BUN, '-e', source]), 'done\n')
  })

  it('waits for a non-blocking pipe without spinning', () => {
    const nonBlocking = onBun ? 'process.stdout.write("")' : 'process.stdout._handle.setBlocking(false)'
    const result = shell(
      `${nonBlocking}
      const fs = process.getBuiltinModule('node:fs')
      const { writeSync } = fs
      let attempts = 0
      fs.writeSync = (...args) => (attempts++, writeSync(...args))
      out.println(lines.join('\\n'))
      console.error(String(attempts))`,
      SLOW,
    )
    assertWhole(result)
    assert.ok(Number(result.stderr) > 0 && Number(result.stderr) < 3000, result.stderr)
  })

  it('works in a worker thread', () => {
    const worker = program(source('out.println(lines.shift()).buffer(); for (const line of lines) out.println(line)'))
    assertWhole(shell(`new (await import('node:worker_threads')).Worker(${JSON.stringify(worker)})`, SLOW))
  })

  for (const term of ['out', 'createTerminal(process.stdout)']) {
    it(`ends animate quietly when the reader of ${term} has gone`, () => {
      const body = `const term = ${term}; await animate(term, () => term.print('y\\n')); term.print('more'); console.error(String(term.closed))`
      const { stdout, stderr, status } = shell(body, '| head -1')
      assert.deepEqual([stdout, stderr, status], ['y\n', 'true\n', 0])
    })
  }

  it('reports a full disk, also from the last flush', { skip: !existsSync('/dev/full') }, () => {
    for (const body of [`out.print('a')`, `out.buffer().print('a')`]) {
      const { stderr, status } = shell(body, '> /dev/full')
      assert.match(stderr, /ENOSPC/)
      assert.notEqual(status, 0)
    }
  })

  const colored = (body) => shell(body, '', { FORCE_COLOR: '1' }).stdout

  it('adds no byte and no listener while nothing is changed', () => {
    const body = `const count = () => process.eventNames().reduce((sum, name) => sum + process.listenerCount(name), 0)
      const turn = () => new Promise((resolve) => setTimeout(resolve, 5))
      const before = count()
      out.print('a').buffer().flush().sync(() => {}); await turn(); out.print('%d', count() - before)
      out.bold(); await turn(); out.noBold(); await turn(); await turn(); out.print('%d', count() - before)`
    assert.equal(colored(body), 'a0\x1b[1m\x1b[22m0')
  })

  it('flushes but does not restore without restoreOnExit', () => {
    assert.equal(colored(`out.restoreOnExit = false; out.bold().buffer().print('a')`), '\x1b[1ma')
  })

  it('closes a sync block that process.exit cuts short', () => {
    assert.equal(colored(`out.sync(() => { out.bold('a'); process.exit() })`), '\x1b[?2026h\x1b[1ma\x1b[?2026l\x1b[0m')
  })

  it('keeps and restores what an exit handler writes', () => {
    const body = `process.on('exit', () => out.buffer().bold().italic('a'))`
    assert.equal(colored(body), '\x1b[1m\x1b[0m\x1b[1m\x1b[3ma\x1b[0m')
  })
})
