// The installed package in a user's bundle, with no set-up. Browsers are in images.test.ts.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import { filled, gif, jpg, png, RED, webp } from '../support/files.ts'
import { bmp, ico } from '../support/formats.ts'
import { bin, installed, pack } from '../support/package.ts'
import { BUN, output, run, scratch } from '../support/processes.ts'

const red = filled(8, 8, RED)
const FILES = [
  png([red]),
  jpg(red),
  gif(1, [[0]]),
  webp(),
  bmp({ width: 1, height: 1, depth: 24 }, '0000ff00'),
  ico([[8, png([red])]]),
]

/** Uses every decoder and both fonts. */
const DECODE = `
import { decodeImage } from 'inkpaper/image'
import { parseCast, toPng } from 'inkpaper/record'
async function main() {
  for (const bytes of ${JSON.stringify(FILES.map((bytes) => [...bytes]))}) {
    const [pixel] = (await decodeImage(Uint8Array.from(bytes))).frames[0].pixels
    console.log((pixel & 255) > 250 && (pixel & 0xfcfc00) === 0 ? 'red' : pixel)
  }
  console.log(String(await toPng(parseCast('{"version":2,"width":9,"height":1}\\n[0,"o","a中"]'))))
}
main()`

const RECORD = `
import { recordCommand, toCast } from 'inkpaper/record'
recordCommand(['echo', 'from a pty']).then((recording) => console.log(toCast(recording)))`

const esbuild = (format, extension) => (entry, folder) => {
  const file = join(folder, `bundle.${extension}`)
  const flags = ['--bundle', '--platform=node', `--format=${format}`, `--outfile=${file}`]
  return { build: [bin('esbuild'), entry, ...flags], start: ['node', file] }
}

/** Webpack's command line is a package of its own, so this calls its API. */
const WEBPACK = `
const [entry, path] = process.argv.slice(2)
require('webpack')({ mode: 'none', target: 'node', entry: './' + entry, output: { path } }, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? stats.toString('errors-warnings')
})`

const webpack = (entry, folder) => ({
  build: ['node', 'webpack.cjs', entry, folder],
  start: ['node', join(folder, 'main.js')],
})

const BUNDLERS = {
  'an esbuild CommonJS bundle': esbuild('cjs', 'cjs'),
  'an esbuild ESM bundle': esbuild('esm', 'mjs'),
  'a webpack bundle': webpack,
  'a program compiled by Bun': (entry, folder) => ({
    build: [BUN, 'build', '--compile', entry, '--outfile', join(folder, 'program')],
    start: [join(folder, 'program')],
  }),
}

describe('the package in a bundle', () => {
  let app
  let unbundled
  before(() => {
    app = installed([pack(), 'webpack@5'])
    app.put('decode.mjs', DECODE)
    app.put('record.mjs', RECORD)
    app.put('webpack.cjs', WEBPACK)
    unbundled = app.run(['node', 'decode.mjs'])
    assert.match(unbundled, /^(?:red\n){6}137,80,78,71,/)
  })

  /** Bundles into a folder, and gives the command that starts the result. */
  function bundle(bundler, entry, folder) {
    const { build, start } = bundler(entry, folder)
    const { status, stderr } = run(build, { cwd: app.cwd })
    assert.equal(status, 0, stderr)
    assert.doesNotMatch(stderr, /warn/i)
    return start
  }

  for (const [name, bundler] of Object.entries(BUNDLERS)) {
    it(`decodes and draws in ${name}, far from node_modules`, () => {
      const cwd = scratch()
      assert.equal(output(bundle(bundler, 'decode.mjs', cwd), { cwd }), unbundled)
    })

    it(`records a command in ${name}`, () => {
      assert.match(app.run(bundle(bundler, 'record.mjs', scratch(app.cwd))), /"from a pty/)
    })
  }

  it('says that node-pty is not installed where that is so', () => {
    const { status, stderr } = run(bundle(esbuild('esm', 'mjs'), 'record.mjs', scratch()))
    assert.equal(status, 1)
    assert.match(stderr, /Error: recording on Node needs the optional package @lydell\/node-pty/)
  })

  it('is one instance to a program that both imports and requires it', () => {
    app.put(
      'both.js',
      `import { Color } from 'inkpaper'
      import style from 'inkpaper/style'
      console.log(Color === require('inkpaper').Color && style === require('inkpaper/style'))`,
    )
    for (const bundler of Object.values(BUNDLERS)) assert.equal(output(bundle(bundler, 'both.js', scratch())), 'true\n')
  })

  it('leaves the assets out of the first file of a split bundle', () => {
    const folder = scratch()
    app.run([bin('esbuild'), 'decode.mjs', '--bundle', '--splitting', '--format=esm', `--outdir=${folder}`])
    assert.doesNotMatch(readFileSync(join(folder, 'decode.js'), 'utf8'), /[\w+/]{10000}/)
  })
})
