import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { animate, createTerminal } from 'inkpaper'
import { emulator } from '../../support/terminals.ts'

describe('a disposed xterm.js', () => {
  it('is closed, and ends an animation without waiting for its next frame', async () => {
    const { xterm } = emulator()
    const [term, other] = [createTerminal(xterm), createTerminal(xterm)]
    const animation = animate(term, () => setImmediate(() => xterm.dispose()), { fps: 0.001 })
    assert.equal(term.closed, false)
    await animation
    assert.deepEqual([term.closed, other.closed], [true, true])
  })

  it('is closed if that happened before the terminal was made', () => {
    const { xterm } = emulator()
    xterm.dispose()
    assert.equal(createTerminal(xterm).closed, true)
  })
})
