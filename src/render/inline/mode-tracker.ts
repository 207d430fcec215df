/** The modes and the pen that output has left on the terminal. A driver's own state runs ahead while it buffers. */
import type { Pen } from '../../core/ansi/pen.ts'
import { ALT_SCREEN, AUTO_WRAP, modeSetBy, type Token } from '../../core/ansi/token.ts'
import type { Driver } from '../../core/output/driver.ts'

export class ModeTracker {
  onAlt: boolean
  wraps: boolean
  readonly pen: Pen

  constructor({ modes, pen }: Driver) {
    this.onAlt = modes.alt
    this.wraps = modes.wrap
    this.pen = pen.clone()
  }

  follow(token: Token): void {
    this.pen.take(token)
    this.onAlt = modeSetBy(token, ALT_SCREEN) ?? this.onAlt
    this.wraps = modeSetBy(token, AUTO_WRAP) ?? this.wraps
  }
}
