import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, it } from 'node:test'
import { load, screenshot, withPage } from '../support/browser.ts'
import { output, ROOT } from '../support/processes.ts'

const SETUP = `import { Terminal } from '@xterm/xterm'
  import * as inkpaper from 'inkpaper'
  const xterm = new Terminal({ cols: 60, rows: 16, fontFamily: 'DejaVu Sans Mono' })
  xterm.open(document.getElementById('terminal'))
  Object.assign(window, { xterm, inkpaper, term: inkpaper.createTerminal(xterm) })`

describe('xterm.js in Chromium', () => {
  it('shows text and a frame from a bundle with no polyfill', () =>
    withPage(async (page) => {
      await load(
        page,
        `${SETUP}
        term.bold().gold('%s %d %i %f %j %o%c 100%%', 'a', '2', 3.9, '4.5x', [5], { b: 6 }, 'css', null).resetText().println()
        const pixels = new Uint32Array(60 * 28).map((_, i) => (i % 60 < 30 ? 0xff0000ff : inkpaper.Color.fromHSV(i / 1680, 1, 1).toRGBA()))
        term.framebuffer(pixels, 60, 28)`,
      )
      await page.getByText('a 2 3 4.5 [5] {"b":6} 100% null').waitFor()
      await page.locator('.xterm-rows').getByText('▄').first().waitFor()
      const path = await screenshot(page.locator('.xterm-screen'), 'xterm')
      assert.equal(output(['convert', path, '-format', '%[hex:p{100,100}]', 'info:']).slice(0, 6), 'FF0000')
    }))

  it('has one copy of each bar after it is narrowed step by step', () =>
    withPage(async (page) => {
      await load(
        page,
        `${SETUP}
        import { progress } from 'inkpaper/text'
        term.println('before')
        window.bars = ['a', 'b', 'c'].map((label) => progress(term, { label, total: 100 }))`,
      )
      const lines = await page.evaluate(async () => {
        const { xterm, bars } = window
        for (let cols = 58; cols >= 30; cols -= 2) {
          for (const bar of bars) bar.add()
          xterm.resize(cols, 16)
          if (cols % 8 !== 0) await new Promise(requestAnimationFrame)
        }
        await new Promise((resolve) => xterm.write('', resolve))
        const { active } = xterm.buffer
        return Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString().trim())
      })
      assert.deepEqual(
        lines.filter(Boolean).map((line) => line.split(' ')[0]),
        ['before', 'a', 'b', 'c'],
      )
    }))

  it('shows a styled string', () =>
    withPage(async (page) => {
      await load(
        page,
        `${SETUP}
        import style from 'inkpaper/style'
        xterm.write(style.hex('#f80')('orange'))`,
      )
      const color = await page.getByText('orange').evaluate((span) => getComputedStyle(span).color)
      assert.equal(color, 'rgb(255, 136, 0)')
    }))

  it('never has more than one frame queued under animate', () =>
    withPage(async (page) => {
      await load(
        page,
        `${SETUP}
        const write = xterm.write.bind(xterm)
        const queue = { now: 0, most: 0 }
        xterm.write = (data, done) => {
          queue.most = Math.max(queue.most, ++queue.now)
          write(data, () => setTimeout(() => done(queue.now--), 10))
        }
        const surface = inkpaper.createSurface(term)
        window.result = inkpaper.animate(term, ({ index, stop }) => {
          surface.draw(new Uint32Array(60 * 32).map(() => Math.random() * 2 ** 24), 60, 32)
          if (index === 20) stop()
        }, { fps: 1000 }).then(() => queue.most)`,
      )
      assert.equal(await page.evaluate('window.result'), 1)
    }))

  it('runs every effect of the browser sample', async () => {
    const env = { ...process.env, PORT: '0' }
    const server = spawn('node', ['sample/browser/serve.mjs'], { cwd: ROOT, env, detached: true })
    try {
      const [url] = String(await once(server.stdout, 'data')).match(/http:\S+/)
      await withPage(async (page) => {
        await page.goto(url)
        for (const [name, glyphs] of Object.entries({ matrix: /[ｦ-ﾝ]/, rotozoom: /▄/, fire: /▄/ })) {
          await page.getByRole('button', { name }).click()
          await page.locator('.xterm-rows').getByText(glyphs).first().waitFor()
          await screenshot(page, `browser-${name}`)
        }
      })
    } finally {
      // All of its group: esbuild's own process can outlive it, and would keep this one waiting on a pipe.
      process.kill(-server.pid, 'SIGKILL')
    }
  })
})
