// Buffered text: everyone turns the same calls into one chunk of UTF-8.
import { format } from 'node:util'
import { Ansis } from 'ansis'
import { Chalk } from 'chalk'
import { Color, createTerminal } from 'inkpaper'
import picocolors from 'picocolors'
import { race, runtime, table } from './measure.ts'

const COUNT = 500
const chalk = new Chalk({ level: 3 })
const ansis = new Ansis(3)
const pico = picocolors.createColors(true)
const emit = (text: string) => Buffer.from(text)
const term = createTerminal({ write: emit }, { newline: '\n' })

const messages = Array.from({ length: COUNT }, (_, i) => ` request ${i} took too long`)
const paths = messages.map((_, i) => `/request/${i}`)
const styled = paths.map((path) => chalk.bold.red(path))
const hexes = messages.map((_, i) => `#${((i * 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`)
const colors = hexes.map((hex) => new Color(hex))

const buffered = (each: (i: number) => unknown) => () => {
  term.buffer()
  for (let i = 0; i < COUNT; i++) each(i)
  term.flush()
}

const joined = (each: (i: number) => string) => () => {
  let text = ''
  for (let i = 0; i < COUNT; i++) text += each(i)
  emit(text)
}

const at = (i: number) => `\x1b[${1 + (i >> 6)};${1 + (i & 63)}H`
const TASKS = {
  'a log line with a bold red word': {
    inkpaper: buffered((i) => term.bold().ansiRed('error').resetText().println(messages[i])),
    chalk: joined((i) => `${chalk.bold.red('error')}${messages[i]}\n`),
    ansis: joined((i) => `${ansis.bold.red('error')}${messages[i]}\n`),
    picocolors: joined((i) => `${pico.bold(pico.red('error'))}${messages[i]}\n`),
  },
  'the same, with %s and %d': {
    inkpaper: buffered((i) => term.bold().ansiRed('error').resetText().println(' %s took %d ms', paths[i], i)),
    chalk: joined((i) => `${chalk.bold.red('error')}${format(' %s took %d ms', paths[i], i)}\n`),
  },
  'a line with a styled argument': {
    inkpaper: buffered((i) => term.println('%s took too long', styled[i])),
    chalk: joined((i) => `${format('%s took too long', styled[i])}\n`),
  },
  'text in a hex colour': {
    inkpaper: buffered((i) => term.ink(hexes[i], 'text')),
    chalk: joined((i) => chalk.hex(hexes[i])('text')),
    ansis: joined((i) => ansis.hex(hexes[i])('text')),
  },
  'a cell: move, paper, ink, glyph': {
    inkpaper: buffered((i) =>
      term
        .moveTo(1 + (i >> 6), 1 + (i & 63))
        .paper(colors[i])
        .ink(colors[i ^ 1])
        .raw('▄'),
    ),
    chalk: joined((i) => at(i) + chalk.bgHex(hexes[i]).hex(hexes[i ^ 1])('▄')),
    ansis: joined((i) => at(i) + ansis.bgHex(hexes[i]).hex(hexes[i ^ 1])('▄')),
  },
}

const rows = []
for (const [task, passes] of Object.entries(TASKS)) {
  const time = Object.entries(await race(passes, 9)).map(([name, ms]) => [name, (ms * 1e6) / COUNT])
  rows.push({ task, inkpaper: '', chalk: '', ansis: '', picocolors: '', ...Object.fromEntries(time) })
}
table(`Nanoseconds each on ${runtime}`, rows)
