/** A source in its window. */
import type { LookOptions, StillOptions } from './options.ts'
import type { Screen } from './screen.ts'
import type { Source } from './source.ts'
import { stillOf } from './still.ts'
import { unusedByStill } from './unused.ts'
import { type Window, windowFor } from './window.ts'

export const windowAround = (source: Source, options: LookOptions, cols = source.cols, rows = source.rows): Window =>
  windowFor(cols, rows, source.colors, options, source.recording.title)

export async function stillScene(source: Source, options: StillOptions): Promise<{ screen: Screen; window: Window }> {
  // Bad options and absurd sizes are refused before any work is done.
  if (options.trim) windowAround(source, options, 1, 1)
  else windowAround(source, options)
  const screen = await stillOf(source, options)
  const window = windowAround(source, options, screen[0].glyphs.length, screen.length)
  window.warnings.push(...unusedByStill(options))
  return { screen, window }
}
