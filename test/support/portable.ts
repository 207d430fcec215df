import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { program, ROOT } from './processes.ts'

const { outputFiles } = buildSync({
  entryPoints: [join(ROOT, 'src/index.ts')],
  bundle: true,
  format: 'esm',
  write: false,
})

/** The portable entry as a copy of its own, which the Node and Bun entries have added nothing to. */
export const portable = await import(pathToFileURL(program(outputFiles[0].text)).href)
