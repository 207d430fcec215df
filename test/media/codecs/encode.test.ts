import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createCanvas } from 'inkpaper/canvas'
import { decodeImage, encodeApng, encodeGif, encodePng } from 'inkpaper/image'
import omggif from 'omggif'
import { BLUE, bitmap, difference, filled, GREEN, RED } from '../../support/files.ts'
import { picture, random } from '../../support/pictures.ts'

const delaysOf = async (file) => (await decodeImage(await file)).frames.map(({ delay }) => delay)
const blinking = (...delays) => delays.map((delay, i) => ({ ...bitmap(1, i % 2 ? RED : BLUE), delay }))

describe('encodePng', () => {
  it('keeps every pixel, of a bitmap or a canvas', async () => {
    for (const source of [bitmap(2, RED, 0x80123456, 0, BLUE), createCanvas(9, 9).circle(4, 4, 3, 'gold')]) {
      const { width, frames } = await decodeImage(await encodePng(source))
      assert.deepEqual([width, frames[0].pixels], [source.width, source.pixels])
    }
  })

  it('says what is wrong with its argument', async () => {
    await assert.rejects(encodePng('a.png'), /encodePng: expected a bitmap, got "a.png"/)
    await assert.rejects(encodePng({ ...bitmap(1, RED), height: 2 }), /1x2 needs 2 pixels/)
    await assert.rejects(encodePng(filled(0, 3, RED)), /the picture is empty: 0x3/)
  })
})

for (const [name, encode] of Object.entries({ encodeGif, encodeApng })) {
  describe(name, () => {
    it('gives back random frames, clear pixels and repeats included', async () => {
      const next = random(3)
      for (let run = 0; run < 100; run++) {
        const [width, height, opaque] = [1 + next(9), 1 + next(9), next(2) ? 0xff000000 : 0]
        let pixels = picture(width, height, run)
        const frames = Array.from({ length: 2 + next(4) }, () => {
          pixels = pixels.map((pixel) => (next(20) ? pixel : [0, RED, GREEN][next(3)]) | opaque)
          return { width, height, pixels, delay: 20 + 10 * next(9) }
        })
        const read = await decodeImage(await encode(frames))
        assert.deepEqual(
          read.frames.map(({ pixels, delay }, i) => [difference(pixels, frames[i].pixels), delay]),
          frames.map(({ delay }) => [0, delay]),
        )
      }
    })

    it('takes canvases, and stores only what changes', async () => {
      const noise = { width: 64, height: 64, pixels: picture(64, 64, 1, 200).map((pixel) => pixel | 0xff000000) }
      const frames = [0, 1, 2, 3].map((x) => ({ ...createCanvas(64, 64).blit(noise).set(x, 9, 'red'), delay: 50 }))
      assert.ok((await encode(frames)).length < (await encode(frames.slice(0, 1))).length + 300)
    })

    it('plays for ever, or as often as it is told', async () => {
      const loopsOf = async (...args) => (await decodeImage(await encode(...args))).loops
      for (const loops of [undefined, 0, 1, 2, 65535, Infinity])
        assert.equal(await loopsOf(blinking(50, 50), { loops }), loops || Infinity)
      assert.equal(await loopsOf(await decodeImage(await encode(blinking(50, 50), { loops: 3 }))), 3)
    })

    it('keeps time, and writes no delay that a browser would slow down', async () => {
      const sum = (delays) => delays.reduce((a, b) => a + b)
      assert.equal(sum(await delaysOf(encode(blinking(...Array(30).fill(1000 / 30))))), 1000)
      assert.equal(sum(await delaysOf(encode(blinking(50, 700_000)))), 700_050)
      const shortest = encode === encodeGif ? 20 : 11
      assert.deepEqual(await delaysOf(encode(blinking(0, 10, undefined))), [shortest, shortest, 100])
    })

    it('names the frame or option that is wrong', async () => {
      await assert.rejects(encode([]), new RegExp(`${name}: expected an array of one frame or more`))
      await assert.rejects(encode(bitmap(1, RED)), /expected an array/)
      await assert.rejects(encode([bitmap(1, RED), null]), /frame 2: expected a bitmap, got null/)
      await assert.rejects(encode([bitmap(1, RED), bitmap(2, RED, RED)]), /frame 2 is 2x1, and the first 1x1/)
      await assert.rejects(encode(blinking(20, -1)), /frame 2: delay: expected 0 to/)
      await assert.rejects(encode(blinking(20), { loops: -1 }), /loops: expected 0 to 65535/)
    })
  })
}

describe('a GIF of our own', () => {
  it('tells another reader to clear frames that have clear pixels', async () => {
    const reader = new omggif.GifReader(await encodeGif([bitmap(2, RED, 0), bitmap(2, 0, RED)]))
    assert.deepEqual([reader.frameInfo(0).disposal, reader.frameInfo(1).width], [2, 2])
  })

  it('is refused when a side does not fit the format', () =>
    assert.rejects(encodeGif([filled(65536, 1, RED)]), /65536x1 is over the limit of 65535/))
})
