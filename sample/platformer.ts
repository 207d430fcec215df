// A platformer at 320x200: arrows run, Space or Up jumps, Q quits. It is real pixels where the terminal has them and
// block characters elsewhere, from the same code. `--smooth` leaves the scaling to the terminal, which is quicker.
import { Terminal } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'
import { drawImage } from 'inkpaper/image'
import { heldKeys, probe } from 'inkpaper/input'
import { playOnScreen } from './lib/play.ts'
import { paint } from './platformer/art.ts'
import { advance, COINS, game, HEIGHT, WIDTH } from './platformer/game.ts'

const { out } = Terminal
const options = { probe: await probe(out), smooth: process.argv.includes('--smooth') }
const canvas = createCanvas(WIDTH, HEIGHT)
const keys = heldKeys(out)

await playOnScreen(
  (s, { time, delta }) => {
    advance(delta, Number(keys.has('right')) - Number(keys.has('left')), keys.has('space') || keys.has('up'))
    drawImage(s, paint(canvas, time), options)
    const hint = game.coins.length === 0 ? 'You have them all!' : 'Arrows run, Space jumps'
    s.moveTo(1, 2)
      .bold()
      .white('Coins %d/%d   %s, Q quits', COINS - game.coins.length, COINS, hint)
  },
  { key: (name, quit) => name === 'q' && quit() },
).finally(keys.stop)
out.println('Final score: %d', COINS - game.coins.length)
