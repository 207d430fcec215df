// CPU per core and memory in two panels, refreshed each second; any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { Terminal } from 'inkpaper'
import { ink, resetInk } from 'inkpaper/ansi'
import { box, pad } from 'inkpaper/text'
import { play } from './lib/play.ts'

type Gauge = [label: string, share: number]

const { out } = Terminal
let before: { busy: number; total: number }[] = []
let cores: Gauge[] = []

function measure(): void {
  const now = cpus().map(({ times }) => {
    const total = Object.values(times).reduce((sum, time) => sum + time)
    return { busy: total - times.idle, total }
  })
  cores = now.map(({ busy, total }, i) => [
    `cpu${i}`,
    (busy - (before[i]?.busy ?? 0)) / (total - (before[i]?.total ?? 0)) || 0,
  ])
  before = now
}

function panel(title: string, gauges: Gauge[], width: number): string {
  const rows = gauges.map(([label, share]) => {
    const filled = Math.round(share * (width - 16))
    const color = share < 0.7 ? 'limeGreen' : share <= 0.9 ? 'orange' : 'red'
    const bar = `${ink(color)}${'█'.repeat(filled)}${ink('dimGray')}${'░'.repeat(width - 16 - filled)}${resetInk}`
    return `${pad(label, 6)} ${bar} ${pad(`${Math.round(share * 100)}%`, 4, 'right')}`
  })
  return box(rows.join('\n'), { title, width })
}

function draw(): void {
  const width = Math.max(20, Math.min(out.width, 100))
  const cpu = panel('CPU', cores.slice(0, Math.max(1, out.height - 6)), width)
  const memory = panel(
    `Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`,
    [['used', 1 - freemem() / totalmem()]],
    width,
  )
  out.sync(() => out.cls().println(cpu).println(memory))
}

const stopResizing = out.onResize(draw)
await play(
  () => {
    measure()
    draw()
  },
  { fps: 1 },
)
stopResizing()
