import { cursor, cursorShape, restoreCursor, saveCursor } from '../ansi/cursor.ts'
import { alt, autoWrap, scrollRegion } from '../ansi/screen.ts'

/** Setting a scroll region sends the cursor home, so DECSC and DECRC go around it. */
const inPlace = (sequence: string): string => saveCursor + sequence + restoreCursor

/** The terminal modes that outlive a program. A new one holds those of a terminal that nobody has touched. */
export class Modes {
  readonly alt: boolean = false
  readonly cursor: boolean = true
  readonly wrap: boolean = true
  /** The sequences that set the current scroll region and cursor shape. */
  readonly region = scrollRegion()
  readonly shape = cursorShape('default')

  get hasRegion(): boolean {
    return this.region !== scrollRegion()
  }

  with(changes: Partial<Modes>): Modes {
    return Object.assign(new Modes(), this, changes)
  }

  /**
   * What to send to get from these modes to `target`. Leaving the alternate screen makes some terminals go back to
   * the wrap and region that the main one had: pass those as `main`.
   */
  to(target: Modes, main: Modes = this): string {
    const differs = (mode: 'region' | 'wrap'): boolean => this[mode] !== target[mode] || main[mode] !== target[mode]
    let sequence = this.alt === target.alt ? '' : alt(target.alt)
    if (differs('region')) sequence += inPlace(target.region)
    if (differs('wrap')) sequence += autoWrap(target.wrap)
    if (this.shape !== target.shape) sequence += target.shape
    if (this.cursor !== target.cursor) sequence += cursor(target.cursor)
    return sequence
  }
}
