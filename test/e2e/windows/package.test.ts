import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { imageToAnsi } from 'inkpaper/image'
import { parseCast, toCast, toGif } from 'inkpaper/record'
import { BLUE, bitmap, png, RED } from '../../support/files.ts'
import { ROOT } from '../../support/processes.ts'
import { recordingOf } from '../../support/recordings.ts'
import { needsWine, startWindows } from '../../support/wine.ts'

const CLI = 'node_modules/inkpaper/bin/inkpaper.js'
const linesOf = (screen) => screen.lines().filter(Boolean)

describe('the package on Windows', needsWine, () => {
  let windows
  before(() => {
    windows = startWindows()
  })
  after(() => windows?.stop())

  function saved(source, name = 'a.mjs') {
    windows.put(name, source)
    return name
  }

  it("runs the README's examples", () => {
    const examples = [...readFileSync(join(ROOT, 'README.md'), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)]
    assert.ok(examples.length >= 3)
    for (const [, code] of examples) {
      const { status, text } = windows.node('--no-warnings', '--experimental-strip-types', saved(code, 'a.mts'))
      assert.deepEqual([status, text !== ''], [0, true], code + text)
      for (const [, line] of code.matchAll(/\/\/ prints: (.*)/g)) assert.ok(text.split('\n').includes(line), text)
    }
  })

  it('delivers 2 MB to a slow pipe before process.exit', () => {
    saved(
      `import { Terminal } from 'inkpaper'
      console.error('writing')
      for (let i = 0; i < 20_000; i++) (i % 9 ? Terminal.out.println((i + 'é').padEnd(99)) : console.log((i + 'é').padEnd(99)))
      process.exit(3)`,
      'writer.mjs',
    )
    const reader = saved(`import { spawn } from 'node:child_process'
      import { once } from 'node:events'
      import { writeFileSync } from 'node:fs'
      import { buffer } from 'node:stream/consumers'
      import { setTimeout as sleep } from 'node:timers/promises'
      const child = spawn(process.execPath, ['writer.mjs'])
      const ended = once(child, 'exit')
      await once(child.stderr, 'data')
      await sleep(400)
      writeFileSync('piped', await buffer(child.stdout))
      process.exitCode = (await ended)[0]`)
    assert.deepEqual(windows.node(reader), { status: 3, text: '' })
    const expected = Array.from({ length: 20_000 }, (_, i) => `${`${i}é`.padEnd(99)}\n`).join('')
    assert.ok(`${windows.read('piped')}` === expected)
  })

  it('keeps other output above a bar', async () => {
    const program = saved(`import { Terminal } from 'inkpaper'
      import { progress } from 'inkpaper/text'
      import { setTimeout as sleep } from 'node:timers/promises'
      const bar = progress(Terminal.out, { total: 3, label: 'Copying' })
      for (const print of [console.log, console.error, (line) => process.stdout.write(line + '\\n')]) {
        await sleep(120)
        print('a line é界')
        bar.add(1)
      }
      bar.done()`)
    const { status, sent, screen } = await windows.inConsole([program])
    const lines = linesOf(screen)
    assert.deepEqual([status, lines.slice(0, -1)], [0, Array(3).fill('a line é界')])
    assert.match(lines.at(-1), /Copying/)
    assert.ok(sent.indexOf('Copying') < sent.lastIndexOf('a line'), 'the bar was live')
  })

  for (const [reading, start] of [
    ['', ''],
    [' while it reads keys', 'onKey(Terminal.out, () => {})'],
  ]) {
    it(`restores the screen on Ctrl+C${reading}`, async () => {
      const program = saved(`import { Terminal } from 'inkpaper'
        import { onKey } from 'inkpaper/input'
        ${start}
        Terminal.out.println('before').alt().cursor(false).ansiRed()
        setInterval(() => Terminal.out.print('waiting'), 100)`)
      const { status, sent, screen } = await windows.inConsole([program], async ({ until, keys }) => {
        await until('waitingwaiting')
        keys('C-c')
      })
      await screen.write('$')
      assert.deepEqual([status, linesOf(screen), screen.cell(2, 1).ink], [1, ['before', '$'], 'default'])
      assert.ok(sent.lastIndexOf('\x1b[?25h') > sent.lastIndexOf('\x1b[?25l'))
    })
  }

  it('shows a picture in a console, and writes one to a file', async () => {
    const picture = png([bitmap(2, RED, BLUE, BLUE, RED)])
    windows.put('é 界.png', picture)
    assert.deepEqual(windows.inkpaper('show', 'é 界.png', '--color'), { status: 0, text: await imageToAnsi(picture) })
    const { status, screen } = await windows.inConsole([CLI, 'show', 'é 界.png', '--color-level', '3'])
    assert.deepEqual([status, screen.cell(1, 1)], [0, { glyph: '▄', ink: '#0000ff', paper: '#ff0000', styles: [] }])
  })

  it('renders the bytes that Linux does, over a file and to the null device', async () => {
    const recording = recordingOf([[100, '\x1b[32mé界']])
    windows.put('a.cast', toCast(recording).replaceAll('\n', '\r\n'))
    windows.put('a.gif', 'old')
    assert.deepEqual(windows.inkpaper('render', 'a.cast', '.\\a.gif', '--overwrite'), { status: 0, text: '' })
    assert.deepEqual(windows.read('a.gif'), Buffer.from(await toGif(recording)))
    assert.deepEqual(windows.inkpaper('render', 'a.cast', 'NUL'), { status: 0, text: '' })
    assert.ok(!readdirSync(windows.cwd).includes('NUL'))
  })

  describe('starts a program to record', () => {
    // Wine's pseudo-console delivers no output, so these programs answer with a file and a status.
    const ARGUMENTS = ['plain', 'a b', '', 'a&echo b', '(a|b)>c', '^', '!OS!', 'é界', 'a b\\', 'a"&b', 'a\\"b', 'a=b,c']
    const record = (...argv) => windows.inkpaper('record', 'out.cast', '--overwrite', '--', ...argv)
    before(() => {
      mkdirSync(join(windows.cwd, 'R&D tools'))
      windows.put(
        'save.cjs',
        `require('fs').writeFileSync('saved', JSON.stringify(process.argv.slice(2))); process.exit(7)`,
      )
      windows.put('R&D tools/save.cmd', '@node save.cjs %*\r\n')
      windows.put('R&D tools/save', '#!/bin/sh\n')
    })

    for (const [kind, argv] of Object.entries({ 'an .exe': ['node', 'save.cjs'], 'a .cmd': ['R&D tools\\save'] })) {
      it(`that is ${kind} named without its ending, with its arguments as they were`, () => {
        rmSync(join(windows.cwd, 'saved'), { force: true })
        assert.deepEqual(record(...argv, ...ARGUMENTS), { status: 7, text: '' })
        assert.deepEqual(JSON.parse(windows.read('saved')), ARGUMENTS)
        assert.equal(parseCast(windows.read('out.cast')).cols, 80)
      })
    }

    it('that is npm', () => {
      assert.equal(windows.inkpaper('record', 'NUL', '--', 'npm', '--version').status, 0)
    })

    it('or names the one that is missing', () => {
      assert.deepEqual(record('no-such'), { status: 1, text: 'inkpaper: no-such: command not found\n' })
    })

    it('that is cmd, for a tape that names no shell', () => {
      windows.put('a.tape', 'Output tape.cast\r\nRequire npm\r\nSleep 1ms\r\n')
      assert.deepEqual(windows.inkpaper('a.tape'), { status: 0, text: '' })
      assert.ok(parseCast(windows.read('tape.cast')).events.length > 0)
    })
  })
})
