import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { create } from 'fontkitten'
import { readTape, tapeLook } from 'inkpaper/record'
import opentype from 'opentype.js'
import { inkpaper } from '../../support/cli.ts'
import { scratch } from '../../support/processes.ts'

const skip = process.platform !== 'linux' && 'it installs fonts where Linux keeps them'

/** A font that is half an em wide, and whose `W` is a triangle. */
function font(familyName, styleName = 'Regular', more = {}) {
  const path = new opentype.Path()
  path.moveTo(0, 0)
  path.lineTo(500, 0)
  path.lineTo(0, 500)
  const glyphs = [
    { name: '.notdef', path: new opentype.Path() },
    { name: 'W', unicode: 87, path },
  ].map((glyph) => new opentype.Glyph({ advanceWidth: 512, ...glyph }))
  const sizes = { unitsPerEm: 1024, ascender: 768, descender: -256 }
  return Buffer.from(new opentype.Font({ familyName, styleName, ...sizes, glyphs, ...more }).toArrayBuffer())
}

/** Fonts as one TTC file, in which each table's offset is from the start of the file. */
function collection(fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length)
  header.write('ttcf\0\x01\0\0')
  header.writeUInt32BE(fonts.length, 8)
  let start = header.length
  for (const [i, bytes] of fonts.entries()) {
    header.writeUInt32BE(start, 12 + 4 * i)
    for (let at = 20; at < 12 + 16 * bytes.readUInt16BE(4); at += 16)
      bytes.writeUInt32BE(bytes.readUInt32BE(at) + start, at)
    start += bytes.length
  }
  return Buffer.concat([header, ...fonts])
}

function install() {
  const XDG_DATA_HOME = scratch()
  const folder = join(XDG_DATA_HOME, 'fonts', 'deep')
  mkdirSync(folder, { recursive: true })
  symlinkSync('..', join(folder, 'loop'))
  const damaged = font('Inktest Damaged')
  damaged.write('none', damaged.indexOf('hmtx'))
  const files = {
    'a.otf': font('Inktest Mono', 'Light', { weightClass: 300, fsSelection: 64 }),
    'b.otf': font('Inktest Mono', 'Bold', { weightClass: 700, fsSelection: 32 }),
    'c.OTF': font('Inktest Mono', 'Regular', { weightClass: 400, fsSelection: 64 }),
    'd.ttc': collection([font('Inktest First'), font('Inktest Second')]),
    'e.ttf': font('Inktest Mono').subarray(0, 200),
    'f.ttf': 'not a font',
    'g.otf': damaged,
  }
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes)
  return XDG_DATA_HOME
}

function read(tape) {
  const { XDG_DATA_HOME } = process.env
  process.env.XDG_DATA_HOME = install()
  try {
    return readTape(tape)
  } finally {
    if (XDG_DATA_HOME === undefined) delete process.env.XDG_DATA_HOME
    else process.env.XDG_DATA_HOME = XDG_DATA_HOME
  }
}

const facesFor = (list) => read(`Set FontFamily "${list}"`).options.font?.map((bytes) => create(bytes).fullName)

describe("a tape's FontFamily", { skip }, () => {
  it('is found among the installed fonts by the name inside the file, with its usual weights', () => {
    for (const name of ['Inktest Mono', 'inktestmono', "No Such, 'Inktest Mono', monospace"])
      assert.deepEqual(facesFor(name), ['Inktest Mono Regular', 'Inktest Mono Bold'], name)
    assert.deepEqual(facesFor('Inktest Mono Light'), ['Inktest Mono Light'])
    assert.deepEqual(facesFor('Inktest Second, Inktest First'), ['Inktest Second Regular', 'Inktest First Regular'])
  })

  it('is not looked for after the built-in font', () => {
    assert.deepEqual(read('Set FontFamily "JetBrains Mono, Inktest Mono"').options, {})
  })

  it('gives the cell its size', async () => {
    const { cols, rows } = await tapeLook(read('Set FontFamily "Inktest Mono" Set FontSize 20').options)
    assert.deepEqual([cols, rows], [Math.floor(1055 / 11), Math.floor(470 / 20)])
  })

  it('draws the text; and one that is missing or damaged costs a warning', { timeout: 120_000 }, () => {
    const [cwd, env] = [scratch(), { XDG_DATA_HOME: install() }]
    const record = (name) => {
      const input = `Set FontFamily "${name}" Set Shell sh Type "echo W; exit" Enter`
      const { status, stderr } = inkpaper(['record', 'a.png', '--overwrite', '--script', '-'], { cwd, env, input })
      assert.equal(status, 0, stderr)
      return { stderr, png: readFileSync(join(cwd, 'a.png')) }
    }
    const [found, missing, damaged] = ['Inktest Mono', 'Inktest Missing', 'Inktest Damaged'].map(record)
    assert.equal(found.stderr, '')
    assert.match(missing.stderr, /line 1: .*"Inktest Missing" is not installed/)
    assert.match(damaged.stderr, /the installed font is damaged/)
    assert.deepEqual([found.png.equals(missing.png), damaged.png.equals(missing.png)], [false, true])
  })
})
