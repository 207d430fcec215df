/** A program in a pty, and the recording of it. */
import { makeFolderFor, openPty, type Pty, writeWhole } from '#host'
import type { Colors } from '../../../media/emulator/colors.ts'
import { Emulator } from '../../../media/emulator/emulator.ts'
import type { Recording, RecordingEvent } from '../cast/recording.ts'
import type { PngOptions } from '../export/options.ts'
import { toPng } from '../export/png.ts'
import { loadTheme, resolveTheme, type ThemeInput } from '../themes/themes.ts'
import { LookBack } from './look-back.ts'
import type { Session } from './steps.ts'

export interface ProgramOptions {
  /** The folder to run in. By default this process's. */
  cwd?: string | undefined
  /** Added to this process's environment. None of it is stored. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** The colours that a program is told when it asks. By default those of the screenshots, or `inkpaper`. */
  theme?: ThemeInput | undefined
  /** Gets each event as it is recorded. */
  onEvent?(event: RecordingEvent): void
  /** How screenshots look, and whether they may replace a file. */
  screenshots?:
    | (PngOptions & {
        /** A screenshot may replace a file that exists. */
        overwrite?: boolean | undefined
      })
    | undefined
}

export interface CaptureOptions extends ProgramOptions {
  cols: number
  rows: number
  /** Gets output as it comes, hidden output too. */
  onOutput?(data: string): void
  /** A real terminal is showing the output, and answers the program's questions itself. */
  attended?: boolean | undefined
  /** With false, events only go to `onEvent`, so that a session of any length takes no more memory. */
  keepsEvents?: boolean | undefined
  /** The clock stands at 0 until `hidden` is set to false. */
  hidden?: boolean | undefined
}

/** How many rows a script can scroll back. */
const SCROLLBACK = 1000
/** The screen as it is, even if that is empty. */
const NOW = Number.MAX_VALUE

/** Hidden output is joined into events of about this many characters. */
const LONGEST_HELD = 1 << 20

type Held = { code: string; data: string }

/** An event marks the end of hidden time, even if nothing was printed in it. */
const nothingHeld = (): Held[] => [{ code: 'o', data: '' }]

export class Capture implements Session {
  readonly recording: Recording
  /** The exit status. It rejects if an event could not be stored. */
  readonly ended: Promise<number>
  exited = false
  readonly #events: RecordingEvent[] = []
  readonly #emulator: Emulator | undefined
  readonly #lookBack: LookBack | undefined
  /** Screenshots that this run has written, and so may write again. */
  readonly #screenshots = new Set<string>()
  /** Output and resizes that wait for `show`, in their order. */
  #held: Held[] | undefined
  #hiddenAt = 0
  #start = performance.now()
  #lastActive = this.#start
  #pty: Pty | undefined
  #end!: { resolve(status: number): void; reject(error: unknown): void }

  static async start(argv: readonly string[], options: CaptureOptions): Promise<Capture> {
    const theme = await loadTheme(options.theme ?? options.screenshots?.theme ?? 'default')
    const capture = new Capture(options, resolveTheme(theme))
    capture.#pty = await openPty(argv, {
      ...options,
      onData: (data) => capture.#receive(data),
      onExit(status) {
        capture.exited = true
        capture.#end.resolve(status)
      },
    })
    capture.#start = capture.#hiddenAt = capture.#lastActive = performance.now()
    return capture
  }

  private constructor(
    private readonly options: CaptureOptions,
    theme: Colors,
  ) {
    const { cols, rows, attended } = options
    this.recording = { cols, rows, events: this.#events }
    this.ended = new Promise((resolve, reject) => {
      this.#end = { resolve, reject }
    })
    // It may fail while a script is still busy, before anyone awaits it.
    this.ended.catch(() => {})
    this.#emulator = attended ? undefined : new Emulator(cols, rows, { scrollback: SCROLLBACK, theme })
    this.#lookBack = this.#emulator && new LookBack(this.#emulator)
    this.#held = options.hidden ? nothingHeld() : undefined
    this.#emulator?.onAnswer((answer) => this.#pty?.write(answer))
  }

  #receive(data: string): void {
    this.#lastActive = performance.now()
    try {
      // Stored first, so that a kill loses nothing that was shown.
      if (!this.#lookBack?.defer(data)) this.#store(data)
      this.options.onOutput?.(data)
      this.#emulator?.write(data)
    } catch (error) {
      this.#end.reject(error)
      this.close()
    }
  }

  #store(data: string, code = 'o'): void {
    const last = this.#held?.at(-1)
    if (!last) this.add(code, data)
    else if (code === 'o' && last.code === 'o' && last.data.length < LONGEST_HELD) last.data += data
    else this.#held?.push({ code, data })
  }

  add(code: string, data: string): void {
    const event = {
      time: Math.round(((this.#held ? this.#hiddenAt : performance.now()) - this.#start) * 1000) / 1000,
      code,
      data,
    }
    if (this.options.keepsEvents !== false) this.#events.push(event)
    this.options.onEvent?.(event)
  }

  get hidden(): boolean {
    return this.#held !== undefined
  }

  set hidden(hide: boolean) {
    if (hide === this.hidden) return
    if (hide) {
      this.#held = nothingHeld()
      this.#hiddenAt = performance.now()
    } else {
      for (const { code, data } of this.#held ?? []) this.add(code, data)
      this.#start += performance.now() - this.#hiddenAt
      this.#held = undefined
    }
  }

  get now(): number {
    return performance.now()
  }

  get quietFor(): number {
    return performance.now() - this.#lastActive
  }

  send(input: string): void {
    this.#lastActive = performance.now()
    this.#storeView(this.#lookBack?.toBottom())
    if (!this.exited) this.#pty?.write(input)
  }

  scroll(rows: number): void {
    this.#storeView(this.#lookBack?.scroll(rows))
  }

  #storeView(data: string | undefined): void {
    if (data) this.#store(data)
  }

  /** Returns a view that is scrolled back, if the program has printed since, so that none of that is lost. */
  catchUp(): void {
    if (this.#lookBack?.isBehind) this.#storeView(this.#lookBack.toBottom())
  }

  /** The rows that are in view. */
  get view(): string[] {
    const emulator = this.#emulator as Emulator
    return Array.from({ length: emulator.xterm.rows }, (_, y) => emulator.text(y + (this.#lookBack?.offset ?? 0)))
  }

  resize(cols: number, rows: number): void {
    this.#store(`${cols}x${rows}`, 'r')
    this.#emulator?.resize(cols, rows)
    if (!this.exited) this.#pty?.resize(cols, rows)
  }

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, milliseconds))
  }

  async look(): ReturnType<Session['look']> {
    const emulator = this.#emulator as Emulator
    return { ...emulator.unwrapped, applicationArrows: emulator.xterm.modes.applicationCursorKeysMode }
  }

  /** The recording so far, with what is hidden. */
  get shown(): Recording {
    const time = this.#events.at(-1)?.time ?? 0
    return { ...this.recording, events: this.#events.concat((this.#held ?? []).map((held) => ({ time, ...held }))) }
  }

  /** Saves the last screen of `shown` as a PNG. */
  async saveScreen(shown: Recording, path: string, onWarning = this.options.screenshots?.onWarning): Promise<void> {
    const { overwrite = false, ...look } = this.options.screenshots ?? {}
    const png = await toPng(shown, { ...look, theme: look.theme ?? this.options.theme, at: look.at ?? NOW, onWarning })
    makeFolderFor(path)
    writeWhole(path, png, overwrite || this.#screenshots.has(path))
    this.#screenshots.add(path)
  }

  async screenshot(path: string): Promise<void> {
    // The clock stops meanwhile, so that drawing leaves no pause in the recording.
    const { hidden } = this
    this.hidden = true
    try {
      await this.saveScreen(this.shown, path)
    } finally {
      this.hidden = hidden
    }
  }

  /** Hangs up on the program, if it is still running. That counts as status 0. */
  close(): void {
    this.exited = true
    this.#pty?.close()
    this.#end.resolve(0)
  }
}
