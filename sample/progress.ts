// A bar for each stage, redrawn in place: go back to the first column and paint over it in one synchronized write.
import { setTimeout as sleep } from 'node:timers/promises'
import { Color, Terminal } from 'inkpaper'

const { out } = Terminal

function drawBar(stage: string, share: number): void {
  const width = Math.max(4, Math.min(40, out.width - 18))
  out.column(1).print(stage.padEnd(10))
  for (let cell = 0; cell < width; cell++) {
    if (cell < share * width) out.ink(Color.fromHSV((cell / width) * 0.4, 0.8, 1), '█')
    else out.dimGray('░')
  }
  out.resetText(' %d%', Math.round(share * 100)).clearLine()
}

out.cursor(false)
for (const stage of ['Fetch', 'Compile', 'Test', 'Publish']) {
  for (let percent = out.isTTY ? 0 : 100; percent <= 100; percent += 2) {
    out.sync(() => drawBar(stage, percent / 100))
    await sleep(16)
  }
  out.println()
}
out.cursor(true)
