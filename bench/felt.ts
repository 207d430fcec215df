// What a user feels: frames a second from the pixel buffer until a real terminal has taken them in.
import { readFileSync, statSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratch } from '../test/support/processes.ts'
import { emulator } from '../test/support/terminals.ts'
import { quote, withTmux } from '../test/support/tmux.ts'
import { CONTENDERS, FRAMES, HEIGHT, pass, WIDTH } from './contenders.ts'
import { runtime, table } from './measure.ts'
import { scenes } from './scenes.ts'

const NAMES = ['surface', 'OpenTUI', 'terminal-kit', 'baseline'].filter((name) => name in CONTENDERS)

/** `settled` resolves once the terminal has parsed all that it was sent. */
async function framesPerSecond(name: string, emit: (bytes: Uint8Array) => void, settled: () => Promise<unknown>) {
  const painter = await CONTENDERS[name]({ width: WIDTH, height: HEIGHT, emit })
  const rates: Record<string, number> = {}
  for (const [scene, make] of Object.entries(scenes)) {
    const frames = make(WIDTH, HEIGHT, FRAMES)
    await pass(painter, frames.slice(-5))()
    await settled()
    const start = performance.now()
    await pass(painter, frames)()
    await settled()
    rates[scene] = (FRAMES * 1000) / (performance.now() - start)
  }
  await painter.close?.()
  return rates
}

function intoXterm(name: string) {
  const screen = emulator(WIDTH, HEIGHT / 2)
  return framesPerSecond(name, (bytes) => screen.xterm.write(new Uint8Array(bytes)), screen.write)
}

/** Runs inside a tmux pane. The answer to a status request (DSR 5) shows that tmux has got that far. */
async function inPane(name: string, resultFile: string): Promise<void> {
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
  writeFileSync(resultFile, JSON.stringify(await framesPerSecond(name, emit, settled)))
  process.exit()
}

const intoTmux = (name: string) =>
  withTmux(WIDTH, HEIGHT / 2, async (pane) => {
    const file = join(scratch(), 'result')
    pane.start(quote([process.execPath, ...process.execArgv, 'bench/felt.ts', name, file]))
    while (!statSync(file, { throwIfNoEntry: false })?.size) await new Promise((resolve) => setTimeout(resolve, 200))
    return JSON.parse(readFileSync(file, 'utf8'))
  })

if (process.argv[2]) await inPane(process.argv[2], process.argv[3])

const hasTmux = run(['sh', '-c', 'command -v tmux']).status === 0
if (!hasTmux) console.log('tmux is not installed, so it is left out.\n')
for (const [target, measure] of Object.entries({ ...(hasTmux && { tmux: intoTmux }), '@xterm/headless': intoXterm })) {
  const rates = {}
  for (const name of NAMES) rates[name] = await measure(name)
  const row = (scene: string) => ({ scene, ...Object.fromEntries(NAMES.map((name) => [name, rates[name][scene]])) })
  table(`Frames a second into ${target} on ${runtime}`, Object.keys(scenes).map(row))
}
