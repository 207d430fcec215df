// A time series as a line, over a strip whose heat shows how fast it is changing.
import { Color, Terminal } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'

const { out } = Terminal
const [width, height] = [Math.min(out.width, 100), 32]

const signal = (t: number) => Math.sin(t * 9) * 0.5 + Math.sin(t * t * 30) * 0.3 + Math.tanh((t - 0.6) * 30) * 0.2
const values = Array.from({ length: width }, (_, x) => signal(x / width))
const rates = values.map((value, x) => Math.abs(value - (values[x - 1] ?? value)))
const heat = Color.ramp(['midnightBlue', 'teal', 'gold', 'orangeRed'])

const canvas = createCanvas(width, height + 6).clear('#101018')
for (let y = 0; y <= height; y += 8) canvas.line(0, y, width, y, '#262636')
canvas.polyline(
  values.map((value, x) => [x, ((1 - value) / 2) * height]),
  'white',
)
for (const [x, rate] of rates.entries()) canvas.fillRect(x, height + 2, 1, 4, heat(rate / Math.max(...rates)))

out.bold('A signal, and its rate of change').noBold().println()
out.framebuffer(canvas.pixels, canvas.width, canvas.height).println()
