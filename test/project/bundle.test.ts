import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { bundle } from '../support/bundle.ts'

describe('the core', () => {
  it('loads no dependency and no subpath', () => {
    for (const entry of ['index', 'node', 'bun']) {
      const files = Object.keys(bundle(`export * from './src/${entry}.ts'`).metafile.inputs)
      assert.deepEqual(
        files.filter(
          (file) =>
            !/^(?:<stdin>|src\/(?:\w+\.ts|animation|core\/(?!unicode)|render\/(?:diff|pixels)|host))/.test(file),
        ),
        [],
      )
    }
    assert.deepEqual(Object.keys(bundle(`export * from './dist/node.js'`).metafile.inputs).sort(), [
      '<stdin>',
      'dist/chunks/core.js',
      'dist/node.js',
    ])
  })

  it('does not grow unnoticed', () => {
    const { length } = gzipSync(bundle(`export * from 'inkpaper'`).outputFiles[0].contents, { level: 9 })
    assert.ok(length < 17_000, `${length} bytes`)
  })

  it('exports only what is documented', async () => {
    const names = 'Color MutableColor Terminal TerminalCore animate createSurface createTerminal fullscreen'
    assert.equal(
      Object.keys(await import('inkpaper'))
        .sort()
        .join(' '),
      names,
    )
  })
})

it('every subpath bundles for a browser with no polyfill', () => {
  const contents = ['ansi', 'style', 'text', 'screen', 'canvas', 'input', 'image', 'testing', 'record'].map(
    (name) => `export * as ${name} from 'inkpaper/${name}'`,
  )
  assert.deepEqual(bundle(contents.join('\n'), { logLevel: 'silent' }).errors, [])
})
