/** Writing files so that none is replaced by accident, and none is ever left half written. */
const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')

/** Throws if writing to `path` is bound to fail, so that no long work is done in vain. */
export function checkWritable(path: string, overwrite: boolean): void {
  const existing = fs().statSync(path, { throwIfNoEntry: false })
  if (existing?.isDirectory()) throw new Error(`${path} is a directory`)
  if (existing && !overwrite) throw new Error(`${path} exists: replace it with the overwrite option`)
  fs().accessSync(process.getBuiltinModule('node:path').dirname(path), fs().constants.W_OK)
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
