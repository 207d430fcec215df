// Everyone in the frame race goes from the same pixels to UTF-8 bytes, which are handed to `emit`.
import { PassThrough, Writable } from 'node:stream'
import { type ColorLevel, createSurface, createTerminal, type ITerminalWriter } from 'inkpaper'
import { perCell } from './baseline.ts'

export interface Stage {
  width: number
  height: number
  emit(bytes: Uint8Array): void
}

export interface Painter {
  draw(pixels: Uint32Array): unknown
  close?(): unknown
}

export type Contender = (stage: Stage) => Painter | Promise<Painter>

export const WIDTH = 200
export const HEIGHT = 120
export const FRAMES = 60

/** A stream that passes for a terminal. A string is turned into bytes by the stream, as it would be for a real one. */
function stream({ width, height, emit }: Stage): NodeJS.WriteStream {
  const writable = new Writable({
    write(chunk, _, done) {
      emit(chunk)
      done()
    },
  })
  return Object.assign(writable, { isTTY: true, columns: width, rows: height / 2 }) as NodeJS.WriteStream
}

interface Ours {
  diff?: boolean
  bytes?: boolean
  colorLevel?: ColorLevel
  tolerance?: number
}

export const ours =
  ({ diff = true, bytes = true, colorLevel = 3, tolerance }: Ours): Contender =>
  ({ width, height, emit }) => {
    const sink: ITerminalWriter = { columns: width, rows: height / 2, write: (text) => emit(Buffer.from(text)) }
    const term = createTerminal(bytes ? { ...sink, writeBytes: emit } : sink, { colorLevel }).alt()
    const surface = createSurface(term, { tolerance })
    return {
      draw: (pixels) =>
        diff ? surface.draw(pixels, width, height) : term.framebuffer(pixels, width, height, { row: 1 }),
    }
  }

const baseline: Contender = ({ width, height, emit }) => ({
  draw: (pixels) => emit(Buffer.from(perCell(pixels, width, height))),
})

const terminalKit: Contender = async (stage) => {
  const { default: kit } = await import('terminal-kit')
  const { width, height } = stage
  const io = { stdin: new PassThrough(), stdout: stream(stage), stderr: stream(stage) }
  const dst = kit.createTerminal({ ...io, generic: 'xterm-truecolor', appId: 'xterm-truecolor', isTTY: true })
  const screen = new kit.ScreenBufferHD({ dst, width, height: height / 2 })
  screen.fill({ char: '▄' })
  const cells = new DataView(screen.buffer.buffer, screen.buffer.byteOffset)
  return {
    draw(pixels) {
      for (let y = 0, at = 0; y < height; y += 2) {
        for (let x = 0; x < width; x++, at += screen.ITEM_SIZE) {
          cells.setUint32(at, pixels[(y + 1) * width + x], true)
          cells.setUint32(at + 4, pixels[y * width + x], true)
        }
      }
      screen.draw({ delta: true })
    },
  }
}

const openTui: Contender = async (stage) => {
  const { createCliRenderer } = await import('@opentui/core')
  const { width, height } = stage
  const io = { stdin: new PassThrough(), stdout: stream(stage), width, height: height / 2 }
  const renderer = await createCliRenderer({ ...io, useMouse: false, consoleMode: 'disabled', remote: false })
  let frame: Uint32Array | undefined
  const put = (plane: Uint16Array, at: number, pixel: number) => {
    plane[at] = pixel & 255
    plane[at + 1] = (pixel >> 8) & 255
    plane[at + 2] = (pixel >> 16) & 255
    plane[at + 3] = 255
  }
  renderer.addPostProcessFn(({ buffers: { char, fg, bg } }) => {
    if (!frame) return
    char.fill(0x2584)
    for (let y = 0, at = 0; y < height; y += 2) {
      for (let x = 0; x < width; x++, at += 4) {
        put(fg, at, frame[(y + 1) * width + x])
        put(bg, at, frame[y * width + x])
      }
    }
  })
  return {
    async draw(pixels) {
      frame = pixels
      await renderer.loop()
      // Without this, only the first 64 kB have been written.
      await renderer.nativeSession.idle()
    },
    close: () => renderer.destroy(),
  }
}

export const CONTENDERS: Record<string, Contender> = {
  surface: ours({}),
  'surface, string': ours({ bytes: false }),
  framebuffer: ours({ diff: false }),
  'framebuffer, string': ours({ diff: false, bytes: false }),
  'level 2': ours({ colorLevel: 2 }),
  'level 1': ours({ colorLevel: 1 }),
  ...('bun' in process.versions && { OpenTUI: openTui }),
  'terminal-kit': terminalKit,
  baseline,
}

/** What a contender sends for each frame, the first of which includes its set-up. */
export async function record(
  contender: Contender,
  frames: Uint32Array[],
  width = WIDTH,
  height = HEIGHT,
): Promise<Buffer[]> {
  const chunks: Buffer[] = []
  const painter = await contender({ width, height, emit: (bytes) => chunks.push(Buffer.from(bytes)) })
  const output: Buffer[] = []
  for (const frame of frames) {
    await painter.draw(frame)
    output.push(Buffer.concat(chunks.splice(0)))
  }
  await painter.close?.()
  return output
}

/** One pass over the frames, for `race`. Only an asynchronous contender is awaited. */
export const pass = (painter: Painter, frames: Uint32Array[]) => async (): Promise<void> => {
  for (const frame of frames) {
    const result = painter.draw(frame)
    if (result instanceof Promise) await result
  }
}
