import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { decodeImage, imageToAnsi } from 'inkpaper/image'
import { strip } from 'inkpaper/text'
import { dataFile, needsData } from '../../support/data.ts'
import { BLACK, BLUE, bitmap, filled, GREEN, RED, WHITE } from '../../support/files.ts'
import { paintBack } from '../../support/glyphs.ts'
import { channels, gap, halves, picture, SEED } from '../../support/pictures.ts'
import { emulator } from '../../support/terminals.ts'

async function onScreen(source, options) {
  const screen = emulator(80, 30, { convertEol: true })
  await screen.write(await imageToAnsi(source, options))
  return screen
}

const sizeOf = async (source, options) => {
  const lines = strip(await imageToAnsi(source, options)).split('\n')
  return `${[...lines[0]].length}x${lines.length - 1}`
}

const colorsOf = async ({ width, height }, source, options) =>
  paintBack(await onScreen(source, options), width, height / 2, width, height).map((color) =>
    Buffer.from(color).toString('hex'),
  )

describe('size', () => {
  it('follows the aspect ratio, the fit and the screen', async () => {
    const wide = filled(200, 100, RED)
    // biome-ignore format: a table
    const cases = [
      [{ width: 40 }, '40x10'], [{ height: 5 }, '20x5'], [{}, '80x20'], [{ width: 40, height: 5 }, '20x5'],
      [{ width: 40, height: 5, fit: 'cover' }, '40x5'], [{ width: 7, height: 9, fit: 'stretch' }, '7x9'],
      [{ width: 300, fit: 'none' }, '200x50'], [{ width: 40, glyphs: 'sextant' }, '40x10'], [{ width: 40, glyphs: 'ascii' }, '40x10'],
    ]
    for (const [options, size] of cases) assert.equal(await sizeOf(wide, options), size, JSON.stringify(options))
    assert.deepEqual(
      [await sizeOf(filled(4, 4, RED)), await sizeOf(filled(4, 4, RED), { fit: 'contain' })],
      ['4x2', '46x23'],
    )
    assert.equal(await sizeOf(filled(5000, 1, RED)), '80x1')
  })

  it('averages down, repeats up, and crops the middle to cover', async () => {
    const two = { width: 2, height: 2 }
    assert.deepEqual(await colorsOf(two, bitmap(3, BLACK, WHITE, WHITE), { width: 2, height: 1, fit: 'stretch' }), [
      '555555',
      'ffffff',
      '555555',
      'ffffff',
    ])
    assert.deepEqual(
      new Set(await colorsOf({ width: 5, height: 2 }, bitmap(2, RED, BLUE), { width: 5, height: 1, fit: 'stretch' })),
      new Set(['ff0000', '0000ff']),
    )
    assert.deepEqual(
      await colorsOf(two, bitmap(3, RED, GREEN, BLUE), { width: 2, height: 1, fit: 'cover' }),
      Array(4).fill('00ff00'),
    )
  })

  it('names a bad option', async () => {
    const cases = {
      width: 0,
      fit: 'fill',
      glyphs: 'hexagon',
      colorLevel: 4,
      palette: 'nes',
      dither: 'random',
      ditherStrength: 2,
      background: 'nope',
    }
    for (const [name, value] of Object.entries(cases)) {
      await assert.rejects(imageToAnsi(bitmap(1, RED), { [name]: value }), {
        message: new RegExp(`^imageToAnsi: ${name}: .*${value}`),
      })
    }
    await assert.rejects(imageToAnsi(bitmap(1, RED), { width: 1e6 }), /over the limit/)
  })
})

describe('transparency', () => {
  it("shows the terminal's background", async () => {
    assert.equal(await imageToAnsi(bitmap(3, RED, 0, 0, 0, RED, 0)), '\x1b[38;2;255;0;0m▀▄ \x1b[0m\n')
  })

  it('lends no colour to its neighbours, and is flattened by a background', async () => {
    assert.equal(await imageToAnsi(bitmap(2, RED, RED, RED, 0x0000ff00), { width: 1 }), '\x1b[38;2;255;0;0m▀\x1b[0m\n')
    assert.deepEqual(halves((await onScreen(bitmap(1, 0x800000ff, 0), { background: 'blue' })).cell(1, 1)), [
      '#80007f',
      '#0000ff',
    ])
  })
})

describe('glyphs', () => {
  for (const [glyphs, height] of Object.entries({ quadrant: 2, sextant: 3, braille: 4 })) {
    const error = async (source) => {
      const painted = paintBack(
        await onScreen(source, { glyphs, fit: 'none' }),
        source.width / 2,
        source.height / height,
        source.width,
        source.height,
      )
      return painted.reduce((sum, color, i) => sum + gap(color, channels(source.pixels[i])), 0)
    }

    it(`show every two-colour ${glyphs} pattern exactly`, async () => {
      const pattern = (x, y) => (x >> 1) + 16 * Math.floor(y / height)
      assert.equal(
        await error(
          filled(32, 16 * height, (x, y) => ((pattern(x, y) >> ((x & 1) + 2 * (y % height))) & 1 ? RED : BLUE)),
        ),
        0,
      )
    })

    it(`choose the ${glyphs} with the least error`, async () => {
      const spread = (group) => {
        const mean = [0, 1, 2].map((c) => group.reduce((sum, color) => sum + color[c], 0) / group.length)
        return group.reduce((sum, color) => sum + gap(color, mean), 0)
      }
      const check = async (pixels) => {
        const colors = pixels.map(channels)
        const split = (bits) =>
          [0, 1].reduce((sum, side) => sum + spread(colors.filter((_, i) => ((bits >> i) & 1) === side)), 0)
        const least = Math.min(...Array.from({ length: 1 << pixels.length }, (_, bits) => split(bits)))
        // Rounding a mean moves each channel by half a step at most.
        assert.ok((await error(bitmap(2, ...pixels))) <= least + pixels.length * 0.75)
      }
      const cell = fc.array(fc.integer({ min: BLACK, max: WHITE }), { minLength: 2 * height, maxLength: 2 * height })
      await fc.assert(fc.asyncProperty(cell, check), { ...SEED, numRuns: 40 })
    })
  }

  it('match the quality of chafa 1.12 on a photograph', needsData, async () => {
    const image = await decodeImage(dataFile('photos/coffee.png'))
    for (const [glyphs, chafa] of Object.entries({ half: 22.33, quadrant: 22.8, sextant: 23.38 })) {
      const painted = paintBack(
        await onScreen(image, { glyphs, width: 75, height: 25, fit: 'stretch' }),
        75,
        25,
        600,
        400,
      )
      const error =
        painted.reduce((sum, color, i) => sum + gap(color, channels(image.frames[0].pixels[i])), 0) /
        (3 * painted.length)
      assert.ok(10 * Math.log10(255 ** 2 / error) >= chafa, `${glyphs}: ${10 * Math.log10(255 ** 2 / error)} dB`)
    }
  })

  it('are brightness characters at level 0', async () => {
    assert.equal(await imageToAnsi(bitmap(2, BLACK, WHITE, BLACK, WHITE), { colorLevel: 0 }), ' @\n')
  })
})

describe('palettes', () => {
  const size = { width: 16, height: 16 }
  const DITHERS = ['bayer2', 'bayer4', 'bayer8', 'floyd-steinberg']

  it('are all that shows', async () => {
    const noise = { ...size, pixels: picture(16, 16, 1, 200).map((pixel) => pixel | BLACK) }
    for (const glyphs of ['half', 'sextant']) {
      for (const dither of ['none', ...DITHERS]) {
        const text = await imageToAnsi(noise, { palette: 'gameboy', dither, glyphs })
        const used = new Set(text.match(/(?<=8;2;)\d+;\d+;\d+/g))
        assert.ok(used.size >= 3)
        for (const color of used) assert.ok(['15;56;15', '48;98;48', '139;172;15', '155;188;15'].includes(color), color)
      }
    }
    for (const palette of ['xterm256', 'xterm16', 'pico8', 'pepto', 'colodore']) {
      assert.equal(await imageToAnsi(bitmap(1, BLACK, BLACK), { palette }), '\x1b[48;2;0;0;0m \x1b[0m\n')
    }
    assert.doesNotMatch(await imageToAnsi(noise, { colorLevel: 2 }), /8;2;/)
    assert.doesNotMatch(await imageToAnsi(noise, { colorLevel: 1 }), /8;[25];/)
  })

  it('match by how colours look', async () => {
    // Grey 110 is nearer to black by its numbers, and nearer to white by eye.
    assert.equal(
      (await colorsOf(size, filled(16, 16, 0xff6e6e6e), { palette: ['black', 'white'], dither: 'none' }))[0],
      'ffffff',
    )
  })

  it('mix in proportion, and leave their own colours alone', async () => {
    for (const dither of DITHERS) {
      const whites = async (pixel, more) =>
        (await colorsOf(size, filled(16, 16, pixel), { palette: ['black', 'white'], dither, ...more })).filter(
          (it) => it === 'ffffff',
        ).length
      assert.ok(Math.abs((await whites(0xff404040)) - 64) <= 10, dither)
      assert.deepEqual(
        [await whites(WHITE), await whites(BLACK), await whites(0xff404040, { ditherStrength: 0 })],
        [256, 0, 0],
      )
    }
  })
})
