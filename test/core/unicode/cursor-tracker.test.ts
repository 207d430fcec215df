import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTestTerminal } from 'inkpaper/testing'
import { live } from 'inkpaper/text'
import { Tokenizer } from '../../../src/core/ansi/tokenizer.ts'
import { CursorTracker } from '../../../src/core/unicode/cursor-tracker.ts'
import { Emulator } from '../../../src/media/emulator/emulator.ts'
import { inert, moves, piecesOf, styles, words } from '../../support/output.ts'
import { SEED } from '../../support/pictures.ts'

const COLS = 12

describe('the cursor tracker', () => {
  /** So tall that nothing scrolls. */
  const emulator = new Emulator(COLS, 800, { convertEol: true })

  function agreesWithXterm(pieces) {
    const tokenizer = new Tokenizer()
    const cursor = new CursorTracker(COLS)
    for (const piece of pieces) tokenizer.write(piece, (token) => cursor.follow(token))
    emulator.write(`\x1b[?7h\x1b[H\x1b7${pieces.join('')}`)
    const { cursorX, cursorY } = emulator.xterm.buffer.active
    assert.deepEqual([cursor.x, cursor.y], [cursorX, cursorY])
  }

  it('ends where xterm.js does, wherever the output is cut', () => {
    const property = fc.property(piecesOf(words, words, moves, moves, styles, inert), agreesWithXterm)
    fc.assert(property, { ...SEED, numRuns: 1500 })
  })

  it('does so as wrapping goes off and on', () => {
    const parts = fc.constantFrom('\x1b[?7l', '\x1b[?25;7h', 'some text', '界', '\r\n', '\x1b[2D')
    fc.assert(fc.property(piecesOf(parts), agreesWithXterm), SEED)
  })
})

describe('a move in printed text', () => {
  for (const move of ['\x1b[5a', '\x1b[8`', '\x1b[I', '\x1b[5b', '\t\t\x1b[Z']) {
    it(`${JSON.stringify(move)} has the same effect beside a live row as without`, async () => {
      const firstLine = async (liveBefore) => {
        const { term, screen } = createTestTerminal({ cols: 30, rows: 5 })
        const steps = [() => term.print(`ab${move}x`), () => term.print('y')]
        steps.splice(liveBefore, 0, () => live(term).update('status'))
        for (const step of steps) step()
        return (await screen()).lines[0]
      }
      assert.match(await firstLine(2), /^ab.{5,6}xy$/)
      assert.deepEqual([await firstLine(0), await firstLine(1)], [await firstLine(2), await firstLine(2)])
    })
  }
})
