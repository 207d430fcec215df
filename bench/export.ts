// How fast a recording renders, and how its time and memory grow with its length.
import { toApng, toGif, toSvg } from 'inkpaper/record'
import { memory, race, runtime, table, times } from './measure.ts'

function shell(minutes: number) {
  const events = []
  let time = 0
  const add = (pause: number, data: string) => {
    time += pause
    events.push({ time, code: 'o', data })
  }
  for (let run = 0; time < minutes * 60_000; run++) {
    add(300, '\x1b[32m$\x1b[0m ')
    for (const key of `build --target ${run}\r\n`) add(80, key)
    for (let line = 0; line < 12; line++)
      add(
        60,
        `\x1b[1;3${line % 7}mstep ${line}\x1b[0m src/part-${(run * 31 + line * 7) % 997}.ts ${'.'.repeat(20 + 3 * line)} ok\r\n`,
      )
  }
  return { cols: 80, rows: 24, events }
}

const [one, ten] = [shell(1), shell(10)]
const rows = []
for (const [format, make] of Object.entries({ GIF: toGif, APNG: toApng, SVG: toSvg })) {
  const time = await race({ one: () => make(one), ten: () => make(ten) }, 1)
  const before = memory()
  let most = before
  let calls = 0
  const onProgress = () => {
    if (calls++ % 10 === 0) most = Math.max(most, memory())
  }
  const { length } = await make(ten, { onProgress })
  rows.push({
    format,
    'a minute, ms': time.one,
    'faster than real time': times(60_000 / time.one),
    'ten minutes over one': times(time.ten / time.one),
    'ten minutes, output MB': length / 1e6,
    'memory MB': most - before,
  })
}
table(`Exporting a shell on ${runtime}`, rows)
