import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { decodeImage, playImage } from 'inkpaper/image'
import { createRecorder } from 'inkpaper/record'
import { createTestTerminal } from 'inkpaper/testing'
import { live, strip } from 'inkpaper/text'
import { BLUE, filled, gif, RED } from '../../support/files.ts'
import { collector, emulator } from '../../support/terminals.ts'

/** Virtual time does not wait for a decoder to load, so a test that sleeps decodes its picture first. */
const onVirtualClock = (cols, rows) => createTestTerminal({ cols, rows, clock: 'virtual' })

describe('playImage', () => {
  const animation = gif(
    2,
    [0, 1, 2].map((index) => [index, 3, index, 3, 3, 3, 3, 3]),
    6,
  )

  /** The first cell's colour in each frame that is drawn, and when. */
  async function played(options) {
    const recorder = createRecorder({ clock: 'virtual' })
    await playImage(createTerminal(recorder), animation, options)
    const frames = recorder.recording.events.map(({ time, data }) => [
      time,
      data.match(/48;2;(255;0;0|0;255;0|0;0;255)m/)?.[1],
    ])
    return frames
      .filter(([, color]) => color)
      .map(([time, color]) => 'rgb'[color.split(';').indexOf('255')] + time)
      .join(' ')
  }

  it('plays on time, in all three directions', async () => {
    assert.equal(await played({ loops: 2 }), 'r0 g60 b120 r180 g240 b300')
    assert.equal(await played({ loops: 1, direction: 'reverse', speed: 2 }), 'b0 g30 r60')
    assert.equal(await played({ loops: 1, direction: 'bounce' }), 'r0 g60 b120 g180 r240')
  })

  it('skips up to eight late frames in a row, and never the last', async () => {
    const frames = Array.from({ length: 22 }, (_, red) => ({ ...filled(1, 2, 0xff000000 + red), delay: 60 }))
    const { clock } = onVirtualClock()
    const reds = []
    // Each frame takes ten seconds to draw.
    const slow = { ...clock, now: () => clock.now() + 10_000 * reds.length }
    const write = (data) => reds.push(...(data.match(/(?<=48;2;)\d+/g) ?? []))
    await playImage(createTerminal({ write, clock: slow }), { width: 1, height: 2, loops: 1, frames })
    assert.equal(reds.join(' '), '0 1 10 19 21')
  })

  it('stays in place from the last row, and sends only what changes', async () => {
    const screen = emulator(10, 4)
    const { term, chunks } = collector({}, { columns: 10, rows: 4, clock: onVirtualClock().clock })
    await playImage(term.print('a\r\nb\r\nc\r\n'), animation, { loops: 1 })
    await screen.write(chunks.join(''))
    assert.deepEqual([...screen.scrollback(), ...screen.lines()], ['a', 'b', 'c', '', '', ''])
    assert.deepEqual(
      [screen.cell(2, 1).paper, screen.cell(3, 1).paper, screen.cursor()],
      ['#0000ff', '#ffffff', [4, 1]],
    )
    assert.deepEqual(chunks.slice(-3), ['\r\x1b[48;2;0;0;255m \r\x1b[0m', '\r\n\n', '\x1b[?25h'])
  })

  it('shrinks to the height of the screen, and leaves one copy when that narrows', async () => {
    const { term, screen, resize, clock } = onVirtualClock(20, 9)
    const white = await decodeImage(gif(4, [Array(4).fill(3), Array(4).fill(3)], 10))
    const playing = playImage(term.println('above'), white, { glyphs: 'ascii', width: 16, loops: 3 })
    await clock.sleep(30)
    assert.equal((await screen()).lines[1], '@'.repeat(16))
    resize(8, 9)
    await playing
    const { scrollback, lines } = await screen()
    assert.deepEqual([...scrollback, ...lines].filter(Boolean), ['above', '@@@@@@@@', '@@@@@@@@'])

    const short = onVirtualClock(20, 2)
    await playImage(short.term, white, { glyphs: 'ascii', width: 20, loops: 1 })
    assert.deepEqual((await short.screen()).lines, ['@@@@@@@@', ''])
  })

  it('keeps its place among other output while there are live rows', async () => {
    const { term, screen } = onVirtualClock(20, 6)
    live(term).update('live')
    for (const title of ['one', 'two'])
      await playImage(term.println(title), animation, { glyphs: 'ascii', width: 1, loops: 1 })
    assert.deepEqual(
      (await screen()).lines.map((line) => (line.length === 1 ? 'picture' : line)),
      ['one', 'picture', 'two', 'picture', 'live', ''],
    )
  })

  it('stays beside other text while the program prints elsewhere', async () => {
    const { term, screen, clock } = onVirtualClock(20, 6)
    term.println('left   right').println('left   right').moveTo(1, 5)
    const playing = playImage(term, await decodeImage(animation), { loops: 1 })
    await clock.sleep(20)
    assert.equal((await screen()).cell(1, 5).paper, '#ff0000')
    term.saveCursor().moveTo(6, 1).print('status').restoreCursor()
    await playing
    const { lines, cell } = await screen()
    assert.deepEqual(lines, ['left   right', 'left   right', '', '', '', 'status'])
    assert.deepEqual([cell(1, 5).paper, cell(3, 5).paper], ['#0000ff', 'default'])
  })

  it('refuses to keep too much in order to play backwards', async () => {
    const long = gif(1, Array(9000).fill([0]))
    await assert.rejects(
      playImage(collector().term, long, { direction: 'reverse', width: 200 }),
      /9000 frames backwards/,
    )
    await assert.rejects(
      playImage(collector().term, long, { signal: new AbortController() }),
      /signal: expected an AbortSignal/,
    )
  })

  it('keeps a still area still under a palette', async () => {
    const frames = [RED, BLUE].map((first) => ({ ...filled(8, 8, (x, y) => (x + y ? 0xff708090 : first)), delay: 11 }))
    const { term, chunks } = collector({}, { clock: onVirtualClock().clock })
    await playImage(term, { width: 8, height: 8, loops: 1, frames }, { palette: 'pico8' })
    assert.equal(strip(chunks.at(-3)), '\r▄\r')
  })

  it('stops on a signal or a closed terminal, and shows one frame in plain', async () => {
    const { term, chunks, clock } = onVirtualClock(20, 6)
    const controller = new AbortController()
    const decoded = await decodeImage(animation)
    clock.sleep(30).then(() => controller.abort())
    await playImage(term, decoded, { signal: controller.signal, loops: 1 })
    assert.deepEqual([chunks.at(-1), clock.now()], ['\x1b[?25h', 30])
    let writes = 0
    await playImage(
      createTerminal({
        write: () => writes++,
        get closed() {
          return writes > 3
        },
      }),
      animation,
    )
    const plain = collector({ plain: true })
    await playImage(plain.term, animation)
    assert.deepEqual(plain.chunks, [':@\r\n@@\r\n'])
  })
})
