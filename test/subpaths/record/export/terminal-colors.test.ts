import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { tapeLook, toApng, toPng, toSvg } from 'inkpaper/record'

const theme = { foreground: '#ffffff', background: '#000000', red: '#aa0000', brightRed: '#ff5555', cursor: '#00ff00' }
const recording = (...texts) => ({
  cols: 3,
  rows: 1,
  events: texts.map((data, i) => ({ time: 1000 * i, code: 'o', data })),
})
const hex = (pixel) => Buffer.from(Uint32Array.of(pixel).buffer).toString('hex', 0, 3)

/** For each frame, the colour in the middle of each cell. */
async function cells(file) {
  const { frames, width, height } = await decodeImage(await file)
  const at = (x) => (height >> 1) * width + Math.floor(((x + 0.5) * width) / 3)
  return frames.map(({ pixels }) => [0, 1, 2].map((x) => hex(pixels[at(x)])).join(' '))
}

/** The rectangle that has the cursor's colour, as left, top, width and height. */
async function cursorIn(text) {
  const { frames, width } = await decodeImage(await toPng(recording(text), { theme }))
  const found = [...frames[0].pixels.keys()].filter((i) => hex(frames[0].pixels[i]) === '00ff00')
  if (found.length === 0) return undefined
  const [first, last] = [found[0], found.at(-1)]
  const [x, y] = [first % width, Math.floor(first / width)]
  return [x, y, (last % width) - x + 1, Math.floor(last / width) - y + 1]
}

describe('colours that a program sets', () => {
  it('are drawn, also on what was printed before, until they are reset', async () => {
    const changes = ['\x1b]4;1;#0000ff\x07\x1b]10;#111111;#222222\x07', '\x1b]104\x07\x1b]111\x07', '\x1bc█']
    const played = recording('█\x1b[31m█', ...changes)
    assert.deepEqual(await cells(toApng(played, { theme, cursor: false })), [
      'ffffff aa0000 000000',
      '111111 0000ff 222222',
      '111111 aa0000 000000',
      'ffffff 000000 000000',
    ])
    assert.match(await toSvg(played, { theme, at: 1000 }), /#222/)
  })
})

describe('the cursor', () => {
  it("has the shape that a program asks for, in the theme's colour", async () => {
    const [block, underline, bar] = [
      [8, 0, 8, 16],
      [8, 14, 8, 2],
      [8, 0, 2, 16],
    ]
    for (const [style, shape] of [block, block, block, underline, underline, bar, bar, block].entries())
      assert.deepEqual(await cursorIn(`a\x1b[${style} q`), shape, `${style}`)
    for (const reset of ['\x1b[0 q', '\x1b[ q', '\x1b[!p', '\x1bca'])
      assert.deepEqual(await cursorIn(`a\x1b[6 q${reset}`), block, reset)
    assert.deepEqual(await cursorIn('界\r\x1b[4 q'), [0, 14, 16, 2])
    assert.deepEqual(await cursorIn('界\r\x1b[6 q'), [0, 0, 2, 16])
    assert.equal(await cursorIn('\x1b[6 q\x1b[?25l'), undefined)
    assert.match(await toSvg(recording('a\x1b[6 q'), { theme }), /fill="#0(?:0f)?f0+" d="M8 0h2v16/)
  })

  it('has the colour that a program sets, or without any that of the text', async () => {
    assert.deepEqual(await cells(toApng(recording('\x1b]12;#0000ff\x07', '\x1b]112\x07'), { theme })), [
      '0000ff 000000 000000',
      '00ff00 000000 000000',
    ])
    const plain = { ...theme, cursor: undefined }
    assert.deepEqual(await cells(toPng(recording('\x1b]10;#123456\x07'), { theme: plain })), ['123456 000000 000000'])
  })

  it('does not blink once a program has asked for a steady one', async () => {
    const frames = async (text) => (await cells(toApng(recording(text, ''), { theme, cursorBlink: true }))).length
    assert.deepEqual([await frames('\x1b[1 q'), await frames('\x1b[2 q')], [4, 1])
  })
})

it('bold text is bright in a tape, as in VHS, and only there', async () => {
  const bold = recording('\x1b[?25l\x1b[31m█\x1b[1m█\x1b[38;2;170;0;0m█')
  const look = await tapeLook({ theme, padding: 0 }, { cols: 3, rows: 1, cursorBlink: false })
  assert.deepEqual(await cells(toPng(bold, look)), ['aa0000 ff5555 aa0000'])
  assert.deepEqual(await cells(toPng(bold, { theme })), ['aa0000 aa0000 aa0000'])
})
