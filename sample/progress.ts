// A bar for each stage, redrawn in place, under a gradient through the hues from red to green.
import { setTimeout as sleep } from 'node:timers/promises'
import { Color, Terminal } from 'inkpaper'
import { progress } from 'inkpaper/text'

const color = [0, 0.1, 0.2, 0.3, 0.4].map((hue) => Color.fromHSV(hue, 0.8, 1))

for (const stage of ['Fetch', 'Compile', 'Test', 'Publish']) {
  const bar = progress(Terminal.out, { total: 200, label: stage.padEnd(8), color })
  for (let step = 0; step < 50; step++) {
    bar.add(4)
    if (Terminal.out.isTTY) await sleep(16)
  }
  bar.done()
}
