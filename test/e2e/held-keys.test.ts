import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { spawn } from '@lydell/node-pty'
import { withTerminal } from '../support/display.ts'
import { withKittyKeyboard } from '../support/keyboards.ts'
import { ENV, program, ROOT, RUNTIMES, scratch } from '../support/processes.ts'
import { emulator } from '../support/terminals.ts'
import { quote } from '../support/tmux.ts'

/** A game on the main screen, or with the argument `alt` on the alternate one. */
const GAME = program(`import { spawnSync } from 'node:child_process'
  import { fullscreen, Terminal } from 'inkpaper'
  import { heldKeys, onKey } from 'inkpaper/input'
  import { pause } from 'inkpaper/text'
  const { out } = Terminal
  const keys = heldKeys(out)
  const play = () => new Promise((resolve) => {
    const stop = onKey(out, ({ name }) => {
      if (name === 'q') resolve(stop())
      else if (name === 'e') process.exit(3)
      else if (name === 't') throw new Error('thrown')
      else if (name === 'k') process.kill(process.pid, 'SIGTERM')
      else if (name === 'p') pause(out, () => spawnSync('sh', ['-c', 'echo child; read x; echo "read [$x]"'], { stdio: 'inherit' }))
    })
  })
  // Bun does not end a program that throws while a top-level await is pending.
  const game = process.argv[2] === 'alt' ? fullscreen(out, play) : play()
  game.then(keys.stop)`)

/** Runs `act` with a shell whose terminal has kitty's keyboard protocol. */
async function inShell(act) {
  const screen = emulator(200, 50)
  const stacks = withKittyKeyboard(screen.xterm)
  const env = { ...ENV, TERM: 'xterm', PS1: '<prompt $((n++)), status $?> ', HISTFILE: '/dev/null' }
  const pty = spawn('bash', ['--norc', '--noprofile', '--noediting'], { cwd: ROOT, env, cols: 200, rows: 50 })
  let all = ''
  pty.onData((data) => {
    all += data
    // A key is let go just before the terminal learns that it need not say so any more.
    if (/\x1b\[<u\x1b\[\?1004l/.test(data)) pty.write('\x1b[113;1:3u')
    screen.xterm.write(data)
  })
  screen.xterm.onData((data) => pty.write(data))
  async function until(condition) {
    const met = () => (condition instanceof RegExp ? condition.test(all) : condition())
    for (const end = Date.now() + 40_000; !met(); await new Promise((resolve) => setTimeout(resolve, 10))) {
      if (Date.now() > end) throw new Error(`waited in vain for ${condition}:\n${JSON.stringify(all)}`)
    }
    await screen.write()
  }
  try {
    await until(/<prompt 0/)
    await act({ stacks, until, type: (text) => pty.write(text), modes: () => screen.xterm.modes })
  } finally {
    pty.kill('SIGKILL')
  }
}

const NONE = { normal: [], alternate: [] }
const press = (letter, modifier = 1) => `\x1b[${letter.charCodeAt(0)};${modifier}u`

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`kitty's keyboard protocol on ${name}`, { concurrency: 2, timeout: 100_000 }, () => {
    for (const [screen, stack] of Object.entries({ main: 'normal', alt: 'alternate' })) {
      it(`is undone on every way out of the ${screen} screen, and leaves the shell nothing to read`, () =>
        inShell(async ({ stacks, until, type, modes }) => {
          const pushed = () => until(() => stacks[stack].length > 0)
          let count = 0
          async function assertInShell(status) {
            await until(new RegExp(`<prompt ${++count}, status ${status}>`))
            // A stray event would be read as the start of this command.
            type('true\r')
            await until(new RegExp(`<prompt ${++count}, status 0>`))
            assert.deepEqual([stacks, modes().sendFocusMode], [NONE, false])
          }
          const start = (line = quote([runtime, GAME, screen])) => {
            type(`${line}\r`)
            return pushed()
          }

          for (const [key, status] of [
            [press('q'), 0],
            [press('e'), 3],
            [press('t'), 1],
            [press('k'), 143],
            [press('c', 5), 130],
            [press('z', 5), 148],
          ]) {
            await start()
            type(key)
            await assertInShell(status)
          }

          await start('fg')
          type(press('p'))
          await until(/child\r/)
          assert.deepEqual(stacks, NONE)
          type('hello\r')
          await until(/read \[hello\]/)
          await pushed()
          assert.deepEqual(stacks, { ...NONE, [stack]: [31] })
          type(press('q'))
          await assertInShell(0)
        }))
    }
  })
}

it('heldKeys is exact in kitty, on both screens, and kitty types as before afterwards', { timeout: 200_000 }, () => {
  const log = join(scratch(), 'log')
  const source = `import { appendFileSync } from 'node:fs'
    import { heldKeys, onKey } from 'inkpaper/input'
    const note = (line) => appendFileSync(${JSON.stringify(log)}, line + '\\n')
    const keys = heldKeys(term)
    const stop = onKey(term, ({ name, text, shift }) => name !== 'left' && note('key ' + name + ' ' + text + ' ' + shift))
    let last
    setInterval(() => {
      const now = ['left', 'a', 'shift'].filter((name) => keys.has(name)).join()
      if (now !== last) note('down [' + (last = now) + ']')
    }, 5)
    await turn()
    term.alt()
    note('alt')
    await turn()
    keys.stop()
    stop()
    term.alt(false)
    process.stdin.setRawMode(true).on('data', (data) => note('raw ' + JSON.stringify(String(data)))).resume()
    note('stopped')`
  return withTerminal('kitty', 'held-keys', source, async ({ xdotool, next, until }) => {
    const lines = () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [])
    const down = (names) =>
      until(() =>
        assert.equal(
          lines().findLast((line) => line.startsWith('down')),
          `down [${names}]`,
        ),
      )
    const noted = (line) => until(() => assert.ok(lines().includes(line), `${line} in ${lines().join(' | ')}`))
    xdotool('search', '--onlyvisible', '--class', 'kitty', 'windowfocus', '--sync')
    await down('')

    // Only the protocol tells of Shift alone.
    await until(() => {
      xdotool('keyup', 'Shift_L', 'keydown', 'Shift_L', 'sleep', '0.1')
      assert.equal(lines().at(-1), 'down [shift]')
    })
    xdotool('key', 'Return', 'keydown', 'Left', 'keydown', 'a')
    await down('left,a,shift')
    await noted('key return  true')
    await noted('key a A true')
    next()
    await noted('alt')
    xdotool('keyup', 'Shift_L', 'keyup', 'a')
    await down('left')
    xdotool('keyup', 'Left')
    await down('')

    next()
    await noted('stopped')
    xdotool('key', 'b')
    await noted('raw "b"')
    assert.equal(lines().filter((line) => line.startsWith('raw')).length, 1)
  })
})
