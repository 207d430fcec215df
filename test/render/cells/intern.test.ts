// Graphemes and links are all that a frame keeps outside its cells. bench/scaling.ts weighs the heap itself.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from '../../../src/index.ts'
import { Table } from '../../../src/render/cells/intern.ts'
import { createScreen } from '../../../src/subpaths/screen/index.ts'
import { live } from '../../../src/subpaths/text/index.ts'

const terminal = () => createTerminal({ write() {}, columns: 4, rows: 3, isTTY: true })
const novel = (n) => String.fromCharCode(0x4e00 + (n % 20_000), 0x300 + Math.floor(n / 20_000))

/** The most places that any table has needed. A place that has been let go is used again. */
function mostPlaces(frames, draw) {
  const { add } = Table.prototype
  const places = new Map()
  Table.prototype.add = function (...args) {
    const number = add.apply(this, args)
    places.set(this, (places.get(this) ?? new Set()).add(number))
    return number
  }
  try {
    for (let n = 0; n < frames; n++) draw(n)
  } finally {
    Table.prototype.add = add
  }
  return Math.max(...[...places.values()].map(({ size }) => size))
}

const assertFlat = (places) => assert.ok(places > 0 && places < 2000, `${places}`)

describe('ever new graphemes and links', () => {
  for (const [frames, rows] of [
    [100_000, undefined],
    [5000, 1],
  ]) {
    it(`take no more room over ${frames} frames of a screen with rows ${rows}`, { timeout: 60_000 }, () => {
      const screen = createScreen(terminal(), { rows })
      assertFlat(mostPlaces(frames, (n) => screen.draw((s) => s.link(`x:${n}`, novel(n)))))
    })
  }

  it('take no more room in live text', () => {
    const text = live(terminal())
    assertFlat(mostPlaces(5000, (n) => text.update(novel(n))))
  })
})
