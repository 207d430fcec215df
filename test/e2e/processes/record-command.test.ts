import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseTape, recordCommand, step, toCast } from 'inkpaper/record'
import { needsUnix, run, scratch } from '../../support/processes.ts'
import { dryRun } from '../../support/steps.ts'

const textOf = ({ events }) => events.map(({ data }) => data).join('')
const sh = (line, options) => recordCommand(['sh', '-c', line], options)

describe('recordCommand', needsUnix('a POSIX shell'), () => {
  it('gets all of seq 1 20000, in 50 runs of 50', async () => {
    const expected = Array.from({ length: 20_000 }, (_, i) => `${i + 1}\r\n`).join('')
    for (let n = 0; n < 50; n++) assert.ok(textOf(await recordCommand(['seq', '1', '20000'])) === expected, `run ${n}`)
  })

  it('joins a character that is split between reads', async () => {
    assert.equal(textOf(await sh(`printf '\\360\\237'; sleep 0.1; printf '\\230\\200\\033'`)), '😀\x1b')
  })

  it('gives the program a terminal of its size, and passes on its status', async () => {
    const recording = await sh('stty size; echo $TERM $WORD >&2; exit 3', { cols: 33, rows: 7, env: { WORD: 'hi' } })
    assert.deepEqual([textOf(recording), recording.exitCode], ['7 33\r\nxterm-256color hi\r\n', 3])
    const killed = await sh('kill -TERM $$')
    assert.deepEqual([textOf(killed), killed.exitCode], ['', 143])
    await assert.rejects(recordCommand(['no-such-program']), /no-such-program: command not found/)
    await assert.rejects(recordCommand('ls'), /recordCommand: .*"ls"/)
  })

  it('tells the program the colours of the theme, and keeps that in the recording', async () => {
    const ask = `stty raw -echo; printf '\\033]11;?\\007'; head -c 23 | tail -c 18`
    const light = await sh(ask, { theme: 'Builtin Light' })
    assert.deepEqual([textOf(light).slice(-18), light.theme.background], ['rgb:ffff/ffff/ffff', 'ffffff'])
    assert.equal(textOf(await sh(ask)).slice(-18), 'rgb:0000/0000/0000')
    await assert.rejects(sh('true', { theme: 'nope' }), /recordCommand: theme: expected/)
  })

  it('stores neither what is typed nor the environment', async () => {
    const answer = (text) => [step.waitFor('Password: '), step.type(`${text}\n`, { delay: 1 })]
    const cast = toCast(
      await sh('stty -echo; printf "Password: "; read p; printf %s "$p" | wc -c | tr -d " "', {
        script: [answer('hunter2')],
        env: { KEY: 'sesame' },
      }),
    )
    assert.match(cast, /"7\\r\\n"/)
    assert.doesNotMatch(cast, /hunter|sesame|"i"|env/)
  })

  it('hides time, drops what is never shown, takes screenshots, and hangs up', async () => {
    const path = join(scratch(), 'shot.png')
    const script = [
      [step.hide(), step.type('one\n', { delay: 0 }), step.waitFor(/one\none/), step.sleep(30), step.show()],
      [step.waitForQuiet(30), step.screenshot(path), step.hide(), step.type('two', { delay: 0 }), step.waitFor('two')],
    ]
    const recording = await recordCommand(['cat'], { script, screenshots: { trim: true } })
    assert.deepEqual(
      [recording.events[0].data, textOf(recording), recording.exitCode],
      ['one\r\none\r\n', 'one\r\none\r\n', 0],
    )
    assert.equal((await decodeImage(readFileSync(path))).height, 32)
    await assert.rejects(recordCommand(['true'], { script: [step.screenshot(path)] }), /exists/)
  })

  it('waits for text that has wrapped, and ends a program that ignores the hang-up', async () => {
    const script = [step.waitFor('hello world')]
    const recording = await sh('trap "" HUP; printf "%s %070d hello world" $$ 0; exec sleep 99', { script, cols: 80 })
    const pid = Number.parseInt(textOf(recording), 10)
    const running = () => /^\s*[^Z\s]/.test(run(['ps', '-o', 'stat=', '-p', `${pid}`]).stdout)
    for (let tries = 0; running(); await new Promise((resolve) => setTimeout(resolve, 50))) assert.ok(tries++ < 400)
  })

  it("waits for a shell's first prompt", async () => {
    const script = parseTape('Type@0 "echo hi" Enter Ctrl+D')
    const { events } = await recordCommand(['sh'], { script, env: { PS1: '> ' } })
    // A newer bash, where that is `sh`, first asks for bracketed paste.
    assert.deepEqual(
      { ...events[0], data: events[0].data.replace('\x1b[?2004h', '') },
      { time: 0, code: 'o', data: '> ' },
    )
  })

  it('passes Ctrl+C to the program, and says what a wait missed', async () => {
    assert.equal(
      (
        await sh('echo up; exec sleep 99', {
          script: [step.waitFor('up'), step.key('Ctrl+C'), step.waitFor('^C'), step.waitForQuiet(5000)],
        })
      ).exitCode,
      130,
    )
    await assert.rejects(
      sh('echo a', { script: [step.waitFor('b')] }),
      /the program ended while waiting for "b"; its last line is "a"/,
    )
    await assert.rejects(
      sh('sleep 99', { script: [step.waitFor(/b/, { timeout: 50 })] }),
      /50 ms passed while waiting for \/b\//,
    )
  })
})

describe('steps', () => {
  it('type like a person, the same way for a seed, and correct their slips', async () => {
    const text = 'the quick brown fox'
    const typed = (seed) => dryRun([step.type(text, { human: true, slips: 0.3, seed })])
    const log = await typed(1)
    assert.deepEqual(await typed(1), log)
    assert.notDeepEqual(await typed(2), log)
    const keys = log.filter((entry) => typeof entry === 'string').join('')
    assert.ok(keys.includes('\x7f') && new Set(log).size > 2 * text.length)
    assert.equal(keys.replace(/.\x7f/g, ''), text)
  })

  it('know the keys', async () => {
    const keys = {
      Enter: '\r',
      up: '\x1b[A',
      'Ctrl+Left': '\x1b[1;5D',
      PageDown: '\x1b[6~',
      'Ctrl+C': '\x03',
      'Alt+x': '\x1bx',
      'Shift+Tab': '\x1b[Z',
      Q: 'Q',
    }
    for (const [name, sequence] of Object.entries(keys))
      assert.deepEqual(await dryRun([step.key(name)]), [sequence, 50])
    assert.throws(() => step.key('Entre'), /key: .*"Entre"/)
  })
})

describe('parseTape', () => {
  it('reads steps', async () => {
    const tape = `\ufeff# a demo\r\nSet TypingSpeed 10ms\nType "a#" Sleep 0.5 Enter 2 # twice\nType@1s \`"\`\nCtrl+C\nWait\nWait+Screen@2s /rea dy|ready/\nHide\nShow\nScreenshot out/a.png\nSleep 2 s`
    assert.deepEqual(await dryRun(parseTape(tape)), [
      'a',
      10,
      '#',
      10,
      500,
      '\r',
      10,
      '\r',
      10,
      '"',
      1000,
      '\x03',
      10,
      'shot out/a.png',
      2000,
    ])
    await assert.rejects(dryRun(parseTape('Wait /ready/')), /^Error: line 1: .*waiting for \/ready\//)
  })

  it('names every line that is wrong', () => {
    assert.throws(() => parseTape('Input a.gif\n\nSet FontWeight 30\nSleep soon\nType\nEnter'), {
      message:
        'line 1: there is no command "Input"; line 3: there is no setting "FontWeight"; line 4: expected a time such as 500ms or 2s, got "soon"; line 5: Type needs text',
    })
  })
})
