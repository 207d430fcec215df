/** Keeps data from acting on the terminal. */

/**
 * Any escape sequence: CSI, a terminated OSC, a terminated DCS, SOS, PM or APC, or a short escape. An unfinished one
 * matches only its introducer. No body may hold an introducer, which keeps a scan linear whatever the input.
 */
export const SEQUENCE =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[PX^_][^\x1b\x9c]*(?:\x1b\\|\x9c)|\x1b[ -/]*[0-~]|[\x1b\x80-\x9f]/g

const CONTROL = /[\x00-\x1f\x7f-\x9f]/g
/** A control other than a line feed, a tab, or the start of an SGR sequence. */
const SUSPECT = /[\x00-\x08\x0b-\x1f\x7f-\x9f](?<!\x1b(?=\[[\d;:]*m))/

/**
 * What is kept, what is dropped, or any other control. Dropped is what tools send along with their colours: `CSI K`
 * (grep, gcc), the choice of a character set (`ESC ( B`, `ESC ) 0` or SI, from terminfo), and either end of a link.
 */
const KEPT_DROPPED_OR_CONTROL =
  /(\x1b\[[\d;:]*m|\r\n)|(\x1b(?:\[0?K|\(B|\)0|\]8;[^\x00-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))|\x0f)|[\x00-\x08\x0b-\x1f\x7f-\x9f]/g

/** Unicode has a picture for each C0 control and for DEL. C1 has none, so it is spelt out. */
export function visible(control: string): string {
  const code = control.charCodeAt(0)
  return code < 32 ? String.fromCharCode(0x2400 + code) : code === 127 ? '␡' : `\\x${code.toString(16)}`
}

/** Makes every control visible. */
export const inert = (text: string): string => text.replace(CONTROL, visible)

/** Keeps colours, styles, line ends and tabs, drops what tools send with them, and makes every other control visible. */
export function neutralize(text: string): string {
  if (!SUSPECT.test(text)) return text
  return text.replace(KEPT_DROPPED_OR_CONTROL, (match, kept, dropped) => kept ?? (dropped ? '' : visible(match)))
}

/** Makes line ends and tabs visible, for text that must stay on its line. */
export const oneLine = (text: string): string => text.replace(/[\r\n\t]/g, visible)

/** Drops every escape sequence. */
export const stripSequences = (text: string): string => text.replace(SEQUENCE, '')
