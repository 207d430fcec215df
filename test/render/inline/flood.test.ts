// Other output that comes too fast for the rows to return after each line.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { driverOf } from '../../../src/core/output/driver.ts'
import { LiveDisplay } from '../../../src/render/inline/live-display.ts'
import { TextBlock } from '../../../src/render/inline/text-block.ts'
import { createTerminal } from '../../../src/terminal.ts'
import { emulator } from '../../support/terminals.ts'

const LINES = Array.from({ length: 200 }, (_, n) => `line ${n}`)

/** Two live rows, in the middle of a flood. The clock stands still, so the flood lasts until the program yields. */
function flooded() {
  let sent = ''
  let listener
  const write = (data) => {
    sent += data
  }
  const clock = { now: () => 0, every: () => () => {} }
  const driver = driverOf('test', createTerminal({ write, isTTY: true, cols: 40, rows: 10, clock }))
  const intercept = (_, onWrite) => {
    listener = onWrite
  }
  const display = new LiveDisplay(driver, { deviceOf: () => 1, intercept }, () => {})
  const rows = ['first', 'second'].map((text) =>
    display.add(driver, new TextBlock({ render: () => text, level: () => 3 })),
  )
  rows[0].redraw()
  const print = (text) => listener({ text, exact: true, send: (before, after) => write(before + text + after) })
  for (const line of LINES) print(`${line}\n`)
  async function seen() {
    await Promise.resolve()
    const screen = emulator(40, 10, { convertEol: true, scrollback: 1000 })
    await screen.write(sent)
    return { screen, lines: [...screen.scrollback(), ...screen.lines()].filter(Boolean) }
  }
  return { rows, print, seen }
}

describe('in a flood of plain lines', () => {
  it('a row that ends comes before the lines that follow it', async () => {
    const { rows, print, seen } = flooded()
    rows[0].finish()
    print('after\n')
    assert.deepEqual((await seen()).lines, [...LINES, 'first', 'after', 'second'])
  })

  it('an unfinished line is noticed, and the rows come back below it', async () => {
    const { print, seen } = flooded()
    print('half')
    assert.deepEqual((await seen()).lines, [...LINES, 'half', 'first', 'second'])
  })

  it('a colour that is left on is noticed, and stays out of the rows', async () => {
    const { print, seen } = flooded()
    print('\x1b[31mred\n')
    const { screen } = await seen()
    const inkOf = (text) => screen.cell(screen.lines().indexOf(text) + 1, 1).ink
    assert.equal(inkOf('first'), 'default')
    assert.notEqual(inkOf('red'), 'default')
  })
})
