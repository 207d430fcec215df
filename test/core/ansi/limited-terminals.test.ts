import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { Color, createTerminal, fullscreen, MutableColor, Terminal } from 'inkpaper'
import * as ansi from 'inkpaper/ansi'
import { playImage } from 'inkpaper/image'
import { output, program, RUNTIMES } from '../../support/processes.ts'
import { collector, emulator, sent, shown } from '../../support/terminals.ts'

/** A TTY stream to an emulator that, like mosh, has no SCOSC, SCORC, CNL, CPL or alternate screen. */
function limited() {
  const screen = emulator(12, 4)
  const { parser } = screen.xterm
  for (const final of 'suEF') parser.registerCsiHandler({ final }, () => true)
  for (const final of 'hl') parser.registerCsiHandler({ prefix: '?', final }, ([mode]) => mode === 1049)
  const write = (data) => screen.xterm.write(data)
  const stream = Object.assign(new Writable(), { isTTY: true, columns: 12, rows: 4, write })
  const lines = () => screen.write().then(screen.lines)
  return { screen, lines, term: createTerminal(stream, { plain: false, colorLevel: 3 }) }
}

describe('a terminal with few sequences', () => {
  it('returns to the saved cursor, and keeps the pen', async () => {
    const { term, screen, lines } = limited()
    term.ansiRed('a').saveCursor().moveTo(3, 5).ansiBlue('b').restoreCursor().print('c')
    assert.deepEqual(await lines(), ['ac', '', '    b', ''])
    assert.equal(screen.cell(1, 2).ink, 4)
  })

  it('moves to the start of other rows', async () => {
    const { term, lines } = limited()
    term.print('a').nextLine(3).print('b').prevLine(2).print('c').nextLine(0).print('d').prevLine(-1).print('e')
    assert.deepEqual(await lines(), ['a', 'cd', 'e', 'b'])
  })

  it('starts the alternate screen blank, and only once', async () => {
    const { term, lines } = limited()
    term.println('old text').alt().moveTo(1, 1).print('new').alt()
    assert.deepEqual(await lines(), ['new', '', '', ''])
  })

  it('is cleared by fullscreen through any sink', async () => {
    const { screen, lines } = limited()
    const term = createTerminal(screen.xterm).println('old text').println('more')
    await fullscreen(term, async () => {
      term.print('new')
      assert.deepEqual(await lines(), ['new', '', '', ''])
    })
  })

  it('gets DECSC and DECRC around the frames of a picture', async () => {
    const { term, take } = collector()
    const frames = [0xff0000ff, 0xff00ff00].map((pixel) => ({
      width: 1,
      height: 1,
      pixels: Uint32Array.of(pixel),
      delay: 11,
    }))
    await playImage(term, { width: 1, height: 1, loops: 1, frames }, { protocol: 'iterm2' })
    const bytes = take()
    assert.match(bytes, /\x1b7\x1b\]1337.*\x1b8/s)
    assert.doesNotMatch(bytes, /\x1b\[\d*[suEF]/)
  })
})

it('a test double gets SCOSC, SCORC, CNL and CPL, even if it says that it is a TTY', () => {
  const { term, take } = collector({}, { isTTY: true })
  term.saveCursor().nextLine(2).prevLine().restoreCursor().alt()
  assert.equal(take(), '\x1b[s\x1b[2E\x1b[1F\x1b[u\x1b[?1049h')
})

it('nextLine ends lines in plain', () => {
  const plain = (act) => sent(act, { plain: true, newline: '\n' })
  assert.equal(
    plain((term) => term.print('a').nextLine().print('b').nextLine(2).print('c')),
    'a\nb\n\nc',
  )
  assert.equal(
    plain((term) => term.nextLine(0).nextLine(-1).prevLine().prevLine(-1)),
    '\n',
  )
  assert.equal(
    plain((term) => term.print(`a${ansi.nextLine()}b\x1b[Ec`)),
    'a\nb\nc',
  )
  assert.equal(
    plain((term) => term.nextLine(1e9)),
    '\n'.repeat(100),
  )
})

it('an underline colour is one parameter at every level', () => {
  const at = (colorLevel) => sent((term) => term.print(ansi.underlineColor('red')), { colorLevel })
  assert.deepEqual([3, 2, 1, 0].map(at), ['\x1b[58:2::255:0:0m', '\x1b[58:5:196m', '\x1b[58:5:9m', ''])
})

it('underlines are plain in a terminal that misreads colons', () => {
  const path = program(`import { Terminal } from 'inkpaper'
    Terminal.out.print('\\x1b[4:3m\\x1b[58:5:9ma%s', '\\x1b[58;5;9;38;5;58mb\\x1b[4:0m').resetText()`)
  const under = (env) => output(['node', path], { env: { FORCE_COLOR: '3', ...env } }).replaceAll('\x1b', '')
  assert.equal(under({ TERM: 'foot' }), '[4:3m[58:5:9ma[58;5;9;38;5;58mb[4:0m[4:3m[0m')
  for (const env of [{ XTERM_VERSION: '1' }, { STY: '1' }, { TERM_PROGRAM: 'Apple_Terminal' }])
    assert.equal(under(env), '[4ma[38;5;58mb[24m[4m[0m')
})

describe('a program for @retrovm/terminal', () => {
  it('may leave out the bottom of a scroll region', async () => {
    const screen = await shown(
      (term) => term.print('top').scrollRegion(2, undefined).moveTo(2, 1).print('a\nb\nc'),
      5,
      3,
    )
    assert.deepEqual(screen.lines(), ['top', 'b', 'c'])
    assert.throws(() => collector().term.scrollRegion(1, Number.NaN), /scrollRegion/)
  })

  it('may put a double in place of Terminal.out and err', () => {
    for (const name of ['out', 'err']) {
      const real = Terminal[name]
      const { term, take } = collector()
      for (const back of [real, undefined]) {
        Terminal[name] = term
        Terminal[name].print('seen')
        Terminal[name] = back
        assert.equal(take(), 'seen')
        assert.equal(Terminal[name], real)
      }
    }
  })

  it('may list the colours', () => {
    assert.deepEqual(Object.keys(Color), Color.names)
    assert.ok(Object.values(Color).every((color) => color instanceof Color))
    assert.equal(MutableColor.tomato, Color.tomato)
  })
})

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  it(`style spells out links in a terminal that shows none, on ${name}`, () => {
    const path = program(`import { createStyle, style } from 'inkpaper/style'
      const links = [style.link('u', style.bold('a')), style.stderr.markup\`{link=u}{bold}a{/}{/link}\`]
      console.log(JSON.stringify([...links, createStyle({ level: 1 }).link('u', 'a')]))`)
    const under = (TERM) => JSON.parse(output([runtime, path], { env: { TERM, FORCE_COLOR: '1' } }))
    const bold = '\x1b[1ma\x1b[22m'
    assert.deepEqual(under('linux'), [`${bold} (u)`, `${bold} (u)`, ansi.link('u', 'a')])
    assert.deepEqual(under('eterm-color'), under('linux'))
    const both = `${ansi.link('u', bold)} (u)`
    assert.deepEqual(under('tmux-256color'), [both, both, ansi.link('u', 'a')])
    assert.deepEqual(under('foot'), [ansi.link('u', bold), ansi.link('u', bold), ansi.link('u', 'a')])
  })
}
