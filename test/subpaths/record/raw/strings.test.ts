import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { toApng, toGif, toPng, toSvg } from 'inkpaper/record'
import { fromRaw } from '../../../../src/subpaths/record/raw/recording.ts'
import { folder } from '../../../support/cli-folder.ts'
import { SEED } from '../../../support/pictures.ts'
import { emulator } from '../../../support/terminals.ts'

async function drawn(text) {
  const warnings = []
  const { cols, rows, events } = fromRaw(text, {}, (message) => warnings.push(message))
  const screen = emulator(cols, rows, { logLevel: 'off' })
  await screen.write(events[0].data)
  return [screen.lines().join('\n').trimEnd(), ...warnings]
}

describe('a string sequence in raw text', () => {
  it('is not drawn, whether it ends with ST or BEL', async () => {
    const at = '\x1b_bk;t=1700000000000\x07'
    assert.deepEqual(await drawn(`${at}one\r\n${at}\x1b[32mtwo\x1b[0m\r\n${at}three`), ['one\ntwo\nthree'])
    for (const string of [
      '\x1b^é\x07',
      '\x1b]0;a b\x1b\\',
      '\x9d0;title\x9c',
      '\x1bPq#0~~-\n~~\x1b\\',
      '\x1b]52;c;YQ\nYQ==\x07',
      '\x1bPtmux;\x1b\x1b]0;title\x1b\x1b\\\x1b\\',
      '\x1b]P0101010',
    ])
      assert.deepEqual(await drawn(`a${string}b\nc`), ['ab\nc'], JSON.stringify(string))
  })

  it('is text if it never ends, with one warning', async () => {
    assert.deepEqual(await drawn('one\n\x1b]0;cut\ntwo\x07\n\x1b_bk;t=17'), [
      'one\n0;cut\ntwo\nbk;t=17',
      'line 2 has an escape sequence that never ends, so what follows it is shown as text',
    ])
    assert.equal((await drawn('\x1b_Ga=T;AAAA\nkilled'))[0], '\nkilled')
    assert.deepEqual(await drawn('â€\x9cquotedâ€\x9d and\nmore'), ['â€quotedâ€ and\nmore'])
  })

  it('never takes a later line with it', async () => {
    const part = fc.constantFrom(
      ...'\x1b_ \x1bP \x1b] \x1bX \x1b^ \x1bk \x9f \x90 \x1bPq# \x07 \x1b\\ \x1b[1m 0; é'.split(' '),
    )
    const check = async (lines) => {
      const [screen] = await drawn(lines.map((parts, i) => `line ${i} ${parts.join('')}`).join('\n'))
      for (const i of lines.keys()) assert.match(screen, new RegExp(`^line ${i}`, 'm'))
    }
    await fc.assert(fc.asyncProperty(fc.array(fc.array(part, { maxLength: 4 })), check), { ...SEED, numRuns: 60 })
  })
})

describe('a picture in a recording', () => {
  async function warningsOf(make, ...pieces) {
    const warnings = []
    const events = pieces.map((data, i) => ({ time: 100 * i, code: 'o', data }))
    await make({ cols: 4, rows: 1, events }, { onWarning: (message) => warnings.push(message) })
    return warnings.join('\n')
  }

  it('is warned of once, wherever the events were cut', async () => {
    for (const make of [toPng, toGif, toApng, toSvg])
      assert.match(
        await warningsOf(make, 'a\x1bP0;', '1q#0~\x1b\\', '\x1bPq#0~\x1b\\'),
        /^sixel pictures are left out.*$/,
      )
    assert.match(await warningsOf(toSvg, '\x1b', '_Gf=100,a', '=T;AAAA\x1b\\'), /^kitty pictures/)
    assert.match(await warningsOf(toSvg, '\x1b]1337;File=inline=1:AAAA\x07'), /^iTerm2 pictures/)
  })

  it('is not taken for a question, and is no loss to a cast', async () => {
    assert.equal(await warningsOf(toSvg, '\x1b_Gi=1,a=q;AAAA\x1b\\\x1bP+q544e\x1b\\\x1bP$qm\x1b\\'), '')
    const { call } = folder({ 'a.log': 'a\x1bPq#0~\x1b\\' })
    assert.equal((await call('render a.log a.cast')).stderr, '')
    assert.match((await call('render a.cast a.svg')).stderr, /^inkpaper: sixel pictures.*\n$/)
  })
})
