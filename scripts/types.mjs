// Writes the public declarations to a folder: dist/types in a build, or with `npm run types` the committed types/,
// which stand in where Bun has installed from git and nothing is built.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { exported } from './entries.mjs'
import { spellOut } from './hover.mjs'

const [folder] = process.argv.slice(2)
const emitted = mkdtempSync(join(tmpdir(), 'inkpaper-types-'))
const reached = new Set()

/**
 * Copies a declaration and all that it imports. The source imports `.ts` files, as Bun needs, which older TypeScript
 * cannot follow here. And `#host` has its types in src/, which would drag all the source into a user's type check.
 */
function copy(stem) {
  if (reached.has(stem)) return
  reached.add(stem)
  const follow = (_, quote, name) => {
    copy(join(dirname(stem), name))
    return `${quote}${name}.js${quote}`
  }
  const text = readFileSync(join(emitted, `${stem}.d.ts`), 'utf8')
    .replace(/^import '#\w+';\n/gm, '')
    .replace(/(['"])(\.[^'"]*)\.ts\1/g, follow)
  mkdirSync(join(folder, dirname(stem)), { recursive: true })
  writeFileSync(join(folder, `${stem}.d.ts`), spellOut(stem, text))
}

try {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', emitted]
  execFileSync(process.execPath, tsc, { stdio: 'inherit' })
  rmSync(folder, { recursive: true, force: true })
  for (const source of Object.values(exported)) copy(relative('src', source).replace(/\.ts$/, ''))
} finally {
  rmSync(emitted, { recursive: true })
}
