// Tasks in a real process: CI, other output, Ctrl+C and memory.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { strip } from 'inkpaper/text'
import { needsUnix, output, program, RUNTIMES } from '../support/processes.ts'
import { inPty, SOUND, WAIT } from '../support/pty.ts'
import { quote, withTmux } from '../support/tmux.ts'

const UNIX = needsUnix('a POSIX shell')

const withTasks = (body) =>
  program(`import { execSync } from 'node:child_process'
    import fs from 'node:fs'
    import { createInterface } from 'node:readline'
    import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises'
    import { createTerminal, Terminal } from 'inkpaper'
    import { live, progress, task } from 'inkpaper/text'
    const { out } = Terminal
    ${body}`)
const withoutTimes = (lines) => lines.map((line) => line.replace(/ \d+:\d\d$/, '').replace(/[⠀-⣿]/, '⠋'))

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`tasks on the terminal of ${name}`, UNIX, () => {
    const animates = (sent) => sent.includes('\x1b[?2026h')

    it('CI and ACCESSIBLE get the lines of a log, in colour, unless the program says otherwise', async () => {
      const path = withTasks(`const options = JSON.parse(process.argv[2] ?? '{}')
      await task(out, 'a', (bar) => bar.task('b', () => {}), options)
      const text = live(out, options)
      for (const word of ['first', 'last']) text.update(word)
      text.done()`)
      const { sent, lines } = await inPty(['env', 'CI=true', runtime, path])
      assert.deepEqual(withoutTimes(lines), ['✓ a › b', '✓ a', 'last'])
      assert.deepEqual(
        [...new Set(sent.match(/\x1b\[[^a-z]*[a-z]/gi))],
        ['\x1b[32m', '\x1b[39m', '\x1b[2m', '\x1b[22m'],
      )
      for (const [variables, options, expected] of [
        ['ACCESSIBLE=1', {}, false],
        ['CI=false ACCESSIBLE=0', {}, true],
        ['CI=', {}, true],
        ['CI=1', { interactive: true }, true],
        ['CI=1 INKPAPER_INTERACTIVE=1', {}, true],
        ['INKPAPER_INTERACTIVE=1', { interactive: false }, false],
      ]) {
        const run = await inPty(['env', ...variables.split(' '), runtime, path, JSON.stringify(options)])
        assert.equal(animates(run.sent), expected, variables)
      }
    })

    it('CI leaves the test terminal and a recorded program live', () => {
      const inner = withTasks(`await task(out, 'recorded ' + process.env.CI, () => {})`)
      const path = withTasks(`import { recordCommand } from 'inkpaper/record'
      import { createTestTerminal } from 'inkpaper/testing'
      const { term, chunks } = createTestTerminal()
      progress(term, { label: 'tested' }).clear()
      const { events } = await recordCommand([process.execPath, ${JSON.stringify(inner)}])
      console.log(chunks.join(''), JSON.stringify(events))`)
      assert.match(strip(output([runtime, path], { env: { CI: 'true' } })), /⠋ tested.*⠋ recorded true/s)
    })

    it('steps under a status line stand in order with console.log and with a child', async () => {
      const path = withTasks(`const status = live(out)
      status.update('status')
      await task(out, 'one', () => {})
      console.log('two')
      await task(out, 'three', () => {})
      execSync('echo four', { stdio: 'inherit' })
      status.clear()`)
      assert.deepEqual(withoutTimes((await inPty([runtime, path])).lines), ['✓ one', 'two', '✓ three', 'four'])
    })

    it('a row that has ended stands before what is printed next through another process', async () => {
      const path = withTasks(`const status = live(Terminal.err)
      status.update('status')
      await task(Terminal.err, 'one', () => {})
      console.log('two')
      await sleep(500)
      status.clear()`)
      const { lines } = await inPty(['sh', '-c', `${quote([runtime, path])} | cat`])
      assert.deepEqual(withoutTimes(lines), ['✓ one', 'two'])
    })

    it('short rows that fill tmux leave no copy when it narrows, nor nested rows their parent at Ctrl+Z', () =>
      withTmux(70, 8, async (pane) => {
        const path = withTasks(`await task(out, 'Build', async (build) => {
          for (let n = 0; n < 20; n++) await build.task('p' + n, () => {})
          await build.task('last', sleep(60_000))
        })`)
        const rows = () => withoutTimes(pane.text('-S', '-').trimEnd().split('\n'))
        const frame = ['⠋ Build', ...[16, 17, 18, 19].map((n) => `  ✓ p${n}`), '  ⠋ last', '+16 done']
        pane.start(quote([runtime, path]))
        await pane.until(/16 done/)
        pane.resize(20, 8)
        await pane.until(/last 0:0[3-9]/)
        assert.deepEqual(rows(), frame)
        pane.keys('C-z')
        await pane.until(/\$ *$/m)
        assert.deepEqual(rows().slice(0, frame.length), frame)
        pane.keys('kill -KILL %1', 'Enter')
      }))

    it('Ctrl+C leaves a long list whole, beneath its parent', async () => {
      const path = withTasks(`await task(out, 'Build', async (build) => {
      for (let n = 0; n < 20; n++) await build.task('p' + n, () => { if (n === 3) throw new Error('why') }).catch(() => {})
      const rest = Array.from({ length: 20 }, (_, n) => build.task('q' + n, async () => { ${WAIT} }))
      await Promise.all(rest)
    }, { concurrency: 1 })`)
      const { lines, ending, terminal } = await inPty([runtime, path], 'Ctrl+C')
      const ended = Array.from({ length: 20 }, (_, n) => (n === 3 ? ['  ✗ p3', '    why'] : `  ✓ p${n}`)).flat()
      const rest = ['  ⠋ q0', ...[1, 2, 3, 4, 5].map((n) => `  ◦ q${n}`), '+14 pending']
      assert.deepEqual([withoutTimes(lines), ending, terminal], [['⠋ Build', ...ended, ...rest], 'SIGINT', SOUND])
    })

    it('a readline prompt has a cursor, and a menu that has hidden it has none', async () => {
      const path = withTasks(`live(out).update('status')
      await sleep(50)
      process.stdout.write('\\x1b[?25lmenu')
      process.stdout.write(' <a>\\x1b[?25h\\n')
      createInterface({ input: process.stdin, output: process.stdout }).question('Name? ', () => {})
      await sleep(50)
      process.stdout.write('<b>')
      process.exit()`)
      const { sent } = await inPty([runtime, path])
      const showsAt = (mark) =>
        sent.lastIndexOf('\x1b[?25h', sent.indexOf(mark)) > sent.lastIndexOf('\x1b[?25l', sent.indexOf(mark))
      assert.deepEqual([showsAt('<a>'), showsAt('<b>')], [false, true])
    })
  })

  describe(`nested tasks that have been cleared, on ${name}`, () => {
    it('are freed', () => {
      const path = withTasks(`const term = createTerminal({ write() {}, isTTY: true, columns: 80, rows: 24 })
      const bars = []
      const change = (bar) => bar.task('inner', (inner) => inner.signal && inner.clear()).then(bar.clear)
      await task(term, 'Watch', async (watch) => {
        for (let n = 0; n < 200; n++) {
          // A job holds its options' functions, so it lives no longer than they do.
          const figures = () => ''
          bars.push(new WeakRef(figures))
          await watch.task('change', change, { figures, after: [Promise.resolve()] })
        }
        await sleep(200)
        globalThis.Bun ? Bun.gc(true) : gc()
        console.log(bars.filter((bar) => bar.deref()).length)
      }, { collapse: true, concurrency: 1, signal: new AbortController().signal })`)
      assert.ok(Number(output([runtime, '--expose-gc', path])) < 10)
    })
  })
}
