// What a process prints while a screen owns the alternate screen, and how it lends that screen to a child.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { command, ending, secondCopy, start } from '../support/panes.ts'
import { output, RUNTIMES, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const shown = (pane) => pane.text().trim()
const modesOf = (pane) => output(['stty', '-a', '-F', pane.tmux('display', '-p', '#{pane_tty}').trim()])

/** It reports the modes that it finds, takes the alternate screen as an editor does, and reads a line. */
const EDITOR = JSON.stringify([
  '-c',
  `stty -a | grep -o ' -*icanon'; printf '\\033[?1049h\\033[HEDITOR '; read line; printf '\\033[?1049l'; echo "got $line"`,
])

const WAYS_OUT = {
  'the end': ['', 0],
  'process.exit': ['process.exit(3)', 3],
  'a crash': [`setTimeout(() => { throw 'bo' + 'om' }); await sleep(9999)`, 1],
  'a signal': ['process.kill(process.pid); await sleep(9999)', 143],
}

const LENDERS = {
  'pause and spawnSync': `await pause(out, () => spawnSync('sh', ${EDITOR}, { stdio: 'inherit' }))`,
  'pause and spawn': `await pause(err, () => once(spawn('sh', ${EDITOR}, { stdio: 'inherit' }), 'close'))`,
  'spawnSync alone': `spawnSync('sh', ${EDITOR}, { stdio: 'inherit' })`,
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const running = (body, act) =>
    withTmux(60, 20, (pane) => {
      start(pane, `echo shell; ${command(runtime, body)}`)
      return act(pane)
    })

  describe(`output inside fullscreen on ${name}`, { concurrency: 2 }, () => {
    for (const [way, [leave, status]] of Object.entries(WAYS_OUT)) {
      it(`spares the frame, and is printed after ${way}`, () =>
        running(
          `const other = ${secondCopy()}.Terminal
          fullscreen(out, async () => {
            out.print('MY')
            console.log('one %d', 1, { a: [] }); console.error('two'); err.red('three').resetText().println()
            process.stdout.write('fo'); fs.writeSync(1, 'ur\\n'); other.out.println('five')
            await new Promise((done) => process.stderr.write('six\\n', done))
            const pressed = key(); out.print(' APP'); await pressed
            ${leave}
          })`,
          async (pane) => {
            await pane.until(/APP/)
            assert.equal(shown(pane), 'MY APP')
            pane.keys('q')
            const seen = await ending(pane)
            assert.deepEqual(seen.slice(0, 7), ['shell', 'one 1 { a: [] }', 'two', 'three', 'four', 'five', 'six'])
            assert.equal(seen.at(-1), `status ${status}`)
            assert.equal(seen.join().includes('boom'), way === 'a crash')
          },
        ))
    }

    it('is printed whole when it is more than memory holds', () =>
      withTmux(60, 20, async (pane) => {
        const log = join(scratch(), 'log')
        const body = `await fullscreen(out, () => { for (let n = 0; n < 3000; n++) console.log(n + 'é'.repeat(500)) })`
        start(pane, `script -qec ${quote([command(runtime, body)])} /dev/null > ${log}`)
        await ending(pane)
        const [inside, after] = readFileSync(log, 'utf8').split('\x1b[?1049l')
        const expected = Array.from({ length: 3000 }, (_, n) => `${n}${'é'.repeat(500)}`)
        assert.ok(!inside.includes('é') && `${after.match(/\d+é+/g)}` === `${expected}`)
      }))

    it('lets through what draws or sets a mode, and lands above live rows', () =>
      running(
        `const row = live(out); row.update('a live row')
        await fullscreen(createTerminal(process.stdout), async (term) => {
          term.print('own'); console.log('held'); out.println('held too')
          const pressed = key()
          for (const text of ['\\x1b[?1000h', '\\x1b[2;1H', 'placed']) process.stdout.write(text)
          await pressed; process.stdout.write('\\x1b[?1000l')
        })
        console.log('after'); row.done()`,
        async (pane) => {
          await pane.until(/placed/)
          assert.deepEqual([shown(pane), ...pane.get('mouse_any_flag')], ['own\nplaced', 1])
          pane.keys('q')
          assert.deepEqual(await ending(pane), ['shell', 'held', 'held too', 'after', 'a live row', 'status 0'])
        },
      ))

    for (const [how, lend] of Object.entries(LENDERS)) {
      it(`gives way to an editor by ${how}, keys too, and comes back`, () =>
        running(
          `const screen = createScreen(out)
          let state = 'first', frames = 0
          await fullscreen(out, async () => {
            console.log('before')
            const stop = onKey(out, async ({ name }) => {
              if (name === 'e') { ${lend}; console.log('after'); state = 'back' } else state = name
            })
            const timer = setInterval(() => screen.draw((s) => s.print('MY APP %s %d', state, frames++)), 20)
            await animate(out, (tick) => (state === 'q' ? tick.stop() : out.moveTo(3, 1).print('moving')))
            clearInterval(timer); stop()
          })`,
          async (pane) => {
            await pane.until(/MY APP first/)
            pane.keys('e')
            await pane.until(/EDITOR/)
            assert.deepEqual(pane.get('cursor_flag'), [1])
            for (const letter of 'text') pane.keys(letter)
            await pane.until(/text/)
            assert.equal(shown(pane), 'EDITOR text')
            pane.keys('Enter')
            await pane.until(/^MY APP back \d+\n\nmoving\n/)
            assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [1, 0])
            pane.keys('q')
            assert.deepEqual(await ending(pane), ['shell', 'before', ' icanon', 'got text', 'after', 'status 0'])
          },
        ))
    }

    it('is held for a screen without fullscreen too, whose frame comes back by itself after a child', () =>
      running(
        `const screen = createScreen(out.alt()).draw((s) => s.print('MY APP'))
        console.log('before'); spawnSync('echo', ['child'], { stdio: 'inherit' }); console.log('after')
        const pressed = key(); out.moveTo(2, 1).print('ready'); await pressed
        screen.done(); out.alt(false).println('end')`,
        async (pane) => {
          await pane.until(/ready/)
          assert.equal(shown(pane), 'MY APP\nready')
          pane.keys('q')
          assert.deepEqual(await ending(pane), ['shell', 'before', 'child', 'after', 'end', 'status 0'])
        },
      ))

    it('keeps counts and times that began before the screen, in order with the rest', () =>
      running(
        `const row = live(out); row.update('a live row')
        console.count('hits'); console.time('work')
        const term = createTerminal(process.stdout)
        await fullscreen(term, async () => {
          const screen = createScreen(term).draw((s) => s.print('MY APP'))
          console.log('before'); console.count('hits'); console.timeLog('work'); console.timeEnd('work'); console.log('after')
          const pressed = key(); term.moveTo(2, 1).print('ready'); await pressed
          screen.done()
        })
        row.done()`,
        async (pane) => {
          await pane.until(/ready/)
          assert.equal(shown(pane), 'MY APP\nready')
          pane.keys('q')
          const seen = (await ending(pane)).map((line) => (/work/.test(line) && /\dm?s/.test(line) ? 'a time' : line))
          const printed = ['hits: 1', 'before', 'hits: 2', 'a time', 'a time', 'after']
          assert.deepEqual(seen, ['shell', ...printed, 'a live row', 'status 0'])
        },
      ))

    it('keeps the live rows that were made there, through a pause and a child', () =>
      running(
        `await fullscreen(out, async () => {
          const row = live(out), stop = onKey(out, () => {})
          row.update('first')
          await pause(out, () => once(spawn('echo', ['one'], { stdio: 'inherit' }), 'close'))
          spawnSync('echo', ['two'], { stdio: 'inherit' })
          row.update('last'); await key(); row.done(); stop()
        })`,
        async (pane) => {
          await pane.until(/last/)
          assert.equal(shown(pane), 'last')
          pane.keys('q')
          assert.deepEqual(await ending(pane), ['shell', 'one', 'two', 'status 0'])
        },
      ))

    it('lets a prompt inside a pause read keys, and stays away if the screen ends meanwhile', () =>
      running(
        `const stop = onKey(out, () => {})
        let asked
        await fullscreen(out, () => void (asked = pause(out, () => { const pressed = key(); out.print('Key? '); return pressed })))
        out.println(await asked); stop()
        out.println('alt %s', spawnSync('tmux', ['display', '-p', '#{alternate_on}']).stdout.toString().trim())`,
        async (pane) => {
          await pane.until(/Key\?/)
          pane.keys('y')
          assert.deepEqual(await ending(pane), ['shell', 'Key? y', 'alt 0', 'status 0'])
        },
      ))

    it('stops along with a child that it waits for, even after a busy stretch', () =>
      withTmux(200, 20, async (pane) => {
        const body = `await fullscreen(out, async () => {
          const stop = onKey(out, () => {}); await sleep(30)
          for (const end = Date.now() + 150; Date.now() < end; );
          spawnSync('sh', ${EDITOR}, { stdio: 'inherit' }); stop()
          const pressed = key(); out.print('BACK'); await pressed
        })`
        pane.keys(command(runtime, body), 'Enter')
        await pane.until(/EDITOR/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        pane.keys('fg; echo status $?', 'Enter')
        await pane.until(() => / icanon/.test(modesOf(pane)))
        pane.keys('Enter')
        await pane.until(/^BACK/m)
        pane.keys('q')
        await pane.until(/status 0/)
      }))
  })
}
