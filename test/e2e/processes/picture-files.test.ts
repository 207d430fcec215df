import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { describe, it } from 'node:test'
import { kittyCommands } from '../../support/graphics.ts'
import { needsUnix, program, run, scratch } from '../../support/processes.ts'

/** Draws on a stream that passes for the process's terminal, and never reads a file. `names()` are those that exist. */
const START = `import { readdirSync, statSync, writeSync } from 'node:fs'
  import { Writable } from 'node:stream'
  import { createTerminal } from 'inkpaper'
  import { drawImage } from 'inkpaper/image'
  import { createScreen } from 'inkpaper/screen'
  const write = (chunk, _, done) => done(void writeSync(1, chunk))
  const term = createTerminal(Object.assign(new Writable({ write }), { isTTY: true, columns: 20, rows: 8 }), { colorLevel: 3 })
  const screen = createScreen(term)
  const probe = { protocols: ['kitty'], cell: { width: 8, height: 16 }, transfer: 'file', patches: true }
  const picture = { pixels: new Uint32Array(160 * 128), width: 160, height: 128 }
  const draw = (n) => screen.draw((s) => drawImage(s, { ...picture, pixels: picture.pixels.fill(0xff000000 + n) }, { probe }))
  const names = () => readdirSync(process.env.TMPDIR).map((name) => process.env.TMPDIR + '/' + name)
  const report = (value) => writeSync(2, JSON.stringify(value))
`

function ran(source) {
  const folder = scratch()
  const result = run([process.execPath, program(START + source)], { env: { TMPDIR: folder, TERM: 'xterm-kitty' } })
  return { ...result, commands: kittyCommands(result.stdout), left: readdirSync(folder) }
}

describe('files for a terminal that never reads them', needsUnix('file modes and signals'), () => {
  it('are few, private and named at random, and later frames go inline', () => {
    const { stderr, commands, left } = ran(`for (let n = 0; n < 70; n++) draw(n)
      report(names().map((name) => [name, statSync(name).mode & 0o777]))`)
    const files = JSON.parse(stderr)
    assert.deepEqual([files.length, left], [64, []])
    for (const [name, mode] of files)
      assert.deepEqual([/tty-graphics-protocol-[\da-f-]{36}$/.test(name), mode], [true, 0o600])
    assert.deepEqual(
      commands.filter(({ a }) => a === 'T').map(({ t }) => t),
      [...Array(64).fill('t'), ...Array(6).fill(undefined)],
    )
  })

  it('are removed while the program runs, and the picture is then sent again', () => {
    const { commands } = ran(`draw(1)
      const now = performance.now.bind(performance)
      performance.now = () => now() + 60_000
      while (names().length > 0) await new Promise((resolve) => setTimeout(resolve, 10))
      draw(1)`)
    assert.deepEqual(
      commands.map(({ a, t }) => [a, t]),
      [
        ['T', 't'],
        ['T', undefined],
        ['d', undefined],
      ],
    )
  })

  const later = (code) => `setInterval(() => {}, 1000); setTimeout(() => { ${code} }, 20)`
  for (const [name, ending] of Object.entries({
    'Ctrl+C': later(`process.kill(process.pid, 'SIGINT')`),
    'a crash': later(`throw new Error('crash')`),
    'a failing exit': 'process.exit(3)',
  })) {
    it(`go on ${name}, and so does the picture`, () => {
      const { commands, left, status } = ran(`draw(1); ${ending}`)
      assert.notEqual(status, 0)
      assert.deepEqual(
        [commands.map(({ a, d, i }) => [a, d, i]), left],
        [
          [
            ['T', undefined, commands[0].i],
            ['d', 'I', commands[0].i],
          ],
          [],
        ],
      )
    })
  }

  it('are not needed where the folder is missing', () => {
    const { commands } = ran(`process.env.TMPDIR += '/missing'; draw(1)`)
    assert.deepEqual(
      commands.map(({ a, t }) => [a, t]),
      [['T', undefined]],
    )
  })
})
