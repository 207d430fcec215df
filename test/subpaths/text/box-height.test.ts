import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { box, width } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'

const inside = (text, options) => box(text, options).split('\n').slice(1, -1)

describe("a box's height", () => {
  it('pads short text, and cuts long text with a mark', () => {
    assert.deepEqual(inside('ab', { height: 4 }), ['│ ab │', '│    │'])
    assert.deepEqual(inside('one\n2\n3', { height: 4 }), ['│ one │', '│ 2…  │'])
    assert.deepEqual(inside('one two', { height: 3, width: 7 }), ['│ on… │'])
    assert.deepEqual(inside('one\n\n', { height: 3 }), ['│ one │'])
  })

  it('takes rows from the padding before it cuts, and leaves out the margin', () => {
    assert.deepEqual(inside('a\nb', { height: 6, padding: [3, 0] }), ['│ │', '│a│', '│b│', '│ │'])
    assert.equal(box('a', { height: 3, margin: [1, 0] }), '\n┌───┐\n│ a │\n└───┘\n')
  })

  it('is exact, with straight edges', () => {
    const text = fc.array(fc.constantFrom('word', ' ', '中', '\n', '\x1b[31m'), { maxLength: 30 })
    const check = (parts, height, cols, padding) => {
      const rows = box(parts.join(''), { height, width: cols, padding }).split('\n')
      assert.deepEqual(rows.map(width), Array(height).fill(cols))
    }
    fc.assert(
      fc.property(text, fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 20 }), fc.nat(2), check),
      SEED,
    )
    assert.deepEqual([box('a', { height: -1 }), box('a', { height: Infinity })], ['', box('a')])
    assert.throws(() => box('a', { height: '3' }), /box: height: /)
  })
})
