// Time against size, and memory against time.
import { Color, createSurface, createTerminal } from 'inkpaper'
import { createScreen } from 'inkpaper/screen'
import { ours } from './contenders.ts'
import { memory, race, runtime, table, times } from './measure.ts'
import { scenes, sparseScenes } from './scenes.ts'
import { pass, sink } from './stage.ts'

const term = createTerminal({ write() {}, writeBytes() {} })
const surface = createSurface(term)
const small = scenes.fire(80, 48, 60)
const rows = []
for (let frame = 1; frame <= 100_000; frame++) {
  surface.draw(small[frame % 60], 80, 48)
  term.ink(`hsl(${frame / 100} 50% 50%)`).paper(Color.fromHSV(frame / 999, 1, 1))
  if (frame === 1000 || frame % 50_000 === 0) rows.push({ after: `${frame} frames`, MB: memory() })
}
const drawHuge = () => surface.draw(scenes.noise(3000, 2000, 1)[0], 3000, 2000).draw(small[0], 80, 48)
drawHuge()
rows.push({ after: 'one frame of 3000x2000, then a small one', MB: memory() })
table(`Memory on ${runtime}`, rows)

/** A different grapheme for every number below 112³: a letter under three combining marks. */
const grapheme = (n: number) =>
  String.fromCharCode(0x61, ...[1, 112, 112 ** 2].map((unit) => 0x300 + (Math.floor(n / unit) % 112)))
const screen = createScreen(createTerminal({ columns: 80, rows: 24, write() {}, writeBytes() {} }).alt())
const screenRows = []
for (let frame = 1; frame <= 100_000; frame++) {
  screen.draw((s) => {
    for (let n = frame * 10; n < frame * 10 + 10; n++)
      s.text(grapheme(n)).link(`https://example.com/${n}`, 'link').println()
  })
  if (frame === 1000 || frame % 50_000 === 0) screenRows.push({ after: `${frame} frames`, MB: memory() })
}
screen.done()
table(`Memory of a screen with ten new graphemes and links a frame on ${runtime}`, screenRows)

const ratios = {}
for (const [scene, make] of Object.entries(scenes)) {
  // The same number of pixels pass through each, so neither fits in a cache that the other does not.
  const lap = async (width: number, height: number, count: number) =>
    pass(await ours({})({ width, height, emit() {} }), make(width, height, count))
  const { one, ten } = await race({ one: await lap(200, 120, 200), ten: await lap(600, 400, 20) })
  ratios[scene] = times((ten / one) * 10)
}
table(`Time for ten times the pixels on ${runtime}`, [ratios])

/** Half of a flat picture has another colour, and the halves swap: each row is like hundreds of others. */
const halves = (width: number, height: number, count: number) =>
  Array.from({ length: count }, (_, t) =>
    new Uint32Array(width * height).fill(t % 2 ? 0x402010 : 0).fill(t % 2 ? 0 : 0x402010, (width * height) / 2),
  )

const tall = []
for (const [scene, make] of Object.entries({ scatter: sparseScenes.scatter, halves })) {
  // A surface looks for rows that have moved only on the alternate screen.
  const lap = (rows: number, alt: boolean) => {
    const surface = createSurface(createTerminal(sink({ width: 200, height: 2 * rows, emit() {} })).alt(alt))
    return pass({ draw: (pixels) => surface.draw(pixels, 200, 2 * rows) }, make(200, 2 * rows, 6000 / rows))
  }
  const { short, long, without } = await race({ short: lap(60, true), long: lap(600, true), without: lap(600, false) })
  tall.push({
    scene,
    '600 rows / 60 rows': times((long / short) * 10),
    'with / without scroll detection, at 600 rows': times(long / without),
  })
}
table(`Time for a tall frame on a flat background on ${runtime}`, tall)
