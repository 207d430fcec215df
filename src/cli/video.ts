/** MP4 and WebM: ffmpeg converts an APNG, which has every colour and exact times. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { writeWhole } from '../host/recording/files.ts'
import { APNG, type EncodedAnimation } from '../media/codecs/animation-encoder.ts'
import { over } from '../media/raster/blend.ts'
import type { Piece, Size } from '../media/raster/geometry.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { encodeAnimation } from '../subpaths/record/export/encode-animation.ts'
import { OPAQUE } from '../subpaths/record/export/shapes.ts'
import { loadSource } from '../subpaths/record/export/source.ts'
import { type ExportOptions, lookOf, withBar } from './export.ts'
import { warn } from './files.ts'
import { beforeSignalEnds, temporaryFolder } from './interrupt.ts'

/** Frames a second, where a format has a fixed rate. */
export const FRAME_RATE = 50

type Kind = 'mp4' | 'webm'

/** For each format, its codecs from the best down, by ffmpeg's names. */
const CODECS: Record<Kind, string[]> = { mp4: ['h264', 'mpeg4'], webm: ['vp9', 'vp8', 'av1'] }
const MUXING: Record<Kind, string[]> = { mp4: ['-movflags', '+faststart'], webm: [] }

/** The encoders that can be asked for a quality. They are tried before the others of their codec. */
const QUALITY: Record<string, string | undefined> = {
  libx264: '-crf 18 -preset veryfast',
  'libvpx-vp9': '-crf 28 -b:v 0 -deadline realtime -cpu-used 6',
  mpeg4: '-q:v 2',
}
/** Any other is given a bit rate, with this many bits for each pixel of each frame. */
const BITS_A_PIXEL = 0.2

/** What every player shows: 4:2:0, in colours that are declared rather than guessed. */
const TO_YUV = 'scale=out_color_matrix=bt709:out_range=tv,format=yuv420p'
/** Before version 7 ffmpeg takes the tags from these options, and since then from the frames. */
const TAG_OPTIONS = '-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv'
const TAG_FRAMES = 'setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv'

/** Resolves to what ffmpeg prints, or rejects with the first line of its complaint. */
async function ffmpeg(args: string[]): Promise<string> {
  const child = spawn('ffmpeg', ['-nostdin', '-loglevel', 'error', ...args], { stdio: ['ignore', 'pipe', 'pipe'] })
  const stopGuarding = beforeSignalEnds(() => child.kill('SIGKILL'))
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  const [output, complaint, [status, signal]] = await ended.finally(stopGuarding)
  if (status !== 0) throw new Error(complaint.trim().split(/\r?\n/)[0] || `it ended with ${signal ?? status}`)
  return output
}

interface Encoder {
  name: string
  codec: string
}

/** The encoders that this ffmpeg has for a format, from the best down. One that needs hardware may well not work. */
async function encodersFor(kind: Kind): Promise<Encoder[]> {
  const rows = (await ffmpeg(['-encoders'])).matchAll(/^ V\S{5} (\S+) .*?(?:\(codec (\w+)\))?\r?$/gm)
  const all = Array.from(rows, ([, name, codec = name]) => ({ name, codec }))
  // Few players show H.264 in RGB.
  const usable = all.filter(({ name }) => name !== 'libx264rgb')
  usable.sort((a, b) => Number(b.name in QUALITY) - Number(a.name in QUALITY))
  return CODECS[kind].flatMap((wanted) => usable.filter(({ codec }) => codec === wanted))
}

const WHITE = 0xffffff

/** A video has no clear pixels. A shadow falls on white, and round corners are filled in with the terminal's colour. */
async function opaqueAnimation(recording: Recording, options: ExportOptions): Promise<EncodedAnimation> {
  const { shadow, backdrop, theme } = options
  const { colors } = await loadSource('video', recording, { theme })
  const behind = OPAQUE | (shadow || backdrop ? WHITE : colors.background)
  const encode = (piece: Piece): Uint8Array =>
    APNG.encode({ ...piece, pixels: piece.pixels.map((pixel) => over(pixel, behind)) })
  return withBar((onProgress) => encodeAnimation('video', recording, { ...lookOf(options), onProgress }, { encode }))
}

function filtersFor({ width, height }: Size, fps: number): string {
  const [right, bottom] = [width % 2, height % 2]
  return [
    // 4:2:0 needs even sides, so an odd one has its last pixels repeated.
    `format=gbrp,pad=${width + right}:${height + bottom},fillborders=right=${right}:bottom=${bottom}:mode=smear`,
    TO_YUV,
    TAG_FRAMES,
    `fps=${fps}`,
  ].join(',')
}

/** Runs `encode` with each encoder until one works, and gives that one. If none does, the best one's failure is thrown. */
async function firstThatWorks(encoders: Encoder[], encode: (name: string) => Promise<unknown>): Promise<Encoder> {
  let failure: unknown
  for (const encoder of encoders) {
    try {
      await encode(encoder.name)
      return encoder
    } catch (error) {
      failure ??= error
    }
  }
  throw failure ?? new Error('it has no encoder for this format')
}

export async function writeVideo(
  path: string,
  kind: Kind,
  recording: Recording,
  options: ExportOptions,
): Promise<void> {
  const animation = await opaqueAnimation(recording, options)
  const { width, height } = animation
  const { fps = FRAME_RATE } = options
  const folder = temporaryFolder()
  const [from, to] = [join(folder.path, 'in.apng'), join(folder.path, `out.${kind}`)]
  try {
    writeFileSync(from, APNG.assemble(animation))
    const input = ['-f', 'apng', '-i', from, '-vf', filtersFor(animation, fps)]
    const encode = (name: string): Promise<string> => {
      const quality = QUALITY[name] ?? `-b:v ${Math.ceil(width * height * fps * BITS_A_PIXEL)}`
      return ffmpeg([...input, ...`-c:v ${name} ${quality} ${TAG_OPTIONS}`.split(' '), ...MUXING[kind], '-y', to])
    }
    const { codec } = await encodersFor(kind)
      .then((encoders) => firstThatWorks(encoders, encode))
      .catch((error) => {
        throw new Error(`${path}: ffmpeg failed: ${error.message}`)
      })
    writeWhole(path, readFileSync(to), options.overwrite === true)
    if (codec === 'mpeg4')
      warn(`${path} is MPEG-4 Part 2, which browsers do not play: this ffmpeg has no H.264 encoder that works`)
  } finally {
    folder.remove()
  }
}
