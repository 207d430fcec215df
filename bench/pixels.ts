// Real pixels into real terminals, in frames a second until the terminal has parsed the last. Painting is not included.
// `bun bench/pixels.ts PART…` runs only some of: race, sizes, sixel, memory.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, scratch } from '../test/support/processes.ts'
import { quote } from '../test/support/tmux.ts'
import { runtime, table, times } from './measure.ts'
import { scenes } from './scenes.ts'

type Figures = Record<string, number>

const words = (text: string) => text.split(' ')
const kitty = (size: string) => {
  const [width, height] = size.split('x')
  const settings = `font_size=10 remember_window_size=no initial_window_width=${width} initial_window_height=${height}`
  return ['kitty', '--config', 'NONE', ...words(settings).flatMap((setting) => ['-o', setting])]
}
/** Its cells are 8x16, so its window is 640x480. */
const XTERM = [...words('xterm -ti vt340 -geometry 80x30 -fn 8x16 -xrm'), 'XTerm*numColorRegisters: 256', '-e']

/** Runs each contender in a process of its own, by turns, in one terminal. Each one's best lap counts. */
function laps(terminal: string[], names: string[], { kind = 'speed', size = '320x200', rounds = 1 } = {}) {
  const folder = scratch()
  const all = Array.from({ length: rounds }, () => names).flat()
  const lap = (name: string, i: number) => {
    const argv = [process.execPath, 'bench/pixel-lap.ts', join(folder, `${i}`), kind, name, ...size.split('x')]
    return `${quote(['timeout', '--foreground', '120', ...argv])} $PPID 2>>${quote([join(folder, 'errors')])}`
  }
  const display = ['xvfb-run', '-a', '-s', '-screen 0 1920x1200x24 -nolisten tcp']
  // A window that is not mapped is not painted. Painting in software would take longer than all that is measured.
  const script = ['xdotool search --sync --onlyvisible --class "kitty|xterm" windowunmap --sync', ...all.map(lap)].join(
    ' && ',
  )
  run([...display, ...terminal, 'sh', '-c', script], { env: { LIBGL_ALWAYS_SOFTWARE: '1' }, timeout: 1_800_000 })
  const errors = readFileSync(join(folder, 'errors'), 'utf8')
  if (errors) throw new Error(errors)
  const best: Record<string, Figures> = {}
  for (const [i, name] of all.entries()) {
    const figures: Figures = JSON.parse(readFileSync(join(folder, `${i}`), 'utf8'))
    best[name] ??= figures
    for (const key in figures) best[name][key] = Math.max(best[name][key], figures[key])
  }
  return best
}

const SCENES = Object.keys(scenes)
const mean = (rate: (scene: string) => number) =>
  SCENES.reduce((product, scene) => product * rate(scene), 1) ** (1 / SCENES.length)

function printRates(title: string, rates: Record<string, Figures>): void {
  const row = (scene: string, get: (figures: Figures) => number) => ({
    scene,
    ...Object.fromEntries(Object.entries(rates).map(([name, figures]) => [name, get(figures)])),
  })
  table(`Frames a second on ${runtime}, without painting: ${title}`, [
    ...SCENES.map((scene) => row(scene, (figures) => figures[scene])),
    row('geometric mean', (figures) => mean((scene) => figures[scene])),
  ])
}

const PARTS: Record<string, () => void> = {
  race() {
    const local = ['OpenTUI, file', 'OpenTUI, file, paced']
    const inline = ['OpenTUI, raw', 'OpenTUI, zlib']
    const rates = laps(kitty('200cx60c'), ['smooth', 'smooth, inline', ...local, ...inline], { rounds: 1 })
    printRates('320x200 in kitty at 200x60 cells', rates)
    const lead = (ours: string, theirs: string[]) =>
      times(mean((scene) => rates[ours][scene] / Math.max(...theirs.map((name) => rates[name][scene]))))
    table("Beside OpenTUI's best transport for each scene", [
      { 'on one machine': lead('smooth', [...local, ...inline]), inline: lead('smooth, inline', inline) },
    ])
  },
  sizes() {
    printRates('320x200 in kitty at 200x60 cells', laps(kitty('200cx60c'), ['sharp', 'sharp, inline']))
    printRates('320x200 in kitty at 640x480 pixels', laps(kitty('640x480'), ['sharp', 'sharp, inline']))
    const large = laps(kitty('200cx60c'), ['smooth', 'smooth, inline'], { size: '640x480' })
    printRates('640x480 in kitty at 200x60 cells', large)
  },
  sixel: () => printRates('320x200 in xterm at 640x480 pixels', laps(XTERM, ['sixel'])),
  memory() {
    const found = {
      ...laps(kitty('640x480'), ['smooth', 'smooth, inline'], { kind: 'memory' }),
      ...laps(XTERM.with(4, '20x8'), ['sixel'], { kind: 'memory', size: '80x50' }),
    }
    const rows = Object.entries(found).map(([contender, figures]) => ({ contender, ...figures }))
    table('Megabytes before and after 10,000 frames: resident in the terminal, and on our heap', rows)
  },
}

const missing = ['xvfb-run', 'xdotool', 'kitty', 'xterm'].filter(
  (name) => run(['sh', '-c', `command -v ${name}`]).status !== 0,
)
if (missing.length > 0) console.log(`${missing.join(', ')} not installed, so real pixels are left out.\n`)
else for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[part]()
