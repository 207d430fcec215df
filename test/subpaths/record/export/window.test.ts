// What is around the cells of a picture, which screen a still shows, and how a loop runs.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { decodeImage } from 'inkpaper/image'
import { fitScreen, toApng, toCast, toGif, toPng, toSvg } from 'inkpaper/record'
import { call } from '../../../support/cli.ts'
import { BLACK, RED } from '../../../support/files.ts'
import { SEED } from '../../../support/pictures.ts'
import { scratch } from '../../../support/processes.ts'
import { recordingOf, red } from '../../../support/recordings.ts'

const [WHITE, BLUE] = [0xffffffff, 0xffff0000]
const SMALL = { cols: 20, rows: 3 }
const RED_SCREEN = '\x1b[48;2;255;0;0m\x1b[2J'

async function picture(input, options, make = toPng) {
  const warnings = []
  const image = await decodeImage(await make(input, { onWarning: (message) => warnings.push(message), ...options }))
  const { pixels } = image.frames[0]
  return { ...image, pixels, warnings, size: [image.width, image.height], at: (x, y) => pixels[y * image.width + x] }
}

/** The left, top, right and bottom of the pixels of one colour. */
function boundsOf({ pixels, width }, color) {
  const [first, last] = [pixels.indexOf(color), pixels.lastIndexOf(color)]
  return [first % width, Math.floor(first / width), (last % width) + 1, Math.floor(last / width) + 1]
}

const svgSize = (svg) => /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number)
const svgTexts = (svg) => svg.match(/(?<=>)[^<>]+(?=<\/text>)/g)

describe('the frame', () => {
  it('keeps the sizes of its first options', async () => {
    // biome-ignore format: a table
    const cases = [
      [{}, 160, 48], [{ window: true }, 184, 100], [{ title: 'T', scale: 2 }, 368, 200], [{ border: 3 }, 190, 78],
      [{ backdrop: 'red' }, 248, 136], [{ margin: 5 }, 170, 58], [{ window: true, cols: 2, padding: 0 }, 72, 76],
    ]
    for (const [options, ...size] of cases) {
      assert.deepEqual((await picture('a', { ...SMALL, ...options })).size, size)
      assert.deepEqual(svgSize(await toSvg('a', { ...SMALL, ...options })), size)
    }
  })

  it('rounds its corners, cells and all, in every frame', async () => {
    const look = { radius: 12, padding: 0, margin: 0, backdrop: 'blue' }
    const recording = recordingOf([[100, RED_SCREEN]])
    const { at, pixels } = await picture(recording, look)
    assert.deepEqual([at(0, 0), at(31, 31), at(16, 0), at(5, 5)], [BLUE, BLUE, RED, RED])
    for (const make of [toGif, toApng])
      assert.deepEqual((await picture(recording, look, make)).frames[1].pixels, pixels)
    assert.equal((await picture('a', { window: true, radius: 0 })).at(0, 0), BLACK)
  })

  it('casts a shadow that is darkest below and ends inside the margin', async () => {
    for (const shadow of [true, 60]) {
      const image = await picture('', { ...SMALL, rows: 12, shadow, backdrop: 'white' })
      const [left, top, , bottom] = boundsOf(image, BLACK)
      const light = (y) => image.at(left + 90, y) & 255
      assert.ok(light(bottom + 1) < light(top - 2) && light(top - 2) < 255)
      assert.ok(light(0) === 255 && light(image.height - 1) === 255)
    }
  })

  it('has its buttons on the left for mac, and on the right for windows', async () => {
    const inked = async (window, from) => {
      const { at } = await picture('', { ...SMALL, window })
      return Array.from({ length: 60 }, (_, x) => at(from + x, 14)).some((pixel) => pixel !== BLACK)
    }
    assert.deepEqual(
      await Promise.all([inked('mac', 10), inked('mac', 114), inked('windows', 10), inked('windows', 114)]),
      [true, false, false, true],
    )
  })

  it('puts a watermark below the cells, and widens to hold it', async () => {
    const image = await picture(RED_SCREEN, { ...SMALL, watermark: '@me' })
    assert.equal(image.pixels.filter((pixel) => pixel === RED).length, 160 * 48)
    const marked = image.pixels.findIndex((pixel) => pixel !== RED && pixel !== BLACK)
    assert.ok(marked / image.width > 60 && marked % image.width >= 148)
    assert.equal((await picture('a', { trim: true, watermark: '0123456789' })).width, 104)
    assert.deepEqual(svgTexts(await toSvg('a', { watermark: '<me>' })), ['&lt;me&gt;', 'a'])
  })

  it('turns a gradient as CSS does', async () => {
    const corners = async (backdropAngle) => {
      const { at, width, height } = await picture('', { ...SMALL, backdrop: ['red', 'blue'], backdropAngle })
      const pixels = [at(0, 0), at(width - 1, 0), at(0, height - 1), at(width - 1, height - 1)]
      return pixels.map((pixel) => ({ [RED]: 'r', [BLUE]: 'b' })[pixel] ?? '-').join('')
    }
    assert.deepEqual(await Promise.all([undefined, 0, 90, -90, 135].map(corners)), [
      'rrbb',
      'bbrr',
      'rbrb',
      'brbr',
      'r--b',
    ])
  })

  it('dithers a gradient and a shadow in a GIF, but not the window', async () => {
    const look = { ...SMALL, window: true, shadow: true, backdrop: ['navy', 'teal'], backdropAngle: 135 }
    const [gif, png] = [await picture('a🚀', look, toGif), await picture('a🚀', look)]
    // The eye sees the mean of a few pixels, and a band is where that is off.
    const errors = []
    for (let top = 0; top < 32; top += 4) {
      for (let left = 0; left + 4 <= gif.width; left += 4) {
        const square = Array.from({ length: 16 }, (_, i) => [left + (i % 4), top + (i >> 2)])
        const green = ({ at }) => square.reduce((sum, [x, y]) => sum + ((at(x, y) >> 8) & 255), 0) / 16
        errors.push(Math.abs(green(gif) - green(png)))
      }
    }
    const mean = errors.reduce((a, b) => a + b) / errors.length
    assert.ok(mean < 0.5, `${mean}`)
    assert.ok(png.pixels.every((pixel, at) => pixel !== BLACK || gif.pixels[at] === BLACK))
  })

  it('leaves a backdrop clear, and warns where a GIF cannot', async () => {
    for (const make of [toPng, toApng, toGif]) {
      const { at, warnings } = await picture('a', { backdrop: 'transparent' }, make)
      assert.deepEqual([at(0, 0) >>> 24, at(33, 33), warnings], [0, BLACK, []])
    }
    assert.equal((await picture('a', { backdrop: '#ff000080' })).at(0, 0), 0x800000ff)
    assert.equal((await picture('a', { backdrop: ['transparent', 'white'] })).at(0, 200) | BLACK, WHITE | 0)
    assert.equal((await toSvg('', { backdrop: 'transparent' })).match(/<rect/g).length, 1)
    for (const look of [{ backdrop: 'transparent', window: true }, { backdrop: '#ff000080' }, { shadow: true }]) {
      assert.match((await picture('a', look, toGif)).warnings.join(), /^a GIF has no partly clear/)
      assert.deepEqual((await picture('a', look, toApng)).warnings, [])
    }
  })

  it('takes a scale with a fraction', async () => {
    const image = await picture(RED_SCREEN, { ...SMALL, scale: 1.5, padding: 4 })
    assert.deepEqual([image.size, boundsOf(image, RED), image.warnings], [[252, 84], [6, 6, 246, 78], []])
  })

  it('warns once of each option that it changes or drops', async () => {
    // biome-ignore format: a table
    const cases = [
      { padding: 1.5 }, { border: 1.5 }, { margin: 1.5 }, { radius: 1.5 }, { shadow: 1.5 }, { width: 300.5 }, { cols: 9.5 },
      { scale: 1.5, fontSize: 150, cols: 2, rows: 1 }, { fps: 60 }, { loops: 1.5 }, { direction: 'fade', loops: 1 },
      { title: 'T', window: false }, { title: 'A title that is far too long' }, { watermark: 'x'.repeat(30), width: 200 },
      { borderColor: 'red', border: 0 }, { backdropAngle: 90 }, { backdrop: 'red', margin: 0 }, { radius: 20, padding: 0 },
      { at: 0 }, { trim: true }, { scrollback: true },
    ]
    for (const options of cases) {
      const { warnings } = await picture('a', { ...SMALL, ...options }, toApng)
      assert.deepEqual(
        warnings.map((message) => message.split(':')[0]),
        [Object.keys(options)[0]],
      )
    }
  })

  it('refuses bad values by name', async () => {
    const bad = { radius: -1, shadow: 999, window: 'beos', watermark: 7, backdropAngle: 'up', loopOffset: -1, width: 0 }
    for (const [name, value] of Object.entries({ ...bad, scrollback: -1, at: -1 }))
      await assert.rejects(toSvg('a', { [name]: value }), { message: new RegExp(`^toSvg: ${name}: .*${value}`) })
  })
})

describe('a picture of an exact size', () => {
  it('has its spare room around the cells', async () => {
    const image = await picture(recordingOf([[0, RED_SCREEN]]), { width: 101, height: 80, scale: 2 })
    assert.deepEqual([image.size, boundsOf(image, RED), image.at(0, 0)], [[101, 80], [18, 8, 82, 72], BLACK])
  })

  it('holds what fitScreen says, and no more', async () => {
    assert.deepEqual(fitScreen({ width: 1200, height: 600, fontSize: 20, window: true }), { cols: 98, rows: 22 })
    assert.deepEqual(fitScreen({}), { cols: 80, rows: 24 })
    const looks = fc.record(
      {
        width: fc.integer({ min: 400, max: 600 }),
        height: fc.integer({ min: 400, max: 600 }),
        scale: fc.constantFrom(1, 1.3, 2),
        fontSize: fc.integer({ min: 8, max: 20 }),
        window: fc.constantFrom('mac', 'windows'),
        watermark: fc.constant('w'),
        shadow: fc.boolean(),
        border: fc.nat(3),
      },
      { requiredKeys: ['width', 'height'] },
    )
    const check = async (look) => {
      const { cols, rows } = fitScreen(look)
      assert.deepEqual(svgSize(await toSvg(recordingOf([], { cols, rows }), look)), [look.width, look.height])
      await assert.rejects(toPng(recordingOf([], { cols: cols + 1, rows }), look), /width: .* too few/)
      await assert.rejects(toPng(recordingOf([], { cols, rows: rows + 1 }), look), /height: .* too few/)
    }
    await fc.assert(fc.asyncProperty(looks, check), { ...SEED, numRuns: 30 })
    assert.throws(() => fitScreen({ width: 30, window: true }), /width: 30 pixels leave no room/)
  })

  it('gives text the screen that fits, and loses none of it', async () => {
    assert.deepEqual(svgTexts(await toSvg('abcdef', { width: 32, height: 32 })), ['abcd', 'ef'])
    await assert.rejects(toPng('a\nb\nc', { height: 32 }), /32 pixels are too few for 3 rows, which need 48/)
  })
})

describe('a still', () => {
  const shown = async (pairs, options) => svgTexts(await toSvg(recordingOf(pairs), { scrollback: true, ...options }))

  it('shows the last screen that had something on it', async () => {
    const expected = await toPng(recordingOf([[0, 'ab']]))
    for (const clear of ['\x1b[2J', '\x1b[H\x1b[J', '\x1bc', '\x1b[H\x1b[2J\x1b[3J', '\r\x1b[K']) {
      const pairs = [
        [0, 'x\x1b[2J\ra'],
        [100, 'b'],
        [9e9, clear],
      ]
      assert.deepEqual(await toPng(recordingOf(pairs)), expected)
      assert.equal(await shown(pairs, { at: 9e9 }), null)
    }
    assert.deepEqual(await toPng(recordingOf([[0, '\x1b[?1049hab\x1b[?1049l']])), expected)
    assert.deepEqual(svgTexts(await toSvg('ab\x1b[2J')), ['ab'])
    assert.deepEqual(await shown([[0, 'ab\x1b[2J\r$']]), ['$'])
  })

  it('shows what has scrolled off', async () => {
    const pairs = [[0, 'a\r\nb\r\nc\r\nd\r\ne']]
    assert.deepEqual(await shown(pairs), [...'abcde'])
    assert.deepEqual(await shown(pairs, { scrollback: 1 }), [...'cde'])
    assert.deepEqual(await shown([...pairs, [100, '\x1b[2J\x1b[3J']]), [...'abcde'])
    assert.deepEqual(
      await toPng(recordingOf(pairs), { scrollback: true }),
      await toPng(recordingOf(pairs, { rows: 5 })),
    )
    await assert.rejects(shown([[0, 'a\r\n'.repeat(10_010)]]), /scrollback: over 10000 rows/)
  })

  it('is an SVG of one moment, and an SVG is trimmed to all its frames', async () => {
    const recording = recordingOf(
      [
        [0, '\x1b[2;2Hab'],
        [500, '\x1b[2J\x1b[3;5Hc'],
      ],
      SMALL,
    )
    const [moment, whole] = [await toSvg(recording, { at: 100, trim: true }), await toSvg(recording, { trim: true })]
    assert.deepEqual([svgSize(moment), svgTexts(moment), moment.includes('@keyframes')], [[16, 16], ['ab'], false])
    assert.deepEqual([svgSize(whole), svgTexts(whole), whole.includes('@keyframes')], [[32, 32], ['ab', 'c'], true])
  })
})

for (const [format, make] of Object.entries({ GIF: toGif, APNG: toApng })) {
  describe(`the loop of a ${format}`, () => {
    const three = recordingOf([60, 120, 240].map((value, i) => [1000 * i, red(value)]))
    /** Each frame as the red of its second cell, and its delay. */
    const timing = async (recording, options) =>
      (await picture(recording, options, make)).frames.map(({ pixels, delay }) => `${pixels[8] & 255}:${delay}`)

    it('rewinds within a second', async () => {
      assert.equal((await timing(three, { direction: 'rewind' })).join(' '), '60:1000 120:1000 240:1000 120:50 60:50')
      const long = recordingOf(Array.from({ length: 201 }, (_, i) => [100 * i, red(i + 1)]))
      assert.deepEqual(
        (await timing(long, { direction: 'rewind' })).slice(201),
        Array.from({ length: 20 }, (_, i) => `${191 - 10 * i}:50`),
      )
    })

    it('fades through the background', async () => {
      assert.deepEqual(
        (await timing(three, { direction: 'fade' })).slice(3).map((frame) => Number.parseInt(frame, 10)),
        [200, 160, 120, 80, 40, 0, 10, 20, 30, 40, 50, 60],
      )
    })

    it('starts part of the way in', async () => {
      for (const loopOffset of [50, 150])
        assert.equal((await timing(three, { loopOffset })).join(' '), '120:500 240:1000 60:1000 120:500')
      assert.deepEqual(await timing(three, { loopOffset: 100 }), await timing(three))
    })

    it('shows the same pictures for as long, wherever it starts', async () => {
      const recording = recordingOf(['a', 'b\r\n', '中', '\x1b[2Jc'].map((text, i) => [200 * i, text]))
      const tally = async (options) => {
        const times = new Map()
        for (const { pixels, delay } of (await picture(recording, options, make)).frames)
          times.set(`${pixels}`, (times.get(`${pixels}`) ?? 0) + delay)
        return times
      }
      for (const direction of ['forward', 'reverse', 'bounce', 'rewind', 'fade']) {
        for (const loopOffset of [20, 90])
          assert.deepEqual(await tally({ direction, loopOffset }), await tally({ direction }), direction)
      }
    })

    it('blinks the cursor while the screen rests', async () => {
      const typed = recordingOf([
        [0, '\x1b[?25ha'],
        [1600, '\x1b[?25l\x1b[2;1Hb'],
      ])
      assert.equal((await timing(typed, { cursorBlink: true })).join(' '), '229:500 0:500 229:600 0:1000')
    })
  })
}

describe('the flags for a frame', () => {
  const demo = recordingOf([[100, 'a\r\nb\r\nc']], { cols: 30 })
  async function render(line, name = 'demo.cast') {
    const cwd = scratch()
    writeFileSync(join(cwd, name), toCast(demo))
    const { status, stderr } = await call(['render', ...line.split(' ')], { cwd })
    assert.equal(status, 0, stderr)
    return { stderr, bytes: readFileSync(join(cwd, /out\.\w+/.exec(line)[0])) }
  }

  it('are the options', async () => {
    const flags = '--window windows --shadow 9 --radius 4 --watermark w --backdrop red,blue --backdrop-angle 45'
    const look = { window: 'windows', shadow: 9, radius: 4, watermark: 'w', backdrop: ['red', 'blue'] }
    assert.deepEqual(
      await render(`demo.cast out.gif ${flags} --width 400 --direction fade --loop-offset 50 --cursor-blink`),
      {
        stderr: '',
        bytes: Buffer.from(
          await toGif(demo, {
            ...look,
            backdropAngle: 45,
            width: 400,
            direction: 'fade',
            loopOffset: 50,
            cursorBlink: true,
          }),
        ),
      },
    )
    assert.deepEqual(
      await render('demo.cast out.svg --scrollback --trim --scale 1.5 --backdrop transparent --loops 2'),
      {
        stderr: 'inkpaper: no effect on this svg: --loops\n',
        bytes: Buffer.from(await toSvg(demo, { scrollback: true, trim: true, scale: 1.5, backdrop: 'transparent' })),
      },
    )
    assert.equal((await render('demo.cast out.gif --trim')).stderr, 'inkpaper: no effect on this gif: --trim\n')
  })

  it('never take a file for a value', async () => {
    const expected = Buffer.from(await toPng(demo, { window: true, shadow: true }))
    assert.deepEqual((await render('--window demo.cast --shadow out.png')).bytes, expected)
    assert.deepEqual((await render('--window windows out.png --shadow', 'windows')).bytes, expected)
  })
})
