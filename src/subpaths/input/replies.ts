/** The questions that `probe` asks, and what their replies say. */

import type { Probe, Transfer } from '../../core/ansi/probe.ts'
import { multiplexerOf, terminalNamed } from '../../core/ansi/terminals.ts'
import { isCsi, numbersOf, type Token } from '../../core/ansi/token.ts'
import { toOklab } from '../../core/color/oklab.ts'
import type { Sink } from '../../core/output/sink.ts'

const FOREGROUND = 10
const BACKGROUND = 11
/** What a reply about a size starts with. Its question is 10 more. */
const WINDOW = 4
const CELL = 6

/** The two colours (OSC 10 and 11). */
const COLOR_QUESTIONS = '\x1b]10;?\x1b\\\x1b]11;?\x1b\\'
/** The pixels of a cell and of the window (XTWINOPS), and the terminal's name (XTVERSION). */
const DEVICE_QUESTIONS = '\x1b[16t\x1b[14t\x1b[>0q'
/** Whether one black pixel could be shown in kitty's protocol. Nothing is drawn. */
const KITTY_QUESTION = '\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\'
/** The room for a sixel picture (XTSMGRAPHICS). In xterm that is the window, up to a limit. */
const ROOM_QUESTION = '\x1b[?2;1;0S'
/** That limit. Its reply looks like the one about the room, and follows it. */
const LIMIT_QUESTION = '\x1b[?2;4;0S'
const USUAL_LIMIT = 1000
/** A smaller limit is not believed. It would cut each frame into thousands of tiles. */
const SMALLEST_LIMIT = 100
/** iTerm2's own question about a cell. */
const ITERM_CELL_QUESTION = '\x1b]1337;ReportCellSize\x1b\\'
/** The id of the question about each way to hand over pixels, and kitty's letter for it. */
const TRANSFERS = { memory: { id: 32, medium: 's' }, file: { id: 33, medium: 't' } } as const

/** A background is dark below this lightness in Oklab, which is that of `#808080`. */
const MID_GREY = 0.599
const SIXEL_ATTRIBUTE = 4

type Replies = readonly Token[]

/** For each control sequence that has this name and starts with these numbers, the rest of its numbers. */
function numbersIn(replies: Replies, name: string, ...start: number[]): number[][] {
  const all = replies.filter((token) => isCsi(token, name)).map(numbersOf)
  const matching = all.filter((numbers) => start.every((number, i) => numbers[i] === number))
  return matching.map((numbers) => numbers.slice(start.length))
}

/** The text of the first OSC or string that has this name. */
const textIn = (replies: Replies, name: string): string =>
  replies.find((token) => token.name === name && (token.kind === 'osc' || token.kind === 'string'))?.params ?? ''

/** The first word of the terminal's name and version. */
const nameIn = (replies: Replies): string | undefined => /^>\|(\w*)/.exec(textIn(replies, 'P'))?.[1]

const isMultiplexer = (name: string): boolean => terminalNamed(name)?.session !== undefined

/** The terminal's class, and then what it can do (DA1). */
const attributesIn = (replies: Replies): number[] | undefined => numbersIn(replies, '?c')[0]

/** Channels from 0 to 1. Each comes as one to four digits, and alpha may follow. */
function colorIn(replies: Replies, which: number): number[] | undefined {
  const channel = '([\\da-f]{1,4})'
  const match = new RegExp(`^rgba?:${channel}/${channel}/${channel}(?:/|$)`, 'i').exec(textIn(replies, `${which}`))
  return match?.slice(1).map((digits) => Number.parseInt(digits, 16) / (16 ** digits.length - 1))
}

const byteOf = (channel: number): string =>
  Math.round(channel * 255)
    .toString(16)
    .padStart(2, '0')

const hexOf = (channels: number[]): string => `#${channels.map(byteOf).join('')}`

/** A size in pixels, shared out among columns and rows. A terminal that does not know its pixels says 0. */
function sizeIn(replies: Replies, which: number, columns = 1, rows = 1): Probe['cell'] {
  const [down, across] = numbersIn(replies, 't', which)[0] ?? []
  const width = Math.floor(across / columns)
  const height = Math.floor(down / rows)
  return width > 0 && height > 0 ? { width, height } : undefined
}

/** Whether kitty's question with this id was answered with yes. */
const agrees = (replies: Replies, id: number): boolean =>
  replies.some(({ name, params }) => name === '_' && new RegExp(`^Gi=${id}\\b[^;]*;OK`).test(params))

function protocolsIn(replies: Replies): Probe['protocols'] {
  const attributes = attributesIn(replies)
  const name = nameIn(replies) ?? ''
  if (!attributes) return undefined
  // What it claims is no promise about the terminal that it runs in.
  if (isMultiplexer(name)) return []
  const shows = {
    kitty: agrees(replies, 31),
    // There is no question about this one.
    iterm2: terminalNamed(name)?.pictures === 'iterm2',
    sixel: attributes.includes(SIXEL_ATTRIBUTE, 1),
  }
  return (['kitty', 'iterm2', 'sixel'] as const).filter((protocol) => shows[protocol])
}

function sixelLimitIn(replies: Replies): Probe['sixelLimit'] {
  const [status, width, height] = numbersIn(replies, '?S', 2)[1] ?? []
  return status === 0 && Math.min(width, height) >= SMALLEST_LIMIT ? { width, height } : undefined
}

/** xterm may be set to keep its sizes to itself, as it is on Debian, and still tell its room for pictures. */
function cellFromRoom(replies: Replies, sink: Sink): Probe['cell'] {
  const [status, across, down] = numbersIn(replies, '?S', 2)[0] ?? []
  const limit = sixelLimitIn(replies) ?? { width: USUAL_LIMIT, height: USUAL_LIMIT }
  const cell = { width: across / sink.width(), height: down / sink.height() }
  const isWindow = status === 0 && across < limit.width && down < limit.height
  return isWindow && Object.values(cell).every((size) => size > 0 && Number.isInteger(size)) ? cell : undefined
}

/** Its height and width in points, and then the pixels to a point, which older versions leave out. */
function itermCellIn(replies: Replies): Probe['cell'] {
  const [down, across, scale = 1] =
    /^ReportCellSize=(.*)/.exec(textIn(replies, '1337'))?.[1].split(';').map(Number) ?? []
  const [width, height] = [Math.round(across * scale), Math.round(down * scale)]
  return width > 0 && height > 0 ? { width, height } : undefined
}

const isIterm = (replies: Replies): boolean => terminalNamed(nameIn(replies))?.name === 'iterm'

/** No font has a cell with a longer side than this, in pixels, or with one side so many times the other. */
const LONGEST_CELL_SIDE = 512
const MOST_CELL_RATIO = 4

function isBelievable({ width, height }: NonNullable<Probe['cell']>): boolean {
  const longer = Math.max(width, height)
  return longer <= LONGEST_CELL_SIDE && longer <= MOST_CELL_RATIO * Math.min(width, height)
}

function cellIn(replies: Replies, sink: Sink): Probe['cell'] {
  // What iTerm2 calls its window is all of its panes together, in points.
  if (isIterm(replies)) return itermCellIn(replies) ?? sizeIn(replies, CELL)
  return sizeIn(replies, CELL) ?? sizeIn(replies, WINDOW, sink.width(), sink.height()) ?? cellFromRoom(replies, sink)
}

/**
 * GNU screen passes the question about the background to the terminal outside, and answers the last one itself. That
 * reply would come when we have stopped reading, or never.
 */
const mayBeScreen = ({ env = {} }: Sink): boolean => multiplexerOf(env)?.session === 'STY'

export const firstQuestions = (sink: Sink): string => (mayBeScreen(sink) ? '' : COLOR_QUESTIONS) + DEVICE_QUESTIONS

/**
 * What else to ask, now that the first replies show that it is safe. An older terminal may print kitty's question, or
 * scroll at xterm's, and a multiplexer takes the first for a title.
 */
export function furtherQuestions(replies: Replies, sink: Sink): string {
  const name = nameIn(replies)
  if (!attributesIn(replies)) return ''
  // tmux may set the `TERM` of screen, and any terminal may have been started from it.
  const colors = mayBeScreen(sink) && name && !/^(?:GNU|screen)/i.test(name) ? COLOR_QUESTIONS : ''
  if (name === 'XTerm') return colors + ROOM_QUESTION + LIMIT_QUESTION
  const isModern = name === undefined ? sizeIn(replies, CELL) !== undefined : !isMultiplexer(name)
  return colors + (isIterm(replies) ? ITERM_CELL_QUESTION : '') + (isModern ? KITTY_QUESTION : '')
}

/** Whether the one pixel in the shared memory or the file of this name could be shown. */
export function transferQuestion(transfer: Transfer, name: string): string {
  const { id, medium } = TRANSFERS[transfer]
  const encoded = btoa(String.fromCharCode(...new TextEncoder().encode(name)))
  return `\x1b_Gi=${id},s=1,v=1,a=q,t=${medium},f=32;${encoded}\x1b\\`
}

export const canTransfer = (replies: Replies, transfer: Transfer): boolean => agrees(replies, TRANSFERS[transfer].id)

export function readReplies(replies: Replies, sink: Sink): Probe {
  const foreground = colorIn(replies, FOREGROUND)
  const background = colorIn(replies, BACKGROUND)
  const cell = cellIn(replies, sink)
  const protocols = protocolsIn(replies)
  const sixelLimit = sixelLimitIn(replies)
  // There is no question about this that leaves the terminal's images alone.
  const patches = protocols?.includes('kitty') && nameIn(replies) === 'kitty'
  const isDark = ([red, green, blue]: number[]): boolean => toOklab(red, green, blue)[0] < MID_GREY
  return {
    ...(foreground && { foreground: hexOf(foreground) }),
    ...(background && { background: hexOf(background), dark: isDark(background) }),
    ...(cell && isBelievable(cell) && { cell }),
    ...(protocols && { protocols }),
    ...(patches && { patches }),
    ...(sixelLimit && { sixelLimit }),
  }
}
