/** Keeps data from acting on the terminal. */
import { containDirections } from './directions.ts'
import { mapSequences } from './sequences.ts'
import { isSgr, isStyleOrLink, type Token, urlOf } from './token.ts'

/** C0, DEL, C1, and the controls of direction. */
const CONTROL = /[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g
/** A control other than a line feed or a tab. */
const SUSPECT = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/
const SUSPECT_OR_LINE_END = new RegExp(`\r\n|${SUSPECT.source}`, 'g')
/** The same or a control of direction, but not the ESC of a colour or style. Most text has none, and is left as it is. */
const NEEDS_CARE = /[\x00-\x08\x0b-\x1a\x1c-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]|\x1b(?!\[[\d:;]*m)/

/** What tools send along with their colours: an erase to the row's end (grep, gcc), and terminfo's choice of character set. */
const SENT_WITH_COLORS = ['\x1b[K', '\x1b[0K', '\x1b(B', '\x1b)0', '\x0f']

/** Unicode has a picture for each C0 control and for DEL. The others have none, so they are spelt out. */
export function visible(control: string): string {
  const code = control.charCodeAt(0)
  if (code < 32) return String.fromCharCode(0x2400 + code)
  return code === 127 ? '␡' : (code < 256 ? '\\x' : '\\u') + code.toString(16)
}

/** Makes every control visible. */
export const inert = (text: string): string => text.replace(CONTROL, visible)

const showControl = (match: string): string =>
  match === '\r\n' ? match : SENT_WITH_COLORS.includes(match) ? '' : visible(match)

const showControls = (text: string): string =>
  SUSPECT.test(text) ? text.replace(SUSPECT_OR_LINE_END, showControl) : text

function keepOnly(text: string, isKept: (token: Token) => boolean): string {
  if (!NEEDS_CARE.test(text)) return text
  const filter = (token: Token): string => {
    // Terminals disagree on C1 controls, so a sequence that is written with them is never kept.
    if (token.text[0] !== '\x1b' || token.text.endsWith('\x9c')) return showControls(token.text)
    if (isKept(token)) return token.text
    return SENT_WITH_COLORS.includes(token.text) || urlOf(token) !== undefined ? '' : showControls(token.text)
  }
  return containDirections(mapSequences(text, filter, showControls))
}

/**
 * Keeps colours, styles, line ends and tabs, drops links and what tools send with colours, and shows other controls.
 * A change of direction ends with its line.
 */
export const neutralize = (text: string): string => keepOnly(text, isSgr)

/** As `neutralize`, but links are kept too. What is left cannot break a layout. */
export const sanitize = (text: string): string => keepOnly(text, isStyleOrLink)

/** Makes line ends and tabs visible, for text that must stay on its line. */
export const oneLine = (text: string): string => text.replace(/[\r\n\t]/g, visible)

/** As `sanitize`, for a title or a label, which must also stay on its line. */
export const sanitizeLine = (text: string): string => sanitize(oneLine(text))
