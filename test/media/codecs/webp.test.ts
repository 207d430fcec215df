// test/e2e/formats.test.ts compares our reading of animated WebP with other readers.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { GREEN, RED, WHITE } from '../../support/files.ts'
import { flatWebp } from '../../support/formats.ts'

describe('an animated WebP', () => {
  it('places, blends, replaces and clears its frames', async () => {
    const frames = [
      { pixel: RED, delay: 30 },
      { x: 2, w: 1, pixel: 0x80ff0000, delay: 0 },
      { w: 1, pixel: 0x80ff0000, flags: 2 },
      { x: 2, w: 2, pixel: GREEN, flags: 1 },
      { w: 1, pixel: WHITE, delay: 70_000 },
    ]
    const image = await decodeImage(flatWebp(4, 1, frames, { loops: 3 }))
    assert.equal(image.loops, 3)
    assert.deepEqual(
      image.frames.map(({ pixels, delay }) => [...pixels, delay]),
      [
        [RED, RED, RED, RED, 30],
        [RED, RED, 0xff80007f, RED, 100],
        [0x80ff0000, RED, 0xff80007f, RED, 50],
        [0x80ff0000, RED, GREEN, GREEN, 50],
        [WHITE, RED, 0, 0, 70_000],
      ],
    )
    assert.equal((await decodeImage(flatWebp(4, 1, frames))).loops, Infinity)
  })

  it('is refused for a frame outside it, or too many pixels', async () => {
    await assert.rejects(decodeImage(flatWebp(4, 1, [{ pixel: RED }, { x: 2, pixel: RED }])), /frame 2 is outside/)
    await assert.rejects(decodeImage(flatWebp(9000, 9000, Array(9).fill({ pixel: RED }))), /maxTotalPixels/)
  })
})
