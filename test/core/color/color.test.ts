import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import css from 'color-name'
import { Color, MutableColor } from 'inkpaper'
import { ink, markup } from 'inkpaper/ansi'
import { createScreen } from 'inkpaper/screen'
import { createStyle } from 'inkpaper/style'
import { reduce } from '../../../src/core/color/reduce.ts'
import { gap, nearest, PALETTE, random } from '../../support/pictures.ts'
import { sent, shown } from '../../support/terminals.ts'

const fromBytes = ([r, g, b]) => new Color(r / 255, g / 255, b / 255)

function reducedIndex(bytes, level) {
  const n = Number(ink(fromBytes(bytes), level).match(/(\d+)m/)[1])
  return level === 2 ? n : n < 90 ? n - 30 : n - 82
}

describe('Color', () => {
  it('reads every written form', () => {
    // biome-ignore format: a table
    const forms = {
      '#f80': '#ff8800ff', f808: '#ff880088', ' #FF8800 ': '#ff8800ff', '11223344': '#11223344',
      'rgb(255, 136, 0)': '#ff8800ff', 'RGBA(255,136,0,.5)': '#ff880080', 'rgb(100% 50% 0% / 25%)': '#ff800040',
      'rgb(300 -5 0)': '#ff0000ff', 'hsl(120, 100%, 25%)': '#008000ff', 'hsla(0.5turn 100% 50% / 0.2)': '#00ffff33',
      'hsl(-120deg 100% 50%)': '#0000ffff', 'hsl(0 0% 0%)': '#000000ff', ' AliceBLUE': '#f0f8ffff', transparent: '#00000000',
    }
    for (const [text, value] of Object.entries(forms)) assert.equal(`${new Color(text)}`, value, text)
    assert.equal(`${new Color(0x80332211)}`, '#11223380')
    assert.equal(new Color(1, 0, 0.2, 1).toRGBA(), 0xff3300ff)
  })

  it('refuses what is not a colour', () => {
    for (const text of ['', '#12345', '#12345g', 'rgb(1,2)', 'rgb(a,b,c)', 'hsl(1% 2% 3%)', '__proto__', null, NaN]) {
      assert.throws(() => new Color(text), /^TypeError: Color: /, String(text))
    }
    assert.throws(() => new Color(1, NaN, 0), /NaN/)
    assert.throws(() => Color.red.add('blue'), /add: .*"blue"/)
    assert.throws(() => Color.ansi(256), /Color.ansi: .*256/)
    assert.throws(() => Color.ramp([]), /Color.ramp/)
  })

  it('goes to HSV and back, and wraps the hue', () => {
    const next = random(1)
    for (let i = 0; i < 500; i++) {
      const color = fromBytes([next(256), next(256), next(256)])
      assert.equal(`${Color.fromHSV(color.h + (i % 5) - 2, color.s, color.v)}`, `${color}`)
    }
    assert.equal(`${Color.fromHSV(1 / 3, 1, 1, 0)}`, '#00ff0000')
  })

  it('does arithmetic on four channels and clamps only on output', () => {
    const color = new Color(0.2, 0.4, 0.8, 0.5)
    assert.deepEqual({ ...color.mul(2) }, { r: 0.4, g: 0.8, b: 1.6, a: 1 })
    assert.equal(`${color.add(color)}`, '#66ccffff')
    assert.equal(`${color.mul(4).div(4)}`, `${color}`)
    assert.equal(`${color.sub(Color.white)}`, '#00000000')
    assert.equal(`${Color.black.interpolate(Color.white, 0.5)}`, '#808080ff')
    assert.equal(color.toAnsiRGB() + color.toAnsiBackgroundRGB(), '\x1b[38;2;51;102;204m\x1b[48;2;51;102;204m')
  })

  it('changes in place, unless it is a named constant', () => {
    assert.equal(`${new Color('black').interpolateIn(Color.red, 1)}`, '#ff0000ff')
    assert.throws(() => Color.red.interpolateIn(Color.blue, 1), /named colour/)
    assert.throws(() => Object.assign(Color.red, { r: 0 }), TypeError)
    assert.throws(() => Object.assign(Color, { red: Color.blue }), TypeError)
    const color = new MutableColor('red')
    color.h = 2 / 3
    color.v = 0.5
    color.s = 0.5
    color.g = 0
    assert.equal(`${color}`, '#400080ff')
    assert.equal(`${color.mulIn(4).divIn(2).addIn(Color.lime).subIn(Color.blue)}`, '#80ff00ff')
    assert.ok(MutableColor.fromHSV(0, 1, 1) instanceof MutableColor)
  })

  it('stands for a theme colour until its channels change', () => {
    const color = new MutableColor(Color.ansiBrightBlue)
    assert.equal(color.toAnsiRGB(), '\x1b[94m')
    assert.equal(new Color('transparent').interpolateIn(Color.black, 1).toAnsiRGB(), '\x1b[38;2;0;0;0m')
    color.r = 1
    assert.equal(color.toAnsiRGB(), '\x1b[38;2;255;92;255m')
  })

  it('blends a ramp in Oklab and hits its stops', () => {
    const ramp = Color.ramp(['black', 'white', '#ff000000'])
    // Oklab lightness 0.5 is linear 0.125, which is 99 in sRGB.
    assert.deepEqual(
      [-1, 0.25, 0.5, 2].map((t) => `${ramp(t)}`),
      ['#000000ff', '#636363ff', '#ffffffff', '#ff000000'],
    )
    assert.equal(`${Color.ramp(['teal'])(0.7)}`, '#008080ff')
  })

  it('sends the exact CSS value for every name', () => {
    const names = Color.names.filter((name) => !/^(ansi|transparent)/.test(name))
    assert.deepEqual(names.map((name) => name.toLowerCase()).sort(), Object.keys(css).sort())
    for (const name of names) {
      const value = css[name.toLowerCase()].join(';')
      const bytes = sent((term) => term[name]()[`bg${name[0].toUpperCase()}${name.slice(1)}`]().ink(Color[name]))
      assert.equal(bytes, `\x1b[38;2;${value}m\x1b[48;2;${value}m\x1b[38;2;${value}m`)
      assert.equal(Color.colors[name], Color[name])
    }
    for (const name of 'burlyWood fireBrick darkGoldenrod mediumAquamarine lightGoldenrodYellow seashell cornsilk'.split(
      ' ',
    )) {
      assert.ok(names.includes(name), name)
    }
  })
})

describe('reduction', () => {
  it('maps each palette colour to itself', () => {
    for (let index = 0; index < 256; index++) assert.equal(reducedIndex(PALETTE[index], index < 16 ? 1 : 2), index)
    assert.equal(ink('#5f87af', 2), '\x1b[38;5;67m')
    assert.equal(reducedIndex([248, 248, 248], 2), 231)
  })

  it('finds the nearest colour for a pixel, and of 256 for text too', () => {
    const next = random(2)
    const greys = Array.from({ length: 256 }, (_, v) => [v, v, v])
    for (const color of [...greys, ...Array.from({ length: 20_000 }, () => [next(256), next(256), next(256)])]) {
      for (const level of [1, 2]) {
        const index = reduce(fromBytes(color).toRGBA() & 0xffffff, level) & 255
        assert.equal(gap(color, PALETTE[index]), gap(color, PALETTE[nearest(color, level)]), `${color}`)
        if (level === 2) assert.equal(reducedIndex(color, level), index)
      }
    }
  })

  it("keeps the hue of text at sixteen colours, in editors' themes", () => {
    // By the theme's entries: black, red, green, yellow, blue, magenta, cyan and white. Either may be bright.
    const HUES = [
      '#282c34 #002b36 #5c6370 #708090',
      '#e06c75 #dc322f #bf616a #ff5555 #fa8072 #8b0000',
      '#2e8b57 #98c379 #859900 #a3be8c #50fa7b #006400',
      '#e5c07b #b58900 #ebcb8b #f1fa8c #ff8800',
      '#61afef #268bd2 #81a1c1 #000080',
      '#c678dd #d33682 #b48ead #ff79c6',
      '#56b6c2 #2aa198 #88c0d0 #8be9fd',
      '#f8f8f2 #d8dee9 #fdf6e3',
    ]
    HUES.forEach((colors, entry) => {
      for (const color of colors.split(' ')) assert.equal(ink(color, 1).at(-2), `${entry}`, color)
    })
  })

  it('keeps the hue however the text is printed, and not that of a picture', async () => {
    const style = createStyle({ level: 1 })
    for (const [color, entry] of Object.entries({ '#e06c75': 1, '#2e8b57': 2 })) {
      const picture = { pixels: new Uint32Array(2).fill(new Color(color).toRGBA()), width: 1, height: 2 }
      const draw = (out) =>
        out
          .print(style.hex(color)('a') + style.markup(`{${color}}b`) + markup(`{${color}}c`))
          .print('%s', `${ink(color)}d`)
          .ink(color, 'e')
          .paper(color, 'f')
          .framebuffer(picture)
      for (const act of [draw, (term) => createScreen(term).draw(draw)]) {
        const { cell } = await shown(act, 20, 6, { colorLevel: 1 })
        const seen = [...[1, 2, 3, 4, 5].map((col) => cell(1, col).ink), cell(1, 6).paper, cell(1, 7).paper]
        assert.deepEqual(seen, [...Array(6).fill(entry), 8])
      }
    }
  })

  it('keeps theme colours, and brings the rest of the palette down to sixteen', () => {
    assert.equal(
      ink(Color.ansiRed, 1) + ink(Color.ansi(196), 2) + ink(Color.ansi(196), 1),
      '\x1b[31m\x1b[38;5;196m\x1b[91m',
    )
  })
})
