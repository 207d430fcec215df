// test/e2e/formats.test.ts compares our reading of BMP files with other readers.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { BLUE, bitmap, filled, GREEN, jpg, png, RED, WHITE } from '../../support/files.ts'
import { bmp, pixelsOf } from '../../support/formats.ts'

const palette = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff]

describe('a BMP', () => {
  const VARIANTS = {
    '2 bits': [{ depth: 2, palette }, 'b0000000 10000000'],
    '4 bits': [{ depth: 4, palette }, '23000000 01000000'],
    '8 bits': [{ depth: 8, palette }, '02030000 00010000'],
    '16 bits': [{ depth: 16 }, '1f00ff7f 007ce003'],
    '16 bits as 565': [{ depth: 16, compression: 3, masks: [0xf800, 0x7e0, 0x1f] }, '1f00ffff 00f8e007'],
    '24 bits': [{ depth: 24 }, 'ff0000ffffff0000 0000ff00ff000000'],
    'a last row with no padding': [{ depth: 24 }, 'ff0000ffffff0000 0000ff00ff00'],
    '32 bits with no alpha': [{ depth: 32 }, 'ff000000ffffff00 0000ff0000ff0000'],
    'masks of 10 bits': [
      { depth: 32, size: 52, compression: 3, masks: [0x3ff, 0xffc00, 0x3ff00000] },
      '0000f03fffffff3f ff03000000fc0f00',
    ],
    'rows from the top': [{ depth: 8, palette, height: -2 }, '00010000 02030000'],
    "OS/2's first header, and a short palette": [{ depth: 8, size: 12, palette }, '02030000 00010000'],
    "OS/2's second header": [{ depth: 8, size: 64, palette }, '02030000 00010000'],
    "OS/2's shortest header": [{ depth: 4, size: 16, palette }, '23000000 01000000'],
    'runs of 8 bits': [{ depth: 8, compression: 1, palette }, '0102 0103 0000 0003 00010200 0001'],
    'runs of 4 bits': [{ depth: 4, compression: 2, palette }, '0223 0000 0003 0120 0001'],
    'a PNG inside': [{ depth: 0, compression: 5 }, png([bitmap(2, RED, GREEN, BLUE, WHITE)])],
  }
  for (const [name, [header, data]] of Object.entries(VARIANTS)) {
    it(`opens with ${name}`, async () =>
      assert.deepEqual(await pixelsOf(bmp({ width: 2, height: 2, ...header }, data)), [RED, GREEN, BLUE, WHITE]))
  }

  it('opens with a JPEG inside', async () => {
    const inside = jpg(filled(2, 2, RED))
    assert.deepEqual(
      await pixelsOf(bmp({ width: 2, height: 2, depth: 0, compression: 4 }, inside)),
      await pixelsOf(inside),
    )
  })

  it('keeps its alpha, and leaves clear what its runs pass over', async () => {
    const masks = [0xff0000, 0xff00, 0xff, 0xff000000]
    for (const header of [
      {},
      { compression: 6, masks },
      ...[56, 108, 124].map((size) => ({ size, compression: 3, masks })),
    ])
      assert.deepEqual(
        await pixelsOf(bmp({ width: 2, height: 1, depth: 32, ...header }, '0000ff80 00000000')),
        [0x800000ff, 0],
      )
    const moved = bmp({ width: 2, height: 2, depth: 8, compression: 1, palette }, '0002 0101 0101 0001')
    assert.deepEqual(await pixelsOf(moved), [0, GREEN, 0, 0])
  })

  it('is refused with the cause', async () => {
    const refuses = (header, message) =>
      assert.rejects(decodeImage(bmp({ width: 1, height: 1, depth: 24, ...header }, '00000000')), message)
    await refuses({ depth: 64 }, /BMP with 64 bits a pixel and compression 0 is not supported/)
    await refuses({ size: 64, compression: 4 }, /BMP compression 4 is not supported/)
    await refuses({ width: -1 }, /damaged: its width is -1/)
    await refuses({ height: 2 }, /the BMP file is cut off/)
    await refuses({ width: 2 ** 30, height: 2 ** 30 }, /maxPixels/)
    await assert.rejects(decodeImage(Buffer.from('BMW makes cars, and this is text.')), /not an image/)
  })
})
