import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { describe, it } from 'node:test'
import { ROOT } from '../support/processes.ts'

/** From the bottom up. A part may import itself and the rows above it here, but not its own row. */
const LAYERS = [
  'core/check.ts modules.d.ts',
  'core/color',
  'core/ansi core/clock',
  'core/output',
  'core/unicode',
  'render/diff',
  'render/pixels',
  'render/cells',
  'render/inline',
  'media/raster',
  'media/codecs media/emulator',
  'shortcuts.ts',
  'drawing.ts',
  'terminal.ts',
  'animation',
  'host',
  'index.ts',
  'node.ts bun.ts',
  'subpaths',
  'subpaths/markdown',
  'cli',
].map((row) => row.split(' '))

const ALIASES = {
  '#host': 'host/services.ts',
  '#level': 'host/level.ts',
  '#live': 'host/live.ts',
  '#keyboard': 'host/keyboard.ts',
}
const partOf = (file) => file.match(/^(?:(?:core|render|media|subpaths)\/)?[^/]+/)[0]
const layerOf = (file) =>
  LAYERS.findIndex((row) => row.includes(partOf(file).replace(/^subpaths\/(?!markdown).*/, 'subpaths')))

/** For each source file, those that it imports: types, re-exports and `import()` too. */
const imports = new Map(
  readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.replaceAll(sep, '/'))
    .map((file) => [
      file,
      Array.from(
        readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(
          /(?:from |import |import\()'(\.[^']*\.ts|#host|#level|#live|#keyboard)'/g,
        ),
        ([, path]) => ALIASES[path] ?? posix.join(posix.dirname(file), path),
      ),
    ]),
)

describe('the source', () => {
  it('has a layer for every file', () => {
    assert.ok(imports.get('terminal.ts').includes('core/output/driver.ts'))
    assert.deepEqual(
      [...imports.keys()].filter((file) => layerOf(file) < 0),
      [],
    )
  })

  it('imports nothing upward, and nothing from its own layer', () => {
    const allowed = (file, target) => partOf(file) === partOf(target) || layerOf(target) < layerOf(file)
    const wrong = [...imports].flatMap(([file, targets]) =>
      targets.filter((target) => !allowed(file, target)).map((target) => `${file} imports ${target}`),
    )
    assert.deepEqual(wrong, [])
  })

  it('imports nothing in a circle', () => {
    const clear = new Set()
    const visit = (file, path) => {
      assert.ok(!path.includes(file), [...path.slice(path.indexOf(file)), file].join(' → '))
      if (clear.has(file)) return
      for (const target of imports.get(file)) visit(target, [...path, file])
      clear.add(file)
    }
    for (const file of imports.keys()) visit(file, [])
  })
})
