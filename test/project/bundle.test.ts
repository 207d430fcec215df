import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { gzipSync } from 'node:zlib'
import { AS_NODE, bundle } from '../support/bundle.ts'
import { manifest, SUBPATHS } from '../support/package.ts'
import { output, program } from '../support/processes.ts'

/** A limit on this guards against accidents. Each is about a tenth above its figure in docs/performance.md. */
const gzipped = (contents, options) => gzipSync(bundle(contents, options).outputFiles[0].contents, { level: 9 }).length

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
  })

  it('is two files to Node', () => {
    assert.deepEqual(Object.keys(bundle(`export * from 'inkpaper'`, AS_NODE).metafile.inputs).sort(), [
      '<stdin>',
      'dist/chunks/core.js',
      'dist/node.js',
    ])
  })

  for (const [platform, most] of Object.entries({ browser: 23_500, node: 35_900 })) {
    it(`does not grow unnoticed, for ${platform}`, () => {
      const bytes = gzipped(`export * from 'inkpaper'`, { platform })
      assert.ok(bytes < most, `${bytes} bytes`)
    })
  }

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

describe('a bundler takes only what is imported', () => {
  for (const [name, from, platform, most] of [
    ['Color', 'inkpaper', 'browser', 5000],
    ['wrap', 'inkpaper/text', 'browser', 11_300],
    ['wrap', 'inkpaper/text', 'node', 11_300],
  ]) {
    it(`${name}, for ${platform}`, () => {
      const bytes = gzipped(`export { ${name} } from '${from}'`, { platform })
      assert.ok(bytes < most, `${bytes} bytes`)
    })
  }
})

describe('inkpaper/screen', () => {
  it('carries no pixel protocol', () => {
    const { metafile, outputFiles } = bundle(`export * from './src/subpaths/screen/index.ts'`)
    assert.deepEqual(
      Object.keys(metafile.inputs).filter((file) => /image|media|fflate|picture-files/.test(file)),
      [],
    )
    assert.doesNotMatch(outputFiles[0].text, /_G|1337|P0;1/)
  })
})

describe("the host's set-up", () => {
  /** Only with the set-up is an object printed by `util.format`. */
  const PRINTS = {
    inkpaper: `import { createTerminal } from 'inkpaper'
      createTerminal({ write: (text) => process.stdout.write(text) }).print('%o', { a: new Set([1]) })`,
    'inkpaper/testing': `import { createTestTerminal } from 'inkpaper/testing'
      const { term, chunks } = createTestTerminal()
      term.print('%o', { a: new Set([1]) })
      process.stdout.write(chunks.join(''))`,
  }

  for (const [name, source] of Object.entries(PRINTS)) {
    it(`reaches a program that imports only ${name}, bundled or not`, () => {
      const bundles = [{ platform: 'node' }, AS_NODE].map((options) => bundle(source, options).outputFiles[0].text)
      for (const text of [source, ...bundles])
        assert.equal(output([process.execPath, program(text, 'mjs')]), '{ a: Set(1) { 1 } }')
    })
  }
})

describe('every subpath', () => {
  it('bundles for a browser with no polyfill', () => {
    const contents = SUBPATHS.map((name, i) => `export * as entry${i} from '${name}'`)
    assert.deepEqual(bundle(contents.join('\n'), { logLevel: 'silent' }).errors, [])
  })

  it('but Markdown does without its parser', () => {
    const contents = (names) => names.map((name, i) => `export * as entry${i} from '${name}'`).join('\n')
    const loadsMarked = (names) =>
      Object.keys(bundle(contents(names), AS_NODE).metafile.inputs).some((file) => file.includes('/marked/'))
    assert.ok(loadsMarked(['inkpaper/markdown']))
    assert.ok(!loadsMarked(SUBPATHS.filter((name) => name !== 'inkpaper/markdown')))
  })

  it('has the same conditions in the same order, so that no loader mixes two builds', () => {
    const { '.': _main, './package.json': _manifest, ...subpaths } = manifest.exports
    for (const [path, targets] of Object.entries(subpaths)) {
      const name = path.slice('./'.length)
      const expected = {
        types: {
          require: `./dist/${name}.d.cts`,
          import: targets.bun.replace(/src(.*)\.ts$/, 'dist/types$1.d.ts'),
          default: './types/inkpaper.d.ts',
        },
        bun: targets.bun,
        module: `./dist/modules/${name}.js`,
        require: `./dist/${name}.cjs`,
        node: `./dist/${name}.js`,
        default: `./dist/modules/${name}.js`,
      }
      // What `require` gives for this one is no module object, so every loader must meet that condition first.
      const style = {
        types: expected.types,
        require: './src/subpaths/style/require.cjs',
        bun: expected.bun,
        node: { module: expected.module, default: expected.node },
        default: expected.default,
      }
      assert.equal(JSON.stringify(targets), JSON.stringify(name === 'style' ? style : expected))
    }
  })
})
