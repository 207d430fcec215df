import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal, fullscreen } from 'inkpaper'
import { heldKeys, onKey } from 'inkpaper/input'
import { createTestTerminal } from 'inkpaper/testing'
import { withKittyKeyboard } from '../../support/keyboards.ts'
import { emulator } from '../../support/terminals.ts'

const NAMES = ['left', 'right', 'space', 'a', 'w', 'ц', '1', '!', 'shift', 'ctrl']
const down = (keys) => NAMES.filter((name) => keys.has(name))

function kitty(supported) {
  const { xterm } = emulator(40, 5)
  const stacks = withKittyKeyboard(xterm, supported)
  const parsed = () => new Promise((resolve) => xterm.write('', resolve))
  return {
    term: createTerminal(xterm),
    xterm,
    stacks,
    send: (...events) => xterm.input(events.map((event) => `\x1b[${event}`).join('')),
    /** Waits for both round trips. */
    settled: () => parsed().then(parsed),
  }
}

describe("heldKeys under kitty's protocol", () => {
  it('holds each key from its press to its release, while onKey hears the presses', async () => {
    const { term, send, settled } = kitty()
    const keys = heldKeys(term)
    const heard = []
    const stop = onKey(term, ({ name }) => heard.push([name, keys.has(name)]))
    await settled()
    send('D', '32;;32u', '32;1:2;32u')
    assert.deepEqual(down(keys), ['left', 'space'])
    send('32;1:3u')
    assert.deepEqual(down(keys), ['left'])
    send('1;1:3D')
    assert.deepEqual(down(keys), [])
    assert.deepEqual(heard, [
      ['left', true],
      ['space', true],
      ['space', true],
    ])
    stop()
    keys.stop()
  })

  it('knows a key whatever the modifiers do meanwhile, and in any layout', async () => {
    const { term, send, settled } = kitty()
    const keys = heldKeys(term)
    await settled()
    send('57441;2u', '57447;2u', '49:33;2;33u', '57441;2:3u')
    assert.deepEqual(down(keys), ['1', '!', 'shift'])
    send('57447;1:3u', '49;1:3u', '1094::119;;1094u')
    assert.deepEqual(down(keys), ['w', 'ц'])
    keys.stop()
    assert.deepEqual(down(keys), [])
  })

  it('holds nothing that is pasted, and lets go when the window loses focus', async () => {
    const { term, xterm, send, settled } = kitty()
    const keys = heldKeys(term)
    await settled()
    xterm.input('a w')
    send('C')
    assert.deepEqual(down(keys), ['right'])
    assert.equal(xterm.modes.sendFocusMode, true)
    send('O')
    assert.deepEqual(down(keys), [])
    keys.stop()
    await settled()
    assert.equal(xterm.modes.sendFocusMode, false)
  })

  it('keeps its flags on the screen that shows, and leaves none on either', async () => {
    for (const startsInside of [false, true]) {
      for (const stopsInside of [false, true]) {
        const { term, stacks, settled } = kitty()
        let keys = startsInside ? undefined : heldKeys(term)
        await settled()
        await fullscreen(term, async () => {
          keys ??= heldKeys(term)
          await settled()
          assert.deepEqual(stacks, { normal: [], alternate: [31] })
          if (stopsInside) keys.stop()
        })
        await settled()
        assert.deepEqual(stacks, { normal: stopsInside ? [] : [31], alternate: [] })
        keys.stop()
        await settled()
        assert.deepEqual(stacks, { normal: [], alternate: [] })
      }
    }
  })

  it('follows a switch that is buffered, or made by another terminal on the same device', async () => {
    const { term, xterm, stacks, settled } = kitty()
    const [one, two] = [heldKeys(term), heldKeys(term)]
    await settled()
    createTerminal(xterm).alt()
    one.stop()
    await settled()
    assert.deepEqual([stacks, xterm.modes.sendFocusMode], [{ normal: [], alternate: [31] }, true])
    term.buffer().alt().alt(false)
    two.stop()
    term.flush()
    await settled()
    assert.deepEqual(stacks, { normal: [], alternate: [] })
  })

  it('pushes nothing if it is stopped before the terminal answers, or if that does not', async () => {
    const early = kitty()
    heldKeys(early.term).stop()
    const silent = kitty(0)
    const keys = heldKeys(silent.term)
    await Promise.all([early.settled(), silent.settled()])
    assert.deepEqual([early.stacks.normal, silent.stacks.normal], [[], []])
    keys.stop()
  })

  it('guesses where the terminal has the protocol without releases', async () => {
    const { term, xterm, settled } = kitty(1)
    const keys = heldKeys(term)
    await settled()
    xterm.input('a')
    assert.deepEqual(down(keys), ['a'])
    keys.stop()
  })
})

describe('heldKeys elsewhere', () => {
  function guessing() {
    const { term, press, clock, chunks } = createTestTerminal({ clock: 'virtual' })
    const keys = heldKeys(term)
    const after = (delay) => clock.sleep(delay).then(() => down(keys))
    return { keys, press, after, chunks }
  }

  it('bridges the wait for the first repeat, and lets go soon after the last', async () => {
    const { press, after, chunks } = guessing()
    press('left')
    assert.deepEqual(await after(660), ['left'])
    for (let i = 0; i < 20; i++) {
      press('left')
      assert.deepEqual(await after(90), ['left'])
    }
    assert.deepEqual(await after(40), [])
    // It asked about the protocol, and turned nothing on.
    assert.deepEqual(chunks, ['\x1b[?u\x1b[c'])
  })

  it('keeps running through a jump, and turns round at once', async () => {
    const { press, after } = guessing()
    press('right', 'right', 'space')
    assert.deepEqual(await after(400), ['right', 'space'])
    press('shift+left')
    assert.deepEqual(await after(0), ['left', 'space', 'shift'])
    assert.deepEqual(await after(750), [])
  })

  it('holds nothing without a keyboard, and names a wrong argument', () => {
    const keys = heldKeys(createTerminal({ write() {} }))
    assert.equal(keys.has('left'), false)
    assert.throws(() => keys.has(), /^TypeError: heldKeys: has: expected a string/)
    assert.throws(() => heldKeys({}), /^TypeError: heldKeys: expected a terminal/)
    keys.stop()
  })
})
