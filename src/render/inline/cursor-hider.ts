import { cursor } from '../../core/ansi/cursor.ts'
import type { Driver } from '../../core/output/driver.ts'

/** Hides the cursor while there are live rows, and shows it again unless the program had hidden it itself. */
export class CursorHider {
  /** How it was found, from `hide` until `restore`. */
  #found: { readonly isVisible: boolean; readonly onAlt: boolean } | undefined

  /** Other output, such as a menu's, has hidden it and not shown it again. */
  isUnwanted = false

  constructor(private readonly driver: Driver) {}

  get isHiding(): boolean {
    return this.#found !== undefined
  }

  follow(text: string): void {
    const [shown, hidden] = [text.lastIndexOf(cursor(true)), text.lastIndexOf(cursor(false))]
    if (shown !== hidden) this.isUnwanted = hidden > shown
  }

  /** Returns what to send, as does `restore`. A block that has a caret shows and hides the cursor itself. */
  hide(onAlt: boolean, hasCaret: () => boolean): string {
    if (this.#found) return ''
    this.#found = { isVisible: this.driver.modes.cursor, onAlt }
    return hasCaret() ? '' : this.#set(false)
  }

  /** If the alternate screen has been entered since, the cursor is that screen's until it is left for good. */
  restore(onAlt: boolean): string {
    const found = this.#found
    if (!found || (!found.onAlt && (onAlt || this.driver.suspendedAlt))) return ''
    this.#found = undefined
    return found.isVisible ? this.#set(true) : ''
  }

  #set(isVisible: boolean): string {
    const { driver } = this
    if (driver.plain || driver.modes.cursor === isVisible) return ''
    driver.modes = driver.modes.with({ cursor: isVisible })
    return cursor(isVisible)
  }
}
