// Builds dist/: JavaScript by rolldown, in few files so that importing is quick, and declarations by tsc.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'rolldown'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const subpaths = Object.entries(exports)
  .filter(([path, targets]) => path !== '.' && targets.bun)
  .map(([path, targets]) => [path.slice(2), targets.bun])

rmSync('dist', { recursive: true, force: true })

await build({
  input: { index: 'src/index.ts', node: 'src/node.ts', ...Object.fromEntries(subpaths) },
  external: (id) => !id.startsWith('.') && !id.startsWith('src/') && !id.startsWith(process.cwd()),
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    comments: false,
    codeSplitting: {
      groups: [{ name: 'core', test: /src[\\/](?:terminal|shortcuts|check)\.ts|src[\\/](?:color|output|frame)[\\/]/ }],
    },
  },
})

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json'], { stdio: 'inherit' })

// The source imports `.ts` files, as Bun needs. TypeScript before 5.0 cannot follow that in a declaration.
for (const name of readdirSync('dist/types', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const path = `dist/types/${name}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'))
}
