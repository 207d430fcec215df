import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { Color, createTerminal, TerminalCore } from 'inkpaper'
import { collector, sent, shown } from './support/terminals.ts'

const E = '\x1b['

// biome-ignore format: a table
const BYTES = [
  ['print', ['a'], 'a'], ['print', [], ''], ['println', ['a'], 'a\r\n'], ['println', [], '\r\n'],
  ['text', ['%s\n\x1b[1m'], '%s␊␛[1m'], ['text', [12], '12'], ['raw', ['\x1b[5n%%'], '\x1b[5n%%'], ['raw', [''], ''],
  ['ink', ['#102030', 'a'], `${E}38;2;16;32;48ma`], ['paper', [Color.teal], `${E}48;2;0;128;128m`],
  ['ink', [{ r: 1, g: 0.5, b: 0, toAnsiRGB: () => '' }], `${E}38;2;255;128;0m`],
  ['ink', [Color.ansi(200)], `${E}38;5;200m`], ['paper', ['transparent'], `${E}49m`],
  ['red', ['%d', 1], `${E}38;2;255;0;0m1`], ['bgAliceBlue', [], `${E}48;2;240;248;255m`],
  ['ansiRed', [], `${E}31m`], ['bgAnsiBrightWhite', [], `${E}107m`], ['transparent', [], `${E}39m`],
  ['resetInk', ['a'], `${E}39ma`], ['resetPaper', ['a'], `${E}49ma`], ['resetText', ['a'], `${E}0ma`],
  ['reset', ['a'], `${E}?25h${E}0ma`], ['restore', [], ''],
  ['bold', ['a'], `${E}1ma`], ['dim', [], `${E}2m`], ['italic', [], `${E}3m`], ['underline', [], `${E}4m`],
  ['blink', [], `${E}5m`], ['inverse', [], `${E}7m`], ['conceal', [], `${E}8m`], ['strike', [], `${E}9m`],
  ['overline', [], `${E}53m`], ['noBold', ['a'], `${E}22ma`], ['noDim', [], `${E}22m`], ['noItalic', [], `${E}23m`],
  ['noUnderline', [], `${E}24m`], ['noBlink', [], `${E}25m`], ['noInverse', [], `${E}27m`],
  ['noConceal', [], `${E}28m`], ['noStrike', [], `${E}29m`], ['noOverline', [], `${E}55m`],
  ['link', ['https://a.example/é b', 'A'], '\x1b]8;;https://a.example/%C3%A9%20b\x1b\\A\x1b]8;;\x1b\\'],
  ['link', ['x:y'], '\x1b]8;;x:y\x1b\\x:y\x1b]8;;\x1b\\'], ['title', ['T'], '\x1b]2;T\x1b\\'], ['beep', [], '\x07'],
  ['up', [], `${E}1A`], ['up', [0], ''], ['up', [-2], `${E}2B`], ['up', [2.9], `${E}2A`], ['up', [1e30], `${E}2147483647A`],
  ['down', [3], `${E}3B`], ['right', [3], `${E}3C`], ['left', [3], `${E}3D`], ['left', [-3], `${E}3C`], ['right', [0], ''],
  ['nextLine', [], `${E}1E`], ['prevLine', [2], `${E}2F`], ['prevLine', [-2], `${E}2E`], ['nextLine', [0], ''],
  ['column', [], `${E}1G`], ['column', [-4], `${E}1G`], ['row', [7], `${E}7d`], ['moveTo', [2, 5.5], `${E}2;5H`],
  ['moveTo', [0, 0], `${E}1;1H`], ['saveCursor', [], `${E}s`], ['restoreCursor', [], `${E}u`],
  ['cursor', [], `${E}?25h`], ['cursor', [false], `${E}?25l`], ['cursorShape', ['block'], `${E}2 q`],
  ['cursorShape', ['underline', true], `${E}3 q`], ['cursorShape', ['bar'], `${E}6 q`], ['cursorShape', ['default'], `${E}0 q`],
  ['cls', [], `${E}2J${E}H`], ['clearLine', [], `${E}K`], ['clearLine', ['start'], `${E}1K`], ['clearLine', ['all'], `${E}2K`],
  ['clearScreen', [], `${E}2J`], ['clearScreen', ['down'], `${E}J`], ['clearScreen', ['up'], `${E}1J`],
  ['alt', [], `${E}?1049h`], ['alt', [false], ''], ['autoWrap', [], `${E}?7h`], ['autoWrap', [false], `${E}?7l`],
  ['scrollRegion', [2, 5], `${E}2;5r`], ['scrollRegion', [], `${E}r`], ['scrollUp', [2], `${E}2S`], ['scrollDown', [2], `${E}2T`],
  ['buffer', [], ''], ['flush', [], ''], ['sync', [(term) => term.print('a').print('b')], `${E}?2026hab${E}?2026l`],
  ['framebuffer', [Uint32Array.of(0xff0000ff, 0xffff0000), 1, 2], `${E}?2026h${E}0m${E}?7l${E}38;2;0;0;255;48;2;255;0;0m▄${E}?7h${E}0m${E}?2026l`],
]

describe('methods', () => {
  it('each send their bytes in at most one write, and return the terminal', () => {
    for (const [method, args, bytes] of BYTES) {
      const { term, chunks } = collector()
      assert.equal(term[method](...args), term)
      assert.deepEqual({ method, chunks }, { method, chunks: bytes ? [bytes] : [] })
    }
  })

  it('are all in that table', () => {
    const colors = Color.names.flatMap((name) => [name, `bg${name[0].toUpperCase()}${name.slice(1)}`])
    const covered = new Set(['constructor', 'onResize', ...colors, ...BYTES.map(([method]) => method)])
    const members = Object.entries(Object.getOwnPropertyDescriptors(TerminalCore.prototype))
    assert.deepEqual(
      members.filter(([name, { value }]) => value && !covered.has(name)).map(([name]) => name),
      [],
    )
  })

  it('send no sequence in plain, but for raw', () => {
    for (const [method, args] of BYTES.filter(([name]) => name !== 'raw')) {
      assert.doesNotMatch(
        sent((term) => term[method](...args), { plain: true }),
        /[\x1b\x07]/,
        method,
      )
    }
    assert.equal(
      sent((term) => term.raw(`${E}1m`), { plain: true }),
      `${E}1m`,
    )
    assert.equal(
      sent((term) => term.link('x:y', 'A').link('x:z'), { plain: true }),
      'A (x:y)x:z',
    )
  })

  it('send styles and moves but no colour at level 0', () => {
    assert.equal(
      sent((term) => term.red('a').bold('b').up().resetInk('c'), { colorLevel: 0 }),
      `a${E}1mb${E}1Ac`,
    )
  })

  it('name the call and the value that they refuse, and write nothing', () => {
    const cases = [
      [(term) => term.up(NaN), /^up: .*NaN/],
      [(term) => term.moveTo(1, '2'), /^moveTo: .*"2"/],
      [(term) => term.column(Infinity), /^column: .*Infinity/],
      [(term) => term.ink('reed', 'a'), /^ink: .*"reed"/],
      [(term) => term.paper('constructor'), /^paper: .*"constructor"/],
      [(term) => term.ink(255), /^ink: .*255/],
      [(term) => term.ink(undefined), /^ink: .*undefined/],
      [(term) => term.clearLine('toString'), /^clearLine: .*end, start, all.*"toString"/],
      [(term) => term.cursorShape('round'), /^cursorShape: .*"round"/],
      [(term) => term.scrollRegion(5, 2), /^scrollRegion: .*5.*2/],
      [(term) => term.scrollRegion(undefined, 5), /^scrollRegion: .*undefined/],
      [(term) => term.raw(5), /^raw: .*5/],
      [(term) => term.sync(), /^sync: .*undefined/],
      [(term) => Object.assign(term, { colorLevel: 4 }), /^colorLevel: .*4/],
      [(term) => term.red('%s', { toString: () => assert.fail('broken') }), /broken/],
    ]
    for (const plain of [false, true]) {
      for (const [act, message] of cases) {
        const { term, chunks } = collector({ plain })
        assert.throws(() => act(term), { message })
        term.restore()
        assert.deepEqual(chunks, [])
      }
    }
    assert.throws(() => createTerminal({}), /createTerminal: .*write/)
  })
})

describe('on screen', () => {
  it('leaves the new row clear after a line with a background on the last row', async () => {
    const screen = await shown((term) => term.moveTo(6, 1).bgGreen('hi').println().print('%s', 'a\r\n').print('x'))
    assert.deepEqual(
      [screen.cell(4, 1).paper, screen.cell(5, 1).paper, screen.cell(6, 1).paper],
      Array(3).fill('#008000'),
    )
    assert.deepEqual([screen.cell(5, 2).paper, screen.cell(6, 2).paper], ['default', 'default'])
  })

  it('keeps bold after noDim, and dim after noBold', async () => {
    const screen = await shown((term) => term.bold().dim('a').noDim('b').dim().noBold('c').noDim('d'))
    assert.deepEqual(
      [1, 2, 3, 4].map((col) => screen.cell(1, col).styles),
      [['bold', 'dim'], ['bold'], ['dim'], []],
    )
  })

  it('keeps the colour across restoreCursor and a change of screen', async () => {
    const screen = await shown((term) =>
      term.red().saveCursor().blue().restoreCursor().print('a').alt().lime().alt(false).print('b'),
    )
    assert.deepEqual([screen.cell(1, 1).ink, screen.cell(1, 2).ink], ['#0000ff', '#00ff00'])
  })

  it('restores every mode and leaves the cursor in place', async () => {
    const screen = await shown((term) => {
      term.scrollRegion(2, 3).moveTo(3, 4).autoWrap(false).cursor(false).bgRed().bold().alt().restore()
      term.print('x'.repeat(18)).println()
    })
    assert.deepEqual(screen.lines(), ['', '', `   ${'x'.repeat(17)}`, 'x', '', ''])
    assert.deepEqual(screen.cell(3, 4), { glyph: 'x', ink: 'default', paper: 'default', styles: [] })
    assert.equal(screen.xterm.buffer.active.type, 'normal')
  })
})

describe('modes', () => {
  it('switch screens only on a change', () => {
    assert.equal(
      sent((term) => term.alt().alt().reset().reset()),
      `${E}?1049h${E}?25h${E}?1049l${E}0m${E}?25h${E}0m`,
    )
  })

  it('are restored once, also after plain is set', () => {
    const { term, take } = collector()
    term.cursor(false).cursorShape('bar').print('%s', `${E}4:3m`)
    take()
    term.plain = true
    term.restore().restore()
    assert.equal(take(), `${E}0 q${E}?25h${E}0m`)
  })
})

describe('buffer and sync', () => {
  it('collect until flush, and a repeat of either does nothing', () => {
    const { term, chunks } = collector()
    term.buffer().print('a').buffer().print('b')
    assert.deepEqual(chunks, [])
    term.flush().flush().print('c')
    assert.deepEqual(chunks, ['ab', 'c'])
  })

  it('share one block when nested, and wait for the flush inside a buffer', () => {
    const { term, chunks } = collector()
    term.buffer().sync(() => term.print('a').sync(() => term.print('b')))
    assert.deepEqual(chunks, [])
    term.flush().sync(() => term.print('c').flush().print('d'))
    assert.deepEqual(chunks, [`${E}?2026hab${E}?2026l`, `${E}?2026hcd${E}?2026l`])
  })

  it('close the block when the function throws', () => {
    const { term, chunks } = collector()
    assert.throws(() => term.sync(() => term.print('a').up(NaN)), /NaN/)
    term.print('b')
    assert.deepEqual(chunks, [`${E}?2026ha${E}?2026l`, 'b'])
  })

  it('refuse an async function, and send nothing for an empty block', () => {
    const { term, chunks } = collector()
    assert.throws(() => term.sync(async () => term.print('a')), /sync: .*async/)
    assert.throws(() => term.sync(() => Promise.resolve()), /sync: .*async/)
    term.sync(() => {})
    assert.deepEqual(chunks, [])
  })
})
