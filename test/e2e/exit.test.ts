// Every way out of a program, in a real pty.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { program, RUNTIMES, run, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const MESS = `import { animate, createSurface, createTerminal, fullscreen, Terminal } from 'inkpaper'
  const { out } = Terminal
  const mess = () => out.alt().cursor(false).autoWrap(false).scrollRegion(2, 5).bgRed().bold('pid %d.', process.pid)
  const wait = () => setInterval(() => {}, 1000)
  const ready = () => setTimeout(() => out.print(' ready'), 20)
`
const CLEAN = { alternate_on: 0, cursor_flag: 1, wrap_flag: 1, scroll_region_upper: 0, scroll_region_lower: 39 }

async function assertClean(pane, status) {
  await pane.until(/status \d+/)
  assert.match(pane.text(), new RegExp(`status ${status}\\b`))
  assert.deepEqual(pane.get(...Object.keys(CLEAN)), Object.values(CLEAN))
  const row = pane.lines().findIndex((line) => line.includes('status ')) + 1
  const cell = (await pane.screen()).cell(row, pane.lines()[row - 1].indexOf('status ') + 1)
  assert.deepEqual(cell, { glyph: 's', ink: 'default', paper: 'default', styles: [] })
}

// A title, the program, the signal to send once it is ready, the exit status, and text that the main screen shows.
// biome-ignore format: a table
const ENDS = [
  ['a natural end', 'mess()', '', 0],
  ['process.exit', 'mess(); process.exit(4)', '', 4],
  ['an error', `mess(); throw new Error('bo' + 'om')`, '', 1, /boom/],
  ['an error in a timer', `mess(); setTimeout(() => { throw new Error('bo' + 'om') })`, '', 1, /boom/],
  ['a rejection', `mess(); wait(); Promise.reject(new Error('bo' + 'om'))`, '', 1, /boom/],
  ['a handled error', `mess(); process.on('uncaughtException', () => out.print('inside')); setTimeout(() => { throw 1 })`, '', 0, /^status/],
  ['a handled rejection', `process.on('unhandledRejection', () => out.print('inside')); mess(); Promise.reject(1)`, '', 0, /^status/],
  ['SIGINT', 'mess(); wait(); ready()', 'SIGINT', 130],
  ['SIGTERM', 'mess(); wait(); ready()', 'SIGTERM', 143],
  ['SIGHUP', 'mess(); wait(); ready()', 'SIGHUP', 129],
  ['its own handler', `process.once('SIGINT', () => setTimeout(() => process.exit(7), 50)); mess(); wait(); ready()`, 'SIGINT', 7],
  ['a handler that raises again', `process.once('SIGTERM', () => process.kill(process.pid)); mess(); wait(); ready()`, 'SIGTERM', 143],
  ['a handler whose last act is to raise again', `const timer = wait(); mess(); ready()
    process.once('SIGTERM', () => setTimeout(() => { clearInterval(timer); process.kill(process.pid) }, 30))`, 'SIGTERM', 143],
  ['a signal during a busy stretch that ends by restoring', `mess(); await new Promise((resolve) => setTimeout(resolve, 30))
    process.kill(process.pid); for (const end = Date.now() + 300; Date.now() < end; ); out.restore(); setTimeout(() => {}, 500)`, '', 143],
  ['a crash under live text', `const block = (await import('inkpaper/text')).live(out); block.update('a\\nb\\nc\\nd')
    process.on('exit', () => block.update('1\\n'.repeat(4))); setTimeout(() => { throw 'bo' + 'om' }, 30)`, '', 1, /boom/],
  ['signal-exit', `void (await import('signal-exit')).onExit(() => console.log('too')); mess(); wait(); ready()`, 'SIGTERM', 143, /too/],
  ['fullscreen on a stream', `const term = createTerminal(process.stdout)
    await fullscreen(term, () => animate(term, ({ index }) => index === 2 && term.red('pid %d. ready', process.pid)))`, 'SIGTERM', 143],
]

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  // Through `sh`, because an interactive shell abandons its line when a child dies of SIGINT.
  const start = (pane, body) =>
    pane.start(quote(['sh', '-c', 'trap : INT; "$0" "$1"; echo status $?', runtime, program(MESS + body)]))

  describe(`the terminal on ${name}`, () => {
    for (const [title, body, signal, status, text] of ENDS) {
      it(`is restored after ${title}`, () =>
        withTmux(100, 40, async (pane) => {
          start(pane, body)
          if (signal) {
            await pane.until(/ready/)
            process.kill(Number(pane.text().match(/pid (\d+)/)[1]), signal)
          }
          await assertClean(pane, status)
          if (text) assert.match(pane.text(), text)
        }))
    }

    it('is out of raw mode after a signal', () =>
      withTmux(100, 40, async (pane) => {
        const path = program(
          `${MESS}process.stdin.setRawMode(true); mess(); wait(); setTimeout(() => process.kill(process.pid), 50)`,
        )
        pane.start(quote(['sh', '-c', '"$0" "$1"; stty -a', runtime, path]))
        await pane.until(/icanon/)
        assert.match(pane.text(), /\sicanon/)
      }))

    it('lets Ctrl+C end a loop that never yields', () =>
      withTmux(100, 40, async (pane) => {
        start(pane, `out.bold('ready'); for (;;);`)
        await pane.until(/ready/)
        pane.keys('C-c')
        await pane.until(/status 130/)
      }))

    it('is restored by Ctrl+Z, and repainted by fg', () =>
      withTmux(100, 40, async (pane) => {
        const body = `const surface = createSurface(out)
          await fullscreen(out, () => animate(out, ({ index }) => index > 2 && surface.draw(new Uint32Array(3), 3, 1)))`
        pane.keys(quote([runtime, program(MESS + body)]), 'Enter')
        for (let round = 0; round < 2; round++) {
          await pane.until(/^▀▀▀/)
          assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [1, 0])
          pane.keys('C-z')
          await pane.until(() => pane.text().split('Stopped').length === round + 2)
          assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [0, 1])
          pane.keys('fg', 'Enter')
        }
      }))

    it('reports its size as it changes', () =>
      withTmux(100, 40, async (pane) => {
        start(
          pane,
          `wait(); out.onResize((w, h) => out.println('now %dx%d', w, h)); out.println('%dx%d', out.width, out.height)`,
        )
        await pane.until(/100x40/)
        pane.resize(70, 30)
        await pane.until(/now 70x30/)
      }))

    it('gets every byte of 5 MB, in order with console.log', () => {
      const body = `for (let i = 0; i < 50; i++) out.println('a'.repeat(1e5)), console.log('b'); out.buffer().print('end'); process.exit()`
      const log = join(scratch(), 'log')
      run([
        'sh',
        '-c',
        'script -qec "$0" /dev/null | (sleep 0.5; cat) > "$1"',
        quote([runtime, program(MESS + body)]),
        log,
      ])
      assert.ok(readFileSync(log, 'utf8').replaceAll('\r', '') === `${`${'a'.repeat(1e5)}\nb\n`.repeat(50)}end`)
    })
  })
}
