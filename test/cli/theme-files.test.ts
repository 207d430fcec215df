import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { parseCast } from 'inkpaper/record'
import { folder } from '../support/cli-folder.ts'

const HUES = 'black red green yellow blue magenta cyan white'.split(' ')
const palette = Array.from({ length: 16 }, (_, i) => `#${(0x102030 + 0x030507 * i).toString(16)}`)
const MINE = { foreground: '#eeddcc', background: '#010203', palette }
const CURSOR = '#abcdef'
const SHOWS_CURSOR = '{"version":2,"width":4,"height":1}\n[0,"o","a"]\n'

const components = (key, [red, green, blue], space = 'sRGB') => `<key>${key}</key>\n<dict>
  <key>Blue Component</key>\n<real>${blue}</real> <key>Color Space</key><string>${space}</string>
  <key>Green Component</key><real>${green}</real> <key>Red Component</key><real>${red}</real>\n</dict>`
const entry = (key, hex) =>
  components(
    key,
    Array.from(Buffer.from(hex.slice(1), 'hex'), (byte) => byte / 255),
  )
const plist = (...entries) =>
  `<?xml version="1.0"?>\n<plist version="1.0"><dict>\n${entries.join('\n')}\n</dict></plist>\n`

const FILES = {
  kitty: `# background #ffffff\nfont_size 11\nforeground\t#edc\n  background   #010203 # night\ncursor ${CURSOR}
    selection_background none\n${palette.map((color, i) => `color${i} ${color}`).join('\n')}\ncolor16 #ffffff`,
  Ghostty: `font-family = "Mono"\nforeground="#eeddcc"\nbackground = 010203\ncursor-color = ${CURSOR}\ntheme =
    ${palette.map((color, i) => `palette = ${i}=${color}`).join('\n')}\npalette = 0x10 = #ffffff`,
  Alacritty: `[colors]\ncursor = { text = 'CellBackground', cursor = '${CURSOR}' }
    [colors.primary]\nforeground = "0xeeddcc" # text\nbackground = '#010203'
    [colors.normal]\n${HUES.map((hue, i) => `${hue} = '${palette[i]}'`).join('\n')}
    [colors.bright]\n${HUES.map((hue, i) => `${hue} = '${palette[8 + i]}'`).join('\n')}`,
  iTerm2: plist(
    `<!-- ${entry('Background Color', '#ffffff')} -->`,
    entry('Background Color (Light)', '#ffffff'),
    entry('Background Color', MINE.background),
    entry('Foreground Color (Dark)', MINE.foreground),
    entry('Cursor Color', CURSOR),
    ...palette.map((color, i) => entry(`Ansi ${i} Color`, color)),
  ),
}

/** The colours that the file `mine` gives, and what the command said. */
async function themeIn({ call, read }) {
  const { status, stderr } = await call('render demo.cast out.cast --theme mine')
  return status === 0 ? { ...parseCast(read('out.cast')).theme, ...(stderr && { stderr }) } : `${status} ${stderr}`
}
const themeOf = (mine, others) => themeIn(folder({ mine, ...others }))

describe("another terminal's theme file", () => {
  for (const [name, text] of Object.entries(FILES)) {
    it(`is read from ${name}, however it was saved`, async () => {
      const fromWindows = `\ufeff\r\n${text.replaceAll('\n', ' \r\n')}`
      for (const saved of [text, fromWindows, Buffer.from(fromWindows, 'utf16le')])
        assert.deepEqual(await themeOf(saved), MINE)
      const { stdout } = await folder({ mine: text, 'a.cast': SHOWS_CURSOR }).call(
        'render a.cast - --format svg --theme mine',
      )
      assert.ok(stdout.includes(CURSOR))
    })
  }

  it("has X11's names, and P3 as sRGB", async () => {
    const { background, foreground } = await themeOf('background rgb:01/02/03\nforeground green\ncursor none')
    assert.deepEqual([background, foreground], ['#010203', '#00ff00'])
    assert.equal((await themeOf(plist(components('Background Color', [0.8, 0.4, 0.2], 'P3')))).background, '#db5e1f')
  })

  it('may take its colours from other files', async () => {
    const red = { ...MINE, background: '#ff0000' }
    assert.deepEqual(await themeOf('include a\nbackground red', { a: `${FILES.kitty}\ninclude mine` }), red)
    assert.deepEqual(await themeOf('config-file = ?a\nbackground = red', { a: FILES.Ghostty }), MINE)
    const toml = `colors.primary.background = '#ff0000'\n[general]\nimport = ['a', 'b']`
    assert.deepEqual(await themeOf(toml, { a: FILES.Alacritty }), {
      ...red,
      stderr: 'inkpaper: --theme: mine names b, which is not there\n',
    })
  })

  it('may change a theme that it names', async () => {
    const { background, foreground } = await themeOf(
      'theme = light:Nord Light,dark:Tomorrow Night Blue\nforeground = 123456',
    )
    assert.deepEqual([background, foreground], ['#002451', '#123456'])
    const config = folder({ mine: 'background = red\ntheme = nord' })
    mkdirSync(join(config.cwd, 'themes'))
    writeFileSync(join(config.cwd, 'themes/nord'), FILES.Ghostty)
    assert.deepEqual(await themeIn(config), { ...MINE, background: '#ff0000' })
  })

  it('is refused with the place of its fault', async () => {
    for (const [text, message] of [
      ['\ncolor1 #12345', /^2 .*mine: line 2: color1: expected a colour, got "#12345"/],
      ['include a', /mine: a: line 1: background: expected a colour/],
      ['palette = #123456', /line 1: palette: expected NUMBER=COLOUR/],
      ['theme = Nonesuch', /its theme "Nonesuch" is not one of ours/],
      ['[colors.normal]\nred = 5', /colors.normal.red: expected a colour, got 5/],
      ['[colors.normal]\nred = #123456', /mine: line 2: .*TOML/],
      [FILES.iTerm2.slice(0, -20), /cut short/],
      [FILES.iTerm2.replaceAll('Red Component', 'Red'), /Foreground Color: its Red Component is missing/],
      ['bplist00', /binary property list/],
    ])
      assert.match(await themeOf(text, { a: 'background nope' }), message)
  })

  it('gets the names of the formats if it is in another', async () => {
    for (const text of [
      "colors:\n  primary:\n    background: '#010203'",
      '*.background: #010203',
      '[colors]\nbackground=010203\nregular0=000000',
      '[colors]\nbackground = "#010203"\nansi = ["#000000"]',
      'background=#010203\ncolor0=#000000',
      'font_size 12',
      '{ "colors": { "terminal.background": "#010203" } }',
    ])
      assert.match(await themeOf(text), /^2 .*kitty's .*Ghostty's.*Alacritty's .*iTerm2's .*JSON/)
  })
})
