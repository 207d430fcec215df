import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { build } from 'esbuild'
import { decodeImage, showImage } from 'inkpaper/image'
import { load, screenshot, withPage } from '../support/browser.ts'
import { CLI } from '../support/cli.ts'
import { dataFile, dataFiles, dataPath, needsData } from '../support/data.ts'
import { BLUE, difference, filled, GREEN, gif, jpg, png, RED } from '../support/files.ts'
import { output, ROOT, RUNTIMES, scratch } from '../support/processes.ts'
import { chromiumFrames, magick, withOrigin } from '../support/readers.ts'
import { collector } from '../support/terminals.ts'
import { quote, withTmux } from '../support/tmux.ts'

const flag = filled(60, 40, (x, y) => (x < 30 ? RED : y < 20 ? GREEN : BLUE))
const webp = (...flags) => output(['convert', 'png:-', ...flags, 'webp:-'], { input: png([flag]), encoding: 'buffer' })

async function compare(folder, extension, count, limit, ...flags) {
  const names = dataFiles(folder, extension)
  assert.equal(names.length, count)
  for (const name of names) {
    const { frames } = await decodeImage(dataFile(folder, name))
    const off = difference(frames[0].pixels, magick(dataPath(folder, name), ...flags))
    assert.ok(off <= (folder === 'pngsuite' && dataFile(folder, name)[24] < 16 ? 0 : limit), `${name} is off by ${off}`)
  }
}

describe('decoding', () => {
  // Sixteen bits may round either way.
  it('agrees with ImageMagick on PngSuite', needsData, () =>
    compare('pngsuite', '.png', 161, 1, '-set', 'colorspace', 'sRGB'),
  )
  // JPEG decoders differ in how they smooth colour.
  it('agrees on the JPEG variants', needsData, () => compare('jpeg-variants', '.jpg', 11, 4, '-colorspace', 'sRGB'))
  it('agrees on the EXIF orientations', needsData, () => compare('exif-orientation', '.jpg', 8, 1, '-auto-orient'))

  it('agrees on lossy, lossless and extended WebP', async () => {
    for (const bytes of [webp(), webp('-define', 'webp:lossless=true'), webp('-transparent', 'blue')]) {
      const expected = output(['convert', 'webp:-', '-depth', '8', 'rgba:-'], { input: bytes, encoding: 'buffer' })
      assert.equal(difference((await decodeImage(bytes)).frames[0].pixels, expected), 0)
    }
  })

  it('agrees with Chromium on every APNG, frame for frame', needsData, () =>
    withOrigin({}, async (page) => {
      const names = dataFiles('apng', '.png')
      assert.equal(names.length, 29)
      for (const name of names) {
        const ours = await decodeImage(dataFile('apng', name))
        // Where one frame follows a separate default image, Chromium shows that image. The format says to skip it.
        const only = { 'dispose_op_background_p_mode.png': 0, 'single_frame_default.png': GREEN }[name]
        if (only !== undefined) {
          assert.deepEqual(
            ours.frames.map(({ pixels }) => [...new Set(pixels)]),
            [[only]],
          )
          continue
        }
        const theirs = await chromiumFrames(page, dataFile('apng', name), 'image/png')
        assert.equal(ours.frames.length, theirs.frames.length, name)
        for (const [i, { pixels, delay }] of ours.frames.entries()) {
          assert.ok(difference(pixels, theirs.frames[i].pixels) <= 1, `${name}, frame ${i}`)
          if (ours.frames.length > 1)
            assert.deepEqual(
              [Math.floor(delay), ours.loops],
              [theirs.frames[i].delay > 10 ? theirs.frames[i].delay : 100, theirs.loops],
              name,
            )
        }
      }
    }),
  )

  it('works in a browser, for every format', async () => {
    const stdin = { contents: `export * from 'inkpaper/image'`, resolveDir: ROOT }
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false })
    await withOrigin({ '/image.js': ['text/javascript', outputFiles[0].text] }, async (page) => {
      for (const bytes of [png([flag]), jpg(flag), gif(1, [[0]]), webp()]) {
        const pixel = await page.evaluate(
          `import('/image.js').then((it) => it.decodeImage(Uint8Array.of(${[...bytes]}))).then((it) => it.frames[0].pixels[0])`,
        )
        assert.ok(difference(Uint32Array.of(pixel), Uint32Array.of(RED)) < 2)
      }
    })
  })
})

describe('pixel protocols', () => {
  it('sixel2png reads our sixel, with few colours and with many', async () => {
    const smooth = filled(100, 60, (x, y) => 0xff000000 | (x * 2) | ((y * 4) << 8))
    for (const [source, limit] of [
      [flag, 0],
      [smooth, 3],
    ]) {
      const { term, take } = collector()
      await showImage(term, source, { protocol: 'sixel' })
      const folder = scratch()
      writeFileSync(join(folder, 'in'), take())
      output(['sixel2png', '-i', 'in', '-o', 'out.png'], { cwd: folder })
      const off = difference(source.pixels, magick(join(folder, 'out.png')))
      assert.ok(off <= limit, `off by ${off}`)
    }
  })

  for (const protocol of ['sixel', 'iterm2']) {
    it(`@xterm/addon-image plays ${protocol} in place`, () =>
      withPage(async (page) => {
        await load(
          page,
          `import { Terminal } from '@xterm/xterm'
          import { ImageAddon } from '@xterm/addon-image'
          import { createTerminal } from 'inkpaper'
          import { playImage } from 'inkpaper/image'
          const xterm = new Terminal({ cols: 40, rows: 12, fontFamily: 'DejaVu Sans Mono', allowProposedApi: true })
          xterm.open(document.getElementById('terminal'))
          xterm.loadAddon(new ImageAddon())
          const term = createTerminal(xterm).println('above')
          const frames = [new Uint32Array(2400).fill(0xffffffff), Uint32Array.of(${flag.pixels})].map((pixels) => ({ pixels, delay: 100 }))
          playImage(term, { width: 60, height: 40, loops: 1, frames }, { protocol: '${protocol}', width: 18, cellWidth: 9 }).then(() => term.print('below'))`,
        )
        await page.locator('.xterm-rows > :nth-child(8)').getByText('below').waitFor()
        const path = await screenshot(page.locator('.xterm-screen'), protocol)
        const colors = output([
          'convert',
          path,
          '-alpha',
          'off',
          '-format',
          '%[hex:p{40,70}] %[hex:p{120,40}] %[hex:p{120,110}] %[hex:p{200,70}]',
          'info:',
        ])
        assert.equal(colors, 'FF0000 00FF00 0000FF 000000')
      }))
  }
})

describe('inkpaper show in tmux', () => {
  for (const [name, runtime] of Object.entries(RUNTIMES)) {
    it(`plays in place with blocks, and stops cleanly on Ctrl+C on ${name}`, () =>
      withTmux(40, 10, async (pane) => {
        const path = join(scratch(), 'film.gif')
        writeFileSync(
          path,
          gif(
            2,
            [
              [0, 0, 0, 0],
              [2, 2, 2, 2],
            ],
            20,
          ),
        )
        pane.start(`echo above; KITTY_WINDOW_ID=1 ${quote([runtime, CLI, 'show', path, '--width', '8'])}`)
        for (const color of ['#ff0000', '#0000ff', '#ff0000'])
          await pane.until(async () => (await pane.screen()).cell(5, 8).paper === color)
        pane.keys('Enter', 'Enter')
        await pane.until(async () => (await pane.screen()).cell(2, 8).paper === '#0000ff')
        pane.keys('C-c')
        await pane.until(/\$/)
        assert.deepEqual([pane.lines()[0], ...pane.get('cursor_flag', 'history_size')], ['above', 1, 0])
        assert.ok(pane.get('cursor_y')[0] >= 5)
      }))
  }
})
