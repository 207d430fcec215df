// Makes a clone ready to run: installs the packages if any is missing, then builds if the source is newer than dist/.
// With a folder as its argument, also installs that folder's packages.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'

const run = (command, cwd) => execSync(command, { cwd, stdio: ['ignore', 2, 2] })

for (const folder of ['.', ...process.argv.slice(2)]) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  const names = Object.keys({ ...dependencies, ...devDependencies })
  if (names.some((name) => !existsSync(`${folder}/node_modules/${name}`)))
    run('npm ci --include=dev --no-audit --no-fund', folder)
}

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const built = changed('dist/types/node.d.ts')
const within = (folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`)
const sources = ['package.json', ...within('scripts'), ...within('src')]
if (sources.some((path) => changed(path) > built)) run('node scripts/build.mjs')
