// Builds src/host/pictures/compare.wat into the constant in vector-cells.ts. That is committed, since Bun runs the source.
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import loadWabt from 'wabt'

const SOURCE = new URL('../src/host/pictures/compare.wat', import.meta.url)
export const TARGET = new URL('../src/host/pictures/vector-cells.ts', import.meta.url)

/** The text of the target, with the code as it should be. */
export async function embed() {
  const module = (await loadWabt()).parseWat('compare.wat', readFileSync(SOURCE, 'utf8'))
  module.validate()
  const code = Buffer.from(module.toBinary({}).buffer).toString('base64')
  const [before, after] = readFileSync(TARGET, 'utf8').split(/(?<=const CODE =\s+')[^']*/)
  if (after === undefined) throw new Error(`no constant CODE in ${TARGET}`)
  return before + code + after
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, await embed())
