import assert from 'node:assert/strict'
import { Duplex } from 'node:stream'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { drawImage, showImage } from 'inkpaper/image'
import { probe } from 'inkpaper/input'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { filled, RED } from '../../support/files.ts'
import { kittyCommands } from '../../support/graphics.ts'

const MOST_PIXELS = 2048 * 2048
const square = filled(2, 2, RED)

const KITTY = '\x1bP>|kitty(0.26.5)\x1b\\\x1b_Gi=31;OK\x1b\\\x1b[?62c'
const SIXEL = '\x1bP>|XTerm(379)\x1b\\\x1b[?62;4c'
const cellOf = (width, height) => `\x1b[6;${height};${width}t`

/** A client of this size that has answered `probe` with `replies`. */
async function probed(replies, cols = 80, rows = 24) {
  let sent = ''
  const stream = new Duplex({
    read() {},
    write(chunk, _, done) {
      sent += chunk
      if (chunk.includes('\x1b[c')) stream.push(replies)
      done()
    },
  })
  const client = remote(stream, { cols, rows })
  const term = createTerminal(client)
  const found = await probe(term, { timeout: 30_000 })
  function take() {
    const text = sent
    sent = ''
    return text
  }
  take()
  return { client, term, found, take }
}

describe('pictures for a client that claims too much', () => {
  it('leaves out of a probe a cell that no font has', async () => {
    for (const [width, height] of [
      [65535, 65535],
      [300, 600],
      [1, 500],
      [500, 1],
    ]) {
      const { term, found, take } = await probed(cellOf(width, height) + KITTY)
      assert.equal(found.cell, undefined)
      createScreen(term).draw((s) => drawImage(s, square, { probe: found }))
      assert.equal(kittyCommands(take())[0].v, '480')
    }
  })

  it('leaves out a limit on sixel that is too small to believe', async () => {
    const limitFor = async (side) => (await probed(`\x1b[?2;0;${side};${side}S`.repeat(2) + SIXEL)).found.sixelLimit
    assert.deepEqual([await limitFor(1), await limitFor(500)], [undefined, { width: 500, height: 500 }])
  })

  it('fills a window that has grown huge with fewer pixels, in the same shape', async () => {
    const { client, term, found, take } = await probed(cellOf(256, 512) + KITTY, 2, 1)
    const screen = createScreen(term)
    const drawn = () => {
      screen.draw((s) => drawImage(s, square, { probe: found }))
      return kittyCommands(take())[0]
    }
    assert.equal(drawn().s, '512')
    client.resize(400, 200)
    const { c, r, s, v } = drawn()
    assert.deepEqual([c, r, s, s * v <= MOST_PIXELS], ['400', '200', v, true])
  })

  it('bounds an area that is larger than the window', async () => {
    const { term, found, take } = await probed(cellOf(256, 512) + KITTY, 1, 1)
    createScreen(term).draw((s) => s.area({ width: 40, height: 20 }, (a) => drawImage(a, square, { probe: found })))
    assert.ok(800 * kittyCommands(take()).map(({ s, v }) => s * v)[0] <= MOST_PIXELS)
  })

  it('draws blocks in place of too large a sixel', async () => {
    const { client, term, found, take } = await probed(cellOf(100, 200) + SIXEL, 4, 3)
    const screen = createScreen(term)
    const drawn = () => screen.draw((s) => drawImage(s, square, { probe: found })) && take()
    assert.match(drawn(), /\x1bP/)
    client.resize(80, 24)
    const text = drawn()
    assert.deepEqual([text.includes('\x1bP'), text.includes('48;2;255;0;0')], [false, true])
  })

  it('shrinks a still', async () => {
    const { term, found, take } = await probed(cellOf(256, 512) + SIXEL)
    await showImage(term, square, { probe: found, width: 60 })
    assert.match(take(), /"1;1;2048;2048/)
  })
})
