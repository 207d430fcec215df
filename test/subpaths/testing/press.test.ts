import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { onKey, probe } from 'inkpaper/input'
import { createTestTerminal } from 'inkpaper/testing'

const labelOf = (key) => [...['ctrl', 'alt', 'shift'].filter((modifier) => key[modifier]), key.name].join('+')

function heard(...pressed) {
  const { term, press } = createTestTerminal()
  const keys = []
  onKey(term, (key) => keys.push(key))
  press(...pressed)
  return keys
}

describe('press', () => {
  it('sends each named key at once, with any modifiers', () => {
    const names =
      'return tab escape space backspace up down left right home end pageup pagedown insert delete f1 f3 f12 c'
    const modifiers = ['', 'ctrl+', 'alt+', 'shift+', 'ctrl+alt+shift+']
    const keys = names.split(' ').flatMap((name) => modifiers.map((start) => start + name))
    assert.deepEqual(heard(...keys).map(labelOf), keys)
    assert.deepEqual(heard('enter', 'ctrl++').map(labelOf), ['return', 'ctrl++'])
  })

  it('types anything else as text', () => {
    const typed = heard('Héllo, 1+1', 'space', 'Home', ...'up')
    assert.equal(typed.map(({ text }) => text).join(''), 'Héllo, 1+1 Homeup')
  })

  it('keeps keys for a listener that comes later', async () => {
    const { term, press } = createTestTerminal()
    press('left')
    assert.equal((await probe(term)).dark, true)
    assert.equal((await new Promise((resolve) => onKey(term, resolve))).name, 'left')
  })

  it('names a wrong key', () => {
    assert.throws(() => heard('ctrl+nope'), /^TypeError: press: key: expected a key such as .*, got "ctrl\+nope"/)
    assert.throws(() => heard(3), /^TypeError: press: key: expected a string/)
  })
})
