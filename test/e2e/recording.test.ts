// Our files in readers that we did not write, and the commands in a real terminal.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseCast, toApng, toCast, toGif, toPng, toSvg } from 'inkpaper/record'
import { CLI } from '../support/cli.ts'
import { difference, filled } from '../support/files.ts'
import { picture } from '../support/pictures.ts'
import { output, RUNTIMES, scratch } from '../support/processes.ts'
import { chromiumFrames, magick, withOrigin } from '../support/readers.ts'
import { enlarged, frameText, recordingOf } from '../support/recordings.ts'
import { quote, withTmux } from '../support/tmux.ts'

const bitmaps = [1, 2, 3].map((seed) => ({ width: 12, height: 8, pixels: picture(12, 8, seed, 40) }))
const TIMES = [0, 2000, 2300]
const FILM = recordingOf(
  bitmaps.map((bitmap, i) => [TIMES[i], frameText(bitmap)]),
  { cols: 12, rows: 4 },
)

function saved(name, data) {
  const path = join(scratch(), name)
  writeFileSync(path, data)
  return path
}

const savedCast = (pairs) => saved('a.cast', toCast(recordingOf(pairs)))

const shot = async (locator) => (await decodeImage(await locator.screenshot())).frames[0].pixels

describe('exports', () => {
  it('ImageMagick reads the PNG and the GIF', async () => {
    assert.equal(difference(magick(saved('a.png', await toPng(FILM))), enlarged(bitmaps[2])), 0)
    const gif = saved('a.gif', await toGif(FILM))
    assert.equal(output(['identify', '-format', '%T ', gif]), '200 30 100 ')
    for (const [i, bitmap] of bitmaps.entries())
      assert.equal(difference(magick(gif, '-coalesce', '-clone', `${i}`, '-delete', '0-2'), enlarged(bitmap)), 0)

    const smooth = filled(60, 40, (x, y) => (x * 4) | ((y * 6) << 8))
    const off = difference(
      magick(saved('b.gif', await toGif(frameText(smooth), { cols: 60, rows: 20 }))),
      enlarged(smooth),
    )
    assert.ok(off < 3, `${off}`)
  })

  it('Chromium reads the GIF and the APNG', () =>
    withOrigin({}, async (page) => {
      for (const [type, make] of Object.entries({ 'image/gif': toGif, 'image/png': toApng })) {
        const { frames, loops } = await chromiumFrames(page, await make(FILM, { loops: 3 }), type)
        assert.deepEqual([frames.map(({ delay }) => delay), loops], [[2000, 300, 1000], 3])
        for (const [i, bitmap] of bitmaps.entries()) assert.deepEqual(frames[i].pixels, enlarged(bitmap))
      }
    }))

  it('Chromium plays the SVG on time, and in an <img>', async () => {
    const files = {
      '/a.svg': ['image/svg+xml', await toSvg(FILM)],
      '/text.svg': ['image/svg+xml', await toSvg('中文|\n</text><script>')],
    }
    await withOrigin(files, async (page) => {
      await page.setContent('<body style="margin:0"><img src="/a.svg">')
      const seen = new Set()
      while (seen.size < 2) {
        const pixels = await shot(page.locator('img'))
        seen.add(bitmaps.findIndex((bitmap) => difference(pixels, enlarged(bitmap)) === 0))
      }
      assert.ok(!seen.has(-1))

      const origin = page.url()
      await page.setContent(`<body style="margin:0">${files['/a.svg'][1]}`)
      for (const [time, index] of [
        [1990, 0],
        [2010, 1],
        [2310, 2],
        [3310, 0],
      ]) {
        await page.evaluate(`for (const it of document.getAnimations()) { it.pause(); it.currentTime = ${time} }`)
        assert.equal(difference(await shot(page.locator('body > svg')), enlarged(bitmaps[index])), 0, `${time}`)
      }

      await page.goto(`${origin}text.svg`)
      const texts = await page.evaluate(
        `[...document.querySelectorAll('text, script')].map((it) => it.getAttribute('x') + ' ' + it.textContent)`,
      )
      assert.deepEqual(texts, ['0 中', '16 文', '32 |', '0 </text><script>'])
    })
  })
})

describe('asciinema', () => {
  it('plays ours, and we play its', () =>
    withTmux(80, 24, async (pane) => {
      const ours = savedCast([
        [10, 'from é'],
        [20, '9x9', 'r'],
        [30, ' inkpaper\r\n'],
      ])
      const theirs = join(scratch(), 'theirs.cast')
      const lines = [
        ['asciinema', 'play', ours],
        ['asciinema', 'rec', '-q', '-c', 'echo from 中 asciinema', theirs],
        ['node', CLI, 'play', theirs],
      ]
      pane.start(`export ASCIINEMA_CONFIG_HOME=${scratch()}; ${lines.map(quote).join(' && ')}`)
      await pane.until(/^from é inkpaper\nfrom 中 asciinema\nfrom 中 asciinema\n/)
    }))
})

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`the commands in tmux on ${name}`, () => {
    it('record a shell, with its resizes and its status', () =>
      withTmux(80, 24, async (pane) => {
        const path = join(scratch(), 'a.cast')
        pane.start(`SHELL=/bin/sh PS1='in> ' ${quote([runtime, CLI, 'record', path])}; echo status $?`)
        await pane.until(/in>/)
        pane.resize(60, 20)
        await pane.until(() => readFileSync(path, 'utf8').includes('60x20'))
        pane.keys('stty size; exit 4', 'Enter')
        await pane.until(/20 60\nstatus 4/)
        const { cols, events } = parseCast(readFileSync(path))
        assert.deepEqual([cols, [...new Set(events.map(({ code }) => code))]], [80, ['o', 'r']])
      }))

    it('play keeps the column on a bare line feed', () =>
      withTmux(80, 24, async (pane) => {
        pane.start(quote([runtime, CLI, 'play', savedCast([[0, 'ab\ncd\r\ne\r\n']])]))
        await pane.until(/^ab\n {2}cd\ne\n/)
      }))

    for (const key of ['C-c', 'q']) {
      it(`play restores the terminal on ${key}`, () =>
        withTmux(80, 24, async (pane) => {
          const path = savedCast([
            [0, '\x1b[?1049h\x1b[?1000h\x1b[2;5r\x1b[?7l\x1b[41mplaying\x1b[6n\x1b]0;cut'],
            [999_000, 'x'],
          ])
          pane.start(`echo before; ${quote([runtime, CLI, 'play', path])}`)
          await pane.until(/playing/)
          pane.keys(key)
          await pane.until(/^before\n+\$\n/)
          assert.deepEqual(
            pane.get('alternate_on', 'cursor_flag', 'wrap_flag', 'mouse_any_flag', 'scroll_region_upper'),
            [0, 1, 1, 0, 0],
          )
        }))
    }
  })
}
