import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { width } from 'inkpaper/text'
import { manualClock } from '../../support/clock.ts'
import { ASCII, framesOf, JOINED, penCalls, perform, pixelCalls, seenOf, textOf, WIDE } from '../../support/drawings.ts'
import { ghostty, needsGhostty } from '../../support/ghostty.ts'
import { SEED } from '../../support/pictures.ts'
import { emulator } from '../../support/terminals.ts'

const between = (min, max) => fc.integer({ min, max })
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1))
const cellsOf = ({ cell }, rows, cols, top = 0) => times(rows, (y) => times(cols, (x) => seenOf(cell(top + y, x))))

/** The URL of each cell, which xterm.js keeps to itself. */
function linksOf({ xterm }, rows, top = 0) {
  const { _oscLinkService: links, buffer } = xterm._core
  return times(rows, (y) =>
    times(xterm.cols, (x) => {
      const cell = buffer.lines.get(buffer.ybase + top + y - 1).loadCell(x - 1, buffer.getNullCell().clone())
      return cell.hasExtendedAttrs() && cell.extended.urlId ? links.getLinkData(cell.extended.urlId).uri : ''
    }),
  )
}

describe('a screen', () => {
  it('shows what its last frame alone would, after any frames, levels and resizes', async () => {
    const size = fc.tuple(between(2, 16), between(1, 9))
    const cases = fc.record({
      frames: framesOf([...ASCII, ...WIDE, ...JOINED]),
      size,
      events: fc.array(fc.oneof(fc.constant('none'), fc.constantFrom('none', 'cls', 0, 1, 2, 3), size), {
        minLength: 7,
      }),
      alt: fc.boolean(),
      region: fc.boolean(),
    })
    const check = async ({ frames, size: [cols, rows], events, alt, region }) => {
      const { term, screen, resize, chunks } = createTestTerminal({ cols, rows })
      term.alt(alt).bgRed().bold()
      if (region) term.scrollRegion(2, 4)
      const ours = createScreen(term)
      for (const [i, program] of frames.entries()) {
        const event = events[i]
        if (event === 'cls') term.cls()
        if (typeof event === 'number') term.colorLevel = event
        if (Array.isArray(event)) resize(...event)
        const { scrollback } = await screen()
        const writes = chunks.length
        ours.draw((s) => perform(s, program))
        const equal = event === 'none' && program === frames[i - 1]
        assert.ok(chunks.length - writes <= (equal ? 0 : 1))
        assert.equal(ours.stats.bytes, Buffer.byteLength(chunks.slice(writes).join('')))

        const alone = createTestTerminal({ cols: term.width, rows: term.height, colorLevel: term.colorLevel })
        createScreen(alone.term).draw((s) => perform(s, program))
        const shown = await screen()
        assert.deepEqual(
          cellsOf(shown, term.height, term.width),
          cellsOf(await alone.screen(), term.height, term.width),
        )
        assert.deepEqual(shown.scrollback, scrollback)
      }
    }
    await fc.assert(fc.asyncProperty(cases, check), { ...SEED, numRuns: 200 })
  })

  // Plain xterm.js gives emoji one cell and joins none, so this is also a terminal that disagrees with us.
  it('keeps to its rows and keeps its links, with other output above, whatever widths the terminal has', async () => {
    const check = async (frames, rows, logs) => {
      const screen = emulator(14, 10)
      const term = createTerminal(screen.xterm).println('first')
      const ours = createScreen(term, { rows })
      const above = ['first']
      for (const [i, program] of frames.entries()) {
        if (logs[i]) term.println(above[above.push(`log ${i}`) - 1])
        ours.draw((s) => perform(s, program))
        const alone = emulator(14, rows)
        createScreen(createTerminal(alone.xterm)).draw((s) => perform(s, program))
        await Promise.all([screen.write(), alone.write()])
        const top = screen.cursor()[0] - 1
        assert.deepEqual([...screen.scrollback(), ...screen.lines().slice(0, top)], above)
        assert.deepEqual(cellsOf(screen, rows, 14, top), cellsOf(alone, rows, 14))
        assert.deepEqual(linksOf(screen, rows, top), linksOf(alone, rows))
        assert.equal(
          screen
            .lines()
            .slice(top + rows)
            .join(''),
          '',
        )
      }
    }
    const logs = fc.array(fc.constantFrom(false, false, true), { minLength: 7 })
    await fc.assert(fc.asyncProperty(framesOf([...ASCII, ...WIDE.slice(0, 4)]), between(1, 9), logs, check), {
      ...SEED,
      numRuns: 150,
    })
  })

  it('draws the cells that a terminal would, for a function that stays inside the edges', async () => {
    const [COLS, ROWS] = [30, 9]
    const action = fc.oneof(
      {
        weight: 4,
        arbitrary: textOf([...ASCII, ...WIDE.slice(0, 5), ...JOINED])
          .filter((text) => width(text) < 16)
          .chain((text) =>
            fc.constantFrom(
              ['print', text],
              ['println', text],
              ['text', [...text].slice(0, 2).join('')],
              ['gold', '%s', text],
              ['print', `${text}\n${text}`],
            ),
          ),
      },
      fc.tuple(fc.constantFrom('clearLine'), fc.constantFrom('end', 'start', 'all')),
      fc.tuple(fc.constantFrom('clearScreen'), fc.constantFrom('up', 'down')),
      fc.constant(['link', 'x:y', 'label']),
    )
    const move = fc.oneof(
      fc.tuple(fc.constantFrom('up', 'down', 'left', 'right', 'nextLine', 'prevLine'), between(-2, 2)),
      fc.tuple(fc.constantFrom('row', 'column'), between(-1, 4)),
      fc.constantFrom(['saveCursor'], ['restoreCursor']),
    )
    const step = fc.tuple(fc.tuple(fc.constant('moveTo'), between(1, 4), between(1, 10)), move, penCalls, action)
    // Text over pixels is meant to differ, so they come last.
    const pixels = fc.tuple(fc.tuple(fc.constant('moveTo'), between(1, 4), between(1, 10)), pixelCalls(fc.constant({})))
    const check = async (steps, last, colorLevel) => {
      const program = [['moveTo', 1, 1], ['saveCursor'], ...steps.flat(), ...last]
      const [direct, through] = times(2, () => createTestTerminal({ cols: COLS, rows: ROWS, colorLevel }))
      perform(direct.term, program)
      createScreen(through.term).draw((s) => perform(s, program))
      // Terminals differ on the pen of a wide character's blanked half, so beside those only glyphs have theirs compared.
      const hasWide = steps.some(([, , , action]) => /[^ -~\x1b─│ｱ]/.test(action.join('')))
      const cells = async ({ screen }) =>
        cellsOf(await screen(), ROWS, COLS).map((row) =>
          row.map((cell) => (hasWide && cell.glyph === ' ' ? ' ' : cell)),
        )
      assert.deepEqual(await cells(through), await cells(direct))
    }
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 8 }), pixels, between(0, 3), check), SEED)
  })

  it('keeps data as text', async () => {
    const hostile = fc.array(
      fc.constantFrom('\x1b', '[', '2J', 'H', '\x9b', '\r', '\b', '\x07', ']8;;x', 'a', '\ud83d'),
    )
    const check = async (pieces) => {
      const { term, screen, chunks } = createTestTerminal({ cols: 80, rows: 2 })
      createScreen(term).draw((s) => s.println('kept').print('>%s', pieces.join('')).text(pieces.join('')))
      const { lines } = await screen()
      assert.deepEqual([lines[0], lines[1][0]], ['kept', '>'])
      assert.doesNotMatch(chunks.join(''), /\x1b\]|[\x07\x08\x9b]|\x1b\[2J/)
    }
    await fc.assert(fc.asyncProperty(hostile, check), SEED)
  })
})

describe('a screen in Ghostty', needsGhostty, () => {
  // It alone gives a half-width voicing mark no cell.
  const frames = framesOf([...ASCII, ...WIDE, ...JOINED.filter((text) => text !== 'ｶﾞ')])

  /** Mode 2027 has it measure whole graphemes, as its application does. Without that it disagrees with us about emoji. */
  function open(cols, rows, joins) {
    const [screen, clock] = [ghostty(cols, rows), manualClock()]
    if (joins) screen.write('\x1b[?2027h')
    return { screen, clock, term: createTerminal({ ...screen.sink, clock }) }
  }

  /** The cells of one frame, drawn on a terminal of its own. */
  function alone(cols, rows, joins, program) {
    const { screen, term } = open(cols, rows, joins)
    createScreen(term).draw((s) => perform(s, program))
    const cells = screen.cells()
    screen.dispose()
    return cells
  }

  it('shows what its last frame alone would, after any frames and resizes', () => {
    const size = fc.tuple(between(2, 16), between(1, 9))
    const resizes = fc.array(fc.option(size, { freq: 2 }), { minLength: 7 })
    const check = (frames, size, resizes, alt) => {
      const { screen, term } = open(...size, true)
      const ours = createScreen(term.alt(alt))
      for (const [i, program] of frames.entries()) {
        if (resizes[i]) screen.resize(...resizes[i])
        const scrollback = screen.scrollback()
        ours.draw((s) => perform(s, program))
        assert.deepEqual(screen.cells(), alone(term.width, term.height, true, program))
        assert.deepEqual(screen.scrollback(), scrollback)
      }
      ours.done()
      screen.dispose()
    }
    fc.assert(fc.property(frames, size, resizes, fc.boolean(), check), { ...SEED, numRuns: 100 })
  })

  it('keeps to its rows, with other output above, whatever widths the terminal has', () => {
    const logs = fc.array(fc.constantFrom(false, false, true), { minLength: 7 })
    const check = (frames, rows, logs, joins) => {
      const { screen, term, clock } = open(14, 10, joins)
      const ours = createScreen(term.println('first'), { rows })
      const above = ['first']
      for (const [i, program] of frames.entries()) {
        if (logs[i]) term.println(above[above.push(`log ${i}`) - 1])
        ours.draw((s) => perform(s, program))
        clock.pass(100)
        const top = screen.cursor()[0] - 1
        assert.deepEqual([...screen.scrollback(), ...screen.lines().slice(0, top)], above)
        if (joins) assert.deepEqual(screen.cells().slice(top, top + rows), alone(14, rows, joins, program))
        assert.deepEqual(
          screen
            .lines()
            .slice(top + rows)
            .filter(Boolean),
          [],
        )
      }
      ours.done()
      screen.dispose()
    }
    fc.assert(fc.property(frames, between(1, 9), logs, fc.boolean(), check), { ...SEED, numRuns: 100 })
  })
})
