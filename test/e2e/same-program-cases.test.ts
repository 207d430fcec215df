// Small programs that a bar or a screen could easily change. same-program.test.ts tries the same rule on random ones.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { needsUnix, program, RUNTIMES } from '../support/processes.ts'
import { inPty, SOUND, WAIT, WAIT_IN_CHILD } from '../support/pty.ts'

const PRELUDE = `import { execSync, spawn } from 'node:child_process'
  import fs from 'node:fs'
  import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises'
  import { fullscreen, Terminal } from 'inkpaper'
  import { createScreen } from 'inkpaper/screen'
  import { pause, progress, task } from 'inkpaper/text'
  const { out } = Terminal
`
const BAR = `const bar = progress(out, { label: 'Running' }); await sleep(20); await turn();`

/** Stands for the row that a bar or a task leaves when the process ends, whatever its mark and its time. */
const ROW = '(the row of the bar)'

/** Each has a program, and the `lines` and the `ending` that are right for it. */
const CASES = {
  "dies by its child's signal when it raises that again": {
    body: `${BAR} spawn('sh', ['-c', 'kill -TERM $$']).on('close', (_, signal) => process.kill(process.pid, signal))`,
    lines: [ROW],
    ending: 'SIGTERM',
  },
  'dies by a signal that arrives as the event loop runs dry': {
    body: `${BAR} execSync('kill -TERM ' + process.pid)`,
    lines: [ROW],
    ending: 'SIGTERM',
  },
  'dies by its own signal just after a pause, with nothing shown': {
    body: `await pause(out, async () => { await sleep(20); await turn() }); process.kill(process.pid, 'SIGINT')`,
    lines: [],
    ending: 'SIGINT',
  },
  'dies by Ctrl+C in a plain execSync inside a task': {
    body: `await task(out, 'Running', async () => { await sleep(20); await turn(); ${WAIT_IN_CHILD} })`,
    interrupt: 'Ctrl+C',
    lines: [ROW],
    ending: 'SIGINT',
  },
  'prints a character that it writes in pieces': {
    body: `${BAR} const bytes = Buffer.from('a 中文\\n')
      for (const [from, to] of [[0, 3], [3, 4], [4]]) process.stdout.write(await sleep(150, bytes.subarray(from, to)))
      bar.clear()`,
    lines: ['a 中文'],
  },
  'prints a sequence that it writes in pieces after a pause': {
    body: `${BAR} await pause(out, () => {})
      fs.writeSync(1, '\\x1b[3'); await sleep(150); fs.writeSync(1, '1mred\\x1b[39m\\n')
      bar.clear()`,
    lines: ['red'],
  },
  'prints a link that it writes in pieces inside fullscreen': {
    body: `await fullscreen(out, () => {
        fs.writeSync(1, '\\x1b]8;;https'); fs.writeSync(1, '://example.com\\x1b\\\\link\\x1b]8;;\\x1b\\\\\\n')
      })`,
    lines: ['link'],
  },
  'leaves no stale row when it corks standard output': {
    body: `${BAR} process.stdout.cork()
      process.stdout.write('a\\n'); out.println('b')
      process.nextTick(() => process.stdout.uncork())
      await sleep(200); bar.clear()`,
    lines: ['a', 'b'],
  },
  'prints its last words when it exits with standard output corked': {
    body: `${BAR} process.stdout.cork(); process.stdout.write('a\\n'); out.println('last words'); process.exit(3)`,
    lines: ['a', 'last words', ROW],
    ending: 'status 3',
  },
  'prints synchronized text in a pause of fullscreen': {
    body: `await fullscreen(out, async () => {
        createScreen(out).draw((s) => s.print('frame 1'))
        await pause(out, () => out.sync((t) => t.cls().println('first')))
      })`,
    lines: ['first'],
  },
  'prints text that is buffered beside a frame in a pause of fullscreen': {
    body: `await fullscreen(out, async () => {
        const screen = createScreen(out).draw((s) => s.print('frame 1'))
        await pause(out, () => {
          out.buffer().sync((t) => t.println('second'))
          screen.draw((s) => s.print('frame 2'))
          out.flush()
        })
      })`,
    lines: ['second'],
  },
  'goes on while fs.writeSync is replaced': {
    body: `${BAR} const real = fs.writeSync
      fs.writeSync = () => { throw new Error('mocked') }
      await sleep(300)
      fs.writeSync = real
      bar.clear(); console.log('survived')`,
    lines: ['survived'],
  },
  'is called back by fs.write while setImmediate is faked': {
    body: `${BAR} const real = globalThis.setImmediate
      globalThis.setImmediate = () => {}
      fs.write(1, 'written\\n', () => { console.log('called back'); bar.clear() })
      globalThis.setImmediate = real`,
    lines: ['written', 'called back'],
  },
  'gets its cursor back on Ctrl+C after it has removed every listener': {
    body: `${BAR} process.removeAllListeners('SIGINT'); await sleep(100); ${WAIT}`,
    interrupt: 'Ctrl+C',
    lines: [ROW],
    ending: 'SIGINT',
  },
  'lives through a SIGINT that it emits and handles itself': {
    body: `${BAR} process.on('SIGINT', () => console.log('handled')); process.emit('SIGINT'); bar.clear()`,
    lines: ['handled'],
  },
  'is restored by Ctrl+C after it has lived through another signal': {
    body: `const off = (await import('signal-exit')).onExit(() => true)
      ${BAR} process.kill(process.pid, 'SIGHUP'); await sleep(200); off(); bar.clear()
      await fullscreen(out, async () => { ${WAIT} })`,
    interrupt: 'Ctrl+C',
    lines: [ROW],
    ending: 'SIGINT',
  },
  'ends its bar in an exit handler that runs a child': {
    body: `${BAR} process.on('exit', () => { execSync('true', { stdio: 'inherit' }); bar.done('ended') }); process.exit(3)`,
    lines: [ROW, '✓ ended'],
    ending: 'status 3',
  },
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`a program with a bar or a screen on ${name}`, { concurrency: 2, ...needsUnix('signals and Perl') }, () => {
    for (const [behaviour, { body, interrupt, lines, ending = 'status 0' }] of Object.entries(CASES)) {
      it(behaviour, async () => {
        const { sent, ...seen } = await inPty([runtime, program(PRELUDE + body)], interrupt)
        seen.lines = seen.lines.map((line) => line.replace(/^\S Running( [\d:.s]+)?$/, ROW))
        assert.deepEqual(seen, { lines, ending, terminal: SOUND })
      })
    }
  })
}
