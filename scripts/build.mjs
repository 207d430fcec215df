// Builds dist/: JavaScript by rolldown, in few files so that importing is quick, and declarations by tsc.
import { execFileSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'rolldown'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const subpaths = Object.entries(exports)
  .filter(([path, targets]) => path !== '.' && path !== './style' && targets.bun)
  .map(([path, targets]) => [path.slice(2), targets.bun])

rmSync('dist', { recursive: true, force: true })

const entries = {
  index: 'src/index.ts',
  node: 'src/node.ts',
  cli: 'src/cli/main.ts',
  host: 'src/host/services.ts',
  live: 'src/host/live.ts',
  hostless: 'src/hostless.ts',
}

/** Other entries reach the host entry by the package's name. It then stays one file, and on Bun is the right one. */
const hostByName = {
  name: 'host-by-name',
  resolveId: (id, importer) =>
    importer && id.endsWith('/node.ts') ? { id: 'inkpaper', external: true, moduleSideEffects: true } : null,
}

const external = (id) => !id.startsWith('.') && !id.startsWith('src/') && !id.startsWith(process.cwd())

await build({
  input: { ...entries, ...Object.fromEntries(subpaths) },
  external,
  plugins: [hostByName],
  // A named number costs a user's bundle nothing.
  optimization: { inlineConst: { mode: 'all', pass: 3 } },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    comments: false,
    codeSplitting: {
      groups: [{ name: 'core', test: /src[\\/](?:terminal\.ts|(?:animation|color|output|frame)[\\/](?!direction))/ }],
    },
  },
})
// Built apart, since the chunk that holds the colours for the other entries holds the terminal too.
for (const [name, input] of Object.entries({ style: exports['./style'].bun, level: 'src/host/level.ts' })) {
  await build({ input, external, output: { file: `dist/${name}.js`, comments: false } })
}
chmodSync('dist/cli.js', 0o755)

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' })

/**
 * Readies a declaration and all that it imports. The source imports `.ts` files, as Bun needs, which older TypeScript
 * cannot follow here. And `#host` has its types in src/, which would drag all the source into a user's type check.
 */
function ready(path, reached) {
  if (reached.has(path)) return
  reached.add(path)
  const follow = (_, quote, name) => {
    ready(join(dirname(path), `${name}.d.ts`), reached)
    return `${quote}${name}.js${quote}`
  }
  writeFileSync(
    path,
    readFileSync(path, 'utf8')
      .replace("import '#host';", '')
      .replace(/(['"])(\.[^'"]*)\.ts\1/g, follow),
  )
}

const reached = new Set()
for (const { types } of [exports['.'].browser, ...Object.values(exports)]) if (types) ready(join(types), reached)
for (const name of readdirSync('dist/types', { recursive: true })) {
  if (name.endsWith('.d.ts') && !reached.has(join('dist/types', name))) rmSync(join('dist/types', name))
}
