import { buildSync } from 'esbuild'
import { ROOT } from './processes.ts'

/** Resolves as Node itself does, without the `module` condition that bundlers add. */
export const AS_NODE = { platform: 'node', conditions: [] }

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
