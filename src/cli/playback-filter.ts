/**
 * Makes another terminal's output fit to be sent to this one. Only what is listed here as drawing gets through. Anything
 * else might make the terminal reply, which would reach the shell as typing, or might change it for good.
 */
import { INDEX } from '../core/ansi/cursor.ts'
import { numbersOf, type Token, urlOf } from '../core/ansi/token.ts'
import { Tokenizer } from '../core/ansi/tokenizer.ts'
import type { ITerminal } from '../terminal.ts'
import { beforeSignalEnds } from './interrupt.ts'
import { pictureFilter } from './playback-pictures.ts'
import { Changes } from './playback-undo.ts'

/** Those that move the cursor, and the two that switch to and from line drawing. */
const CONTROLS = '\b\t\n\v\f\r\x0e\x0f'

/** Saving and moving the cursor, a tab stop and a reset; character sets; double-size rows and the test pattern. */
const ESCAPES = /^(?:[78DEMHc]|[()][012AB]|#[34568])$/

const ANY = /^/
const each = (names: string[], params: RegExp): [string, RegExp][] => names.map((name) => [name, params])

/** Control sequences by name, each with the parameters that it may have. */
const SEQUENCES = new Map([
  // Moves, and tab stops.
  ...each([...'ABCDEFGHIZ`adefjkg'], ANY),
  // Erasing, inserting, deleting and repeating cells, rows and columns.
  ...each([...'@KLMPXb', '?K', "'}", "'~", ' @', ' A'], ANY),
  // Filling, erasing, copying and styling a rectangle.
  ...each(['$x', '$z', '${', '$v', '$r', '$t'], ANY),
  // Styles, the cursor's shape, margins, saving the cursor, and a soft reset.
  ...each(['m', ' q', '"q', 'r', 's', '!p'], ANY),
  // A 3 would erase the viewer's own scrollback.
  ...each(['J', '?J'], /^0*[012]?$/),
  // Scrolling. With more parameters, `T` starts to track the mouse.
  ...each(['S', 'T'], /^\d*$/),
  // Restoring the cursor.
  ...each(['u'], /^$/),
])

const INSERT_MODE = [4]
/**
 * Reverse video, origin, wrapping, the cursor, side margins, where a sixel picture goes, the alternate screen, and sync.
 * Left out are all that change what keys send, and all that make the terminal report the mouse, focus, size or theme.
 */
const PRIVATE_MODES = [5, 6, 7, 25, 69, 80, 8452, 47, 1047, 1048, 1049, 2026]
const MODES = new Map([
  ['h', INSERT_MODE],
  ['l', INSERT_MODE],
  ['?h', PRIVATE_MODES],
  ['?l', PRIVATE_MODES],
])

/** With a `?` in place of a colour, it is a question. */
const COLORS = /^[\w#:/;. ]*$/
/** Operating system commands by number, besides links: setting and resetting colours, and kitty's text sizes. */
const COMMANDS = new Map([
  ...each(['4', '104', '10', '110', '11', '111', '12', '112'], COLORS),
  ...each(['66'], /^[^\x00-\x1f\x7f]*$/),
])

function controlSequence(token: Token): string {
  const modes = MODES.get(token.name)
  const params = modes
    ? numbersOf(token)
        .filter((mode) => modes.includes(mode))
        .join(';')
    : token.params
  const draws = modes ? params !== '' : SEQUENCES.get(token.name)?.test(params)
  return draws ? `\x1b[${token.name.replace(/^\??/, (prefix) => prefix + params)}` : ''
}

function systemCommand(token: Token): string | undefined {
  const { name, params, text } = token
  if (urlOf(token) === undefined && !COMMANDS.get(name)?.test(params)) return undefined
  return `\x1b]${name}${params && `;${params}`}${text.endsWith('\x07') ? '\x07' : '\x1b\\'}`
}

/**
 * Gives the part of each token that draws. A sequence is written anew, starting with ESC, since terminals differ on where
 * one with a C1 control starts and ends.
 */
function drawingFilter(): (token: Token) => string {
  const picture = pictureFilter()
  return (token) => {
    const { kind, name, text } = token
    if (kind === 'text') return text
    if (kind === 'control') return CONTROLS.includes(name) ? name : ''
    if (kind === 'esc') return ESCAPES.test(name) ? `\x1b${name}` : ''
    if (kind === 'csi') return controlSequence(token)
    return (kind === 'osc' && systemCommand(token)) || picture(token)
  }
}

export class PlaybackFilter {
  /** A picture may be one long sequence. The recording holds all of it in memory anyway. */
  readonly #tokenizer = new Tokenizer(Infinity)
  readonly #changes = new Changes()
  readonly #filter: (token: Token) => string
  #afterReturn = false

  /** Output that is `attended` comes from a running program, which reads the replies. All of that gets through. */
  constructor(attended = false) {
    this.#filter = attended ? ({ kind, text }) => (kind === 'broken' ? '' : text) : drawingFilter()
  }

  /** What to send for the next piece of output. A sequence is held back until it is whole. */
  pass(output: string, toTerminal = true): string {
    let passed = ''
    this.#tokenizer.write(output, (token) => {
      // Output from another tty has had its line ends made already. Ours would add a return to a bare line feed.
      const isBareLineFeed = toTerminal && token.text === '\n' && !this.#afterReturn
      this.#afterReturn = token.text === '\r'
      const text = isBareLineFeed ? INDEX : this.#filter(token)
      if (text !== '') this.#changes.note(token)
      passed += text
    })
    return passed
  }

  /** What puts the terminal back as a shell expects it. */
  get undo(): string {
    return this.#changes.undo
  }

  /** Until the returned function is called, a signal undoes it all before it ends the process. */
  undoOnSignal(term: ITerminal): () => void {
    return beforeSignalEnds(() => {
      term.raw(this.undo)
      if (process.stdin.isTTY) process.stdin.setRawMode(false)
    })
  }
}
