import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { Pen } from '../../../src/core/ansi/pen.ts'
import { Tokenizer } from '../../../src/core/ansi/tokenizer.ts'
import { inert, piecesOf, styles } from '../../support/output.ts'
import { SEED } from '../../support/pictures.ts'
import { emulator } from '../../support/terminals.ts'

/** How a letter looks in xterm.js after this output. */
async function lookAfter(output) {
  const screen = emulator(4, 2, { logLevel: 'off' })
  await screen.write(`${output}\rx`)
  return screen.cell(1, 1)
}

/** xterm.js underlines a link. */
const others = inert.filter((sequence) => !sequence.startsWith('\x1b]8'))

describe('the pen', () => {
  it('is that of xterm.js, wherever the output is cut', async () => {
    const property = fc.asyncProperty(piecesOf(styles, styles, others), async (pieces) => {
      const tokenizer = new Tokenizer()
      const pen = new Pen()
      for (const piece of pieces) tokenizer.write(piece, (token) => pen.take(token))
      assert.deepEqual(await lookAfter(pen.opening), await lookAfter(pieces.join('')))
    })
    await fc.assert(property, SEED)
  })

  it('is the same in the cells of a screen', async () => {
    const property = fc.asyncProperty(piecesOf(styles), async (pieces) => {
      const shown = emulator(4, 2, { logLevel: 'off' })
      const screen = createScreen(createTerminal(shown.xterm))
      screen.draw((frame) => frame.print(`${pieces.join('')}x`))
      await shown.write()
      assert.deepEqual(shown.cell(1, 1), await lookAfter(pieces.join('')))
    })
    await fc.assert(property, SEED)
  })
})
