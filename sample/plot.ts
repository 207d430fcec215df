// A signal and its trend as braille lines, over a strip whose heat shows how fast the signal is changing.
import { Terminal } from 'inkpaper'
import { heatmap, lineChart } from 'inkpaper/chart'
import { strip } from 'inkpaper/text'

const { out } = Terminal
const width = Math.min(out.width, 100)
const trend = (t: number) => Math.sin(t * 9) * 0.5 + Math.tanh((t - 0.6) * 30) * 0.2
const signal = (t: number) => trend(t) + Math.sin(t * t * 30) * 0.3
const times = Array.from({ length: 1001 }, (_, i) => i / 1000)

const series = { signal: times.map((t) => [t, signal(t)]), trend: times.map((t) => [t, trend(t)]) }
const chart = lineChart(series, { width, height: 20, min: -1, max: 1, colors: ['deepSkyBlue', 'hotPink'] })
out.bold('A signal, and its rate of change').noBold().println().println().println(chart)

// The strip starts where the plot does.
const indent = strip(chart).indexOf('┤') + 1
const rates = times.map((t) => Math.abs(signal(t + 0.001) - signal(t)))
out.println('rate'.padEnd(indent) + heatmap([rates], { width: width - indent }))
