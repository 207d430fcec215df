// CPU and memory side by side: gauges, over a chart of their history. Any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { barChart, lineChart } from 'inkpaper/chart'
import { box, columns } from 'inkpaper/text'
import { playOnScreen } from './lib/play.ts'

/** The shares in use in each quarter of a second of the last minute, newest first. */
let history: { cpu: number[]; used: number[] }[] = []
let before: { idle: number; all: number }[] = []
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const format = (share: number) => `${Math.round(share * 100)}%`
const color = (share: number) => (share < 0.7 ? 'limeGreen' : share < 0.9 ? 'orange' : 'tomato')

function measure(): void {
  const now = cpus().map(({ times }) => ({ idle: times.idle, all: sum(Object.values(times)) }))
  const cpu = now.map(({ idle, all }, i) => 1 - (idle - (before[i]?.idle ?? 0)) / (all - (before[i]?.all ?? 0)))
  history = [{ cpu, used: [1 - freemem() / totalmem()] }, ...history.slice(0, 240)]
  before = now
}

function panel(name: 'cpu' | 'used', width: number, height: number): string {
  const title = name === 'cpu' ? 'CPU' : `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`
  const gauges = history[0][name]
    .slice(0, (height - 1) / 2)
    .map((share, i) => [name === 'cpu' ? name + i : name, share])
  const points = history.map((each, age) => [-age / 4, sum(each[name]) / each[name].length])
  const scale = { width: width - 4, height: height - 3 - gauges.length, min: 0, max: 1, format }
  const charts = [barChart(gauges, { ...scale, color }), lineChart(points, { ...scale, formatX: (x) => `${x}s` })]
  const rows = charts.join('\n\n').split('\n', height - 2)
  return box(rows.join('\n'), { title, width })
}

const panels = (width: number, height: number) => [panel('cpu', width, height), panel('used', width, height)]
measure()
setInterval(measure, 250).unref()
await playOnScreen((s) => s.print(columns(panels(s.width / 2, s.height), { gap: 0 })), { fps: 8 })
