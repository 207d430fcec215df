import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { Chalk } from 'chalk'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { column, link } from 'inkpaper/ansi'
import { createScreen } from 'inkpaper/screen'
import { box, live, strip, table } from 'inkpaper/text'
import { isBalanced } from '../../../src/core/ansi/balanced.ts'
import { Pen } from '../../../src/core/ansi/pen.ts'
import { identify } from '../../../src/core/ansi/terminals.ts'
import { SEED } from '../../support/pictures.ts'
import { sent, shown } from '../../support/terminals.ts'

const chalk = new Chalk({ level: 3 })
const E = '\x1b['
const URL = 'https://a.example/'

const onScreen = (draw, ...size) => shown((term) => createScreen(term).draw(draw), ...size)
const cellsOf = (screen, count, row = 1) => Array.from({ length: count }, (_, x) => screen.cell(row, x + 1))
const inksOf = (screen, count, row = 1) => cellsOf(screen, count, row).map(({ ink }) => ink)

// The forms in which each tool colours its output, and the text that it means.
const TOOLS = {
  grep: [`a ${E}01;31m${E}Khit${E}m${E}K b`, 'a hit b'],
  gcc: [`[${E}01;35m${E}K\x1b]8;;${URL}\x07-Wall\x1b]8;;\x07${E}m${E}K]`, '[-Wall]'],
  'git diff': [`${E}32m+${E}m${E}32mnew${E}m`, '+new'],
  'ls --hyperlink': [`${E}0m${E}30;42m\x1b]8;;file:///tmp\x07/tmp\x1b]8;;\x07${E}0m`, '/tmp'],
  diff: [`${E}31m< old${E}0m`, '< old'],
  'tput, for xterm': [`${E}1ma\x1b(B${E}mb`, 'ab'],
  'tput, for tmux and the Linux console': [`\x1b(B\x1b)0${E}1ma${E}m\x0fb`, 'ab'],
  'a background to the end of the line': [`${E}41ma${E}0K${E}0m`, 'a'],
}

describe("other programs' text", () => {
  const PLACES = {
    'an argument': (term, text) => term.println('%s', text),
    'a label': (term, text) => term.link(URL, text),
    log: (term, text) => live(term).log(text),
    'live text': (term, text) => {
      const block = live(term)
      block.update(text)
      block.done()
    },
    box: (term, text) => term.println(box(text, { title: text })),
    table: (term, text) => term.println(table([[text, 'next']])),
    screen: (term, text) => createScreen(term).draw((s) => s.print('keep this').column(1).print('%s', text)),
  }

  for (const [place, put] of Object.entries(PLACES)) {
    it(`shows as its text in ${place}, and erases nothing`, async () => {
      const linesOf = async (text) => (await shown((term) => put(term.print('.'.repeat(19)).column(1), text))).lines()
      for (const [tool, [output, text]] of Object.entries(TOOLS)) {
        const lines = await linesOf(output)
        assert.deepEqual(lines, await linesOf(text), tool)
        assert.ok(lines.join().includes(text), tool)
      }
    })
  }

  it('returns to the colour around it in log', async () => {
    const screen = await shown((term) => live(term.ansiRed()).log(`A${chalk.blue('B')}C`))
    assert.deepEqual(inksOf(screen, 3), [1, 4, 1])
  })

  it('leaves only its text in plain', () => {
    for (const [output, text] of Object.values(TOOLS)) {
      assert.equal(
        sent((term) => term.print('%s', output), { plain: true }),
        text,
      )
    }
  })

  it('makes no new sequence of what stands around one that is dropped', () => {
    const pieces = ['\x1b', '[', '2J', ']8;;', 'x', '\x07', '\\', '\r', '\x0f', '(', '0', `${E}K`, '\x1b(B', `${E}m`]
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
        const bytes = sent((term) => term.bold().print('%s', parts.join('')))
        assert.doesNotMatch(bytes.replace(/\x1b\[[\d;]*m/g, ''), /[\x00-\x1f]/)
      }),
      { ...SEED, numRuns: 1000 },
    )
  })
})

for (const [place, show] of Object.entries({ 'a terminal': shown, 'a screen': onScreen })) {
  describe(`an end inside an argument, on ${place},`, () => {
    it('returns to the colour around it', async () => {
      for (const blue of [chalk.blue('B'), `${E}34mB${E}m`, `${E}0;34mB${E}00m`]) {
        assert.deepEqual(inksOf(await show((out) => out.ansiRed('A%sC', blue).print('D')), 4), [1, 4, 1, 1])
        assert.deepEqual(inksOf(await show((out) => out.print(`${E}31mA%sC${E}39mD`, blue)), 4), [1, 4, 1, 'default'])
      }
    })

    it('returns to every style around it', async () => {
      const around = ['bold', 'dim', 'italic', 'underline', 'inverse', 'strike', 'bgGold', 'ansiRed', 'teal']
      const inside = ['bold', 'dim', 'italic', 'underline', 'inverse', 'bgBlue', 'green', 'reset']
      const property = async (methods, styles) => {
        const data = styles.reduce((text, style) => chalk[style](text), 'B')
        const screen = await show((out) => methods.reduce((each, name) => each[name](), out).print('x%sx', data))
        assert.deepEqual(screen.cell(1, 3), screen.cell(1, 1))
      }
      await fc.assert(fc.asyncProperty(fc.subarray(around), fc.subarray(inside), property), SEED)
    })

    it('ends a start from an earlier argument, which lasts until then', async () => {
      const screen = await show((out) => out.ansiRed('%sa', `${E}34m`).print('b').print('%s', `c${E}0md`))
      assert.deepEqual(inksOf(screen, 4), [4, 4, 4, 1])
      assert.deepEqual(inksOf(await show((out) => out.print('%sa%sb', `${E}34m`, `${E}39m`)), 2), [4, 'default'])
    })

    it('follows what the program sets between arguments', async () => {
      const blue = chalk.blue('B')
      const screen = await show((out) => {
        out.ansiRed('%s', blue).ansiGreen('%sx', blue).resetInk('%sx', blue).ansiRed().resetText('%sx', blue)
      })
      assert.deepEqual(inksOf(screen, 7), [4, 4, 2, 4, 'default', 4, 'default'])
    })

    it('does the same in the label of a link', async () => {
      const screen = await show((out) => out.ansiRed().link(URL, `${chalk.blue('B')}c`))
      assert.deepEqual([screen.lines()[0], ...inksOf(screen, 2)], ['Bc', 4, 1])
    })
  })
}

describe('an argument that ends all that it starts', () => {
  it('is told from any other, for which the pen must follow it', () => {
    const parameters = [
      '',
      '0',
      '1',
      '2',
      '22',
      '4',
      '4:3',
      '24',
      '31',
      '39',
      '41',
      '107',
      '49',
      '38;5;1',
      '1;31',
      '200',
    ]
    const pieces = fc.constantFrom('a', '\n', ...parameters.map((each) => `${E}${each}m`))
    const property = (parts) => {
      const text = parts.join('')
      const pen = new Pen()
      if (isBalanced(text)) assert.deepEqual([pen.follow(text), pen.opening], [text, ''])
    }
    fc.assert(fc.property(fc.array(pieces, { maxLength: 5 }), property), { ...SEED, numRuns: 3000 })
    assert.ok(isBalanced(chalk.bold.dim.red.bgWhiteBright(`a${chalk.blue('b')}`)))
  })

  it('still loses its colours at level 0', () => {
    const print = (term) => term.print('%s', chalk.bold.red('a'))
    assert.equal(sent(print, { colorLevel: 0 }), chalk.bold('a'))
    assert.equal(sent(print, { colorLevel: 1 }), chalk.bold.red('a'))
  })
})

describe('links', () => {
  it('cannot be brought by data', () => {
    for (const plain of [false, true]) {
      assert.equal(
        sent((term) => term.print('see %s', link(URL, 'docs')), { plain }),
        'see docs',
      )
    }
  })

  it('keep the styles of a label, and keep it on its line', () => {
    assert.equal(link('x:y', `${E}1ma\n${E}A`), `\x1b]8;;x:y\x1b\\${E}1ma␊␛[A\x1b]8;;\x1b\\`)
    assert.equal(
      sent((term) => term.link(URL, chalk.red('docs')).link(URL, chalk.red(URL)), { plain: true }),
      `docs (${URL})${URL}`,
    )
    assert.equal(
      sent((term) => term.link(URL, chalk.red('docs')), { colorLevel: 0 }),
      link(URL, 'docs'),
    )
  })

  it('take their form from the environment', () => {
    const FORMS = {
      'TERM=linux': 'text',
      'TERM=vt220': 'text',
      'TERM=screen.xterm-256color': 'text',
      'TERM=xterm-256color STY=1 TERM_PROGRAM=iTerm.app': 'text',
      'TERM=screen STY=1 TMUX=1': 'text',
      'TERM=xterm XTERM_VERSION=1': 'text',
      'TERM=eterm-color INSIDE_EMACS=29,term': 'text',
      'TERM=screen-256color TMUX=1': 'both',
      'TERM=xterm-256color TMUX=1 TERM_PROGRAM=tmux': 'both',
      'TERM=tmux-256color': 'both',
      'TERM=xterm-kitty STY=1': 'sequence',
      'TERM=xterm-256color TERM_PROGRAM=vscode XTERM_VERSION=1': 'sequence',
      'TERM=xterm-256color STY=': 'sequence',
      'TERM=': 'sequence',
    }
    for (const [line, form] of Object.entries(FORMS)) {
      const env = Object.fromEntries(line.split(' ').map((pair) => pair.split('=')))
      assert.equal(identify(env)[0]?.links ?? 'sequence', form, line)
    }
  })

  it("are spelt out on the process's terminal if it may show none, and on no other sink", () => {
    const { TERM } = process.env
    const linkOn = (isTTY, draw) => {
      let bytes = ''
      const stream = Object.assign(new Writable(), { isTTY, write: (data) => (bytes += Buffer.from(data)) })
      draw(createTerminal(stream, { colorLevel: 1 }))
      return bytes
    }
    const draw = (out) => out.link(URL, chalk.bold('docs'))
    process.env.TERM = 'linux'
    try {
      assert.equal(linkOn(true, draw), `${chalk.bold('docs')} (${URL})`)
      assert.ok(strip(linkOn(true, (term) => createScreen(term).draw(draw))).includes(`(${URL})`))
      assert.equal(linkOn(false, draw), link(URL, chalk.bold('docs')))

      const both = [draw, (term) => createScreen(term).draw(draw)]
      process.env.TERM = 'tmux-256color'
      assert.equal(linkOn(true, draw), `${link(URL, chalk.bold('docs'))} (${URL})`)
      for (const bytes of both.map((act) => linkOn(true, act)))
        assert.ok(bytes.includes(`]8;;${URL}`) && strip(bytes).includes(`(${URL})`))

      process.env.TERM = 'eterm-color'
      for (const bytes of both.map((act) => linkOn(true, act)))
        assert.ok(!bytes.includes(']8;') && bytes.includes(`(${URL})`))
      assert.equal(
        linkOn(true, (term) => term.print(link(URL, 'docs'))),
        'docs',
      )
    } finally {
      if (TERM === undefined) delete process.env.TERM
      else process.env.TERM = TERM
    }
  })
})

describe('line ends', () => {
  it('start a new line on a default xterm.js', async () => {
    for (const plain of [false, true]) {
      const screen = await shown((term) => term.println(box('hi')).bgRed('%s\nc', 'a\nb'), 20, 6, { plain })
      assert.deepEqual(screen.lines(), ['┌────┐', '│ hi │', '└────┘', 'a', 'b', 'c'])
    }
  })

  it('stay as they are in raw, and on other sinks', async () => {
    assert.deepEqual((await shown((term) => term.raw('a\nb'))).lines().slice(0, 2), ['a', ' b'])
    assert.equal(
      sent((term) => term.print('a\nb')),
      'a\nb',
    )
  })

  it('return to the first column in plain, but not for data', () => {
    const redraw = (term) =>
      term
        .print('1%')
        .column(1)
        .print(`2%${column(1)}3%${E}G`)
        .column(5)
        .print('%s', column(1))
    assert.equal(sent(redraw, { plain: true }), '1%\r2%\r3%\r')
  })
})
