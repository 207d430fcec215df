// How fast a recording renders, how its time and memory grow with its length, and what smooth text costs a GIF.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseCast, toApng, toGif, toSvg } from 'inkpaper/record'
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
/** The same minute, after a gradient that no palette holds. */
const gradient = Array.from({ length: 300 }, (_, i) => `\x1b[48;2;${i >> 1};${(i + 1) >> 1};0m \x1b[m`).join('')
const colorful = { ...one, events: [{ time: 0, code: 'o', data: gradient }, ...one.events] }

const before = memory()
let most = before
let calls = 0
const onProgress = () => {
  if (calls++ % 20 === 0) most = Math.max(most, memory())
}
const { length } = await toGif(ten, { onProgress })

const formats = {
  GIF: () => toGif(one),
  APNG: () => toApng(one),
  'APNG, over 255 colours': () => toApng(colorful),
  SVG: () => toSvg(one),
}
const time = await race({ ...formats, ten: () => toGif(ten) }, 1)
table(
  `Exporting a minute of shell on ${runtime}`,
  Object.keys(formats).map((format) => ({
    format,
    ms: time[format],
    'faster than real time': times(60_000 / time[format]),
  })),
)
table(`Exporting ten minutes to GIF on ${runtime}`, [
  { 'time, over one minute': times(time.ten / time.GIF), 'output MB': length / 1e6, 'memory MB': most - before },
])

/** The release that drew bitmap glyphs, taken from the project's history. */
const RELEASE = 'b0bb83c'
const root = fileURLToPath(new URL('..', import.meta.url))

async function compareSizes(input: Uint8Array): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'inkpaper-release-'))
  try {
    execFileSync('tar', ['x', '-C', folder], { input })
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
    const released = await import(pathToFileURL(join(folder, 'src/record/export/gif.ts')).href)
    const sample = (name: string) => parseCast(readFileSync(join(root, `docs/gallery/${name}.cast`), 'utf8'))
    const casts = {
      shell: one,
      ...Object.fromEntries(['tour', 'progress', 'sysmon', 'matrix'].map((name) => [name, sample(name)])),
    }
    const rows = []
    for (const [cast, recording] of Object.entries(casts)) {
      for (const scale of [1, 2]) {
        const [now, then] = [await toGif(recording, { scale }), await released.toGif(recording, { scale })]
        rows.push({ cast, scale, kB: now.length / 1000, [`size, over ${RELEASE}`]: times(now.length / then.length) })
      }
    }
    table(`The size of a GIF on ${runtime}`, rows)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const archive = spawnSync('git', ['archive', RELEASE, 'src', 'package.json'], { cwd: root, maxBuffer: 1e8 })
if (archive.status === 0) await compareSizes(archive.stdout)
else console.log(`The size of a GIF is skipped: it needs git, and ${RELEASE} in the project's history.`)
