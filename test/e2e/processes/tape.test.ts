import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseCast } from 'inkpaper/record'
import { lastScreenOf } from '../../../src/cli/transcript.ts'
import { hasProgram } from '../../../src/host/recording/pty.ts'
import { inkpaper } from '../../support/cli.ts'
import { needsUnix, output, ROOT, scratch } from '../../support/processes.ts'

const SLOW = { timeout: 120_000 }
const WITH_FFMPEG = { ...SLOW, skip: !hasProgram('ffmpeg') && 'ffmpeg is not installed' }
const SMALL = 'Set Width 301 Set Height 120 Set Padding 0 Set FontSize 10 Set TypingSpeed 1ms\n'

function folder(tape, files = {}) {
  const cwd = scratch()
  for (const [name, data] of Object.entries({ 'a.tape': tape, ...files })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), data)
  }
  const read = (name) => readFileSync(join(cwd, name))
  return {
    cwd,
    read,
    record: (args = '', env = {}) =>
      inkpaper(`record --script a.tape ${args}`.trim().split(' '), { cwd, env, ...SLOW }),
    list: (name = '') => readdirSync(join(cwd, name)).sort(),
    screens: (name) =>
      `${read(name)}`
        .split(/^─{80}\n/m)
        .slice(0, -1)
        .map((screen) => screen.trimEnd().split('\n')),
    sizeOf: (name) => decodeImage(read(name)).then(({ width, height }) => [width, height]),
  }
}

describe('inkpaper record --script', needsUnix('bash'), () => {
  it('makes the title bar as high as the tape says', SLOW, async () => {
    const { record, sizeOf } = folder(`Output a.png\n${SMALL}Set WindowBar Colorful Set WindowBarSize 50 Ctrl+D`)
    assert.equal(record('--rows 2').stderr, '')
    assert.deepEqual(await sizeOf('a.png'), [301, 50 + 2 * 13])
  })

  it('keeps its own files out of the demo, and leaves a cast only if it fails', SLOW, () => {
    const TMPDIR = scratch()
    const leftOver = () => readdirSync(TMPDIR).filter((name) => name.startsWith('inkpaper-'))
    const { record, screens } = folder(`Output a.txt\n${SMALL}Type "ls -A" Enter Wait+Screen /\\n>$/ Hide Ctrl+D`)
    assert.equal(record('', { TMPDIR }).stderr, '')
    assert.deepEqual([screens('a.txt').at(-1), leftOver()], [['> ls -A', 'a.tape', '>'], []])

    const failing = folder(`Output new/a.gif\n${SMALL}Type "kept" Wait+Screen /kept/ Wait@1ms /never/`)
    const [, path] = /the recording is in (new.a\.gif\.\d+\.cast)\n$/.exec(failing.record('', { TMPDIR }).stderr)
    assert.deepEqual([lastScreenOf(parseCast(failing.read(path)))[0], leftOver()], ['> kept', []])
  })

  it('types any character where no locale is set, unless the tape sets one', SLOW, () => {
    const lastScreen = (tape) => {
      const { record, screens } = folder(`Output a.txt\n${SMALL}${tape} Enter Wait+Screen /\\n>$/ Hide Ctrl+D`)
      assert.equal(record('', { LANG: '', LC_ALL: '', LC_CTYPE: '' }).stderr, '')
      return screens('a.txt').at(-1)
    }
    assert.deepEqual(lastScreen('Type "echo héllo ➜✓" Backspace'), ['> echo héllo ➜', 'héllo ➜', '>'])
    assert.equal(lastScreen('Env LANG C Type "echo $LANG/$LC_CTYPE"')[1], 'C/')
  })

  it('runs a typical tape as it is', SLOW, async () => {
    const { record, read, list, screens, sizeOf } = folder(readFileSync(join(ROOT, 'test/support/typical.tape')))
    const { status, stderr } = record()
    assert.deepEqual([status, stderr, list()], [0, '', ['a.tape', 'demo.gif', 'demo.txt']])
    assert.deepEqual(await sizeOf('demo.gif'), [800, 400])
    assert.deepEqual(screens('demo.txt').at(-1), [
      '> echo $GREETING "hello!there"',
      'Hi hello!there',
      '> echo pasted',
      'pasted',
      '>',
    ])
    assert.doesNotMatch(`${read('demo.txt')}`, /cd \//)
  })

  it('starts the clock and the typing at the first prompt, however late', SLOW, () => {
    const { cwd, record, read } = folder('Set Shell "./slow"\nType "echo hi" Enter Wait+Screen /\\nhi/')
    writeFileSync(join(cwd, 'slow'), `#!/bin/sh\nsleep 2; PS1='> ' exec bash --norc --noediting`, { mode: 0o755 })
    assert.equal(record('a.cast').status, 0)
    const cast = parseCast(read('a.cast'))
    assert.deepEqual([cast.cols, cast.rows, cast.events[0]], [80, 24, { time: 0, code: 'o', data: '> ' }])
    assert.deepEqual(lastScreenOf(cast).slice(0, 2), ['> echo hi', 'hi'])
  })

  it('has a coloured prompt, which does not upset the editing of a line that wraps', SLOW, () => {
    const { record, read } = folder('Type@0ms "cho 0123456789abcdefghij" Ctrl+A Type e Enter Wait+Screen /j\\n>$/')
    assert.equal(record('a.cast --cols 20 --rows 4').stderr, '')
    const cast = parseCast(read('a.cast'))
    assert.ok(cast.events.some(({ data }) => data.includes('\x1b[38;2;91;86;224m>')))
    assert.deepEqual(lastScreenOf(cast), ['> echo 0123456789abc', 'defghij', '0123456789abcdefghij', '>'])
  })

  it('writes the screens that VHS 0.10 wrote for the same tape', SLOW, () => {
    const { record, read } = folder(`Set Height 300 Output a.txt Output a.cast Set LineHeight 1.5 Set Padding 20
      Set FontSize 20 Set FontFamily "JetBrains Mono" Set Shell bash Require echo Set FontSize 20
      Hide Type@1ms "stty size" Enter Wait+Screen /\\n>/ Show
      Set TypingSpeed 10ms Set WaitTimeout 30s Require echo Env B c Sleep 1ms`)
    assert.equal(record().stderr, '')
    const screen = (rows, ...lines) =>
      `${Array.from({ length: rows }, (_, y) => lines[y] ?? '').join('\n')}\n${'─'.repeat(80)}\n`
    const setUp = [52, 52, 52, 52, 23, 23, 23, 20].map((rows) => screen(rows, '>'))
    assert.equal(`${read('a.txt')}`, setUp.join('') + screen(6, '> stty size', '6 94', '>').repeat(4))
    assert.equal(parseCast(read('a.cast')).theme.background, '#171717')
  })

  it("tells a program its size and its theme's colours", SLOW, () => {
    const ask = `stty size; stty raw -echo; printf '\\033]11;?\\007'; head -c 23 | tail -c 18`
    const { record, screens } = folder('Set Columns 30 Set Rows 2 Set Theme Hopscotch Wait /rgb/', { 'ask.sh': ask })
    assert.equal(record('a.txt -- sh ask.sh').stderr, '')
    assert.deepEqual(
      screens('a.txt')
        .at(-1)
        .map((row) => row.trim()),
      ['2 30', 'rgb:3232/2929/3131'],
    )
  })

  it('lets flags win, and OUT replace the outputs', SLOW, async () => {
    const { record, list, sizeOf } = folder(`Output a.gif ${SMALL} Type exit Enter`)
    assert.equal(record('b.png --cols 10 --font-size 20 --padding 5').status, 0)
    assert.deepEqual(
      [list(), await sizeOf('b.png')],
      [
        ['a.tape', 'b.png'],
        [130, 120],
      ],
    )
    assert.equal(record('--scale 2').status, 0)
    assert.deepEqual(await sizeOf('a.gif'), [602, 240])
  })

  it("writes out.gif, at VHS's size, for a tape that says neither", SLOW, async () => {
    const { record, sizeOf } = folder('Ctrl+D')
    assert.match(record().stderr, /goes to out.gif\n$/)
    assert.deepEqual(await sizeOf('out.gif'), [1200, 600])
  })

  it('writes every kind of output from one run, and makes their folders', WITH_FFMPEG, async () => {
    const names = ['a.apng', 'a.ascii', 'a.cast', 'a.mp4', 'a.svg', 'a.webm', 'frames/']
    const outputs = names.map((name) => `Output new/${name}\n`).join('')
    const tape = `${outputs}${SMALL}Set Framerate 10\nType "echo x >> runs" Enter Screenshot shots/a.png Sleep 1`
    const { cwd, record, read, list, sizeOf } = folder(tape)
    const { status, stderr } = record()
    assert.deepEqual([status, stderr, `${read('runs')}`], [0, '', 'x\n'])
    assert.deepEqual(
      list('new'),
      names.map((name) => name.replace('/', '')),
    )
    for (const name of ['shots/a.png', 'new/frames/frame-00001.png']) assert.deepEqual(await sizeOf(name), [301, 120])
    const seconds = (await decodeImage(read('new/a.apng'))).frames.reduce((sum, { delay }) => sum + delay, 0) / 1000
    assert.ok(Math.abs(list('new/frames').length / 10 - seconds) <= 0.11)
    for (const name of ['new/a.mp4', 'new/a.webm']) {
      const probe = ['ffprobe', '-v', 'error', '-of', 'json', '-show_streams', '-show_format', join(cwd, name)]
      const { streams, format } = JSON.parse(output(probe))
      assert.deepEqual([streams[0].width, streams[0].height], [302, 120])
      assert.ok(Math.abs(format.duration - seconds) <= 0.2, `${name}: ${format.duration} s for ${seconds}`)
    }
  })

  it('warns once of each thing that it cannot honour, and goes on', SLOW, () => {
    const { cwd, record, list } = folder(
      'Output a.mp4 Output a.avi Output a.txt\nSet Theme nope Set Shell "/bin/sh" Ctrl+D',
    )
    mkdirSync(join(cwd, 'bin'))
    for (const name of ['node', 'sleep']) symlinkSync(output(['which', name]).trim(), join(cwd, 'bin', name))
    const { status, stderr } = record('', { PATH: join(cwd, 'bin') })
    assert.deepEqual([status, list()], [0, ['a.tape', 'a.txt', 'bin']])
    assert.match(stderr, /^inkpaper: a.mp4 .*ffmpeg.*\ninkpaper: a.avi .*\ninkpaper: a.tape: line 2: .*"nope".*\n$/)
  })

  it('refuses before anything runs', SLOW, () => {
    const causes = {
      Oops: /a.tape: line 2: there is no command "Oops"/,
      'Require no-such-program': /requires no-such-program/,
      'Set Shell no-such-shell': /no-such-shell: command not found/,
      'Output old.gif': /old.gif exists: replace it with --overwrite/,
      'Screenshot old.png': /old.png exists/,
      'Output old/': /frame-00007.png exists/,
      'Output old.gif/in/a.gif': /not a directory/,
      'Set Width 100': /100 pixels leave no room/,
      'Set Width 30000 Set Height 30000': /over the limit/,
    }
    for (const [line, cause] of Object.entries(causes)) {
      const files = { 'old.gif': '', 'old.png': '', 'old/frame-00007.png': '' }
      const { record, list } = folder(`Output new/a.gif\n${line}\nType "touch ran" Enter`, files)
      const { status, stderr } = record()
      assert.match(stderr, cause)
      assert.deepEqual([status, list()], [1, ['a.tape', 'old', 'old.gif', 'old.png']], line)
    }
  })

  it('starts in --cwd, types with --slips, and hides the outer terminal', SLOW, () => {
    const tape =
      'Set TypingSpeed 1ms Type `ls; echo "[$KONSOLE_VERSION$VTE_VERSION$WT_SESSION$KEPT]"` Enter Wait+Screen /\\]\\n>/'
    const { record, read } = folder(tape, { 'sub/here': '' })
    const env = { KONSOLE_VERSION: '230800', VTE_VERSION: '7600', WT_SESSION: 'x', KEPT: 'kept' }
    assert.equal(record('a.cast --cwd sub --human --slips 0.5', env).status, 0)
    const cast = parseCast(read('a.cast'))
    assert.deepEqual(lastScreenOf(cast).slice(1, 3), ['here', '[kept]'])
    assert.ok(cast.events.some(({ data }) => data.includes('\b')))
  })

  it('scrolls back, returns at a key, and loses nothing that is printed meanwhile', SLOW, () => {
    const tape = `Output a.txt Output a.cast Set TypingSpeed 1ms
      Type "seq 9; sleep 0.5; printf late" Enter Wait+Screen /8/ ScrollUp 4 ScrollDown Wait /late>/ Type x ScrollUp 99`
    const { record, read, screens } = folder(tape)
    assert.equal(record('--rows 3 --cols 40').status, 0)
    const top = ['> seq 9; sleep 0.5; printf late', '1', '2']
    assert.deepEqual(screens('a.txt').slice(-5, -3), [
      ['4', '5', '6'],
      ['5', '6', '7'],
    ])
    const cast = parseCast(read('a.cast'))
    const shown = cast.events.map((_, i) => lastScreenOf({ ...cast, events: cast.events.slice(0, i + 1) }).join())
    for (const screen of ['4,5,6', '5,6,7', '8,9,late>', top.join()]) assert.ok(shown.includes(screen), screen)
  })
})
