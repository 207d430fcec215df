// An ssh server that gives each client a screen of its own, where the arrow keys push a ball about. Start it, and run the
// command that it prints in other windows. It listens on this machine only and asks for no password.
import { type AddressInfo, createServer } from 'node:net'
import { animate, Color, createTerminal, fullscreen, type ITerminal, Terminal } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'
import { heldKeys, onKey } from 'inkpaper/input'
import { type Remote, type RemoteOptions, remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import ssh2, { type Session } from 'ssh2'

const RADIUS = 3
const PIXELS_PER_MS = 0.04
/** No frame is drawn while a link stalls, so the next one's `delta` may be seconds. Only this much of it moves the ball. */
const LONGEST_STEP = 200
/** For each client that is playing, the means to make it quit. */
const games = new Set<AbortController>()

/** One client's game. It ends when they quit, and also when they just go. */
async function play(term: ITerminal): Promise<void> {
  const quit = new AbortController()
  const stopKeys = onKey(term, ({ name, ctrl }) => (name === 'q' || (ctrl && name === 'c')) && quit.abort())
  const keys = heldKeys(term)
  const screen = createScreen(term, { tolerance: 'auto' })
  const ball = { x: term.width / 2, y: term.height }
  const push = (at: number, back: string, forth: string, by: number, room: number) =>
    Math.max(RADIUS, Math.min(room - RADIUS - 1, at + (+keys.has(forth) - +keys.has(back)) * by))

  function draw({ time, delta }: { time: number; delta: number }): void {
    const canvas = createCanvas(term.width, term.height * 2).clear('#080c18')
    const step = Math.min(delta, LONGEST_STEP) * PIXELS_PER_MS
    ball.x = push(ball.x, 'left', 'right', step, canvas.width)
    ball.y = push(ball.y, 'up', 'down', step, canvas.height)
    canvas.circle(ball.x, ball.y, RADIUS, Color.fromHSV((time / 4000) % 1, 0.7, 1), true)
    screen.draw((s) => {
      s.framebuffer(canvas).moveTo(1, 2).white().bold()
      s.print('%dx%d, %d online. Arrows move, Q quits', term.width, term.height, games.size)
    })
  }

  games.add(quit)
  try {
    await fullscreen(term, () => animate(term, draw, { fps: 30, signal: quit.signal }))
  } finally {
    games.delete(quit)
    keys.stop()
    stopKeys()
  }
}

function serve(session: Session): void {
  const env: Record<string, string> = {}
  let size: RemoteOptions | undefined
  let client: Remote | undefined
  session.on('env', (accept, _, { key, val }) => {
    if (key === 'COLORTERM' || key === 'NO_COLOR') env[key] = val
    accept?.()
  })
  session.on('pty', (accept, _, pty) => {
    size = { cols: pty.cols, rows: pty.rows }
    if ('term' in pty) env.TERM = String(pty.term)
    accept?.()
  })
  session.on('window-change', (accept, _, { cols, rows }) => {
    client?.resize(cols, rows)
    accept?.()
  })
  session.once('shell', async (accept) => {
    const channel = accept()
    channel.on('error', (error: Error) => Terminal.err.println('A client was cut off: %s', error.message))
    // A client that stalls is sent no more frames, and is disconnected if anything else piles up.
    client = remote(channel, { ...size, env, maxBacklog: 8 << 20 })
    const term = createTerminal(client)
    if (size && !term.plain) await play(term)
    term.println(size && !term.plain ? 'Goodbye' : 'This needs a terminal')
    channel.exit(0)
    channel.end()
  })
}

// A new key at each start, so the command below tells ssh not to remember it.
const hostKey = ssh2.utils.generateKeyPairSync('ecdsa', { bits: 256 }).private
const ssh = new ssh2.Server({ hostKeys: [hostKey] }, (connection) => {
  connection.on('authentication', (attempt) => attempt.accept())
  connection.on('session', (accept) => serve(accept()))
  connection.on('error', (error) => Terminal.err.println('A client failed: %s', error.message))
})
// Without `setNoDelay`, the system holds small frames back to send them together.
const server = createServer((socket) => ssh.injectSocket(socket.setNoDelay()))
server.listen(Number(process.env.PORT ?? 0), '127.0.0.1', () => {
  const { port } = server.address() as AddressInfo
  Terminal.out.println('ssh -p %d -o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null 127.0.0.1', port)
})

/** Lets each client leave in order. A second signal ends the server at once. */
function shutDown(): void {
  process.off('SIGINT', shutDown).off('SIGTERM', shutDown)
  server.close()
  for (const game of games) game.abort()
}
process.on('SIGINT', shutDown).on('SIGTERM', shutDown)
