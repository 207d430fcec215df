// Every column has a falling head. A cell's distance behind the head picks its colour.
import { Color, type ITerminal, type Tick } from 'inkpaper'

const fade = Color.ramp(['#5f7', '#0a3', '#010'])
const TRAIL = Array.from({ length: 12 }, (_, i) => fade(i / 11))

const between = (low: number, high: number) => low + Math.random() * (high - low)
const katakana = () => String.fromCharCode(between(0xff66, 0xff9e))
const drop = (head: number) => ({ head, speed: between(6, 20), length: between(6, 20), glyphs: [] as string[] })

export function matrix(term: ITerminal): (tick: Tick) => void {
  const drops: ReturnType<typeof drop>[] = []

  function drawCell({ head, length, glyphs }: (typeof drops)[number], row: number): void {
    const age = Math.floor(head) - row
    if (!glyphs[row] || Math.random() < 0.02) glyphs[row] = katakana()
    if (age < 0 || age >= length) term.print(' ')
    else if (age === 0) term.white().bold(glyphs[row]).noBold()
    else term.ink(TRAIL[Math.floor((age / length) * TRAIL.length)], glyphs[row])
  }

  return ({ delta }) => {
    const { width, height } = term
    for (let x = 0; x < width; x++) {
      drops[x] ??= drop(between(-height, height))
      drops[x].head += (drops[x].speed * Math.min(delta, 100)) / 1000
      if (drops[x].head - drops[x].length > height) drops[x] = drop(between(-height, 0))
    }
    term.sync(() => {
      for (let row = 0; row < height; row++) {
        term.moveTo(row + 1, 1)
        for (let x = 0; x < width; x++) drawCell(drops[x], row)
        if (term.plain) term.println()
      }
    })
  }
}
