import { createTerminal } from 'inkpaper'
import { perCell } from './baseline.ts'
import { race, runtime, table, times } from './measure.ts'
import { scenes } from './scenes.ts'

const rows = []
for (const [scene, make] of Object.entries(scenes)) {
  const frames = make(200, 120, 60)
  const term = createTerminal({ write() {}, writeBytes() {}, columns: 200, rows: 60 })
  const { ours, baseline } = await race(
    {
      ours: () => frames.map((frame) => term.framebuffer(frame, 200, 120, { row: 1 })),
      baseline: () => frames.map((frame) => Buffer.from(perCell(frame, 200, 120)).length),
    },
    3,
  )
  rows.push({ scene, 'framebuffer µs': ours / 0.06, 'baseline µs': baseline / 0.06, ratio: times(baseline / ours) })
}
table(`One frame on ${runtime}`, rows)
