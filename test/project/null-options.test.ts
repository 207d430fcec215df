// `null` as options either counts as none, or gets an error that names the call. It never gets the engine's own error.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { describe, it } from 'node:test'
import { filled, png, RED } from '../support/files.ts'
import { SUBPATHS } from '../support/package.ts'
import { ROOT } from '../support/processes.ts'
import { recordingOf } from '../support/recordings.ts'

const api = Object.assign({}, ...(await Promise.all(SUBPATHS.map((name) => import(name)))))

const term = () => api.createTestTerminal().term
const picture = filled(2, 2, RED)
const file = png([picture])
const recording = recordingOf([[0, 'a']])
const onScreen = (draw) => api.createScreen(term()).draw(draw)
const nothing = () => {}

/** For each function, the arguments that come before its options. */
const FUNCTIONS = {
  createTerminal: () => [{ write: nothing }],
  createSurface: () => [term()],
  animate: () => [term(), ({ stop }) => stop()],
  createStyle: () => [],
  wrap: () => ['a', 9],
  truncate: () => ['a', 9],
  box: () => ['a'],
  table: () => [[['a']]],
  columns: () => [['a']],
  tree: () => [{ label: 'a' }],
  rule: () => ['a'],
  progress: () => [term()],
  task: () => [term(), 'a', nothing],
  logStream: () => [term()],
  logChild: () => [term(), { kill: nothing, on: nothing }],
  live: () => [term()],
  track: () => [term(), []],
  textStream: () => [term()],
  markdown: () => ['a'],
  markdownStream: () => [term()],
  sparkline: () => [[1]],
  barChart: () => [{ a: 1 }],
  lineChart: () => [[1]],
  heatmap: () => [[[1]]],
  remote: () => [new PassThrough()],
  createScreen: () => [term()],
  probe: () => [term()],
  decodeImage: () => [file],
  imageToAnsi: () => [file],
  showImage: () => [term(), file],
  playImage: () => [term(), file],
  encodeGif: () => [[picture]],
  encodeApng: () => [[picture]],
  createTestTerminal: () => [],
  createRecorder: () => [],
  recordCommand: () => [[process.execPath, '--version']],
  readTape: () => ['Enter'],
  tapeLook: () => [],
  toCast: () => [recording],
  toPng: () => [recording],
  toGif: () => [recording],
  toApng: () => [recording],
  toSvg: () => [recording],
}

/** Each is the name that an error must give, and the call. */
const CALLS = [
  ...Object.entries(FUNCTIONS).map(([name, before]) => [name, () => api[name](...before(), null)]),
  ['createTerminal', () => new api.TerminalCore({ write: nothing }, null)],
  ['Chalk', () => new api.Chalk(null)],
  ['framebuffer', () => term().framebuffer(picture, null)],
  ['framebuffer', () => term().framebuffer(picture.pixels, 2, 2, null)],
  ['framebuffer', () => onScreen((s) => s.framebuffer(picture, null))],
  ['area', () => onScreen((s) => s.area(null, nothing))],
  ['drawImage', () => onScreen((s) => api.drawImage(s, picture, null))],
  ['tapeLook', () => api.tapeLook({}, null)],
  ['blit', () => api.createCanvas(2, 2).blit(picture, 0, 0, null)],
  ['update', () => api.task(term(), 'a', (bar) => bar.update(null))],
  ['task', () => api.task(term(), 'a', (bar) => bar.task('b', nothing, null))],
  ['step.type', () => api.step.type('a', null)],
  ['step.key', () => api.step.key('enter', null)],
  ['step.scroll', () => api.step.scroll(1, null)],
  ['step.waitFor', () => api.step.waitFor('a', null)],
  ['step.waitForQuiet', () => api.step.waitForQuiet(1, null)],
]

describe('null as options', () => {
  it('is tried on every exported function that takes options', () => {
    const folder = join(ROOT, 'dist/types')
    const declared = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith('.d.ts'))
      .flatMap((path) => [
        ...readFileSync(join(folder, path), 'utf8').matchAll(
          /function (\w+).*(?:\?: .*Options\b|\}\?:|(?:options|limits)\?:)/g,
        ),
      ])
      .map(([, name]) => name)
    assert.ok(declared.includes('box'))
    assert.deepEqual(
      declared.filter((name) => name in api && !CALLS.some(([tried]) => tried === name)),
      [],
    )
  })

  it('counts as none, or is refused by name', async () => {
    const wrong = []
    for (const [name, call] of CALLS) {
      try {
        await call()
      } catch ({ message }) {
        if (!message.startsWith(`${name}: `) || !/: expected .*, got null$/.test(message))
          wrong.push(`${name}: ${message}`)
      }
    }
    assert.deepEqual(wrong, [])
  })
})
