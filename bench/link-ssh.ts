// bench/link.ts in real time: an ssh2 server, a proxy that throttles, and OpenSSH's client in a pseudo-terminal, all on
// 127.0.0.1. It also counts the answers that are left for the client's shell.
import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'
import pty from '@lydell/node-pty'
import { createTerminal } from 'inkpaper'
import { remote } from 'inkpaper/remote'
import ssh2 from 'ssh2'
import { emulator } from '../test/support/terminals.ts'
import { COLS, type Game, ROWS, serve, watch } from './link-play.ts'
import { table } from './measure.ts'

const [BYTES_PER_MS, ONE_WAY, PACKET, PROXY_BUFFER] = [250, 40, 1448, 64_000]
const [DURATION, WARM_UP, KEY_EVERY] = [12_000, 5000, 317]
const SSH = 'ssh -F /dev/null -o IdentityFile=none -o IdentityAgent=none -o StrictHostKeyChecking=no'

const CASES: Record<string, Game & { env?: Record<string, string> }> = {
  'Video, exact': { scene: 'plasma', tolerance: 0 },
  'Video, auto': { scene: 'plasma', tolerance: 'auto' },
  'Video at 256 colours, auto': { scene: 'plasma', tolerance: 'auto', env: { TERM: 'xterm-256color' } },
  Sprites: { scene: 'sprites', tolerance: 'auto' },
}

function throttle(from: Socket, to: Socket): void {
  let freeAt = 0
  let delivered = Promise.resolve()
  const at = (time: number, act: () => unknown): void => {
    const due = new Promise((resolve) => setTimeout(resolve, time - performance.now()))
    delivered = delivered.then(() => due).then(() => void act())
  }
  from.setNoDelay().on('error', () => to.destroy())
  from.on('end', () => at(freeAt + ONE_WAY, () => to.end()))
  from.on('data', (data) => {
    // One read may hold a question and the frame after it, which a real link would deliver packet by packet.
    for (let start = 0; start < data.length; start += PACKET) {
      const packet = data.subarray(start, start + PACKET)
      freeAt = Math.max(freeAt, performance.now()) + packet.length / BYTES_PER_MS
      at(freeAt + ONE_WAY, () => to.write(packet))
    }
    const wait = freeAt - performance.now() - PROXY_BUFFER / BYTES_PER_MS
    if (wait > 0) setTimeout(from.pause().resume.bind(from), wait)
  })
}

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

async function measure(game: (typeof CASES)[string]) {
  const hostKeys = [ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private]
  const ssh = new ssh2.Server({ hostKeys }, (connection) => {
    connection.on('authentication', (attempt) => attempt.accept()).on('error', () => {})
    connection.on('session', (accept) => {
      const session = accept().on('pty', (accept) => accept())
      session.on('shell', async (accept) => {
        const channel = accept()
        await serve(createTerminal(remote(channel, { cols: COLS, rows: ROWS, env: game.env })), game, DURATION)
        channel.exit(0)
        channel.end()
      })
    })
  })
  const server = createServer((socket) => ssh.injectSocket(socket.setNoDelay()))
  const port = await portOf(server)
  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect({ port, host: '127.0.0.1', allowHalfOpen: true })
    throttle(client, upstream)
    throttle(upstream, client)
  })
  const command = `${SSH} -o UserKnownHostsFile=/dev/null -q -p ${await portOf(proxy)} 127.0.0.1`
  const count = `stty -icanon min 0 time 5; echo "<left $(tr -cd n | wc -c)>"`
  const shell = pty.spawn('timeout', ['--foreground', '60', 'sh', '-c', `${command}; ${count}`], {
    cols: COLS,
    rows: ROWS,
  })
  const { xterm, write, lines } = emulator(COLS, ROWS, { logLevel: 'off' })
  const player = watch(xterm, game, () => performance.now(), performance.now() + WARM_UP)
  xterm.parser.registerCsiHandler({ prefix: '?', final: 'l' }, ([mode]) => {
    if (mode === 2026) player.look()
    return false
  })
  shell.onData((data) => xterm.write(data))
  xterm.onData((data) => shell.write(data))
  const typing = setInterval(() => {
    if (xterm.buffer.active.type !== 'alternate') return
    player.pressed()
    shell.write('a')
  }, KEY_EVERY)
  await new Promise((resolve) => shell.onExit(resolve))
  clearInterval(typing)
  await write()
  for (const each of [proxy, server]) each.close()
  return { ...player.results(), 'answers left': /<left *(\d+)>/.exec(lines().join(''))?.[1] ?? '?' }
}

const rows = []
for (const [name, game] of Object.entries(CASES)) rows.push({ link: name, ...(await measure(game)) })
table(`${COLS}x${ROWS} cells over ssh, throttled to 2 Mbit/s with a round trip of 80 ms`, rows)
