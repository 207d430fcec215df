// Live rows beside everything else that can write to a process's terminal.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { random } from '../support/pictures.ts'
import { program, RUNTIMES, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const PRELUDE = `import { execSync, spawnSync } from 'node:child_process'
  import { writeSync } from 'node:fs'
  import { setTimeout as sleep } from 'node:timers/promises'
  import { createTerminal, Terminal } from 'inkpaper'
  import { createScreen } from 'inkpaper/screen'
  import { live, pause, textStream } from 'inkpaper/text'
  const { out, err } = Terminal
  const child = (line) => spawnSync('sh', ['-c', line], { stdio: 'inherit' })
  const unseen = (line) => spawnSync('sh', ['-c', line + ' > /dev/tty'])
`

/** Ways to print the line `L` from inside the process. */
const INSIDE = [
  'out.println(L)',
  'err.red(L).resetText().println()',
  'console.log(L)',
  'console.error("%s", L)',
  'console.warn(L)',
  'process.stdout.write(L + "\\n")',
  'process.stderr.write(Buffer.from(L + "\\n"))',
  'for (const byte of Buffer.from("\\x1b[1m" + L + "\\x1b[m\\n")) process.stdout.write(Uint8Array.of(byte))',
  'process.stdout.write(L.slice(0, 3)); top.update("top again"); out.println(L.slice(3))',
  'out.buffer().println(L); top.update("top held"); out.flush()',
  'top.log(L)',
  'await pause(out, () => child("echo " + L))',
  'child("echo " + L)',
]
const PAST = ['unseen("echo " + L)', 'writeSync(2, L + "\\n")']

function interleaving(seed, ways) {
  const next = random(seed)
  const lines = Array.from({ length: 60 }, (_, n) => `é${n}_${'x'.repeat(next(3) * 20)}.`)
  const steps = lines.map((line, n) => {
    const update = [
      `top.update('top ${n}' + '\\nmore'.repeat(${next(3)}))`,
      `low.update('low ${n}')`,
      'await sleep(3)',
      '',
    ][next(4)]
    return `{ const L = '${line}'; ${ways[next(ways.length)]}; ${update} }`
  })
  const body = `const top = live(out), low = live(err)
    ${steps.join('\n')}
    top.update('top done'); low.update('low done'); top.done(); low.done()`
  return { lines, body }
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  /** All that the pane holds once the program has ended. */
  const play = (body, { redirect = '', during } = {}) =>
    withTmux(30, 10, async (pane) => {
      pane.start(`${quote([runtime, program(PRELUDE + body)])} ${redirect}; echo END`)
      await during?.(pane)
      await pane.until(/END/)
      assert.deepEqual(pane.get('cursor_flag', 'wrap_flag'), [1, 1])
      const lines = pane
        .text('-S', '-')
        .split('\n')
        .map((line) => line.trimEnd())
      return lines.slice(0, lines.indexOf('END'))
    })

  describe(`other output beside live rows on ${name}`, () => {
    for (const seed of [1, 2, 3]) {
      it('streams text with no gap after a line that the console has ended', async () => {
        const body = `const stream = textStream(out, { width: 10 })
        stream.write('one two three'); out.print('note: '); console.log('done'); stream.end(' four')`
        assert.deepEqual(await play(body), ['one two', 'note: done', 'three four'])
      })

      it(`lands above them, once and in order, with seed ${seed}`, async () => {
        const { lines, body } = interleaving(seed, INSIDE)
        assert.deepEqual(await play(body), [...lines.flatMap((line) => line.match(/.{1,30}/g)), 'top done', 'low done'])
      })

      it(`is never erased when it is written past us, with seed ${seed}`, async () => {
        const { lines, body } = interleaving(seed, [...INSIDE, ...PAST, ...PAST, ...PAST])
        const seen = await play(body)
        assert.deepEqual(seen.join('').match(/é\d+_x*\./g), lines)
        assert.deepEqual(seen.slice(-2), ['top done', 'low done'])
      })
    }

    it('is never erased when it is written past a text field, wherever that has its cursor', async () => {
      const seen = await play(`const form = createScreen(out, { rows: 3 })
        for (let n = 0; n < 9; n++) {
          form.draw((s) => s.print('form %d', n).moveTo(1 + (n % 3), 8).cursor(true))
          unseen('echo line' + n + '.')
          if (n % 2) console.log('own' + n + '.')
        }
        form.draw((s) => s.print('sent')).done()`)
      const printed = 'line0 line1 own1 line2 line3 own3 line4 line5 own5 line6 line7 own7 line8'
      assert.deepEqual(seen.join('\n').match(/(line|own)\d(?=\.)/g), printed.split(' '))
    })

    it('leaves a text field the real cursor in the first live row, and a drawn one below it', async () => {
      const during = async (pane) => {
        const shows = (visible, inverse) =>
          pane.until(async () => {
            const { cell } = await pane.screen()
            const found = [1, 2, 3].filter((row) => cell(row, 3).styles.includes('inverse'))
            return `${pane.get('cursor_flag')} ${found}` === `${visible} ${inverse}` && /中/.test(pane.text())
          })
        await shows(1, '')
        assert.deepEqual(pane.get('cursor_y', 'cursor_x'), [0, 2])
        for (const [visible, inverse] of [
          [0, 2],
          [1, ''],
          [0, 2],
          [1, ''],
          [0, 3],
        ]) {
          pane.keys('Enter')
          await shows(visible, inverse)
        }
        pane.keys('Enter')
        await pane.until(/END/)
        await shows(1, '')
      }
      const body = `process.stdin.setRawMode(true)
        const key = () => new Promise((resolve) => process.stdin.once('data', resolve))
        const form = createScreen(out, { rows: 2 })
        const field = (row) => form.draw((s) => s.print('a 中\\nb 中').moveTo(row, 3).cursor(true))
        for (const step of [() => field(1), () => field(2), () => field(1), () => out.print('so'), () => out.println(), () => field(2)]) {
          step()
          await key()
        }
        process.exit()`
      assert.deepEqual(await play(body, { during }), ['so', 'a 中', 'b 中'])
    })

    it('includes warnings, the rarer console methods and a worker', async () => {
      const seen = await play(`const block = live(out); block.update('LIVE')
        process.emitWarning('careful'); await sleep(20)
        console.table([{ a: 1 }]); console.count('n'); console.assert(false, 'wrong'); console.trace('here')
        console.time('t'); console.timeEnd('t')
        const { Worker } = await import('node:worker_threads')
        await new Promise((resolve) => new Worker('console.log("from a worker")', { eval: true }).on('exit', resolve))
        await sleep(50); block.update('LAST'); block.done()`)
      assert.match(seen.join(''), /careful.*└.*n: 1.*wrong.*here.*ms.*from a workerLAST$/s)
      assert.doesNotMatch(seen.join('\n'), /LIVE/)
    })

    it('stays on its own stream, and one that is redirected gets none of our bytes', async () => {
      const path = join(scratch(), 'file')
      const body = (term) => `const block = live(${term}); block.update('live')
        console.log('o1'); console.error('e1'); process.stdout.write('o2\\n'); await sleep(20); err.println('e2'); out.println('o3'); block.done()`
      assert.deepEqual(await play(body('err'), { redirect: `> ${path}` }), ['e1', 'e2', 'live'])
      assert.equal(readFileSync(path, 'utf8'), 'o1\no2\no3\n')
      assert.deepEqual(await play(body('createTerminal(process.stdout)'), { redirect: `2> ${path}` }), [
        'o1',
        'o2',
        'o3',
        'live',
      ])
      assert.equal(readFileSync(path, 'utf8'), 'e1\ne2\n')
    })

    it("is hooked only meanwhile, and a program's own hooks stay", async () => {
      const seen = await play(`const methods = () => [console.log, process.stderr.write, process.stderr._write]
        const before = methods(), got = []
        const spy = (write) => function (text) { got.push(text); return write.call(this, text) }
        const early = (process.stdout.write = spy(process.stdout.write))
        const first = live(out); first.update('first'); process.stdout.write('a\\n'); first.done()
        const kept = process.stdout.write === early && methods().every((it, i) => it === before[i])
        const second = live(out); second.update('second')
        const late = (process.stdout.write = spy(process.stdout.write))
        process.stdout.write('b\\n'); second.done(); process.stdout.write('c\\n')
        out.println('%s %s %s', kept, process.stdout.write === late, got.join('').replaceAll('\\n', ''))`)
      assert.deepEqual(seen, ['a', 'first', 'b', 'second', 'c', 'true true abbcc'])
    })

    it("stays whole when a program's own hook rewrites it", async () => {
      const seen = await play(`const write = process.stdout.write.bind(process.stdout)
        process.stdout.write = (text) => write(text.replace('!\\n', '!').replace(/^[a-z]/, '[app] $&'))
        const block = live(out); block.update('live 1')
        process.stdout.write('one'); block.update('live 2'); out.print(' and'); process.stdout.write(' two\\n')
        process.stdout.write('no end!\\n'); block.update('live 3'); process.stdout.write('last'); block.done()`)
      assert.deepEqual(
        seen.flatMap((line) => line.split(/(?<=!)/)),
        ['[app] one and two', '[app] no end!', '[app] last', 'live 3'],
      )
    })

    it('includes encoded strings, a silent console call and the end of a stream', async () => {
      const seen = await play(`const block = live(out); block.update('a long live row')
        process.stdout.write('6869210a', 'hex'); out.println('.')
        out.print('one'); console.group(); console.groupEnd(); out.println(' line')
        process.stderr.end('ended\\n'); await sleep(20); block.done()`)
      // Bun ignores the encoding.
      assert.match(seen.join('|'), /^(hi!\||6869210a)\.\|one line\|ended\|a long live row$/)
    })

    it('includes an unfinished line from before the rows, and what exit handlers print', async () => {
      const seen = await play(`process.stdout.write('unfinished'); const block = live(out)
        process.on('exit', () => { child('echo a child'); console.log('bye'); block.update('ended'); block.done() })
        block.update('live')`)
      assert.deepEqual(seen.join('\n').split(/\s*\n| {2,}/), ['unfinished', 'a child', 'bye', 'ended'])
    })

    it('is clean from a child that the process waits for, however that ends', async () => {
      const seen = await play(`const block = live(out); block.update('a long first row\\na long second row')
        execSync('echo one; echo two', { stdio: 'inherit' })
        spawnSync('sh', ['-c', 'printf unfinished >&2'], { stdio: ['ignore', 'pipe', process.stderr] })
        try { execSync('echo failing; exit 1', { stdio: [0, 1, 2] }) } catch {}
        spawnSync('no-such-program', { stdio: 'inherit' })
        block.done()`)
      assert.deepEqual(seen, ['one', 'two', 'unfinished', 'failing', 'a long first row', 'a long second row'])
    })

    it('is never erased when it is written past an unfinished row that is exactly full', async () => {
      const seen = await play(`const block = live(out); block.update('live')
        out.print('x'.repeat(30)); unseen('echo theirs'); out.println('\\rours')
        out.print('y'.repeat(30)).print('\\r' + 'z'.repeat(30)).println()
        block.done()`)
      assert.deepEqual(seen, ['x'.repeat(30), 'theirs', 'ours', 'z'.repeat(30), 'live'])
    })

    it('ends by Ctrl+C along with a child that it waits for', () =>
      withTmux(30, 10, async (pane) => {
        const body = `live(out).update('live'); await sleep(50)
          child('true'); child('echo waiting; sleep 30'); console.log('went on')`
        pane.start(quote([runtime, program(PRELUDE + body)]))
        await pane.until(/waiting/)
        pane.keys('C-c')
        await pane.until(/\$/)
        pane.keys('echo status $?', 'Enter')
        await pane.until(/status \d/)
        assert.match(pane.text(), /^waiting\n\^C\n\$ .*\nstatus 130\n/)
        assert.deepEqual(pane.get('cursor_flag'), [1])
      }))

    it('leaves the rows up for a child whose output is piped', async () => {
      const seen = await play(`const block = live(out); block.update('still here')
        const during = execSync('tmux capture-pane -p', { encoding: 'utf8' })
        block.clear(); out.println(during.trim())`)
      assert.deepEqual(seen, ['still here'])
    })

    it('has the terminal to itself during a pause', async () => {
      const during = async (pane) => {
        await pane.until(/Name\?/)
        assert.deepEqual([pane.text().includes('live'), ...pane.get('cursor_flag')], [false, 1])
        pane.keys('Ada', 'Enter')
      }
      const body = `const block = live(out); block.update('live 1'); await sleep(20)
        await pause(out, async () => { block.update('live 2'); child('printf "Name? "; read name; echo "Hi $name"') })
        block.done()`
      assert.deepEqual(await play(body, { during }), ['Name? Ada', 'Hi Ada', 'live 2'])
    })
  })
}
