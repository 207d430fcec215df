/** A recording as numbered PNG files at a fixed rate, for a video editor. */
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { deflateSync, inflateSync } from 'node:zlib'
import { checkCreatable, writeWhole } from '../host/recording/files.ts'
import { encodePng } from '../media/codecs/png-writer.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { encodeAnimation } from '../subpaths/record/export/encode-animation.ts'
import { type ExportOptions, lookOf } from './export.ts'
import { FRAME_RATE } from './video.ts'

const FRAME = /^frame-\d{5,}\.png$/
const nameOf = (number: number): string => `frame-${String(number).padStart(5, '0')}.png`
const framesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => FRAME.test(name)) : []

export function checkFrameFolder(folder: string, overwrite: boolean): void {
  checkCreatable(join(folder, framesIn(folder)[0] ?? nameOf(1)), overwrite)
}

export async function writeFrames(folder: string, recording: Recording, options: ExportOptions): Promise<void> {
  const { width, height, frames } = await encodeAnimation('frames', recording, lookOf(options), {
    // All the patches are held at once, so they are packed.
    encode: (bitmap) => deflateSync(bitmap.pixels.subarray(0, bitmap.width * bitmap.height), { level: 1 }),
  })
  checkFrameFolder(folder, options.overwrite === true)
  mkdirSync(folder, { recursive: true })
  const old = new Set(framesIn(folder))

  const pixels = new Uint32Array(width * height)
  const period = 1000 / (options.fps ?? FRAME_RATE)
  let [written, end] = [0, 0]
  for (const { patch, delay } of frames) {
    const part = new Uint32Array(Uint8Array.from(inflateSync(patch.data)).buffer)
    for (let y = 0; y < patch.height; y++)
      pixels.set(part.subarray(y * patch.width, (y + 1) * patch.width), (patch.y + y) * width + patch.x)
    end += delay
    if (written * period >= end) continue
    const png = encodePng({ width, height, pixels })
    while (written * period < end) {
      const name = nameOf(++written)
      writeWhole(join(folder, name), png, old.delete(name))
      // Ctrl+C is heard only when the event loop turns.
      await setImmediate()
    }
  }
  // Frames that are left from a longer run would play on after these.
  for (const name of old) rmSync(join(folder, name))
}
