import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal, fullscreen } from 'inkpaper'
import { createTestTerminal } from 'inkpaper/testing'
import { live, pause, progress } from 'inkpaper/text'
import { ghostty, needsGhostty } from '../../support/ghostty.ts'
import { SEED } from '../../support/pictures.ts'
import { collector, emulator } from '../../support/terminals.ts'

function stage(cols = 30, rows = 8, open = emulator) {
  const screen = open(cols, rows)
  /** The scrollback and the screen, down to the cursor or the last row with something in it. */
  async function seen() {
    await screen.write()
    const end = Math.max(screen.cursor()[0] - 1, screen.lines().findLastIndex(Boolean) + 1)
    return [...screen.scrollback(), ...screen.lines().slice(0, end)]
  }
  return { screen, seen, term: createTerminal(screen.xterm ?? screen.sink) }
}

const tty = (members = {}) => collector({}, { isTTY: true, columns: 80, rows: 24, ...members })
const numbered = (count, mark = '') => Array.from({ length: count }, (_, i) => `line ${i}${mark}`)

describe('live', () => {
  it('stays beneath rows that start later, and beneath their endings, with `bottom`', async () => {
    const { term, seen } = stage()
    const [status, text] = [live(term, { bottom: true }), live(term)]
    status.update('status')
    text.update('text')
    assert.deepEqual(await seen(), ['text', 'status'])
    text.done()
    progress(term).done('step')
    assert.deepEqual(await seen(), ['text', '✓ step', 'status'])
    status.done()
    term.println('after')
    assert.deepEqual(await seen(), ['text', '✓ step', 'status', 'after'])
  })

  it('leaves no blank line after rows that have ended an unfinished line, whichever ends last', async () => {
    for (const clearsFirst of [true, false]) {
      const { term, seen } = stage()
      term.print('begun')
      const [cleared, kept] = [live(term), live(term)]
      kept.update('kept')
      for (const end of clearsFirst ? [cleared.clear, kept.done] : [kept.done, cleared.clear]) end()
      progress(term).done('next')
      assert.deepEqual(await seen(), ['begun', 'kept', '✓ next'])
    }
  })

  const showsLastUpdate = (open) => async () => {
    const line = fc.constantFrom('', 'a', 'bb', 'ccc ddd', '0123456789')
    const step = fc.tuple(
      fc.constantFrom(0, 0, 1, 1, 'log', 'print', 'println'),
      fc.array(line, { minLength: 1, maxLength: 3 }),
    )
    const check = async (steps) => {
      const { term, seen } = stage(10, 8, open)
      const blocks = [live(term), live(term)]
      const texts = [[], []]
      const above = ['']
      const wanted = () => [...(above.at(-1) ? above : above.slice(0, -1)), ...texts.flat()]
      for (const [action, lines] of steps) {
        if (action in blocks) {
          blocks[action].update(lines.map((it) => `${it}\n`).join(''))
          texts[action] = lines.join('\n') ? lines : []
        } else if (action === 'print') {
          term.bgRed().print('p').resetPaper()
          above[above.length - 1] += 'p'
          if (above.at(-1).length > 10) above.splice(-1, 1, 'p'.repeat(10), 'p')
        } else {
          const text = above.at(-1) ? '' : lines[0]
          action === 'log' ? blocks[1].log(text) : term.println(text)
          above.splice(-1, 1, above.at(-1) + text, '')
        }
        assert.deepEqual(
          await seen(),
          wanted().slice(0, Math.max(above.length - 1, wanted().findLastIndex(Boolean) + 1)),
        )
      }
      for (const block of blocks.reverse()) block.done()
      term.println('end')
      assert.deepEqual(await seen(), [...wanted(), 'end'])
    }
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), check), { ...SEED, numRuns: 120 })
  }
  it('shows its last update, with all that was printed above it', showsLastUpdate(emulator))
  it('does so in Ghostty', needsGhostty, showsLastUpdate(ghostty))

  it('rewrites only the lines that changed, in one synchronized write', () => {
    const { term, chunks } = tty()
    const block = live(term)
    block.update('one\ntwo\nthree')
    chunks.length = 0
    block.update('one\n2\nthree')
    block.update('one\n2\nthree')
    assert.deepEqual(chunks, ['\x1b[?2026h\r\n2\x1b[K\x1b[A\r\x1b[?2026l'])
    block.done()
    assert.equal(chunks.at(-1), '\x1b[?25h')
  })

  it('clips forty lines, leaves the scrollback alone, and prints them all when done', async () => {
    const { term, seen } = stage(30, 24)
    term.println('before')
    const block = live(term)
    for (const mark of 'abc') block.update(numbered(40, mark).join('\n'))
    assert.deepEqual(await seen(), ['before', ...numbered(40, 'c').slice(17)])
    block.done()
    assert.deepEqual(await seen(), ['before', ...numbered(40, 'c')])
  })

  it('leaves one copy after the screen narrows', async () => {
    const { term, screen, seen } = stage(80, 12)
    term.println('before')
    live(term).update(`${'a'.repeat(70)}\nb`)
    await screen.write()
    screen.xterm.resize(40, 12)
    assert.deepEqual(await seen(), ['before', 'a'.repeat(40), 'a'.repeat(30), 'b'])
  })

  it("keeps the program's colours and its own apart", async () => {
    const { term, screen, seen } = stage()
    term.bgBlue('a')
    live(term).update('\x1b[31mb\x1b[2J')
    term.print('c')
    assert.deepEqual(await seen(), ['ac', 'b␛[2J'])
    assert.deepEqual(
      [screen.cell(1, 2), screen.cell(2, 1), screen.cell(2, 9)].map(({ ink, paper }) => `${ink} ${paper}`),
      ['default #0000ff', '1 default', 'default default'],
    )
  })

  it('lets finished blocks scroll away from under one that goes on', async () => {
    const { term, seen } = stage(30, 5)
    live(term).update('overall')
    for (const line of numbered(9)) {
      const block = live(term)
      block.update(line)
      block.done()
    }
    const lines = await seen()
    assert.deepEqual(
      lines.filter((line) => line !== 'overall'),
      numbered(9),
    )
    assert.ok(lines.slice(-4).includes('overall'))
  })

  it('keeps its place in a buffer or a sync block', async () => {
    const { term, seen } = stage()
    const block = live(term.buffer().println('header'))
    block.update('result')
    block.log('log')
    block.done()
    term.println('footer')
    assert.deepEqual(await seen(), [])
    term.flush()
    assert.deepEqual(await seen(), ['header', 'log', 'result', 'footer'])
  })

  it('belongs to the screen that it was made on', async () => {
    const { term, screen } = createTestTerminal({ cols: 20, rows: 3 })
    const outer = live(term)
    outer.update('working')
    await fullscreen(term, async () => {
      live(term).update('inner')
      outer.update('finished')
      outer.done()
      assert.deepEqual((await screen()).lines, ['inner', '', ''])
    })
    const later = live(term)
    later.update('later')
    later.done()
    const { lines, cursor } = await screen()
    assert.deepEqual([lines, cursor.visible], [['finished', 'later', ''], true])
  })

  it('lets the program move along its line, and away and back', async () => {
    const { term, seen } = stage()
    live(term.println('one').print('é')).update('live')
    term.saveCursor().moveTo(1, 9).print('12:00').restoreCursor().println('two')
    term.print('downloading').column(1).clearLine().println('ok').print('a').column(4).println('b')
    assert.deepEqual(await seen(), ['one     12:00', 'étwo', 'ok', 'a  b', 'live'])
  })

  it('leaves other output as it would be without it', async () => {
    const acts = [
      (term) => term.println('one').println('two').up(2).print('ONE').down(2).column(1).println('three'),
      (term) => term.println('one').println('two').prevLine(2).println('1').println('2'),
      (term) => term.print('a').right(4).print('b').left(3).println('c'),
      (term) => term.print('abc\b').print('X').print('\r').println('Y'),
      (term) => term.raw('\x1b[3').raw('1mred').println(),
      (term) => term.framebuffer(new Uint32Array(15), 3, 5).println('after'),
      (term) => term.print('ab').print('\tc').print('d').println(),
      (term) => term.print('y'.repeat(30)).sync(() => term.cursor(false).title('t').println()),
      (term) => term.saveCursor().println('never restored'),
      (term) => term.println('gone').cls().println('top'),
    ]
    for (const act of acts) {
      const [alone, shared] = [stage(), stage()]
      live(shared.term).update('LIVE')
      for (const { term } of [alone, shared]) act(term)
      assert.deepEqual(await shared.seen(), [...(await alone.seen()), 'LIVE'], `${act}`)
    }
  })

  it('erases nothing below it on a resize that cannot have rewrapped it', async () => {
    const { term, screen } = stage()
    live(term.moveTo(7, 1).print('footer').moveTo(2, 1)).update('live')
    for (const cols of [40, 20]) {
      await screen.write()
      screen.xterm.resize(cols, 8)
    }
    await screen.write()
    assert.deepEqual(screen.lines().filter(Boolean), ['live', 'footer'])
  })

  it('never erases a line that was written past it', async () => {
    const { term, screen, seen } = stage(30, 5)
    const block = live(term)
    for (let n = 0; n < 9; n++) {
      block.update(numbered(1 + (n % 3), `.${n}`).join('\n'))
      await screen.write(`a foreign line ${n}\r\n`)
    }
    block.done()
    assert.deepEqual(await seen(), [...numbered(9).map((line) => `a foreign ${line}`), ...numbered(3, '.8')])
  })

  it('passes on a sequence that is left unfinished as it comes, and waits for its end', async () => {
    const { term, chunks } = tty()
    live(term).update('live')
    term.raw('\x1b]2;')
    chunks.length = 0
    for (let n = 0; n < 20_000; n++) term.raw('a long title')
    assert.deepEqual(new Set(chunks), new Set(['a long title']))
    term.raw('\x1b').raw('\\')
    assert.match(chunks.at(-1), /^\\.*live/s)
  })

  it('searches no more text for each piece of an unfinished sequence as that grows', () => {
    const { charCodeAt } = String.prototype
    function searched(opening, pieces) {
      const { term } = tty()
      live(term).update('live')
      term.raw(opening)
      let length = 0
      String.prototype.charCodeAt = function (at) {
        length++
        return charCodeAt.call(this, at)
      }
      try {
        for (let n = 0; n < pieces; n++) term.raw('12;')
      } finally {
        String.prototype.charCodeAt = charCodeAt
      }
      return length
    }
    for (const opening of ['\x1b]2;', '\x1bP', '\x1b_', '\x1b[']) {
      const ratio = searched(opening, 2000) / searched(opening, 1000)
      assert.ok(ratio > 1 && ratio < 2.2, `${ratio}`)
    }
  })

  it('goes away for a pause, and comes back however that ends', async () => {
    const { term, seen } = stage()
    const blocks = [live(term), live(term)]
    for (const block of blocks) block.update('live')
    const ask = async () => {
      blocks[0].update('ended')
      blocks[0].done()
      await pause(term, () => term.println('question'))
      assert.deepEqual(await seen(), ['question'])
      throw new Error('mine')
    }
    await assert.rejects(pause(term, ask), /mine/)
    assert.deepEqual(await seen(), ['question', 'ended', 'live'])
    assert.equal(await pause(collector().term, () => 7), 7)
  })

  it('works on a TTY that reports no size', () => {
    const { term, take } = tty({ columns: 0, rows: 0 })
    live(term).update('some text')
    assert.match(take(), /some text/)
  })

  it('prints logs and the final state once, with no escapes, without a TTY', () => {
    const { term, take } = collector({ newline: '\n' })
    const block = live(term)
    const bar = progress(term, { total: 4, color: 'red' })
    block.update('first')
    block.log('\x1b[1mlogged')
    block.update('\x1b[31mlast')
    bar.add(2)
    for (const each of [block, block, bar]) each.done()
    assert.match(take(), /^logged\nlast\n━{20}─{20} {2}50% 2\/4 \S+\/s in 0:00\n$/)
  })
})
