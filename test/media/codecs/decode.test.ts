import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { crc32 } from 'node:zlib'
import { decodeImage, imageToAnsi } from 'inkpaper/image'
import { openSource } from '../../../src/subpaths/image/decode.ts'
import { dataFile, dataFiles, needsData } from '../../support/data.ts'
import { BLUE, bitmap, difference, filled, GREEN, gif, jpg, png, RED } from '../../support/files.ts'
import {
  bmp,
  caseFile,
  dib,
  flatWebp,
  hex,
  ico,
  jpegWithProfile,
  PROFILES,
  pngWithProfile,
} from '../../support/formats.ts'
import { picture, random } from '../../support/pictures.ts'

const busy = { width: 9, height: 7, pixels: picture(9, 7) }
const indices = (seed) => Array.from(picture(9, 7, seed, 50), (pixel) => pixel & 3)
/** One red pixel, lossless. */
const WEBP = Buffer.from('UklGRhwAAABXRUJQVlA4TA8AAAAvAAAAAAcQ/Y/+ByKi/wEA', 'base64')
const FILES = { PNG: png([busy, busy]), GIF: gif(9, [indices(1), indices(2)]), JPEG: jpg(busy), WebP: WEBP }
const palette = [0xff0000, 0x00ff00]
const icon = Buffer.concat([dib({ width: 2, height: 4, depth: 1, palette }), hex('40000000'.repeat(4))])
/** Files that reach the rest of each parser. A name starts with the format's. */
const VARIANTS = {
  'JPEG, progressive': caseFile('progressive-restart.jpg'),
  'JPEG, with no tables': caseFile('no-huffman-tables.jpg'),
  'JPEG, with a profile': jpegWithProfile(FILES.JPEG, PROFILES.p3),
  'PNG, with a profile': pngWithProfile(FILES.PNG, PROFILES.adobe),
  'WebP, animated': flatWebp(4, 4, [{ pixel: RED }, { x: 2, w: 2, pixel: BLUE, flags: 1 }, { h: 1, pixel: GREEN }]),
  'BMP, plain': bmp({ width: 4, height: 2, depth: 24 }, '123456'.repeat(8)),
  'BMP, with masks': bmp(
    { width: 2, height: 1, depth: 16, size: 124, compression: 3, masks: [15, 240, 3840] },
    '12345678',
  ),
  'BMP, in runs': bmp({ width: 4, height: 3, depth: 4, compression: 2, palette }, '0401 0000 0002 0101 0003 0100'),
  'ICO, of bitmaps': ico([
    [1, icon],
    [2, icon],
  ]),
  'ICO, of a PNG': ico([[9, png([busy])]]),
}
const ALL_FILES = Object.entries({ ...FILES, ...VARIANTS }).map(([name, bytes]) => [name.split(',')[0], bytes, name])

describe('decodeImage', () => {
  it('gives whole frames with their delays and loops', async () => {
    const frames = [bitmap(2, RED, GREEN), bitmap(1, BLUE)]
    assert.deepEqual(await decodeImage(png(frames)), {
      ...{ width: 2, height: 1, loops: 2 },
      frames: [
        [RED, GREEN],
        [BLUE, GREEN],
      ].map((pixels) => ({ pixels: Uint32Array.from(pixels), delay: 50 })),
    })
    assert.deepEqual((await decodeImage(new Uint8Array(WEBP).buffer)).frames, [
      { pixels: Uint32Array.of(RED), delay: 0 },
    ])
  })

  it('plays delays of 10 ms or less as 100 ms', async () => {
    const delays = await Promise.all(
      [0, 1, 2].map(async (delay) => (await decodeImage(gif(1, [[0], [1]], delay))).frames[1].delay),
    )
    assert.deepEqual(delays, [100, 100, 20])
  })

  it('reads a JPEG that is stored as RGB, or has padding between its segments', async () => {
    const grey = jpg(filled(8, 8, 0xff404040))
    const first = async (...parts) => (await decodeImage(Buffer.concat(parts))).frames[0].pixels[0]
    const adobe = Buffer.from('\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0', 'latin1')
    // Read as RGB, the grey's luma is its red, and its two neutral chromas are green and blue.
    assert.equal(await first(grey.subarray(0, 2), adobe, grey.subarray(20)), 0xff808040)
    assert.equal(await first(grey.subarray(0, 20), Buffer.of(1, 2, 3), grey.subarray(20)), 0xff404040)
  })

  it('matches the GIF suite frame for frame', needsData, async () => {
    const cases = dataFiles('gif-suite', '.conf')
    assert.equal(cases.length, 58)
    for (const name of cases) {
      const conf = String(dataFile('gif-suite', name))
      const values = (key) => Array.from(conf.matchAll(new RegExp(`^${key} = (.*)`, 'gm')), ([, value]) => value)
      const { width, height, loops, frames } = await decodeImage(dataFile('gif-suite', values('input')[0]))
      assert.deepEqual(
        [width, height, loops],
        [+values('width'), +values('height'), +values('loop-count') + 1 || Infinity],
        name,
      )
      // The plain-text case lists no frames.
      assert.equal(frames.length, values('pixels').length || 1, name)
      for (const [i, file] of values('pixels').entries())
        assert.equal(difference(frames[i].pixels, dataFile('gif-suite', file)), 0, name)
      if (frames.length > 1)
        for (const [i, delay] of values('delay').entries()) assert.equal(frames[i].delay, delay * 10 || 100, name)
    }
  })
})

describe('a bad file', () => {
  it('is named for what it is', async () => {
    const cases = [
      ['', /the file is empty/],
      ['hello', /not an image/],
      ['\0\0\0\x18ftypheic\0\0\0\0mif1heic', /HEIC is not supported/],
      ['\0\0\0\x1cftypmif1\0\0\0\0mif1avif', /AVIF is not supported/],
      ['<?xml version="1.0"?>\n<svg/>', /SVG is not supported/],
      ['RIFF\x16\0\0\0WEBPVP8X\x0a\0\0\0\x02\0\0\0\0\0\0\0\0\0', /the WebP file is damaged: it holds no frame/],
      ['\xff\xd8\xff\xc9\0\x08\x08\0\x01\0\x01\x01', /arithmetic-coded JPEG/],
    ]
    for (const [text, message] of cases) await assert.rejects(decodeImage(Buffer.from(text, 'latin1')), message)
    await assert.rejects(decodeImage('photo.png'), /decodeImage: expected a file's bytes, got "photo.png"/)
  })

  it('is called cut off, wherever it is cut', async () => {
    for (const [format, bytes] of ALL_FILES) {
      // A GIF that ends between two frames is no different from a shorter one that lacks its trailer.
      const between = (end) => format === 'GIF' && bytes.subarray(0, end).includes(0x2c) && bytes[end + 1] === 0xf9
      for (let end = 12; end < bytes.length - ({ PNG: 4, JPEG: 2, GIF: 1 }[format] ?? 0); end++) {
        if (between(end)) continue
        await assert.rejects(decodeImage(bytes.subarray(0, end)), { message: `the ${format} file is cut off` })
      }
    }
  })

  it('is called cut off when its end is zeros', async () => {
    const start = FILES.PNG.subarray(0, -12)
    await assert.rejects(decodeImage(Buffer.concat([start, Buffer.alloc(1200), FILES.PNG.subarray(-12)])), /is cut off/)
  })

  it('may be a JPEG of up to 400 megapixels if it is only drawn, and is then decoded at half its size or less', async () => {
    const sized = (width, height) => {
      const bytes = Buffer.from(FILES.JPEG)
      bytes.writeUInt32BE(height * 65536 + width, bytes.indexOf('\xff\xc0', 'latin1') + 5)
      return bytes
    }
    const widthAtBest = async (bytes, limits = {}) => (await openSource('show', bytes, true, limits)).reduced(1).width
    assert.equal(await widthAtBest(sized(10_000, 10_000)), 10_000)
    assert.equal(await widthAtBest(sized(12_000, 9000)), 6000)
    assert.equal(await widthAtBest(sized(12_000, 9000), { maxPixels: 2e8 }), 12_000)
    await assert.rejects(widthAtBest(sized(12_000, 9000), { maxPixels: 1e8 }), /maxPixels limit of 100000000$/)
    await assert.rejects(widthAtBest(sized(20_001, 20_000)), /maxPixels limit of 400000000$/)
    await assert.rejects(decodeImage(sized(12_000, 9000)), /maxPixels limit of 100000000$/)
  })

  it('is whole if it is a GIF that lacks only its trailer', async () => {
    assert.deepEqual(await decodeImage(FILES.GIF.subarray(0, -1)), await decodeImage(FILES.GIF))
  })

  it('is refused from its header when it is too large', async () => {
    const hugeJpeg = Buffer.from(FILES.JPEG)
    hugeJpeg.writeUInt32BE(0xffffffff, hugeJpeg.indexOf('\xff\xc0', 'latin1') + 5)
    for (const bytes of [png([busy], [2 ** 31 - 1, 2 ** 31 - 1]), gif(1, [[0]], 0, [65535, 65535]), hugeJpeg]) {
      await assert.rejects(decodeImage(bytes), { name: 'RangeError', message: /over the maxPixels limit of 100000000/ })
    }
    await assert.rejects(
      decodeImage(gif(1, Array(99).fill([0]), 2, [9000, 9000])),
      /8019000000 pixels.* maxTotalPixels/,
    )
    await assert.rejects(decodeImage(FILES.GIF, { maxPixels: 62 }), /9x7/)
    await assert.rejects(decodeImage(FILES.GIF, { maxTotalPixels: 125 }), /126 pixels/)
    assert.notEqual(await imageToAnsi(gif(1, Array(600).fill([0]), 2, [1000, 1000])), '')
    const patch = Buffer.from('2c0000000088138813000200', 'hex')
    const crowded = Buffer.concat([FILES.GIF.subarray(0, -1), ...Array(300).fill(patch), Buffer.of(0x3b)])
    await assert.rejects(imageToAnsi(crowded), /maxTotalPixels/)
    await assert.rejects(decodeImage(png([filled(1, 1, RED)], [9000, 9000])), /image data ends early/)
  })

  /** So that a change gets past the checksums, to the code behind them. */
  function mendChecksums(bytes) {
    for (let at = 8; at + 12 <= bytes.length; ) {
      const end = at + 8 + bytes.readUInt32BE(at)
      if (end + 4 <= bytes.length) bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end)
      at = end + 4
    }
  }

  for (const [format, original, name] of ALL_FILES) {
    it(`gives a picture or a clear error after random damage: ${name}`, async () => {
      const next = random(6)
      const limits = { maxPixels: 1e5 }
      const assertClear = (error) => assert.match(error.message, /^the (\w+ )?(file|image) is |is not supported/)
      for (
        let run = 0;
        run < (format === 'WebP' || name.endsWith('profile') ? 200 : name in FILES ? 1500 : 700);
        run++
      ) {
        const bytes = Buffer.from(original)
        for (let n = 1 + next(3); n > 0; n--) bytes[next(bytes.length)] = [0, 1, 255, next(256)][next(4)]
        if (format === 'PNG') mendChecksums(bytes)
        const image = await decodeImage(bytes, limits).catch(assertClear)
        for (const { pixels } of image?.frames ?? []) assert.equal(pixels.length, image.width * image.height)
        // At a small size, a JPEG takes other paths.
        if (format === 'JPEG') await imageToAnsi(bytes, { ...limits, width: 1 + next(4) }).catch(assertClear)
      }
    })
  }
})
