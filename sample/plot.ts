// A time series as a braille line between labelled axes, over a strip whose heat shows how fast it is changing.
import { Color, Terminal } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'
import { createScreen } from 'inkpaper/screen'

const [ROWS, MARGIN] = [17, 6]
const signal = (t: number) => Math.sin(t * 9) * 0.5 + Math.sin(t * t * 30) * 0.3 + Math.tanh((t - 0.6) * 30) * 0.2
const heat = Color.ramp(['midnightBlue', 'teal', 'gold', 'orangeRed'])

const screen = createScreen(Terminal.out, { rows: ROWS + 4 })
screen.draw((s) => {
  const cols = Math.max(2, Math.min(s.width, 100) - MARGIN)
  s.bold('A signal, and its rate of change').noBold().println()
  for (let row = 0; row < ROWS; row++) s.println(row % 4 ? '     │' : `${(1 - row / 8).toFixed(1).padStart(4)} ┤`)
  s.println(`     └${'─'.repeat(cols)}`)
    .println()
    .print('rate')
  for (const t of [0, 0.25, 0.5, 0.75, 1]) {
    const [col, label] = [MARGIN + 1 + Math.round(t * (cols - 1)), t.toFixed(2)]
    s.moveTo(ROWS + 2, col).print('┬')
    s.moveTo(ROWS + 3, col - (t < 1 ? 1 : 3)).print(label)
  }

  // A braille cell has 2x4 dots. Each label stands for the middle of its row.
  const line = createCanvas(cols * 2, ROWS * 4)
  const values = Array.from({ length: line.width }, (_, x) => signal(x / (line.width - 1)))
  line.polyline(
    values.map((value, x) => [x, 1.5 + (1 - value) * 8 * 4]),
    'deepSkyBlue',
  )
  s.moveTo(2, MARGIN + 1).framebuffer(line, { glyphs: 'braille', alpha: true })

  const rates = Array.from({ length: cols }, (_, x) => Math.abs(values[2 * x + 1] - values[2 * x]))
  const strip = createCanvas(cols, 2)
  for (const [x, rate] of rates.entries()) strip.fillRect(x, 0, 1, 2, heat(rate / Math.max(...rates)))
  s.moveTo(ROWS + 4, MARGIN + 1).framebuffer(strip)
})
screen.done()
