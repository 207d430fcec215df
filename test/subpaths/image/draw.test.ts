import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal, fullscreen } from 'inkpaper'
import { createCanvas } from 'inkpaper/canvas'
import { decodeImage, drawImage } from 'inkpaper/image'
import { createRecorder } from 'inkpaper/record'
import { createScreen } from 'inkpaper/screen'
import { createTestTerminal } from 'inkpaper/testing'
import { scenes } from '../../../bench/scenes.ts'
import { BLUE, filled, GREEN, RED, WHITE } from '../../support/files.ts'
import { CELL, graphicsTerminal, kittyBitmap, kittyCommands } from '../../support/graphics.ts'
import { random } from '../../support/pictures.ts'
import { collector, shown } from '../../support/terminals.ts'

const KITTY = { cell: CELL, protocols: ['kitty'], patches: true }
const PROBES = {
  kitty: KITTY,
  'kitty without patches': { ...KITTY, patches: false },
  sixel: { cell: CELL, protocols: ['sixel'] },
}
const flag = filled(2, 2, (x, y) => [RED, GREEN, BLUE, WHITE][2 * y + x])

/** The least rectangle that holds all that shows, as left, top, width and height. */
function extent({ pixels }, width = 20 * CELL.width) {
  const found = [...pixels.keys()].filter((i) => pixels[i] !== 0)
  const [xs, ys] = [found.map((i) => i % width), found.map((i) => Math.floor(i / width))]
  const [left, top] = [Math.min(...xs), Math.min(...ys)]
  return [left, top, Math.max(...xs) + 1 - left, Math.max(...ys) + 1 - top]
}

for (const [name, probe] of Object.entries(PROBES)) {
  describe(`drawImage in ${name}`, () => {
    const inArea = (s, area, picture, options) => s.area(area, (a) => drawImage(a, picture, { probe, ...options }))
    async function drawn(draw) {
      const { term, look } = graphicsTerminal()
      createScreen(term).draw(draw)
      return look()
    }

    it('centres a picture, as large as fits and sharp', async () => {
      const sight = await drawn((s) => inArea(s, { row: 2, col: 3, width: 16, height: 6 }, flag))
      assert.deepEqual(extent(sight), [19, 7, 42, 42])
      assert.deepEqual(
        [sight.at(39, 27), sight.at(40, 27), sight.at(39, 28), sight.at(40, 28)],
        [RED, GREEN, BLUE, WHITE],
      )
    })

    it('takes each fit, and is clipped to its area', async () => {
      const area = { row: 2, col: 2, width: 10, height: 2 }
      assert.deepEqual(extent(await drawn((s) => inArea(s, area, flag, { fit: 'none' }))), [23, 13, 2, 2])
      for (const fit of ['cover', 'stretch'])
        assert.deepEqual(extent(await drawn((s) => inArea(s, area, flag, { fit }))), [4, 7, 40, 14])
      const sight = await drawn((s) =>
        s.area(area, (a) => inArea(a, { row: -1, col: -9, width: 20, height: 4 }, flag, { fit: 'stretch' })),
      )
      assert.deepEqual([extent(sight), new Set(sight.pixels)], [[4, 7, 40, 14], new Set([0, WHITE])])
    })

    it('hides what was drawn before it, unless it is clear there, and shows what is drawn after', async () => {
      const picture = filled(24, 7, (x) => (x < 4 || x >= 22 ? 0 : RED))
      const sight = await drawn((s) => {
        s.print('abcde').paper('#0000ff', 'f').resetText()
        inArea(s, { width: 6, height: 1 }, picture).print('g').moveTo(1, 3).print('X')
      })
      assert.deepEqual([sight.lines[0], sight.at(4, 0), sight.at(21, 0), sight.at(22, 0)], ['a X   g', RED, RED, BLUE])
    })

    it('sends nothing for an equal frame, nor for a picture beside text that changes', async () => {
      const { term, look } = graphicsTerminal()
      const screen = createScreen(term)
      const frame = (text) => (s) =>
        inArea(s.print(text), { col: 6, width: 2, height: 2 }, { ...flag, pixels: flag.pixels.slice() })
          .column(8)
          .print(text)
      screen.draw(frame('aaaaa'))
      await look()
      screen.draw(frame('aaaaa'))
      assert.deepEqual([(await look()).sent, screen.stats.bytes], ['', 0])
      for (const text of ['bbbbb', '']) {
        screen.draw(frame(text))
        assert.doesNotMatch((await look()).sent, /\x1b[_P]/)
      }
      screen.invalidate().draw(frame(''))
      assert.match((await look()).sent, /\x1b(?:_Ga=T|P)/)
    })

    it('keeps the last frame if a draw throws, and leaves the cursor below a picture', async () => {
      const { term, look, screen: shown } = graphicsTerminal()
      const screen = createScreen(term).draw((s) => inArea(s, { height: 3 }, flag))
      const before = await look()
      assert.throws(() => screen.draw((s) => inArea(s, {}, filled(1, 1, RED)).ink('nonsense')))
      screen.done()
      assert.deepEqual([(await look()).pixels, shown.cursor()], [before.pixels, [4, 1]])
    })

    it('shows what its last frame alone would, after any frames', async () => {
      const next = random(7)
      const colors = [RED, GREEN, BLUE, WHITE, WHITE, 0]
      const { term, look, images } = graphicsTerminal(12, 6)
      const screen = createScreen(term)
      const somewhere = () => ({ row: next(7) - 1, col: next(12) - 1, width: 1 + next(9), height: 1 + next(5) })
      const items = [0, 1, 2].map(() => ({ canvas: createCanvas(16, 14).clear(RED), area: somewhere(), shows: true }))
      for (let n = 0; n < 60; n++) {
        const item = items[next(3)]
        const changes = [
          () => item.canvas.fillRect(next(16), next(14), 1 + next(8), 1 + next(8), colors[next(6)]),
          () => item.canvas.set(0, 0, colors[next(6)]).set(15, 13, colors[next(6)]),
          () => item.canvas.clear(colors[next(5)]),
          () => Object.assign(item.area, { row: next(5), col: next(9) }),
          () => Object.assign(item, { area: somewhere(), smooth: next(2) === 0 }),
          () => Object.assign(item, { shows: !item.shows }),
          () => items.reverse(),
        ]
        changes[next(7)]()
        const [row, col, text] = [1 + next(6), 1 + next(12), ['', 'ab', '漢字', '\x1b[44mx y', '\x1b[K'][next(5)]]
        const draw = (s) => {
          for (const { canvas, area, shows, smooth } of items) if (shows) inArea(s, area, canvas, { smooth })
          s.moveTo(row, col).print(text)
        }
        const fresh = graphicsTerminal(12, 6)
        createScreen(fresh.term).draw(draw)
        screen.draw(draw)
        const [got, wanted] = [await look(), await fresh.look()]
        assert.deepEqual(
          [got.lines, got.pixels, images.size],
          [wanted.lines, wanted.pixels, fresh.images.size],
          `frame ${n}`,
        )
      }
    })

    it('stays right in rows while lines are printed above', async () => {
      const { term, look } = graphicsTerminal()
      const screen = createScreen(term, { rows: 3 })
      screen.draw((s) => inArea(s, { width: 4, height: 2 }, flag, { fit: 'stretch' }))
      assert.deepEqual(extent(await look()), [0, 0, 16, 14])
      term.println('one').print('tw').println('o')
      screen.done()
      const sight = await look()
      assert.deepEqual(
        [extent(sight), sight.lines.slice(0, 3)],
        [
          [0, 14, 16, 14],
          ['one', 'two', ''],
        ],
      )
      assert.doesNotMatch(sight.sent, /a=T/)
    })
  })
}

describe('what drawImage sends', () => {
  const cell = { width: 8, height: 16 }
  function sent(frames, options, [columns, rows] = [200, 60]) {
    const { term, take } = collector({}, { columns, rows })
    const screen = createScreen(term)
    return frames.map((picture) => {
      screen.draw((s) => drawImage(s, picture, options))
      return take()
    })
  }
  const sprites = scenes.sprites(320, 200, 12).map((pixels) => ({ pixels, width: 320, height: 200 }))
  const largest = (texts) => Math.max(...texts.slice(1).map((text) => text.length))

  it('is only the own pixels of a smooth picture', async () => {
    const [command] = kittyCommands(sent([sprites[0]], { probe: { ...KITTY, cell }, smooth: true })[0])
    assert.deepEqual([command.c, command.r, (await kittyBitmap(command)).pixels], ['192', '60', sprites[0].pixels])
  })

  it('is a PNG of the same pixels where that is smaller', async () => {
    const [pixels] = scenes.plasma(320, 200, 1)
    const [{ f, data }] = kittyCommands(
      sent([{ ...sprites[0], pixels }], { probe: { ...KITTY, cell }, smooth: true })[0],
    )
    assert.deepEqual([f, data.length < 135_000, (await decodeImage(data)).frames[0].pixels], ['100', true, pixels])
  })

  it('has a clear margin where whole cells would bend a smooth picture', () => {
    const [{ c, r, s, v }] = kittyCommands(sent([sprites[0]], { probe: { ...KITTY, cell }, smooth: true }, [30, 99])[0])
    assert.ok(Math.abs((c * cell.width) / s / ((r * cell.height) / v) - 1) < 0.005, `${s}x${v} in ${c}x${r}`)
  })

  it('is under 5 kB for a frame of sprites, and far less than the first in any way', () => {
    const smooth = sent(sprites, { probe: { ...KITTY, cell }, smooth: true })
    assert.ok(largest(smooth) < 5000, `${largest(smooth)} bytes`)
    const whole = sent(sprites, { protocol: 'kitty', smooth: true })
    assert.ok(largest(whole) < 5000, `${largest(whole)} bytes without patches`)
    for (const probe of [KITTY, PROBES.sixel]) {
      const texts = sent(sprites, { probe: { ...probe, cell } }, [80, 30])
      assert.ok(largest(texts) < texts[0].length / 2, `${largest(texts)} of ${texts[0].length} bytes`)
    }
  })

  it('moves a picture, and frees one, without sending any again', async () => {
    const { term, look, images } = graphicsTerminal()
    const screen = createScreen(term)
    const put = (s, col, picture) => s.area({ col, width: 4 }, (a) => drawImage(a, picture, { probe: KITTY }))
    screen.draw((s) => put(put(s, 1, filled(2, 2, RED)), 6, flag))
    await look()
    screen.draw((s) => put(s, 1, flag))
    assert.deepEqual([kittyCommands((await look()).sent).map(({ a }) => a), images.size], [['p', 'd'], 1])
  })

  it('frees its pictures before the alternate screen is left, and keeps those of the main one', async () => {
    const { term, look, images } = graphicsTerminal()
    const draw = () => createScreen(term).draw((s) => drawImage(s, flag, { probe: KITTY }))
    draw().done()
    await look()
    const onMain = [...images.keys()]
    for (const run of [draw, () => draw().done(), () => draw() && term.alt(false)]) {
      await fullscreen(term, run)
      assert.match((await look()).sent, /a=T.*a=d,d=I.*\x1b\[\?1049l/s)
      assert.deepEqual([...images.keys()], onMain)
    }
  })

  it('has fewer pixels than a window that is too large for one picture', () => {
    const probe = { ...KITTY, cell: { width: 200, height: 400 } }
    const { term, take } = collector({}, { columns: 80, rows: 24 })
    createScreen(term).draw((s) => s.area({ height: 3 }, (a) => drawImage(a, flag, { probe, fit: 'stretch' })))
    const [{ c, r, s, v }] = kittyCommands(take())
    assert.deepEqual([c, r, s / c, v / r], ['80', '3', 66, 132])
  })

  it('is dithered in sixel if it has too many colours, and keeps their mean', async () => {
    const { term, look } = graphicsTerminal()
    const picture = filled(80, 49, (x, y) => 0xff000000 | (x * 3) | ((y * 5) << 8) | (120 << 16))
    createScreen(term).draw((s) => drawImage(s, picture, { probe: PROBES.sixel }))
    const blues = (await look()).pixels.subarray(0, 80 * 48).map((pixel) => (pixel >> 16) & 255)
    assert.deepEqual(
      [new Set(blues), Math.round(blues.reduce((a, b) => a + b) / blues.length)],
      [new Set([102, 153]), 121],
    )
  })

  it('is sixel in tiles that are within the limit', async () => {
    const { term, look } = graphicsTerminal()
    const probe = { ...PROBES.sixel, sixelLimit: { width: 30, height: 30 } }
    createScreen(term).draw((s) => drawImage(s, flag, { probe, fit: 'stretch' }))
    const sight = await look()
    const sides = Array.from(sight.sent.matchAll(/"1;1;(\d+);(\d+)/g), (match) => match.slice(1)).flat()
    assert.deepEqual([extent(sight), Math.max(...sides)], [[0, 0, 80, 49], 28])
  })

  it("names no file to a terminal that is not the process's own", () => {
    const [{ t, data }] = kittyCommands(
      sent([sprites[0]], { probe: { ...KITTY, transfer: 'memory' }, smooth: true })[0],
    )
    assert.deepEqual([t, data.length > 1000], [undefined, true])
  })
})

describe('drawImage in blocks', () => {
  it('is centred, and under the text that follows', async () => {
    const screen = await shown((term) =>
      createScreen(term).draw((s) => {
        drawImage(s.moveTo(1, 6), flag)
        s.print('x')
      }),
    )
    const papers = [
      [1, 4],
      [1, 5],
      [1, 16],
      [6, 5],
      [6, 17],
    ].map((at) => screen.cell(...at).paper)
    assert.deepEqual(papers, ['default', '#ff0000', '#00ff00', '#0000ff', 'default'])
    assert.deepEqual([screen.cell(1, 6).glyph, screen.cell(1, 6).paper], ['x', '#ff0000'])
  })

  it('takes glyphs and a palette, and prints in plain output', async () => {
    const draw = (options) => (term) =>
      createScreen(term)
        .draw((s) => drawImage(s, filled(1, 1, WHITE), options))
        .done()
    assert.equal((await shown(draw({ glyphs: 'ascii' }), 4, 3)).lines().join('').includes('@@@@'), true)
    assert.equal((await shown(draw({ palette: ['#123456'] }))).cell(2, 10).paper, '#123456')
    assert.equal((await shown(draw({ probe: KITTY }), 4, 3, { plain: true })).lines()[0], '@@@@')
  })

  it("is what recordings, the test terminal and iTerm2's protocol get", () => {
    const [recorder, test, iterm] = [createRecorder(), createTestTerminal(), collector()]
    const terms = [
      [createTerminal(recorder), KITTY],
      [test.term, KITTY],
      [iterm.term, { cell: CELL, protocols: ['iterm2'] }],
    ]
    for (const [term, probe] of terms) createScreen(term).draw((s) => drawImage(s, flag, { probe }))
    for (const text of [recorder.recording.events[0].data, test.chunks.join(''), iterm.take()])
      assert.deepEqual([/\x1b[_P\]]/.test(text), text.includes('48;2;255;0;0')], [false, true])
  })
})

describe('drawImage', () => {
  const frame = (draw) => {
    const { term, take } = collector()
    createScreen(term).draw(draw)
    return take()
  }

  it('takes an ImageData and a decoded image', () => {
    const size = { width: 2, height: 2 }
    const wanted = frame((s) => drawImage(s, flag))
    assert.equal(
      frame((s) => drawImage(s, { ...size, data: new Uint8ClampedArray(flag.pixels.buffer) })),
      wanted,
    )
    assert.equal(
      frame((s) => drawImage(s, { ...size, frames: [flag, filled(2, 2, RED)] })),
      wanted,
    )
  })

  it('draws nothing of an empty picture, or in an empty area', () => {
    const blank = frame(() => {})
    assert.equal(
      frame((s) => drawImage(s, createCanvas(0, 5), { probe: KITTY })),
      blank,
    )
    assert.equal(
      frame((s) => s.area({ width: 0 }, (a) => drawImage(a, flag, { probe: KITTY }))),
      blank,
    )
  })

  it('names what is wrong', () => {
    assert.throws(() => drawImage(collector().term, flag), /^TypeError: drawImage: expected the frame or area/)
    for (const [picture, options, message] of [
      [new Uint8Array(9), {}, /drawImage: expected a bitmap/],
      [{ ...flag, width: 3 }, {}, /drawImage: 3x2 needs 6 pixels/],
      [flag, null, /drawImage: .*options/],
      ...['fit', 'protocol', 'glyphs', 'palette', 'dither', 'smooth', 'scale', 'alpha'].map((name) => [
        flag,
        { [name]: 'no' },
        new RegExp(`drawImage: ${name}: expected`),
      ]),
    ])
      assert.throws(() => frame((s) => drawImage(s, picture, options)), message)
  })
})
