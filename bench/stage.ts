// What the races share: a contender goes from a frame to UTF-8 bytes, which are handed to `emit`.
import type { ITerminalWriter } from 'inkpaper'

/** The size is in pixels, two to a cell. */
export interface Stage {
  width: number
  height: number
  emit(bytes: Uint8Array): void
}

export interface Painter<Frame = unknown, Prepared = Frame> {
  /** Puts a frame in the contender's own terms. This is not timed. */
  prepare?(frame: Frame): Prepared
  draw(frame: Prepared): unknown
  close?(): unknown
}

export type Contender<Frame = unknown, Prepared = Frame> = (
  stage: Stage,
) => Painter<Frame, Prepared> | Promise<Painter<Frame, Prepared>>

export const WIDTH = 200
export const HEIGHT = 120
export const FRAMES = 60

/** A sink for inkpaper, which takes either bytes or only strings. */
export function sink({ width, height, emit }: Stage, bytes = true): ITerminalWriter {
  return {
    columns: width,
    rows: height / 2,
    write: (text) => emit(Buffer.from(text)),
    ...(bytes && { writeBytes: emit }),
  }
}

const prepared = (painter: Painter, frames: unknown[]) => frames.map((frame) => painter.prepare?.(frame) ?? frame)

/** What a contender sends for each frame, the first of which includes its set-up. */
export async function record(
  contender: Contender,
  frames: unknown[],
  width = WIDTH,
  height = HEIGHT,
): Promise<Buffer[]> {
  const chunks: Buffer[] = []
  const painter = await contender({ width, height, emit: (bytes) => chunks.push(Buffer.from(bytes)) })
  const output: Buffer[] = []
  for (const frame of prepared(painter, frames)) {
    await painter.draw(frame)
    output.push(Buffer.concat(chunks.splice(0)))
  }
  await painter.close?.()
  return output
}

/** One pass over the frames, for `race`. Only an asynchronous contender is awaited. */
export function pass(painter: Painter, frames: unknown[]): () => Promise<void> {
  const ready = prepared(painter, frames)
  return async () => {
    for (const frame of ready) {
      const result = painter.draw(frame)
      if (result instanceof Promise) await result
    }
  }
}
