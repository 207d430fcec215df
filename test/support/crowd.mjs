// A server and 200 clients on loopback, in one process. Some clients read, some stall, some leave and some flood.
// It prints what it measured as JSON. Run it with --expose-gc.
import { createHook } from 'node:async_hooks'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { animate, createTerminal, fullscreen } from 'inkpaper'
import { heldKeys, onKey, probe } from 'inkpaper/input'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { live, progress } from 'inkpaper/text'

const CLIENTS = 200
const MAX_BACKLOG = 1 << 20
const SHOWS = ['screen', 'bars', 'lines']
const MANNERS = ['reads', 'stalls', 'leaves', 'stalls', 'reads', 'resets', 'stalls', 'reads', 'leaves', 'floods']

/** Every timer that is set, including those that keep no process alive. */
const timers = new Set()
createHook({ init: (_, type, __, timer) => type === 'Timeout' && timers.add(new WeakRef(timer)) }).enable()
const timersLeft = () => [...timers].filter((ref) => ref.deref()?._destroyed === false).length

async function until(what, condition) {
  for (const end = Date.now() + 60_000; !condition(); await sleep(20)) {
    if (Date.now() > end) throw new Error(`waited in vain until ${what}`)
  }
}

function memory() {
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** None of these cleans up after itself. Each returns what it does at each frame. */
const shows = {
  screen(term) {
    const screen = createScreen(term)
    fullscreen(term, () => new Promise(() => {}))
    return (n) => screen.draw((s) => s.print('frame %d', n))
  },
  bars(term) {
    const [bar, row] = [progress(term, { label: 'Copy', total: 1e9 }), live(term)]
    progress(term, { label: 'Wait' })
    return (n) => [bar.set(n), row.update(`frame ${n}`)]
  },
  lines: (term, manner) => (n) => term.println(`frame ${n} `.repeat(manner === 'stalls' ? 8000 : 1)),
}

const sessions = []
const server = createServer((socket) => {
  const index = sessions.length
  const [show, manner] = [SHOWS[index % 3], MANNERS[index % 10]]
  const client = remote(socket, { cols: manner === 'floods' ? 65_535 : 80, rows: 24, maxBacklog: MAX_BACKLOG })
  const term = createTerminal(client)
  const session = { show, manner, socket, client, keys: 0, ended: false, frame: shows[show](term, manner) }
  sessions.push(session)
  onKey(term, () => session.keys++)
  heldKeys(term)
  probe(term, { timeout: 1e6 })
  animate(term, ({ index }) => session.frame(index), { fps: 5 }).then(() => {
    session.ended = true
  })
}).listen(0, '127.0.0.1')
await once(server, 'listening')

const before = memory()
const clients = []

/** Connects the clients, lets each behave in its manner, and measures the server meanwhile. */
async function crowd() {
  for (let index = 0; index < CLIENTS; index++) {
    const socket = connect(server.address().port, '127.0.0.1').on('error', () => {})
    const client = { manner: MANNERS[index % 10], socket, reads: 0 }
    clients.push(client)
    if (client.manner !== 'stalls') socket.on('data', () => client.reads++)
    await once(server, 'connection')
  }
  const those = (list, ...manners) => list.filter(({ manner }) => manners.includes(manner))

  for (const [i, { socket }] of those(clients, 'floods').entries()) {
    const start = ['\x1b]11;', '\x1b[', ''][i % 3]
    socket.write(start + '1'.repeat(1 << 20))
  }
  for (const { socket } of those(clients, 'leaves')) socket.end()
  for (const { socket } of those(clients, 'resets')) socket.resetAndDestroy()
  await until('those who left have ended', () => those(sessions, 'leaves', 'resets').every(({ ended }) => ended))

  // The system's buffers are filled at once. From then on a program that never looks at `behind` goes on drawing.
  const stalled = those(sessions, 'stalls')
  const filler = '\0'.repeat(1 << 17)
  await until('the stalled are behind', () => {
    const open = stalled.filter(({ socket }) => socket.writableLength === 0)
    for (const { client } of open) for (let i = 0; i < 4 && !client.closed; i++) client.write(filler)
    return open.every(({ client }) => client.closed)
  })
  for (let n = 0; n < 30; n++) {
    for (const { frame } of stalled) frame(n)
    await sleep(1)
  }

  const readers = those(clients, 'reads')
  for (const reader of readers) {
    reader.reads = 0
    reader.socket.write('x')
  }
  await until('the readers are served', () => readers.every(({ reads }) => reads >= 2))
  await until('their keys are heard', () => those(sessions, 'reads').every(({ keys }) => keys === 1))

  const share = (list) => list.filter(({ client }) => client.closed).length / list.length
  return {
    shareDisconnected: Object.fromEntries(
      SHOWS.map((show) => [show, share(stalled.filter((each) => each.show === show))]),
    ),
    largestQueue: Math.max(...stalled.filter(({ ended }) => !ended).map(({ socket }) => socket.writableLength)),
    timersMeanwhile: timersLeft(),
    bytesMeanwhile: memory() - before,
  }
}

/** This is a function so that no variable of the module keeps the last socket, and all that it reaches, alive. */
function disconnectAll() {
  for (const { socket } of clients.splice(0)) socket.resetAndDestroy()
}

const report = await crowd()
disconnectAll()
await until('all have ended', () => sessions.every(({ ended }) => ended))
await until('no timer is left', () => timersLeft() === 0)
const sinks = sessions.splice(0).map(({ client }) => new WeakRef(client))
server.close()
await once(server, 'close')
await until('every sink has been collected', () => {
  globalThis.gc()
  return sinks.every((sink) => !sink.deref())
})
console.log(JSON.stringify({ ...report, bytesAfter: memory() - before }))
