// A program on its own terminal, which stops reading, or is at the far end of ssh and answers late.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import pty from '@lydell/node-pty'
import { ENV, program, ROOT, RUNTIMES } from '../support/processes.ts'
import { emulator } from '../support/terminals.ts'

const PATIENCE = 20_000
const PRELUDE = `import { spawnSync } from 'node:child_process'
  import { animate, createSurface, fullscreen, Terminal } from 'inkpaper'
  import { onKey } from 'inkpaper/input'
  import { createScreen } from 'inkpaper/screen'
  const { out } = Terminal
  const surface = createSurface(out)
  const noise = () => surface.draw(new Uint32Array(80 * 48).map(() => Math.random() * 2 ** 24), 80, 48)
  const play = (options) => fullscreen(out, () => animate(out, noise, options))
  console.log('<pid %d>', process.pid)\n`

/** Stands in for the shell. It reports how the program ended, the tty's mode, and all that was left to be read. */
const SHELL = `$| = 1; $SIG{INT} = sub {}; system @ARGV; my $status = $?; my $isCooked = \`stty -a\` !~ /-icanon/;
  system 'stty -icanon min 0 time 8'; sysread STDIN, my $left, 999;
  print "<ended $status, ", $isCooked ? 'cooked' : 'raw', ', left ', unpack('H*', $left), '.>'; sleep 60`

async function inShell(runtime, source, { env = {}, delay = 0 }, act) {
  const options = {
    name: 'xterm-256color',
    cols: 80,
    rows: 24,
    cwd: ROOT,
    env: { ...ENV, COLORTERM: 'truecolor', ...env },
  }
  const shell = pty.spawn('perl', ['-e', SHELL, runtime, program(PRELUDE + source)], options)
  const closed = new Promise((resolve) => shell.onExit(resolve))
  const screen = emulator(80, 24, { logLevel: 'off', scrollback: 30_000 })
  let received = ''
  let isOpen = true
  shell.onData((data) => {
    received += data
    screen.xterm.write(data)
  })
  screen.xterm.onData((answer) => setTimeout(() => isOpen && shell.write(answer), delay))
  async function until(condition, patience = PATIENCE) {
    for (const end = Date.now() + patience; !condition(); await sleep(10)) assert.ok(Date.now() < end, `${condition}`)
    return condition()
  }
  const find = (pattern) => until(() => pattern.exec(received))
  try {
    const pid = +(await find(/<pid (\d+)>/))[1]
    const isRunning = () => {
      try {
        return process.kill(pid, 0)
      } catch {
        return false
      }
    }
    const ending = () => find(/<ended (.*)\.>/).then(([, text]) => screen.write().then(() => text))
    await act({ shell, screen, pid, find, ending, gone: (patience) => until(() => !isRunning(), patience) })
  } finally {
    isOpen = false
    process.kill(-shell.pid, 'SIGKILL')
    shell.resume()
    await closed
  }
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`a terminal that has stopped reading, on ${name}`, { timeout: 100_000 }, () => {
    const CASES = {
      'Ctrl+C': ['await play()', 'Ctrl+C', 2],
      SIGTERM: ['await play()', 'SIGTERM', 15],
      'Ctrl+C in raw mode': ['onKey(out, () => {}); await play()', 'Ctrl+C', 2],
      'SIGTERM under ssh, beside a log': [
        `process.env.SSH_TTY = 'x'; onKey(out, () => {}); setInterval(() => console.log('log'), 50); await play()`,
        'SIGTERM',
        15,
      ],
      'a handler that exits': [`process.on('SIGTERM', () => process.exit(3)); await play()`, 'SIGTERM', 3 << 8],
      'a handler that lets it finish': [
        `const quit = new AbortController(); process.on('SIGTERM', () => quit.abort()); await play(quit)`,
        'SIGTERM',
        0,
      ],
    }
    for (const [title, [source, signal, status]] of Object.entries(CASES)) {
      it(`does not keep an animation from ending: ${title}`, () =>
        inShell(runtime, source, {}, async ({ shell, screen, pid, find, gone, ending }) => {
          await find(/(?:2026l.*){2}/s)
          shell.pause()
          await sleep(1000)
          if (signal === 'Ctrl+C') shell.write('\x03')
          else process.kill(pid, signal)
          await gone(5000)
          shell.resume()
          assert.match(await ending(), new RegExp(`^${status}, cooked`))
          // Only there does the tty make room for more.
          if (title === 'Ctrl+C') assert.equal(screen.xterm.buffer.active.type, 'normal')
        }))
    }

    it('shows what a loop that never yields prints, once it reads again', () => {
      const source = `onKey(out, () => {
        for (let n = 0; n < 3000; n++) out.println('x'.repeat(70))
        for (const end = Date.now() + 30_000; Date.now() < end; out.println('busy'))
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)
      }); setTimeout(() => console.log('ready'), 50)`
      return inShell(runtime, source, {}, async ({ shell, find }) => {
        await find(/ready/)
        shell.pause()
        shell.write('a')
        await sleep(600)
        shell.resume()
        await find(/busy/)
      })
    })

    for (const exit of ['', 'process.exit()', `spawnSync('echo', ['child'], { stdio: 'inherit' })`]) {
      it(`gets every line in order when it reads again, before ${exit || 'a natural end'}`, () => {
        const source = `const stop = onKey(out, () => {
          for (let n = 0; n < 6000; n++) [out.println.bind(out), console.log, console.error][n % 3](n + ' '.repeat(40))
          stop()
          ${exit}
        }); setTimeout(() => console.log('ready'), 50)`
        return inShell(runtime, source, {}, async ({ shell, screen, find, ending }) => {
          await find(/ready/)
          shell.pause()
          shell.write('a')
          await sleep(1000)
          shell.resume()
          assert.match(await ending(), /^0, cooked/)
          const lines = [...screen.scrollback(), ...screen.lines()].slice(2).filter((line) => /^\w/.test(line))
          assert.deepEqual(lines, [...Array(6000).keys(), ...(exit.includes('child') ? ['child'] : [])].map(String))
        })
      })
    }
  })

  describe(`answers that come late under ssh, on ${name}`, { timeout: 100_000 }, () => {
    const ENDINGS = {
      'stop()': 'stop(); clearInterval(timer)',
      'an exit': 'process.exit()',
      'a crash': 'throw new Error()',
      'a signal': 'process.kill(process.pid)',
      'a child': `spawnSync('sh', ['-c', 'stty -icanon min 0 time 5; echo "child got $(od -An -tx1)."; stty icanon'], { stdio: 'inherit' }); process.exit()`,
    }
    for (const [title, ending] of Object.entries(ENDINGS)) {
      it(`are all read before ${title}`, () => {
        const source = `const screen = createScreen(out, { rows: 1 })
          let n = 0
          const timer = setInterval(() => screen.draw((s) => s.print('frame %d', n++)), 20)
          const stop = onKey(out, () => { ${ending} })`
        return inShell(runtime, source, { env: { SSH_CONNECTION: 'x' }, delay: 200 }, async (session) => {
          await session.find(/(?:\x1b\[5n.*){15}/s)
          session.shell.write('q')
          assert.match(await session.ending(), /cooked, left $/)
          const shown = session.screen.lines().join('\n')
          assert.doesNotMatch(shown, /\[0n/)
          if (title === 'a child') assert.match(shown, /child got \./)
        })
      })
    }
  })
}
