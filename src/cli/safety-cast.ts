/** Pictures are made only at the end. Until then a cast keeps the recording safe. */
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { makeFolderFor } from '../host/files.ts'
import type { Output } from './outputs.ts'

export interface SafetyCast {
  /** Where to write it. */
  path: string
  /** After a failure: leaves it beside the first output if it can, and says where it is. */
  keep(): string
  remove(): void
}

function temporaryFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), 'inkpaper-'))
  } catch {
    return undefined
  }
}

/** A script's cast is in a temporary folder, or the script's own `ls` and `git status` would show it. */
export function safetyCastFor(outputs: readonly Output[], isScripted: boolean): SafetyCast | undefined {
  if (outputs.length === 0 || outputs.some(({ kind, path }) => kind === 'cast' || path === '-')) return undefined
  const [first] = outputs
  const beside = `${first.kind === 'frames' ? resolve(first.path) : first.path}.${process.pid}.cast`
  const folder = isScripted ? temporaryFolder() : undefined
  const path = folder ? join(folder, basename(beside)) : beside
  const remove = (): void => rmSync(folder ?? path, { recursive: true, force: true })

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

  return { path, keep, remove }
}
