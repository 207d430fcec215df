// The frame that the full-screen samples share.
import { type AnimateOptions, animate, fullscreen, Terminal, type Tick } from 'inkpaper'
import { onKey } from 'inkpaper/input'
import { createScreen, type ScreenDrawing } from 'inkpaper/screen'

interface PlayOptions extends AnimateOptions {
  /** Without this, any key quits. */
  key?: (name: string, quit: () => void) => void
}

const { out } = Terminal
const interactive = out.isTTY && !out.plain

/** Animates full screen until a key quits. Without a TTY, prints one frame. */
export async function play(
  draw: (tick: Tick) => void,
  { key = (_, quit) => quit(), ...options }: PlayOptions,
): Promise<void> {
  if (!interactive) return draw({ time: 0, delta: 0, index: 0, stop() {} })

  const controller = new AbortController()
  const stopKeys = onKey(out, ({ name }) => key(name, () => controller.abort()))
  await fullscreen(out, () => animate(out, draw, { ...options, signal: controller.signal })).finally(stopKeys)
}

/** The same, for a function that draws each frame on a blank screen. */
export async function playOnScreen(draw: (s: ScreenDrawing, tick: Tick) => void, options: PlayOptions): Promise<void> {
  const screen = createScreen(out)
  await play((tick) => screen.draw((s) => draw(s, tick)), options)
  // Plain output gets its one frame only now.
  if (!interactive) screen.done()
}
