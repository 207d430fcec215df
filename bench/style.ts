// Styled strings: everyone builds the same lines, and turns them into one chunk of UTF-8.
import { Ansis } from 'ansis'
import { Chalk } from 'chalk'
import { createStyle } from 'inkpaper/style'
import { race, runtime, table, times } from './measure.ts'

const COUNT = 500
const LIBRARIES = { inkpaper: createStyle({ level: 3 }), chalk: new Chalk({ level: 3 }), ansis: new Ansis(3) }

const messages = Array.from({ length: COUNT }, (_, i) => `request ${i} took too long`)
const hexes = messages.map((_, i) => `#${((i * 0x9e3779) & 0xffffff).toString(16).padStart(6, '0')}`)

/** Source text, compiled once for each library, so that no call site is slowed by having seen another's objects. */
const TASKS = {
  'a bold red word': `s.bold.red('error') + ' ' + messages[i]`,
  'a whole message': `s.yellow(messages[i])`,
  'nested styles': `s.red('in ' + s.bold.blue(messages[i]) + ' and ' + s.underline('out'))`,
  'two lines': `s.bgBlue.white(messages[i] + '\\nand more')`,
  'a hex colour': `s.hex(hexes[i])('text')`,
  'hex on hex': `s.bgHex(hexes[i]).hex(hexes[i ^ 1])('▄')`,
  'rgb, then bold': `s.rgb(i & 255, 128, i >> 1).bold('text')`,
}

const compile = (name: string, line: string, library: unknown): (() => Buffer) =>
  new Function(
    's',
    'messages',
    'hexes',
    `return function ${name}() {
      let text = ''
      for (let i = 0; i < ${COUNT}; i++) text += ${line} + '\\n'
      return Buffer.from(text)
    }`,
  )(library, messages, hexes)

const rows = []
for (const [task, line] of Object.entries(TASKS)) {
  const passes = Object.fromEntries(Object.entries(LIBRARIES).map(([name, it]) => [name, compile(name, line, it)]))
  if (!passes.inkpaper().equals(passes.chalk())) throw new Error(`${task}: the bytes are not chalk's`)
  const time = await race(passes, 31)
  rows.push({
    task,
    ...Object.fromEntries(Object.entries(time).map(([name, ms]) => [name, (ms * 1e6) / COUNT])),
    'over the faster peer': times(time.inkpaper / Math.min(time.chalk, time.ansis)),
  })
}
table(`Nanoseconds a line on ${runtime}`, rows)
