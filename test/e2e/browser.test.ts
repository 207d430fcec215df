import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { load, screenshot, withPage } from '../support/browser.ts'
import { output } from '../support/processes.ts'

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
})
