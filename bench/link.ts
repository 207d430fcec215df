// How long a key takes to show over a slow link, how many frames show, and how true they are. The link is simulated on a
// virtual clock, so every run gives the same figures. bench/link-ssh.ts checks them against a real connection.
import { slowLink } from '../test/support/link.ts'
import { COLS, type Game, ROWS, serve, watch } from './link-play.ts'
import { table } from './measure.ts'

const [DURATION, WARM_UP, KEY_EVERY] = [12_000, 3000, 317]
const COLORS_256 = { TERM: 'xterm-256color' }

interface Case extends Game {
  mbits: number
  roundTrip: number
  env?: Record<string, string>
  /** The speed from halfway through the warm-up. */
  laterMbits?: number
  /** The client's terminal does not answer, so it is not paced. */
  isSilent?: boolean
}

const SLOW = { mbits: 2, roundTrip: 80, scene: 'plasma', tolerance: 'auto' } as const
const CASES: Record<string, Case> = {
  'Video, not paced': { ...SLOW, isSilent: true },
  'Video, exact': { ...SLOW, tolerance: 0 },
  'Video, auto': SLOW,
  'Video at 256 colours, not paced': { ...SLOW, env: COLORS_256, isSilent: true },
  'Video at 256 colours, exact': { ...SLOW, env: COLORS_256, tolerance: 0 },
  'Video at 256 colours, auto': { ...SLOW, env: COLORS_256 },
  'Video in real pixels, not paced': { ...SLOW, protocol: 'kitty', isSilent: true },
  'Video in real pixels': { ...SLOW, protocol: 'kitty' },
  Sprites: { ...SLOW, scene: 'sprites' },
  Dashboard: { ...SLOW, scene: 'dashboard' },
  'Video, auto, after a drop from 100 Mbit/s': { ...SLOW, mbits: 100, laterMbits: 2 },
  'Video, auto, after a rise to 100 Mbit/s': { ...SLOW, laterMbits: 100 },
  'Video, auto, 100 Mbit/s and 300 ms': { ...SLOW, mbits: 100, roundTrip: 300 },
}

async function measure(game: Case) {
  const link = slowLink({ ...game, cols: COLS, rows: ROWS })
  const { clock, path } = link
  const player = watch(link.screen.xterm, game, clock.now, WARM_UP)
  link.onArrival = player.look
  path.answers = () => !game.isSilent
  clock.after(WARM_UP / 2, () => Object.assign(path, { mbits: game.laterMbits ?? game.mbits }))
  for (let time = 0; time < DURATION; time += KEY_EVERY) {
    clock.after(time, () => {
      player.pressed()
      link.type('a')
    })
  }
  await serve(link.term, game, DURATION)
  link.stream.destroy()
  return player.results()
}

const rows = []
for (const [name, game] of Object.entries(CASES)) rows.push({ link: name, ...(await measure(game)) })
table(`${COLS}x${ROWS} cells over 2 Mbit/s with a round trip of 80 ms, unless it says otherwise`, rows)
