/** What each control and sequence does to the cursor. */
import { modeSetBy, numbersOf, type Token } from './token.ts'

export const TAB_STOP = 8

/** A cell, from 0, 0. */
export interface Point {
  readonly x: number
  readonly y: number
}

/** A move to a column or a row, or by a number of columns, rows or tab stops. */
export interface Move extends Partial<Point> {
  readonly right?: number
  readonly down?: number
  readonly tabs?: number
}

const HOME: Move = { x: 0, y: 0 }
const NEXT_LINE: Move = { x: 0, down: 1 }

/** A line feed also returns to the first column, as it does through a tty. */
const CONTROLS: Record<string, Move | undefined> = {
  '\b': { right: -1 },
  '\t': { tabs: 1 },
  '\n': NEXT_LINE,
  '\v': { down: 1 },
  '\f': { down: 1 },
  '\r': { x: 0 },
}

/** IND, NEL, RI and RIS. */
const ESCAPES: Record<string, Move | undefined> = { D: { down: 1 }, E: NEXT_LINE, M: { down: -1 }, c: HOME }

/** By name. A parameter that is 0 or left out has become 1. */
const SEQUENCES: Record<string, ((n: number, m: number) => Move) | undefined> = {
  A: (n) => ({ down: -n }), // CUU
  B: (n) => ({ down: n }), // CUD
  C: (n) => ({ right: n }), // CUF
  D: (n) => ({ right: -n }), // CUB
  E: (n) => ({ x: 0, down: n }), // CNL
  F: (n) => ({ x: 0, down: -n }), // CPL
  G: (n) => ({ x: n - 1 }), // CHA
  H: (n, m) => ({ x: m - 1, y: n - 1 }), // CUP
  I: (n) => ({ tabs: n }), // CHT
  L: () => ({ x: 0 }), // IL
  M: () => ({ x: 0 }), // DL
  Z: (n) => ({ tabs: -n }), // CBT
  '`': (n) => ({ x: n - 1 }), // HPA
  a: (n) => ({ right: n }), // HPR
  d: (n) => ({ y: n - 1 }), // VPA
  e: (n) => ({ down: n }), // VPR
  f: (n, m) => ({ x: m - 1, y: n - 1 }), // HVP
  r: () => HOME, // DECSTBM
}

/** Terminals read a larger parameter as this. */
const LARGEST_COUNT = 2 ** 31 - 1

export function moveOf(token: Token): Move | undefined {
  const { kind, name } = token
  if (kind === 'control') return CONTROLS[name]
  if (kind === 'esc') return ESCAPES[name]
  const make = kind === 'csi' ? SEQUENCES[name] : undefined
  if (!make) return undefined
  const [n, m = 1] = numbersOf(token).map((number) => Math.min(number || 1, LARGEST_COUNT))
  return make(n, m)
}

/** Where a move leads. The edges of the screen are the caller's to apply. */
export function destination(from: Point, { x = from.x, y = from.y, right = 0, down = 0, tabs }: Move): Point {
  if (!tabs) return { x: x + right, y: y + down }
  return { x: ((tabs > 0 ? Math.floor(x / TAB_STOP) : Math.ceil(x / TAB_STOP)) + tabs) * TAB_STOP, y }
}

/** Modes that save the cursor as they are set, and restore it as they are reset. */
const SAVES_CURSOR = [1048, 1049]

/** DECSC, SCOSC or such a mode. */
export const savesCursor = (token: Token): boolean =>
  token.kind === 'esc' ? token.name === '7' : isBare(token, 's') || modeSetBy(token, SAVES_CURSOR) === true

/** DECRC, SCORC or such a mode. */
export const restoresCursor = (token: Token): boolean =>
  token.kind === 'esc' ? token.name === '8' : isBare(token, 'u') || modeSetBy(token, SAVES_CURSOR) === false

/** With parameters, `CSI s` sets the side margins, and `CSI u` is a key. */
const isBare = ({ kind, name, params }: Token, final: string): boolean =>
  kind === 'csi' && name === final && params === ''
