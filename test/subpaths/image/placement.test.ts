import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { decodeImage, imageToAnsi, playImage, showImage } from 'inkpaper/image'
import { live } from 'inkpaper/text'
import { BLUE, filled, RED } from '../../support/files.ts'
import { kittyCommands } from '../../support/graphics.ts'
import { collector, emulator, shown } from '../../support/terminals.ts'

const square = filled(400, 400, RED)
const animation = {
  width: 400,
  height: 400,
  loops: 1,
  frames: [RED, BLUE].map((color) => ({ ...filled(400, 400, color), delay: 11 })),
}
const cell = { width: 7, height: 16 }

async function bytesOf(draw, source, options) {
  const { term, take } = collector({}, { width: () => 40, height: () => 24 })
  await draw(term, source, options)
  return take()
}

const INTRODUCERS = { kitty: '\x1b_G', iterm2: '\x1b]1337', sixel: '\x1bP' }
const protocolOf = (text) => Object.keys(INTRODUCERS).find((name) => text.includes(INTRODUCERS[name])) ?? 'blocks'
const sixelSize = (text) => text.match(/q"1;1;(\d+;\d+)/)[1]
const kittySize = (text) => text.match(/p=\d+,(.*?)q=2/)[1]

describe('the size of a cell', () => {
  it('comes from the options, then from a probe, then from a guess', async () => {
    const cases = [
      [{}, '40;80'],
      [{ probe: {} }, '40;80'],
      [{ probe: { cell } }, '28;64'],
      [{ cellWidth: 8 }, '32;64'],
      [{ cellHeight: 18 }, '36;72'],
      [{ cellWidth: 8, cellHeight: 19, probe: { cell } }, '32;76'],
    ]
    for (const [options, size] of cases) {
      const text = await bytesOf(showImage, square, {
        protocol: 'sixel',
        width: 4,
        height: 4,
        fit: 'cover',
        ...options,
      })
      assert.equal(sixelSize(text), size, JSON.stringify(options))
    }
  })

  it('is refused by name if it makes no sense', async () => {
    await assert.rejects(bytesOf(showImage, square, { cellHeight: 0 }), /cellHeight: expected more than 0/)
    await assert.rejects(bytesOf(showImage, square, { probe: { cell: { width: NaN } } }), /probe\.cell\.width/)
  })

  it('gives a square its true rows, padded to whole cells', async () => {
    const text = await bytesOf(showImage, square, { protocol: 'kitty', width: 20, probe: { cell } })
    assert.equal(kittySize(text), 'c=20,r=9,C=1,')
    const { width, height, frames } = await decodeImage(Buffer.from(text.match(/m=0;([^\x1b]*)/)[1], 'base64'))
    assert.deepEqual([width, height, frames[0].pixels.filter(Boolean).length], [140, 144, 140 * 140])
  })

  it('shapes blocks that shrink, and leaves pixel art alone', async () => {
    const rows = async (source, options) =>
      (await shown((term) => showImage(term, source, options), 40, 24)).cursor()[0] - 1
    const probe = { cell: { width: 8, height: 20 } }
    assert.deepEqual(
      [
        await rows(square, { width: 20 }),
        await rows(square, { width: 20, probe }),
        await rows(filled(20, 20, RED), { probe }),
      ],
      [10, 8, 10],
    )
  })

  it('shapes the text of imageToAnsi too', async () => {
    const rows = async (options) => (await imageToAnsi(square, { width: 20, ...options })).split('\n').length - 1
    const cell = { width: 8, height: 20 }
    assert.deepEqual(
      [await rows(), await rows({ probe: { cell } }), await rows({ cellWidth: 8, cellHeight: 32 })],
      [10, 8, 5],
    )
  })

  it('is not needed to keep a shape', async () => {
    const kitty = { protocol: 'kitty', width: 20 }
    assert.equal(kittySize(await bytesOf(showImage, square, kitty)), '')
    assert.equal(kittySize(await bytesOf(playImage, animation, kitty)), 'r=10,C=1,')
    assert.equal(kittySize(await bytesOf(showImage, square, { ...kitty, height: 2, fit: 'stretch' })), 'c=20,r=2,C=1,')
    assert.match(await bytesOf(showImage, square, { protocol: 'iterm2' }), /preserveAspectRatio=1/)
    assert.match(await bytesOf(showImage, square, { protocol: 'iterm2', probe: { cell } }), /preserveAspectRatio=0/)
  })
})

describe('a picture that is too large for its terminal', () => {
  it("is fitted to xterm's limit", async () => {
    const probe = { cell, protocols: ['sixel'], sixelLimit: { width: 1000, height: 1000 } }
    for (const draw of [showImage, playImage]) {
      const wide = {
        width: 40,
        height: 4,
        frames: [RED, BLUE].map((color) => ({ ...filled(40, 4, color), delay: 11 })),
      }
      assert.match(sixelSize(await bytesOf(draw, wide, { probe, width: 200 })), /^(994;99|280;112)$/)
    }
  })

  it("is fitted to kitty's", async () => {
    const text = await bytesOf(showImage, filled(2, 2000, RED), { probe: { cell, protocols: ['kitty'] }, width: 2 })
    const { height } = await decodeImage(kittyCommands(text)[0].data)
    assert.deepEqual([height, kittySize(text)], [10_000, 'c=2,r=625,C=1,'])
  })
})

describe('pixels that are partly clear', () => {
  const probe = { background: '#ffffff' }
  const faint = filled(2, 2, (x) => (x === 0 ? 0x660000ff : 0))
  const line = filled(40, 40, (x) => (x === 0 ? BLUE : 0))

  it("are blended with the terminal's background in blocks, and clear ones stay clear", async () => {
    const papers = async (source, options) => {
      const screen = await shown((term) => showImage(term, source, { probe, ...options }))
      return [1, 2].map((col) => screen.cell(1, col).paper)
    }
    assert.deepEqual(await papers(faint), ['#ff9999', 'default'])
    assert.deepEqual(await papers(line, { width: 10 }), ['#bfbfff', 'default'])
  })

  it('are blended in sixel, and left to the terminal in kitty', async () => {
    assert.match(await bytesOf(showImage, faint, { probe, protocol: 'sixel' }), /#0;2;100;60;60#0B\x1b/)
    const [{ data }] = kittyCommands(await bytesOf(showImage, faint, { probe, protocol: 'kitty' }))
    assert.deepEqual((await decodeImage(data)).frames[0].pixels, faint.pixels)
  })
})

describe('auto, with a probe', () => {
  it('takes the best protocol on offer, but plays sixel only in cells of a known size', async () => {
    const cases = [
      [showImage, { probe: { protocols: ['sixel', 'kitty'] } }, 'kitty'],
      [showImage, { probe: { protocols: ['sixel', 'iterm2'] } }, 'iterm2'],
      [showImage, { probe: { protocols: ['sixel'] } }, 'sixel'],
      [showImage, { probe: { protocols: [] } }, 'blocks'],
      [showImage, { probe: { protocols: ['kitty'] }, glyphs: 'half' }, 'blocks'],
      [showImage, { probe: { protocols: ['kitty'] }, protocol: 'sixel' }, 'sixel'],
      [playImage, { probe: { protocols: ['sixel'] } }, 'blocks'],
      [playImage, { probe: { protocols: ['sixel'], cell } }, 'sixel'],
      [playImage, { probe: { protocols: ['sixel'] }, cellWidth: 7 }, 'sixel'],
      [playImage, { protocol: 'sixel' }, 'sixel'],
      [playImage, { probe: { protocols: ['iterm2'], cell } }, 'blocks'],
      [playImage, { probe: { protocols: ['iterm2', 'sixel'], cell } }, 'sixel'],
      [playImage, { protocol: 'iterm2' }, 'iterm2'],
    ]
    for (const [draw, options, protocol] of cases)
      assert.equal(
        protocolOf(await bytesOf(draw, animation, { width: 4, ...options })),
        protocol,
        JSON.stringify(options),
      )
  })
})

describe('a still in a pixel protocol', () => {
  const threeRows = { width: 4, height: 3, fit: 'cover', probe: { cell } }

  for (const protocol of ['sixel', 'iterm2']) {
    it(`is followed by no blank row, wherever ${protocol} leaves the cursor`, async () => {
      for (const feeds of [0, 2, 3]) {
        const screen = emulator(20, 6)
        const asTerminal = (data) => data.replace(/\x1bP.*?\x1b\\|\x1b\]1337.*?\x07/s, `picture${'\n'.repeat(feeds)}`)
        const term = createTerminal({ write: (data) => screen.write(asTerminal(data)), height: () => 6 })
        await showImage(term.print('1\r\n2\r\n3\r\n4\r\n5\r\n'), square, { ...threeRows, protocol })
        term.print('next')
        await screen.write()
        assert.deepEqual(screen.lines(), ['4', '5', 'picture', '', '', 'next'], `${feeds} rows down`)
      }
    })
  }

  for (const protocol of Object.keys(INTRODUCERS)) {
    it(`keeps a cursor that the program saved, in ${protocol}`, async () => {
      const screen = await shown(async (term) => {
        await showImage(term.print('ab').saveCursor().println(), square, { ...threeRows, protocol })
        term.restoreCursor()
      })
      assert.deepEqual(screen.cursor(), [1, 3])
    })

    it(`lands above live rows, in ${protocol}`, async () => {
      const screen = await shown(async (term) => {
        const block = live(term)
        block.update('live')
        await showImage(term, square, { ...threeRows, protocol })
        term.println('next')
        block.done()
      })
      assert.deepEqual(screen.lines(), ['', '', '', 'next', 'live', ''])
    })
  }
})
