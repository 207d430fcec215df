import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { Emulator } from '../../../src/media/emulator/emulator.ts'
import { SEED } from '../../support/pictures.ts'

const theme = { foreground: 0x030201, background: 0xf3f2f1, palette: [0, 0x0000aa] }

/** What is answered to some pieces of output, with a bar for each terminator. */
function answers(...pieces) {
  const emulator = new Emulator(10, 2, { theme })
  let all = ''
  emulator.onAnswer((answer) => {
    all += answer
  })
  for (const piece of pieces) emulator.write(piece)
  return all.replaceAll('\x1b\\', '|').replaceAll('\x1b]', '')
}
const osc = (...commands) => commands.map((command) => `\x1b]${command}\x07`).join('')

describe("a terminal's colours", () => {
  it('are told from the theme, in the order asked', () => {
    const [foreground, background] = ['rgb:0101/0202/0303|', 'rgb:f1f1/f2f2/f3f3|']
    assert.equal(answers(osc('10;?;?;?;?')), `10;${foreground}11;${background}12;${foreground}`)
    assert.equal(answers('\x1b]11;?\x1b\\\x1b[5n', osc('10;?')), `11;${background}\x1b[0n10;${foreground}`)
    assert.equal(answers(osc('4;1;?;200;?;256;?;x;?')), '4;1;rgb:aaaa/0000/0000|4;200;rgb:ffff/0000/d7d7|')
  })

  it('are set in each notation of X11, and not by what is no colour', () => {
    const specs = {
      'rgb:f/8/0': 'ffff/8888/0000',
      'rgb:12/34/56': '1212/3434/5656',
      'RGB:FFFF/8080/0': 'ffff/8080/0000',
      '#f80': 'f0f0/8080/0000',
      '#123456': '1212/3434/5656',
      '#12ff34ff56ff': '1212/3434/5656',
      'Dark Red': '8b8b/0000/0000',
      ...Object.fromEntries(['', '#12', 'rgb:1/2', 'nocolour'].map((spec) => [spec, 'f1f1/f2f2/f3f3'])),
    }
    for (const [spec, told] of Object.entries(specs))
      assert.equal(answers(osc(`11;${spec}`, '11;?')), `11;rgb:${told}|`, spec)
  })

  it('are reset one by one, or all at once', () => {
    const set = osc('4;1;red;2;red', '10;red;red;red')
    const asked = osc('4;1;?;2;?', '10;?;?;?')
    const stillRed = (reset) => answers(set, reset, asked).match(/[\d;]+(?=;rgb:ffff\/0000)/g) ?? []
    assert.deepEqual(stillRed(''), ['4;1', '4;2', '10', '11', '12'])
    assert.deepEqual(stillRed(osc('104;2', '111')), ['4;1', '10', '12'])
    assert.deepEqual(stillRed(osc('104', '110', '112')), ['11'])
    assert.deepEqual(stillRed('\x1bc'), [])
  })

  it('are told wherever the output is split', () => {
    const text = `a${osc('4;3;#102030', '4;3;?')}\x1b]11;?\x1b\\`
    const check = (at) => assert.equal(answers(text.slice(0, at), text.slice(at)), answers(text))
    assert.match(answers(text), /^4;3;rgb:1010.*\|11;/)
    fc.assert(fc.property(fc.nat(text.length), check), { ...SEED, numRuns: 60 })
  })
})
