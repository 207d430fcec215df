/** Files: none is replaced by accident, none is ever left half written, and none is read without a limit. */

import type { Stats } from 'node:fs'
import { printable } from '../../core/check.ts'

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

/** A pipe, or a device such as `/dev/null`, holds nothing that a write would destroy. A disk's device does. */
const isStream = (stats: Stats | undefined): boolean =>
  stats !== undefined && (stats.isCharacterDevice() || stats.isFIFO() || stats.isSocket())

/** Node would take the `NUL` of Windows for the name of a file in the working folder. */
export const namesNullDevice = (path: string): boolean =>
  process.platform === 'win32' ? /^(?:\\\\\.\\)?nul$/i.test(path) : path === '/dev/null'

export const namesStream = (path: string): boolean => namesNullDevice(path) || isStream(statIfPresent(path))

/** Throws if writing to `path` is bound to fail, so that no long work is done in vain. */
export function checkWritable(path: string, overwrite: boolean): void {
  if (namesStream(path)) return
  const existing = statIfPresent(path)
  if (existing?.isDirectory()) throw new Error(`${printable(path)} is a directory`)
  if (existing && !overwrite) throw new Error(`${printable(path)} exists: replace it with the overwrite option`)
  const folder = paths().dirname(existing ? fs().realpathSync(path) : path)
  try {
    fs().accessSync(folder, fs().constants.W_OK)
  } catch (error) {
    // On Windows the error has the full path, rather than the one that was given.
    throw Object.assign(error as Error, { path: folder })
  }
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
  if (found === undefined) throw new Error(`${printable(name)}: no such file`)
  const stats = fs().statSync(found)
  // A device or a pipe may never end.
  if (!stats.isFile()) throw new Error(`${printable(name)} is not a file`)
  if (stats.size > limit) throw new Error(`${printable(name)} is over the limit of ${limit / 1e6} MB`)
  return { path: fs().realpathSync(found), bytes: fs().readFileSync(found) }
}

const OWNER_ONLY = 0o600
const GROUP_BITS = 0o070

function succeeds(change: () => void): boolean {
  try {
    change()
    return true
  } catch {
    return false
  }
}

/** Gives a new file the owner, the group and the permissions of the one that it replaces. */
function copyAccess(path: string, { uid, gid, mode }: Stats): void {
  const chown = (owner: number): boolean => succeeds(() => fs().chownSync(path, owner, gid))
  // Only root can give a file away. If even the group cannot be kept, another group must not gain its rights.
  const keepsGroup = chown(uid) || chown(-1)
  // A file system with no permissions, such as FAT, may refuse this. The file then stays as private as it was made.
  succeeds(() => fs().chmodSync(path, mode & (keepsGroup ? 0o777 : 0o777 & ~GROUP_BITS)))
}

/** The data goes to a file beside the target, which takes its name once it is whole. */
export function writeWhole(path: string, data: string | Uint8Array, overwrite: boolean): void {
  if (namesNullDevice(path)) return
  checkWritable(path, overwrite)
  const existing = statIfPresent(path)
  // A device or a pipe cannot be replaced, only written to.
  if (existing && !existing.isFile()) {
    fs().writeFileSync(path, data)
    return
  }
  const target = existing ? fs().realpathSync(path) : path
  // The target's own name may be too long to add to.
  const partial = paths().join(paths().dirname(target), `.inkpaper-${crypto.randomUUID()}`)
  try {
    fs().writeFileSync(partial, data, { flag: 'wx', ...(existing && { mode: OWNER_ONLY }) })
    if (existing) copyAccess(partial, existing)
    fs().renameSync(partial, target)
  } catch (error) {
    throw Object.assign(error as Error, { path })
  } finally {
    fs().rmSync(partial, { force: true })
  }
}
