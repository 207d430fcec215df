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

const before = memory()
let most = before
let calls = 0
const onProgress = () => {
  if (calls++ % 20 === 0) most = Math.max(most, memory())
}
const { length } = await toGif(ten, { onProgress })

const time = await race(
  { GIF: () => toGif(one), APNG: () => toApng(one), SVG: () => toSvg(one), ten: () => toGif(ten) },
  1,
)
table(
  `Exporting a minute of shell on ${runtime}`,
  ['GIF', 'APNG', 'SVG'].map((format) => ({
    format,
    ms: time[format],
    'faster than real time': times(60_000 / time[format]),
  })),
)
table(`Exporting ten minutes to GIF on ${runtime}`, [
  { 'time, over one minute': times(time.ten / time.GIF), 'output MB': length / 1e6, 'memory MB': most - before },
])
