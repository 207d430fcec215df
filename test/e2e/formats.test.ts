// Files that ImageMagick makes, read by us and by it or Chromium; and files of ours, read by them.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage, encodeApng, encodeGif, encodePng, imageToAnsi } from 'inkpaper/image'
import { BLUE, difference, filled, png, RED } from '../support/files.ts'
import { PRIMARIES, PROFILES, profile, SRGB_CURVE, sampled } from '../support/formats.ts'
import { paintBack } from '../support/glyphs.ts'
import { gap } from '../support/pictures.ts'
import { output, scratch } from '../support/processes.ts'
import { chromiumFrames, magick, withOrigin } from '../support/readers.ts'
import { emulator } from '../support/terminals.ts'

const cwd = scratch()

function put(name, bytes) {
  writeFileSync(join(cwd, name), bytes)
  return join(cwd, name)
}

const words = (text) => text.split(' ').filter(Boolean)

/** Runs `convert`, and gives the path of what it wrote. The last word may be `FORMAT:name`. */
function make(command) {
  output(['convert', ...words(command)], { cwd })
  return join(cwd, command.split(/[ :]/).at(-1))
}

async function assertAgrees(command, limit, ...flags) {
  const path = make(command)
  const off = difference((await decodeImage(readFileSync(path))).frames[0].pixels, magick(path, ...flags))
  assert.ok(off <= limit, `${command} is off by ${off}`)
}

const HOLE = '-alpha set -region 9x9+3+3 -alpha transparent +region'
const ROSE = 'rose: -resize 67x45!'

describe('JPEG', () => {
  const KINDS = [
    ...['1x1', '2x1', '1x2', '2x2', '4x1', '4x2'].map((it) => `-sampling-factor ${it}`),
    '-colorspace Gray',
    '-colorspace CMYK',
  ]

  it('agrees with ImageMagick in every sampling, baseline and progressive', async () => {
    for (const kind of KINDS) {
      // At a quarter of the size, libjpeg repeats colour where we interpolate it.
      const limit = kind.includes('4x') ? 4 : 0.5
      for (const order of ['None', 'JPEG'])
        await assertAgrees(`${ROSE} ${kind} -interlace ${order} a.jpg`, limit, '-colorspace', 'sRGB')
    }
  })

  it('looks the same at a reduced size, and just the same if progressive', async () => {
    async function shown(source, width) {
      const screen = emulator(81, 41, { convertEol: true })
      await screen.write(await imageToAnsi(source, { width, height: width / 2, fit: 'stretch' }))
      return paintBack(screen, width, width / 2, width, width)
    }
    for (const kind of KINDS) {
      const [baseline, progressive] = ['None', 'JPEG'].map((order) =>
        readFileSync(make(`rose: -resize 319x317! ${kind} -interlace ${order} a.jpg`)),
      )
      for (const width of [80, 40, 20, 10]) {
        const [reduced, full] = [await shown(baseline, width), await shown(await decodeImage(baseline), width)]
        const error = Math.sqrt(reduced.reduce((sum, color, i) => sum + gap(color, full[i]), 0) / (3 * full.length))
        assert.ok(error < 5, `${kind} at ${width} columns is off by ${error}`)
        assert.deepEqual(await shown(progressive, width), reduced)
      }
    }
  })
})

describe('BMP and ICO', () => {
  it('agree with ImageMagick on each header and depth', async () => {
    const kinds = [
      '',
      '-monochrome',
      ...[16, 200].flatMap((colors) => ['None', 'RLE'].map((it) => `-colors ${colors} -type Palette -compress ${it}`)),
    ]
    for (const format of ['BMP', 'BMP2', 'BMP3'])
      for (const kind of kinds) await assertAgrees(`${ROSE} ${kind} ${format}:a.bmp`, 0)
    await assertAgrees(`${ROSE} ${HOLE} a.bmp`, 0)
    for (const subtype of ['RGB555', 'RGB565']) await assertAgrees(`${ROSE} -define bmp:subtype=${subtype} a.bmp`, 1)
  })

  it('agree on icons', async () => {
    for (const kind of ['', HOLE, '-monochrome', '-colors 16', `${HOLE} -colors 200`, '-resize 256x256!'])
      await assertAgrees(`${ROSE} ${kind} a.ico`, 0)
    const several = make(`${ROSE} -resize 64x64! -define icon:auto-resize=16,64,32 a.ico`)
    assert.equal(difference((await decodeImage(readFileSync(several))).frames[0].pixels, magick(`${several}[1]`)), 0)
  })
})

describe('colour profiles', () => {
  const srgb = put('srgb.icc', profile(SRGB_CURVE, PRIMARIES.srgb))

  it('are converted as Little CMS does it', async () => {
    for (const [name, icc] of Object.entries(PROFILES)) {
      put(`${name}.icc`, icc)
      for (const extension of ['png', 'jpg', 'webp'])
        await assertAgrees(`${ROSE} -profile ${name}.icc a.${extension}`, 0.6, '-profile', srgb)
      await assertAgrees(
        `${ROSE} -profile ${name}.icc a.bmp`,
        0.6,
        '+profile',
        '*',
        '-profile',
        join(cwd, `${name}.icc`),
        '-profile',
        srgb,
      )
    }
  })

  it('are converted for grey too', async () => {
    put('grey.icc', profile(sampled(...Array.from({ length: 256 }, (_, i) => Math.round(0xffff * (i / 255) ** 1.8)))))
    for (const extension of ['png', 'jpg'])
      await assertAgrees(`${ROSE} -colorspace Gray -profile grey.icc a.${extension}`, 0.6, '-profile', srgb)
  })
})

describe('animations', () => {
  const moving = (background) =>
    [0, 1, 2, 3].map((n) => ({
      ...filled(40, 30, (x, y) => (Math.hypot(x - 8 - 7 * n, y - 15) < 6 ? RED : background)),
      delay: 40 + 10 * n,
    }))

  async function assertChromiumSees(page, bytes, type, { frames, loops }, limit) {
    const theirs = await chromiumFrames(page, bytes, type)
    assert.deepEqual([theirs.loops, theirs.frames.map(({ delay }) => delay)], [loops, frames.map(({ delay }) => delay)])
    for (const [i, { pixels }] of frames.entries())
      assert.ok(difference(pixels, theirs.frames[i].pixels) <= limit, `${type}, frame ${i}`)
  }

  it('in WebP agree with Chromium, and those that we write are read by it', () =>
    withOrigin({}, async (page) => {
      for (const frames of [moving(0), moving(BLUE)]) {
        const gif = await encodeGif(frames, { loops: 3 })
        await assertChromiumSees(page, gif, 'image/gif', { frames, loops: 3 }, 0)
        await assertChromiumSees(page, await encodeApng(frames, { loops: 3 }), 'image/png', { frames, loops: 3 }, 0)
        put('a.gif', gif)
        for (const lossless of [true, false]) {
          const webp = readFileSync(make(`a.gif -coalesce -define webp:lossless=${lossless} a.webp`))
          const ours = await decodeImage(webp)
          assert.equal(ours.frames.length, 4)
          await assertChromiumSees(page, webp, 'image/webp', ours, 0.5)
        }
      }
    }))
})

describe('encodePng', () => {
  it('writes what ImageMagick reads', async () => {
    const source = filled(9, 9, (x, y) => (x > y ? RED : 0x80ff0000))
    assert.deepEqual(magick(put('a.png', await encodePng(source))), magick(put('b.png', png([source]))))
  })
})
