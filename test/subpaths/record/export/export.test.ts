import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { decodeImage } from 'inkpaper/image'
import { toApng, toGif, toPng, toSvg } from 'inkpaper/record'
import { BLACK, RED } from '../../../support/files.ts'
import { inks } from '../../../support/glyphs.ts'
import { picture, SEED } from '../../../support/pictures.ts'
import { enlarged, frameText, recordingOf, red } from '../../../support/recordings.ts'

async function still(input, options) {
  const { width, height, frames } = await decodeImage(await toPng(input, options))
  return { width, height, pixels: frames[0].pixels, at: (x, y) => frames[0].pixels[y * width + x] }
}

/** Each frame as the red of its second cell, and its delay. */
async function timing(make, recording, options) {
  const { frames } = await decodeImage(await make(recording, { endPause: 100, ...options }))
  return frames.map(({ pixels, delay }) => `${pixels[8] & 255}:${delay}`).join(' ')
}

describe('toPng', () => {
  it('draws a half-block frame pixel for pixel, at any scale', async () => {
    const bitmap = { width: 12, height: 8, pixels: picture(12, 8, 1, 60) }
    for (const scale of [1, 3])
      assert.deepEqual(
        (await still(frameText(bitmap), { cols: 12, rows: 4, scale })).pixels,
        enlarged(bitmap, 8 * scale),
      )
  })

  it('draws quadrants, sextants and braille where Unicode says', async () => {
    const range = (from, count) => Array.from({ length: count }, (_, i) => String.fromCodePoint(from + i))
    const glyphs = [...'▘▝▖▗▀▄▌▐▚▞▛▜▙▟█', ...range(0x1fb00, 60), ...range(0x2800, 256)]
    const { at } = await still(`\x1b[1;3m${glyphs.join('')}`, { cols: 400, rows: 1 })
    for (const [i, glyph] of glyphs.entries()) {
      for (const x of [1, 6])
        for (const y of [1, 6, 9, 14]) assert.equal(at(i * 8 + x, y) !== BLACK, inks(glyph, x / 8, y / 16), glyph)
    }
  })

  it('leaves no seam in a box', async () => {
    for (const box of ['┌──┐\n│  │\n└──┘', '╭──╮\n│  │\n╰──╯', '╔══╗\n║  ║\n╚══╝', '┏━━┓\n┃  ┃\n┗━━┛']) {
      const { pixels, width } = await still(box, { trim: true, padding: 1 })
      // Flooding from a corner must not reach the middle.
      const reached = new Set([0])
      for (const i of reached)
        for (const next of [i - 1, i + 1, i - width, i + width]) if (pixels[next] === BLACK) reached.add(next)
      assert.ok(reached.size > 100 && !reached.has(25 * width + 17), box)
    }
  })

  it('shows each style and the cursor', async () => {
    const looks = await Promise.all(
      [0, 1, 2, 3, 4, 7, 8, 9, 53, 31].map((n) => still(`\x1b[${n}mH`, { cols: 2, rows: 1 })),
    )
    assert.equal(new Set(looks.map(({ pixels }) => `${pixels}`)).size, looks.length)
    const typed = { cols: 4, rows: 1, events: [{ time: 0, code: 'o', data: 'a' }] }
    assert.deepEqual(
      [(await still(typed)).at(12, 8), (await still(typed, { cursor: false })).at(12, 8)],
      [0xffe5e5e5, BLACK],
    )
  })

  it('puts the bar after two wide characters in column 5', async () => {
    const { at, width } = await still('中文\x1b[48;2;255;0;0m|', { trim: true })
    assert.deepEqual([width, at(31, 15), at(32, 0)], [40, BLACK, RED])
    assert.notDeepEqual((await still('中', { trim: true })).pixels, (await still('文', { trim: true })).pixels)
  })

  it('shows any moment, trims, and grows to hold a long text', async () => {
    const recording = recordingOf([
      [100, red(1)],
      [105, red(2)],
    ])
    assert.deepEqual(
      await Promise.all(
        [99, 100, 104, 9999, undefined].map(async (at) => (await still(recording, { at })).at(8, 0) & 255),
      ),
      [0, 1, 1, 2, 2],
    )
    const size = async (...args) =>
      Object.values(await still(...args))
        .slice(0, 2)
        .join('x')
    assert.deepEqual(
      [await size('a'), await size('\n ab\n c\n', { trim: true }), await size('', { trim: true })],
      ['640x384', '16x32', '8x16'],
    )
    assert.equal(await size(`${'x'.repeat(100)}\n`.repeat(50), { trim: true }), '800x800')
    assert.equal(await size('a\x1b[100Gend\x1b[999999999b\x1b[999999999S', { trim: true }), '816x16')
    assert.equal(
      await size(
        recordingOf([
          [5, '6x3', 'r'],
          [9, '2x1', 'r'],
        ]),
      ),
      '48x48',
    )
  })

  it('takes a theme, a window, a border and a backdrop', async () => {
    const theme = { foreground: 'white', background: '#010101', palette: Array(8).fill('red') }
    assert.equal((await still('\x1b[103m ', { theme })).at(0, 0), RED)
    assert.equal((await still(recordingOf([], { theme }))).at(0, 0), 0xff010101)
    assert.equal((await still(recordingOf([], { theme }), { theme: 'dracula' })).at(0, 0), 0xff362a28)
    const { at, width, height } = await still('a', {
      title: 'T',
      border: 2,
      borderColor: 'red',
      padding: 5,
      margin: 10,
      backdrop: ['blue', 'lime'],
    })
    assert.deepEqual(
      [width, height, at(0, 0), at(0, height - 1), at(11, 100), at(12, 100)],
      [674, 446, 0xffff0000, 0xff00ff00, RED, BLACK],
    )
  })

  it('refuses absurd sizes and bad options', async () => {
    await assert.rejects(toPng(recordingOf([], { cols: 1e6 })), /cols: expected 2 to 1000/)
    await assert.rejects(toGif(recordingOf([], { cols: 1000, rows: 1000 })), /8000x16000 pixels, over the limit/)
    await assert.rejects(toApng(recordingOf([[1e12, 'a']])), /24 hours/)
    await assert.rejects(toPng('\n'.repeat(20_000)), /20001 rows/)
    for (const [name, value] of Object.entries({
      theme: 'nope',
      scale: 99,
      fps: 0,
      speed: -1,
      direction: 'up',
      from: 5,
      backdrop: 'nope',
    })) {
      await assert.rejects(toSvg('a', { [name]: value }), { message: new RegExp(`^toSvg: ${name}: .*${value}`) })
    }
  })
})

for (const [format, make] of Object.entries({ GIF: toGif, APNG: toApng })) {
  describe(`${format} export`, () => {
    const three = recordingOf([
      [0, red(1)],
      [2000, red(2)],
      [2300, red(3)],
    ])

    it('takes its timing from the timestamps', async () => {
      // biome-ignore format: a table
      const cases = [
        [{}, '1:2000 2:300 3:100'], [{ speed: 2 }, '1:1000 2:150 3:100'], [{ idleLimit: 500 }, '1:500 2:300 3:100'],
        [{ from: 1500, to: 2200 }, '1:500 2:300'], [{ fps: 1 }, '1:2000 3:400'], [{ endPause: 0 }, '1:2000 2:300 3:20'],
        [{ direction: 'reverse' }, '3:100 2:300 1:2000'], [{ direction: 'bounce' }, '1:2000 2:300 3:100 2:300'],
      ]
      for (const [options, expected] of cases)
        assert.equal(await timing(make, three, options), expected, JSON.stringify(options))
      assert.equal(await timing(make, { ...three, idleLimit: 400 }), '1:400 2:300 3:100')
      for (const loops of [1, 3, Infinity]) assert.equal((await decodeImage(await make(three, { loops }))).loops, loops)
    })

    it('merges quick frames without drift, and keeps a very long pause', async () => {
      const quick = recordingOf([
        ...Array.from({ length: 1000 }, (_, i) => [i * 7, red(i % 256)]),
        [7000, red(255)],
        [907_000, red(0)],
      ])
      const delays = (await decodeImage(await make(quick, { endPause: 100 }))).frames.map(({ delay }) => delay)
      assert.ok(Math.min(...delays) >= 20)
      assert.equal(
        delays.reduce((sum, delay) => sum + delay),
        907_100,
      )
    })

    it('never shows a sync block half drawn, however it is split', async () => {
      const text = [1, 2, 3].map((n) => `\x1b[?2026h${red(99)}${red(n)}\x1b[?2026l`).join('')
      const check = async (cuts) => {
        const ends = [0, ...cuts.sort((a, b) => a - b), text.length]
        const shown = await timing(
          make,
          recordingOf(ends.slice(1).map((end, i) => [100 * i, text.slice(ends[i], end)])),
        )
        assert.doesNotMatch(shown, /99:/)
        assert.match(shown, /3:\d+$/)
      }
      await fc.assert(fc.asyncProperty(fc.array(fc.nat(text.length), { maxLength: 30, size: 'max' }), check), {
        ...SEED,
        numRuns: 25,
      })
      assert.equal(
        await timing(
          make,
          recordingOf([
            [0, `\x1b[?2026h${red(1)}\x1b[?2026l\x1b[?2026h`],
            [500, `${red(2)}\x1b[?2026l`],
          ]),
        ),
        '1:500 2:100',
      )
    })

    it('drops a block that the range cuts, and plays one that never ends', async () => {
      const cut = recordingOf([
        [0, red(1)],
        [1000, `\x1b[?2026h${red(99)}`],
        [1100, `${red(2)}\x1b[?2026l`],
      ])
      assert.equal(await timing(make, cut, { to: 1050 }), '1:0')
      assert.equal((await still(cut, { at: 1050 })).at(8, 0) & 255, 1)
      const crashed = recordingOf([
        [0, `\x1b[?2026h${red(1)}`],
        [2000, red(2)],
        [4000, `\x1b[?2026h${red(3)}\x1b[?2026l`],
      ])
      assert.equal(await timing(make, crashed), '1:2000 2:2000 3:100')
    })

    it('equals a picture of each moment, in every direction', async () => {
      const texts = ['\x1b[?25hab', '\r中', '\x1b[2Gx', '\r\n\x1b[7m文', '\r\n\x1b[0;4m▄', '\x1b[2J']
      const recording = recordingOf(texts.map((text, i) => [100 * i, text]))
      const look = { padding: 3, scale: 2, window: true }
      const stills = await Promise.all(
        texts.map(async (_, i) => (await still(recording, { ...look, backdrop: 'teal', at: 100 * i })).pixels),
      )
      const orders = {
        forward: [0, 1, 2, 3, 4, 5],
        reverse: [5, 4, 3, 2, 1, 0],
        bounce: [0, 1, 2, 3, 4, 5, 4, 3, 2, 1],
      }
      for (const [direction, order] of Object.entries(orders)) {
        const { frames } = await decodeImage(await make(recording, { ...look, backdrop: 'teal', direction }))
        assert.deepEqual(
          frames.map(({ pixels }) => stills.findIndex((each) => each.every((pixel, i) => pixel === pixels[i]))),
          order,
        )
      }
    })

    it('stores only what changed, and reports its progress', async () => {
      const typing = (count) =>
        recordingOf(
          Array.from({ length: count }, (_, i) => [100 * i, 'x']),
          { cols: 80, rows: 24 },
        )
      const shares = []
      const growth =
        (await make(typing(101), { onProgress: (share) => shares.push(share) })).length - (await make(typing(1))).length
      assert.ok(growth < 100 * 200, `${growth}`)
      assert.ok(shares.length > 2 && shares.at(-1) === 1 && shares.every((share, i) => share >= (shares[i - 1] ?? 0)))
    })
  })
}

describe('toSvg', () => {
  it('keeps screen text as text', async () => {
    const svg = await toSvg('</text><script>&\uffff', { title: '<script>' })
    assert.match(svg, />&lt;\/text&gt;&lt;script&gt;&amp;</)
    assert.doesNotMatch(svg, /<script|\uffff/)
  })

  it('stores each distinct row once', async () => {
    const svg = await toSvg(
      recordingOf(
        ['one', 'two', 'one', 'six'].map((word, i) => [100 * i, `${word}\r\n`]),
        { rows: 3 },
      ),
    )
    assert.deepEqual(svg.match(/(?<=>)\w+(?=<\/text>)/g), ['one', 'two', 'six'])
  })
})
