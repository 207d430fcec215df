/** The one timer of a terminal's live rows. It runs only while a row moves or a frame is owed, and keeps no process alive. */
import { every } from '../../core/clock/every.ts'
import type { Sink } from '../../core/output/sink.ts'

/** The milliseconds between two glyphs of a spinner, and the longest that a frame is put off. */
export const TICK = 80

/** At each tick, rows are brought up to date before they are drawn. */
type Listeners = Record<'update' | 'draw', Set<() => void>>

const running = new Map<unknown, Listeners & { stop(): void }>()

/** Calls `listener` at each tick, until the returned function is called or the sink closes. `key` names the terminal. */
export function onTick(key: unknown, sink: Sink, phase: keyof Listeners, listener: () => void): () => void {
  const ticker = running.get(key) ?? start(key, sink)
  ticker[phase].add(listener)
  return () => {
    if (ticker[phase].delete(listener) && ticker.update.size + ticker.draw.size === 0) ticker.stop()
  }
}

function start(key: unknown, sink: Sink): Listeners & { stop(): void } {
  const stopTimer = every(sink.clock, TICK, () => {
    for (const listeners of [ticker.update, ticker.draw]) for (const listener of [...listeners]) listener()
    if (sink.closed) ticker.stop()
  })
  const stop = (): void => {
    stopTimer()
    if (running.get(key) === ticker) running.delete(key)
  }
  const ticker = { update: new Set<() => void>(), draw: new Set<() => void>(), stop }
  running.set(key, ticker)
  return ticker
}
