// A sink that fails once must leave live rows working, and its error must reach the program.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { live, pause, progress, task } from 'inkpaper/text'
import { emulator } from '../../support/terminals.ts'

/** A terminal whose write with this number, counting from 0, throws. */
function failingAt(failing) {
  const state = { writes: 0, text: '', tickers: new Set() }
  const write = (data) => {
    if (state.writes++ === failing) throw new Error('disk full')
    state.text += data
  }
  const every = (_, tick) => {
    state.tickers.add(tick)
    return () => state.tickers.delete(tick)
  }
  return { state, term: createTerminal({ write, isTTY: true, cols: 30, rows: 20, clock: { now: () => 0, every } }) }
}

const PROGRAMS = {
  'a task': (term) => task(term, 'one', () => {}),
  'a pause': (term) => task(term, 'one', () => pause(term, () => {})),
  'a task that ends during a pause': (term) => pause(term, () => task(term, 'one', () => {})),
  'tasks that collapse': (term) => task(term, 'one', (bar) => bar.task('two', () => {}), { collapse: true }),
  'a task that starts after a flood': (term) =>
    task(term, 'one', async () => {
      for (let n = 0; n < 30; n++) term.println('line')
      await Promise.resolve()
      await task(term, 'two', () => {})
    }),
}

describe('whichever one write fails', () => {
  for (const [name, program] of Object.entries(PROGRAMS)) {
    it(`in ${name}, the error is thrown, no timer is left, and later rows work`, async () => {
      const sound = failingAt(-1)
      await program(sound.term)
      assert.ok(sound.state.writes > 0)
      for (let failing = 0; failing < sound.state.writes; failing++) {
        const { term, state } = failingAt(failing)
        await assert.rejects(program(term), /disk full/, `write ${failing}`)
        state.text = ''
        const status = live(term)
        status.update('later')
        status.done()
        progress(term).done('last')
        term.println('end')
        await Promise.resolve()
        const screen = emulator(30, 20, { convertEol: true })
        await screen.write(state.text)
        assert.deepEqual(screen.lines().filter(Boolean), ['later', '✓ last', 'end'], `write ${failing}`)
        assert.deepEqual([state.tickers.size, state.text.includes('\x1b[?25h')], [0, true], `write ${failing}`)
      }
    })
  }
})
