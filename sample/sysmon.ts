// CPU per core and memory in two panels, refreshed each second; any key quits.
import { cpus, freemem, totalmem } from 'node:os'
import { Terminal } from 'inkpaper'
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

function panel(title: string, gauges: Gauge[], width: number): void {
  out.println(
    `┌─ ${title} `
      .padEnd(width - 1, '─')
      .slice(0, width - 1)
      .concat('┐'),
  )
  for (const [label, share] of gauges) {
    const filled = Math.round(share * (width - 16))
    out
      .print('│ %s ', label.padEnd(6))
      .ink(share < 0.7 ? 'limeGreen' : share <= 0.9 ? 'orange' : 'red', '█'.repeat(filled))
    out
      .dimGray('░'.repeat(width - 16 - filled))
      .resetText()
      .println(' %s% │', `${Math.round(share * 100)}`.padStart(3))
  }
  out.println(`└${'─'.repeat(width - 2)}┘`)
}

function draw(): void {
  const width = Math.max(20, Math.min(out.width, 100))
  out.sync(() => {
    out.cls()
    panel('CPU', cores.slice(0, Math.max(1, out.height - 6)), width)
    panel(`Memory, ${(totalmem() / 2 ** 30).toFixed(1)} GiB`, [['used', 1 - freemem() / totalmem()]], width)
  })
}

const stopResizing = out.onResize(draw)
await play(() => [measure(), draw()], { fps: 1 })
stopResizing()
