// Pictures in a screen's frames, in real terminals and judged on their pixels. See support/display.ts for the letters.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { load, withPage } from '../support/browser.ts'
import { COLUMNS, ROWS, withTerminal } from '../support/display.ts'
import { BLACK, BLUE, GREEN, RED } from '../support/files.ts'
import { channels, gap } from '../support/pictures.ts'
import { program } from '../support/processes.ts'

const repeat = (count, row) => Array(count).fill(row)
const shows = (rows) => (sight) => assert.deepEqual(sight.rows(), rows)

/** What is passed on of the terminal's own answers, and so how pixels travel. */
const WAYS = {
  'kitty by shared memory': ['kitty', `found.transfer === 'memory' ? found : {}`],
  'kitty by file': ['kitty', `{ ...found, transfer: 'file' }`],
  'kitty inline': ['kitty', `{ ...found, transfer: undefined }`],
  'kitty without patches': ['kitty', `{ ...found, transfer: undefined, patches: false }`],
  'xterm in sixel': ['xterm', 'found'],
}

const start = (passed) => `import { fullscreen } from 'inkpaper'
  import { createCanvas } from 'inkpaper/canvas'
  import { drawImage } from 'inkpaper/image'
  import { probe as ask } from 'inkpaper/input'
  import { createScreen } from 'inkpaper/screen'
  const found = await ask(term, { timeout: 60_000 })
  const probe = ${passed}
  // Stripes one pixel wide come out right only in real pixels.
  const stripes = (columns, rows, color) => {
    const canvas = createCanvas(columns * cell.width, rows * cell.height).clear(color)
    for (let y = 0; y < canvas.height; y += cell.height) canvas.fillRect(0, y, canvas.width, 1, 'white')
    return canvas
  }
  const at = (s, row, col, width, height, picture, options) =>
    s.area({ row, col, width, height }, (a) => drawImage(a, picture, { probe, fit: 'stretch', ...options }))`

for (const [name, [terminal, passed]] of Object.entries(WAYS)) {
  describe(name, () => {
    it('shows each frame of pictures that change, move, lie under text and go', () => {
      const frames = [
        [
          'at(s, 1, 1, 20, 6, big); at(s, 8, 3, 4, 2, small)',
          [...repeat(6, 'R'.repeat(20)), '', ...repeat(2, '  GGGG')],
        ],
        [
          `big.fillRect(0, 0, cell.width, cell.height, 'blue').fillRect(19 * cell.width, 5 * cell.height, 99, 99, 'blue')
          at(s, 1, 1, 20, 6, big); at(s, 9, 5, 4, 2, small)`,
          [`B${'R'.repeat(19)}`, ...repeat(4, 'R'.repeat(20)), `${'R'.repeat(19)}B`, '', '', ...repeat(2, '    GGGG')],
        ],
        [
          `big.clear('red'); at(s, 1, 1, 20, 3, big); at(s, 3, 19, 4, 2, small)
          s.moveTo(1, 2).print(bar(3, 51)).moveTo(2, 2).yellow().ink('#ffff00', '██').resetText()
          s.moveTo(2, 6).paper('#000000', '  ').resetText().moveTo(3, 1).clearLine('start')`,
          [`RCCC${'R'.repeat(16)}`, `RYYRR  ${'R'.repeat(13)}`, ` ${'R'.repeat(17)}GGGG`, `${' '.repeat(18)}GGGG`],
        ],
        [
          `s.moveTo(2, 1).print(bar(6, 21)); big.fillRect(0, 0, 2 * cell.width, 999, 0); at(s, 1, 1, 20, 3, big)`,
          [`  ${'R'.repeat(18)}`, `BB${'R'.repeat(18)}`, `  ${'R'.repeat(18)}`],
        ],
        ['at(s, 0, -1, 8, 3, small.clear(0xff00ff00), { smooth: true })', repeat(2, 'GGGGGG')],
        ['s.print(bar(2))', ['YY']],
      ]
      return withTerminal(
        terminal,
        `frames-${name.replaceAll(' ', '-')}`,
        `${start(passed)}
        const [big, small] = [stripes(20, 6, ${RED}), stripes(4, 2, ${GREEN})]
        await fullscreen(term, async () => {
          const screen = createScreen(term)
          for (const draw of [${frames.map(([source]) => `(s) => { ${source} }`)}]) {
            screen.draw(draw)
            await turn()
          }
        })`,
        async ({ until, next, cell }) => {
          for (const [i, [, rows]] of frames.entries()) {
            if (i > 0) next()
            await until(shows(rows))
            if (i > 1) continue
            const column = (sight) => [-1, 0, 1].map((y) => sight.pixel(30, cell.height + y))
            await until((sight) => assert.deepEqual(column(sight), [RED, 0xffffffff, RED]))
          }
        },
      )
    })

    if (/file|without/.test(name)) return

    it('keeps a picture in rows right while lines are printed above it, and through a resize', () =>
      withTerminal(
        terminal,
        `rows-${name.replaceAll(' ', '-')}`,
        `${start(passed)}
        const screen = createScreen(term, { rows: 4 })
        const picture = stripes(16, 3, ${BLUE})
        screen.draw((s) => at(s, 1, 3, 16, 3, picture).moveTo(4, 1).print(bar(2, 51)))
        await turn()
        for (let n = 1; n <= 20; n++) {
          term.println(bar(n))
          await sleep(5)
        }
        await turn()
        term.raw('\\x1b[2J\\x1b[H').println(bar(1))
        await turn()
        screen.done()
        term.println(bar(5))`,
        async ({ until, next, resize }) => {
          const rows = [...repeat(3, `  ${'B'.repeat(16)}`), 'CC']
          const lines = Array.from({ length: ROWS - 4 }, (_, i) => 'Y'.repeat(20 - (ROWS - 4) + 1 + i))
          await until(shows(rows))
          next()
          await until(shows([...lines, ...rows]))
          await resize(COLUMNS - 10, ROWS)
          await until(shows([...lines, ...rows]))
          next()
          await until(shows(['Y', ...rows]))
          next()
          await until(shows(['Y', ...rows, 'YYYYY']))
        },
      ))
  })
}

/** Each kind of content travels in another form. It is given as source, for the test and for its program. */
const CONTENTS = {
  noise: '(x, y) => Math.imul(x * y + x, 0x9e3779b1) >>> 8',
  'few colours': '(x, y) => (Math.imul(x * y + y, 0x9e3779b1) >>> 28) * 0x0f0b07',
  gradient: '(x, y) => (x & 255) | ((y & 255) << 8) | (((x * y) >> 9) << 16)',
}

// The picture is made for cells three times their real size, which is enough for tiles, and kitty shrinks it back exactly.
for (const [name, times, transfer] of [
  ['inline', 1, 'undefined'],
  ['in tiles', 3, 'found.transfer'],
]) {
  it(`shows every pixel of large changes in kitty, ${name}`, () => {
    const steps = [100, 999].flatMap((height) => Object.values(CONTENTS).map((content) => ({ content, height })))
    return withTerminal(
      'kitty',
      `changes-${times}`,
      `${start(`{ ...found, transfer: ${transfer}, cell: { width: ${times} * cell.width, height: ${times} * cell.height } }`)}
      const canvas = createCanvas(${COLUMNS} * cell.width, ${ROWS} * cell.height).clear('blue')
      const screen = createScreen(term.alt())
      const draw = () => screen.draw((s) => drawImage(s, canvas, { probe }))
      draw()
      for (const [content, height] of [${steps.map(({ content, height }) => `[${content}, ${height}]`)}]) {
        for (let y = 0; y < height; y++) for (let x = 0; x < canvas.width; x++) canvas.set(x, y, ${BLACK} + content(x, y))
        draw()
        await turn()
      }`,
      async ({ until, next, cell }) => {
        for (const { content, height } of steps) {
          const colorAt = new Function(`return ${content}`)()
          await until(({ pixel }) => {
            for (let y = 0; y < ROWS * cell.height; y++) {
              for (let x = 0; x < COLUMNS * cell.width; x++) {
                const wanted = y < height ? BLACK + colorAt(x, y) : BLUE
                if (gap(channels(pixel(x, y)), channels(wanted)) > 12)
                  assert.fail(`${content} at ${x}, ${y} of ${height}`)
              }
            }
          })
          next()
        }
      },
    )
  })
}

for (const terminal of ['kitty', 'xterm']) {
  it(`leaves nothing of a full screen's picture in ${terminal} after resizes, or after the screen`, () =>
    withTerminal(
      terminal,
      'resizes',
      `${start('found')}
      await fullscreen(term, async () => {
        const screen = createScreen(term)
        const draw = () => screen.draw((s) => at(s, 2, s.width - 9, 10, 2, stripes(10, 2, ${GREEN})))
        const stop = term.onResize(draw)
        draw()
        await turn()
        stop()
      })
      term.println(bar(2))`,
      async ({ until, next, resize }) => {
        const atRightOf = (columns) => shows(['', ...repeat(2, 'G'.repeat(10).padStart(columns))])
        await until(atRightOf(COLUMNS))
        for (const columns of [24, 56, 50]) {
          await resize(columns, ROWS)
          await until(atRightOf(columns))
        }
        next()
        await until(shows(['YY']))
      },
    ))

  it(`takes a picture off ${terminal} on Ctrl+Z, brings it back after fg, and takes it off on Ctrl+C`, () => {
    const game = program(`import { Terminal } from 'inkpaper'
      const term = Terminal.out
      ${start('found')}
      const { cell } = found
      createScreen(term, { rows: 3 }).draw((s) => at(s, 1, 1, 20, 2, stripes(20, 2, ${GREEN})).moveTo(3, 1).paper('cyan', ' '))
      for (const [heard, sent] of [['SIGUSR2', 'SIGTSTP'], ['SIGALRM', 'SIGINT']]) process.on(heard, () => process.kill(process.pid, sent))
      process.getBuiltinModule('node:fs').writeFileSync(process.env.HOME + '/pid', String(process.pid))
      setInterval(() => {}, 1000)`)
    return withTerminal(
      terminal,
      'signals',
      `import { spawn } from 'node:child_process'
      const script = 'node ${game}; until [ -e ~/go ]; do sleep 0.1; done; fg >/dev/null'
      spawn('bash', ['-mc', script], { stdio: 'inherit' })
      const signal = (name) => process.kill(Number(readFileSync(process.env.HOME + '/pid')), name)
      while (!existsSync(process.env.HOME + '/pid')) await sleep(40)
      await turn()
      signal('SIGUSR2')
      await turn()
      writeFileSync(process.env.HOME + '/go', '')
      await turn()
      signal('SIGALRM')`,
      async ({ until, next }) => {
        const count = (rows, pattern) => rows.filter((row) => pattern.test(row)).length
        for (const [i, pictureRows] of [2, 0, 2, 0].entries()) {
          if (i > 0) next()
          await until((sight) =>
            assert.deepEqual([count(sight.rows(), /G/), count(sight.rows(), /^C$/)], [pictureRows, i < 2 ? 1 : 2]),
          )
        }
      },
    )
  })
}

it('shows a still in xterm that would be over 1,000 pixels wide', () =>
  withTerminal(
    'xterm',
    'wide',
    `${start('found')}
    import { showImage } from 'inkpaper/image'
    await showImage(term, createCanvas(1400, 40).clear('red'), { probe, width: 200 })`,
    ({ until }) => until((sight) => assert.deepEqual(sight.rows().slice(0, 2), repeat(2, 'R'.repeat(COLUMNS)))),
  ))

it('keeps sixel frames right in @xterm/addon-image, under text and below printed lines', () =>
  withPage(async (page) => {
    await load(
      page,
      `import { Terminal } from '@xterm/xterm'
      import { ImageAddon } from '@xterm/addon-image'
      import { createTerminal } from 'inkpaper'
      import { createCanvas } from 'inkpaper/canvas'
      import { drawImage } from 'inkpaper/image'
      import { probe } from 'inkpaper/input'
      import { createScreen } from 'inkpaper/screen'
      const xterm = new Terminal({ cols: 8, rows: 6, fontFamily: 'DejaVu Sans Mono', allowProposedApi: true })
      xterm.open(document.getElementById('terminal'))
      xterm.loadAddon(new ImageAddon())
      const term = createTerminal(xterm)
      const screen = createScreen(term, { rows: 3 })
      const canvas = createCanvas(8, 2).clear('red')
      const found = probe(term, { timeout: 60_000 })
      const frame = async (after) => {
        const options = { probe: await found, fit: 'stretch' }
        screen.draw((s) => after(s, drawImage(s, canvas, options)))
      }
      globalThis.steps = [
        () => frame((s) => s.moveTo(1, 2).paper('#0000ff', '  ')),
        () => canvas.set(0, 0, 'lime').set(3, 0, 'lime').set(7, 1, 0) && frame((s) => s.moveTo(1, 3).paper('#0000ff', ' ')),
        () => term.println().println().println().println(),
        () => screen.draw(() => {}),
      ]`,
    )
    const LETTERS = { [RED]: 'R', [GREEN]: 'G', [BLUE]: 'B', [BLACK]: ' ' }
    async function rows() {
      const { width, height, frames } = await decodeImage(await page.locator('.xterm-screen').screenshot())
      const at = (x, y) =>
        frames[0].pixels[Math.floor(((y + 0.5) * height) / 6) * width + Math.floor(((x + 0.5) * width) / 8)]
      const row = (_, y) => Array.from({ length: 8 }, (_, x) => LETTERS[at(x, y)] ?? '?').join('')
      return Array.from({ length: 6 }, row)
        .map((line) => line.trimEnd())
        .join('|')
    }
    const second = 'GRBGRRRR|RRRRRRR'
    for (const [i, wanted] of ['RBBRRRRR|RRRRRRRR||||', `${second}||||`, `|||${second}|`, '|||||'].entries()) {
      await page.evaluate(`steps[${i}]().then?.(() => {})`)
      let seen
      for (const end = Date.now() + 30_000; seen !== wanted && Date.now() < end; ) seen = await rows()
      assert.equal(seen, wanted)
    }
  }))
