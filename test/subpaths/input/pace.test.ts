import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Duplex } from 'node:stream'
import { describe, it } from 'node:test'
import { animate, createSurface, createTerminal, fullscreen } from 'inkpaper'
import { requestCursorPosition } from 'inkpaper/ansi'
import { heldKeys, onKey, pace } from 'inkpaper/input'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { pause } from 'inkpaper/text'
import { scenes } from '../../../bench/scenes.ts'
import { slowLink } from '../../support/link.ts'
import { grid, wanted } from '../../support/pictures.ts'

const QUESTION = '\x1b[5n'

/** Draws frames of one size at 30 a second. Returns how many were drawn each second, and the longest queue in milliseconds. */
async function play(link, bytes, duration, draw = (frame) => link.term.sync(() => link.term.raw(frame))) {
  const frame = 'x'.repeat(bytes)
  let [frames, queue] = [0, 0]
  const tick = () => {
    // The first frame of an animation is always drawn.
    if (frames > 0) queue = Math.max(queue, link.wait())
    frames++
    draw(frame)
  }
  await animate(link.term, tick, { fps: 30, duration })
  return { rate: (frames * 1000) / duration, queue }
}

function paced(options = {}) {
  const link = slowLink({ shows: false, ...options })
  return Object.assign(link, { stop: pace(link.term) })
}

function assertBetween(value, least, most) {
  assert.ok(value >= least && value <= most, `${value} is not from ${least} to ${most}`)
}

/** A paced link that has been found slow, and is behind with a large frame. */
async function behindLink(options = {}) {
  const link = paced({ shows: true, cols: 20, rows: 4, mbits: 0.1, ...options })
  const fill = () => link.term.sync(() => link.term.raw('\x1b[m'.repeat(1000)))
  fill()
  await link.clock.sleep(400)
  fill()
  assert.equal(link.term.behind, true)
  return link
}

describe('pacing', () => {
  it('fills a slow link, and keeps its queue short', async () => {
    for (const [mbits, roundTrip, bytes] of [
      [2, 80, 50_000],
      [0.2, 20, 3000],
      [5, 300, 40_000],
    ]) {
      const link = paced({ mbits, roundTrip })
      await play(link, bytes, 3000)
      const { rate, queue } = await play(link, bytes, 6000)
      const most = (mbits * 125_000) / bytes
      assertBetween(rate, 0.88 * most, 1.1 * most)
      assertBetween(queue, 0, 60)
    }
  })

  it('does so for frames that are only printed, in animate or in a loop that asks term.behind', async () => {
    const link = paced()
    await play(link, 30_000, 4000, (frame) => link.term.raw(frame))
    assertBetween((await play(link, 30_000, 3000, (frame) => link.term.raw(frame))).queue, 0, 60)
    let frames = 0
    for (let tick = 0; tick < 150; tick++, await link.clock.sleep(33)) {
      if (!link.term.behind) link.term.raw(`${frames++}`.repeat(15_000))
    }
    assertBetween(frames, 35, 60)
    assertBetween(link.queued, 0, 90_000)
  })

  it('queues no large frames before it has timed one, at the start or after small ones', async () => {
    for (const titleTime of [0, 2000]) {
      const link = paced()
      await play(link, 200, titleTime)
      assertBetween((await play(link, 140_000, 3000)).queue, 0, 60)
    }
  })

  it('costs no frame on a fast link with a long round trip, once it has timed one', async () => {
    const link = paced({ mbits: 100, roundTrip: 600 })
    assertBetween((await play(link, 50_000, 1000)).rate, 15, 30)
    assert.equal((await play(link, 50_000, 6000)).rate, 30)
  })

  it('costs few frames when the delay jitters', async () => {
    const link = paced({ mbits: 100, roundTrip: 150 })
    let seed = 1
    link.path.jitter = () => {
      seed = (seed * 48271) % 0x7fffffff
      return seed % 60
    }
    assertBetween((await play(link, 20_000, 10_000)).rate, 28.5, 30)
  })

  it('follows the speed down and up again, and the round trip too', async () => {
    const link = paced({ mbits: 100, roundTrip: 20 })
    const after = async (change, settling) => {
      Object.assign(link.path, change)
      await play(link, 30_000, settling)
      return play(link, 30_000, 2000)
    }
    assert.equal((await after({}, 500)).rate, 30)
    assertBetween((await after({ mbits: 1 }, 1500)).queue, 0, 100)
    assert.equal((await after({ mbits: 100 }, 1000)).rate, 30)
    assert.equal((await after({ roundTrip: 250 }, 4000)).rate, 30)
  })

  it('empties a queue that was there before it began', async () => {
    const link = slowLink({ shows: false })
    await play(link, 30_000, 1000)
    pace(link.term)
    await play(link, 30_000, 12_000)
    assertBetween((await play(link, 30_000, 2000)).queue, 0, 60)
  })

  it('sends a stalled client next to nothing, and is soon back at full speed', async () => {
    const link = paced({ mbits: 100 })
    await play(link, 10_000, 1000)
    link.path.mbits = 0
    await play(link, 10_000, 20_000)
    assertBetween(link.queued, 10_000, 60_000)
    link.path.mbits = 100
    link.resume()
    await play(link, 10_000, 1000)
    assert.equal((await play(link, 10_000, 1000)).rate, 30)
  })

  it('gets over answers that are lost', async () => {
    const link = paced({ mbits: 100 })
    await play(link, 1000, 500)
    let lost = 0
    link.path.answers = (reply) => reply !== '\x1b[0n' || ++lost > 6
    await play(link, 1000, 5000)
    assert.equal((await play(link, 1000, 1000)).rate, 30)
  })

  it('leaves alone a client that never answers, and soon stops asking it', async () => {
    const link = paced({ mbits: 100 })
    link.path.answers = () => false
    assert.equal((await play(link, 1000, 2000)).rate, 30)
    const asked = link.count(QUESTION)
    assertBetween(asked, 1, 32)
    await play(link, 1000, 2000)
    assert.equal(link.count(QUESTION), asked)
  })

  it('keeps large frames from a client that never answers for half a second only', async () => {
    const link = paced({ mbits: 100 })
    link.path.answers = () => false
    await play(link, 140_000, 500)
    assert.equal((await play(link, 140_000, 2000)).rate, 30)
    assert.equal(link.count(requestCursorPosition), 0)
  })

  it('leaves alone a client that has ended its side', async () => {
    const link = paced({ mbits: 100 })
    await play(link, 1000, 500)
    link.path.answers = () => false
    await link.clock.sleep(100)
    link.stream.push(null)
    assert.equal((await play(link, 1000, 1000)).rate, 30)
  })

  it('asks nothing while nothing is drawn, in plain output, or once it has been stopped', async () => {
    const link = paced()
    const screen = createScreen(link.term)
    link.term.println('a line')
    await link.clock.sleep(2000)
    assert.equal(link.count(QUESTION), 0)
    await play(link, 0, 3000, () => screen.draw((s) => s.print('still')))
    assert.equal(link.count(QUESTION), 2)
    link.term.plain = true
    await play(link, 10, 200)
    link.term.plain = false
    link.stop()
    await play(link, 10, 200)
    assert.equal(link.count(QUESTION), 2)
  })

  it('comes with onKey and heldKeys on a remote terminal, and on no other', async () => {
    for (const listen of [(term) => onKey(term, () => {}), heldKeys]) {
      const link = slowLink({ shows: false })
      const local = createTestTerminal()
      for (const term of [link.term, local.term]) {
        listen(term)
        term.sync(() => term.print('frame'))
      }
      assert.deepEqual([link.count(QUESTION) > 0, local.chunks.includes(QUESTION)], [true, false])
      link.stream.destroy()
    }
  })

  it('leaves no answer for a pause to read, and goes on at once after it', async () => {
    const link = paced({ mbits: 100 })
    const background = play(link, 1000, 1200)
    await link.clock.sleep(500)
    const read = []
    await pause(link.term, async () => {
      const onData = (data) => read.push(`${data}`)
      link.stream.on('data', onData)
      await play(link, 1000, 300)
      link.stream.off('data', onData)
    })
    await background
    assert.deepEqual([read, (await play(link, 1000, 1000)).rate], [[], 30])
  })

  it('does not freeze a program that never yields, and so cannot read its answers', async () => {
    const sent = []
    const stream = new Duplex({ read() {}, write: (chunk, _, done) => done(void sent.push(`${chunk}`)) })
    const term = createTerminal(remote(stream))
    pace(term)
    const screen = createScreen(term)
    screen.draw((s) => s.print('first'))
    await once(
      stream.on('resume', () => stream.push('\x1b[0n')),
      'data',
    )
    for (const end = Date.now() + 5000; !term.behind; ) assert.ok(Date.now() < end)
    for (const end = Date.now() + 5000; !sent.join('').includes('later') && Date.now() < end; )
      screen.draw((s) => s.moveTo(2, 1).print('later'))
    assert.match(sent.join(''), /later/)
    stream.destroy()
  })
})

describe('answers', () => {
  it('reach no key listener, wherever they are cut, and leave Escape a key', async () => {
    const link = slowLink({ shows: false })
    const heard = []
    onKey(link.term, ({ name, alt }) => heard.push(alt ? `alt+${name}` : name))
    await play(link, 10, 100)
    await link.clock.sleep(200)
    link.path.answers = () => false
    await play(link, 10, 100)
    for (const piece of ['a\x1b', '[0', 'nb\x1b\x1b[0n', '\x1b[', '0nc']) link.type(piece)
    await link.clock.sleep(100)
    assert.deepEqual(heard, ['a', 'b', 'escape', 'c'])
  })

  it('have all come when fullscreen returns, or a stream that was ended closes', async () => {
    const endings = [
      (link) => fullscreen(link.term, () => play(link, 30_000, 500)),
      (link) => play(link, 30_000, 500).then(() => once(link.stream.end(), 'finish')),
    ]
    for (const end of endings) {
      const link = paced()
      let answers = 0
      link.stream.on('data', () => answers++)
      await end(link)
      assert.equal(answers, link.count(QUESTION))
    }
  })

  it('are not waited for without end', async () => {
    const link = paced()
    await play(link, 100, 500)
    link.path.answers = () => false
    await play(link, 100, 100)
    await once(link.stream.end(), 'finish')
    assertBetween(link.clock.now(), 1000, 2500)
  })

  it('about the cursor are no keys, where the program has asked', async () => {
    const { term, press, screen } = createTestTerminal()
    const heard = []
    onKey(term, ({ name, shift }) => heard.push([name, shift]))
    term.print('a').raw(requestCursorPosition).print(`b${requestCursorPosition}`)
    await screen()
    assert.deepEqual(heard, [])
    press('\x1b[1;2R')
    assert.deepEqual(heard, [['f3', true]])
  })
})

describe('a screen on a terminal that is behind', () => {
  for (const rows of [undefined, 2]) {
    const drawThree = (link) => {
      const screen = createScreen(link.term, { rows })
      for (const word of ['one', 'two', 'three']) screen.draw((s) => s.print(word))
      assert.deepEqual(screen.stats, { bytes: 0, cells: 0 })
      return screen
    }

    it(`sends only its newest frame, when there is room (rows: ${rows})`, async () => {
      const link = await behindLink()
      drawThree(link)
      await link.clock.sleep(1000)
      assert.deepEqual([link.screen.lines()[0], link.count('one'), link.count('two')], ['three', 0, 0])
    })

    it(`sends it at done, or when pacing stops (rows: ${rows})`, async () => {
      for (const end of [(screen) => screen.done(), (_, link) => link.stop()]) {
        const link = await behindLink()
        end(drawThree(link), link)
        assert.equal(link.count('three'), 1)
      }
    })
  }

  it('drops it if its screen has been left or cleared', async () => {
    const link = await behindLink()
    const screen = createScreen(link.term)
    screen.draw((s) => s.print('cleared'))
    link.term.cls()
    await fullscreen(link.term, () => createScreen(link.term).draw((s) => s.print('left')))
    await link.clock.sleep(1000)
    screen.done()
    assert.deepEqual([link.count('cleared'), link.count('left')], [0, 0])
  })

  it('cuts it to a window that has shrunk', async () => {
    const link = await behindLink()
    createScreen(link.term).draw((s) => s.print('0123456789\n\n\nlast'))
    link.screen.xterm.resize(5, 2)
    link.client.resize(5, 2)
    await link.clock.sleep(1000)
    assert.deepEqual(link.screen.lines(), ['01234', ''])
  })
})

describe("tolerance: 'auto'", () => {
  const [WIDTH, HEIGHT] = [40, 20]
  const film = scenes.plasma(WIDTH, HEIGHT, 90)
  const PAINTERS = {
    surface(term) {
      const surface = createSurface(term, { tolerance: 'auto' })
      return (pixels) => surface.draw(pixels, WIDTH, HEIGHT)
    },
    screen(term, rows = undefined) {
      const screen = createScreen(term, { tolerance: 'auto', rows })
      return (pixels) => screen.draw((s) => s.framebuffer(pixels, WIDTH, HEIGHT))
    },
    rows: (term) => PAINTERS.screen(term, HEIGHT / 2),
  }
  const exact = (pixels, level) =>
    Array.from({ length: HEIGHT / 2 }, (_, y) =>
      Array.from({ length: WIDTH }, (_, x) => wanted(pixels, WIDTH, x, y, level, false)),
    )

  async function run(painter, options) {
    const link = paced({ shows: true, cols: WIDTH, rows: HEIGHT / 2, roundTrip: 20, ...options })
    const draw = painter(link.term)
    let frames = 0
    await animate(link.term, () => draw(film[frames++]), { fps: 30, duration: 3000 })
    await link.clock.sleep(200)
    return { link, draw, frames, last: film[frames - 1] }
  }

  it('goes as far as noise needs, and comes back to 0 when the link recovers', async () => {
    const link = paced({ shows: true, cols: WIDTH, rows: HEIGHT / 2, roundTrip: 20, mbits: 0.8 })
    const [draw, noise] = [PAINTERS.surface(link.term), scenes.noise(WIDTH, HEIGHT, 20)]
    let frames = 0
    const drawNext = () => draw(noise[++frames % noise.length])
    await play(link, 0, 4000, drawNext)
    assertBetween((await play(link, 0, 2000, drawNext)).rate, 12, 30)
    link.path.mbits = 10
    await play(link, 0, 1500, drawNext)
    await link.clock.sleep(50)
    assert.deepEqual(grid(link.screen), exact(noise[frames % noise.length], 3))
  })

  for (const [name, painter] of Object.entries(PAINTERS)) {
    it(`on a ${name} is exact while the link keeps up`, async () => {
      const { link, frames, last } = await run(painter, { mbits: 10 })
      assert.deepEqual([frames, grid(link.screen)], [90, exact(last, 3)])
    })

    it(`on a ${name} trades detail for frames, and is exact once the picture stands still`, async () => {
      for (const [level, mbits, env] of [
        [3, 0.5, undefined],
        [2, 0.12, { TERM: 'xterm-256color' }],
      ]) {
        const { link, draw, frames, last } = await run(painter, { mbits, env })
        assertBetween(frames, 30, 80)
        assert.notDeepEqual(grid(link.screen), exact(last, level))
        // One program goes on drawing the same frame, and the other stops.
        await (level === 3 ? play(link, 0, 2000, () => draw(last)) : link.clock.sleep(2000))
        assert.deepEqual(grid(link.screen), exact(last, level))
      }
    })
  }
})
