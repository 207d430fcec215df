// The other renderers, set up on a stage.
import { PassThrough, Writable } from 'node:stream'
import type { OptimizedBuffer } from '@opentui/core'
import type { Painter, Stage } from './stage.ts'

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

export async function terminalKitScreen(stage: Stage) {
  const { default: kit } = await import('terminal-kit')
  const { width, height } = stage
  const io = { stdin: new PassThrough(), stdout: stream(stage), stderr: stream(stage) }
  const dst = kit.createTerminal({ ...io, generic: 'xterm-truecolor', appId: 'xterm-truecolor', isTTY: true })
  return new kit.ScreenBufferHD({ dst, width, height: height / 2 })
}

/** `paint` puts a frame into OpenTUI's buffer. */
export async function openTuiPainter<Frame>(
  stage: Stage,
  paint: (buffer: OptimizedBuffer, frame: Frame) => void,
): Promise<Painter<Frame>> {
  const { createCliRenderer } = await import('@opentui/core')
  const { width, height } = stage
  const io = { stdin: new PassThrough(), stdout: stream(stage), width, height: height / 2 }
  const renderer = await createCliRenderer({ ...io, useMouse: false, consoleMode: 'disabled', remote: false })
  let frame: Frame | undefined
  renderer.addPostProcessFn((buffer) => {
    if (frame) paint(buffer, frame)
  })
  return {
    async draw(next) {
      frame = next
      await renderer.loop()
      // Without this, only the first 64 kB have been written.
      await renderer.nativeSession.idle()
    },
    close: () => renderer.destroy(),
  }
}
