import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { box } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'

const screen = createScreen(createTestTerminal().term)
function splitIn(width, options) {
  let parts
  screen.draw((s) => s.area({ row: 2, col: 3, width, height: 4 }, (a) => (parts = a.split(options))))
  return parts
}
const widths = (width, columns, gap) => splitIn(width, { columns, gap }).map((part) => part.width)

describe('split', () => {
  it('gives rectangles that boxes fill', async () => {
    const { term, screen } = createTestTerminal({ cols: 13, rows: 5 })
    createScreen(term).draw((s) => {
      const [head, body] = s.split({ rows: [1, '*'] })
      s.area(head, (a) => a.print('top\nclipped'))
      s.area(body, (a) => {
        for (const part of a.split({ columns: [5, '*'], gap: 1 })) a.area(part, (p) => p.print(box('x', part)))
      })
    })
    assert.deepEqual((await screen()).lines, [
      'top',
      '┌───┐ ┌─────┐',
      '│ x │ │ x   │',
      '│   │ │     │',
      '└───┘ └─────┘',
    ])
  })

  it('serves numbers, then percentages, then shares', () => {
    assert.deepEqual(widths(20, [3, '*', '30%']), [3, 11, 6])
    assert.deepEqual(widths(11, ['*', '2*'], 2), [3, 6])
    assert.deepEqual(widths(7, ['50%', '50%']), [4, 3])
    assert.deepEqual(widths(10, ['100%', '*', 3]), [7, 0, 3])
    assert.deepEqual(widths(10, [8, 8]), [8, 2])
    assert.deepEqual(widths(10, [2.9, -1, 3]), [2, 0, 8])
    assert.deepEqual(widths(10, []), [])
  })

  it('fills the area exactly, whatever the sizes', () => {
    const size = fc.oneof(fc.nat(20), fc.constantFrom('*', '3*', '0*', '33.3%', '50%', '120%', Infinity))
    const check = (width, columns, gap) => {
      const parts = splitIn(width, { columns, gap })
      assert.deepEqual([parts[0].col, parts.at(-1).col + parts.at(-1).width], [1, width + 1])
      assert.ok(parts.every((part) => Number.isInteger(part.width) && part.width >= 0 && part.height === 4))
      if (width < gap * (parts.length - 1)) return
      for (const [i, part] of parts.slice(1).entries()) assert.equal(part.col, parts[i].col + parts[i].width + gap)
    }
    fc.assert(fc.property(fc.nat(90), fc.array(size, { minLength: 1, maxLength: 6 }), fc.nat(3), check), SEED)
  })

  it('names what it cannot use', () => {
    assert.throws(() => splitIn(9), /split: expected \{ rows \} or \{ columns \}, got undefined/)
    assert.throws(() => splitIn(9, { cols: [1] }), /either rows or columns, got neither/)
    assert.throws(() => splitIn(9, { rows: [1], columns: [1] }), /got both/)
    assert.throws(() => splitIn(9, { rows: 2 }), /split: rows: expected an array of sizes, got 2/)
    for (const size of ['%', '3', '1fr', null, NaN]) assert.throws(() => widths(9, [size]), /split: columns: expected/)
    assert.throws(() => widths(9, [1], '1'), /split: gap: /)
  })
})
