/**
 * Random programs that print, start children and end. Each takes an argument that says what it shows meanwhile:
 * `nothing`, a `spinner` or a `screen`.
 *
 * With nothing shown, a program does the same on every run, since no two things are ever under way at once. Programs
 * keep clear of what docs/stdio.md says is not intercepted, or is taken to be drawing.
 */
import fc from 'fast-check'
import { secondCopy } from './panes.ts'
import { COLUMNS, ROWS, WAIT, WAIT_IN_CHILD } from './pty.ts'

const literal = (text) => JSON.stringify(text).replaceAll('\\u001b', '\\x1b')

/** Work on another thread, or in a child, starts only once the streams have nothing left to do. */
const alone = (promise) => `await turn(); await ${promise}`
const calledBack = (call) => alone(`new Promise((done) => ${call})`)

/** Each takes an expression for a string or a buffer. */
const BYTE_WRITERS = {
  node: [
    (data) => `process.stdout.write(${data})`,
    (data) => `process.stderr.write(${data})`,
    (data) => `fs.writeSync(1, ${data})`,
    (data) => `writeSync(2, ${data})`,
    (data) => `fs.writevSync(1, [Buffer.from(${data})])`,
    (data) => `fs.writeFileSync(1, ${data})`,
    (data) => `fs.appendFileSync(2, ${data})`,
    (data) => calledBack(`fs.write(1, ${data}, done)`),
    (data) => calledBack(`fs.writev(2, [Buffer.from(${data})], done)`),
    (data) => calledBack(`fs.writeFile(1, ${data}, done)`),
    (data) => calledBack(`fs.createWriteStream('', { fd: 1, autoClose: false }).write(${data}, done)`),
  ],
  get bun() {
    return [
      ...this.node,
      (data) => alone(`Bun.write(Bun.stdout, ${data})`),
      (data) => alone(`Bun.write(Bun.stderr, ${data})`),
      (data) => `await turn(); { const writer = Bun.stdout.writer(); writer.write(${data}); await writer.flush() }`,
    ]
  },
}

/** Each takes an expression for a string. `printer` is `Terminal.out` or `Terminal.err`. */
const TEXT_WRITERS = [
  (text) => `printer.print(${text})`,
  (text) => `printer.println(${text})`,
  (text) => `printer.buffer().println(${text}).flush()`,
  (text) => `copy.out.print(${text})`,
  (text) => `console.log(${text})`,
  (text) => `console.error(${text})`,
  () => `console.count('count')`,
  () => `process.emitWarning('careful'); await turn()`,
]

/** Each takes a word. A child ends its line, since nobody can know where it has left the cursor. */
const CHILDREN = [
  (word) => `execSync('echo ${word}', { stdio: 'inherit' })`,
  (word) => `execFileSync('echo', ['${word}'], { stdio: ['ignore', 2, 2] })`,
  (word) => `spawnSync('echo', ['${word}'], { stdio: 'inherit' })`,
  (word) => `process.stdout.write(spawnSync('echo', ['${word}']).stdout)`,
  (word) => `execSync('echo ${word} >&2')`,
]

/** What only a pause allows: a child that runs alongside, and printing through the terminal that has the screen. */
const WHILE_PAUSED = [
  (word) => alone(`once(spawn('echo', ['${word}'], { stdio: 'inherit' }), 'close')`),
  (word) => `term.println('${word}')`,
  (word) => `term.sync((t) => t.println('${word}'))`,
]

/** The longest wait outlasts a frame of the spinner. */
const WAITS = ['await turn()', 'await sleep(10)', 'await sleep(100)']

/** A crash starts on a new line, since the spinner's last row is left before its message. */
const crash = (code) => `Error.stackTraceLimit = 0; fs.writeSync(1, '\\n')\n${code}`
const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP']

/** For each way to end, its variants: the code, the `ending` that it has, and what must `interrupt` it. */
export const ENDINGS = {
  naturally: [
    { code: '', ending: 'status 0' },
    { code: 'process.exitCode = 4', ending: 'status 4' },
  ],
  'by process.exit': [
    { code: 'process.exit(3)', ending: 'status 3' },
    { code: `printer.buffer().println('last words'); process.exit(0)`, ending: 'status 0' },
  ],
  'by a throw': [
    { code: crash(`throw new Error('thrown')`), ending: 'status 1' },
    { code: crash(`setTimeout(() => { throw new Error('thrown') })`), ending: 'status 1' },
  ],
  'by a rejection': [{ code: crash(`Promise.reject(new Error('rejected'))`), ending: 'status 1' }],
  'by a signal to itself': SIGNALS.map((ending) => ({ code: `process.kill(process.pid, '${ending}')`, ending })),
  "by its child's signal": SIGNALS.map((ending) => ({
    code: `spawn('perl', ['-e', 'kill ${ending} => $$']).on('close', (_, signal) => process.kill(process.pid, signal))`,
    ending,
  })),
  'by a signal from outside': SIGNALS.map((ending) => ({ code: WAIT, ending, interrupt: ending })),
  'by Ctrl+C as it waits': [{ code: WAIT, ending: 'SIGINT', interrupt: 'Ctrl+C' }],
  'by Ctrl+C in execSync': [{ code: WAIT_IN_CHILD, ending: 'SIGINT', interrupt: 'Ctrl+C' }],
}

/** Characters of one to four bytes, on whose widths the emulator and inkpaper agree. */
const word = fc.constantFrom('a', 'word', 'café', '中文', '𠮷')
const styled = fc.constantFrom(
  '\x1b[31mred\x1b[39m',
  '\x1b[1;38;2;1;2;3mbold\x1b[0m',
  '\x1b]8;;https://example.com\x1b\\link\x1b]8;;\x1b\\',
)
const large = fc.constantFrom('-'.repeat(COLUMNS), 'long '.repeat(COLUMNS / 4), 'row\n'.repeat(ROWS))
const often = (weight, arbitrary) => ({ weight, arbitrary })
const textOf = (...parts) =>
  fc
    .tuple(fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 3 }), fc.constantFrom('\n', '\n', ''))
    .map(([chosen, end]) => chosen.join(' ') + end)
const text = textOf(often(4, word), styled, large)

const applied = (makers, argument) => fc.tuple(fc.constantFrom(...makers), argument).map(([make, value]) => make(value))

/** One text, sent in pieces that end anywhere, with or without a wait between them. */
const inPieces = (writers) =>
  fc
    .tuple(
      fc.constantFrom(...writers),
      textOf(word, styled),
      fc.array(fc.nat(999), { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', ...WAITS),
    )
    .map(([write, whole, places, wait]) => {
      const length = Buffer.byteLength(whole)
      const cuts = [...new Set(places.map((place) => 1 + (place % length)))].sort((a, b) => a - b)
      const body = [write('piece'), wait].filter(Boolean).join('; ')
      return `for (const piece of cut(${literal(whole)}, ${cuts.join(', ')})) { ${body} }`
    })

/** A step is a line of code, or a block that has `steps` between the lines that `open` and `close` it. */
function stepsFor(runtime) {
  const writers = BYTE_WRITERS[runtime]
  const simple = fc.oneof(
    often(3, applied(writers, text.map(literal))),
    often(3, applied(TEXT_WRITERS, text.map(literal))),
    often(2, inPieces(writers)),
    often(2, applied(CHILDREN, word)),
    often(1, fc.constantFrom(...WAITS)),
  )
  const few = (step) => fc.array(step, { minLength: 1, maxLength: 3 })
  const corked = fc
    .tuple(fc.constantFrom('process.stdout', 'process.stderr'), text, few(simple), fc.nat(2))
    .map(([stream, first, steps, way]) => ({
      open: `${stream}.cork()`,
      steps: [`${stream}.write(${literal(first)})`, ...steps],
      close: [`${stream}.uncork()`, `process.nextTick(() => ${stream}.uncork()); await turn()`, ''][way],
    }))
  const paused = few(fc.oneof(simple, applied(WHILE_PAUSED, word))).map((steps) => ({
    open: 'await pause(term, async () => {',
    steps,
    // Rows come back on a fresh line, since a prompt or a child may have left the cursor anywhere.
    close: `fs.writeSync(1, '\\n') })`,
  }))
  return fc.array(fc.oneof(often(6, simple), corked, paused), { minLength: 4, maxLength: 10, size: 'max' })
}

/** Programs for a runtime that end in one way. One that `closes` takes its spinner or screen away first. */
export const programs = (runtime, way) =>
  fc.record({
    printer: fc.constantFrom('out', 'err'),
    spinner: fc.constantFrom('out', 'err'),
    steps: stepsFor(runtime),
    closes: fc.constantFrom(false, false, true),
    end: fc.constantFrom(...ENDINGS[way]),
  })

function* smallerSteps(steps) {
  for (const [i, step] of steps.entries()) {
    const replaced = (...others) => steps.toSpliced(i, 1, ...others)
    yield replaced()
    if (!step.steps) continue
    // Some steps of a pause are right only inside it.
    if (!step.open.includes('pause')) yield replaced(...step.steps)
    for (const inner of smallerSteps(step.steps)) yield replaced({ ...step, steps: inner })
  }
}

/** Programs with fewer steps, the largest cuts first. */
export function smaller(plan) {
  const half = plan.steps.length >> 1
  const cuts = half > 0 ? [[], plan.steps.slice(0, half), plan.steps.slice(half)] : []
  return [...cuts, ...smallerSteps(plan.steps)].map((steps) => ({ ...plan, steps }))
}

const linesOf = (step) =>
  step.steps ? [step.open, ...step.steps.flatMap(linesOf).map((line) => `  ${line}`), step.close] : [step]

export const SPINNER_LABEL = 'Spinning'
export const SCREEN_LABEL = 'Frame'

/** What a program may use. Only the lines that declare a name which it does use are put in. */
const DECLARATIONS = {
  'execFileSync|execSync|spawn|spawnSync': () =>
    `import { execFileSync, execSync, spawn, spawnSync } from 'node:child_process'`,
  once: () => `import { once } from 'node:events'`,
  'fs|writeSync': () => `import fs, { writeSync } from 'node:fs'`,
  copy: () => `const copy = ${secondCopy()}.Terminal`,
  cut: () =>
    `const cut = (text, ...at) => [0, ...at].map((from, i) => Buffer.from(text).subarray(from, at[i])).filter((b) => b.length)`,
}

/** The screen is on the terminal that the program does not print through, since what is printed there is drawing. */
export function sourceOf({ printer, spinner, steps, closes, end }) {
  const body = [...steps.flatMap(linesOf), closes && 'await close()', end.code].filter(Boolean).join('\n')
  const declarations = Object.entries(DECLARATIONS)
    .filter(([names]) => new RegExp(`\\b(${names})\\b`).test(body))
    .map(([, declare]) => `${declare()}\n`)
  return `import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises'
import { fullscreen, Terminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { pause, progress } from 'inkpaper/text'
${declarations.join('')}
const shows = process.argv[2]
const printer = Terminal.${printer}
const term = shows === 'screen' ? Terminal.${printer === 'out' ? 'err' : 'out'} : Terminal.${spinner}
let close = () => {}
if (shows === 'spinner') {
  const bar = progress(term, { label: '${SPINNER_LABEL}' })
  close = () => bar.clear()
} else if (shows === 'screen') {
  const left = fullscreen(term, () => new Promise((leave) => {
    const screen = createScreen(term)
    const draw = () => screen.draw((s) => s.print('${SCREEN_LABEL} %d', Date.now()))
    const timer = setInterval(draw, 30).unref()
    draw()
    close = () => { clearInterval(timer); leave(); return left }
  }))
}
await sleep(20); await turn()

${body}
`
}
