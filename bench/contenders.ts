// Everyone in the frame race starts from the same pixels.
import { type ColorLevel, createSurface, createTerminal } from 'inkpaper'
import { perCell } from './baseline.ts'
import { openTuiPainter, terminalKitScreen } from './peers.ts'
import { type Contender, sink } from './stage.ts'

interface Ours {
  diff?: boolean
  bytes?: boolean
  colorLevel?: ColorLevel
  tolerance?: number
}

export const ours =
  ({ diff = true, bytes = true, colorLevel = 3, tolerance }: Ours): Contender<Uint32Array> =>
  (stage) => {
    const { width, height } = stage
    const term = createTerminal(sink(stage, bytes), { colorLevel }).alt()
    const surface = createSurface(term, { tolerance })
    return {
      draw: (pixels) =>
        diff ? surface.draw(pixels, width, height) : term.framebuffer(pixels, width, height, { row: 1 }),
    }
  }

/** A surface as it is in a browser. This takes WebAssembly from the whole process, so it needs one of its own. */
export const scalar: Contender<Uint32Array> = (stage) => {
  delete globalThis.WebAssembly
  return ours({})(stage)
}

const baseline: Contender<Uint32Array> = ({ width, height, emit }) => ({
  draw: (pixels) => emit(Buffer.from(perCell(pixels, width, height))),
})

const terminalKit: Contender<Uint32Array> = async (stage) => {
  const { width, height } = stage
  const screen = await terminalKitScreen(stage)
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

const openTui: Contender<Uint32Array> = (stage) => {
  const { width, height } = stage
  const put = (plane: Uint16Array, at: number, pixel: number) => {
    plane[at] = pixel & 255
    plane[at + 1] = (pixel >> 8) & 255
    plane[at + 2] = (pixel >> 16) & 255
    plane[at + 3] = 255
  }
  return openTuiPainter<Uint32Array>(stage, ({ buffers: { char, fg, bg } }, frame) => {
    char.fill(0x2584)
    for (let y = 0, at = 0; y < height; y += 2) {
      for (let x = 0; x < width; x++, at += 4) {
        put(fg, at, frame[(y + 1) * width + x])
        put(bg, at, frame[y * width + x])
      }
    }
  })
}

export const CONTENDERS: Record<string, Contender<Uint32Array>> = {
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
