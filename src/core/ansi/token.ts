/** The pieces that terminal output is made of. */
import { C1_OFFSET, ESC } from './state-machine.ts'

/**
 * | Kind | Example | `name` | `params` |
 * |---|---|---|---|
 * | `text` | `hello` | | |
 * | `control` | a line feed | `\n` | |
 * | `esc` | `ESC ( B` | `(B` | |
 * | `csi` | `CSI ? 7 ; 25 h` | `?h` | `7;25` |
 * | `osc` | `OSC 2 ; title ST` | `2` | `title` |
 * | `string` | `APC Ga=q ST`, or a DCS, SOS or PM | `_` | `Ga=q` |
 * | `broken` | a sequence that was cancelled, cut off or too long | | |
 */
export interface Token {
  readonly kind: 'text' | 'control' | 'esc' | 'csi' | 'osc' | 'string' | 'broken'
  /** As it was written. */
  readonly text: string
  readonly name: string
  readonly params: string
}

export const tokenOf = (kind: Token['kind'], text: string, name = '', params = ''): Token => ({
  kind,
  text,
  name,
  params,
})

export const controlToken = (char: string): Token => tokenOf('control', char, char)

/** A digit, a colon or a semicolon. */
const isParameter = (code: number): boolean => code >= 0x30 && code <= 0x3b
/** One of `<=>?`. */
const isPrefix = (code: number): boolean => code >= 0x3c && code <= 0x3f

function controlSequence(text: string, start: number): Token {
  const first = isPrefix(text.charCodeAt(start)) ? start + 1 : start
  let end = first
  while (isParameter(text.charCodeAt(end))) end++
  // Terminals ignore a sequence whose prefix is out of place, so it gets no name.
  if (isPrefix(text.charCodeAt(end))) return tokenOf('csi', text)
  return tokenOf('csi', text, text.slice(start, first) + text.slice(end), text.slice(first, end))
}

/** The token for a sequence that the state machine has found complete. */
export function parseSequence(text: string): Token {
  const isShort = text.charCodeAt(0) !== ESC
  const introducer = isShort ? String.fromCharCode(text.charCodeAt(0) - C1_OFFSET) : text[1]
  const start = isShort ? 1 : 2
  if (introducer === '[') return controlSequence(text, start)
  if (!']PX^_'.includes(introducer)) return tokenOf('esc', text, introducer + text.slice(start))
  const body = text.slice(start, text.endsWith('\\') ? -2 : -1)
  if (introducer !== ']') return tokenOf('string', text, introducer, body)
  const [name] = body.split(';', 1)
  return tokenOf('osc', text, name, body.slice(name.length + 1))
}

/** A control sequence's parameters. One that is left out is 0. */
export const numbersOf = ({ params }: Token): number[] =>
  params.split(';').map((field) => Number.parseInt(field, 10) || 0)

/** Whether a token is the control sequence of this name. */
export const isCsi = (token: Token, name: string): boolean => token.name === name && token.kind === 'csi'

/** It sets colours and styles (SGR, `CSI … m`). */
export const isSgr = (token: Token): boolean => isCsi(token, 'm')

/** The URL of the link that a token starts (`OSC 8 ; params ; URL`), or an empty one if it ends a link. */
export function urlOf({ kind, name, params }: Token): string | undefined {
  if (kind !== 'osc' || name !== '8' || /[\x00-\x1f\x7f]/.test(params)) return undefined
  const separator = params.indexOf(';')
  return separator < 0 ? undefined : params.slice(separator + 1)
}

export const isStyleOrLink = (token: Token): boolean => isSgr(token) || urlOf(token) !== undefined

/** DEC's private modes, each by all the numbers that set it. */
export const ALT_SCREEN = [47, 1047, 1049]
export const AUTO_WRAP = [7]
export const SYNC = [2026]

/** Whether a token turns a mode on (`CSI ? n h`) or off (`CSI ? n l`), or undefined if it does neither. */
export function modeSetBy(token: Token, mode: readonly number[]): boolean | undefined {
  const on = isCsi(token, '?h')
  return (on || isCsi(token, '?l')) && numbersOf(token).some((number) => mode.includes(number)) ? on : undefined
}
