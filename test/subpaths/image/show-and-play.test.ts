import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { decodeImage, imageToAnsi, playImage, showImage } from 'inkpaper/image'
import { createRecorder } from 'inkpaper/record'
import { live, strip } from 'inkpaper/text'
import { detectProtocol } from '../../../src/subpaths/image/target.ts'
import { dataFile, needsData } from '../../support/data.ts'
import { BLACK, BLUE, bitmap, filled, GREEN, gif, RED, WHITE } from '../../support/files.ts'
import { paintBack } from '../../support/glyphs.ts'
import { channels, gap, halves, picture, random, SEED } from '../../support/pictures.ts'
import { collector, emulator, shown } from '../../support/terminals.ts'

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
      glyphs: 'octant',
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

describe('showImage', () => {
  it('fits the terminal, starts at the cursor and keeps the pen', async () => {
    const screen = await shown(async (term) => {
      await showImage(term.column(3).bold().lime(), filled(90, 20, RED))
      term.print('x')
    })
    assert.deepEqual(
      [screen.cell(2, 2).paper, screen.cell(1, 3).paper, screen.cell(2, 20).paper],
      ['default', '#ff0000', '#ff0000'],
    )
    assert.deepEqual(screen.cell(3, 1), { glyph: 'x', ink: '#00ff00', paper: 'default', styles: ['bold'] })
  })

  it('starts after a label in any script, as does an animation', async () => {
    for (const draw of [showImage, playImage]) {
      const screen = await shown((term) =>
        draw(
          term.print('Café: '),
          gif(1, [
            [0, 0, 0, 0],
            [0, 0, 0, 0],
          ]),
          { loops: 1 },
        ),
      )
      assert.deepEqual(
        [screen.lines()[0], screen.cell(2, 1).paper, screen.cell(2, 7).paper],
        ['Café:', 'default', '#ff0000'],
      )
    }
  })

  it('chooses its protocol from the environment', () => {
    // biome-ignore format: a table
    const cases = [
      [{ TERM: 'xterm-kitty' }, 'kitty'], [{ TERM_PROGRAM: 'ghostty' }, 'kitty'], [{ TERM_PROGRAM: 'iTerm.app' }, 'iterm2'],
      [{ LC_TERMINAL: 'iTerm2' }, 'iterm2'], [{ TERM: 'foot' }, 'sixel'], [{ TERM: 'xterm-256color' }, 'blocks'],
      [{ TERM: 'tmux-256color', KITTY_WINDOW_ID: '1' }, 'blocks'], [{ TERM_PROGRAM: 'WezTerm', TMUX: 'x' }, 'blocks'],
    ]
    for (const [env, protocol] of cases) assert.equal(detectProtocol(env), protocol)
  })

  it('sends kitty frames in quiet chunks that replace each other', async () => {
    const next = random(1)
    const frames = [0, 1].map(() => ({ ...filled(60, 60, () => BLACK | next(1 << 24)), delay: 11 }))
    const { term, chunks } = collector()
    await playImage(term, { width: 60, height: 60, loops: 1, frames }, { protocol: 'kitty' })
    const sent = chunks
      .map((text) => Array.from(text.matchAll(/\x1b_G([^;]*);([^\x1b]*)\x1b\\/g)))
      .filter((list) => list.length > 0)
    assert.equal(sent.length, 2)
    for (const [n, parts] of sent.entries()) {
      assert.match(parts[0][1], /^a=T,f=100,i=\d+,p=1,r=3,C=1,q=2,m=1$/)
      assert.equal(parts[0][1], sent[0][0][1])
      assert.deepEqual(
        parts.slice(1).map(([, keys]) => keys),
        [...Array(parts.length - 2).fill('q=2,m=1'), 'q=2,m=0'],
      )
      for (const [, , data] of parts) assert.ok(data.length <= 4096 && data.length % 4 === 0)
      assert.deepEqual(
        (await decodeImage(Buffer.from(parts.map(([, , data]) => data).join(''), 'base64'))).frames[0].pixels,
        frames[n].pixels,
      )
    }
  })
})

describe('playImage', () => {
  const animation = gif(
    2,
    [0, 1, 2].map((index) => [index, 3, index, 3, 3, 3, 3, 3]),
    6,
  )

  /** The first cell's colour in each frame that is drawn, and when. */
  async function played(options) {
    const recorder = createRecorder({ clock: 'virtual' })
    await playImage(createTerminal(recorder), animation, options)
    const frames = recorder.recording.events.map(({ time, data }) => [
      time,
      data.match(/48;2;(255;0;0|0;255;0|0;0;255)m/)?.[1],
    ])
    return frames
      .filter(([, color]) => color)
      .map(([time, color]) => 'rgb'[color.split(';').indexOf('255')] + time)
      .join(' ')
  }

  it('plays on time, in all three directions', async () => {
    assert.equal(await played({ loops: 2 }), 'r0 g60 b120 r180 g240 b300')
    assert.equal(await played({ loops: 1, direction: 'reverse', speed: 2 }), 'b0 g30 r60')
    assert.equal(await played({ loops: 1, direction: 'bounce' }), 'r0 g60 b120 g180 r240')
  })

  it('stays in place from the last row, and sends only what changes', async () => {
    const screen = emulator(10, 4)
    const { term, chunks } = collector({}, { columns: 10, rows: 4 })
    await playImage(term.print('a\r\nb\r\nc\r\n'), animation, { loops: 1 })
    await screen.write(chunks.join(''))
    assert.deepEqual([...screen.scrollback(), ...screen.lines()], ['a', 'b', 'c', '', '', ''])
    assert.deepEqual(
      [screen.cell(2, 1).paper, screen.cell(3, 1).paper, screen.cursor()],
      ['#0000ff', '#ffffff', [4, 1]],
    )
    assert.deepEqual(chunks.slice(-3), ['\x1b[?7l\r\x1b[48;2;0;0;255m \r\x1b[0m\x1b[?7h', '\r\n\n', '\x1b[?25h'])
  })

  it('shrinks to the height of the screen, and leaves one copy when that narrows', async () => {
    const screen = emulator(20, 9)
    const term = createTerminal(screen.xterm).println('above')
    const white = gif(4, [Array(4).fill(3), Array(4).fill(3)], 10)
    const narrow = () => screen.write().then(() => screen.xterm.resize(8, 9))
    setTimeout(narrow, 30)
    await playImage(term, white, { glyphs: 'ascii', width: 16, loops: 3 })
    await screen.write()
    assert.deepEqual([...screen.scrollback(), ...screen.lines()].filter(Boolean), ['above', '@@@@@@@@', '@@@@@@@@'])
    const short = await shown((other) => playImage(other, white, { glyphs: 'ascii', width: 20, loops: 1 }), 20, 2)
    assert.deepEqual(short.lines(), ['@@@@@@@@', ''])
  })

  it('keeps its place among other output while there are live rows', async () => {
    const screen = await shown(async (term) => {
      live(term).update('live')
      for (const title of ['one', 'two'])
        await playImage(term.println(title), animation, { glyphs: 'ascii', width: 1, loops: 1, speed: 9 })
    })
    assert.deepEqual(
      screen.lines().map((line) => (line.length === 1 ? 'picture' : line)),
      ['one', 'picture', 'two', 'picture', 'live', ''],
    )
  })

  it('stays beside other text while the program prints elsewhere', async () => {
    const screen = await shown(async (term) => {
      term.println('left   right').println('left   right').moveTo(1, 5)
      setTimeout(() => term.saveCursor().moveTo(6, 1).print('status').restoreCursor(), 20)
      await playImage(term, animation, { loops: 1 })
    })
    assert.deepEqual(screen.lines(), ['left   right', 'left   right', '', '', '', 'status'])
    assert.deepEqual([screen.cell(1, 5).paper, screen.cell(3, 5).paper], ['#0000ff', 'default'])
  })

  it('refuses to keep too much in order to play backwards', async () => {
    const long = gif(1, Array(9000).fill([0]))
    await assert.rejects(
      playImage(collector().term, long, { direction: 'reverse', width: 200 }),
      /9000 frames backwards/,
    )
    await assert.rejects(
      playImage(collector().term, long, { signal: new AbortController() }),
      /signal: expected an AbortSignal/,
    )
  })

  it('keeps a still area still under a palette', async () => {
    const frames = [RED, BLUE].map((first) => ({ ...filled(8, 8, (x, y) => (x + y ? 0xff708090 : first)), delay: 11 }))
    const { term, chunks } = collector()
    await playImage(term, { width: 8, height: 8, loops: 1, frames }, { palette: 'pico8' })
    assert.equal(strip(chunks.at(-3)), '\r▄\r')
  })

  it('stops on a signal or a closed terminal, and shows one frame in plain', async () => {
    const { term, chunks } = collector()
    const controller = new AbortController()
    setTimeout(() => controller.abort(), 30)
    await playImage(term, animation, { signal: controller.signal, speed: 1e-6 })
    assert.equal(chunks.at(-1), '\x1b[?25h')
    let writes = 0
    await playImage(
      createTerminal({
        write: () => writes++,
        get closed() {
          return writes > 3
        },
      }),
      animation,
    )
    const plain = collector({ plain: true })
    await playImage(plain.term, animation)
    assert.deepEqual(plain.chunks, [':@\r\n@@\r\n'])
  })
})
