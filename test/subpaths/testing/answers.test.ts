import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { probe } from 'inkpaper/input'
import { createTestTerminal } from 'inkpaper/testing'

describe('a test terminal that is asked', () => {
  it('is dark, shows no picture protocol, and prints nothing', async () => {
    const { term, screen } = createTestTerminal({ rows: 1, clock: 'virtual' })
    assert.deepEqual(await probe(term), { foreground: '#e5e5e5', background: '#000000', dark: true, protocols: [] })
    assert.deepEqual((await screen()).lines, [''])
  })

  it("tells its theme's colours, and then those that a program has set", async () => {
    const { term } = createTestTerminal({ theme: { foreground: 'navy', background: 'ivory' } })
    assert.deepEqual(await probe(term), { foreground: '#000080', background: '#fffff0', dark: false, protocols: [] })
    term.raw('\x1b]11;#102030\x07')
    assert.equal((await probe(term)).background, '#102030')
  })

  it('names a wrong theme', () => {
    for (const theme of ['nord', { background: 'nope' }, { palette: 3 }])
      assert.throws(() => createTestTerminal({ theme }), /createTestTerminal: theme: expected/)
  })
})
