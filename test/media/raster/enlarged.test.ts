import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { changedArea, crop, intersection } from '../../../src/media/raster/areas.ts'
import { Enlarged } from '../../../src/media/raster/enlarged.ts'
import { Scratch } from '../../../src/media/raster/scratch.ts'
import { filled } from '../../support/files.ts'
import { random } from '../../support/pictures.ts'

const next = random(1)
const holds = ({ x, y, width, height }, u, v) => u >= x && u < x + width && v >= y && v < y + height

function somewhere({ width, height }) {
  const [x, y] = [next(width), next(height)]
  return { x, y, width: 1 + next(width - x), height: 1 + next(height - y) }
}

/** The pixels of an enlarged bitmap, worked out one by one. */
const plainly = (source, size, area, holes) =>
  filled(size.width, size.height, (x, y) => {
    if (!holds(area, x, y) || holes.some((hole) => holds(hole, x, y))) return 0
    const u = Math.floor(((x - area.x + 0.5) * source.width) / area.width)
    const v = Math.floor(((y - area.y + 0.5) * source.height) / area.height)
    return source.pixels[v * source.width + u]
  })

describe('an enlarged bitmap', () => {
  it('is cut, read and compared as its pixels would be', () => {
    const scratch = new Scratch()
    for (let n = 0; n < 500; n++) {
      const size = { width: 1 + next(30), height: 1 + next(30) }
      const [area, part] = [somewhere(size), somewhere(size)]
      const first = filled(1 + next(area.width), 1 + next(area.height), () => 1 + next(9))
      const spot = somewhere(first)
      const second = filled(first.width, first.height, (x, y) => first.pixels[y * first.width + x] + holds(spot, x, y))
      const [before, after] = [first, second].map((source) => {
        const holes = Array.from({ length: n % 2 && next(3) }, () => somewhere(size))
        const bitmap = new Enlarged(source, size, area).withHoles(holes).crop(part)
        return { bitmap, wanted: crop(plainly(source, size, area, holes), part) }
      })
      assert.deepEqual(after.bitmap.render(scratch), after.wanted)

      const [found, least] = [after.bitmap.changedFrom(before.bitmap), changedArea(before.wanted, after.wanted)]
      if (n % 2 === 1) {
        // With holes, it may be larger than it need be.
        assert.deepEqual(least && intersection(found, least), least)
        continue
      }
      assert.deepEqual(found, least)
      const corner = somewhere(part)
      const { pixels } = crop(after.wanted, corner)
      assert.equal(after.bitmap.at(corner.x, corner.y), pixels[0])
      for (const test of [(pixel) => pixel > 0, (pixel) => pixel < 8])
        assert.equal(after.bitmap.every(corner, test), pixels.every(test))
    }
  })
})
