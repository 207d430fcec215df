/** The picture sequences in a recording, rewritten so that the terminal sends no reply and touches no file. */
import type { Token } from '../core/ansi/token.ts'

const ST = '\x1b\\'

/** Other device control strings end in `q` too, and are questions: they have a `$` or a `+` before it. */
const SIXEL = /^[\d;]*q[ -~\r\n]*$/

const KITTY = /^G([\w=,-]*)(;[\w+/=]*)?$/
const KITTY_SETTING = /^[a-z]=(?:[a-z]|-?\d+)$/i
/** Transmit, show, place, delete, and the three for animations. `q`, the query, is not among them. */
const KITTY_ACTIONS = ['t', 'T', 'p', 'd', 'f', 'a', 'c']

/** Only pixels that are in the sequence itself (`t=d`) pass. Other media name a file, which kitty reads and may remove. */
function kitty(body: string): string {
  const [whole, list = '', payload = ''] = KITTY.exec(body) ?? []
  const given = list.split(',').filter(Boolean)
  if (!whole || !given.every((setting) => KITTY_SETTING.test(setting))) return ''
  const settings = new Map(given.map((setting) => [setting[0], setting.slice(2)]))
  if (!KITTY_ACTIONS.includes(settings.get('a') ?? 't') || (settings.get('t') ?? 'd') !== 'd') return ''
  // This silences the terminal, even about a failure.
  settings.set('q', '2')
  return `\x1b_G${Array.from(settings, (setting) => setting.join('='))}${payload}${ST}`
}

const ITERM2 = /^(File|MultipartFile|FilePart|FileEnd)(?:=([\w+/=;%.-]*)(:[\w+/=\r\n]*)?)?$/

/** A file that is not `inline=1` is a download. */
function isInline(settings: string): boolean {
  const named = settings.split(';').filter((setting) => /^inline\b/i.test(setting))
  return named.length === 1 && named[0] === 'inline=1'
}

/** Gives what to send for a token: a picture in sixel or in kitty's or iTerm2's protocol, or else nothing. */
export function pictureFilter(): (token: Token) => string {
  /** iTerm2 can take a file in parts, and only the first says whether it is a picture. */
  let takesParts = false

  function iterm2(body: string): string {
    const [whole, command, settings = ''] = ITERM2.exec(body) ?? []
    if (!whole) return ''
    const starts = command === 'File' || command === 'MultipartFile'
    const passes = starts ? isInline(settings) : takesParts
    takesParts = passes && (command === 'MultipartFile' || command === 'FilePart')
    return passes ? `\x1b]1337;${body}\x07` : ''
  }

  return ({ kind, name, params }) => {
    if (kind === 'osc' && name === '1337') return iterm2(params)
    if (kind === 'string' && name === '_') return kitty(params)
    return kind === 'string' && name === 'P' && SIXEL.test(params) ? `\x1bP${params}${ST}` : ''
  }
}
