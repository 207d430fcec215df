// Ghostty cuts the long lines that it holds if it is narrowed while wrapping is off.
import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { live, progress } from 'inkpaper/text'
import { ghostty, needsGhostty } from '../support/ghostty.ts'
import { emulator } from '../support/terminals.ts'

const EARLIER = `${'An earlier line of the shell. '.repeat(2)}Its end.`

const FRAMES = {
  'a screen of some rows': (term) => createScreen(term, { rows: 2 }).draw((s) => s.print('a frame 🚀\nof two rows')),
  'a whole screen': (term) => createScreen(term.alt()).draw((s) => s.print('a frame 🚀')),
  'live text': (term) => live(term).update('one ❤️\ntwo'),
  'a bar': (term) => progress(term, { label: 'copy', total: 10 }),
}

/** All that `act` sends to a terminal of 80 by 24 with these variables. */
function sentTo(env, act) {
  let sent = ''
  const stream = new Writable({
    write(chunk, _, done) {
      sent += chunk
      done()
    },
  })
  const term = createTerminal(remote(stream, { cols: 80, rows: 24, env }))
  act(term)
  stream.destroy()
  return sent
}

describe('Ghostty, narrowed at any point of a frame', needsGhostty, () => {
  function assertKeepsHistory(sent) {
    const characters = Array.from(sent)
    for (let at = 0; at <= characters.length; at++) {
      const screen = ghostty(80, 24)
      screen.write(`${EARLIER}\r\n${characters.slice(0, at).join('')}`)
      screen.resize(40, 24)
      screen.write(`${characters.slice(at).join('')}\x1b[?1049l`)
      assert.equal(screen.unwrapped()[0], EARLIER, `at character ${at} of ${JSON.stringify(sent)}`)
      screen.dispose()
    }
  }

  for (const [name, draw] of Object.entries(FRAMES)) {
    it(`keeps its history beside ${name}, whether or not it is recognised`, () => {
      for (const TERM of ['xterm-ghostty', 'xterm-256color']) assertKeepsHistory(sentTo({ TERM }, draw))
    })
  }

  it('keeps it beside a framebuffer in an unknown column', () => {
    const draw = (term) => term.raw('>').framebuffer(new Uint32Array(4), 2, 2)
    assertKeepsHistory(sentTo({ TERM: 'xterm-ghostty' }, draw))
  })
})

describe('live rows', () => {
  it('do not spill in a known terminal that is narrower than it has said', async () => {
    const sent = sentTo({ TERM: 'alacritty' }, (term) => {
      const block = live(term.println('before'))
      for (const letter of 'abc') block.update(letter.repeat(70))
    })
    const screen = emulator(40, 4)
    await screen.write(sent)
    assert.deepEqual(screen.lines(), ['before', 'c'.repeat(40), '', ''])
  })

  it('do not wrap in a terminal that draws their emoji wider', needsGhostty, () => {
    // Without mode 2027, Ghostty gives this family six cells.
    for (let before = 0; before <= 18; before++) {
      const screen = ghostty(20, 4)
      const block = live(createTerminal(screen.sink).println('before'))
      for (const letter of 'abc')
        block.update(`${letter.repeat(before)}👩‍👩‍👧`.concat(letter.repeat(Math.min(3, 18 - before))))
      block.clear()
      assert.deepEqual(screen.unwrapped(), ['before'], `after ${before} cells`)
    }
  })
})
