/**
 * Which screens a tape's text output holds. People keep that file to compare with, so these are VHS's rules: a screen
 * after each command that it runs, from the `Output` that names the file, unless the tape is hidden then.
 */
import type { Step } from '../capture/steps.ts'
import type { AnimationOptions } from '../export/options.ts'
import { FIRST_TYPE, type Type } from './grid.ts'
import { linesOf } from './looks.ts'

const TEXT_OUTPUT = /\.(?:txt|ascii|test)$/i

/** The type in which VHS shows its prompt while it reads the settings at the top of a tape. */
export interface SetUpScreen {
  type: Type
  /** The tape's font is in use. */
  hasFont: boolean
}

/** Stands in a script wherever a screen is kept. */
export const KEEP_SCREEN: Step = () => {}

export class TextScreens {
  /** The screens from before the first command that is no `Set`, `Output` or `Require`. */
  readonly setUp: SetUpScreen[] = []
  /** The tape's steps, with `KEEP_SCREEN` among them. */
  script: Step[] = []
  #screen: SetUpScreen = { type: FIRST_TYPE, hasFont: false }
  #namesFont = false
  #isSettingUp = true
  #hasOutput = false

  /** Notes an `Output`. Without one that is text, a screen is kept after every step, for a file that is named later. */
  output(path: string): void {
    if (this.#hasOutput || !TEXT_OUTPUT.test(path)) return
    this.#hasOutput = true
    this.script = this.script.filter((step) => step !== KEEP_SCREEN)
  }

  /** Notes a `Set`, after which the tape has these options. */
  setting(name: string, options: AnimationOptions): void {
    this.#namesFont ||= name === 'FontFamily'
    // Only this setting makes VHS count its rows again.
    if (name === 'FontSize') {
      const type = { ...FIRST_TYPE, fontSize: options.fontSize ?? FIRST_TYPE.fontSize, lines: linesOf(options) }
      this.#screen = { type, hasFont: this.#namesFont }
    }
    if (this.#isSettingUp ? name !== 'Shell' : name === 'TypingSpeed') this.#keep()
  }

  /** Notes any command but `Set` and `Source`, with its step if it has one. */
  command(name: string, step?: Step): void {
    this.#isSettingUp &&= name === 'Output' || name === 'Require'
    if (step) this.script.push(step)
    if (this.#isSettingUp || name !== 'Require') this.#keep()
  }

  #keep(): void {
    if (!this.#isSettingUp) this.script.push(KEEP_SCREEN)
    else if (this.#hasOutput) this.setUp.push(this.#screen)
  }
}
