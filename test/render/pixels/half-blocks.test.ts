import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { ByteBuffer } from '../../../src/core/output/bytes.ts'
import { Printer } from '../../../src/render/diff/printer.ts'
import { printHalfBlocks, printRgbHalfBlocks } from '../../../src/render/pixels/half-blocks.ts'
import { SEED } from '../../support/pictures.ts'

const COLUMNS = 24

describe('the loop for RGB half blocks', () => {
  it('sends the bytes of the general loop, and leaves the same pen and column', () => {
    const color = fc.constantFrom(0, 0x09630a, 0xffffff)
    const shown = fc.array(color, { minLength: 2 * COLUMNS, maxLength: 2 * COLUMNS })
    const changed = fc.subarray([...Array(COLUMNS).keys()], { minLength: 1 })
    const check = (shown, changed) => {
      const [general, rgb] = [printHalfBlocks, printRgbHalfBlocks].map((print) => {
        const printer = new Printer(new ByteBuffer(), { width: 80 })
        print(printer, { shown, changed, columns: COLUMNS, options: { level: 3 } }, 0, changed.length)
        return [printer.out.toString(), printer.ink, printer.paper, printer.col]
      })
      assert.deepEqual(rgb, general)
    }
    fc.assert(fc.property(shown, changed, check), SEED)
  })
})
