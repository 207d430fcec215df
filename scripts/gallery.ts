// Records every sample in a pty, and writes its animation, its cast and an index to docs/gallery/. The pictures of the
// README and the docs go there too. To make only some, name them: `npm run gallery -- plot charts-line`.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { parse } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import {
  type Recording,
  type RecordOptions,
  recordCommand,
  type Script,
  step,
  toCast,
  toGif,
  toPng,
} from 'inkpaper/record'
import { kittyScreenshot } from './screenshot.ts'

interface Exhibit {
  about: string
  cols: number
  rows: number
  fps: number
  /** For a sample that does not end by itself. */
  script?: Script
}

/** Leaves out the start-up and the way out, so that the animation loops. */
const running = (sign: RegExp, ...steps: Script): Script => [
  step.hide(),
  step.waitFor(sign),
  step.show(),
  steps,
  step.hide(),
]
const steer = (key: string, milliseconds: number): Script => [step.key(key, { delay: milliseconds })]

/** Works in bursts for a minute, so that the monitor has a history to show. */
async function workForAMinute(): Promise<void> {
  for (let second = 0; second < 60; second += 0.25) {
    const share = Math.max(0, Math.sin(second / 3)) * (0.6 + 0.4 * Math.sin(second / 11))
    for (const end = performance.now() + 250 * share; performance.now() < end; );
    await sleep(250 * (1 - share))
  }
}

const EXHIBITS: Record<string, Exhibit> = {
  fire: {
    about: 'A heat simulation on a surface.',
    cols: 48,
    rows: 14,
    fps: 30,
    script: running(/▄/, step.sleep(2500)),
  },
  rotozoom: {
    about: 'A turning, zooming texture.',
    cols: 48,
    rows: 14,
    fps: 60,
    script: running(/▄/, step.sleep(2500)),
  },
  matrix: { about: 'Falling katakana.', cols: 48, rows: 14, fps: 20, script: running(/[ｦ-ﾝ]/, step.sleep(4000)) },
  snake: {
    about: 'A game that sends only what changed.',
    ...{ cols: 48, rows: 14, fps: 30 },
    script: running(
      /Score/,
      step.sleep(1500),
      steer('Up', 360),
      steer('Left', 1200),
      steer('Down', 840),
      steer('Right', 1200),
      steer('Up', 1800),
    ),
  },
  sysmon: {
    about: 'CPU and memory, as gauges and charts.',
    cols: 76,
    rows: 16,
    fps: 4,
    script: [step.hide(), workForAMinute, running(/Memory/, step.sleep(6000))],
  },
  build: { about: 'Forty packages, four at a time, of which one fails.', cols: 76, rows: 23, fps: 15 },
  chat: {
    about: 'Markdown that streams above a spinner and a status line.',
    ...{ cols: 76, rows: 16, fps: 15 },
    script: [step.waitFor(/Ctrl\+C quits/), step.sleep(1500), step.hide(), step.key('Ctrl+C')],
  },
  progress: { about: 'Bars with a gradient, redrawn in place.', cols: 76, rows: 5, fps: 30 },
  plot: { about: 'A line chart over a heat strip.', cols: 76, rows: 24, fps: 1 },
  tour: { about: 'Styles, colours and pixels.', cols: 72, rows: 23, fps: 1 },
  rainbow: { about: 'A colour for every character.', cols: 72, rows: 11, fps: 1 },
  basic: { about: 'The essentials.', cols: 48, rows: 8, fps: 1 },
}

/** A picture of what an example really prints. The example is the last block of `ts` before the page names the file. */
interface Illustration {
  page: string
  cols: number
  rows: number
  /** For an example that does not end by itself. */
  script?: Script
  /** It is a screenshot of kitty, since a recording has no real pixels. */
  inKitty?: boolean
}

/** By the name of the file: a PNG shows the last screen, and a GIF the whole run. */
const ILLUSTRATIONS: Record<string, Illustration> = {
  'readme-line.png': { page: 'README.md', cols: 48, rows: 2 },
  'readme-tasks.gif': { page: 'README.md', cols: 48, rows: 9 },
  'readme-chart.png': { page: 'README.md', cols: 60, rows: 10 },
  'readme-pixels.png': { page: 'README.md', cols: 48, rows: 11, inKitty: true },
  'screen.png': { page: 'docs/screen.md', cols: 48, rows: 4 },
  'layout.png': { page: 'docs/layout.md', cols: 60, rows: 11 },
  'charts-line.png': { page: 'docs/charts.md', cols: 60, rows: 13 },
  'charts-bars.png': { page: 'docs/charts.md', cols: 60, rows: 7 },
  'charts-heat.png': { page: 'docs/charts.md', cols: 60, rows: 8 },
}

const BUN = 'node_modules/bun/bin/bun.exe'

async function record(path: string, options: RecordOptions): Promise<Recording> {
  const env = { NO_COLOR: undefined, FORCE_COLOR: undefined }
  const recording = await recordCommand([BUN, 'run', path], { ...options, env })
  if (recording.exitCode !== 0) throw new Error(`${path} ended with ${recording.exitCode}`)
  return recording
}

const THEME = 'tokyo-night'
const FOLDER = 'docs/gallery'

async function exhibit(name: string, { about: _, fps, ...options }: Exhibit): Promise<void> {
  const recording = await record(`sample/${name}.ts`, options)
  // From its first output, so that a viewer which does not animate shows more than an empty window.
  const from = recording.events[0].time
  const endPause = options.script ? 0 : 2000
  save(`${name}.gif`, await toGif(recording, { from, fps, title: name, theme: THEME, cursor: false, endPause }))
  save(`${name}.cast`, toCast(recording))
}

async function illustrate(file: string, { page, inKitty, ...options }: Illustration): Promise<void> {
  const text = readFileSync(page, 'utf8')
  const place = text.indexOf(`gallery/${file}`)
  const example = [...text.slice(0, Math.max(0, place)).matchAll(/^```ts\n(.*?)^```/gms)].at(-1)
  if (!example) throw new Error(`${page} has no block of ts that is followed by gallery/${file}`)
  mkdirSync('out', { recursive: true })
  writeFileSync('out/example.ts', example[1])
  if (inKitty) return save(file, kittyScreenshot([BUN, 'out/example.ts'], options.cols, options.rows, 4))
  const recording = await record('out/example.ts', options)
  const look = { theme: THEME, padding: 12, radius: 8, scale: 2, cursor: false }
  const picture = file.endsWith('.gif')
    ? toGif(recording, { ...look, from: recording.events[0].time, fps: 15, endPause: 3000 })
    : toPng(recording, look)
  save(file, await picture)
}

function save(file: string, content: string | Uint8Array): void {
  writeFileSync(`${FOLDER}/${file}`, content)
  console.log(`${file}: ${Math.round(content.length / 1000)} kB`)
}

function index(): string {
  const entries = Object.entries(EXHIBITS).map(
    ([name, { about }]) =>
      `\n## ${name}\n\n${about} [Source](../../sample/${name}.ts), [cast](${name}.cast).\n\n![${name}](${name}.gif)\n`,
  )
  const platformer = `\n## platformer\n\nA game in real pixels, as kitty shows it. [Source](../../sample/platformer.ts).\n\n![platformer](platformer.png)\n`
  return `# Gallery\n\nMade by \`npm run gallery\`. Play a cast with \`inkpaper play\`. The \`browser\` sample runs the first three in xterm.js.\n${entries.join('')}${platformer}`
}

const makers = new Map<string, () => Promise<void>>()
for (const [name, each] of Object.entries(EXHIBITS)) makers.set(name, () => exhibit(name, each))
for (const [file, each] of Object.entries(ILLUSTRATIONS)) makers.set(parse(file).name, () => illustrate(file, each))
makers.set('platformer', async () => save('platformer.png', kittyScreenshot([BUN, 'sample/platformer.ts'], 73, 24, 4)))

const asked = process.argv.slice(2).map((name) => parse(name).name)
const unknown = asked.find((name) => !makers.has(name))
if (unknown) throw new Error(`there is no picture named ${unknown}, only ${[...makers.keys()].join(', ')}`)
if (asked.length === 0) rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER, { recursive: true })
for (const [name, make] of makers) if (asked.length === 0 || asked.includes(name)) await make()
if (asked.length === 0 || asked.some((name) => name in EXHIBITS)) save('README.md', index())
