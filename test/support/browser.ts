import { existsSync, mkdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { ROOT } from './processes.ts'

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync)

export async function withPage(act) {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
  const browser = await chromium.launch({ executablePath, args })
  try {
    const page = await browser.newPage({ viewport: { width: 900, height: 600 } })
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    await act(page)
    if (errors.length > 0) throw errors[0]
  } finally {
    await browser.close()
  }
}

/** Bundles a module for browsers, with no polyfill, and loads it into a page that has `<div id="terminal">`. */
export async function load(page, contents) {
  const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false })
  await page.setContent('<body style="margin:0;background:#000"><div id="terminal"></div>')
  await page.addStyleTag({ path: join(ROOT, 'node_modules/@xterm/xterm/css/xterm.css') })
  await page.addScriptTag({ content: outputFiles[0].text })
}

/** Saves a picture under out/, for a person to look at, and returns its path. */
export async function screenshot(target, name) {
  mkdirSync(join(ROOT, 'out'), { recursive: true })
  const path = join(ROOT, 'out', `${name}.png`)
  await target.screenshot({ path })
  return path
}
