import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseCast, toCast, toGif, toPng } from 'inkpaper/record'
import { CLI, inkpaper } from '../support/cli.ts'
import { scratch } from '../support/processes.ts'
import { recordingOf } from '../support/recordings.ts'

const DEMO = recordingOf([
  [100, 'a'],
  [99_000, 'b'],
])

function folder(files = {}) {
  const cwd = scratch()
  for (const [name, data] of Object.entries({ 'demo.cast': toCast(DEMO), ...files }))
    writeFileSync(join(cwd, name), data)
  return {
    cwd,
    run: (line, options) => inkpaper(Array.isArray(line) ? line : line.split(' '), { cwd, ...options }),
    read: (name) => readFileSync(join(cwd, name)),
    list: () => readdirSync(cwd).sort(),
  }
}

const textOf = (cast) =>
  parseCast(cast)
    .events.map(({ data }) => data)
    .join('')

describe('inkpaper render', () => {
  it('picks the format by the extension, and passes its flags on', async () => {
    const { run, read } = folder()
    for (const name of ['a.GIF', 'a.apng', 'a.svg', 'a.png', 'a.cast']) {
      assert.equal(
        run(`render demo.cast ${name} --idle-limit 1s --end-pause 250 --theme nord --cast-version 3`).status,
        0,
      )
    }
    assert.deepEqual(read('a.GIF'), Buffer.from(await toGif(DEMO, { idleLimit: 1000, endPause: 250, theme: 'nord' })))
    assert.deepEqual(
      [(await decodeImage(read('a.apng'))).frames.length, (await decodeImage(read('a.png'))).frames.length],
      [3, 1],
    )
    assert.match(`${read('a.svg')}${read('a.cast')}`, /^<svg.*\{"version":3/s)
  })

  it('works its flags into a cast, and says which have no effect', () => {
    const { stdout, stderr } = folder().run(
      'render demo.cast - --format cast --speed 2 --to 1s --title T --theme nord --trim',
    )
    const { title, theme, events } = parseCast(stdout)
    assert.deepEqual([title, theme.background, events.map(({ time }) => time)], ['T', '#2e3440', [0, 50, 500]])
    assert.equal(stderr, 'inkpaper: no effect on this cast: --trim\n')
  })

  it('takes raw text from stdin, JSON included, and writes to stdout', async () => {
    for (const text of ['a\nb\n', '{"version": "1.0", "width": 3}']) {
      const { stdout } = folder().run('render - - --format png --trim', {
        input: Buffer.from(text),
        encoding: 'buffer',
      })
      assert.deepEqual(stdout, Buffer.from(await toPng(text, { trim: true })))
    }
  })

  it('replaces a file only when told to, and only with a whole one', () => {
    const { run, read, list } = folder({ 'a.png': 'mine', 'bad.cast': `${toCast(DEMO)}oops\n` })
    const failure = (line) => [run(line).status, run(line).stderr]
    assert.deepEqual(failure('render demo.cast a.png'), [1, 'inkpaper: a.png exists: replace it with --overwrite\n'])
    assert.deepEqual(failure('render bad.cast a.png --overwrite'), [
      1,
      'inkpaper: bad.cast: line 5: expected an event: [time, code, data]\n',
    ])
    assert.deepEqual(failure('render demo.cast no/a.png'), [1, 'inkpaper: no: no such file or directory\n'])
    assert.deepEqual([`${read('a.png')}`, list()], ['mine', ['a.png', 'bad.cast', 'demo.cast']])
    assert.equal(run('render demo.cast a.png --overwrite').status, 0)
    for (const line of ['render demo.cast', 'render demo.cast a.mp4', 'render demo.cast -', 'play', 'record a.cast ls'])
      assert.equal(run(line).status, 2, line)
  })

  it('has help with examples, as every command does', () => {
    for (const name of ['render', 'record', 'play'])
      assert.match(inkpaper([name, '--help']).stdout, new RegExp(`Examples:\n.*inkpaper ${name}`))
  })
})

describe('inkpaper play', () => {
  it('plays with a speed and an idle limit', () => {
    assert.equal(folder().run('play demo.cast --idle-limit 1s --speed 20', { timeout: 60_000 }).stdout, '\x1b[?25lab')
  })
})

describe('inkpaper record', () => {
  it('shows and stores the output, passes on input, and ends with the status', () => {
    const { run, read } = folder()
    const { status, stdout } = run(['record', 'a.cast', '--', 'sh', '-c', 'wc -c; exit 5'], { input: 'abc' })
    assert.equal(status, 5)
    assert.match(stdout, /3\r\n$/)
    assert.equal(textOf(read('a.cast')), stdout)
    assert.equal(textOf(run('record - -- echo hi').stdout), 'hi\r\n')
  })

  it('ends a shell when its piped input ends', () => {
    const { status, stdout } = folder().run('record a.cast -- bash --norc', {
      input: 'echo $((6 * 7))\n',
      env: { HISTFILE: '' },
    })
    assert.deepEqual([status, /42/.test(stdout)], [0, true])
  })

  it('names the line of a step that fails, and the cast that it has kept', () => {
    const { stderr } = folder({ 'a.tape': '\nWait /never/' }).run('record a.gif --script a.tape -- true')
    assert.match(stderr, /^inkpaper: line 2: the program ended .*; the recording is in a.gif.\d+.cast\n$/)
  })

  it('leaves an existing file alone if the program cannot start', () => {
    const { run, read } = folder()
    assert.equal(
      run('record demo.cast --overwrite -- no-such-program').stderr,
      'inkpaper: no-such-program: command not found\n',
    )
    assert.equal(`${read('demo.cast')}`, toCast(DEMO))
  })

  it('loses nothing that was shown when it is killed', async () => {
    const { cwd, read } = folder()
    const child = spawn(process.execPath, [CLI, 'record', 'a.cast', '--', 'sh', '-c', 'echo shown; sleep 99'], { cwd })
    const [shown] = await once(child.stdout, 'data')
    child.kill('SIGKILL')
    await once(child, 'exit')
    assert.ok(textOf(read('a.cast')).startsWith(`${shown}`))
  })

  it('follows a tape in a shell, and renders the result', () => {
    const tape = 'Wait\nType@1ms "echo $((6 * 7))" Enter\nWait+Screen /42/\nScreenshot shot.png\nCtrl+D'
    const { run, read, list } = folder({ 'a.tape': tape, 'bad.tape': '\nInput a.gif' })
    assert.equal(run('record a.svg --script a.tape').status, 0)
    assert.match(`${read('a.svg')}`, />42</)
    assert.equal(
      run('record b.cast --script bad.tape').stderr,
      'inkpaper: bad.tape: line 2: there is no command "Input"\n',
    )
    assert.deepEqual(list(), ['a.svg', 'a.tape', 'bad.tape', 'demo.cast', 'shot.png'])
  })
})
