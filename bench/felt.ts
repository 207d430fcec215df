// What a user feels: frames a second from the pixels or spans until a real terminal has taken them in.
import { readFileSync, statSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratch } from '../test/support/processes.ts'
import { emulator } from '../test/support/terminals.ts'
import { quote, withTmux } from '../test/support/tmux.ts'
import { runtime, table } from './measure.ts'
import { RACES } from './races.ts'
import { FRAMES, HEIGHT, pass, WIDTH } from './stage.ts'

const NAMES = ['surface', 'screen', 'OpenTUI', 'terminal-kit', 'baseline']

/** `settled` resolves once the terminal has parsed all that it was sent. */
async function framesPerSecond(
  kind: string,
  name: string,
  emit: (bytes: Uint8Array) => void,
  settled: () => Promise<unknown>,
) {
  const { scenes, frames: framesOf, contenders } = RACES[kind]
  const painter = await contenders[name]({ width: WIDTH, height: HEIGHT, emit })
  const rates: Record<string, number> = {}
  for (const scene of scenes) {
    const frames = framesOf(scene)
    const drawAll = pass(painter, frames)
    await pass(painter, frames.slice(-5))()
    await settled()
    const start = performance.now()
    await drawAll()
    await settled()
    rates[scene] = (FRAMES * 1000) / (performance.now() - start)
  }
  await painter.close?.()
  return rates
}

function intoXterm(kind: string, name: string) {
  const screen = emulator(WIDTH, HEIGHT / 2)
  return framesPerSecond(kind, name, (bytes) => screen.xterm.write(new Uint8Array(bytes)), screen.write)
}

/** Runs inside a tmux pane. The answer to a status request (DSR 5) shows that tmux has got that far. */
async function inPane(kind: string, name: string, resultFile: string): Promise<void> {
  const emit = (bytes: Uint8Array) => {
    for (let at = 0; at < bytes.length; ) at += writeSync(1, bytes.subarray(at))
  }
  let answered = () => {}
  process.stdin.setRawMode(true).on('data', (data) => {
    if (data.includes('\x1b[0n')) answered()
  })
  const settled = () =>
    new Promise<void>((resolve) => {
      answered = resolve
      emit(Buffer.from('\x1b[5n'))
    })
  writeFileSync(resultFile, JSON.stringify(await framesPerSecond(kind, name, emit, settled)))
  process.exit()
}

const intoTmux = (kind: string, name: string) =>
  withTmux(WIDTH, HEIGHT / 2, async (pane) => {
    const file = join(scratch(), 'result')
    pane.start(quote([process.execPath, ...process.execArgv, 'bench/felt.ts', kind, name, file]))
    while (!statSync(file, { throwIfNoEntry: false })?.size) await new Promise((resolve) => setTimeout(resolve, 200))
    return JSON.parse(readFileSync(file, 'utf8'))
  })

if (process.argv[2]) await inPane(process.argv[2], process.argv[3], process.argv[4])

const hasTmux = run(['sh', '-c', 'command -v tmux']).status === 0
if (!hasTmux) console.log('tmux is not installed, so it is left out.\n')
for (const [target, measure] of Object.entries({ ...(hasTmux && { tmux: intoTmux }), '@xterm/headless': intoXterm })) {
  for (const [kind, { scenes, contenders }] of Object.entries(RACES)) {
    const names = NAMES.filter((name) => name in contenders)
    const rates = {}
    for (const name of names) rates[name] = await measure(kind, name)
    const row = (scene: string) => ({ scene, ...Object.fromEntries(names.map((name) => [name, rates[name][scene]])) })
    table(`Frames of ${kind} a second into ${target} on ${runtime}`, scenes.map(row))
  }
}
