import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, it } from 'node:test'
import { parseCast, recordCommand, toCast } from 'inkpaper/record'
import { CLI } from '../../support/cli.ts'
import { DEMO, folder } from '../../support/cli-folder.ts'
import { needsUnix } from '../../support/processes.ts'

const textOf = (cast) =>
  parseCast(cast)
    .events.map(({ data }) => data)
    .join('')

describe('inkpaper record', () => {
  it("tells a program the colours of --theme, in place of those of a person's terminal", {
    ...needsUnix('a POSIX shell'),
    timeout: 120_000,
  }, async () => {
    const ask = `stty raw -echo; printf '\\033]11;?\\007\\033[5n'; head -c 29 | tr -d '\\033'`
    const told = async (...flags) => {
      const { cwd, read } = folder()
      await recordCommand([process.execPath, CLI, 'record', 'a.cast', ...flags, '--', 'sh', '-c', ask], { cwd })
      return textOf(read('a.cast')).slice(-26)
    }
    assert.equal(await told('--theme', 'nord'), ']11;rgb:2e2e/3434/4040\\[0n')
    assert.equal(await told(), ']11;rgb:0000/0000/0000\\[0n')
  })

  it('shows and stores the output, passes on input, and ends with the status', needsUnix('a POSIX shell'), () => {
    const { run, read } = folder()
    const { status, stdout } = run(['record', 'a.cast', '--', 'sh', '-c', 'wc -c | tr -d " "; exit 5'], {
      input: 'abc',
    })
    assert.equal(status, 5)
    assert.match(stdout, /3\r\n$/)
    assert.equal(textOf(read('a.cast')), stdout)
    assert.equal(textOf(run('record - -- echo hi').stdout), 'hi\r\n')
  })

  it('ends a shell when its piped input ends', needsUnix('a POSIX shell'), () => {
    const { status, stdout } = folder().run('record a.cast -- bash --norc', {
      input: 'echo $((6 * 7))\n',
      env: { HISTFILE: '' },
    })
    assert.deepEqual([status, /42/.test(stdout)], [0, true])
  })

  it('names the line of a step that fails, and the cast that it has kept', needsUnix('a POSIX shell'), () => {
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

  it('loses nothing that was shown when it is killed', needsUnix('a POSIX shell'), async () => {
    const { cwd, read } = folder()
    const child = spawn(process.execPath, [CLI, 'record', 'a.cast', '--', 'sh', '-c', 'echo shown; sleep 99'], { cwd })
    const [shown] = await once(child.stdout, 'data')
    child.kill('SIGKILL')
    await once(child, 'exit')
    assert.ok(textOf(read('a.cast')).startsWith(`${shown}`))
  })

  it('follows a tape in a shell, and renders the result', needsUnix('a POSIX shell'), () => {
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
