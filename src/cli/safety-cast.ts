/** Pictures are made only at the end. Until then a cast keeps the recording safe. */
import { copyFileSync, rmSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { makeFolderFor, namesStream } from '../host/recording/files.ts'
import { type TemporaryFolder, temporaryFolder } from './interrupt.ts'
import type { Output } from './outputs.ts'

export interface SafetyCast {
  /** Where to write it. */
  path: string
  /** Its permissions. Only its owner may read it, since the output that it stands in for may be private. */
  mode: number
  /** After a failure: leaves it beside the first output if it can, and says where it is. */
  keep(): string
  remove(): void
}

/** At four bytes each, this many leave room for the ending within the 255 bytes that a name may have. */
const MOST_CHARACTERS = 60

function tryTemporaryFolder(): TemporaryFolder | undefined {
  try {
    return temporaryFolder()
  } catch {
    return undefined
  }
}

/** Beside an output, or in the working folder if that is a device or a pipe. */
function placeBeside({ kind, path }: Output): string {
  const output = kind === 'frames' ? resolve(path) : path
  const name = Array.from(basename(output)).slice(0, MOST_CHARACTERS).join('')
  return join(namesStream(output) ? '.' : dirname(output), `${name}.${process.pid}.cast`)
}

/**
 * A script's cast is in a temporary folder, or the script's own `ls` and `git status` would show it. Ctrl+C removes that
 * one, since a script can be run again.
 */
export function safetyCastFor(outputs: readonly Output[], isScripted: boolean): SafetyCast | undefined {
  if (outputs.length === 0 || outputs.some(({ kind, path }) => kind === 'cast' || path === '-')) return undefined
  const beside = placeBeside(outputs[0])
  const folder = isScripted || namesStream(outputs[0].path) ? tryTemporaryFolder() : undefined
  const path = folder ? join(folder.path, basename(beside)) : beside
  const remove = folder?.remove ?? (() => rmSync(path, { force: true }))

  function keep(): string {
    if (!folder) return path
    try {
      makeFolderFor(beside)
      copyFileSync(path, beside)
    } catch {
      return path
    }
    remove()
    return beside
  }

  return { path, mode: 0o600, keep, remove }
}
