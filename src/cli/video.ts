/** MP4 and WebM: ffmpeg converts an APNG, which has every colour and exact times. */
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeWhole } from '../host/files.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { type ExportOptions, exportTo } from './export.ts'

/** Frames a second, where a format has a fixed rate. */
export const FRAME_RATE = 50

/** The codec is ffmpeg's choice for the format, so that a build without H.264 or VP9 works too. */
const SETTINGS = {
  mp4: '-crf 18 -preset veryfast -movflags +faststart',
  webm: '-crf 28 -b:v 0 -deadline realtime -cpu-used 6',
}
/** What every player shows: 4:2:0, which needs even sides, in colours that are declared rather than guessed. */
const FILTERS = 'pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p'
const COLORS = '-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1'

export async function writeVideo(
  path: string,
  kind: keyof typeof SETTINGS,
  recording: Recording,
  options: ExportOptions,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'inkpaper-'))
  const [from, to] = [join(folder, 'in.apng'), join(folder, `out.${kind}`)]
  try {
    await exportTo(from, 'apng', recording, options)
    const encoding = `-vf ${FILTERS},fps=${options.fps ?? FRAME_RATE} ${COLORS} ${SETTINGS[kind]}`.split(' ')
    const args = ['-nostdin', '-loglevel', 'error', '-f', 'apng', '-i', from, ...encoding, to]
    const { status, stderr, error } = spawnSync('ffmpeg', args, { encoding: 'utf8' })
    if (status !== 0) throw new Error(`${path}: ffmpeg failed: ${error?.message ?? stderr.trim().split('\n')[0]}`)
    writeWhole(path, readFileSync(to), options.overwrite === true)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
