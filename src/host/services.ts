/** `#host` on Node and Bun: what the subpaths need from the runtime. `../hostless.ts` stands in for it in browsers. */
// The host entry gives the core `util.format` and the exit hooks, also for a program that imports only a subpath.
import '../node.ts'

export const env: Readonly<Record<string, string | undefined>> = process.env

/** A file inside an installed package; or, in a program that has been bundled, beside the bundle. */
export function readModuleFile(specifier: string): Uint8Array | undefined {
  const { createRequire } = process.getBuiltinModule('node:module')
  const { readFileSync } = process.getBuiltinModule('node:fs')
  try {
    return readFileSync(createRequire(import.meta.url).resolve(specifier))
  } catch {
    return readFileSync(new URL(specifier.slice(specifier.lastIndexOf('/') + 1), import.meta.url))
  }
}

export { writeWhole } from './files.ts'
export type { Pty } from './pty.ts'

export const openPty: typeof import('./pty.ts').openPty = async (argv, options) =>
  (await import('./pty.ts')).openPty(argv, options)
