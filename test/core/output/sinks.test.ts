import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { picture } from '../../support/pictures.ts'
import { collector, emulator, sent } from '../../support/terminals.ts'

const frames = (term) => {
  for (let seed = 1; seed <= 5; seed++) term.framebuffer(picture(9, 4, seed), 9, 4).println('é%d', seed)
}

describe('sinks', () => {
  it('have write called as a method', () => {
    const sink = {
      text: '',
      write(data) {
        this.text += data
      },
    }
    createTerminal(sink).print('a').framebuffer(picture(1, 1), 1, 1)
    assert.match(sink.text, /^a.*▀/)
  })

  it('give their size on every access', () => {
    let columns = 10
    const { term } = collector({}, { width: () => columns++, height: () => 0, columns: 99 })
    assert.deepEqual([term.width, term.width, term.height], [10, 11, -1])
    assert.deepEqual([collector().term.width, collector({}, { cols: 7 }).term.width], [-1, 7])
    const { xterm } = emulator(30, 4)
    const onXterm = createTerminal(xterm)
    xterm.resize(31, 5)
    assert.deepEqual([onXterm.width, onXterm.height, onXterm.isTTY], [31, 5, true])
  })

  it('can be a slow Writable that keeps its chunks', async () => {
    const kept = []
    const stream = new Writable({
      highWaterMark: 1,
      write: (chunk, _, done) => setTimeout(done, 1, void kept.push(chunk)),
    })
    frames(createTerminal(stream))
    await new Promise((resolve) => stream.end(resolve))
    assert.equal(Buffer.concat(kept).toString(), sent(frames))
  })

  it('drop output once a Writable has ended', () => {
    const stream = new Writable({ write: () => assert.fail('written after the end') })
    const term = createTerminal(stream)
    stream.end()
    assert.equal(term.print('a').framebuffer(picture(1, 1), 1, 1).closed, true)
  })

  it('may draw on their terminal from inside a write', () => {
    const seen = []
    const writeBytes = (bytes) => {
      if (seen.push('') === 1) term.framebuffer(picture(2, 2, 2), 2, 2)
      seen[seen.indexOf('')] = Buffer.from(bytes).toString()
    }
    const { term } = collector({}, { writeBytes })
    term.framebuffer(picture(2, 2, 1), 2, 2)
    assert.equal(
      seen[1],
      sent((other) => other.framebuffer(picture(2, 2, 1), 2, 2)),
    )
  })
})

it('takes each way that a system says so for a reader that has closed', async () => {
  for (const code of ['EPIPE', 'ECONNRESET', 'ENOTCONN']) {
    const stream = new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) })
    const term = createTerminal(stream).print('a')
    // Without a listener of ours, the stream's error would be thrown before this.
    await new Promise((resolve) => stream.on('close', resolve))
    assert.equal(term.closed, true)
  }
})
