// Real terminals, judged on their pixels. A screen is a letter for the colour of each cell: see support/display.ts.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { CLI } from '../support/cli.ts'
import { COLUMNS, ROWS, withTerminal } from '../support/display.ts'
import { BLUE, filled, GREEN, png, RED, WHITE } from '../support/files.ts'
import { scratch } from '../support/processes.ts'

/** The protocols that each shows. */
const PROTOCOLS = { kitty: ['kitty'], xterm: ['sixel'], screen: [] }

const GREY = 0xff808080
const FILLED = 20
const repeat = (count, row) => Array(count).fill(row)
/** The last `count` of the lines that `fill(FILLED)` printed. */
const bars = (count) => Array.from({ length: count }, (_, i) => 'Y'.repeat(FILLED - count + 1 + i))
/** Rows at the end of a screen that was full, with `free` rows below them. */
const atBottom = (rows, free = 1) => [...bars(ROWS - free - rows.length), ...rows]
const shows = (rows) => (sight) => assert.deepEqual(sight.rows(), rows)

const PICTURES = `import { playImage, showImage } from 'inkpaper/image'
  const flat = (color, width, height) => ({ width, height, pixels: new Uint32Array(width * height).fill(color), delay: 60 })
  const film = (width, height) => ({ width, height, loops: 0, frames: [${RED}, ${BLUE}].map((color) => flat(color, width, height)) })
  const probe = { cell }
  const controller = new AbortController()
  const { signal } = controller
  fill(${FILLED})`

function assertSquare({ width, height }, slack = 1) {
  assert.ok(width > 30 && Math.abs(width - height) <= slack, `a square came out ${width}x${height}`)
}

/** Waits for whole frames of both colours, twice over. */
async function plays(until, screen) {
  for (const letter of 'RBRB') await until(shows(screen(letter)))
}

for (const [terminal, protocols] of Object.entries(PROTOCOLS)) {
  describe(terminal, () => {
    it('shows a framebuffer, with grey as grey', () =>
      withTerminal(
        terminal,
        'framebuffer',
        `const colors = [${[RED, GREEN, BLUE, WHITE, GREY]}]
        const pixels = new Uint32Array(20).map((_, i) => colors[(i + Math.floor(i / 5)) % 5])
        term.framebuffer(pixels, 5, 4).println()`,
        ({ until }) => until((sight) => assert.deepEqual(sight.halves(), ['RGBW-', 'GBW-R', 'BW-RG', 'W-RGB'])),
      ))

    it('scrolls a screen both ways under a heading, and leaves nothing of the old text on it', () => {
      const offsets = [0, 1, 4, 2]
      return withTerminal(
        terminal,
        'scrolling',
        `import { fullscreen } from 'inkpaper'
        import { createScreen } from 'inkpaper/screen'
        fill(${FILLED})
        await fullscreen(term, async () => {
          const screen = createScreen(term)
          for (const offset of [${offsets}]) {
            screen.draw((s) => {
              s.print(bar(${COLUMNS}, 21))
              for (let y = 2; y <= ${ROWS}; y++) s.moveTo(y, 1).print(bar(y + offset, 46) + bar(20, (y + offset) % 2 ? 196 : 51))
            })
            await turn()
          }
        })`,
        async ({ until, next }) => {
          for (const offset of offsets) {
            const line = (n) => 'G'.repeat(n) + (n % 2 ? 'R' : 'C').repeat(20)
            const lines = Array.from({ length: ROWS - 1 }, (_, y) => line(y + 2 + offset))
            await until(shows(['B'.repeat(COLUMNS), ...lines]))
            if (offset !== offsets.at(-1)) next()
          }
        },
      )
    })

    it('keeps one copy of live rows, and the text above them, through resizes', () =>
      withTerminal(
        terminal,
        'live',
        `import { live } from 'inkpaper/text'
        term.println().println()
        fill(3)
        const block = live(term)
        const update = () => block.update(bar(term.width - 2, 46) + '\\n' + bar(5, 21))
        term.onResize(update)
        update()
        await turn()
        term.println(bar(4))`,
        async ({ until, resize, next }) => {
          const rows = (columns) => ['G'.repeat(columns - 2), 'BBBBB']
          // GNU screen makes room for a rewrapped row by scrolling, which the blank rows at the top allow for.
          const ends = (lines) => (sight) => assert.equal(sight.rows().join('\n').trimStart(), lines.join('\n'))
          await until(ends(['Y', 'YY', 'YYY', ...rows(COLUMNS)]))
          for (const columns of [24, 48]) {
            await resize(columns, ROWS)
            await until(ends(['Y', 'YY', 'YYY', ...rows(columns)]))
          }
          next()
          await until(ends(['Y', 'YY', 'YYY', 'YYYY', ...rows(48)]))
        },
      ))

    for (const protocol of ['blocks', ...protocols]) {
      const box = (columns, rows) => `protocol: '${protocol}', probe, width: ${columns}, height: ${rows}, fit: 'cover'`

      it(`puts the next line straight under a still at the bottom row, in ${protocol}`, () =>
        withTerminal(
          terminal,
          `still-${protocol}`,
          `${PICTURES}
          await showImage(term, flat(${RED}, 90, 90), { ${box(COLUMNS, 3)} })
          await showImage(term.print(bar(2, 51)), flat(${GREEN}, 90, 90), { ${box(6, 2)} })
          term.println(bar(3, 51))`,
          ({ until }) => until(shows(atBottom([...repeat(3, 'R'.repeat(COLUMNS)), 'CCGGGGGG', '  GGGGGG', 'CCC']))),
        ))

      it(`does so under a still that is taller than the screen, in ${protocol}`, () =>
        withTerminal(
          terminal,
          `tall-${protocol}`,
          `${PICTURES}
          await showImage(term, flat(${RED}, 90, 90), { ${box(COLUMNS, ROWS + 4)} })
          term.println(bar(3, 51))`,
          ({ until }) => until(shows([...repeat(ROWS - 2, 'R'.repeat(COLUMNS)), 'CCC'])),
        ))

      it(`plays at the bottom row without scrolling, through resizes, in ${protocol}`, () =>
        withTerminal(
          terminal,
          `animation-${protocol}`,
          `${PICTURES}
          turn().then(() => controller.abort())
          await playImage(term, film(90, 90), { ${box(8, 4)}, signal })
          term.println(bar(3, 51))`,
          async ({ until, resize, next }) => {
            // Only a pixel protocol needs a free row below it.
            const screen = (letter) => atBottom(repeat(4, letter.repeat(8)), protocol === 'blocks' ? 0 : 1)
            await plays(until, screen)
            for (const columns of [30, 44]) {
              await resize(columns, ROWS)
              await plays(until, screen)
            }
            next()
            await until((sight) => {
              const rows = sight.rows().map((row) => row.replaceAll('B', 'R'))
              assert.deepEqual(rows, atBottom([...repeat(4, 'RRRRRRRR'), 'CCC']))
            })
          },
        ))

      it(`keeps a square square when it knows the cell, in ${protocol}`, () =>
        withTerminal(
          terminal,
          `square-${protocol}`,
          `${PICTURES}
          await showImage(term, flat(${RED}, 500, 500), { protocol: '${protocol}', probe, width: 20 })`,
          ({ until, cell }) =>
            until((sight) => {
              assert.equal(sight.box('R').width, 20 * cell.width)
              assertSquare(sight.box('R'), protocol === 'blocks' ? cell.height / 4 : 1)
            }),
        ))
    }

    for (const protocol of protocols) {
      it(`keeps a square square, whole and close to the next line when it does not, in ${protocol}`, () =>
        withTerminal(
          terminal,
          `guess-${protocol}`,
          `${PICTURES}
          const wide = flat(${GREEN}, 2000, 500)
          wide.pixels = wide.pixels.map((pixel, i) => (i % 2000 < 1500 ? pixel : ${RED}))
          await showImage(term, wide, { protocol: '${protocol}' })
          term.println(bar(3, 51))`,
          ({ until, cell }) =>
            until((sight) => {
              const square = sight.box('R')
              assertSquare(square)
              const gap = sight.box('C').top - square.top - square.height
              assert.ok(gap >= 0 && gap < cell.height, `${gap} pixels lie between`)
            }),
        ))

      it(`is asked for its cell and protocol by inkpaper show, which uses ${protocol}`, () => {
        const path = join(scratch(), 'square.png')
        // Stripes one pixel wide, which blocks would blur.
        writeFileSync(path, png([filled(70, 70, (x) => (x % 2 ? RED : GREEN))]))
        return withTerminal(
          terminal,
          'show',
          `import { spawnSync } from 'node:child_process'
          spawnSync(process.execPath, ${JSON.stringify([CLI, 'show', path, '--width', '20'])}, { stdio: 'inherit' })`,
          ({ until, cell }) =>
            until((sight) => {
              assert.equal(sight.box('R').height, 20 * cell.width)
              assertSquare(sight.box('R'), 3)
            }),
        )
      })
    }
  })
}

describe('kitty, on a resize', () => {
  const kitty = `protocol: 'kitty', probe, width: 8, height: 3, fit: 'cover'`
  const cases = {
    'a still': `await showImage(term, flat(${RED}, 90, 90), { ${kitty} })`,
    'a still of unknown rows': `await showImage(term, flat(${RED}, 8 * cell.width, 3 * cell.height), { protocol: 'kitty' })`,
    'an animation that has ended': `await playImage(term, film(90, 90), { ${kitty}, loops: 1, direction: 'reverse' })`,
  }
  for (const [name, draw] of Object.entries(cases)) {
    it(`leaves the cursor below ${name}`, () =>
      withTerminal(
        'kitty',
        `resize-${name.replaceAll(' ', '-')}`,
        `${PICTURES}
        term.onResize(() => term.println(bar(12, 51)))
        ${draw}
        await turn()
        term.raw('\\x1b7\\x1b[1;30H' + bar(1, 46) + '\\x1b8')`,
        async ({ until, resize, next }) => {
          next()
          // The green cell says that the drawing is over.
          await until((sight) => assert.match(sight.rows()[0], /G$/))
          await resize(34, ROWS)
          await until(shows(atBottom([...repeat(3, 'RRRRRRRR'), 'C'.repeat(12)])))
        },
      ))
  }
})

describe('GNU screen, when inkpaper show asks about it', () => {
  it('leaves no reply on the screen or for the shell', () => {
    const path = join(scratch(), 'red.png')
    writeFileSync(path, png([filled(6, 4, RED)]))
    return withTerminal(
      'screen',
      'show',
      `import { spawnSync } from 'node:child_process'
      spawnSync(process.execPath, ${JSON.stringify([CLI, 'show', path])}, { stdio: 'inherit' })
      // Screen passes this question on to xterm too, so any earlier reply comes before its answer.
      let input = ''
      process.stdin.setRawMode(true).on('data', (data) => {
        input += data
        if (/\\[\\d+;\\d+R/.test(input)) term.println(bar(3, input.includes('rgb:') ? 201 : 46))
      })
      term.raw('\\x1bP\\x1b[6n\\x1b\\\\')`,
      ({ until }) => until(shows(['RRRRRR', 'RRRRRR', 'GGG'])),
    )
  })
})
