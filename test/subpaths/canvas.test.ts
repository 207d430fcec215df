import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createCanvas } from 'inkpaper/canvas'
import { BLUE, bitmap, RED } from '../support/files.ts'
import { SEED } from '../support/pictures.ts'

const rows = ({ pixels, width, height }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(pixels.subarray(y * width, (y + 1) * width), (pixel) => (pixel ? '#' : '.')).join(''),
  )

describe('canvas', () => {
  it('draws its shapes', () => {
    assert.deepEqual(rows(createCanvas(5, 3).line(0, 0, 4, 2, 'red')), ['#....', '.##..', '...##'])
    assert.deepEqual(
      rows(
        createCanvas(5, 3).polyline(
          [
            [0, 2],
            [2, 0],
            [4, 2],
          ],
          RED,
        ),
      ),
      ['..#..', '.#.#.', '#...#'],
    )
    assert.deepEqual(rows(createCanvas(5, 3).rect(0, 0, 3, 3, RED).fillRect(4, 1, 9, 9, RED)), [
      '###..',
      '#.#.#',
      '###.#',
    ])
    assert.deepEqual(rows(createCanvas(5, 5).circle(2, 2, 2, RED)), ['.###.', '#...#', '#...#', '#...#', '.###.'])
    assert.deepEqual(rows(createCanvas(5, 3).circle(2, 2, 2, RED, true)), ['.###.', '#####', '#####'])
  })

  it('shows the same part of a shape as a larger canvas does', () => {
    const n = fc.integer({ min: -15, max: 25 })
    const shapes = {
      line: (canvas, at, [a, b, c, d]) => canvas.line(a + at, b + at, c + at, d + at, RED),
      rect: (canvas, at, [a, b, c, d]) => canvas.rect(a + at, b + at, c, d, RED),
      fillRect: (canvas, at, [a, b, c, d]) => canvas.fillRect(a + at, b + at, c, d, RED),
      circle: (canvas, at, [a, b, c, d]) => canvas.circle(a + at, b + at, Math.abs(c), RED, d > 5),
      blit: (canvas, at, [a, b]) => canvas.blit(createCanvas(9, 9).circle(4, 4, 4, RED), a + at, b + at),
      set: (canvas, at, [a, b]) => canvas.set(a + at, b + at, RED),
    }
    const check = (draw, numbers) => {
      const whole = rows(draw(createCanvas(110, 110), 50, numbers))
      assert.deepEqual(
        rows(draw(createCanvas(8, 6), 0, numbers)),
        whole.slice(50, 56).map((row) => row.slice(50, 58)),
      )
    }
    fc.assert(fc.property(fc.constantFrom(...Object.values(shapes)), fc.tuple(n, n, n, n), check), SEED)
  })

  it('takes far-off coordinates', () => {
    const canvas = createCanvas(3, 3).line(-1e12, -1e12, 1e12, 1e12, RED).rect(-1e12, -1e12, 3e12, 3e12, RED)
    assert.deepEqual(rows(canvas.circle(2, 1e12, 1e12, RED)), ['###', '.#.', '..#'])
    assert.deepEqual([canvas.get(1, 1), canvas.get(3, 0), canvas.get(-1, 1)], [RED, 0, 0])
  })

  it('blits by alpha, onto itself too', () => {
    const canvas = createCanvas(4, 1)
      .fillRect(0, 0, 3, 1, BLUE)
      .blit(bitmap(4, RED, 0x800000ff, 0x000000ff, 0x800000ff))
    assert.deepEqual([...canvas.pixels], [RED, 0xff7f0080, BLUE, 0x800000ff])
    assert.deepEqual([...canvas.blit(canvas, 1, 0).pixels], [RED, RED, 0xff7f0080, BLUE])
  })

  it('names what it refuses', () => {
    assert.throws(() => createCanvas(2, 2).line(0, NaN, 1, 1, RED), /line: .*NaN/)
    assert.throws(() => createCanvas(2, 2).clear('nope'), /clear: .*"nope"/)
    assert.throws(() => createCanvas(1e6, 1e6), /createCanvas: 1000000x1000000/)
  })
})

describe('blit from a sheet', () => {
  const sheet = createCanvas(3, 2)
  sheet.pixels.set([1, 2, 3, 4, 5, 6].map((n) => 0xff000000 + n))
  const blitted = (x, y, options, source = sheet) => {
    const digits = createCanvas(4, 3)
      .blit(source, x, y, options)
      .pixels.map((pixel) => pixel & 15)
      .join('')
    return digits.match(/.{4}/g).join(' ')
  }
  const from = { x: 1, y: 0, width: 2, height: 2 }

  it('draws a rectangle, flipped and scaled, and clipped on both sides', () => {
    assert.equal(blitted(1, 1, { from }), '0000 0230 0560')
    assert.equal(blitted(0, 0, { from, flipX: true }), '3200 6500 0000')
    assert.equal(blitted(0, 0, { from, flipY: true }), '5600 2300 0000')
    assert.equal(blitted(-1, -1, { from, scale: 2, flipX: true }), '3220 6550 6550')
    assert.equal(blitted(0, 0, { from, scale: 0.5 }), '6000 0000 0000')
    assert.equal(blitted(0, 0, { from: { x: 2, y: -1, width: 3, height: 2 } }), '0000 3000 0000')
    assert.equal(blitted(-1e9 + 2, 0, { from, scale: 1e9 }), '2233 2233 2233')
  })

  it('takes an ImageData and a decoded image', () => {
    const size = { width: 3, height: 2 }
    for (const source of [
      { ...size, data: new Uint8ClampedArray(sheet.pixels.buffer) },
      { ...size, frames: [sheet] },
    ])
      assert.equal(blitted(0, 0, {}, source), '1230 4560 0000')
  })

  it('names what is wrong', () => {
    assert.throws(() => blitted(0, 0, { scale: 0 }), /blit: scale: expected more than 0/)
    assert.throws(() => blitted(0, 0, { from: { x: 0, y: 0 } }), /blit: from.width: expected a finite number/)
    assert.throws(() => blitted(0, 0, { from: 3 }), /blit: from: expected/)
  })
})

it('polyline refuses points that are not pairs', () => {
  for (const points of [3, [1, 2]])
    assert.throws(() => createCanvas(2, 2).polyline(points, RED), /polyline: points: expected an array of \[x, y\]/)
})
