import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage, imageToAnsi } from 'inkpaper/image'
import jpeg from 'jpeg-js'
import { difference, filled, jpg, RED } from '../../support/files.ts'
import { caseFile, hex } from '../../support/formats.ts'
import { paintBack } from '../../support/glyphs.ts'
import { gap } from '../../support/pictures.ts'
import { emulator } from '../../support/terminals.ts'

const pixelsOf = async (...parts) => (await decodeImage(Buffer.concat(parts))).frames[0].pixels
const waves = (width, height) =>
  filled(
    width,
    height,
    (x, y) =>
      0xff000000 | ((255 * x) / width) | (((255 * y) / height) << 8) | ((128 + 100 * Math.sin((x + 2 * y) / 40)) << 16),
  )
const PROGRESSIVE = caseFile('progressive-restart.jpg')
const END = hex('ffd9')

describe('a JPEG', () => {
  for (const name of ['no-end-marker.jpg', 'no-huffman-tables.jpg']) {
    it(`fades from red above to blue below in ${name}`, async () => {
      const { width, height, frames } = await decodeImage(caseFile(name))
      assert.deepEqual([width, height], [48, 32])
      assert.ok(
        difference(
          frames[0].pixels,
          filled(48, 32, (_, y) => 0xff000000 | (255 - (255 * y) / 31) | (((255 * y) / 31) << 16)).pixels,
        ) < 1,
      )
    })
  }

  it('may be progressive with restart markers', async () => {
    const pixels = await pixelsOf(PROGRESSIVE)
    // What ImageMagick gives for four pixels of the fourth row.
    const expected = Uint32Array.of(0xff035905, 0xff40584e, 0xffcb5cae, 0xff025ef3)
    assert.equal(pixels.length, 24 * 8)
    assert.ok(
      difference(
        Uint32Array.from([0, 8, 16, 23], (x) => pixels[3 * 24 + x]),
        expected,
      ) < 1,
    )
  })

  it('agrees with another decoder at every size', async () => {
    for (const side of [1, 7, 8, 9, 17, 40]) {
      const file = jpg(waves(side, side + 3))
      assert.ok(difference(await pixelsOf(file), jpeg.decode(file).data) < 1, `${side}`)
    }
  })

  it('is whole without its end marker, and cut off without a byte more', async () => {
    for (const file of [jpg(waves(20, 20)), PROGRESSIVE]) {
      for (const lost of [1, 2]) assert.deepEqual(await pixelsOf(file.subarray(0, -lost)), await pixelsOf(file))
      for (let end = 2; end < file.length - 2; end++) {
        await assert.rejects(decodeImage(file.subarray(0, end)), /the JPEG file is cut off/)
        await assert.rejects(imageToAnsi(file.subarray(0, end), { width: 1 }), /the JPEG file is cut off/)
      }
    }
  })

  it('is damaged if an end marker hides that pixels are missing', () =>
    assert.rejects(pixelsOf(jpg(waves(40, 40)).subarray(0, -50), END), /damaged: its image data ends early/))

  it('may have fill bytes, stray markers, wrong baseline fields, one id for all channels, and a second picture', async () => {
    const file = jpg(waves(20, 20))
    const [frame, scan] = ['ffc0', 'ffda'].map((marker) => file.indexOf(hex(marker)))
    const withZeros = (...places) => file.map((byte, at) => (places.includes(at) ? 0 : byte))
    const variants = [
      [file.subarray(0, scan), hex('ffff ffd0 ff01 ff'), file.subarray(scan)],
      [file.subarray(0, -2), hex('0000 ffff'), END],
      [withZeros(scan + 12)],
      [withZeros(frame + 10, frame + 13, frame + 16, scan + 5, scan + 7, scan + 9)],
      [file, jpg(filled(8, 8, RED))],
    ]
    for (const parts of variants) assert.deepEqual(await pixelsOf(...parts), await pixelsOf(file))
  })

  it('is refused with more than 100 scans', () => {
    const last = PROGRESSIVE.subarray(PROGRESSIVE.lastIndexOf(hex('ffda')), -2)
    return assert.rejects(pixelsOf(PROGRESSIVE.subarray(0, -2), ...Array(100).fill(last), END), /limit of 100 scans/)
  })

  it('looks the same when it is decoded only at the size that is shown', async () => {
    const upright = jpg(waves(403, 301))
    const exif = hex('ffe1 001e 457869660000 4d4d002a 00000008 0001 0112 0003 00000001 0006 0000')
    const turned = Buffer.concat([upright.subarray(0, 2), exif, upright.subarray(2)])
    async function shown(source, options) {
      const screen = emulator(101, 40, { convertEol: true })
      await screen.write(await imageToAnsi(source, options))
      return paintBack(screen, options.width, options.height, options.width, 2 * options.height)
    }
    for (const file of [upright, turned]) {
      const whole = await decodeImage(file)
      assert.equal(whole.width, file === turned ? 301 : 403)
      for (const [width, height] of [
        [100, 37],
        [50, 18],
        [24, 9],
        [12, 4],
      ]) {
        for (const fit of ['stretch', 'cover']) {
          const [reduced, full] = [
            await shown(file, { width, height, fit }),
            await shown(whole, { width, height, fit }),
          ]
          const error = Math.sqrt(reduced.reduce((sum, color, i) => sum + gap(color, full[i]), 0) / (3 * full.length))
          assert.ok(error > 0 && error < 1.5, `${width} columns, ${fit}: ${error}`)
        }
      }
    }
  })
})
