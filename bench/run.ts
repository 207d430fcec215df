// `npm run bench` runs every suite, and `npm run bench -- NAME…` only those named. Each gets fresh processes.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'

const NODE = [process.execPath, '--expose-gc', '--import', 'tsx']
const BUN = ['node_modules/bun/bin/bun.exe', 'run']

const SUITES: Record<string, string[][]> = {
  frames: [BUN, NODE],
  text: [BUN, NODE],
  felt: [BUN],
  pixels: [BUN],
  link: [BUN],
  'link-ssh': [NODE],
  chains: [BUN, NODE],
  style: [BUN, NODE],
  layout: [BUN, NODE],
  markdown: [NODE],
  live: [BUN, NODE],
  images: [NODE],
  export: [BUN, NODE],
  startup: [NODE],
  scaling: [BUN, NODE],
}

const { NO_COLOR, ...env } = process.env
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)

console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform}\n`)
for (const suite of chosen) {
  if (!SUITES[suite]) throw new Error(`no suite ${suite}: choose from ${Object.keys(SUITES).join(', ')}`)
  for (const [command, ...args] of SUITES[suite]) {
    execFileSync(command, [...args, `bench/${suite}.ts`], { stdio: 'inherit', env: { ...env, COLORTERM: 'truecolor' } })
  }
}
