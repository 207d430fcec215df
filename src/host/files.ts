/** Files: none is replaced by accident, none is ever left half written, and none is read without a limit. */
import type { Stats } from 'node:fs'

const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')
const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path')

/**
 * What is at `path`, or undefined if nothing is. A file where a folder should be throws: `throwIfNoEntry` would hide
 * that on Node 22 and later.
 */
function statIfPresent(path: string): Stats | undefined {
  try {
    return fs().statSync(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

/** Throws if writing to `path` is bound to fail, so that no long work is done in vain. */
export function checkWritable(path: string, overwrite: boolean): void {
  const existing = statIfPresent(path)
  if (existing?.isDirectory()) throw new Error(`${path} is a directory`)
  if (existing && !overwrite) throw new Error(`${path} exists: replace it with the overwrite option`)
  fs().accessSync(paths().dirname(path), fs().constants.W_OK)
}

/** As `checkWritable`, for a path whose folders `makeFolderFor` is yet to make. */
export function checkCreatable(path: string, overwrite: boolean): void {
  const folder = paths().dirname(path)
  if (folder === path || fs().existsSync(folder)) checkWritable(path, overwrite)
  else checkCreatable(folder, false)
}

export function makeFolderFor(path: string): void {
  const folder = paths().dirname(path)
  if (!fs().existsSync(folder)) fs().mkdirSync(folder, { recursive: true })
}

/** A file in the working folder, or else beside `neighbour`, with its real path. */
export function readNearby(
  name: string,
  neighbour: string | undefined,
  limit: number,
): { path: string; bytes: Uint8Array } {
  const places = neighbour === undefined ? [name] : [name, paths().resolve(paths().dirname(neighbour), name)]
  const found = places.find((place) => fs().existsSync(place))
  if (found === undefined) throw new Error(`${name}: no such file`)
  const stats = fs().statSync(found)
  // A device or a pipe may never end.
  if (!stats.isFile()) throw new Error(`${name} is not a file`)
  if (stats.size > limit) throw new Error(`${name} is over the limit of ${limit / 1e6} MB`)
  return { path: fs().realpathSync(found), bytes: fs().readFileSync(found) }
}

/** The data goes to a file beside the target, which takes its name once it is whole. */
export function writeWhole(path: string, data: string | Uint8Array, overwrite: boolean): void {
  checkWritable(path, overwrite)
  const target = fs().existsSync(path) ? fs().realpathSync(path) : path
  // A device or a pipe cannot be replaced, only written to.
  if (fs().existsSync(target) && !fs().statSync(target).isFile()) {
    fs().writeFileSync(target, data)
    return
  }
  const partial = `${target}.${process.pid}.partial`
  try {
    fs().writeFileSync(partial, data)
    fs().renameSync(partial, target)
  } finally {
    fs().rmSync(partial, { force: true })
  }
}
