/**
 * Cuts what a terminal sends into keys and replies, wherever the reads happen to end. Keys do not follow the grammar that
 * the tokenizer reads: ESC is also a key and a prefix for Alt, and rxvt and the Linux console end sequences otherwise.
 */

/** A reply that holds text: a colour (OSC), the terminal's name (DCS), or kitty's word on graphics (APC). */
const TEXT = String.raw`(?:\]\d+;|P>\||_G)[^\x00-\x1f]*`
const TEXT_END = String.raw`(?:\x07|\x1b\\)`

const REPLY = new RegExp(String.raw`^\x1b(?:${TEXT}${TEXT_END}|\[\?[\d;]*[cSu]|\[\d+;\d+;\d+t|\[[03]n)`)
/** What can only be a reply, though its end is missing. */
const BROKEN_REPLY = new RegExp(String.raw`^\x1b(?:${TEXT}(?:\x1b$)?|\[\?[\d;]*$|\[\d+;\d+;\d*$)`)
/** What more input may yet make into a reply. */
const REPLY_START = new RegExp(String.raw`^\x1b(?:${TEXT}\x1b?|\]\d*|P>?|_|\[\??[\d;]*)?$`)

/** After its escape: the Linux console's and rxvt's own forms, any CSI, and SS3. */
const SEQUENCE = String.raw`\[\[(?:[A-E]|\d~)|\[\d+\$|\[[0-?]*[ -/]*[@-~]|O[\d;]*[@-~]`
/** Telnet and serial clients send Enter as CR LF or CR NUL. */
const RETURN_TAIL = /^[\n\0]/
/** With Alt, a key comes after one more escape. */
const KEY = new RegExp(String.raw`^(?:\x1b?\x1b(?:${SEQUENCE})|\x1b?(?:\r[\n\0]|[^\x1b])|\x1b)`, 'u')
const KEY_START = /^\x1b\x1b?(?:\[\[\d?|\[(?!\d+\$)[0-?]*[ -/]*|O[\d;]*)?$/

/** No key or reply that we know is longer. Of a sequence that goes on and on, only this much is kept. */
const LONGEST = 1024

export const isReply = (piece: string): boolean => REPLY.test(piece)

/** The answer to `CSI 5 n`: all is well, or it is not. */
export const isStatusReport = (piece: string): boolean => piece === '\x1b[0n' || piece === '\x1b[3n'

/** The answer to `CSI 6 n`. For row 1 it is also F3 with a modifier, so it is a reply only where it was asked for. */
export const isCursorReport = (piece: string): boolean => /^\x1b\[\d+;\d+R$/.test(piece)

const isUnfinished = (text: string): boolean => REPLY_START.test(text) || KEY_START.test(text)

export class Splitter {
  #rest = ''
  /** Nothing has followed the rest for so long that it cannot be the start of a longer key. */
  #paused = false
  /** The last read ended with a CR. That has been handed out, and the rest of its Enter may yet come. */
  #afterReturn = false

  /** The start of a key or a reply is waiting for its end. */
  get waiting(): boolean {
    return this.#rest !== '' || this.#afterReturn
  }

  /** What is waiting can only be a reply. */
  get inReply(): boolean {
    return BROKEN_REPLY.test(this.#rest)
  }

  /** The pieces that are whole, now that `read` has come. */
  push(read: string): string[] {
    const text = this.#afterReturn ? read.replace(RETURN_TAIL, '') : read
    const joined = this.#rest + text
    const goesOn = !this.#paused || REPLY.test(joined) || REPLY_START.test(joined)
    const before = goesOn ? [] : this.flush()
    this.#paused = false
    this.#rest += text
    const pieces = [...before, ...this.#cut(false)]
    this.#afterReturn = read.endsWith('\r')
    // Its start says what it is, and its last character may be half of its end.
    if (this.#rest.length > LONGEST) this.#rest = this.#rest.slice(0, LONGEST - 1) + this.#rest.at(-1)
    return pieces
  }

  /** From here on, what is waiting joins what follows only to make a reply. */
  pause(): void {
    this.#paused = true
    this.#afterReturn = false
  }

  /** Takes what is waiting for all that will come: a lone escape is then the Escape key. */
  flush(): string[] {
    this.#afterReturn = false
    return this.#cut(true)
  }

  #cut(toEnd: boolean): string[] {
    const pieces: string[] = []
    while (this.#rest !== '' && (toEnd || !isUnfinished(this.#rest))) {
      const rest = this.#rest
      const reply = REPLY.exec(rest)?.[0]
      const broken = reply ? undefined : BROKEN_REPLY.exec(rest)?.[0]
      // Escape was pressed just before a reply, and is not the Alt of it.
      const escaped = rest.startsWith('\x1b\x1b') && isReply(rest.slice(1)) ? '\x1b' : undefined
      const piece = reply ?? broken ?? escaped ?? (KEY.exec(rest) as RegExpExecArray)[0]
      if (!broken) pieces.push(piece)
      this.#rest = rest.slice(piece.length)
    }
    return pieces
  }
}
