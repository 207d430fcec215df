// Our deflate, judged by zlib's inflate, which also checks the checksum.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { deflateSync, inflateSync } from 'node:zlib'
import fc from 'fast-check'
import { imageData } from '../../../src/media/codecs/png-writer.ts'

function assertRoundTrip(bitmap) {
  const { pixels, width, height } = bitmap
  const raw = inflateSync(imageData(bitmap))
  const stride = 1 + 4 * width
  assert.equal(raw.length, stride * height)
  const rows = []
  for (let y = 0; y < height; y++) {
    const filter = raw[y * stride]
    const row = raw.subarray(y * stride + 1, (y + 1) * stride)
    assert.ok(filter <= 2)
    if (filter === 1) for (let i = 4; i < row.length; i++) row[i] += row[i - 4]
    if (filter === 2) for (let i = 0; i < row.length; i++) row[i] += rows[y - 1][i]
    rows.push(row)
  }
  assert.ok(Buffer.concat(rows).equals(new Uint8Array(pixels.buffer)), `${width}x${height}`)
}

function picture(width, height, colorAt, seed = 1) {
  let state = seed
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state
  }
  const pixels = Uint32Array.from({ length: width * height }, (_, i) => colorAt(i % width, (i / width) | 0, random))
  return { pixels, width, height }
}

describe('the rows of a PNG', () => {
  it('inflate to their pixels, for any size and any mix of runs, repeats and noise', () => {
    const sizes = [fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 60 })]
    const colors = fc.array(fc.integer(), { minLength: 1, maxLength: 40 })
    const property = fc.property(...sizes, colors, fc.nat(8), fc.nat(), (width, height, palette, calm, seed) => {
      let color = 0
      const colorAt = (_x, _y, random) => {
        if ((random() >>> 16) % (1 << calm) === 0) color = palette[(random() >>> 16) % palette.length]
        return color
      }
      assertRoundTrip(picture(width, height, colorAt, seed))
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
  })

  it('hold runs of every length', () => {
    for (let width = 1; width < 270; width++) assertRoundTrip(picture(width, 2, () => 0xffffffff))
    assertRoundTrip(picture(600_000, 3, () => 0xffffffff))
  })

  it('are whole in a picture that is large enough to be deflated in bands', () => {
    const tile = picture(2048, 50, (x, y, random) => (y % 7 < 3 || x > 200 ? y >> 2 : random())).pixels
    const pixels = new Uint32Array(2048 * 2100)
    for (let at = 0; at < pixels.length; at += tile.length) pixels.set(tile, at)
    assertRoundTrip({ pixels, width: 2048, height: 2100 })
  })

  it('grow by little for noise, over many blocks', () => {
    const noise = picture(400, 300, (_x, _y, random) => (random() >>> 16) | (random() & 0xffff0000))
    assertRoundTrip(noise)
    assert.ok(imageData(noise).length < 1.01 * noise.pixels.byteLength)
  })

  it('take under 40% of their bytes for shades with a grain, as in a photograph', () => {
    const shade = (x, y, random) => 0xff000000 + ((x + (y >> 1)) & 255) * 0x0101 + ((random() >>> 8) & 0x030303)
    const photo = picture(300, 200, shade)
    photo.pixels.copyWithin(300, 0, 300)
    assertRoundTrip(photo)
    assert.ok(imageData(photo).length < 0.4 * photo.pixels.byteLength)
  })

  it("are near zlib's size for shapes that repeat, whatever was written before", () => {
    const tiles = picture(640, 200, (x, y) => (x % 10 < 4 ? 0xff000000 + ((x % 70) * 7 + y) * 0x010101 : 0xff202020))
    const first = imageData(tiles)
    assert.ok(first.length < 1.25 * deflateSync(inflateSync(first)).length)
    imageData(picture(640, 200, (x) => x))
    assert.deepEqual(imageData(tiles), first)
  })
})
