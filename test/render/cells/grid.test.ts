import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { platform, setPlatform } from '../../../src/core/output/platform.ts'
import { usePlatform } from '../../../src/host/platform.ts'
import { CELL_SIZE } from '../../../src/render/cells/cell.ts'
import { Grid } from '../../../src/render/cells/grid.ts'

function filled() {
  const grid = new Grid(5, 3)
  for (let cell = 0; cell < 15; cell++) grid.set(cell % 5, Math.floor(cell / 5), 65, 1, 2, 1)
  return grid
}

describe('comparing rows', () => {
  for (const [name, change] of Object.entries({ 'by the runtime': {}, 'by a loop': { sameBytes: undefined } })) {
    it(`${name} finds any difference, in its own row alone`, () => {
      usePlatform()
      const host = platform
      setPlatform({ ...host, ...change })
      try {
        for (let at = 0; at < 15 * CELL_SIZE; at++) {
          const other = filled()
          other.cells[at]++
          const differing = [0, 1, 2].filter((y) => !filled().sharesRow(other, y))
          assert.deepEqual(differing, [Math.floor(at / CELL_SIZE / 5)])
        }
      } finally {
        setPlatform(host)
      }
    })
  }
})
