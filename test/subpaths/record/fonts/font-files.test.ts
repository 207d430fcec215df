import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { toPng } from 'inkpaper/record'
import opentype from 'opentype.js'
import { call } from '../../../support/cli.ts'
import { random } from '../../../support/pictures.ts'
import { ROOT, scratch } from '../../../support/processes.ts'
import { typeset } from '../../../support/typesetting.ts'

const read = (path) => new Uint8Array(readFileSync(join(ROOT, 'node_modules', path)))
const [MONO, MONO_BOLD, SERIF] = ['SansMono', 'SansMono-Bold', 'Serif'].map((name) =>
  read(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`),
)
const SMALL_WOFF2 = read('@fontsource/noto-sans-symbols/files/noto-sans-symbols-latin-400-normal.woff2')
const SLOW = { timeout: 60_000 }

/** An OTF whose `A` is a square, 0.6 of an em a side. */
function squareFont() {
  const path = new opentype.Path()
  path.moveTo(0, 0)
  for (const corner of [
    [600, 0],
    [600, 600],
    [0, 600],
  ])
    path.lineTo(...corner)
  const glyphs = [
    { name: '.notdef', path: new opentype.Path() },
    { name: 'A', unicode: 65, path },
  ].map((glyph) => new opentype.Glyph({ advanceWidth: 600, ...glyph }))
  const names = { familyName: 'Square', styleName: 'Regular', createdTimestamp: 1 }
  return new Uint8Array(
    new opentype.Font({ ...names, unitsPerEm: 1000, ascender: 800, descender: -200, glyphs }).toArrayBuffer(),
  )
}

/** Where a table of a TTF or OTF file starts. */
const tableIn = (file, tag) => Buffer.from(file).readUInt32BE(Buffer.from(file).indexOf(tag) + 8)
const pixelsOf = async (text, options) => `${(await typeset(text, options)).pixels}`

describe("the user's fonts", () => {
  it('need no OS/2 table, which many of those on a Mac lack', async () => {
    const withoutTable = (file) => {
      const copy = Buffer.from(file)
      copy.write('OS/3', copy.indexOf('OS/2'))
      return copy
    }
    const [text, font] = ['MM\x1b[1mMM', [MONO, MONO_BOLD].map(withoutTable)]
    assert.equal(await pixelsOf(text, { font }), await pixelsOf(text, { font: font.toReversed() }))
    assert.notEqual(await pixelsOf(text, { font }), await pixelsOf(text, { font: font[0] }))
  })

  it('come first, and leave the rest to the built-in ones', async () => {
    const font = squareFont()
    const { rows } = await typeset('A', { font })
    assert.deepEqual(rows.slice(3, 13), ['.'.repeat(16), ...Array(8).fill('########........'), '.'.repeat(16)])
    assert.equal(await pixelsOf('b', { font }), await pixelsOf('b'))
  })

  it('are tried in order, and never for shapes', async () => {
    assert.equal(await pixelsOf('a', { font: [SERIF, MONO] }), await pixelsOf('a', { font: SERIF }))
    assert.notEqual(await pixelsOf('a', { font: [MONO, SERIF] }), await pixelsOf('a', { font: SERIF }))
    assert.equal(await pixelsOf('┼▀', { font: MONO }), await pixelsOf('┼▀'))
  })

  it('give the face for a style, or have it made up', async () => {
    const family = { font: [MONO_BOLD, MONO] }
    assert.equal(await pixelsOf('a', family), await pixelsOf('a', { font: MONO }))
    assert.equal(await pixelsOf('\x1b[1ma', family), await pixelsOf('a', { font: MONO_BOLD }))
    const [plain, bold, italic] = await Promise.all(
      [0, 1, 3].map((style) => typeset(`\x1b[${style}ml`, { font: MONO })),
    )
    assert.ok(bold.weight > 1.15 * plain.weight)
    assert.notDeepEqual(italic.pixels, plain.pixels)
  })

  it('give icons, which spread into a blank cell and no other', SLOW, async () => {
    const options = { font: read('@azurity/pure-nerd-font/PureNerdFont.woff2'), cols: 3 }
    const [roomy, tight] = [await typeset('\uf113', options), await typeset('\uf113\u00a0', options)]
    assert.deepEqual(roomy.warnings, [])
    assert.ok(roomy.rows.some((row) => /[+#]/.test(row.slice(8))))
    assert.ok(tight.weight > 0 && tight.rows.every((row) => !/[+#]/.test(row.slice(8))))
  })

  it('give colour emoji, joined ones too, but not in the place of symbols', SLOW, async () => {
    const options = { font: read('twemoji-colr-font/twemoji.woff2') }
    const [own, builtIn] = [await typeset('🇧🇷', options), await typeset('🇧🇷')]
    assert.ok(own.isColored)
    assert.notDeepEqual(own.pixels, builtIn.pixels)
    assert.equal(await pixelsOf('✔', options), await pixelsOf('✔'))
    assert.equal(await pixelsOf('⚡', { font: MONO }), await pixelsOf('⚡'))
  })

  it('are paths on the command line, which prints the warnings', async () => {
    const paths = ['Serif', 'SansMono'].map((name) => join(ROOT, `node_modules/dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`))
    const folder = scratch()
    const [input, out] = ['in.txt', 'out.png'].map((name) => join(folder, name))
    writeFileSync(input, 'a\u{10000}')
    const { stderr } = await call(['render', input, out, '--font', paths.join(), '--font-size', '20'])
    assert.equal(stderr, 'inkpaper: no font has 𐀀 (U+10000)\n')
    assert.deepEqual(
      new Uint8Array(readFileSync(out)),
      await toPng('a\u{10000}', { font: [SERIF, MONO], fontSize: 20 }),
    )
    assert.match((await call(['render', input, out, '--overwrite', '--font', 'none.ttf'])).stderr, /--font.*none\.ttf/)
  })

  it('are refused with the reason', async () => {
    const huge = new Uint8Array(65 << 20)
    const noOutlines = Buffer.from(MONO)
    noOutlines.write('CBDT', noOutlines.indexOf('glyf'))
    for (const [font, message] of [
      ['Menlo', /font: expected 'bitmap', or the bytes of font files, got "Menlo"/],
      [[MONO, new Uint8Array(9)], /file 2 is not a TTF, OTF or WOFF2 font/],
      [MONO.subarray(0, 2000), /file 1 cannot be read/],
      [SMALL_WOFF2.subarray(0, 2000), /file 1 cannot be read/],
      [noOutlines, /it has no outlines/],
      [huge, /over the limit of 64 MB/],
      [Array(33).fill(MONO), /over the limit of 32/],
    ])
      await assert.rejects(toPng('a', { font }), message)
  })

  it('are passed over, with a warning, for a glyph that is made of itself', async () => {
    const font = Buffer.from(MONO)
    const id = opentype.parse(MONO.buffer).charToGlyphIndex('é')
    const start = tableIn(font, 'glyf') + font.readUInt32BE(tableIn(font, 'loca') + 4 * id)
    font.writeUInt16BE(id, start + 12)
    const { pixels, warnings } = await typeset('é', { font })
    assert.equal(`${pixels}`, await pixelsOf('é'))
    assert.deepEqual(warnings, ['a font is damaged, and was passed over for é (U+00E9)'])
  })

  it('give a picture or a clear error, however they are damaged', SLOW, async () => {
    const next = random(13)
    const outcomes = new Set()
    const starts = ['cmap', 'head', 'hhea', 'hmtx', 'loca', 'glyf', 'maxp', 'name', 'OS/2'].map((tag) =>
      tableIn(MONO, tag),
    )
    const ttfPlace = () => (next(4) ? starts[next(starts.length)] + next(next(2) ? 60 : 6000) : next(300))
    for (const whole of [MONO, squareFont(), SMALL_WOFF2]) {
      for (let run = 0; run < 100; run++) {
        const font = whole.slice(0, next(10) ? undefined : next(whole.length))
        for (let n = next(12); n >= 0; n--)
          font[whole === MONO ? ttfPlace() : next(whole.length)] = [0, 255, next(256)][next(3)]
        try {
          await toPng('A!#aé\x1b[1;3mAq\u0303', { font, cols: 8, rows: 1 })
          outcomes.add('picture')
        } catch (error) {
          assert.match(error.message, /^font: file 1 (is not a|cannot be read: )/)
          outcomes.add('error')
        }
      }
    }
    assert.equal(outcomes.size, 2)
  })
})
