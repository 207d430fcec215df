import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createCanvas } from 'inkpaper/canvas'
import { drawImage } from 'inkpaper/image'
import { createScreen } from 'inkpaper/screen'
import { BLACK, BLUE, filled, GREEN, RED } from '../../support/files.ts'
import { CELL, DIALECTS, graphicsTerminal } from '../../support/graphics.ts'
import { random } from '../../support/pictures.ts'

const noise = (width, height, next) => filled(width, height, () => BLACK | next(1 << 24))

for (const [name, dialect] of Object.entries(DIALECTS)) {
  describe(`pictures in ${name}`, () => {
    const options = { probe: { cell: CELL, protocols: ['kitty'], patches: dialect.patches }, fit: 'stretch' }
    const put = (s, area, picture, more) => s.area(area, (a) => drawImage(a, picture, { ...options, ...more }))

    it('leave no trail behind a sprite on a clear ground', async () => {
      const { term, look } = graphicsTerminal(20, 8, dialect)
      const screen = createScreen(term)
      const canvas = createCanvas(80, 56)
      for (let x = 0; x < 20; x += 5) {
        screen.draw((s) => put(s, {}, canvas.clear().fillRect(x, 9, 4, 4, RED)))
        assert.deepEqual((await look()).pixels, canvas.pixels)
      }
    })

    it('show a change that takes several chunks', async () => {
      const { term, look } = graphicsTerminal(20, 8, dialect)
      const canvas = createCanvas(80, 56).clear(BLUE)
      const screen = createScreen(term).draw((s) => put(s, {}, canvas))
      await look()
      screen.draw((s) => put(s, {}, canvas.blit(noise(45, 45, random(1)), 3, 3)))
      const { sent, pixels } = await look()
      assert.match(sent, /m=1/)
      assert.deepEqual(pixels, canvas.pixels)
    })

    it('show side by side, and come back below a printed line', async () => {
      const { term, look } = graphicsTerminal(20, 8, dialect)
      const [red, green] = [filled(1, 1, RED), filled(1, 1, GREEN)]
      const screen = createScreen(term, { rows: 2 }).draw((s) => put(put(s, { width: 2 }, red), { col: 4 }, green))
      const first = await look()
      assert.deepEqual([first.at(0, 0), first.at(12, 0)], [RED, GREEN])
      term.println('a line')
      screen.done()
      const { at } = await look()
      assert.deepEqual([at(0, 0), at(0, 7), at(12, 7)], [0, RED, GREEN])
    })

    it('take the memory of two frames at most, however many are large, or come and go', async () => {
      const { term, look, images } = graphicsTerminal(20, 8, dialect)
      const screen = createScreen(term)
      const next = random(2)
      const large = { probe: { ...options.probe, cell: { width: 16, height: 28 } } }
      for (let n = 0; n < 12; n++) {
        const picture = n < 4 ? noise(320, 224, next) : filled(1, 1, BLACK | n)
        screen.draw((s) => n % 3 === 2 || put(s, n < 4 ? {} : { width: n }, picture, n < 4 && large))
        const { at } = await look()
        assert.equal(at(0, 0), n % 3 === 2 ? 0 : picture.pixels[n < 4 ? 2 * 320 + 2 : 0])
        assert.ok(images.size <= 2, `${images.size} images in frame ${n}`)
      }
    })
  })
}

describe('a large picture in kitty', () => {
  const cell = { width: 20, height: 35 }
  const probe = { cell, protocols: ['kitty'], patches: true }

  it('has the same pixels in tiles as it has whole, after any frames', async () => {
    const next = random(5)
    const [tiled, whole] = [true, false].map((patches) => {
      const terminal = graphicsTerminal(40, 22, DIALECTS['kitty 0.26'])
      return {
        ...terminal,
        screen: createScreen(terminal.term),
        options: { probe: { ...probe, patches }, fit: 'stretch' },
      }
    })
    const canvas = createCanvas(61, 53).clear(BLUE)
    for (let n = 0; n < 5; n++) {
      canvas.fillRect(next(61), next(53), 1 + next(20), 1 + next(20), [RED, GREEN, 0][next(3)])
      const [row, col, text] = [1 + next(22), 1 + next(40), 'x'.repeat(next(30))]
      const area = { col: n < 3 ? 1 : -3, width: 40 }
      for (const { screen, options } of [tiled, whole])
        screen.draw((s) =>
          s
            .area(area, (a) => drawImage(a, canvas, options))
            .moveTo(row, col)
            .print(text),
        )
      assert.ok((await tiled.look()).pixels.join() === (await whole.look()).pixels.join(), `frame ${n}`)
      assert.deepEqual([tiled.images.size, whole.images.size], [16, 1])
    }
  })

  it('is sent before the synchronized block that shows it, unless that would overtake other output', async () => {
    const { term, look } = graphicsTerminal()
    const screen = createScreen(term)
    const next = random(6)
    async function order(around) {
      const picture = noise(80, 56, next)
      around(() => screen.draw((s) => drawImage(s, picture, { probe: { ...probe, cell: CELL } })))
      const { sent, pixels } = await look()
      assert.deepEqual(pixels, picture.pixels)
      return [sent.match(/2026[hl]|a=[tTpd]|title/g).join(' '), sent.length - screen.stats.bytes]
    }
    assert.deepEqual(await order((draw) => draw()), ['2026h a=T 2026l', 0])
    assert.deepEqual(await order((draw) => draw()), ['a=t 2026h a=p a=d 2026l', 0])
    assert.equal((await order((draw) => term.sync(draw)))[0], 'a=t 2026h a=p a=d 2026l')
    const afterOther = (draw) => term.sync(() => term.print('\x1b]2;title\x07') && draw())
    assert.equal((await order(afterOther))[0], '2026h title a=t a=p a=d 2026l')
  })
})
