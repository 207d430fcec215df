/** A recording as plain text, laid out as VHS does it: whole screens, with a rule after each. */
import { Emulator } from '../media/emulator/emulator.ts'
import { parseSize, type Recording } from '../subpaths/record/cast/recording.ts'

const RULE = '─'.repeat(80)

export const transcriptOf = (screens: readonly string[][]): string =>
  screens.map((rows) => `${rows.join('\n')}\n${RULE}\n`).join('')

export function lastScreenOf({ cols, rows, events }: Recording): string[] {
  const emulator = new Emulator(cols, rows)
  for (const { code, data } of events) {
    if (code === 'o') emulator.write(data)
    if (code !== 'r') continue
    const size = parseSize(data)
    emulator.resize(size.cols, size.rows)
  }
  return emulator.lines
}
