import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { format } from 'node:util'
import { Chalk } from 'chalk'
import fc from 'fast-check'
import { SEED } from '../../support/pictures.ts'
import { emulator, sent, shown } from '../../support/terminals.ts'

const chalk = new Chalk({ level: 3 })
const hostile = fc
  .array(fc.constantFrom(...'\x1b\x1b\x1b[]P\\\x07\x08\r\n\x9b\x9c\x9d\x7f\x0e12;?mAJKHc'), { maxLength: 20 })
  .map((chars) => chars.join(''))

describe('formatting', () => {
  it('leaves a stray percent sign alone, and a lone string untouched', () => {
    assert.equal(
      sent((term) => term.print('%d%, %d', 10, 1)),
      '10%, 1',
    )
    assert.equal(
      sent((term) => term.print('100%%')),
      '100%%',
    )
  })

  it('equals util.format', () => {
    const fmt = fc.array(fc.constantFrom(...'%%%%sdifjoOcx ')).map((chars) => chars.join(''))
    const value = fc.constantFrom(
      'a',
      '%s',
      '',
      '12.5x',
      3,
      -0,
      1.5,
      NaN,
      7n,
      null,
      true,
      [1, 'b'],
      { a: { b: 1 } },
      Symbol('s'),
    )
    const outcome = (act) => {
      try {
        return act()
      } catch (error) {
        return error.name
      }
    }
    fc.assert(
      fc.property(fc.oneof(fmt, fmt, fmt, value), fc.array(value, { maxLength: 4 }), (first, args) => {
        assert.equal(
          outcome(() => sent((term) => term.print(first, ...args))),
          outcome(() => format(first, ...args)),
        )
      }),
      { ...SEED, numRuns: 3000 },
    )
  })
})

describe('data', () => {
  it('moves and erases nothing', async () => {
    const screen = await shown((term) => term.println('keep').print('%s', '\x1b[1A\x1b[2Khi'))
    assert.deepEqual(screen.lines().slice(0, 2), ['keep', '␛[1A␛[2Khi'])
  })

  it('is neutralised wherever in a value the control hides', () => {
    const values = [{ toString: () => '\x1b[2J' }, new Error('\x1b[2J'), ['\x9b2J'], Symbol('\x1b[2J')]
    for (const value of values) {
      assert.doesNotMatch(
        sent((term) => term.print('%s %j', value, value, value).print(value)),
        /[\x1b\x9b]/,
      )
    }
  })

  it('keeps colours, line ends and tabs, and nothing else', () => {
    const colored = chalk.bold.hex('#123456')('a')
    assert.equal(
      sent((term) => term.print('%s', `${colored}\r\n\t\n\r\b\x7f\x85`)),
      `${colored}\r\n\t\n␍␈␡\\x85`,
    )
    fc.assert(
      fc.property(hostile, hostile, (a, b) => {
        const rest = sent((term) => term.print('%s%s', a, b)).replace(/\x1b\[[\d;:]*m|\r?\n/g, '')
        assert.doesNotMatch(rest, /[\x00-\x1f\x7f-\x9f]/)
      }),
      SEED,
    )
  })

  it('has its colours reduced to the level', () => {
    const print = (term) => term.print('%s', '\x1b[1;38;2;95;135;175;48:2::255:0:0ma\x1b[39m')
    assert.equal(sent(print, { colorLevel: 2 }), '\x1b[1;38;5;67;48;5;196ma\x1b[39m')
    assert.equal(sent(print, { colorLevel: 1 }), '\x1b[1;94;101ma\x1b[39m')
    assert.equal(sent(print, { colorLevel: 0 }), '\x1b[1ma')
  })

  it('loses its sequences in plain, as does fmt', () => {
    const print = (term) => term.print('\x1b[1ma\x1b]0;t\x07%s', `${chalk.red('b')}\x1b[2J\x1bPq\x1b\\c\b`)
    assert.equal(sent(print, { plain: true }), 'abc␈')
    fc.assert(
      fc.property(
        hostile,
        hostile,
        (a, b) => !/[\x1b\x80-\x9f]/.test(sent((term) => term.print(a, b), { plain: true })),
      ),
      SEED,
    )
  })

  it('cannot end a title or a link early', async () => {
    const attack = 'a\x07b\x1b\\c\x9cd\x1b[2J'
    const screen = emulator(40)
    const titles = []
    screen.xterm.onTitleChange((title) => titles.push(title))
    await screen.write(sent((term) => term.print('keep').title(attack).link(attack, 'L').link('x:y', '\x1b]8;;\x07')))
    assert.deepEqual(titles, ['a␇b␛\\c\\x9cd␛[2J'])
    assert.equal(screen.lines()[0], 'keepL')
  })
})
