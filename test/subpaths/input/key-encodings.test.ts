import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { key, keysOf, listening } from '../../support/keyboards.ts'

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

  it('types the characters of Option and AltGr, and keeps Alt where it is a modifier', () => {
    const pairs = [
      ['∑', '119;3;8721u'],
      ['@', '108:64;3;64u'],
      ['{', '56:123;3;123u'],
      ['\\', '55:92;4;92u'],
      ['@', '113;7;64u'],
      ['\x1ba', '97;3u'],
      ['\x1ba', '97;3;97u'],
      ['\x1bA', '97:65;4;65u'],
      ['\x1b\x01', '97;7;1u'],
      ['', '108;3:3;64u'],
    ]
    for (const [before, now] of pairs) assert.deepEqual(keysOf(`\x1b[${now}`), keysOf(before), now)
  })

  it('reads CR LF and CR NUL as one Enter, wherever the reads end', () => {
    for (const tail of '\n\0') {
      const sent = `a\r${tail}\r${tail}${tail}\x1b\r${tail}b`
      const wanted = [...keysOf('a\r\r'), ...keysOf(tail), ...keysOf('\x1b\rb')]
      for (let at = 0; at < sent.length; at++) assert.deepEqual(keysOf(sent.slice(0, at), sent.slice(at)), wanted)
      assert.deepEqual(keysOf(...sent), wanted)
    }
  })

  it('gives Enter at once, and a Ctrl+J that follows later as a key of its own', async () => {
    const { send, names, stop } = listening()
    send('\r')
    assert.deepEqual(names(), ['return'])
    await sleep(60)
    await sleep(10)
    send('\n')
    stop()
    assert.deepEqual(names(), ['return', 'enter'])
  })

  it("reads the keys of rxvt's and the Linux console's terminfo entries, with every modifier", () => {
    const numbers = { 2: 'insert', 3: 'delete', 5: 'pageup', 6: 'pagedown', 7: 'home', 8: 'end', 11: 'f1', 24: 'f12' }
    const higher = { 25: 'f13', 26: 'f14', 28: 'f15', 29: 'f16', 31: 'f17', 32: 'f18', 33: 'f19', 34: 'f20' }
    for (const [number, name] of Object.entries({ ...numbers, ...higher })) {
      for (const [ending, held] of Object.entries({ '~': {}, $: { shift }, '^': { ctrl }, '@': { ctrl, shift } })) {
        const sent = `\x1b[${number}${ending}`
        assert.deepEqual(keysOf(sent, `\x1b${sent}`), [key(name, held), key(name, { ...held, alt })])
      }
    }
    assert.deepEqual(keysOf('\x1b[G', '\x1b[57376;5u', '\x1b[57398u'), [key('clear'), key('f13', { ctrl }), key('f35')])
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
