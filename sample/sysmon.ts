// CPU and memory side by side: gauges, a chart of their history, and a table that sums it up. Any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { barChart, lineChart } from 'inkpaper/chart'
import type { ScreenDrawing } from 'inkpaper/screen'
import { box, table } from 'inkpaper/text'
import { playOnScreen } from './lib/play.ts'

/** The shares in use in each quarter of a second of the last minute, newest first. */
let history: { cpu: number[]; used: number[] }[] = []
let before: { idle: number; all: number }[] = []
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)
const mean = (values: number[]) => sum(values) / values.length
const format = (share: number) => `${Math.round(share * 100)}%`
const color = (share: number) => (share < 0.7 ? 'limeGreen' : share < 0.9 ? 'orange' : 'tomato')
const scale = { min: 0, max: 1, format }
const figure = { width: 4, format }

function measure(): void {
  const now = cpus().map(({ times }) => ({ idle: times.idle, all: sum(Object.values(times)) }))
  const cpu = now.map(({ idle, all }, i) => 1 - (idle - (before[i]?.idle ?? 0)) / (all - (before[i]?.all ?? 0) || 1))
  history = [{ cpu, used: [1 - freemem() / totalmem()] }, ...history.slice(0, 240)]
  before = now
}

function panel(s: ScreenDrawing, name: 'cpu' | 'used', title: string): void {
  const gauges = history[0][name].slice(0, 8).map((share, i) => [name === 'cpu' ? name + i : name, share])
  const shares = history.map((each) => mean(each[name]))
  const points = shares.map((share, age) => [-age / 4, share])
  const summary = [{ low: Math.min(...shares), mean: mean(shares), peak: Math.max(...shares) }]

  s.print(box('', { title, width: s.width, height: s.height }))
  s.area({ row: 2, col: 3, width: s.width - 4, height: s.height - 2 }, (inside) => {
    const [top, middle, bottom] = inside.split({ rows: [gauges.length, '*', 2], gap: 1 })
    inside.area(top, (a) => a.print('%s', barChart(gauges, { ...top, ...scale, color })))
    inside.area(middle, (a) => a.print('%s', lineChart(points, { ...middle, ...scale, formatX: (x) => `${x}s` })))
    inside.area(bottom, (a) => a.print('%s', table(summary, { border: 'none', columns: [figure, figure, figure] })))
  })
}

function draw(s: ScreenDrawing): void {
  const [left, right] = s.split({ columns: ['*', '*'] })
  s.area(left, (a) => panel(a, 'cpu', 'CPU'))
  s.area(right, (a) => panel(a, 'used', `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`))
}

measure()
setInterval(measure, 250).unref()
await playOnScreen(draw, { fps: 8 })
