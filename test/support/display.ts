// Real terminals on an X server of their own, read back as pixels.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { filled, png } from './files.ts'
import { ENV, output, program, ROOT, scratch } from './processes.ts'

export const [COLUMNS, ROWS] = [40, 14]
const [WIDTH, HEIGHT] = [480, 400]
const PATIENCE = 90_000
const POLL = 40

const words = (text) => text.split(' ')
const options = (flag, ...values) => values.flatMap((value) => [flag, value])

/** Each is white on black with no border, and has cells that are neither 10x20 nor twice as tall as they are wide. */
const TERMINALS = {
  kitty: () => [
    ...words('kitty --config NONE'),
    ...options('-o', 'font_family=DejaVu Sans Mono', 'font_size=10', 'adjust_line_height=3', 'cursor=#000000'),
    ...options('-o', 'remember_window_size=no', `initial_window_width=${COLUMNS}c`, `initial_window_height=${ROWS}c`),
    ...options('-o', 'placement_strategy=top-left', 'update_check_interval=0', 'foreground=#ffffff'),
  ],
  xterm: () => [
    ...words(`xterm -ti vt340 -b 0 -bw 0 -bg black -fg white -cr black -geometry ${COLUMNS}x${ROWS}+0+0`),
    ...options('-xrm', 'XTerm*numColorRegisters: 256'),
    ...words('-fn -misc-fixed-medium-r-normal--13-120-75-75-c-70-iso10646-1 -e'),
  ],
  screen(folder) {
    writeFileSync(join(folder, 'screenrc'), 'startup_message off\nautodetach off\n')
    const inherited = ['TERM=xterm-256color', 'COLORTERM=truecolor', `SCREENDIR=${folder}`]
    return [...TERMINALS.xterm(), 'env', ...inherited, 'screen', '-U', '-c', join(folder, 'screenrc')]
  },
}

/** The letter for each colour that the tests draw with. Black is a space. */
// biome-ignore format: a table
const LETTERS = Object.entries({
  ' ': [0, 0, 0], R: [255, 0, 0], G: [0, 255, 0], B: [0, 0, 255], Y: [255, 255, 0], C: [0, 255, 255], M: [255, 0, 255],
  W: [255, 255, 255], '-': [128, 128, 128],
})
/** Sixel has colours in percent, and xterm shows 24-bit colour through a palette. */
const SLACK = 12

const letterOf = (pixel) =>
  LETTERS.find(([, rgb]) => rgb.every((value, i) => Math.abs(value - ((pixel >> (8 * i)) & 255)) <= SLACK))?.[0] ?? '?'

/** Xvfb keeps its screen in an XWD file: a header, a colour map, then blue, green and red for each pixel. */
function readScreen(path) {
  const file = readFileSync(path)
  const [headerSize, bytesPerLine, colors] = [0, 48, 76].map((at) => file.readUInt32BE(at))
  const start = headerSize + 12 * colors
  const pixelAt = (at) => 0xff000000 | file.readUIntBE(at, 3)
  return filled(WIDTH, HEIGHT, (x, y) => pixelAt(start + y * bytesPerLine + 4 * x)).pixels
}

/** What a person would see. */
function sight(pixels, cell) {
  const at = (x, y) => letterOf(pixels[Math.floor(y) * WIDTH + Math.floor(x)])
  const row = (y, part) =>
    Array.from({ length: Math.floor(WIDTH / cell.width) }, (_, x) =>
      at((x + 0.5) * cell.width, (y + part) * cell.height),
    )
      .join('')
      .trimEnd()
  const rows = (part) => Array.from({ length: Math.floor(HEIGHT / cell.height) }, (_, y) => row(y, part))
  const trimmed = (lines) => lines.slice(0, lines.findLastIndex(Boolean) + 1)
  return {
    /** A letter for the middle of each cell, down to the last row that shows any. */
    rows: () => trimmed(rows(0.5)),
    /** The same for the upper and the lower half of each. */
    halves: () => trimmed(rows(0.25).flatMap((upper, y) => [upper, row(y, 0.75)])),
    /** One pixel, as 0xAABBGGRR. */
    pixel: (x, y) => pixels[y * WIDTH + x],
    /** The pixels that hold all of one colour. */
    box(letter) {
      const found = [...pixels.keys()].filter((i) => pixels[i] !== 0xff000000 && letterOf(pixels[i]) === letter)
      const xs = [...new Set(found.map((i) => i % WIDTH))]
      const [top, bottom] = [found[0], found.at(-1)].map((i) => Math.floor(i / WIDTH))
      return { top, width: Math.max(...xs) - Math.min(...xs) + 1, height: bottom - top + 1 }
    },
  }
}

/** Tries `check` until it stops throwing. */
async function eventually(check) {
  for (const end = Date.now() + PATIENCE; ; await sleep(POLL)) {
    try {
      return check()
    } catch (error) {
      if (Date.now() > end) throw error
    }
  }
}

async function stop(child) {
  if (!child || child.exitCode !== null || child.signalCode !== null) return
  child.kill()
  await once(child, 'exit')
}

/**
 * What each program starts with. `await turn()` waits for the test's `next()`, and resolves to the size of a cell.
 * `bar` is a line of the user's own output: cells of one colour, as many as its number, so that no two look alike.
 */
const prelude = (folder) => `
  import { existsSync, readFileSync, writeFileSync } from 'node:fs'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { Terminal } from 'inkpaper'
  const term = Terminal.out
  let turns = 0
  async function turn() {
    turns++
    while (!existsSync(${JSON.stringify(folder)} + '/turn' + turns)) await sleep(${POLL})
    return JSON.parse(readFileSync(${JSON.stringify(join(folder, 'cell'))}))
  }
  const bar = (length, color = 226) => '\\x1b[38;5;' + color + ';48;5;' + color + 'm' + '-'.repeat(length) + '\\x1b[m'
  const fill = (count) => { for (let n = 1; n <= count; n++) term.println(bar(n)) }
  process.on('uncaughtException', (error) => term.println(error.stack))
  process.stdout.on('resize', () => writeFileSync(${JSON.stringify(join(folder, 'width'))}, String(term.width)))
  setInterval(() => {}, 1000)
  term.println(bar(1, 201))
  const cell = await turn()
  term.up().clearLine()
`

/** Runs a program in kitty, xterm or GNU screen, and `act` beside it. The last sight is left in out/ as `name`. */
export async function withTerminal(terminal, name, source, act) {
  const folder = scratch()
  const flags = words(`-displayfd 1 -screen 0 ${WIDTH}x${HEIGHT}x24 -nolisten tcp -nocursor -noreset -fbdir`)
  const server = spawn('Xvfb', [...flags, folder], { stdio: ['ignore', 'pipe', 'ignore'] })
  const pixels = () => readScreen(join(folder, 'Xvfb_screen0'))
  let child
  try {
    const ended = once(server, 'exit').then(() => Promise.reject(new Error('Xvfb has ended')))
    const [display] = await Promise.race([once(server.stdout, 'data'), ended])
    const env = { ...ENV, HOME: folder, DISPLAY: `:${Number(display)}`, LIBGL_ALWAYS_SOFTWARE: '1' }
    const [command, ...args] = [...TERMINALS[terminal](folder), process.execPath, program(prelude(folder) + source)]
    child = spawn(command, args, { env, cwd: ROOT, stdio: 'ignore' })
    await once(child, 'spawn')

    // The program first shows one magenta cell. It is measured once the same has been seen twice, and so is whole.
    let last
    const cell = await eventually(() => {
      const before = last
      const { width, height } = sight(pixels(), {}).box('M')
      last = `${width}x${height}`
      if (!(width > 0) || last !== before) throw new Error(`${terminal} shows nothing`)
      return { width, height }
    })
    writeFileSync(join(folder, 'cell'), JSON.stringify(cell))
    let turns = 0
    const next = () => writeFileSync(join(folder, `turn${++turns}`), '')
    const xdotool = (...command) => output(['xdotool', ...command], { env })
    next()
    await act({
      cell,
      next,
      xdotool,
      /** Waits for a sight that passes `check`, and fails with the last complaint if none comes. */
      until: (check) => eventually(() => check(sight(pixels(), cell))),
      /** Resolves when the program has heard of it. */
      async resize(columns, rows) {
        const size = [columns * cell.width, rows * cell.height].map((pixels) => `${pixels + 1}`)
        xdotool('search', '--onlyvisible', '--class', 'kitty|xterm', 'windowsize', ...size)
        await eventually(() => assert.equal(readFileSync(join(folder, 'width'), 'utf8'), `${columns}`))
      },
    })
  } finally {
    if (existsSync(join(folder, 'Xvfb_screen0'))) {
      mkdirSync(join(ROOT, 'out'), { recursive: true })
      writeFileSync(
        join(ROOT, 'out', `${terminal}-${name}.png`),
        png([{ pixels: pixels(), width: WIDTH, height: HEIGHT }]),
      )
    }
    await stop(child)
    await stop(server)
  }
}
