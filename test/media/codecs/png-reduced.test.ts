import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { open } from '../../../src/media/codecs/png.ts'
import { bitsOf, decodePixels } from '../../../src/media/codecs/png-pixels.ts'
import { decodeReduced } from '../../../src/media/codecs/png-reduced.ts'
import { filled, png, RED } from '../../support/files.ts'
import { random, SEED } from '../../support/pictures.ts'

/** Noise as image data, with a random filter on each row. */
function noise(width, height, layout, seed) {
  const next = random(seed)
  const size = 1 + Math.ceil((width * bitsOf(layout)) / 8)
  return deflateSync(Uint8Array.from({ length: size * height }, (_, i) => next(i % size ? 256 : 5)))
}

function meanOf(pixels) {
  const sum = (value) => pixels.reduce((total, pixel) => total + value(pixel), 0)
  const alpha = sum((pixel) => pixel >>> 24)
  const channel = (shift) => Math.round(sum((pixel) => ((pixel >> shift) & 255) * (pixel >>> 24)) / (alpha || 1))
  return (channel(0) | (channel(8) << 8) | (channel(16) << 16) | (Math.round(alpha / pixels.length) << 24)) >>> 0
}

describe('a PNG at a smaller size', () => {
  it('has the means of the squares of the whole one', () => {
    const layouts = fc.constantFrom([1, 0], [8, 2], [8, 4], [8, 6], [16, 6])
    const side = fc.integer({ min: 1, max: 90 })
    const check = (width, height, [depth, colorType], shrink, seed) => {
      const layout = { depth, colorType, interlaced: false }
      const data = noise(width, height, layout, seed)
      const whole = decodePixels(data, width, height, layout)
      const span = (at, size) => Array.from({ length: Math.min(shrink, size - at * shrink) }, (_, i) => at * shrink + i)
      const mean = (x, y) => meanOf(span(y, height).flatMap((v) => span(x, width).map((u) => whole[v * width + u])))
      const expected = filled(Math.ceil(width / shrink), Math.ceil(height / shrink), mean).pixels
      assert.deepEqual(decodeReduced(data, width, height, layout, shrink), expected)
    }
    fc.assert(fc.property(side, side, layouts, fc.integer({ min: 2, max: 16 }), fc.nat(), check), {
      ...SEED,
      numRuns: 30,
    })
  })

  it('is offered only for a large one, and is checked for its length', () => {
    const claiming = (side) => open(png([filled(1, 1, RED)], [side, side]))
    assert.equal(claiming(5000).reduced, undefined)
    const widths = [1.9, 3.5, 500].map((times) => claiming(9000).reduced(times).width)
    assert.deepEqual(widths, [9000, 3000, 563])
    assert.throws(() => claiming(9000).reduced(8).frames(), /its image data ends early/)
  })
})
