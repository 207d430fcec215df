// BMP, ICO, animated WebP and colour profiles. test/e2e/formats.test.ts compares them with other readers.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { BLUE, bitmap, filled, GREEN, jpg, png, RED, WHITE } from '../../support/files.ts'
import {
  bmp,
  dib,
  flatWebp,
  hex,
  ico,
  jpegWithProfile,
  PRIMARIES,
  PROFILES,
  parametric,
  pngWithProfile,
  profile,
  SRGB_CURVE,
  sampled,
} from '../../support/formats.ts'
import { channels, gap, picture, random } from '../../support/pictures.ts'

const pixelsOf = async (file) => [...(await decodeImage(file)).frames[0].pixels]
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

describe('an ICO', () => {
  const entry = (header, data) => [2, Buffer.concat([dib({ width: 2, height: 4, ...header }), hex(data)])]
  const MASK = '00000000 40000000'
  const indexed = entry({ depth: 4, palette }, `23000000 01000000 ${MASK}`)
  const withAlpha = entry({ depth: 32 }, `${'0000ff80'.repeat(4)} ${MASK}`)

  it('is clear under its mask, as is a cursor', async () => {
    for (const kind of [1, 2]) assert.deepEqual(await pixelsOf(ico([indexed], kind)), [RED, 0, BLUE, WHITE])
  })

  it('takes alpha before the mask, unless it is all zero', async () => {
    assert.deepEqual(await pixelsOf(ico([withAlpha])), Array(4).fill(0x800000ff))
    assert.deepEqual(await pixelsOf(ico([entry({ depth: 32 }, `${'0000ff00'.repeat(4)} ${MASK}`)])), [RED, 0, RED, RED])
  })

  it('may lack the mask', async () =>
    assert.deepEqual(await pixelsOf(ico([entry({ depth: 4, palette }, '23000000 01000000')])), [
      RED,
      GREEN,
      BLUE,
      WHITE,
    ]))

  it('shows its largest picture, and of those the deepest', async () => {
    assert.equal((await decodeImage(ico([indexed, [256, png([filled(256, 256, RED)])], withAlpha]))).width, 256)
    assert.equal((await pixelsOf(ico([indexed, withAlpha, indexed])))[0], 0x800000ff)
  })

  it('is held to the limits by its picture, whatever its list says', () =>
    assert.rejects(decodeImage(ico([entry({ depth: 32, width: 2 ** 30 }, '')])), /maxPixels/))
})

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

describe('a colour profile', () => {
  const pixel = ([r, g, b], alpha = 255) => (r | (g << 8) | (b << 16) | (alpha << 24)) >>> 0
  const FORMATS = {
    PNG: (color, icc) => pngWithProfile(png([filled(2, 2, color)]), icc),
    APNG: (color, icc) => pngWithProfile(png([filled(2, 2, color), filled(1, 1, color)]), icc),
    JPEG: (color, icc) => jpegWithProfile(jpg(filled(2, 2, color)), icc),
    WebP: (color, icc) => flatWebp(2, 2, [{ pixel: color }], { profile: icc }),
    'animated WebP': (color, icc) => flatWebp(2, 2, [{ pixel: color }, { w: 1, pixel: color }], { profile: icc }),
  }
  /** The sRGB colour 200, 40, 40 in each space. */
  const STORED = { p3: [184, 56, 49], adobe: [172, 44, 44], proPhoto: [133, 61, 37] }

  for (const [format, make] of Object.entries(FORMATS)) {
    it(`is converted to sRGB in ${format}`, async () => {
      for (const [name, stored] of Object.entries(STORED)) {
        for (const { pixels } of (await decodeImage(make(pixel(stored), PROFILES[name]))).frames)
          for (const shown of pixels) assert.ok(gap(channels(shown), [200, 40, 40]) < 20, `${name}: ${channels(shown)}`)
      }
    })
  }

  it('may have any kind of curve, and leaves alpha alone', async () => {
    const linear = [
      sampled(),
      sampled(256),
      sampled(0, 0xffff),
      parametric(0, 1),
      parametric(1, 1, 1, 0),
      parametric(2, 1, 0.5, 0, 0.25),
      parametric(3, 2, 1, 0, 1, 0.9),
      parametric(4, 1, 2, 0, 0, 0.1, -0.5, 0),
    ]
    for (const curve of linear) {
      const [shown] = await pixelsOf(FORMATS.PNG(pixel([128, 128, 128], 7), profile(curve, PRIMARIES.srgb)))
      assert.equal(shown, pixel([188, 188, 188], 7))
    }
  })

  it('changes nothing if it is sRGB, for other channels, or not a profile', async () => {
    const source = { width: 30, height: 30, pixels: picture(30, 30, 1, 900) }
    for (const icc of [
      profile(SRGB_CURVE, PRIMARIES.srgb),
      profile(sampled()),
      PROFILES.p3.subarray(0, 200),
      Buffer.alloc(5 << 20),
    ])
      assert.deepEqual(await pixelsOf(pngWithProfile(png([source]), icc)), [...source.pixels])
  })

  it('never costs the picture, after random damage', async () => {
    const next = random(9)
    for (let run = 0; run < 600; run++) {
      const icc = Buffer.from(Object.values(PROFILES)[run % 3])
      for (let n = 1 + next(3); n > 0; n--) icc[128 + next(icc.length - 128)] = [0, 1, 255, next(256)][next(4)]
      const shown = await pixelsOf(FORMATS.PNG(pixel([9, 99, 199], 77), icc))
      assert.deepEqual(
        shown.map((it) => it >>> 24),
        [77, 77, 77, 77],
      )
    }
  })
})
