import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { stripSequences, tokenize } from '../../../src/core/ansi/sequences.ts'
import { LONGEST_SEQUENCE, Tokenizer } from '../../../src/core/ansi/tokenizer.ts'
import { inert, moves, piecesOf, styles, words } from '../../support/output.ts'
import { SEED } from '../../support/pictures.ts'

/** The tokens of these pieces, with text that was cut joined again. */
function read(pieces) {
  const tokens = []
  const tokenizer = new Tokenizer()
  for (const piece of pieces) {
    tokenizer.write(piece, (token) => {
      const joins = token.kind === 'text' && tokens.at(-1)?.kind === 'text'
      tokens.push(joins ? { ...token, text: tokens.pop().text + token.text } : token)
    })
  }
  return tokens
}

const summary = (tokens) => tokens.map(({ kind, text, name, params }) => `${kind} ${name ? `${name}|${params}` : text}`)
const noise = fc.constantFrom(...'\x1b\x1b\x1b[[]P_\\\x07\x18\n\x7f\x85\x90\x9b\x9c\x9d 12;:?$mHq(é👍')

describe('the tokenizer', () => {
  it('names each kind of token', () => {
    assert.deepEqual(summary(read(['a\n\x1b(B\x1b[?7;25h\x1b[2 q\x1b]8;;u\x07\x1b_Ga=q\x1b\\\x9b1m\x1b[3\x18'])), [
      'text a',
      'control \n|',
      'esc (B|',
      'csi ?h|7;25',
      'csi  q|2',
      'osc 8|;u',
      'string _|Ga=q',
      'csi m|1',
      'broken \x1b[3\x18',
    ])
  })

  it('obeys a control in the middle of a sequence, and then goes on with it', () => {
    assert.deepEqual(summary(read(['\x1b[3\r1m'])), ['control \r|', 'csi m|31'])
  })

  it('gives the same tokens wherever noise is cut', () => {
    const property = fc.property(piecesOf(noise, noise, moves, inert, words), (pieces) => {
      assert.deepEqual(read(pieces), read([pieces.join('')]))
    })
    fc.assert(property, { ...SEED, numRuns: 2000 })
  })

  it('tells where each token ends in its piece', () => {
    const tokenizer = new Tokenizer()
    const ends = []
    for (const piece of ['a\ud83d', '\udc4d\x1b[', '1mbc']) tokenizer.write(piece, (_, end) => ends.push(end))
    assert.deepEqual(ends, [1, 1, 2, 4])
  })

  it('keeps no more than its bound of a sequence that never ends, and still finds the end', () => {
    for (const [start, end] of [
      ['\x1b]0;', '\x07'],
      ['\x1bP', '\x1b\\'],
      ['\x1b[', 'm'],
      ['\x1b', '0'],
    ]) {
      const filling = (start === '\x1b' ? ' ' : '1').repeat(5000)
      const [sequence, after] = read([start, ...Array(100).fill(filling), end, 'after'])
      assert.deepEqual([sequence.kind, sequence.text.length, after.text], ['broken', LONGEST_SEQUENCE + 1, 'after'])
    }
  })
})

describe('a whole text', () => {
  it('has the tokens that it has in pieces', () => {
    const links = fc.constantFrom('\x1b]8;;u\x07', '\x1bPq#0\x1b\\', '\x1b7', '\r\n')
    const property = fc.property(piecesOf(styles, words, links), (pieces) => {
      assert.deepEqual([...tokenize(pieces.join(''))], read(pieces))
    })
    fc.assert(property, SEED)
  })

  it('is the sum of its tokens, and holds no sequence once stripped', () => {
    const property = fc.property(piecesOf(noise), (pieces) => {
      const text = pieces.join('')
      assert.equal(Array.from(tokenize(text), (token) => token.text).join(''), text)
      assert.doesNotMatch(stripSequences(text), /[\x1b\x80-\x9f]/)
    })
    fc.assert(property, { ...SEED, numRuns: 2000 })
  })

  it('loses no text to a sequence that never ends', () => {
    assert.equal(stripSequences('a\x1b]8;;cut off\nmore \x1b[31mred'), 'a8;;cut off\nmore red')
    assert.equal(stripSequences('\x9dquoted\x9c'), 'quoted')
  })
})
