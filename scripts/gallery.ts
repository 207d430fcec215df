// Records every sample in a pty, and writes its animation, its cast and an index to docs/gallery/. The README's
// pictures go there too.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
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
  sysmon: { about: 'CPU and memory.', cols: 60, rows: 12, fps: 1, script: running(/Memory/, step.sleep(4000)) },
  build: { about: 'Tasks side by side, a child, a warning and a table.', cols: 76, rows: 17, fps: 15 },
  progress: { about: 'Bars with a gradient, redrawn in place.', cols: 76, rows: 5, fps: 30 },
  plot: { about: 'A braille line between axes, over a heat strip.', cols: 76, rows: 22, fps: 1 },
  tour: { about: 'Styles, colours and pixels.', cols: 72, rows: 23, fps: 1 },
  rainbow: { about: 'A colour for every character.', cols: 72, rows: 11, fps: 1 },
  basic: { about: 'The essentials.', cols: 48, rows: 8, fps: 1 },
}

async function record(path: string, options: RecordOptions): Promise<Recording> {
  const env = { NO_COLOR: undefined, FORCE_COLOR: undefined }
  const recording = await recordCommand(['node_modules/bun/bin/bun.exe', 'run', path], { ...options, env })
  if (recording.exitCode !== 0) throw new Error(`${path} ended with ${recording.exitCode}`)
  return recording
}

const THEME = 'tokyo-night'
const FOLDER = 'docs/gallery'
rmSync(FOLDER, { recursive: true, force: true })
mkdirSync(FOLDER)
let index =
  '# Gallery\n\nMade by `npm run gallery`. Play a cast with `inkpaper play`. The `browser` sample runs the first three in xterm.js.\n'

for (const [name, { about, fps, ...options }] of Object.entries(EXHIBITS)) {
  const recording = await record(`sample/${name}.ts`, options)
  // From its first output, so that a viewer which does not animate shows more than an empty window.
  const from = recording.events[0].time
  const gif = await toGif(recording, {
    from,
    fps,
    title: name,
    theme: THEME,
    cursor: false,
    endPause: options.script ? 0 : 2000,
  })
  writeFileSync(`${FOLDER}/${name}.gif`, gif)
  writeFileSync(`${FOLDER}/${name}.cast`, toCast(recording))
  index += `\n## ${name}\n\n${about} [Source](../../sample/${name}.ts), [cast](${name}.cast).\n\n![${name}](${name}.gif)\n`
  console.log(`${name}: ${Math.round(gif.length / 1000)} kB`)
}
writeFileSync(`${FOLDER}/README.md`, index)

/** The README's first examples, in order. Each picture is what its code really prints. */
const README_PICTURES = { 'readme-line.png': 2, 'readme-tasks.gif': 9, 'readme-picture.png': 11 }
const examples = Array.from(readFileSync('README.md', 'utf8').matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code)
mkdirSync('out', { recursive: true })
for (const [i, [name, rows]] of Object.entries(README_PICTURES).entries()) {
  writeFileSync('out/readme.ts', examples[i])
  const recording = await record('out/readme.ts', { cols: 48, rows })
  const look = { theme: THEME, padding: 12, radius: 8, scale: 2, cursor: false }
  const picture = name.endsWith('.gif')
    ? toGif(recording, { ...look, from: recording.events[0].time, fps: 15, endPause: 3000 })
    : toPng(recording, look)
  writeFileSync(`${FOLDER}/${name}`, await picture)
}
