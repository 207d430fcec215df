import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createScreen } from 'inkpaper/screen'
import { sent } from '../../support/terminals.ts'

describe('text in cells', () => {
  it('is sent as the same bytes the first time that a character is met, and later', () => {
    const followers = ['\u202e', '\u0301', '\u200d', '\ufe0f', '\uff9e', '\ud800', '\u{1f1ef}', '\x7f']
    // Canadian syllabics are narrow, Yi is wide, and no other test uses either.
    for (const first of [0x1401, 0xa001]) {
      for (const [i, follower] of followers.entries()) {
        const text = `${String.fromCodePoint(first + i)}${follower}x`
        const draw = () => sent((term) => createScreen(term).draw((s) => s.text(text)))
        assert.equal(draw(), draw(), JSON.stringify(text))
      }
    }
  })
})
