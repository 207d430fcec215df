/** Reads the steps of a VHS tape. */
import { atLine, decodeText } from '../decode-text.ts'
import { isKeyName } from '../keys.ts'
import { type Step, step } from '../steps.ts'

/** A comment, a string in any of three quotes, a /pattern/, or a word. */
const TOKEN = /#.*|"[^"]*"|'[^']*'|`[^`]*`|\/(?:\\.|[^/\\])+\/(?!\S)|\S+/g
const QUOTED = /^(["'`]).*\1$/
const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000 }

/** A bare number is seconds. */
function duration(text = ''): number {
  const [, amount, unit = 's'] = /^(\d+\.?\d*|\.\d+)(ms|s|m)?$/.exec(text) ?? []
  if (!amount) throw new Error(`expected a time such as 500ms or 2s, got ${JSON.stringify(text)}`)
  return +amount * UNITS[unit]
}

interface Settings {
  TypingSpeed: number
  WaitTimeout: number
}

/** Takes one command from the front of a line's tokens. */
function readCommand(tokens: string[], settings: Settings): Step | undefined {
  const take = (pattern: RegExp): string | undefined => (pattern.test(tokens[0] ?? '') ? tokens.shift() : undefined)
  const takeDuration = (): number => duration((tokens.shift() ?? '') + (take(/^(?:ms|s|m)$/) ?? ''))
  const word = tokens.shift() as string
  const [, name, at] = /^(.*?)(?:@(.+))?$/.exec(word) as string[]
  const timeOr = (standard: number): number => (at ? duration(at) : standard)

  if (name === 'Type') {
    const parts: string[] = []
    for (let part = take(QUOTED); part; part = take(QUOTED)) parts.push(part.slice(1, -1))
    if (parts.length === 0) throw new Error('Type needs text in quotes')
    return step.type(parts.join(' '), { delay: timeOr(settings.TypingSpeed) })
  }
  if (/^Wait(?:\+Screen|\+Line)?$/.test(name)) {
    const pattern = new RegExp(take(/^\/.+\/$/)?.slice(1, -1) ?? '>$')
    return step.waitFor(pattern, { timeout: timeOr(settings.WaitTimeout), line: name !== 'Wait+Screen' })
  }
  if (name === 'Sleep') return step.sleep(takeDuration())
  if (name === 'Hide') return step.hide()
  if (name === 'Show') return step.show()
  if (name === 'Screenshot') {
    const path = take(/\.png["'`]?$/i)
    if (!path) throw new Error('Screenshot needs the name of a .png file')
    return step.screenshot(QUOTED.test(path) ? path.slice(1, -1) : path)
  }
  if (name === 'Set' && Object.hasOwn(settings, tokens[0])) {
    const setting = tokens.shift() as keyof Settings
    settings[setting] = takeDuration()
    return undefined
  }
  if (isKeyName(name) || /^(?:Ctrl|Alt|Shift)\+/.test(name))
    return step.key(name, { count: +(take(/^\d+$/) ?? 1), delay: timeOr(settings.TypingSpeed) })
  throw new Error(`${name === 'Set' ? `Set ${tokens[0] ?? ''}`.trim() : word} is not supported`)
}

const namingLine =
  (line: number, inner: Step): Step =>
  async (session) => {
    try {
      await inner(session)
    } catch (error) {
      throw new Error(`line ${line}: ${(error as Error).message}`)
    }
  }

/** The steps of a tape. It is refused if anything in it is not supported, and the error names every such line. */
export function parseTape(input: string | Uint8Array | ArrayBuffer): Step[] {
  const settings = { TypingSpeed: 50, WaitTimeout: 15_000 }
  const steps: Step[] = []
  const faults: string[] = []
  for (const [i, line] of decodeText('parseTape', input)
    .split(/\r\n?|\n/)
    .entries()) {
    const tokens = (line.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'))
    try {
      while (tokens.length > 0) {
        const next = atLine(i + 1, () => readCommand(tokens, settings))
        if (next) steps.push(namingLine(i + 1, next))
      }
    } catch (error) {
      faults.push((error as Error).message)
    }
  }
  if (faults.length > 0) throw new SyntaxError(faults.join('; '))
  return steps
}
