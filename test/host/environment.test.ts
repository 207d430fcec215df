import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal, Terminal } from 'inkpaper'

const sinkOf = (term) => term[Symbol.for('inkpaper.driver')].sink

/** A terminal whose sink is described by `env`, and what it has been sent. */
function describedBy(env) {
  const sent = []
  const sink = sinkOf(createTerminal({ isTTY: true, write: (text) => sent.push(text) }))
  Object.defineProperty(sink, 'env', { value: env })
  return { term: createTerminal(sink), sent }
}

describe("a sink's environment", () => {
  it("is the process's for its own streams, and none for any other writer", () => {
    assert.equal(sinkOf(Terminal.out).env, process.env)
    assert.equal(sinkOf(createTerminal({ isTTY: true, write() {} })).env, undefined)
  })

  it('settles colour, links and the forms of underlines', () => {
    const sentUnder = (env) => {
      const { term, sent } = describedBy(env)
      term.link('https://example.com', 'here').print('\x1b[4:3m').ink('#123456')
      return sent.join('')
    }
    assert.equal(
      sentUnder({ TERM: 'xterm-kitty' }),
      '\x1b]8;;https://example.com\x1b\\here\x1b]8;;\x1b\\\x1b[4:3m\x1b[38;2;18;52;86m',
    )
    assert.equal(sentUnder({ TERM: 'screen', NO_COLOR: '1' }), 'here (https://example.com)\x1b[4m')
  })
})
