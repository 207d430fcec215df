// Every column has a falling head. A cell's distance behind the head picks its colour.
import { Color, type Tick } from 'inkpaper'
import type { Drawing } from 'inkpaper/screen'

const fade = Color.ramp(['#5f7', '#0a3', '#010'])
const TRAIL = Array.from({ length: 12 }, (_, i) => fade(i / 11))

const between = (low: number, high: number) => low + Math.random() * (high - low)
const katakana = () => String.fromCharCode(between(0xff66, 0xff9e))
const drop = (head: number) => ({ head, speed: between(6, 20), length: between(6, 20), glyphs: [] as string[] })
const drops: ReturnType<typeof drop>[] = []

export function matrix(s: Drawing, { delta }: Tick): void {
  for (let x = 0; x < s.width; x++) {
    drops[x] ??= drop(between(-s.height, s.height))
    drops[x].head += (drops[x].speed * Math.min(delta, 100)) / 1000
    if (drops[x].head - drops[x].length > s.height) drops[x] = drop(between(-s.height, 0))
    const { head, length, glyphs } = drops[x]
    for (let age = 0, row = Math.floor(head); age < length && row >= 1; age++, row--) {
      if (row > s.height) continue
      if (!glyphs[row] || Math.random() < 0.02) glyphs[row] = katakana()
      if (age === 0)
        s.moveTo(row, x + 1)
          .white()
          .bold(glyphs[row])
          .noBold()
      else s.moveTo(row, x + 1).ink(TRAIL[Math.floor((age / length) * TRAIL.length)], glyphs[row])
    }
  }
}
