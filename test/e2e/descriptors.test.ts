// Live rows beside writes that go to a descriptor without a stream, and beside a pipe that leads back to the terminal.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { command, ending, secondCopy, start } from '../support/panes.ts'
import { RUNTIMES } from '../support/processes.ts'
import { withTmux } from '../support/tmux.ts'

const ROW = 'a live row that is longer than any line'

/** Ways to write the line `L`, each with what it must return. `N` is the line's length in bytes. */
const EVERYWHERE = [
  ['fs.writeSync(1, L)', 'N'],
  ['writeSync(2, Buffer.from("<<" + L + ">>"), 2, N)', 'N'],
  ['fs.writeSync(1, Buffer.from("<" + L), { offset: 1 })', 'N'],
  ['fs.writeSync(1, Buffer.from(L).toString("hex"), null, "hex")', 'N'],
  ['fs.writevSync(1, [...Buffer.from(L)].map((byte) => Uint8Array.of(byte)))', 'N'],
  ['[...Buffer.from(L)].reduce((sum, byte) => sum + fs.writeSync(1, Uint8Array.of(byte)), 0)', 'N'],
  ['fs.writeFileSync(1, L)', 'undefined'],
  ['appendFileSync(2, Buffer.from(L))', 'undefined'],
  ['(await promisify(fs.write)(1, L)).bytesWritten', 'N'],
  ['(await promisify(fs.writev)(1, [Buffer.from(L)])).bytesWritten', 'N'],
  ['await promisify(fs.writeFile)(1, L)', 'undefined'],
  ['await promisify(fs.appendFile)(1, L, "utf8")', 'undefined'],
  ['await new Promise((done) => fs.createWriteStream(null, { fd: 1 }).write(L, (error) => done(!error)))', 'true'],
  ['void other.out.print(L)', 'undefined'],
  ['void other.err.bold(L).resetText()', 'undefined'],
]
const WRITERS = {
  node: [...EVERYWHERE, ['copied(1, L)', 'N']],
  bun: [
    ...EVERYWHERE,
    ['await Bun.write(Bun.stdout, L)', 'N'],
    ['await Bun.write(Bun.stderr, new Blob([L]))', 'N'],
    ['await Bun.write(Bun.stdout, new Response(L))', 'N'],
    ['await Bun.write(Bun.stdout, [L[0], Buffer.from(L.slice(1))])', 'N'],
    ['await fs.promises.writeFile(1, L)', 'undefined'],
    ['await fs.promises.appendFile(2, Buffer.from(L))', 'undefined'],
    ['await Bun.stdout.write(Buffer.from(L))', 'N'],
    ['Bun.stdout.writer().write(L)', 'N'],
  ],
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const play = (body) =>
    withTmux(50, 10, (pane) => {
      start(pane, command(runtime, body))
      return ending(pane)
    })

  describe(`descriptors on ${name}`, { concurrency: 2 }, () => {
    it('are written above the live rows, once and in order, by any means', async () => {
      const steps = WRITERS[name].map(
        ([write, result], n) => `{ const L = 'é${n}\\n', N = Buffer.byteLength(L)
          await shown(); assert.equal(${write}, ${result}, '${n}') }`,
      )
      const seen = await play(`import assert from 'node:assert'
        import { appendFileSync, writeSync } from 'node:fs'
        import { promisify } from 'node:util'
        const other = ${secondCopy()}.Terminal, copied = fs.writeSync
        assert.notEqual(other, Terminal)
        const shown = async () => { while (!spawnSync('tmux', ['capture-pane', '-p']).stdout.includes('${ROW}')) await sleep(10) }
        const row = live(out); row.update('${ROW}')
        ${steps.join('\n')}
        assert.throws(() => fs.writeSync(1, Buffer.alloc(1), 5), { code: 'ERR_OUT_OF_RANGE' })
        assert.throws(() => fs.writeSync(1, Buffer.from('no'), 0.5), { code: 'ERR_OUT_OF_RANGE' })
        await assert.rejects(promisify(fs.writeFile)(1, 'no', { signal: AbortSignal.abort() }), { name: 'AbortError' })
        row.done()
        assert.equal(fs.writeSync, copied); assert.equal(writeSync, copied)`)
      assert.deepEqual(seen, [...WRITERS[name].map((_, n) => `é${n}`), ROW, 'status 0'])
    })

    it('are kept clear of the rows on their way through a pipe, unless that leads elsewhere', () =>
      withTmux(50, 30, async (pane) => {
        const body = `const shows = () => spawnSync('tmux', ['capture-pane', '-p']).stdout.includes('${ROW}')
          const row = live(err); row.update('${ROW}')
          let stayed = true
          const child = () => spawnSync('echo', ['hit 3'], { stdio: ['ignore', 1, 'ignore'] })
          for (const print of [() => out.println('hit 0'), () => console.log('hit 1'), () => fs.writeSync(1, 'hit 2\\n'), child]) {
            while (!shows()) await sleep(10)
            print(); stayed &&= shows()
          }
          while (!shows()) await sleep(10)
          row.update(process.argv[2] ? 'stayed ' + stayed : 'done'); row.done()`
        const app = command(runtime, body)
        const hits = ['hit 0', 'hit 1', 'hit 2', 'hit 3']
        const pipelines = [
          ['| tee /dev/null', [...hits, 'done']],
          ['| cat | grep hit', [...hits, 'done']],
          [`ask | sh -c 'gzip > /dev/null; true'`, ['stayed true']],
          ['ask | wc -l', ['stayed true', '4']],
        ]
        start(pane, pipelines.map(([rest]) => `${app} ${rest}`).join('; '))
        assert.deepEqual(await ending(pane), [...pipelines.flatMap(([, lines]) => lines), 'status 0'])
      }))
  })
}
