import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { parseCast, readTape, toCast, toSvg } from 'inkpaper/record'
import { THEMES } from '../../../../src/subpaths/record/themes/table.ts'
import { loadTheme, readThemeFile } from '../../../../src/subpaths/record/themes/themes.ts'
import { call } from '../../../support/cli.ts'
import { dataFile, needsData } from '../../../support/data.ts'
import { SEED } from '../../../support/pictures.ts'
import { scratch } from '../../../support/processes.ts'

/** A theme's colours, as a cast holds them. */
const colorsOf = (theme) => parseCast(toCast({ cols: 2, rows: 1, events: [], theme })).theme

async function fromFile(content) {
  const cwd = scratch()
  writeFileSync(join(cwd, 'theme.json'), content)
  writeFileSync(join(cwd, 'a.txt'), 'a')
  const args = ['render', 'a.txt', '-', '--format', 'cast', '--theme', 'theme.json']
  const { status, stdout, stderr } = await call(args, { cwd })
  return status === 0 ? parseCast(stdout).theme : `${status} ${stderr}`
}

function luminance(hex) {
  const [r, g, b] = Array.from(Buffer.from(hex.slice(1), 'hex'), (byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * r + 0.7152 * g + 0.0722 * b
}

describe('themes', () => {
  it('give every colour but black a contrast of 4.5 by default', () => {
    const faint = ({ background, foreground, palette }) =>
      [foreground, ...palette.slice(1)].filter((hex) => (luminance(hex) + 0.05) / (luminance(background) + 0.05) < 4.5)
    assert.deepEqual(faint(colorsOf('default')), [])
    assert.ok(faint(colorsOf('xterm')).includes('#0000ee'))
  })

  it('are found in any case and spelling', () => {
    for (const [background, ...names] of [
      ['#1e1e2e', 'Catppuccin Mocha', 'catppuccin_mocha', 'CatppuccinMocha', 'catppuccin'],
      ['#303446', 'Catppuccin Frappé'],
      ['#102040', 'Aardvark Blue'],
      ['#1a1b26', 'TokyoNight', 'tokyo-night'],
      ['#282828', 'GruvboxDark', 'gruvbox'],
      ['#1b1b1b', 'GruvboxDarkHard'],
      ['#f9f9f9', 'AtomOneLight', 'One Light'],
      ['#29283b', 'Whimsy'],
      ['#002b36', 'Builtin Solarized Dark', 'solarized-dark'],
    ]) {
      for (const name of names) assert.equal(colorsOf(name).background, background, name)
    }
    assert.throws(() => colorsOf('Dracula+'), /theme: expected one of .*dracula.*"Dracula\+"/)
  })

  it('each have sixteen colours', () => {
    assert.ok(Object.keys(THEMES).length >= 30)
    for (const colors of Object.values(THEMES)) assert.match(colors, /^[\da-f]{6}(?: [\da-f]{6}){17}$/)
  })

  it('may name their colours, and leave some out', () => {
    const { background, palette } = colorsOf({ background: '#010203', purple: '#aa00aa', brightRed: '#ff1111' })
    assert.deepEqual([background, palette[5], palette[13], palette[9]], ['#010203', '#aa00aa', '#aa00aa', '#ff1111'])
    assert.equal(palette[2], colorsOf('default').palette[2])
    assert.throws(() => colorsOf({ red: 'rouge' }), /theme: red: .*"rouge"/)
    assert.throws(() => colorsOf({ name: 'empty' }), /theme: expected/)
  })
})

describe("VHS's themes", () => {
  it('are known by name at once, and loaded for a picture or a cast', async () => {
    const { options, warnings } = readTape('Set Theme "tomorrow night blue"')
    assert.deepEqual(warnings, [])
    assert.match(await toSvg('a', options), /#002451/)
    assert.equal((await fromFile('"DraculaPlus"')).background, '#212121')
    assert.match(readTape('Set Theme "Tomorow"').warnings[0], /no theme "Tomorow".*such as Tomorrow,/)
    await assert.rejects(toSvg('a', { theme: 'Hopscoth' }), /toSvg: theme: expected .*such as Hopscotch/)
  })

  it('never replace the colours of a name in the table', async () => {
    for (const [name, colors] of Object.entries(THEMES)) {
      const { background, foreground, palette } = await loadTheme(name)
      assert.equal([background, foreground, ...palette].join(' '), colors)
    }
  })

  it('are nine in ten of those that VHS has, nearly all with the same colours', needsData, async () => {
    const theirs = JSON.parse(dataFile('vhs-themes', 'themes.json'))
    const known = theirs.filter(({ name }) => readTape(`Set Theme "${name}"`).warnings.length === 0)
    let same = 0
    for (const theme of known)
      same += JSON.stringify(colorsOf(await loadTheme(theme.name))) === JSON.stringify(colorsOf(theme))
    assert.deepEqual([theirs.length, known.length, same], [348, 317, 307])
  })
})

describe('a theme file', () => {
  const settings = `{ // Windows Terminal
    "$schema": "https://example.com/schema",
    "schemes": [{ "name": "Mine", /* dark */ "background": "#0C0C0C", "brightPurple": "#B4009E", },],
  }`

  it('may hold a palette, a name, or the settings of Windows Terminal', async () => {
    const own = { foreground: '#ffffff', background: '#000011', palette: Array(16).fill('#102030') }
    assert.deepEqual(await fromFile(`\ufeff${JSON.stringify(own)}`), own)
    assert.deepEqual(await fromFile(Buffer.from(JSON.stringify({ name: 'Rosé', ...own }), 'latin1')), own)
    assert.deepEqual(await fromFile('"nord"'), colorsOf('nord'))
    const { background, palette } = await fromFile(Buffer.from(`\ufeff${settings}`, 'utf16le'))
    assert.deepEqual([background, palette[13]], ['#0c0c0c', '#b4009e'])
  })

  it("may give the cursor's colour, and is not refused for another use of that key", () => {
    const cursorOf = (more) => readThemeFile(Buffer.from(JSON.stringify({ red: 'red', ...more }))).cursor
    const given = [{ cursor: '#010203' }, { cursorColor: '#040506' }, { cursor: 'block' }, { cursor: { text: 1 } }]
    assert.deepEqual(given.map(cursorOf), ['#010203', '#040506', undefined, undefined])
  })

  it('is refused with its fault', async () => {
    assert.match(await fromFile('{ "blue": "#12" }'), /^2 .*--theme: theme.json: blue: .*"#12"/)
    assert.match(await fromFile('[{ "red": "red" }, { "red": "blue" }]'), /holds 2 themes/)
    assert.throws(() => readThemeFile(Buffer.from('\n')), /it is empty/)
    assert.throws(() => readThemeFile(Buffer.from('{ “red”: “red” }')), /not JSON: it has curly quotes/)
  })

  it('gives a theme or a clear error, however it is damaged', () => {
    const check = (at, length, junk) => {
      try {
        const { palette } = readThemeFile(Buffer.from(settings.slice(0, at) + junk + settings.slice(at + length)))
        assert.equal(palette.length, 16)
      } catch (error) {
        assert.ok(error instanceof SyntaxError || error.message.startsWith('theme: '), error)
      }
    }
    const junk = fc.constantFrom('', '"', '/*', '//', '\\', 'null', '[]', '5', '{}', ',')
    fc.assert(fc.property(fc.nat(settings.length), fc.nat(90), junk, check), { ...SEED, numRuns: 1000 })
  })
})
