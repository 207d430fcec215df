import { buildSync } from 'esbuild'
import { ROOT } from './processes.ts'

/** A program as a user's bundler would ship it. */
export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  })
