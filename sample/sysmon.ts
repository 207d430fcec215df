// CPU and memory side by side: gauges, over a braille chart of the last minute. Any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { createCanvas } from 'inkpaper/canvas'
import type { ScreenDrawing } from 'inkpaper/screen'
import { box } from 'inkpaper/text'
import { playOnScreen } from './lib/play.ts'

/** The shares in use in each second, newest first. */
let history: { cpu: number[]; used: number[] }[] = []
let before: { idle: number; all: number }[] = []
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

function measure(): void {
  const now = cpus().map(({ times }) => ({ idle: times.idle, all: sum(Object.values(times)) }))
  const cpu = now.map(({ idle, all }, i) => 1 - (idle - (before[i]?.idle ?? 0)) / (all - (before[i]?.all ?? 0)) || 0)
  history = [{ cpu, used: [1 - freemem() / totalmem()] }, ...history.slice(0, 60)]
  before = now
}

function panel(s: ScreenDrawing, title: string, name: 'cpu' | 'used'): void {
  const [width, rows] = [Math.max(11, s.width - 4), Math.max(2, s.height - 2)]
  s.print(box('\n'.repeat(rows - 1), { title, width: width + 4 }))
  const gauges = history[0][name].slice(0, rows >> 1)
  for (const [i, share] of gauges.entries()) {
    const bar = '█'.repeat(Math.round(share * (width - 11)))
    const color = share < 0.7 ? 'limeGreen' : share <= 0.9 ? 'orange' : 'red'
    s.moveTo(i + 2, 3)
      .print((name === 'cpu' ? `cpu${i}` : name).padEnd(6))
      .ink(color, bar)
      .dimGray('░'.repeat(width - 11 - bar.length))
    s.resetText(`${Math.round(share * 100)}%`.padStart(5))
  }
  const chart = createCanvas(width * 2, (rows - gauges.length) * 4)
  const idle = history.map((second) => 1 - sum(second[name]) / second[name].length || 0)
  chart.polyline(
    idle.map((share, age) => [(1 - age / 60) * (chart.width - 1), share * (chart.height - 1)]),
    'deepSkyBlue',
  )
  s.moveTo(gauges.length + 2, 3).framebuffer(chart, { glyphs: 'braille', alpha: true })
}

measure()
setInterval(measure, 1000).unref()
// An equal frame sends nothing, so drawing more often than measuring only serves to follow a resize.
await playOnScreen(
  (s) => {
    const [width, memory] = [s.width >> 1, `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`]
    s.area({ row: 1, col: 1, width, height: s.height }, (left) => panel(left, 'CPU', 'cpu'))
    s.area({ row: 1, col: width + 1, width, height: s.height }, (right) => panel(right, memory, 'used'))
  },
  { fps: 5 },
)
