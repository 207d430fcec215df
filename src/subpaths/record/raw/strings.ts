/**
 * A terminal swallows all that follows the start of a string sequence (OSC, DCS, APC, PM or SOS) until its terminator,
 * which in a log may never come. So here a string ends on the line that it starts on, with ST or BEL, or it is no string.
 */

/** An introducer, all that a terminal would swallow after it, and the terminator if there is one. tmux doubles an ESC. */
const STRING = /\x1b([\]PX^_][^\x07\x18\x1a\x1b\x80-\x9f]*)(\x07|\x9c|\x1b\x1b?\\)?/g

/** These introducers are far more often a byte of wrongly decoded UTF-8, as in `â€\x9d`. An OSC has a number to tell by. */
const C1_INTRODUCER = /\x9d(?=(\d+;))|[\x90\x98\x9d-\x9f]/g

/** The start of a picture or of the clipboard's content. That is no text, and may be broken into lines. */
const DATA = /^(?:P[\d;]*q["#!]|_G[a-z]=|\]1337;File|\]52;)/

/** These are never ended by themselves: the wrapper of tmux or GNU screen, and the Linux console's palette. */
const OPEN_ENDED = /^(?:Ptmux;|P$|\]P[\da-f]{7})/

/** Ends each string as the emulator expects. Of one that has no end, the introducer is dropped and the rest is text. */
export function withStringsEnded(given: string, warn: (message: string) => void): string {
  const text = given.replace(C1_INTRODUCER, (_, number) => (number ? '\x1b]' : ''))
  let firstUnended: number | undefined
  const mended = text.replace(STRING, (_, body: string, terminator: string | undefined, offset: number) => {
    const isData = DATA.test(body)
    const mayHaveLines = isData && !body.includes(' ')
    if (terminator && (mayHaveLines || !/[\r\n]/.test(body))) return `\x1b${body}\x1b\\`
    const [invisible] = OPEN_ENDED.exec(body) ?? []
    if (invisible) return body.slice(invisible.length)
    firstUnended ??= offset
    return isData ? body.replace(/^\S*/, '') : body.slice(1)
  })
  if (firstUnended !== undefined) {
    const line = text.slice(0, firstUnended).split('\n').length
    warn(`line ${line} has an escape sequence that never ends, so what follows it is shown as text`)
  }
  return mended
}
