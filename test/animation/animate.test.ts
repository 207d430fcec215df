import assert from 'node:assert/strict'
import { Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { animate, createSurface, createTerminal, fullscreen } from 'inkpaper'
import { picture } from '../support/pictures.ts'
import { collector, emulator } from '../support/terminals.ts'

describe('animate', () => {
  it('gives each frame its time, and ends on stop', async () => {
    const ticks = []
    await animate(collector().term, (tick) => ticks.push(tick) === 4 && tick.stop(), { fps: 200 })
    assert.deepEqual(
      ticks.map(({ index }) => index),
      [0, 1, 2, 3],
    )
    assert.deepEqual(
      ticks.map(({ delta }) => delta),
      ticks.map(({ time }, i) => time - (ticks[i - 1]?.time ?? 0)),
    )
  })

  it('ends on its duration, a signal, a closed terminal or an error', async () => {
    const { term } = collector()
    await animate(term, ({ time }) => assert.ok(time < 30), { duration: 30 })
    await animate(term, assert.fail, { duration: 0 })
    await animate(term, assert.fail, { signal: AbortSignal.abort() })
    const controller = new AbortController()
    await animate(term, () => setTimeout(() => controller.abort()), { fps: 1e-9, signal: controller.signal })
    const sink = { write() {}, closed: false }
    await animate(createTerminal(sink), () => Object.assign(sink, { closed: true }))
    await assert.rejects(
      animate(term, async () => assert.fail('mine')),
      /mine/,
    )
    await assert.rejects(
      animate(term, () => {}, { fps: 0 }),
      /fps: .*0/,
    )
  })

  it('skips frames while a Node stream is behind', async () => {
    const stream = new Writable({ highWaterMark: 1000, write: (_chunk, _, done) => setTimeout(done, 25) })
    const term = createTerminal(stream)
    const surface = createSurface(term)
    const draw = ({ index, stop }) => {
      assert.ok(stream.writableLength < 1000)
      assert.ok(surface.draw(picture(40, 20, index + 1, 50), 40, 20).stats.bytes > 1000)
      if (index === 5) stop()
    }
    await animate(term, draw, { fps: 500 })
  })

  it('skips frames while xterm.js is behind', async () => {
    const { xterm } = emulator()
    let parsed = 0
    xterm.parser.registerOscHandler(99, () => new Promise((resolve) => setTimeout(() => resolve(++parsed > 0), 25)))
    const term = createTerminal(xterm)
    const draw = ({ index, stop }) => {
      assert.equal(parsed, index)
      term.raw('\x1b]99;\x07')
      if (index === 5) stop()
    }
    await animate(term, draw, { fps: 500 })
  })
})

describe('fullscreen', () => {
  it('puts back the screen, the modes and the pen, on a return and on a throw', async () => {
    const screen = emulator()
    const term = createTerminal(screen.xterm).red('a')
    const inside = async () => {
      term.bgBlue().autoWrap(false).print('inside')
      await screen.write()
      return screen.lines()[0]
    }
    assert.equal(await fullscreen(term, inside), 'inside')
    await assert.rejects(
      fullscreen(term, () => term.buffer().bold().up(NaN)),
      /NaN/,
    )
    term.print('b')
    await screen.write()
    assert.equal(screen.lines()[0], 'ab')
    assert.deepEqual(screen.cell(1, 2), { glyph: 'b', ink: '#ff0000', paper: 'default', styles: [] })
    assert.equal(screen.xterm.modes.wraparoundMode, true)
  })

  it('leaves the outer one in force when nested, and sends nothing in plain', async () => {
    const { term, take } = collector()
    await fullscreen(term, () => fullscreen(term, () => {}))
    assert.equal(take(), '\x1b[?1049h\x1b[?25l\x1b[2J\x1b[H\x1b[2J\x1b[H\x1b[?1049l\x1b[?25h')
    term.plain = true
    await fullscreen(term, () => {})
    assert.equal(take(), '')
  })
})

describe('onResize', () => {
  it('follows xterm.js and Node streams until it is unsubscribed', () => {
    const { xterm } = emulator()
    const stream = Object.assign(new Writable(), { columns: 3, rows: 4 })
    const sizes = []
    const stops = [xterm, stream].map((sink) => createTerminal(sink).onResize((...size) => sizes.push(size)))
    for (const size of [7, 8]) {
      xterm.resize(size, 2)
      stream.emit('resize')
      for (const stop of stops) stop()
    }
    assert.deepEqual(sizes, [
      [7, 2],
      [3, 4],
    ])
    assert.equal(stream.listenerCount('resize'), 0)
  })
})
