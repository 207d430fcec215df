import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { key, keysOf } from '../../support/keyboards.ts'

const [ctrl, alt, shift] = [true, true, true]

describe('keys beyond the traditional encoding', () => {
  it("reads Shift+Enter and its kind, in kitty's form and in xterm's", () => {
    const table = [
      [13, 2, key('return', { shift })],
      [13, 5, key('return', { ctrl })],
      [13, 8, key('return', { ctrl, alt, shift })],
      [9, 5, key('tab', { ctrl })],
      [27, 2, key('escape', { shift })],
      [127, 2, key('backspace', { shift })],
      [32, 2, key('space', { shift, text: ' ' })],
      [105, 5, key('i', { ctrl })],
      [97, 2, key('a', { shift, text: 'A' })],
      [65, 6, key('a', { ctrl, shift })],
      [49, 5, key('1', { ctrl })],
      [63, 2, key('?', { text: '?' })],
    ]
    for (const [code, modifier, expected] of table) {
      assert.deepEqual(keysOf(`\x1b[${code};${modifier}u`, `\x1b[27;${modifier};${code}~`), [expected, expected])
    }
  })

  it('reads the keypad in application mode as what it types', () => {
    const sent = Array.from('pqrstuvwxyjklmnoXM', (letter) => `\x1bO${letter}`)
    assert.deepEqual(keysOf(...sent), keysOf('0123456789*+,-./=\r'))
    assert.deepEqual(keysOf('\x1bO2M'), [key('return', { shift })])
  })

  it("gives the same keys under kitty's protocol as without it", () => {
    const pairs = [
      ['a', '97;;97u'],
      ['A', '97:65;2;65u'],
      ['A', '97;65;65u'],
      ['!', '49:33;2;33u'],
      ['\x1b!', '49:33;4u'],
      ['\x1bA', '97:65;4u'],
      ['\x01', '97;133u'],
      ['\x03', '1089::99;5u'],
      ['с', '1089::99;;1089u'],
      ['日本', '0;;26085:26412u'],
      ['\r', '13u'],
      ['\r', '57414u'],
      ['7', '57406;129;55u'],
      ['\x1b[D', '57417u'],
      ['\x1b[D', '1;129:2D'],
      ['\x1b[1;5C', '1;5:1C'],
      ['\x1b[3~', '3;1:2~'],
      ['\x1b[Z', '9;2u'],
    ]
    for (const [before, now] of pairs) assert.deepEqual(keysOf(`\x1b[${now}`), keysOf(before), now)
  })

  it('drops releases, modifier keys, and numbers that are no character', () => {
    const sent = [
      '97;1:3u',
      '1;1:3D',
      '3;1:3~',
      '57441;2u',
      '57358u',
      '99999999u',
      '27;2;99999999~',
      'u',
      '27~',
      '?31u',
    ]
    assert.deepEqual(keysOf(...sent.map((rest) => `\x1b[${rest}`)), [])
  })

  it('throws on no input, and reads on after it', () => {
    const part = fc.constantFrom('\x1b[', '\x1bO', ';', ':', '0', '27', '55296', '1114112', '9'.repeat(400), ...'u~A?')
    const property = fc.property(fc.array(part, { maxLength: 12 }), (parts) => {
      assert.deepEqual(keysOf(...parts, '\r\x1b[13;2u').at(-1), key('return', { shift }))
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})
