// The installed package under Jest and Vitest, with no configuration but the choice of jsdom.
import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { webp } from '../support/files.ts'
import { installed, pack, SUBPATHS } from '../support/package.ts'

const PACKAGES = ['jest@30', 'jest-environment-jsdom@30', 'vitest@4']

const JEST = { command: 'jest', file: 'jest.test.js', args: ['--json'], head: 'const load = require, timers = jest' }
const RUNNERS = {
  Jest: JEST,
  'Jest with jsdom': { ...JEST, args: ['--json', '--env=jsdom'] },
  Vitest: {
    command: 'vitest',
    file: 'vitest.test.mjs',
    args: ['run', '--reporter=json'],
    head: `import { afterEach, expect, test, vi as timers } from 'vitest'\nconst load = (name) => import(name)`,
  },
}

const CASES = `
afterEach(() => { timers.useRealTimers() })

test('every subpath loads', async () => {
  for (const name of ${JSON.stringify(SUBPATHS)}) expect(Object.keys(await load(name))).not.toEqual([])
  const { Terminal, TerminalCore } = await load('inkpaper')
  expect(Terminal.out).toBeInstanceOf(TerminalCore)
  expect((await load('inkpaper/testing')).createTestTerminal().term).toBeInstanceOf(TerminalCore)
  expect((await load('inkpaper/markdown')).markdown('- a &amp; b')).toBe('• a & b')
  const style = await load('inkpaper/style')
  expect(style.default.bold('a')).toContain('a')
  if (typeof jest === 'object') expect(style).toBe(style.default)
})

test('what is loaded late loads too', async () => {
  const { decodeImage } = await load('inkpaper/image')
  const { recordCommand, toGif, toPng } = await load('inkpaper/record')
  expect((await decodeImage(Uint8Array.of(${[...webp()]}))).frames[0].pixels[0]).toBe(0xff0000ff)
  const recording = await recordCommand(['echo', '中'])
  for (const write of [toGif, toPng]) expect((await decodeImage(await write(recording))).width).toBeGreaterThan(0)
}, 60_000)

test('the signal hooks start when a mode is changed', async () => {
  const { err } = (await load('inkpaper')).Terminal
  const before = process.listenerCount('SIGINT')
  err.plain = false
  err.cursor(false)
  while (process.listenerCount('SIGINT') === before) await new Promise((resolve) => setTimeout(resolve, 10))
  err.restore()
})

for (const clock of ['real', 'virtual']) {
  test('screen() shows a bar under fake timers, on the ' + clock + ' clock', async () => {
    const { createTestTerminal } = await load('inkpaper/testing')
    const { progress } = await load('inkpaper/text')
    timers.useFakeTimers()
    const { term, screen, resize } = createTestTerminal({ clock })
    const bar = progress(term, { total: 10 })
    bar.add(5)
    resize(60, 10)
    expect((await screen()).lines[0]).toContain('50%')
    bar.done()
  })
}

test('the virtual clock moves under fake timers', async () => {
  const { createTestTerminal } = await load('inkpaper/testing')
  const { progress } = await load('inkpaper/text')
  timers.useFakeTimers()
  const { term, screen, clock } = createTestTerminal({ clock: 'virtual' })
  const spinner = progress(term, { label: 'Deploy' })
  await clock.sleep(60_000)
  expect((await screen()).lines[0]).toContain('Deploy 1:00')
  spinner.done()
})
`

describe('the package in a test runner', () => {
  let app
  before(() => {
    app = installed([pack(), ...PACKAGES])
  })

  for (const [name, { command, file, args, head }] of Object.entries(RUNNERS)) {
    it(`works in ${name}`, () => {
      app.put(file, `${head}\n${CASES}`)
      const { numPassedTests, numFailedTests } = JSON.parse(app.run([`node_modules/.bin/${command}`, ...args, file]))
      assert.deepEqual([numPassedTests, numFailedTests], [6, 0])
    })
  }
})
