import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { live } from 'inkpaper/text'
import { manualClock } from '../../support/clock.ts'
import { ghostty, needsGhostty } from '../../support/ghostty.ts'
import { SEED } from '../../support/pictures.ts'
import { emulator } from '../../support/terminals.ts'

const everything = async (screen) => {
  const { scrollback, lines } = await screen()
  return [...scrollback, ...lines].filter(Boolean)
}

function inTestTerminal(cols, rows) {
  const { term, resize, screen } = createTestTerminal({ cols, rows })
  return { term, resize, lines: () => everything(screen) }
}

/** It is reached as a remote terminal is, so each resize is given time to settle. */
function inGhostty(cols, rows) {
  const [screen, clock] = [ghostty(cols, rows), manualClock()]
  function resize(...size) {
    screen.resize(...size)
    clock.pass(1000)
  }
  return { term: createTerminal({ ...screen.sink, clock }), resize, lines: screen.unwrapped, screen, clock }
}

/** What the steps leave in a terminal, with live rows of `text` meanwhile if there is any. */
async function outcome(steps, text, open = inTestTerminal) {
  const { term, resize, lines } = open(30, 12)
  const block = text && live(term)
  for (const [i, step] of steps.entries()) {
    block?.update(`${text} ${i}`)
    if (typeof step === 'number') resize(step, 12)
    else term.print(step)
    await Promise.resolve()
  }
  block?.clear()
  return lines()
}

describe('printed text beside live rows', () => {
  const isAsWithoutThem = (open) => async () => {
    // No line fills its row, so that no resize finds the cursor waiting to wrap.
    const line = fc.tuple(
      fc.constantFrom('', 'a', 'one ', '界'),
      fc.constantFrom('', 'two'),
      fc.constantFrom('\n', 'ok\n'),
    )
    const width = fc.option(fc.integer({ min: 12, max: 40 }), { nil: '', freq: 2 })
    const steps = fc.array(fc.tuple(line, width, width), { maxLength: 16, size: 'max' })
    const property = fc.asyncProperty(steps, async (lines) => {
      const all = lines.flatMap(([[start, middle, end], first, second]) => [start, first, middle, second, end])
      assert.deepEqual(
        await outcome(all, `${'='.repeat(28)}\n${'-'.repeat(20)}`, open),
        await outcome(all, undefined, open),
      )
    })
    await fc.assert(property, { ...SEED, numRuns: 60 })
  }
  it('is as it would be without them, through split lines and resizes', isAsWithoutThem(inTestTerminal))
  it('is so in Ghostty', needsGhostty, isAsWithoutThem(inGhostty))

  it('goes on where a resize has left a long line', async () => {
    for (const width of [13, 21, 50]) {
      const steps = ['x'.repeat(25), width, ' ok\n', 'y'.repeat(45), 30, ' ok\n']
      assert.deepEqual(await outcome(steps, 'live'), await outcome(steps))
    }
  })

  it('keeps an emoji whole that is printed in several calls', async () => {
    for (const parts of [
      ['👍', '🏽'],
      ['👩', '\u200d', '👧'],
      ['🇳', '🇱'],
      ['\ud83d', '\udc4d', '\ud83c', '\udffd'],
      ['e', '\u0301'],
    ]) {
      for (const before of ['a', 'a'.repeat(28)]) {
        const steps = [before, ...parts, 'z\n']
        assert.deepEqual(await outcome(steps, 'live'), await outcome(steps), parts.join(' '))
      }
    }
  })
})

describe('narrowing', () => {
  const ROWS = ['a', 'b', 'c'].map((letter) => letter.repeat(58))
  const wrapped = (width) => ROWS.flatMap((row) => row.match(new RegExp(`.{1,${width}}`, 'g')))

  it('leaves no stale row in the test terminal', async () => {
    const { term, resize, screen } = createTestTerminal({ cols: 60, rows: 20 })
    live(term.println('before')).update(ROWS.join('\n'))
    for (const width of [50, 40, 30, 20]) resize(width, 20)
    assert.deepEqual(await everything(screen), ['before', ...wrapped(20)])
  })

  it('leaves no more in xterm.js after a drag than after one resize', async () => {
    async function staleAfter(widths) {
      const screen = emulator(60, 12)
      const block = live(createTerminal(screen.xterm).print('before\n'.repeat(20)))
      for (const width of widths) {
        block.update(
          Array(10)
            .fill('#'.repeat(screen.xterm.cols - 2))
            .join('\n'),
        )
        await screen.write()
        screen.xterm.resize(width, 12)
      }
      block.clear()
      await screen.write()
      const lines = [...screen.scrollback(), ...screen.lines()].filter(Boolean)
      assert.deepEqual(lines.splice(0, 20), Array(20).fill('before'))
      return lines.length
    }
    const once = await staleAfter([40])
    assert.ok(once > 0)
    assert.equal(await staleAfter([56, 52, 48, 44, 40]), once)
  })

  it('leaves none in xterm.js while frames are still queued', async () => {
    const screen = emulator(60, 20)
    const block = live(createTerminal(screen.xterm).println('before'))
    block.update(ROWS.join('\n'))
    await screen.write()
    for (const width of [50, 40, 28, 20]) screen.xterm.resize(width, 20)
    await screen.write()
    assert.deepEqual([...screen.scrollback(), ...screen.lines()].filter(Boolean), ['before', ...wrapped(20)])
  })
})

describe('a terminal that tells its size by message', needsGhostty, () => {
  const HISTORY = Array.from({ length: 12 }, (_, n) => `line ${n}`)

  it('has no live rows while it is dragged, so that no copy reaches the scrollback', () => {
    const { term, screen, clock } = inGhostty(80, 12)
    const tall = createScreen(term.println(HISTORY.join('\n')), { rows: 10 })
    const rows = (columns) => Array(10).fill(`${columns}`.padEnd(38, '#'))
    for (let columns = 80; columns >= 20; columns--) {
      tall.draw((s) => s.print(rows(columns).join('\n')))
      screen.resize(columns, 12)
      clock.pass(20)
    }
    assert.deepEqual([...screen.scrollback(), ...screen.lines()].filter(Boolean), HISTORY)
    clock.pass(500)
    assert.deepEqual(screen.unwrapped(), [...HISTORY, ...rows(20).map((row) => row.slice(0, 20))])
  })

  it('is sent what ends meanwhile at once, in its place among other output', () => {
    const { term, screen } = inGhostty(80, 12)
    const [running, ending] = [live(term), live(term)]
    running.update('running')
    screen.resize(70, 12)
    term.println('first')
    ending.update('second')
    ending.done()
    assert.deepEqual(screen.lines().filter(Boolean), ['first', 'second'])
    term.println('third')
    running.done()
    assert.deepEqual(screen.lines().filter(Boolean), ['first', 'second', 'third', 'running'])
  })

  it('gets no blank rows in its scrollback when it becomes shorter than the live rows', () => {
    const { term, screen, resize } = inGhostty(20, 12)
    const block = live(term)
    block.update(HISTORY.slice(0, 10).join('\n'))
    resize(20, 4)
    block.clear()
    term.println('after')
    assert.ok(!screen.unwrapped().includes(''))
  })
})
