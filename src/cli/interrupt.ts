/** Tidying up when a signal, such as that of Ctrl+C, ends the command. */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ENDING } from '../host/process/listeners.ts'
import { raiseSignal } from '../host/process/signals.ts'

const cleanUps = new Set<() => void>()

function listen(on: boolean): void {
  for (const signal of ENDING) process[on ? 'on' : 'off'](signal, end)
}

function end(signal: string): void {
  try {
    for (const cleanUp of [...cleanUps].reverse()) cleanUp()
  } finally {
    cleanUps.clear()
    listen(false)
    raiseSignal(signal)
  }
}

/** Until the returned function is called, a signal runs `cleanUp` and then ends the process. The newest runs first. */
export function beforeSignalEnds(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) listen(true)
  cleanUps.add(cleanUp)
  return () => {
    if (cleanUps.delete(cleanUp) && cleanUps.size === 0) listen(false)
  }
}

export interface TemporaryFolder {
  path: string
  remove(): void
}

/** A new folder that only this user can read. A signal that ends the process removes it. */
export function temporaryFolder(): TemporaryFolder {
  const path = mkdtempSync(join(tmpdir(), 'inkpaper-'))
  const stopGuarding = beforeSignalEnds(remove)
  function remove(): void {
    // On Windows, a program that has just been killed holds its files for a moment.
    rmSync(path, { recursive: true, force: true, maxRetries: 5 })
    stopGuarding()
  }
  return { path, remove }
}
