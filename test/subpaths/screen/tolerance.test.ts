import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createSurface, createTerminal } from 'inkpaper'
import { drawImage, playImage } from 'inkpaper/image'
import { pace } from 'inkpaper/input'
import { createScreen } from 'inkpaper/screen'
import { scenes } from '../../../bench/scenes.ts'
import { png } from '../../support/files.ts'
import { slowLink } from '../../support/link.ts'
import { grid, halves, SEED, wanted, within } from '../../support/pictures.ts'
import { collector, emulator } from '../../support/terminals.ts'

const [WIDTH, HEIGHT] = [24, 16]
const films = Object.fromEntries(Object.entries(scenes).map(([name, scene]) => [name, scene(WIDTH, HEIGHT, 8)]))
const bitmap = (pixels) => ({ pixels, width: WIDTH, height: HEIGHT })
const SIZE = { width: () => WIDTH, height: () => HEIGHT / 2, isTTY: true }

/** The bytes of a film, after its first frame. */
function bytesOf(film, colorLevel, painter) {
  const { term, take } = collector({ colorLevel }, SIZE)
  const draw = painter(term.alt())
  draw(film[0])
  take()
  for (const pixels of film.slice(1)) draw(pixels)
  return Buffer.byteLength(take())
}

const PAINTERS = {
  surface: (tolerance) => (term) => {
    const surface = createSurface(term, { tolerance })
    return (pixels) => surface.draw(bitmap(pixels))
  },
  framebuffer: (tolerance) => (term) => {
    const screen = createScreen(term, { tolerance })
    return (pixels) => screen.draw((s) => s.framebuffer(bitmap(pixels)))
  },
  quadrants: (tolerance) => (term) => {
    const screen = createScreen(term, { tolerance })
    return (pixels) => screen.draw((s) => s.framebuffer(bitmap(pixels), { glyphs: 'quadrant' }))
  },
  "drawImage, with the screen's": (tolerance) => (term) => {
    const screen = createScreen(term, { tolerance })
    return (pixels) => screen.draw((s) => drawImage(s, bitmap(pixels)))
  },
  'drawImage, with its own': (tolerance) => (term) => {
    const screen = createScreen(term, { tolerance: 255 })
    return (pixels) => screen.draw((s) => drawImage(s, bitmap(pixels), { tolerance }))
  },
}

describe('a tolerance', () => {
  it('keeps every pixel of a screen within it, and text exact', async () => {
    const cases = fc.record({
      scene: fc.constantFrom(...Object.keys(films)),
      level: fc.constantFrom(3, 2, 1),
      tolerance: fc.constantFrom(1, 12, 50, 255),
      rows: fc.constantFrom(undefined, HEIGHT / 2),
      labels: fc.array(fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 20 }), fc.boolean()), {
        minLength: 2,
        maxLength: 8,
      }),
    })
    const check = async ({ scene, level, tolerance, rows, labels }) => {
      const [rough, exact] = [tolerance, 0].map((each) => {
        const view = emulator(WIDTH, HEIGHT / 2)
        return {
          view,
          screen: createScreen(createTerminal(view.xterm, { colorLevel: level }).alt(), { tolerance: each, rows }),
        }
      })
      for (const [n, [row, col, hasPaper]] of labels.entries()) {
        const pixels = films[scene][n]
        const label = hasPaper ? 'a #界' : 'ab'
        for (const { screen, view } of [rough, exact]) {
          screen.draw((s) => {
            s.framebuffer(bitmap(pixels)).moveTo(row, col).ink('#101010')
            if (hasPaper) s.paper('#000000')
            s.print(label)
          })
          await view.write()
        }
        const expected = grid(exact.view).map((line, y) =>
          line.map((cell, x) => {
            if (y === row - 1 && x >= col - 1 && x < col - 1 + label.length + +hasPaper) return cell
            const [source, shown] = [wanted(pixels, WIDTH, x, y, 3, false), halves(rough.view.cell(y + 1, x + 1))]
            return cell.map((color, i) => (within(source[i], shown[i], tolerance) ? shown[i] : color))
          }),
        )
        assert.deepEqual(grid(rough.view), expected)
      }
    }
    await fc.assert(fc.asyncProperty(cases, check), { ...SEED, numRuns: 40 })
  })

  for (const [name, painter] of Object.entries(PAINTERS)) {
    it(`saves over a third of the bytes, in 24 bits and at 256 colours: ${name}`, () => {
      for (const [level, tolerance] of [
        [3, 16],
        [2, 48],
      ]) {
        const [rough, exact] = [tolerance, 0].map((each) => bytesOf(films.plasma, level, painter(each)))
        assert.ok(rough < exact * 0.66, `${rough} of ${exact} bytes at level ${level}`)
      }
    })
  }

  it('still has the terminal move rows that have scrolled', () => {
    const [rough, exact] = [8, 0].map((each) => bytesOf(films.scroll, 3, PAINTERS.framebuffer(each)))
    assert.ok(rough <= exact, `${rough} of ${exact} bytes`)
  })

  it("saves bytes in playImage, and 'auto' ends on an exact frame", async () => {
    const file = png(films.plasma.map(bitmap))
    const [exact, rough, auto] = await Promise.all(
      [0, 16, 'auto'].map(async (tolerance) => {
        const link = slowLink({ cols: WIDTH, rows: HEIGHT, mbits: tolerance === 'auto' ? 0.2 : 100 })
        let [bytes, frames] = [0, 0]
        link.onArrival = ({ length }) => {
          bytes += length
          frames += +(length > 50)
        }
        pace(link.term)
        await playImage(link.term, file, { tolerance, loops: 6 })
        await link.clock.sleep(1000)
        return { perFrame: bytes / frames, cells: grid(link.screen) }
      }),
    )
    assert.ok(rough.perFrame < exact.perFrame / 2 && auto.perFrame < exact.perFrame * 0.7)
    assert.deepEqual(auto.cells, exact.cells)
  })

  it('is checked', async () => {
    const { term } = collector()
    assert.throws(
      () => createScreen(term, { tolerance: 256 }),
      /^RangeError: createScreen: tolerance: expected 0 to 255/,
    )
    assert.throws(
      () => createSurface(term, { tolerance: 'max' }),
      /createSurface: tolerance: expected 0 to 255, or 'auto'/,
    )
    const draw = (s) => drawImage(s, bitmap(films.fire[0]), { tolerance: -1 })
    assert.throws(() => createScreen(term).draw(draw), /^RangeError: drawImage: tolerance: /)
    await assert.rejects(playImage(term, png([bitmap(films.fire[0])]), { tolerance: NaN }), /playImage: tolerance: /)
  })
})
