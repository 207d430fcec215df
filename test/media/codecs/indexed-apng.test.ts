import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { APNG, toPatch } from '../../../src/media/codecs/animation-encoder.ts'
import { createIndexedApng } from '../../../src/media/codecs/indexed-apng.ts'
import { decodeImage } from '../../../src/subpaths/image/decode.ts'

const SIZE = { width: 20, height: 15 }
const COLOR_TYPE_AT = 25
const [INDEXED, RGBA] = [3, 6]

/** Distinct colours, of any opacity but none. */
const colorOf = (n) => ((((n % 255) + 1) << 24) | ((n * 40_503) & 0xffffff)) >>> 0

/** An area whose pixels go through `count` colours, from the one numbered `first`. */
const piece = (area, first, count) => ({
  ...area,
  pixels: Uint32Array.from({ length: area.width * area.height }, (_, i) => colorOf(first + (i % count))),
})
const whole = (first, count) => piece({ x: 0, y: 0, ...SIZE }, first, count)

function encode(encoder, pieces) {
  const frames = pieces.map((each) => ({ patch: toPatch(encoder, each), delay: 50 }))
  return encoder.assemble({ ...SIZE, loops: 0, frames })
}

async function assertSameAsRgba(pieces) {
  const file = encode(createIndexedApng(), pieces)
  assert.deepEqual(await decodeImage(file), await decodeImage(encode(APNG, pieces)))
  return file
}

describe('an APNG with a palette', () => {
  it('holds up to 255 colours over all its frames, and is RGBA with more', async () => {
    for (const [pieces, type] of [
      [[whole(0, 255), whole(0, 3)], INDEXED],
      [[whole(0, 200), whole(200, 55)], INDEXED],
      [[whole(0, 200), whole(200, 56), whole(0, 1)], RGBA],
      [[whole(0, 256), whole(0, 1)], RGBA],
    ])
      assert.equal((await assertSameAsRgba(pieces))[COLOR_TYPE_AT], type)
  })

  it('shows the same pixels, wherever the palette runs out', async () => {
    const side = fc.integer({ min: 1, max: 10 })
    const area = fc.record({ x: fc.nat(10), y: fc.nat(5), width: side, height: side })
    const patches = fc.array(fc.tuple(area, fc.nat(500), fc.integer({ min: 1, max: 100 })), { maxLength: 12 })
    const check = async (count, rest) => {
      await assertSameAsRgba([whole(0, count), ...rest.map((args) => piece(...args))])
    }
    await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 260 }), patches, check), { seed: 1, numRuns: 100 })
  })
})
