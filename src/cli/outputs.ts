/** What `record` can write: all that `render` can, and video, text and a folder of frames. */
import { extname, resolve } from 'node:path'
import { checkCreatable, checkWritable, makeFolderFor, namesNullDevice, writeWhole } from '../host/recording/files.ts'
import { hasProgram } from '../host/recording/pty.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { UsageError } from './command.ts'
import { type ExportOptions, exportTo, FORMATS, type Format, formatOf } from './export.ts'
import { warn } from './files.ts'
import { checkFrameFolder, writeFrames } from './frame-folder.ts'
import { lastScreenOf, transcriptOf } from './transcript.ts'
import { writeVideo } from './video.ts'

export interface Output {
  path: string
  kind: Format | 'mp4' | 'webm' | 'text' | 'frames'
}

const KINDS: Record<string, Output['kind']> = {
  ...Object.fromEntries(FORMATS.map((format) => [`.${format}`, format])),
  ...{ '.mp4': 'mp4', '.webm': 'webm', '.txt': 'text', '.ascii': 'text', '.test': 'text' },
}
const CHOICES = `${Object.keys(KINDS).join(', ')}, or / for a folder of frames`

const kindOf = (path: string): Output['kind'] | undefined =>
  /[/\\]$/.test(path) ? 'frames' : KINDS[extname(path).toLowerCase()]
const lacksFfmpeg = (kind: Output['kind']): boolean => (kind === 'mp4' || kind === 'webm') && !hasProgram('ffmpeg')

/** The OUT of the command line. It is the only output, so one that cannot be made is refused. */
export function namedOutput(path: string, options: ExportOptions): Output {
  const kind = options.format ?? (path === '-' || namesNullDevice(path) ? 'cast' : kindOf(path))
  if (!kind) throw new UsageError(`${path} needs --format, or to end in ${CHOICES}`)
  formatOf(path, { ...options, format: FORMATS.find((format) => format === kind) ?? 'apng' })
  if (lacksFfmpeg(kind)) throw new Error(`${path} needs ffmpeg, which is not installed`)
  if (kind === 'frames') checkFrameFolder(path, options.overwrite === true)
  else if (path !== '-') checkWritable(path, options.overwrite === true)
  return { path, kind }
}

/** Those of a tape's outputs that can be made. Their folders need not exist yet. */
export function tapeOutputs(paths: readonly string[], overwrite: boolean): Output[] {
  const outputs: Output[] = []
  for (const path of paths) {
    if (outputs.some((earlier) => resolve(earlier.path) === resolve(path))) continue
    const kind = kindOf(path)
    if (!kind) warn(`${path} is left out: an output ends in ${CHOICES}`)
    else if (lacksFfmpeg(kind)) warn(`${path} is left out: it needs ffmpeg, which is not installed`)
    else outputs.push({ path, kind })
  }
  for (const { path, kind } of outputs) (kind === 'frames' ? checkFrameFolder : checkCreatable)(path, overwrite)
  return outputs
}

/** `screens` are those that a tape has left. */
export async function writeOutput(
  { path, kind }: Output,
  recording: Recording,
  screens: readonly string[][] | undefined,
  options: ExportOptions,
): Promise<void> {
  makeFolderFor(path)
  if (kind === 'text') writeWhole(path, transcriptOf(screens ?? [lastScreenOf(recording)]), options.overwrite === true)
  else if (kind === 'frames') await writeFrames(path, recording, options)
  else if (kind === 'mp4' || kind === 'webm') await writeVideo(path, kind, recording, options)
  else await exportTo(path, kind, recording, options)
}
