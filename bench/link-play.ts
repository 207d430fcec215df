// The program that bench/link.ts serves, and what a player at the other end makes of it.
import { animate, fullscreen, type ITerminal } from 'inkpaper'
import { drawImage } from 'inkpaper/image'
import { onKey } from 'inkpaper/input'
import { createScreen } from 'inkpaper/screen'
import { rgbOf } from '../src/core/color/code.ts'
import { median } from './measure.ts'
import { scenes } from './scenes.ts'

export const [COLS, ROWS, FPS] = [100, 30, 30]
const FRAMES = 120

export interface Game {
  scene: 'plasma' | 'sprites' | 'dashboard'
  tolerance: number | 'auto'
  protocol?: 'kitty'
}

const films = { plasma: scenes.plasma(COLS, 2 * ROWS, FRAMES), sprites: scenes.sprites(COLS, 2 * ROWS, FRAMES) }

/** A film plays forwards and then backwards, so that it has no cut. */
const pixelsAt = (scene: 'plasma' | 'sprites', slot: number): Uint32Array =>
  films[scene][Math.abs(((slot + FRAMES - 1) % (2 * FRAMES - 2)) - FRAMES + 1)]

/** Each frame's first row tells how many keys have been heard, and which frame it is. */
export async function serve(term: ITerminal, { scene, tolerance, protocol }: Game, duration: number): Promise<void> {
  const screen = createScreen(term, { tolerance })
  let keys = 0
  const stop = onKey(term, () => keys++)
  const draw = ({ time }: { time: number }) =>
    screen.draw((s) => {
      const slot = Math.round((time * FPS) / 1000)
      if (scene === 'dashboard') {
        for (let row = 2; row <= ROWS; row++) {
          const load = Math.round(50 + 49 * Math.sin(slot / 9 + row))
          s.moveTo(row, 1).white('worker %d: %d%% ', row, load).column(20)
          s.green('█'.repeat(load * 0.8))
        }
      } else if (protocol) drawImage(s, { pixels: pixelsAt(scene, slot), width: COLS, height: 2 * ROWS }, { protocol })
      else s.framebuffer(pixelsAt(scene, slot), COLS, 2 * ROWS)
      s.moveTo(1, 1).white().paper('black', '<%d %d>', keys, slot)
    })
  await fullscreen(term, () => animate(term, draw, { fps: FPS, duration }))
  stop()
}

/** Watches a client's xterm.js. Call `look` after each whole frame. Only what happens from the time `from` on counts. */
export function watch(xterm, { scene, protocol }: Game, now: () => number, from: number) {
  const pressedAt: number[] = []
  const lags: number[] = []
  const shownAt: number[] = []
  const error = { squares: 0, count: 0 }
  let [keysShown, lastSlot] = [0, -1]

  function compare(pixels: Uint32Array): void {
    const cell = xterm.buffer.active.getNullCell()
    const colorOf = (value: number, isRgb: boolean): number =>
      isRgb ? ((value & 255) << 16) | (value & 0xff00) | (value >> 16) : rgbOf((1 << 24) | value)
    for (let y = 1; y < ROWS; y++) {
      const line = xterm.buffer.active.getLine(y)
      for (let x = 0; x < COLS; x++) {
        line.getCell(x, cell)
        const upper = colorOf(cell.getBgColor(), cell.isBgRGB())
        const lower = cell.getChars() === '▄' ? colorOf(cell.getFgColor(), cell.isFgRGB()) : upper
        for (const shift of [0, 8, 16]) {
          error.squares += (((upper >> shift) & 255) - ((pixels[2 * y * COLS + x] >> shift) & 255)) ** 2
          error.squares += (((lower >> shift) & 255) - ((pixels[(2 * y + 1) * COLS + x] >> shift) & 255)) ** 2
          error.count += 2
        }
      }
    }
  }

  return {
    pressed: () => pressedAt.push(now()),
    look() {
      const found = /^<(\d+) (\d+)>/.exec(xterm.buffer.active.getLine(0).translateToString())
      if (!found || +found[2] === lastSlot) return
      lastSlot = +found[2]
      for (; keysShown < +found[1]; keysShown++)
        if (pressedAt[keysShown] >= from) lags.push(now() - pressedAt[keysShown])
      if (now() < from) return
      shownAt.push(now())
      if (scene !== 'dashboard' && !protocol) compare(pixelsAt(scene, lastSlot))
    },
    results: () => ({
      'key, median ms': median(lags),
      'worst ms': Math.max(...lags),
      'frames a second': ((shownAt.length - 1) * 1000) / (shownAt.at(-1) - shownAt[0]),
      'PSNR dB':
        error.count === 0
          ? ''
          : error.squares === 0
            ? 'exact'
            : 10 * Math.log10((255 ** 2 * error.count) / error.squares),
    }),
  }
}
