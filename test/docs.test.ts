// Every `ts` block in the README and docs is type-checked, along with the samples. The README's are run too,
// as is any block that states its output in a `// prints: …` comment.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, it } from 'node:test'
import { onBun, output, program, ROOT, scratch, TYPESCRIPT } from './support/processes.ts'

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }))

const examples = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```ts\n(.*?)^```/gms), ([, code], i) => ({
    title: `${path}, example ${i + 1}`,
    file: program(code, 'ts'),
    prints: Array.from(code.matchAll(/\/\/ prints: (.*)/g), ([, line]) => line),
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

  for (const { title, file, prints } of examples.filter((each) => each.inReadme || each.prints.length > 0)) {
    it(`run ${title}`, () => {
      const command = onBun ? TYPESCRIPT.bun : ['node', join(ROOT, 'node_modules/tsx/dist/cli.mjs')]
      const text = output([...command, file], { cwd: scratch() })
      assert.notEqual(text, '')
      for (const line of prints) assert.ok(text.split('\n').includes(line), `${line}\nis not in\n${text}`)
    })
  }

  it('link to files that exist', () => {
    for (const { path, text } of pages) {
      for (const [, target] of text.replace(/```.*?```|`.*?`/gs, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        assert.ok(existsSync(join(ROOT, dirname(path), target)), `${path} links to ${target}`)
      }
    }
  })
})
