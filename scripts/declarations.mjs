// Writes the public declarations to dist/types, one for each source file that the entries reach.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { exported } from './entries.mjs'
import { spellOut } from './hover.mjs'

const FOLDER = 'dist/types'

/**
 * Copies a declaration and all that it imports. The source imports `.ts` files, as Bun needs, which older TypeScript
 * cannot follow here. Imports for an effect are dropped: `#host` has its types in src/, which would drag all the source
 * into a user's type check.
 */
function copy(stem, emitted, reached) {
  if (reached.has(stem)) return
  reached.add(stem)
  const follow = (_, quote, name) => {
    copy(join(dirname(stem), name), emitted, reached)
    return `${quote}${name}.js${quote}`
  }
  const text = readFileSync(join(emitted, `${stem}.d.ts`), 'utf8')
    .replace(/^import '.*';\n/gm, '')
    .replace(/(['"])(\.[^'"]*)\.ts\1/g, follow)
  mkdirSync(join(FOLDER, dirname(stem)), { recursive: true })
  writeFileSync(join(FOLDER, `${stem}.d.ts`), spellOut(stem, text))
}

export function writeDeclarations() {
  const emitted = mkdtempSync(join(tmpdir(), 'inkpaper-types-'))
  try {
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', emitted]
    execFileSync(process.execPath, tsc, { stdio: 'inherit' })
    const reached = new Set()
    for (const source of Object.values(exported)) copy(relative('src', source).replace(/\.ts$/, ''), emitted, reached)
  } finally {
    rmSync(emitted, { recursive: true })
  }
}
