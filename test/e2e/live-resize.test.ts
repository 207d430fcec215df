// Live rows in tmux while its window is dragged, and beside other threads and copies of the package.
import assert from 'node:assert/strict'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { random } from '../support/pictures.ts'
import { program, ROOT, RUNTIMES, run, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const PRELUDE = `import { setTimeout as sleep } from 'node:timers/promises'
  import { Terminal } from 'inkpaper'
  import { live, progress, task } from 'inkpaper/text'
  const { out, err } = Terminal
`

/** All the lines in the pane once the program has ended, with those that wrapped joined again. */
const play = (runtime, body, during) =>
  withTmux(100, 30, async (pane) => {
    pane.start(`${quote([runtime, program(PRELUDE + body)])}; echo END`)
    await during?.(pane)
    await pane.until(/END/)
    const lines = pane
      .text('-J', '-S', '-')
      .split('\n')
      .map((line) => line.trimEnd())
    return lines.slice(0, lines.indexOf('END'))
  })

/** Changes the width by two columns at a time, between 100 and 50, for as long as the program runs. */
async function drag(pane) {
  await pane.until(/line 1 /)
  for (let step = 1; step < 2000 && !/END/.test(pane.text()); step++) {
    pane.resize(50 + Math.abs(50 - ((2 * step) % 100)), 30)
    await sleep(15)
  }
}

const WRITERS = ['out.print(T)', 'err.print(T)', 'process.stdout.write(T)']

function secondCopy() {
  const folder = scratch()
  for (const name of ['package.json', 'dist', 'src']) cpSync(join(ROOT, name), join(folder, name), { recursive: true })
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  return folder
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`live rows in tmux on ${name}`, () => {
    it('leave every line whole, however it is split, while the window is dragged', async () => {
      const next = random(7)
      const lines = Array.from({ length: 70 }, (_, n) => `line ${n} ${'.'.repeat(20 * next(5) + 2 * next(9))} ok`)
      const write = (text) => `{ const T = ${JSON.stringify(text)}; ${WRITERS[next(WRITERS.length)]} }`
      const steps = lines.map((line) => `${write(line.slice(0, -3))}; await sleep(20); ${write(' ok\n')}; bar.add()`)
      const body = `const bar = progress(out, { label: 'job', total: 70 })\n${steps.join('\n')}\nbar.done('finished')`
      assert.deepEqual(await play(runtime, body, drag), [...lines, '✓ finished'])
    })

    it('come back below an unfinished line once a resize has settled', async () => {
      const body = `live(out).update('live'); out.print('x'.repeat(70))
        await new Promise((resolve) => process.stdin.setRawMode(true).once('data', resolve))
        out.println(' ok'); process.exit()`
      const during = async (pane) => {
        await pane.until(/live/)
        pane.resize(40, 30)
        await sleep(700)
        await pane.until(/^x{30}\nlive$/m)
        pane.keys('q')
      }
      assert.deepEqual(await play(runtime, body, during), [`${'x'.repeat(70)} ok`, 'live'])
    })

    it('are not shared with workers, whose tasks print plain lines', async () => {
      const body = `import { isMainThread, Worker, workerData } from 'node:worker_threads'
        import { once } from 'node:events'
        const start = (workerData) => once(new Worker(new URL(import.meta.url), { workerData }), 'exit')
        if (isMainThread) await task(out, 'the main thread, with a long label', Promise.all([1, 2].map(start)))
        else await task(out, 'worker' + workerData, () => sleep(200 * workerData))`
      const seen = (await play(runtime, body)).map((line) => line.replace(/ \d:\d\d$/, ''))
      assert.deepEqual(seen.sort(), ['✓ the main thread, with a long label', '✓ worker1', '✓ worker2'])
    })

    it('form one stack with those of another installed copy', async () => {
      const other = join(secondCopy(), 'other.mjs')
      const body = `import { execSync } from 'node:child_process'
        import { writeFileSync } from 'node:fs'
        writeFileSync('${other}', "export * from 'inkpaper'; export * from 'inkpaper/text'")
        const other = await import('${other}')
        const ours = live(out), theirs = other.live(other.Terminal.out)
        ours.update('ours 1'); theirs.update('theirs 1')
        other.Terminal.out.println('their line'); out.println('our line'); console.log('a log')
        ours.update('ours 2'); theirs.update('theirs 2')
        const shown = () => execSync('tmux capture-pane -p', { encoding: 'utf8' }).trim().replaceAll('\\n', '|')
        while (!shown().includes('theirs 2')) await sleep(20)
        const during = shown()
        ours.done(); theirs.update('theirs 3'); out.println(during); theirs.done()`
      const lines = ['their line', 'our line', 'a log', 'ours 2']
      assert.deepEqual(await play(runtime, body), [...lines, [...lines, 'theirs 2'].join('|'), 'theirs 3'])
    })
  })

  it(`a full disk is thrown by a task on ${name}, and does not hide its own error`, () => {
    const body = `for (const work of [() => { throw new Error('real cause') }, () => {}])
      await task(out, 'a', work).catch((error) => console.error(error.message))`
    const { stderr, status } = run(['sh', '-c', `${quote([runtime, program(PRELUDE + body)])} > /dev/full`])
    assert.match(`${stderr}${status}`, /^real cause\nENOSPC.*\n0$/)
  })
}
