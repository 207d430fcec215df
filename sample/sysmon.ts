// CPU and memory side by side: gauges, over a chart of their history. Any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { barChart, lineChart } from 'inkpaper/chart'
import { box, columns } from 'inkpaper/text'
import { playOnScreen } from './lib/play.ts'

/** The percentages in use at each measurement of the last minute, oldest first. */
const history: { time: number; cpu: number[]; used: number[] }[] = []
let before: { idle: number; all: number }[] = []
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const format = (percent: number) => `${Math.round(percent)}%`
const color = (percent: number) => (percent < 70 ? 'limeGreen' : percent < 90 ? 'orange' : 'tomato')

function measure(): void {
  const now = cpus().map(({ times }) => ({ idle: times.idle, all: sum(Object.values(times)) }))
  const cpu = now.map(
    ({ idle, all }, i) => 100 - (100 * (idle - (before[i]?.idle ?? 0))) / (all - (before[i]?.all ?? 0)),
  )
  if (history.push({ time: performance.now(), cpu, used: [100 - (100 * freemem()) / totalmem()] }) > 240)
    history.shift()
  before = now
}

function panel(title: string, name: 'cpu' | 'used', width: number, height: number): string {
  const last = history[history.length - 1]
  const gauges = last[name].slice(0, (height - 1) / 2).map((value, i) => [name === 'cpu' ? `cpu${i}` : name, value])
  const points = history.map((each) => [(each.time - last.time) / 1000, sum(each[name]) / each[name].length])
  const scale = { width: width - 4, height: height - 3 - gauges.length, min: 0, max: 100, format }
  const parts = [barChart(gauges, { ...scale, color }), lineChart(points, { ...scale, formatX: (s) => `${s}s` })]
  return box(
    parts
      .join('\n\n')
      .split('\n', height - 2)
      .join('\n'),
    { title, width },
  )
}

measure()
setInterval(measure, 250).unref()
const memory = `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`
await playOnScreen(
  (s) =>
    s.print(
      columns([panel('CPU', 'cpu', s.width / 2, s.height), panel(memory, 'used', s.width / 2, s.height)], { gap: 0 }),
    ),
  { fps: 8 },
)
