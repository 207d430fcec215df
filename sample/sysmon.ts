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

function panel(s: ScreenDrawing, name: 'cpu' | 'used'): void {
  const gauges = history[0][name].slice(0, (s.height + 1) >> 1)
  for (const [i, share] of gauges.entries()) {
    const track = '─'.repeat(Math.max(0, s.width - 11))
    const bar = '━'.repeat(Math.round(share * track.length))
    const color = share < 0.7 ? 'limeGreen' : share <= 0.9 ? 'orange' : 'red'
    s.print((name === 'cpu' ? `cpu${i}` : name).padEnd(6))
    s.ink(color, bar).dimGray(track.slice(bar.length)).resetText()
    s.column(s.width - 4).println(`${Math.round(share * 100)}%`.padStart(5))
  }
  const chart = createCanvas(s.width * 2, (s.height - gauges.length) * 4)
  const idle = history.map((second) => 1 - sum(second[name]) / second[name].length || 0)
  const points = idle.map((share, age) => [(1 - age / 60) * (chart.width - 1), share * (chart.height - 1)] as const)
  s.framebuffer(chart.polyline(points, 'deepSkyBlue'), { glyphs: 'braille', alpha: true })
}

function draw(s: ScreenDrawing): void {
  const [width, height] = [Math.max(5, s.width >> 1), Math.max(3, s.height)]
  for (const [i, title] of ['CPU', `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`].entries()) {
    s.area({ col: i * width + 1 }, (a) => a.print(box('\n'.repeat(height - 3), { title, width })))
    s.area({ row: 2, col: i * width + 3, width: width - 4, height: height - 2 }, (a) => panel(a, i ? 'used' : 'cpu'))
  }
}

measure()
setInterval(measure, 1000).unref()
// An equal frame sends nothing, so drawing more often than measuring only serves to follow a resize.
await playOnScreen(draw, { fps: 5 })
