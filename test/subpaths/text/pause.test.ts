import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { setImmediate as turn } from 'node:timers/promises'
import { createTerminal, fullscreen } from 'inkpaper'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { pause } from 'inkpaper/text'
import { emulator } from '../../support/terminals.ts'

const [cols, rows] = [20, 5]

const sight = (alt, cursor, lines) => ({ alt, cursor, lines: lines.filter(Boolean) })
const onMain = (...lines) => sight(false, true, lines)
const onAlt = (...lines) => sight(true, false, lines)

/** A terminal that reaches an emulator through the sink that `sinkFor` makes. */
function emulated(sinkFor) {
  const { xterm, write, lines } = emulator(cols, rows)
  async function seen() {
    await turn()
    await write()
    return sight(xterm.buffer.active.type === 'alternate', !xterm._core.coreService.isCursorHidden, lines())
  }
  return { term: createTerminal(sinkFor(xterm)), seen }
}

function streamTo(xterm) {
  return new Writable({
    write(chunk, _, done) {
      xterm.write(Uint8Array.from(chunk))
      done()
    },
  })
}

const TERMINALS = {
  'a test terminal'() {
    const { term, screen } = createTestTerminal({ cols, rows })
    return { term, seen: () => screen().then(({ alt, cursor, lines }) => sight(alt, cursor.visible, lines)) }
  },
  'a remote terminal': () => emulated((xterm) => remote(streamTo(xterm), { cols, rows })),
  'xterm.js': () => emulated((xterm) => xterm),
}

for (const [name, create] of Object.entries(TERMINALS)) {
  /** Runs `act` while a screen shows `frame 1` over a line of the shell's. Resolves to what is seen afterwards. */
  async function inFullscreen(act) {
    const { term, seen } = create()
    term.println('shell')
    await fullscreen(term, async () => {
      const screen = createScreen(term)
      const draw = (text) => screen.draw((s) => s.print(text))
      draw('frame 1')
      assert.deepEqual(await seen(), onAlt('frame 1'))
      await act({ term, seen, draw })
    })
    return seen()
  }

  describe(`a pause of fullscreen on ${name}`, () => {
    it('leaves the alternate screen, and comes back to the last frame', async () => {
      const after = await inFullscreen(async ({ term, seen }) => {
        await pause(term, async () => {
          term.println('question')
          assert.deepEqual(await seen(), onMain('shell', 'question'))
        })
        assert.deepEqual(await seen(), onAlt('frame 1'))
      })
      assert.deepEqual(after, onMain('shell', 'question'))
    })

    it('comes back when its function throws', async () => {
      const after = await inFullscreen(async ({ term, seen }) => {
        const fail = () => {
          term.println('question')
          throw new Error('mine')
        }
        await assert.rejects(pause(term, fail), /mine/)
        assert.deepEqual(await seen(), onAlt('frame 1'))
      })
      assert.deepEqual(after, onMain('shell', 'question'))
    })

    it('keeps frames off the main screen, and then shows the newest', () =>
      inFullscreen(async ({ term, seen, draw }) => {
        await pause(term, async () => {
          draw('frame 2')
          assert.deepEqual(await seen(), onMain('shell'))
        })
        assert.deepEqual(await seen(), onAlt('frame 2'))
      }))

    it('prints synchronized and buffered text, whatever is drawn beside it', async () => {
      const after = await inFullscreen(({ term, draw }) =>
        pause(term, () => {
          term.sync((t) => t.cls().println('first'))
          term.buffer().sync((t) => t.println('second'))
          draw('frame 2')
          term.flush()
        }),
      )
      assert.deepEqual(after, onMain('first', 'second'))
    })

    it('comes back only when the outer of two pauses ends', () =>
      inFullscreen(async ({ term, seen }) => {
        await pause(term, async () => {
          await pause(term, () => term.println('inner'))
          assert.deepEqual(await seen(), onMain('shell', 'inner'))
        })
        assert.deepEqual(await seen(), onAlt('frame 1'))
      }))
  })
}
