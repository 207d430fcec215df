/** Where a terminal's keys and replies come from: standard input, or xterm.js. */
export interface Keyboard {
  /** A question may be asked now, since its reply would come here and not to the shell. */
  readonly attended: boolean
  /** Reads until the returned function is called, which takes what was typed and not used, for the next reader. */
  open(reader: KeyboardReader): (unused: string) => void
  /** Does what Ctrl+C or Ctrl+Z would have done, where there are signals. */
  raise?(signal: 'SIGINT' | 'SIGTSTP'): void
}

export interface KeyboardReader {
  receive(text: string): void
  /** The milliseconds for which a reply may still come. */
  patience(): number
}
