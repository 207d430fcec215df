// Live rows beside the other parts that use a terminal.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { animate, createTerminal, fullscreen } from 'inkpaper'
import { onKey } from 'inkpaper/input'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { live, pause, progress } from 'inkpaper/text'

const stage = () => createTestTerminal({ cols: 20, rows: 5, clock: 'virtual' })
const linesOf = async (screen) => (await screen()).lines.filter(Boolean)

describe('live rows', () => {
  it('that are cleared inside fullscreen give the cursor back after it, and not before', async () => {
    const { term, screen } = stage()
    const bar = progress(term)
    await fullscreen(term, async () => {
      bar.clear()
      assert.equal((await screen()).cursor.visible, false)
    })
    assert.equal((await screen()).cursor.visible, true)
  })

  it('give the cursor back after a pause inside fullscreen', async () => {
    const { term, screen } = stage()
    const bar = progress(term)
    await fullscreen(term, () => pause(term, async () => assert.equal((await screen()).cursor.visible, true)))
    bar.done()
    assert.equal((await screen()).cursor.visible, true)
  })

  it('that end in the middle of a sequence wait for its end', async () => {
    const { term, screen } = stage()
    const bar = progress(term)
    term.raw('\x1b[3')
    bar.done('ended')
    term.raw('1mred\r\n')
    const { cell, cursor } = await screen()
    assert.deepEqual([await linesOf(screen), cell(1, 1).ink, cursor.visible], [['red', '✓ ended'], 1, true])
  })

  it('make way for a pause though the terminal is buffering, and leave the buffer alone', async () => {
    const { term, screen } = stage()
    live(term).update('live')
    term.buffer().println('later')
    await pause(term, async () =>
      assert.deepEqual([await linesOf(screen), (await screen()).cursor.visible], [[], true]),
    )
    term.flush()
    assert.deepEqual(await linesOf(screen), ['later', 'live'])
  })

  it('have one timer among them, and none when nothing moves', async () => {
    const timers = new Set()
    const every = (_, tick) => timers.add(tick) && (() => timers.delete(tick))
    const term = createTerminal({ write() {}, isTTY: true, cols: 40, rows: 30, clock: { now: () => 0, every } })
    live(term).update('still')
    assert.equal(timers.size, 0)
    const bars = Array.from({ length: 100 }, () => progress(term))
    assert.equal(timers.size, 1)
    for (const bar of bars) bar.clear()
    for (const tick of timers) tick()
    assert.equal(timers.size, 0)
  })

  it('take as many frames for a burst of 1,000 changes as for one of 100', async () => {
    async function framesFor(count) {
      const { term, chunks, screen } = stage()
      for (let n = 0; n < count; n++) progress(term, { label: `bar ${n}` })
      await Promise.resolve()
      const frames = chunks.length
      assert.equal((await linesOf(screen)).at(-1), `+${count - 3} running`)
      return frames
    }
    assert.equal(await framesFor(1000), await framesFor(100))
  })
})

describe('during a pause', () => {
  it('an animation of the alternate screen waits, and one that the pause starts runs', async () => {
    const { term } = stage()
    const frames = { outer: 0, inner: 0 }
    await fullscreen(term, async () => {
      const outer = animate(term, () => frames.outer++, { fps: 10, duration: 2000 })
      await pause(term, () => animate(term, () => frames.inner++, { fps: 10, duration: 1000 }))
      assert.deepEqual(frames, { outer: 1, inner: 10 })
      await outer
    })
    assert.ok(frames.outer > 5)
  })

  it('a screen and an animation on the main screen go on', async () => {
    const { term, screen } = stage()
    const app = createScreen(term)
    const running = animate(term, ({ index, stop }) => app.draw((s) => s.print(index)) && index === 3 && stop())
    await pause(term, () => running.then(() => app.done()))
    assert.deepEqual(await linesOf(screen), ['3'])
  })

  it('fullscreen may end, and does not come back for a screen that was never done', async () => {
    const { term, screen, clock } = stage()
    let paused
    await fullscreen(term, () => {
      createScreen(term).draw((s) => s.print('app'))
      paused = pause(term, () => clock.sleep(50))
    })
    await paused
    term.println('report')
    assert.deepEqual([(await screen()).alt, await linesOf(screen)], [false, ['report']])
  })

  it('a screen that it makes is drawn, and the one that it interrupted is not', async () => {
    const { term, screen } = stage()
    await fullscreen(term, async () => {
      const app = createScreen(term).draw((s) => s.print('app 1'))
      await pause(term, async () => {
        createScreen(term)
          .draw((s) => s.print('prompt'))
          .done()
        app.draw((s) => s.print('app 2'))
        assert.deepEqual(await linesOf(screen), ['prompt'])
      })
      assert.deepEqual(await linesOf(screen), ['app 2'])
    })
  })

  it('only the frame that was showing comes back, each time, though earlier screens were never done', async () => {
    const { term, screen } = stage()
    const show = (text) => createScreen(term).draw((s) => s.print(text))
    const afterPause = () => pause(term, () => {}).then(() => linesOf(screen))
    await fullscreen(term, async () => {
      show('menu')
      show('game')
      assert.deepEqual([await afterPause(), await afterPause()], [['game'], ['game']])
    })
    await fullscreen(term, async () => assert.deepEqual(await afterPause(), []))
  })

  it('keys do not reach a listener, then or later', async () => {
    const { term, press } = stage()
    const keys = []
    const stop = onKey(term, ({ name }) => keys.push(name))
    press('a')
    await pause(term, () => press('b'))
    press('c')
    stop()
    assert.deepEqual(keys, ['a', 'c'])
  })
})
