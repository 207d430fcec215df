// test/e2e/formats.test.ts compares our reading of ICO files with other readers.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { BLUE, filled, GREEN, png, RED, WHITE } from '../../support/files.ts'
import { dib, hex, ico, pixelsOf } from '../../support/formats.ts'

const palette = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff]

describe('an ICO', () => {
  const entry = (header, data) => [2, Buffer.concat([dib({ width: 2, height: 4, ...header }), hex(data)])]
  const MASK = '00000000 40000000'
  const indexed = entry({ depth: 4, palette }, `23000000 01000000 ${MASK}`)
  const withAlpha = entry({ depth: 32 }, `${'0000ff80'.repeat(4)} ${MASK}`)

  it('is clear under its mask, as is a cursor', async () => {
    for (const kind of [1, 2]) assert.deepEqual(await pixelsOf(ico([indexed], kind)), [RED, 0, BLUE, WHITE])
  })

  it('takes alpha before the mask, unless it is all zero', async () => {
    assert.deepEqual(await pixelsOf(ico([withAlpha])), Array(4).fill(0x800000ff))
    assert.deepEqual(await pixelsOf(ico([entry({ depth: 32 }, `${'0000ff00'.repeat(4)} ${MASK}`)])), [RED, 0, RED, RED])
  })

  it('may lack the mask', async () =>
    assert.deepEqual(await pixelsOf(ico([entry({ depth: 4, palette }, '23000000 01000000')])), [
      RED,
      GREEN,
      BLUE,
      WHITE,
    ]))

  it('shows its largest picture, and of those the deepest', async () => {
    assert.equal((await decodeImage(ico([indexed, [256, png([filled(256, 256, RED)])], withAlpha]))).width, 256)
    assert.equal((await pixelsOf(ico([indexed, withAlpha, indexed])))[0], 0x800000ff)
  })

  it('is held to the limits by its picture, whatever its list says', () =>
    assert.rejects(decodeImage(ico([entry({ depth: 32, width: 2 ** 30 }, '')])), /maxPixels/))
})
