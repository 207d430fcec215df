// Every server and client here is on 127.0.0.1.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { animate, createTerminal, fullscreen } from 'inkpaper'
import { onKey, probe } from 'inkpaper/input'
import { remote } from 'inkpaper/remote'
import { box, task } from 'inkpaper/text'
import { createWebSocketStream, WebSocketServer } from 'ws'
import { load, screenshot, withPage } from '../support/browser.ts'
import { withKittyKeyboard } from '../support/keyboards.ts'
import { ENV, output, program, ROOT, RUNTIMES, TYPESCRIPT } from '../support/processes.ts'
import { emulator } from '../support/terminals.ts'
import { withTmux } from '../support/tmux.ts'

/** Runs the sample, and `act` with the command that it prints. */
async function withSshServer([command, ...args], act) {
  const env = { ...ENV, NO_COLOR: '1' }
  const server = spawn(command, [...args, 'sample/ssh.ts'], { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const ended = once(server, 'exit')
  try {
    const [line] = await once(server.stdout, 'data')
    await act(`${line}`.trim().replace('ssh', 'ssh -F /dev/null -o IdentityFile=none -o IdentityAgent=none'), server)
  } finally {
    server.kill('SIGKILL')
    await ended
  }
}

/** The leftmost column of the ball, which is all that is drawn in half blocks. */
const ballIn = (pane) => Math.min(...pane.lines().flatMap((line) => (/[▀▄]/.test(line) ? line.search(/[▀▄]/) : [])))

for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
  describe(`the ssh sample on ${runtime}`, { timeout: 100_000 }, () => {
    it("serves each of OpenSSH's clients its own screen, through a resize, until it quits or goes", () =>
      withSshServer(command, (ssh) =>
        withTmux(60, 12, async (pane) => {
          pane.start(`${ssh}; echo status $?`)
          await pane.until(/60x12, 1 online/)
          assert.match(pane.text('-e'), /\x1b\[[\d;]*48;5;/, "the client's 256 colours, despite the server's NO_COLOR")

          await withTmux(50, 10, async (other) => {
            other.start(ssh)
            await other.until(/50x10, 2 online/)
            await pane.until(/60x12, 2 online/)
            const start = ballIn(other)
            pane.resize(90, 20)
            pane.keys('Left')
            await pane.until(/90x20, 2 online/)
            await pane.until(() => ballIn(pane) < 20)
            assert.equal(ballIn(other), start)
          })
          await pane.until(/90x20, 1 online/)

          pane.keys('C-c')
          await pane.until(/Goodbye\n.*\nstatus 0/)
          assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [0, 1])
          pane.start(`${ssh} -T </dev/null; echo status $?`)
          await pane.until(/This needs a terminal\nstatus 0/)
        }),
      ))

    it('does not throw the ball across the screen after a stall', (t) =>
      withSshServer(command, (ssh) =>
        withTmux(200, 12, async (pane) => {
          const [, port] = /-p (\d+)/.exec(ssh)
          const sockets = []
          const proxy = createServer((client) => {
            sockets.push(client, connect(Number(port), '127.0.0.1'))
            for (const socket of sockets) socket.on('error', () => {})
            client.pipe(sockets[1]).pipe(client)
          }).listen(0, '127.0.0.1')
          t.after(() => proxy.close())
          await once(proxy, 'listening')
          pane.start(ssh.replace(port, proxy.address().port))
          await pane.until(/1 online/)
          await sleep(500)

          for (const socket of sockets) socket.cork()
          pane.keys('Left')
          await sleep(2000)
          for (const socket of sockets) socket.uncork()
          await pane.until(() => ballIn(pane) < 90)
          await sleep(1000)
          assert.ok(ballIn(pane) > 50, pane.text())
        }),
      ))

    for (const signal of ['SIGINT', 'SIGTERM'])
      it(`lets its clients leave, and ends, on ${signal}`, () =>
        withSshServer(command, (ssh, server) =>
          withTmux(60, 12, async (pane) => {
            pane.start(`${ssh}; echo status $?`)
            await pane.until(/1 online/)
            server.kill(signal)
            await pane.until(/Goodbye\n.*\nstatus 0/)
            assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [0, 1])
            await pane.until(() => server.exitCode === 0)
          }),
        ))
  })

  describe(`a server on ${runtime}`, { timeout: 100_000 }, () => {
    const SERVER = program(`import { createServer } from 'node:net'
      import { createTerminal, fullscreen } from 'inkpaper'
      import { heldKeys, onKey } from 'inkpaper/input'
      import { remote } from 'inkpaper/remote'
      const server = createServer((socket) => {
        const term = createTerminal(remote(socket))
        heldKeys(term)
        onKey(term, () => eval(process.argv[2]))
        fullscreen(term, () => new Promise(() => {}))
      }).listen(0, '127.0.0.1', () => console.log('%j', server.address().port))`)

    for (const ending of ['process.exit()', 'throw new Error()', 'process.kill(process.pid)']) {
      it(`undoes kitty's keyboard protocol in its client after ${ending}`, async (t) => {
        const server = spawn(RUNTIMES[runtime], [SERVER, ending], { env: ENV, stdio: ['ignore', 'pipe', 'ignore'] })
        t.after(() => server.kill())
        const socket = connect(Number((await once(server.stdout, 'data'))[0]), '127.0.0.1')
        const { xterm, write } = emulator()
        const stacks = withKittyKeyboard(xterm)
        socket.on('data', (data) => xterm.write(data))
        // A key is pressed as soon as the flags are confirmed.
        xterm.onData((data) => socket.write(data === '\x1b[?31u' ? `${data}\x1b[97u` : data))
        await once(socket, 'close')
        await write()
        assert.deepEqual([stacks, xterm.buffer.active.type], [{ normal: [], alternate: [] }, 'normal'])
      })
    }
  })
}

describe('a WebSocket to xterm.js in Chromium', { timeout: 100_000 }, () => {
  it('carries boxes, tasks, replies and keys, and ends the animation when the page goes', async (t) => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
    t.after(() => server.close())
    await once(server, 'listening')
    await withPage(async (page) => {
      const connection = once(server, 'connection')
      await load(
        page,
        `import { Terminal } from '@xterm/xterm'
        const xterm = new Terminal({ cols: 40, rows: 8, theme: { background: '#102030' } })
        xterm.open(document.getElementById('terminal'))
        xterm.focus()
        const socket = new WebSocket('ws://127.0.0.1:${server.address().port}')
        socket.binaryType = 'arraybuffer'
        socket.onmessage = ({ data }) => xterm.write(new Uint8Array(data))
        xterm.onData((data) => socket.send(data))`,
      )
      const term = createTerminal(remote(createWebSocketStream((await connection)[0]), { cols: 40, rows: 8 }))
      const { background } = await probe(term, { timeout: 30_000 })
      assert.equal(background, '#102030')

      term.println(box('hi', { padding: 0 }))
      await task(term, 'Work', () => page.getByText('⠹', { exact: true }).waitFor())
      await page.getByText('✓', { exact: true }).waitFor()
      const rows = await page.locator('.xterm-rows > div').allTextContents()
      assert.deepEqual(rows.slice(0, 3), ['┌──┐', '│hi│', '└──┘'])
      await screenshot(page.locator('.xterm-screen'), 'remote')

      const heard = []
      onKey(term, ({ name, ctrl }) => heard.push(ctrl ? `ctrl+${name}` : name))
      const session = fullscreen(term, () => animate(term, () => term.moveTo(1, 1).print(`keys ${heard}`)))
      for (const key of ['ArrowUp', 'Control+c']) await page.keyboard.press(key)
      await page.getByText('keys up,ctrl+c').waitFor()
      await page.close()
      await session
      assert.equal(term.closed, true)
    })
  })
})

describe('200 clients', () => {
  it('are served in bounded memory while some stall, leave and flood, and leave nothing behind', (t) => {
    // It fails by itself if a timer or a sink is left once all have gone.
    const report = JSON.parse(output(['node', '--expose-gc', 'test/support/crowd.mjs']))
    t.diagnostic(JSON.stringify(report))
    assert.deepEqual(report.shareDisconnected, { screen: 0, bars: 0, lines: 1 })
    assert.ok(report.largestQueue < 1 << 20 && report.bytesMeanwhile < 100e6 && report.bytesAfter < 10e6)
    assert.ok(report.timersMeanwhile > 100)
  })
})
