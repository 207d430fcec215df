// A release's programs and files, frozen in one text file of test/e2e/released/.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { it } from 'node:test'
import { readTape } from 'inkpaper/record'
import { parse } from '../../src/cli/command.ts'
import { filled, gif, jpg, png, RED } from './files.ts'
import { output, ROOT, scratch } from './processes.ts'

const ANIMATION = gif(2, [
  [0, 1, 2, 3],
  [3, 2, 1, 0],
])

/** The pictures that the examples name. */
const PICTURES = {
  'photo.jpg': jpg(filled(16, 16, RED)),
  'logo.png': png([filled(16, 16, RED)]),
  'film.gif': ANIMATION,
  'clip.gif': ANIMATION,
}

/** A release's files, by their names. */
export function filesOf(commit) {
  const [, ...parts] = readFileSync(join(ROOT, `test/e2e/released/${commit}.txt`), 'utf8').split(/^==> (.+) <==\n/m)
  return Object.fromEntries(parts.flatMap((name, i) => (i % 2 === 0 ? [[name, parts[i + 1]]] : [])))
}

/** Writes a release's files inside the package, where they can import `inkpaper` by name. */
export function unpack(commit) {
  const files = filesOf(commit)
  mkdirSync(join(ROOT, 'out'), { recursive: true })
  const cwd = scratch(join(ROOT, 'out'))
  for (const [name, content] of Object.entries({ ...files, ...PICTURES })) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), content)
  }
  return { files, cwd }
}

export function testNames({ files, cwd }) {
  it('type-check, and so do the samples and examples', () => {
    const compilerOptions = { lib: ['es2023', 'dom'], typeRoots: [join(ROOT, 'node_modules/@types')] }
    const config = { extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: ['.'] }
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(config))
    assert.equal(output(['node', 'node_modules/typescript/bin/tsc', '-p', cwd]), '')
  })

  for (const [where, names] of Object.entries(JSON.parse(files['values.json']))) {
    it(`are in ${where}`, async () => {
      const [subpath, ...path] = where.split(/[ .]/)
      const owner = path.reduce((object, key) => object[key], await import(subpath))
      assert.deepEqual(
        names.split(' ').filter((name) => !(name in owner)),
        [],
      )
    })
  }
}

/** Runs each example but those in `except`, and looks for the lines that its `// prints:` comments promise. */
export function testExamples({ files, cwd }, command, except) {
  for (const name of Object.keys(files).filter((path) => /^examples\/.*\.ts$/.test(path) && !except.includes(path))) {
    it(name, () => {
      const text = output([...command, join(cwd, name)], { cwd })
      for (const [, line] of files[name].matchAll(/\/\/ prints: (.*)/g))
        assert.ok(text.split('\n').includes(line), `${line}\nis not in\n${text}`)
    })
  }
}

export function testFlags({ files }) {
  for (const [name, flags] of Object.entries(JSON.parse(files['flags.json']))) {
    it(`are flags of ${name}, with the same values`, async () => {
      const { default: command } = await import(`../../src/cli/${name}.ts`)
      for (const flag of flags.split('; ')) {
        const [operands, options] = parse(command, [...flag.split(' '), 'file'])
        assert.deepEqual([operands, Object.keys(options).length], [['file'], 1], flag)
      }
    })
  }
}

export function testTapes({ files }) {
  for (const name of Object.keys(files).filter((path) => path.endsWith('.tape'))) {
    it(`${name} is read with no warning`, () => {
      const { steps, warnings } = readTape(files[name])
      assert.deepEqual(warnings, [])
      assert.equal(steps.length > 0, /^(?!Set |#)\S/m.test(files[name]), 'it has steps unless it only has settings')
    })
  }
}
