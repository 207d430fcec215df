/** Where a terminal's keys and replies come from: standard input, xterm.js, a client's stream, or a test. */
export interface Keyboard {
  /** A question may be asked now, since its reply would come here and not to the shell. */
  readonly attended: boolean
  /** Reads until the returned function is called, which takes what was typed and not used, for the next reader. */
  open(reader: KeyboardReader): (unused: string) => void
  /** Does what Ctrl+C or Ctrl+Z would have done, where there are signals. */
  raise?(signal: 'SIGINT' | 'SIGTSTP'): void
  /** Blocks, and reads for as long as the reader has patience. It is there where a shell or a child may read next. */
  readNow?(reader: KeyboardReader): void
  /** Drops what was typed while it was closed, where that has gone to another reader as well. */
  discard?(): void
}

export interface KeyboardReader {
  receive(text: string): void
  /** The milliseconds for which a reply may still come. */
  patience(): number
  /** It is being read, after a wait for the job to come to the foreground. */
  acquired?(): void
  /** Nothing more will come. */
  ended?(): void
}

/** As much as a tty keeps of what is typed while nobody reads. */
export const TYPEAHEAD = 4096

/** A keyboard that is handed its input. What comes while it is not open is kept for the next reader. */
export class BufferedKeyboard implements Keyboard {
  #reader: KeyboardReader | undefined
  #kept = ''

  constructor(public attended: boolean) {}

  /** The terminal will send nothing more, so it answers no question. */
  end(): void {
    this.attended = false
    this.#reader?.ended?.()
  }

  /** Hands on what the terminal has sent. */
  push(text: string): void {
    if (this.#reader) {
      const all = this.#kept + text
      this.#kept = ''
      if (all) this.#reader.receive(all)
    } else if (this.#kept.length < TYPEAHEAD) this.#kept += text
  }

  discard(): void {
    this.#kept = ''
  }

  open(reader: KeyboardReader): (unused: string) => void {
    this.#reader = reader
    if (this.#kept) Promise.resolve().then(() => this.push(''))
    return (unused) => {
      this.#reader = undefined
      this.push(unused)
    }
  }
}
