// Every `ts` block in the README and docs is type-checked, along with the samples. The README's are run too,
// as is any block that states its output in a `// prints: …` comment.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { transformSync } from 'esbuild'
import { readTape } from 'inkpaper/record'
import { call } from '../support/cli.ts'
import { needsUnix, onBun, output, program, ROOT, scratch } from '../support/processes.ts'

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }))

const blocksOf = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')), ([, code]) => code)

const examples = pages.flatMap(({ path, text }) =>
  blocksOf(text, 'ts').map((code, i) => ({
    title: `${path}, example ${i + 1}`,
    code,
    file: program(code, 'ts'),
    prints: Array.from(code.matchAll(/\/\/ prints: (.*)/g), ([, line]) => line),
    runsShell: code.includes("recordCommand(['sh'"),
    inReadme: path === 'README.md',
  })),
)

describe('the docs', () => {
  it('have examples that type-check', () => {
    const files = [...examples.map(({ file }) => file), join(ROOT, 'sample')]
    const compilerOptions = { lib: ['es2023', 'dom'], typeRoots: [join(ROOT, 'node_modules/@types')] }
    const config = program(
      JSON.stringify({ extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: files }),
      'json',
    )
    assert.equal(output(['node', 'node_modules/typescript/bin/tsc', '-p', config]), '')
  })

  for (const { title, code, file, prints, runsShell } of examples.filter(
    (each) => each.inReadme || each.prints.length > 0,
  )) {
    it(`run ${title}`, runsShell ? needsUnix('a POSIX shell') : {}, () => {
      // Taking the types out here is several times as quick as starting tsx.
      const path = onBun ? file : program(transformSync(code, { loader: 'ts', target: 'node20' }).code)
      const text = output([process.execPath, path], { cwd: scratch() })
      assert.notEqual(text, '')
      for (const line of prints) assert.ok(text.split('\n').includes(line), `${line}\nis not in\n${text}`)
    })
  }

  it('have commands whose flags exist, and tapes that can be read', async () => {
    const blocks = (language) => pages.flatMap(({ text }) => blocksOf(text, language))
    const calls = blocks('(?:sh|yaml)').flatMap((code) => [
      ...code.matchAll(/inkpaper (show|render|record|play) ([^#|>\n]*)/g),
    ])
    const helps = {}
    assert.ok(calls.length > 10 && blocks('tape').length > 0)
    for (const [line, command, words] of calls) {
      helps[command] ??= (await call([command, '--help'])).stdout
      for (const [flag] of words.split(' -- ')[0].matchAll(/--[a-z-]+/g))
        assert.match(helps[command], new RegExp(`^  ${flag} `, 'm'), line)
    }
    for (const tape of blocks('tape')) assert.deepEqual(readTape(tape).warnings, [])
  })

  it('link to files and headings that exist', () => {
    const slugsOf = (file) =>
      Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    for (const { path, text } of pages) {
      const links = text.replace(/```.*?```|`.*?`/gs, '').matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]*)(?:#([^)]+))?/g)
      for (const [, target, heading] of links) {
        const file = target ? join(ROOT, dirname(path), target) : join(ROOT, path)
        assert.ok(existsSync(file), `${path} links to ${target}`)
        if (heading) assert.ok(slugsOf(file).includes(heading), `${path} links to ${target}#${heading}`)
      }
    }
  })
})
