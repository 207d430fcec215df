// A build of forty packages, four at a time, each after those that it needs. One fails, and those that need it are cancelled.
import { spawn } from 'node:child_process'
import { Terminal } from 'inkpaper'
import { logChild, task } from 'inkpaper/text'

const packages = ['core', 'io', 'net', 'db', 'auth', 'ui', 'api', 'app'].flatMap((layer, n, layers) =>
  ['types', 'utils', 'node', 'web', 'cli'].map((part) => ({
    name: `${layer}-${part}`,
    needs: [...(n > 0 ? [`${layers[n - 1]}-${part}`] : []), ...(part === 'types' ? [] : [`${layer}-types`])],
  })),
)

/** Stands in for `npm run build -w NAME`. */
const compiler = (name: string): string => `
  for (const n of [1, 2, 3]) setTimeout(() => console.log('compiled part ' + n), ${15 * name.length} * n)
  if ('${name}' === 'ui-web') process.exitCode = 2, setTimeout(console.error, 400, 'menu.ts:7 error: x is undefined')`
const compile = (name: string) => spawn(process.execPath, ['-e', compiler(name)])

const done: Record<string, Promise<void>> = {}
await task(
  Terminal.out,
  'Build',
  async (build) => {
    for (const { name, needs } of packages)
      done[name] = build.task(name, (bar) => logChild(bar, compile(name), { tail: 1 }), {
        after: needs.map((need) => done[need]),
      })
    const built = (await Promise.allSettled(Object.values(done))).filter(({ status }) => status === 'fulfilled')
    if (built.length < packages.length) build.fail(`Built ${built.length} of ${packages.length}`)
  },
  { concurrency: 4, collapse: true },
)
