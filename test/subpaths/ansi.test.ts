import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import * as ansi from 'inkpaper/ansi'
import { markup } from 'inkpaper/ansi'
import { emulator } from '../support/terminals.ts'

describe('inkpaper/ansi', () => {
  it('has the rarer sequences', () => {
    // biome-ignore format: a table
    const params = {
      doubleUnderline: '21', curlyUnderline: '4:3', rapidBlink: '6', fraktur: '20', frame: '51', encircle: '52',
      noFrame: '54', resetUnderlineColor: '59', bold: '1', dim: '2', italic: '3', underline: '4', blink: '5', inverse: '7',
      conceal: '8', strike: '9', overline: '53', noBold: '22', noDim: '22', noItalic: '23', noUnderline: '24',
      noBlink: '25', noInverse: '27', noConceal: '28', noStrike: '29', noOverline: '55', resetInk: '39',
    }
    for (const [name, param] of Object.entries(params)) assert.equal(ansi[name], `\x1b[${param}m`, name)
    assert.equal(ansi.underlineColor('red') + ansi.underlineColor('ansiRed'), '\x1b[58:2::255:0:0m\x1b[58:5:1m')
    assert.equal(ansi.font(3) + ansi.font() + ansi.paper('red', 0), '\x1b[13m\x1b[10m')
    assert.equal(ansi.requestCursorPosition + ansi.fullReset, '\x1b[6n\x1bc')
    assert.throws(() => ansi.font(10), /font: .*10/)
  })
})

describe('markup', () => {
  it('nests, and closes all at the end', () => {
    assert.equal(markup`{red}{bold}Error{/bold}{/red}: ${'m'}`, '\x1b[31m\x1b[1mError\x1b[22m\x1b[39m: m')
    assert.equal(markup('{red}a{blue}b{/blue}c{underline}'), '\x1b[31ma\x1b[34mb\x1b[31mc\x1b[4m\x1b[24;39m')
  })

  it('knows each form of colour', () => {
    // biome-ignore format: a table
    const tags = {
      'bright.cyan': '96', 'bg.green': '42', 'bg.bright.red': '101', 'bright.bg.red': '101', gray: '90', 'bg.gray': '100',
      '#f80': '38;2;255;136;0', 'bg.#010203': '48;2;1;2;3',
    }
    for (const [tag, params] of Object.entries(tags)) assert.ok(markup(`{${tag}}a`).startsWith(`\x1b[${params}ma`), tag)
    assert.equal(markup('{red}{default}a{/default}b'), '\x1b[31m\x1b[39ma\x1b[31mb\x1b[39m')
  })

  it('restores what was outside a reset, a dim, and a value with styles of its own', async () => {
    const screen = emulator()
    await screen.write(`${markup`{bold}{red}{reset}a{/reset}b{dim}c{/dim}d${'\x1b[0;34me'}f`}g`)
    assert.deepEqual(
      [1, 2, 3, 4, 5, 6, 7].map((col) => `${screen.cell(1, col).ink} ${screen.cell(1, col).styles}`),
      ['default ', '1 bold', '1 bold,dim', '1 bold', '4 ', '1 bold', 'default '],
    )
  })

  it('leaves unknown tags and values as text', () => {
    assert.equal(markup`{nope}{constructor}{{red}{#12}${'{red}\x1b[2J'}`, '{nope}{constructor}{red}{#12}{red}␛[2J')
  })
})
