/** The one screen that a still picture shows. */

import { fullReset } from '../../../core/ansi/screen.ts'
import { ALT_SCREEN, isCsi, modeSetBy, type Token } from '../../../core/ansi/token.ts'
import { Tokenizer } from '../../../core/ansi/tokenizer.ts'
import { between } from '../../../core/check.ts'
import type { Area } from '../../../media/raster/geometry.ts'
import type { RecordingEvent } from '../cast/recording.ts'
import { SHORTEST_FRAME } from './loop.ts'
import type { StillOptions } from './options.ts'
import { emulatorAt, replay } from './replay.ts'
import { blankRow, changedArea, readScreen, type Screen } from './screen.ts'
import type { Source } from './source.ts'
import { unusedByStill } from './unused.ts'
import { loadType, type Window, windowAround } from './window.ts'

export const MAX_SCROLLBACK = 10_000

/** Longer pauses make no difference to what is seen. */
const LONGEST_PAUSE = 2000

/** The smallest area that holds all that is on a screen. */
export function usedArea(source: Source, screen: Screen): Area | undefined {
  const blank = blankRow(source)
  return changedArea(Array(screen.length).fill(blank), screen)
}

export function crop(screen: Screen, { x, y, width, height }: Area): Screen {
  return screen.slice(y, y + height).map(({ glyphs, looks }) => ({
    glyphs: glyphs.slice(x, x + width),
    looks: looks.slice(3 * x, 3 * (x + width)),
  }))
}

/** What a trimmed picture of nothing shows. */
export const ONE_CELL: Area = { x: 0, y: 0, width: 1, height: 1 }

/** A cursor alone on the last line would keep that line from being trimmed. */
export const withoutIdleCursor = (source: Source, { trim, cursor }: StillOptions): Source =>
  trim && cursor !== true ? { ...source, cursor: false } : source

/** Whether a token can empty the screen: an erase, a reset, or a change of buffer. */
const clears = (token: Token): boolean =>
  isCsi(token, 'J') || isCsi(token, '?J') || token.text === fullReset || modeSetBy(token, ALT_SCREEN) !== undefined

/** The same output with a pause before each clear, so that what it wipes is seen even if both came at once. */
function pausedAtClears(source: Source): Source {
  const events: RecordingEvent[] = []
  const tokenizer = new Tokenizer()
  let [time, last] = [0, 0]
  for (const event of source.recording.events) {
    time += Math.max(0, Math.min(LONGEST_PAUSE, event.time - last))
    last = event.time
    let from = 0
    tokenizer.write(event.code === 'o' ? event.data : '', (token, end) => {
      if (!clears(token)) return
      const start = Math.max(from, end - token.text.length)
      events.push({ time, code: 'o', data: event.data.slice(from, start) })
      time += SHORTEST_FRAME
      from = start
    })
    events.push({ time, code: event.code, data: event.data.slice(from) })
  }
  return { ...source, recording: { ...source.recording, events, idleLimit: undefined }, onProgress() {} }
}

/** The last time at which the screen had something on it. */
async function lastInUse(source: Source): Promise<number> {
  let until = Number.MAX_VALUE
  let inUse = false
  for await (const { time, screen } of replay({ ...source, cursor: false }, {}, SHORTEST_FRAME)) {
    if (inUse) until = time - 1e-6
    inUse = usedArea(source, screen) !== undefined
  }
  return until
}

async function stillOf(given: Source, options: StillOptions): Promise<Screen> {
  const source = withoutIdleCursor(given, options)
  const at = options.at === undefined ? Number.MAX_VALUE : between('at', options.at, 0)
  const all = options.scrollback === true
  const kept = all ? MAX_SCROLLBACK + 1 : Math.floor(between('scrollback', options.scrollback || 0, 0, MAX_SCROLLBACK))

  let emulator = await emulatorAt(source, at, kept)
  if (options.at === undefined && !usedArea(source, readScreen(emulator, { ...source, cursor: false }, []))) {
    const paused = pausedAtClears(source)
    emulator = await emulatorAt(paused, await lastInUse(paused), kept)
  }
  const above = emulator.xterm.buffer.active.baseY
  if (above > MAX_SCROLLBACK)
    throw new RangeError(`scrollback: over ${MAX_SCROLLBACK} rows have scrolled off: give the number to show`)
  const screen = readScreen(emulator, source, [], above)
  return options.trim ? crop(screen, usedArea(source, screen) ?? ONE_CELL) : screen
}

export async function stillScene(source: Source, options: StillOptions): Promise<{ screen: Screen; window: Window }> {
  // Bad options and absurd sizes are refused before any work is done.
  if (options.trim) windowAround(source, options, 1, 1)
  else windowAround(source, options)
  const screen = await stillOf(source, options)
  const window = windowAround(source, options, screen[0].glyphs.length, screen.length)
  window.warnings.push(...unusedByStill(options))
  const texts = screen.map(({ glyphs }) => glyphs.join(''))
  await loadType(window, texts)
  return { screen, window }
}
