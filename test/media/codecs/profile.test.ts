// test/e2e/formats.test.ts compares our reading of colour profiles with other readers.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { filled, jpg, png } from '../../support/files.ts'
import {
  flatWebp,
  jpegWithProfile,
  PRIMARIES,
  PROFILES,
  parametric,
  pixelsOf,
  pngWithProfile,
  profile,
  SRGB_CURVE,
  sampled,
} from '../../support/formats.ts'
import { channels, gap, picture, random } from '../../support/pictures.ts'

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
