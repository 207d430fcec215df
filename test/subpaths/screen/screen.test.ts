import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createSurface, createTerminal } from 'inkpaper'
import { moveTo } from 'inkpaper/ansi'
import { createCanvas } from 'inkpaper/canvas'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { box, live } from 'inkpaper/text'
import { BLUE, bitmap, filled, RED } from '../../support/files.ts'
import { collector, emulator, sent } from '../../support/terminals.ts'

function drawn(draw, cols = 10, rows = 3, options = {}) {
  const { term, screen } = createTestTerminal({ cols, rows, ...options })
  createScreen(term).draw(draw)
  return screen()
}
const linesOf = async (...args) => (await drawn(...args)).lines
const look = ({ glyph, ink, paper }) => `${glyph} ${ink} ${paper}`

describe('drawing in a frame', () => {
  it('clips at the edges, and starts a line at the left one', async () => {
    assert.deepEqual(await linesOf((s) => s.print('0123456789abc\nx\ty\n\n\nlost').moveTo(3, 11).print('lost')), [
      '0123456789',
      'x       y',
      '',
    ])
  })

  it('gives an area its own cells, size and clipping, and puts back the cursor and pen', async () => {
    const { lines, cell } = await drawn((s) => {
      s.print('a').area({ row: 2, col: 3, width: 5, height: 2 }, (a) => {
        a.red('%dx%d cut\nz\nlost', a.width, a.height).area({ row: 2, col: 4 }, (b) => b.print('%d..', b.width))
      })
      s.print('b').area({ row: 0, col: 9, height: 2 }, (a) => a.print('above\nv'))
    })
    assert.deepEqual(lines, ['ab      v', '  5x2 c', '  z  2.'])
    assert.deepEqual([cell(1, 2).ink, cell(3, 6).ink], ['default', '#ff0000'])
  })

  it('blanks the other half of a wide character, and one that does not fit', async () => {
    const draw = (s) =>
      s
        .print('中文字')
        .column(2)
        .print('ab')
        .println()
        .print('12345中')
        .nextLine()
        .area({ row: 3, col: 0 }, (a) => a.print('🚀x'))
    assert.deepEqual(await linesOf(draw, 6), [' ab 字', '12345', ' x'])
  })

  it('keeps a voicing mark when its kana is overwritten, and treats a Thai cluster as a wide character', async () => {
    const lines = await linesOf((s) => s.println('ｶﾞ|').println('ทำ|').moveTo(1, 1).print('x').moveTo(2, 2).print('x'))
    assert.deepEqual(lines, ['xﾞ|', ' x|', ''])
  })

  it('joins a mark or a selector to what was printed before it', async () => {
    const { cell } = await drawn((s) => s.print('e').print('\u0301').print('❤').print('\ufe0f').print('|'))
    assert.deepEqual(
      [1, 2, 3, 4].map((col) => cell(1, col).glyph),
      ['e\u0301', '❤️', '', '|'],
    )
  })

  it("lets a string's styles, links and moves act", async () => {
    const { term, screen, chunks } = createTestTerminal({ cols: 10, rows: 3 })
    createScreen(term).draw((s) =>
      s.print(box('\x1b[4:3m\x1b]8;;x:y\x07a', { color: 'red' })).print(`${moveTo(2, 8)}b`),
    )
    const { lines, cell } = await screen()
    assert.deepEqual([lines, cell(1, 1).ink], [['┌───┐', '│ a │  b', '└───┘'], '#ff0000'])
    assert.match(chunks[0], /4:3m\x1b\]8;;x:y\x1b\\a\x1b\]8;;\x1b\\/)
  })

  it('keeps its columns on a terminal that draws emoji narrower or wider', async () => {
    const screen = emulator(12, 2)
    const ours = createScreen(createTerminal(screen.xterm))
    for (const text of ['abcdefgh\n0123456789ab', '🚀cdefgh\n0123456789👩‍👩‍👧', '👩‍👩‍👧cdefgh']) {
      ours.draw((s) => s.print(text))
      await screen.write()
      assert.deepEqual(
        [3, 4, 8].map((col) => screen.cell(1, col).glyph),
        ['c', 'd', 'h'],
      )
      assert.equal(screen.cell(1, 2).glyph === 'b', text[0] === 'a')
    }
    assert.deepEqual(screen.scrollback(), [])
  })
})

describe('pixels in a frame', () => {
  it('lend their mean colour to text that has no background', async () => {
    const { cell } = await drawn((s) =>
      s
        .framebuffer(bitmap(3, RED, RED, RED, BLUE, BLUE, BLUE))
        .column()
        .print('a')
        .bgGreen('b'),
    )
    assert.deepEqual(
      [1, 2, 3].map((col) => look(cell(1, col))),
      ['a default #7f007f', 'b default #008000', '▄ #0000ff #ff0000'],
    )
  })

  it('lend none once they have been covered', async () => {
    const { cell } = await drawn((s) =>
      s
        .framebuffer(filled(1, 2, RED))
        .column()
        .bgBlue(' ')
        .column()
        .resetPaper('x'),
    )
    assert.equal(cell(1, 1).paper, 'default')
  })

  it('keep what is beneath where they are clear', async () => {
    const { cell } = await drawn((s) => {
      s.framebuffer(filled(2, 2, BLUE)).print('t')
      s.framebuffer(bitmap(3, RED, 0, 0, 0, 0, 0), { row: 1, alpha: true })
    })
    assert.deepEqual(
      [1, 2, 3].map((col) => look(cell(1, col))),
      ['▄ #0000ff #ff0000', '  #0000ff #0000ff', 't default default'],
    )
  })

  it('come in finer glyphs', async () => {
    const corner = (height) => filled(2, height, (x, y) => (x === 0 && y === 1 ? RED : 0))
    const wanted = { quadrant: [2, '▖'], sextant: [3, '\u{1fb03}'], octant: [4, '\u{1cd00}'], braille: [4, '⠂'] }
    for (const [glyphs, [height, glyph]] of Object.entries(wanted)) {
      const { cell } = await drawn((s) => s.framebuffer(corner(height), { glyphs, alpha: true }))
      assert.equal(look(cell(1, 1)), `${glyph} #ff0000 default`)
    }
    const all = filled(512, 4, (x, y) => (((x >> 1) >> ((x & 1) + 2 * y)) & 1 ? RED : 0))
    const [octants] = await linesOf((s) => s.framebuffer(all, { glyphs: 'octant', alpha: true }), 256, 1)
    assert.deepEqual([new Set(octants).size, [...octants][0xfe]], [255, '\u{1cde5}'])
  })

  it('add a braille line to the one beneath, with colour and without', async () => {
    const line = (y) => createCanvas(2, 4).line(0, y, 1, y, 'red')
    const draw = (s) => {
      for (const y of [0, 3]) s.framebuffer(line(y), { row: 1, glyphs: 'braille', alpha: true })
    }
    for (const colorLevel of [0, 3]) assert.equal((await linesOf(draw, 4, 1, { colorLevel }))[0], '⣉')
  })

  it('may be a Bitmap or an ImageData, on a terminal and a surface too', () => {
    const picture = bitmap(1, RED, BLUE)
    const imageData = { data: new Uint8ClampedArray(picture.pixels.buffer), width: 1, height: 2 }
    const ways = [
      (term, ...source) => term.framebuffer(...source, { row: 2 }),
      (term, ...source) => createSurface(term).draw(...source),
      (term, ...source) => createScreen(term).draw((s) => s.framebuffer(...source, { col: 2 })),
    ]
    for (const way of ways) {
      const expected = sent((term) => way(term, picture.pixels, 1, 2))
      assert.match(expected, /▄/)
      for (const source of [picture, imageData])
        assert.equal(
          sent((term) => way(term, source)),
          expected,
        )
    }
  })
})

describe('a screen', () => {
  it('sends nothing for an equal frame or one that throws, and everything once invalidated', () => {
    const { term, chunks } = collector({}, { columns: 4, rows: 2 })
    const screen = createScreen(term).draw((s) => s.print('ab'))
    assert.throws(() => screen.draw((s) => s.print('xy').up(NaN)), /up: .*NaN/)
    assert.deepEqual([screen.draw((s) => s.print('ab')).stats, chunks.length], [{ bytes: 0, cells: 0 }, 1])
    assert.equal(screen.draw((s) => s.print('ac')).stats.cells, 1)
    assert.equal(screen.invalidate().draw((s) => s.print('ac')).stats.cells, 8)
  })

  it('moves rows by deleting and inserting lines, either way and by any distance', () => {
    for (const options of [{}, { rows: 20 }]) {
      for (let by = -15; by <= 15; by++) {
        const { term, chunks } = collector({}, { columns: 40, rows: options.rows ? 30 : 20, isTTY: true })
        const screen = createScreen(term.alt(), options)
        const row = (n) => String.fromCharCode(48 + n).repeat(36)
        for (const top of [20, 20 + by])
          screen.draw((s) => s.print(Array.from({ length: 20 }, (_, y) => row(top + y)).join('\n')))
        assert.ok(screen.stats.cells <= (Math.abs(by) + (options.rows ? 1 : 0)) * 40, `${by}`)
        if (by !== 0) assert.match(chunks.at(-1), /\x1b\[\d*[LM]/)
        assert.doesNotMatch(chunks.at(-1), /\x1b\[\d*[ST]/)
      }
    }
  })

  it('shows the cursor where it is asked to, and leaves it below the last frame', async () => {
    for (const options of [{}, { rows: 2 }]) {
      const { term, screen } = createTestTerminal({ cols: 10, rows: 5 })
      const ours = createScreen(term, options)
      const cursors = []
      for (const [text, visible] of [
        ['a', true],
        ['a ', true],
        ['ab', false],
      ]) {
        ours.draw((s) => s.println('name').print(text).cursor(visible))
        const { cursor } = await screen()
        cursors.push(cursor.visible && `${cursor.row},${cursor.col}`)
      }
      ours.done()
      ours.draw(assert.fail)
      const { lines, cursor } = await screen()
      assert.deepEqual(
        [cursors, lines.slice(0, 3), cursor],
        [['2,2', '2,3', false], ['name', 'ab', ''], { row: 3, col: 1, visible: true }],
      )
    }
  })

  it('stacks with live text, and is cut to a narrower terminal until its next frame', async () => {
    const { term, screen, resize } = createTestTerminal({ cols: 8, rows: 6 })
    const ours = createScreen(term, { rows: 1 }).draw((s) => s.print('abc中文'))
    live(term).update('live')
    term.println('log')
    resize(6, 6)
    assert.deepEqual((await screen()).lines.slice(0, 4), ['log', 'abc中', 'live', ''])
    ours.draw((s) => s.print(s.width))
    assert.deepEqual((await screen()).lines.slice(0, 4), ['log', '6', 'live', ''])
  })

  it('may take every row at the cursor, and gives the cursor back after its screen has been left', async () => {
    const { term, screen } = createTestTerminal({ cols: 4, rows: 2 })
    const whole = createScreen(term.alt()).draw((s) => s.print('gone'))
    term.alt(false)
    whole.done()
    assert.equal((await screen()).cursor.visible, true)
    createScreen(term, { rows: 2 }).draw((s) => s.print('a\x1b[3J\nb'))
    assert.deepEqual((await screen()).lines, ['a', 'b'])
  })

  it('prints only its last frame, as text, in plain', () => {
    for (const options of [{}, { rows: 3 }]) {
      const { term, chunks } = collector({ plain: true, newline: '\n' })
      const screen = createScreen(term, options).draw((s) => s.print('first'))
      screen.draw((s) =>
        s
          .moveTo(2, 2)
          .bgRed('中 last ')
          .framebuffer(filled(2, 2, 0xffffffff), { row: 1 }),
      )
      assert.deepEqual(chunks, [])
      screen.done()
      assert.deepEqual(chunks, ['@@\n 中 last\n'])
    }
  })

  it('keeps old graphemes and links right while it forgets those that have gone', async () => {
    const { term, screen, chunks } = createTestTerminal({ cols: 10, rows: 1 })
    const ours = createScreen(term)
    const novel = (n) => `${String.fromCharCode(0x4e00 + n)}\u0301`
    for (let n = 0; n < 3000; n++) ours.draw((s) => s.link('x:kept', '🚀').link(`x:${n}`, novel(n)))
    assert.deepEqual([(await screen()).lines, ours.stats.cells], [[`🚀${novel(2999)}`], 2])
    assert.match(chunks.at(-1), /x:2999/)
  })

  it('names what is wrong', () => {
    const screen = createScreen(collector().term)
    assert.throws(() => createScreen({}), /createScreen: .*terminal/)
    assert.throws(() => createScreen(collector().term, { rows: 0 }), /rows: .*0/)
    assert.throws(() => screen.draw(async () => {}), /draw: .*async/)
    assert.throws(() => screen.draw(() => screen.draw(() => {})), /already being drawn/)
    assert.throws(() => screen.draw((s) => s.area({ width: '3' }, () => {})), /width: .*"3"/)
    assert.throws(() => screen.draw((s) => s.framebuffer(filled(1, 1, RED), { glyphs: 'dots' })), /glyphs: .*"dots"/)
  })
})

it('a screen that shrinks can show rows that were below its new end', async () => {
  const { term, screen, resize } = createTestTerminal({ cols: 4, rows: 6 })
  const view = createScreen(term.alt())
  view.draw((s) => s.print('a\nb\nc\nd\ne\nf'))
  resize(4, 2)
  view.draw((s) => s.print('e\nf'))
  assert.deepEqual((await screen()).lines, ['e', 'f'])
})
