// Real WebSocket, TCP and ssh clients that go, half go or stall. Every server and client here is on 127.0.0.1.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { animate, createTerminal } from 'inkpaper'
import { remote } from 'inkpaper/remote'
import ssh2 from 'ssh2'
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws'

async function listening(t, server) {
  t.after(() => server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** A shell channel at both of its ends, with the socket of each. */
async function sshSession(t) {
  const hostKeys = [ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private]
  let opened: (channel) => void
  const served = new Promise<ssh2.ServerChannel>((resolve) => {
    opened = resolve
  })
  const ssh = new ssh2.Server({ hostKeys }, (connection) => {
    connection.on('authentication', (attempt) => attempt.accept()).on('error', () => {})
    connection.on('session', (accept) => accept().on('shell', (accept) => opened(accept())))
  })
  const server = createServer((socket) => ssh.injectSocket(socket))
  const accepted = once(server, 'connection')
  const sock = connect(await listening(t, server), '127.0.0.1')
  t.after(() => sock.destroy())
  const client = new ssh2.Client().on('error', () => {})
  await once(client.connect({ sock, username: 'test' }), 'ready')
  const shell = await new Promise<ssh2.ClientChannel>((resolve) => client.shell(false, (_, stream) => resolve(stream)))
  return { channel: await served, socket: (await accepted)[0], shell, sock }
}

async function readAll(stream) {
  let text = ''
  for await (const chunk of stream) text += chunk
  return text
}

describe('a client that ends its side', { timeout: 30_000 }, () => {
  it('has gone if it is a WebSocket, even while nothing is written', async (t) => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
    t.after(() => server.close())
    await once(server, 'listening')
    for (const leave of ['close', 'terminate']) {
      const page = new WebSocket(`ws://127.0.0.1:${server.address().port}`)
      const [[socket]] = await Promise.all([once(server, 'connection'), once(page, 'open')])
      const client = remote(createWebSocketStream(socket))
      page[leave]()
      await new Promise<void>((resolve) => client.onClose(resolve))
      assert.equal(client.closed, true)
    }
  })

  it('is still written to over TCP and ssh', async (t) => {
    const server = createServer({ allowHalfOpen: true })
    const accepted = once(server, 'connection')
    const far = connect({ port: await listening(t, server), host: '127.0.0.1', allowHalfOpen: true })
    const { channel, shell } = await sshSession(t)
    for (const [ours, theirs] of [
      [(await accepted)[0], far],
      [channel, shell],
    ]) {
      const term = createTerminal(remote(ours))
      theirs.end()
      await once(ours, 'end')
      await sleep(20)
      term.print('later')
      ours.end()
      assert.equal(await readAll(theirs), 'later')
    }
  })
})

describe('an ssh client that has stalled', { timeout: 30_000 }, () => {
  const FRAME = 'x'.repeat(100_000)

  for (const window of [undefined, 2 ** 32 - 1]) {
    async function stalled(t, options = {}) {
      const session = await sshSession(t)
      if (window) session.channel.outgoing.window = window
      session.sock.pause()
      return { ...session, term: createTerminal(remote(session.channel, options)) }
    }

    it(`is sent few frames, with a window of ${window ?? 'the usual size'}`, async (t) => {
      const { term, channel, socket } = await stalled(t)
      await animate(term, () => term.raw(FRAME), { fps: 500, duration: 1000 })
      assert.deepEqual([term.behind, term.closed], [true, false])
      assert.ok(channel.writableLength + socket.writableLength < 500_000)
    })

    it(`is disconnected past maxBacklog, with a window of ${window ?? 'the usual size'}`, async (t) => {
      const { term, channel, socket } = await stalled(t, { maxBacklog: 1_000_000 })
      const failed = once(channel, 'error')
      for (let n = 0; n < 300 && !term.closed; n++, await sleep(1)) term.raw(FRAME)
      assert.deepEqual([term.closed, socket.destroyed], [true, true])
      assert.match((await failed)[0].message, /more than 1000000 bytes behind \(maxBacklog\)/)
    })
  }
})
