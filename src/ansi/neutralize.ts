/** Keeps data from acting on the terminal. */

/**
 * Any escape sequence: CSI, a terminated OSC, a terminated DCS, SOS, PM or APC, or a short escape. An unfinished one
 * matches only its introducer. No body may hold an introducer, which keeps a scan linear whatever the input.
 */
export const SEQUENCE =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[PX^_][^\x1b\x9c]*(?:\x1b\\|\x9c)|\x1b[ -/]*[0-~]|[\x1b\x80-\x9f]/g

const CONTROL = /[\x00-\x1f\x7f-\x9f]/g
const SUSPECT = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/
const HARMLESS_OR_CONTROL = /\x1b\[[\d;:]*m|\r\n|[\x00-\x08\x0b-\x1f\x7f-\x9f]/g

/** Unicode has a picture for each C0 control and for DEL. C1 has none, so it is spelt out. */
export function visible(control: string): string {
  const code = control.charCodeAt(0)
  return code < 32 ? String.fromCharCode(0x2400 + code) : code === 127 ? '␡' : `\\x${code.toString(16)}`
}

/** Makes every control visible. */
export const inert = (text: string): string => text.replace(CONTROL, visible)

/** Makes every control visible, but for colours, styles, line ends and tabs. */
export function neutralize(text: string): string {
  return SUSPECT.test(text) ? text.replace(HARMLESS_OR_CONTROL, (it) => (it.length > 1 ? it : visible(it))) : text
}

/** Drops every escape sequence. */
export const stripSequences = (text: string): string => text.replace(SEQUENCE, '')
