import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { spawn } from '@lydell/node-pty'
import { ENV, output, program, ROOT, RUNTIMES, TYPESCRIPT } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const source = (body) =>
  program(`import { Terminal } from 'inkpaper'
import { onKey, probe } from 'inkpaper/input'
const { out } = Terminal
${body}`)

const KEYS = source(`const stop = onKey(out, ({ name }) => {
  if (name === 'q') stop()
  else if (name === 'e') process.exit(3)
  else if (name === 't') throw new Error('thrown')
  else if (name === 'r') Promise.reject(new Error('rejected'))
  else if (name === 'k') process.kill(process.pid, 'SIGTERM')
  else if (name === 'h') process.kill(process.pid, 'SIGHUP')
  else out.println('key %s', name)
})
out.println('ready')`)

const REPLIES = '\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1b[?62;4c'
const FOUND = '{"background":"#ffffff","dark":false,"protocols":["sixel"]}'

/**
 * Runs a program in a pty whose terminal is played by `answer`. The shell then reports the program's status, whether
 * the modes are as before, and what it finds typed.
 */
function inPty(argv, cue, answer, TERM = 'xterm') {
  const script = `trap : INT; before=$(stty -g); "$@"; status=$?; [ "$before" = "$(stty -g)" ] && modes=same
    stty -icanon min 0 time 6; echo "status $status, modes $modes, typed [$(cat)]"; sleep 9`
  const pty = spawn('sh', ['-c', script, 'sh', ...argv], { cwd: ROOT, env: { ...ENV, TERM } })
  let text = ''
  return new Promise((resolve) => {
    pty.onData((data) => {
      const wasCued = text.includes(cue)
      text += data
      if (!wasCued && text.includes(cue)) answer((input) => pty.write(input), text)
      if (!/typed \[.*\]\r\n/s.test(text)) return
      pty.kill()
      resolve(text.slice(text.indexOf(cue) + cue.length).trim())
    })
  })
}

const clean = (status) => `status ${status}, modes same, typed []`

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const asking = (body, answer) => inPty([runtime, source(body)], '\x1b[c', answer)

  describe(`input on ${name}`, { concurrency: 4, timeout: 100_000 }, () => {
    for (const [way, key, status] of [
      ['stopping', 'q', 0],
      ['process.exit', 'e', 3],
      ['a throw', 't', 1],
      ['a rejection', 'r', 1],
      ['SIGTERM', 'k', 143],
      ['SIGHUP', 'h', 129],
      ['Ctrl+C', '\x03', 130],
    ]) {
      it(`undoes raw mode after ${way}`, async () => {
        const text = await inPty([runtime, KEYS], 'ready', (type) => type(`é\x1b[A${key}`))
        assert.match(text, /^key é\s+key up\s/)
        assert.ok(text.endsWith(clean(status)), text)
      })
    }

    it('takes replies a byte at a time, and keeps the typing for a later listener', async () => {
      const body = `out.println('%j', await probe(out, { timeout: 20000 }))
        const stop = onKey(out, ({ name }) => (name === 'q' ? stop() : out.println(name)))`
      const text = await asking(body, async (type) => {
        for (const byte of Buffer.from(`é${REPLIES.replace('\x1b[', 'q\x1b[')}`)) await sleep(3, type(Buffer.of(byte)))
      })
      assert.deepEqual(text.split(/\r+\n/), [FOUND, 'é', clean(0)])
    })

    for (const [way, ending] of Object.entries({ 'at its end': '', 'by process.exit': 'process.exit()' })) {
      it(`keeps late replies from the shell, leaving ${way}`, async () => {
        const body = `out.println('%j', await probe(out, { timeout: 20 })); ${ending}`
        const text = await asking(body, (type) => setTimeout(type, 400, REPLIES))
        assert.deepEqual(text.split(/\r+\n/), ['{}', clean(0)])
      })
    }

    it('does not ask GNU screen for the background, which it answers out of turn', async () => {
      const asGnuScreen = (type, asked) => {
        type('\x1b[?1;2c')
        if (asked.includes('\x1b]11;?')) setTimeout(type, 200, '\x1b]11;rgb:0/0/0\x07')
      }
      const argv = [runtime, source(`out.println('%j', await probe(out, { timeout: 20000 }))`)]
      const text = await inPty(argv, '\x1b[c', asGnuScreen, 'screen.xterm-256color')
      assert.deepEqual(text.split(/\r+\n/), ['{"protocols":[]}', clean(0)])
    })

    it('ends when nothing answers', async () => {
      const text = await asking(`out.println('%j', await probe(out))`, () => {})
      assert.deepEqual(text.split(/\r+\n/), ['{}', clean(0)])
    })

    for (const [when, delay] of Object.entries({ before: 300, with: 0 })) {
      it(`dies of a Ctrl+C that comes ${when} the replies, and takes them along`, async () => {
        const text = await asking('await probe(out, { timeout: 20000 })', (type) => {
          type(delay ? '\x03' : `\x03${REPLIES}`)
          if (delay) setTimeout(type, delay, REPLIES)
        })
        assert.equal(text, clean(130))
      })
    }

    it('leaves standard input, and what was typed, to the program', async () => {
      const body = `await probe(out, { timeout: 20000 })
        process.stdin.once('data', (data) => { out.println('read %s', String(data)); process.stdin.pause() })`
      const text = await asking(body, (type) => type(`ab${REPLIES}`))
      assert.deepEqual(text.split(/\r+\n/), ['read ab', clean(0)])
    })

    it('leaves raw mode to a prompt that started while it waited for late replies', async () => {
      const body = `await probe(out, { timeout: 0 })
        const prompt = (await import('node:readline/promises')).createInterface(process.stdin, process.stdout)
        const answer = await prompt.question('')
        out.println('%s, raw %s', answer, process.stdin.isRaw)
        prompt.close()`
      const text = await asking(body, (type) => setTimeout(type, 2000, 'Ada\r'))
      assert.ok(text.includes('Ada, raw true') && text.endsWith(clean(0)), text)
    })

    it('gives the keyboard back at Ctrl+Z, runs on in the background, and takes it again after fg', () =>
      withTmux(100, 30, async (pane) => {
        const tty = pane.tmux('display', '-p', '#{pane_tty}').trim()
        pane.keys(quote([runtime, KEYS]), 'Enter')
        await pane.until(/ready/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        pane.keys('clear; bg; sleep 1; jobs', 'Enter')
        await pane.until(/Running/)
        pane.keys('fg; echo status $?', 'Enter')
        // The shell's line editor has its own raw mode, but leaves signals on.
        await pane.until(() => output(['stty', '-F', tty]).includes('-isig'))
        pane.keys('F5')
        await pane.until(/^key f5/m)
        pane.keys('q')
        await pane.until(/status 0/)
      }))

    it('asks tmux under live rows, and asks nothing from the background or a pipeline', () =>
      withTmux(400, 10, async (pane) => {
        const body = `const row = (await import('inkpaper/text')).live(out)
          row.update('asking')
          const { background, protocols } = await probe(out, { timeout: 20000 })
          row.update('said ' + background + ' ' + JSON.stringify(protocols))
          row.done()`
        const command = quote([runtime, source(body)])
        pane.tmux('set', '-g', 'window-style', 'bg=#102030')
        pane.start(`${command}; TMUX= TERM=screen ${command}; echo | ${command}; ${command} & wait $!; echo status $?`)
        await pane.until(/status 0\n\$/)
        assert.deepEqual(
          pane.lines().filter((line) => line && !line.startsWith('[1]')),
          [
            'said #102030 []',
            'said #102030 []',
            'said undefined undefined',
            'said undefined undefined',
            'status 0',
            '$',
          ],
        )
        assert.doesNotMatch(pane.tmux('display', '-p', '#{pane_title}'), /a=q/)
      }))
  })
}

describe('those who probe', { timeout: 100_000 }, () => {
  for (const [background, color, other] of [
    ['ff/ff/ff', 'saddleBrown', 'hotPink'],
    ['00/00/00', 'hotPink', 'saddleBrown'],
  ]) {
    it(`the tour shows ${color} on ${background}`, async () => {
      const replies = `\x1b]11;rgb:${background}\x07\x1b[?6c`
      const text = await inPty([...TYPESCRIPT.bun, 'sample/tour.ts'], '\x1b[c', (type) => type(replies))
      assert.deepEqual([text.includes(color), text.includes(other)], [true, false])
    })
  }

  it('inkpaper show draws in the protocol and the cells that the terminal tells of', async () => {
    const file = join(ROOT, 'docs/gallery/basic.gif')
    const argv = ['node', 'dist/cli.js', 'show', '--width', '10', '--loops', '1', file]
    const text = await inPty(argv, '\x1b[c', (type) => type('\x1b[4;384;560t\x1b[?62;4c'))
    assert.match(text, /\x1bP[\d;]*q"1;1;70;/)
    assert.ok(text.endsWith(clean(0)), text)
  })

  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    const piping = (line) => [
      'sh',
      '-c',
      line.replace('| inkpaper', `| ${quote([runtime, name === 'bun' ? 'src/cli/main.ts' : 'dist/cli.js'])}`),
    ]

    it(`inkpaper show asks, and hears Q, after a picture from a pipe on ${name}`, async () => {
      const argv = piping('cat docs/gallery/readme-tasks.gif | inkpaper show --width 10 --loops 0')
      const text = await inPty(argv, '\x1b[c', async (type) => {
        type('\x1b[4;384;560t\x1b[?62;4c')
        await sleep(1500)
        type('q')
      })
      assert.match(text, /\x1bP[\d;]*q"1;1;70;/)
      assert.ok(text.endsWith(clean(0)), text.slice(-200))
    })

    it(`inkpaper show leaves the keyboard to what feeds the pipe on ${name}`, async () => {
      const argv = piping(
        '(sleep 1; echo Password: >&2; read word; cat docs/gallery/$word.gif) | inkpaper show --loops 1 --speed 99',
      )
      const text = await inPty(argv, 'Password:', (type) => type('basic\r'))
      assert.match(text, /^basic\r\n.*\x1b\[c/s)
      assert.ok(text.endsWith(clean(0)), text.slice(-200))
    })

    for (const [key, status] of [
      ['q', 0],
      ['\x03', 130],
    ]) {
      it(`inkpaper play ends with ${status} by a key after a cast from a pipe on ${name}`, async () => {
        const cast = program('{"version":2,"width":9,"height":2}\n[0,"o","playing"]\n[90,"o","late"]\n', 'cast')
        const text = await inPty(piping(`cat ${cast} | inkpaper play -`), 'playing', (type) => type(key))
        assert.ok(text.endsWith(clean(status)) && !text.includes('late'), text)
      })
    }
  }
})
