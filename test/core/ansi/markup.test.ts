import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Color } from 'inkpaper'
import { ink, link, markup, paper } from 'inkpaper/ansi'
import { emulator } from '../../support/terminals.ts'

/** The ink and styles of each character. */
async function looks(text) {
  const screen = emulator()
  await screen.write(text)
  return Array.from(screen.lines()[0], (_, x) => `${screen.cell(1, x + 1).ink} ${screen.cell(1, x + 1).styles}`.trim())
}

describe('colour names in markup', () => {
  it('are all that ink takes, with the basic ones from the theme', () => {
    const theme = { black: 0, red: 1, green: 2, yellow: 3, blue: 4, magenta: 5, cyan: 6, white: 7, gray: 8, grey: 8 }
    for (const name of Color.names.filter((each) => each !== 'transparent')) {
      const color = name in theme ? Color.ansi(theme[name]) : name
      assert.equal(markup(`{${name}}a`), `${ink(color)}a\x1b[39m`)
      assert.equal(markup(`{bg.${name.toUpperCase()}}a`), `${paper(color)}a\x1b[49m`)
    }
    assert.equal(markup('{red}{transparent}a'), markup('{red}{default}a'))
  })

  it('do not take in what only looks like a tag', () => {
    const text = '{add} {123} {brightRed} {bright.gold} { red } {bold nope} {a: 1} {} {/} {/link} {link} {link=} {red'
    assert.equal(markup(text), text)
    assert.equal(markup`{${'red'}} {bold ${'red'}} \ufffc${1}\ufffc`, '{red} {bold red} \ufffc1\ufffc')
  })
})

describe('several tags in one', () => {
  it('open in one sequence, and close together or apart', async () => {
    assert.equal(markup('{bold red}a{/red bold}b'), '\x1b[1;31ma\x1b[22;39mb')
    assert.deepEqual(await looks(markup('{bold red}a{/bold}b{/}c')), ['1 bold', '1', 'default'])
  })

  it('are all closed by {/}, which takes the last tag opened', async () => {
    const text = markup('{blue}a{bold red}b{italic}c{/}d{/}e{/}f')
    assert.deepEqual(await looks(text), ['4', '1 bold', '1 bold,italic', '1 bold', '4', 'default'])
  })
})

describe('tags that stay open', () => {
  it('may be any number, and be closed from beneath the others', () => {
    const many = (text) => text.repeat(5000)
    const text = markup(`${many('{red}')}${many('{bold}')}a${many('{/dim}')}${many('{/red}')}b`)
    assert.equal(text, '\x1b[31m\x1b[1ma\x1b[39mb\x1b[22m')
  })
})

describe('links in markup', () => {
  const url = 'https://example.com/a b}{red}\x1b\\'

  it('take a URL from values, from the template, or from both', () => {
    assert.equal(markup`see {link=${url}}docs{/link}.`, `see ${link(url, 'docs')}.`)
    assert.equal(markup('{link=https://a.b/?c=d}e{/}'), link('https://a.b/?c=d', 'e'))
    assert.equal(markup`${0}{link=x:${1}/${2}}${3}`, `0${link('x:1/2', '3')}`)
  })

  it('combine with styles, outlast a reset, and return after an inner link', () => {
    assert.equal(markup`{link=${'u'} bold}a{/}b`, `\x1b[1m${link('u', 'a\x1b[22m')}b`)
    assert.equal(markup('{link=u}a{reset}b'), link('u', 'ab'))
    assert.equal(markup('{link=u}a{link=v}b{/link}c{/link}d'), `${link('u', 'a')}${link('v', 'b')}${link('u', 'c')}d`)
  })
})
