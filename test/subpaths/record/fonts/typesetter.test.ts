import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { decodeImage } from 'inkpaper/image'
import { toApng, toGif, toPng } from 'inkpaper/record'
import { dataFile, needsData } from '../../../support/data.ts'
import { channels, SEED } from '../../../support/pictures.ts'
import { INK, PAPER, PLAIN, typeset } from '../../../support/typesetting.ts'

const SIZES = [
  {},
  { scale: 3 },
  { fontSize: 11 },
  { fontSize: 17, lineHeight: 1.35 },
  { fontSize: 22, letterSpacing: 1, scale: 2 },
]
const recording = (...parts) => ({
  cols: 12,
  rows: 2,
  events: parts.map((data, i) => ({ time: 100 * i, code: 'o', data })),
})

describe('text in a picture', () => {
  it('has a cell of 8 by 16, or the size that is asked for', async () => {
    for (const [options, size] of [
      [{}, '80x32'],
      [{ scale: 2 }, '160x64'],
      [{ fontSize: 20 }, '120x48'],
      [{ fontSize: 20, lineHeight: 1.5, letterSpacing: 2 }, '140x60'],
      [{ fontSize: 20, font: 'bitmap' }, '120x48'],
    ]) {
      const { width, height } = await typeset('a', { cols: 10, rows: 2, ...options })
      assert.equal(`${width}x${height}`, size)
    }
    for (const name of ['fontSize', 'lineHeight', 'letterSpacing'])
      for (const value of [1e6, Number.NaN, '2']) await assert.rejects(toPng('a', { [name]: value }), new RegExp(name))
  })

  it('is smooth, in four faces, and stands on a row of pixels at every size', async () => {
    const faces = await Promise.all([0, 1, 3, '1;3'].map((style) => typeset(`\x1b[${style}mag`)))
    assert.equal(new Set(faces.map(({ pixels }) => `${pixels}`)).size, 4)
    assert.ok(faces[1].weight > 1.1 * faces[0].weight)
    assert.ok(new Set(faces[0].pixels).size > 8)
    // Below 13 pixels a stroke is thinner than one.
    for (const size of SIZES.filter(({ fontSize = 13 }) => fontSize >= 13)) {
      const rows = (await typeset('E', size)).rows.filter((row) => /[+#]/.test(row))
      assert.match(rows[0], /###/)
      assert.match(rows.at(-1), /###/)
    }
  })

  it('is square pixels in the bitmap font', async () => {
    const { rows } = await typeset('A', { font: 'bitmap' })
    assert.deepEqual(
      rows.slice(3, 15).map((row) => row.slice(0, 8)),
      '........ ...##... ..#..#.. ..#..#.. .#....#. .#....#. .######. .#....#. .#....#. .#....#. .#....#. ........'.split(
        ' ',
      ),
    )
  })

  it('has smooth symbols in the ink, each its own', async () => {
    const drawn = await Promise.all(Array.from('➜✓✔✖⚠❯●★ℹ⏺⏵⬢\ue0a0', (char) => typeset(char, { scale: 2 })))
    assert.equal(new Set(drawn.map(({ pixels }) => `${pixels}`)).size, drawn.length)
    for (const { rows, isColored, warnings } of drawn) {
      assert.match(rows.join(''), /\+/)
      assert.deepEqual([isColored, warnings], [false, []])
    }
  })

  it('lifts an accent clear of a capital', async () => {
    const [plain, accented] = await Promise.all(
      ['X', 'X\u0302'].map((text) => typeset(text, { fontSize: 40, lineHeight: 1.6 })),
    )
    const top = plain.rows.findIndex((row) => /[+#]/.test(row))
    assert.deepEqual(accented.rows.slice(top - 1), plain.rows.slice(top - 1))
    assert.ok(accented.weight > plain.weight)
  })

  it('names, once, the glyphs that no font has', async () => {
    const warnings = []
    const onWarning = (message) => warnings.push(message)
    await toGif(recording('\x1b]0;\u{10001}\x07a日本', '\u{10000}', '\u{10000}\uf113'), { onWarning })
    await toPng(String.fromCodePoint(...Array.from({ length: 11 }, (_, i) => 0x10000 + i)), { onWarning })
    await toPng('🟢', { onWarning, font: 'bitmap' })
    assert.equal(warnings.length, 3)
    assert.equal(warnings[0], 'no font has 𐀀 (U+10000), U+F113: for icons, add a Nerd Font as the font')
    assert.match(warnings[1], /U\+10007\) and 3 more$/)
    assert.equal(warnings[2], 'no font has 🟢 (U+1F7E2)')
  })

  it('leaves nothing behind in an animation, where glyphs reach out of their cells', async () => {
    const piece = fc.constantFrom(
      ...'W f _ 🖥 ⟶ 🚀 ╱ █ \x1b[3m \x1b[1m \x1b[m \x1b[41m \x1b[4:3m \x1b[K'.split(' '),
      ' ',
    )
    const edit = fc
      .tuple(fc.integer({ min: 1, max: 6 }), piece, piece)
      .map(([x, ...text]) => `\x1b[${x}G${text.join('')}`)
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { minLength: 2, maxLength: 8 }),
        fc.constantFrom(0, -2),
        async (edits, letterSpacing) => {
          const [animation, still] = await Promise.all(
            [toApng, toPng].map(async (make) =>
              decodeImage(await make(recording('.', ...edits), { letterSpacing, cursor: false })),
            ),
          )
          assert.deepEqual(animation.frames.at(-1).pixels, still.frames[0].pixels)
        },
      ),
      { ...SEED, numRuns: 100 },
    )
  })

  it('has the same pixels on every runtime', async () => {
    const { pixels } = await typeset('\x1b[1;32m➜\x1b[m a \x1b[3;4:3mfjord\x1b[m ╭╳\ue0b4⣿ 🇧🇷👍🏽日', {
      cols: 24,
      fontSize: 17,
    })
    assert.equal(createHash('sha256').update(pixels).digest('hex').slice(0, 16), 'a0eaca5500d90c99')
  })
})

describe('shapes in a picture', () => {
  it('have sharp arms that meet those of their neighbours, at every size', async () => {
    for (const size of SIZES) {
      for (const [across, upright, corners] of ['─│┌┬├┼╭╒', '━┃┏┳┣╋', '═║╔╦╠╬'].map(([a, b, ...rest]) => [
        a,
        b,
        rest,
      ])) {
        for (const corner of corners) {
          const { rows, width, height } = await typeset(`${corner}${across}\n${upright}`, { ...size, rows: 2 })
          const column = (x) =>
            rows
              .slice(0, height / 2)
              .map((row) => row[x])
              .join('')
          const label = `${corner} ${JSON.stringify(size)}`
          assert.match(rows[height / 2], /^[.#]*#[.#]*$/, label)
          assert.equal(rows[height / 2 - 1].slice(0, width / 2), rows[height / 2].slice(0, width / 2), label)
          if (corner !== '╭' && corner !== '╒') assert.equal(column(width / 2 - 1), column(width / 2), label)
        }
      }
    }
  })

  it('share a cell exactly between a block and its opposite', async () => {
    for (const size of SIZES) {
      for (const pair of ['▀▄', '▌▐', '▚▞', '▘▟']) {
        const [one, other] = await Promise.all(Array.from(pair, (char) => typeset(char + char, size)))
        assert.deepEqual(
          one.pixels,
          other.pixels.map((pixel) => (pixel === INK ? PAPER : INK)),
        )
      }
    }
  })

  it('stand a Powerline separator against the whole side of its cell', async () => {
    for (const size of SIZES) {
      for (const [text, side] of [
        ['\ue0b0', 0],
        ['\ue0b4', 0],
        [' \ue0b2', -1],
        [' \ue0b6', -1],
      ]) {
        const { rows, warnings } = await typeset(text, size)
        assert.match(rows.map((row) => row.at(side)).join(''), /^\+?\+?#+\+?\+?$/)
        assert.deepEqual(warnings, [])
      }
    }
  })
})

describe('underlines in a picture', () => {
  const inked = async (style) => (await typeset(`\x1b[${style}m  `)).rows.filter((row) => /[+#]/.test(row))

  it('are single, double, dotted or dashed', async () => {
    assert.deepEqual(await inked(4), ['################'])
    assert.deepEqual(await inked('4:2'), ['################', '################'])
    assert.deepEqual(await inked('4:4'), ['#.#.#.#.#.#.#.#.'])
    assert.deepEqual(await inked('4:5'), ['#####...#####...'])
  })

  it('curl, without a break', async () => {
    const rows = await inked('4:3')
    const tops = Array.from(rows[0], (_, x) => rows.findIndex((row) => row[x] !== '.'))
    assert.equal(new Set(tops).size, 3)
    assert.ok(
      tops.every((top, x) => top >= 0 && Math.abs(top - tops.at(x - 1)) <= 1),
      `${tops}`,
    )
  })

  it('have their own colour, or else the ink', async () => {
    const colors = async (style) => [...new Set((await typeset(`\x1b[${style}m `)).pixels)].map(channels)[1]
    assert.deepEqual(await colors('4;58;2;1;2;250'), [1, 2, 250])
    assert.deepEqual(await colors('4;58;5;196'), [255, 0, 0])
    assert.deepEqual(await colors('4:2;58;5;196;59'), [255, 255, 255])
    assert.deepEqual(await colors('4:2;38;5;196;7'), [0, 0, 0])
  })
})

describe('emoji in a picture', () => {
  it('are in colour, with flags, tones and joined ones whole', async () => {
    const drawn = await Promise.all(
      ['🟢', '🇯🇵', '🇧🇷', '👍', '👍🏽', '👩', '👩‍🚀', '1️⃣', '⚠️', '🖥'].map((text) => typeset(text)),
    )
    assert.equal(new Set(drawn.map(({ pixels }) => `${pixels}`)).size, drawn.length)
    for (const { isColored, warnings } of drawn) assert.deepEqual([isColored, warnings], [true, []])
    assert.deepEqual(channels(drawn[0].pixels[8 * 16 + 8]), [0x78, 0xb1, 0x59])
  })

  it('take the ink where they are black signs, which a dark theme would hide', async () => {
    for (const sign of ['✔️', '✖️', '➕']) assert.match((await typeset(sign)).rows.join(''), /###/)
  })

  it('show the first part of a sequence that has no picture, and say so', async () => {
    const { pixels, warnings } = await typeset('🐱‍🚀')
    assert.deepEqual(pixels, (await typeset('🐱')).pixels)
    assert.match(warnings.join(), /U\+1F431 U\+200D U\+1F680/)
  })

  it("include all of Unicode's list, each in two cells", { ...needsData, timeout: 60_000 }, async () => {
    const list = Array.from(
      `${dataFile('unicode', 'emoji-test.txt')}`.matchAll(
        /^([\dA-F ]+?) +; (?:fully-qualified|component|minimally-qualified)/gm,
      ),
      ([, codes]) => String.fromCodePoint(...codes.split(' ').map((code) => Number.parseInt(code, 16))),
    )
    assert.ok(list.length > 4900)
    const text = list.map((emoji, i) => `${emoji}█ ${i % 50 === 49 ? '\n' : ''}`).join('')
    const { pixels, width, warnings } = await typeset(`\x1b[48;2;1;2;3m${text}`, { cols: 200, rows: 110 })
    assert.deepEqual(warnings, [])
    const wrong = list.filter((_, i) => {
      const at = (x, y) => pixels[(Math.floor(i / 50) * 16 + y) * width + (i % 50) * 32 + x]
      const colors = new Set(Array.from({ length: 256 }, (_, n) => at(n % 16, n >> 4)))
      return colors.size < (/^\p{Emoji_Modifier}/u.test(list[i]) ? 1 : 3) || at(16, 0) !== INK || at(24, 0) === INK
    })
    assert.deepEqual(wrong, [])
  })
})

describe('text in a GIF', () => {
  const frameOf = async (make, text, options) => (await decodeImage(await make(text, options))).frames[0].pixels
  const words = Array.from(
    { length: 16 },
    (_, i) => `\x1b[38;5;${i}mThe quick brown fox, ${i} times over the lazy dog`,
  ).join('\n')

  it('is exact in all sixteen colours', async () => {
    assert.deepEqual(await frameOf(toGif, words), await frameOf(toPng, words))
  })

  it('keeps its paper exact beside a gradient', async () => {
    const options = { ...PLAIN, backdrop: ['#ff7e5f', '#6a3093'], rows: 18 }
    const text = `${words}\n\x1b[48;2;245;194;231m  \x1b[m🚀🎉🇧🇷`
    const [gif, png] = [await frameOf(toGif, text, options), await frameOf(toPng, text, options)]
    assert.ok(new Set(png).size > 255)
    for (const paper of [PAPER, 0xffe7c2f5]) assert.equal(gif[png.indexOf(paper)], paper)
  })

  it('is within 2.5 times the size of bitmap text', async () => {
    const [smooth, bitmap] = [await toGif(words), await toGif(words, { font: 'bitmap' })]
    assert.ok(smooth.length < 2.5 * bitmap.length, `${smooth.length / bitmap.length}`)
  })
})
