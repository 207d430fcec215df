// The frame that the full-screen samples share.
import { type AnimateOptions, animate, fullscreen, Terminal, type Tick } from 'inkpaper'
import { onKey } from './keys.ts'

interface PlayOptions extends AnimateOptions {
  /** Without this, any key quits. */
  key?: (name: string, quit: () => void) => void
}

/** Animates full screen until a key quits. Without a TTY, prints one frame. */
export async function play(
  draw: (tick: Tick) => void,
  { key = (_, quit) => quit(), ...options }: PlayOptions,
): Promise<void> {
  const { out } = Terminal
  if (!out.isTTY || out.plain) return draw({ time: 0, delta: 0, index: 0, stop() {} })

  const controller = new AbortController()
  const stopKeys = onKey((name) => key(name, () => controller.abort()))
  await fullscreen(out, () => animate(out, draw, { ...options, signal: controller.signal })).finally(stopKeys)
}
