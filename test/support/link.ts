/** A slow link on a virtual clock, with a terminal at its far end. */
import { Duplex } from 'node:stream'
import { createTerminal } from 'inkpaper'
import { remote } from 'inkpaper/remote'
import { virtualClock, withSleep } from '../../src/core/clock/virtual.ts'
import { emulator } from './terminals.ts'

/** Like a socket, the sender takes this much before a write waits. */
const SEND_BUFFER = 600_000
/** A change of speed takes effect after at most this many bytes. */
const SEGMENT = 16_000

/** A client that shows nothing and only answers, which is far quicker than an emulator. */
function answerer(reply) {
  return (bytes) => {
    for (const [question] of bytes.toString('latin1').matchAll(/\x1b\[[56]n/g))
      reply(question === '\x1b[5n' ? '\x1b[0n' : '\x1b[1;2R')
  }
}

/**
 * `path` may be changed at any time. A speed of 0 stalls the link until `resume` is called, `jitter` gives each write's
 * extra delay, and `answers` decides whether a reply gets through. Without `shows` there is no `screen`.
 */
export function slowLink({ mbits = 2, roundTrip = 80, cols = 100, rows = 30, env = undefined, shows = true } = {}) {
  const clock = withSleep(virtualClock())
  const path = { mbits, roundTrip, jitter: () => 0, answers: (_reply) => true }
  const screen = shows ? emulator(cols, rows, { logLevel: 'off' }) : undefined
  const queue = []
  const sent = []
  const link = { queued: 0, onArrival: () => {} }
  const lastArrival = { down: 0, up: 0 }
  const blocked = []
  let sending: { size: number; until: number } | undefined

  /** Nothing overtakes what was sent before it. */
  function travel(way, extra, arrive) {
    lastArrival[way] = Math.max(lastArrival[way] + 1e-6, clock.now() + path.roundTrip / 2 + extra)
    clock.after(lastArrival[way] - clock.now(), arrive)
  }
  const type = (text) => travel('up', 0, () => stream.destroyed || stream.push(text))
  const reply = (text) => path.answers(text) && type(text)
  screen?.xterm.onData(reply)
  const parse = screen ? (bytes) => screen.xterm._core.writeSync(bytes) : answerer(reply)

  const timeFor = (bytes) => bytes / (path.mbits * 125)
  /** How long a byte that was written now would wait. */
  const wait = () => (sending ? sending.until - clock.now() + timeFor(link.queued - sending.size) : 0)

  function resume() {
    if (sending || queue.length === 0 || path.mbits === 0) return
    const head = queue[0]
    const size = Math.min(SEGMENT, head.left)
    sending = { size, until: clock.now() + timeFor(size) }
    clock.after(timeFor(size), () => {
      sending = undefined
      head.left -= size
      link.queued -= size
      if (head.left === 0) {
        queue.shift()
        travel('down', path.jitter(), () => {
          parse(head.bytes)
          link.onArrival(head.bytes)
        })
      }
      if (link.queued < SEND_BUFFER) blocked.pop()?.()
      resume()
    })
  }

  const stream = new Duplex({
    read() {},
    write(bytes, _, done) {
      sent.push(bytes)
      queue.push({ bytes, left: bytes.length })
      link.queued += bytes.length
      resume()
      if (link.queued < SEND_BUFFER) done()
      else blocked.push(done)
    },
  })
  const client = remote(Object.assign(stream, { clock }), { cols, rows, env })
  const count = (text) => sent.filter((bytes) => bytes.includes(text)).length
  return Object.assign(link, {
    term: createTerminal(client),
    client,
    stream,
    clock,
    path,
    screen,
    type,
    resume,
    count,
    wait,
  })
}
