import { closeSync, openSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { namesNullDevice } from '../host/recording/files.ts'
import { Terminal } from '../node.ts'
import type { Recording, RecordingEvent } from '../subpaths/record/cast/recording.ts'
import { type CastVersion, eventWriter, headerLine } from '../subpaths/record/cast/writer.ts'

interface CastFile {
  open(): void
  add(event: RecordingEvent): void
  close(): void
}

/**
 * A cast that grows a whole line at a time. The file is not touched before its first event, when the program has
 * started. `mode` gives the permissions of a new file.
 */
export function castFile(path: string, head: Omit<Recording, 'events'>, version: CastVersion, mode?: number): CastFile {
  const line = eventWriter(version)
  let fd: number | undefined
  const write = (data: string): unknown => (path === '-' ? Terminal.out.raw(data) : writeFileSync(fd as number, data))
  const open = (): void => {
    if (fd !== undefined) return
    fd = path === '-' ? 1 : openSync(namesNullDevice(path) ? devNull : path, 'w', mode)
    write(headerLine(head, version))
  }
  return {
    open,
    add(event: RecordingEvent): void {
      open()
      write(line(event))
    },
    close(): void {
      if (path !== '-' && fd !== undefined) closeSync(fd)
    },
  }
}
