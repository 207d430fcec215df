/** Reads a VHS tape, and those that it takes in with `Source`. */

import { fontFinder, readNearby } from '#host'
import { between, describe, optionsOf, printable } from '../../../core/check.ts'
import type { Step } from '../capture/steps.ts'
import { decodeText } from '../decode-text.ts'
import type { AnimationOptions } from '../export/options.ts'
import { MAX_BYTES } from '../fonts/font-file.ts'
import { NAME, readAction, readSpeed, type State } from './actions.ts'
import { LOOKS, UnsupportedLook, withMargin } from './looks.ts'
import { checkPattern } from './pattern.ts'
import { Scanner } from './scanner.ts'
import { TextScreens } from './text-screens.ts'

/** What a tape sets. Its look is in the terms of `toGif` and the other exports, so this can be passed to them. */
export interface TapeOptions extends AnimationOptions {
  /** The shell that `Set Shell` names. */
  shell?: string | undefined
  /** The variables that `Env` sets. */
  env?: Record<string, string> | undefined
  /** The programs that `Require` names. */
  requires?: string[] | undefined
}

/** All that a tape says. */
export interface Tape {
  /** A script for `recordCommand`. */
  steps: Step[]
  /** The paths that `Output` names. */
  outputs: string[]
  /** Only what the tape sets, with no defaults. `tapeLook` adds those of VHS. */
  options: TapeOptions
  /** What cannot be honoured, each with its line. */
  warnings: string[]
}

/** How to read a tape. */
export interface ReadTapeOptions {
  /** The tape's own file. What `Source` names is looked for in the working folder, and then beside this. */
  path?: string | undefined
  /** Type unevenly, like a person. */
  human?: boolean | undefined
  /** The chance, from 0 to 1, of hitting the key beside a letter first, and deleting it. */
  slips?: number | undefined
}

type Input = string | Uint8Array | ArrayBuffer

/** A tape and all that it takes in, each as often as it is named. */
export const LARGEST_TAPE = 4_000_000
const MOST_SOURCES = 1000
const DEEPEST_SOURCE = 16
const MOST_FAULTS = 20

/** A side may be set in pixels or in cells. */
const SIDES = [
  ['width', 'cols', 'Set Width is left out: Columns takes its place'],
  ['height', 'rows', 'Set Height is left out: Rows takes its place'],
] as const

const naming =
  (place: string, inner: Step): Step =>
  async (session) => {
    try {
      await inner(session)
    } catch (error) {
      throw new Error(`${place}: ${printable((error as Error).message)}`)
    }
  }

/** Ends the reading at once, where any other fault only ends its line. */
class OverLimit extends RangeError {}

class Reader {
  readonly steps: Step[] = []
  readonly outputs = new Set<string>()
  readonly options: TapeOptions = {}
  readonly screens = new TextScreens()
  readonly faults: string[] = []
  /** The first place for each message. */
  readonly warnings = new Map<string, string>()
  /** The files that are being read, the innermost last. */
  readonly #open: (string | undefined)[] = []
  readonly #findFont = fontFinder(MAX_BYTES)
  #size = 0
  #sources = 0
  #hasActed = false

  constructor(
    readonly call: string,
    readonly state: State,
  ) {}

  read(input: Input, path: string | undefined, prefix = ''): void {
    this.#size += typeof input === 'string' ? input.length : (input?.byteLength ?? 0)
    if (this.#size > LARGEST_TAPE) throw new OverLimit(`the tape is over the limit of ${LARGEST_TAPE / 1e6} MB`)
    let place = ''
    const scanner = new Scanner(decodeText(this.call, input), (message) => {
      if (!this.warnings.has(message)) this.warnings.set(message, place)
    })
    this.#open.push(path)
    while (this.faults.length < MOST_FAULTS && scanner.next()) {
      place = `${prefix}line ${scanner.line}`
      try {
        this.#readCommand(scanner, place)
      } catch (error) {
        if (error instanceof OverLimit) throw error
        this.faults.push(`${place}: ${(error as Error).message}`)
        scanner.skipLine()
      }
    }
    this.#open.pop()
  }

  #readCommand(scanner: Scanner, place: string): void {
    const { options, screens } = this
    const name = scanner.take(NAME)
    if (name === undefined) throw scanner.expected('a command')
    if (name === 'Set') this.#readSetting(scanner)
    else if (name === 'Source') this.#readSource(scanner.value('the name of a tape'), place)
    else if (name === 'Require') {
      options.requires ??= []
      options.requires.push(scanner.value('the name of a program'))
      screens.command(name)
    } else if (name === 'Env') {
      const variable = scanner.quoted() ?? scanner.take(/[^\s#="'`]+/y)
      if (!variable || variable.includes('=')) throw new Error('Env needs the name of a variable, then its value')
      scanner.take(/=/y)
      options.env ??= {}
      options.env[variable] = scanner.value(`a value for ${printable(variable)}`)
      screens.command(name)
    } else if (name === 'Output') {
      const path = scanner.value('the name of a file')
      if (path === '') throw new Error('Output needs the name of a file')
      // Shared set-up is often a whole tape of its own, whose picture is not to be replaced.
      if (this.#open.length > 1) return
      this.outputs.add(path)
      screens.output(path)
      screens.command(name)
    } else {
      const action = readAction(scanner, name, this.state)
      const step = action && naming(place, action)
      this.#hasActed ||= step !== undefined && name !== 'Hide' && name !== 'Show'
      if (step) this.steps.push(step)
      screens.command(name, step)
    }
  }

  #readSetting(scanner: Scanner): void {
    readSpeed(scanner)
    const name = scanner.take(NAME)
    if (name === undefined) throw scanner.expected('a setting')
    if (name === 'TypingSpeed') this.state.typingSpeed = scanner.time()
    else if (name === 'WaitTimeout') this.state.waitTimeout = scanner.time()
    else if (name === 'WaitPattern')
      this.state.waitPattern = checkPattern(scanner.pattern() ?? scanner.value('a pattern'))
    else if (name === 'Shell') this.options.shell = scanner.value('the name of a shell')
    else if (Object.hasOwn(LOOKS, name)) this.#readLook(scanner, name)
    else throw new Error(`there is no setting ${describe(name)}`)
    this.screens.setting(name, this.options)
  }

  #readLook(scanner: Scanner, name: string): void {
    try {
      const look = LOOKS[name](scanner, this.#findFont)
      if (this.#hasActed) throw new UnsupportedLook('a look must be set before the first key or pause')
      Object.assign(this.options, look)
      for (const [pixels, cells, message] of SIDES) {
        if (!(pixels in this.options && cells in this.options)) continue
        delete this.options[pixels]
        scanner.warn(message)
      }
    } catch (error) {
      if (!(error instanceof UnsupportedLook)) throw error
      scanner.warn(`Set ${name} is left out: ${error.message}`)
    }
  }

  #readSource(name: string, place: string): void {
    if (++this.#sources > MOST_SOURCES)
      throw new OverLimit(`${place}: over the limit of ${MOST_SOURCES} uses of Source`)
    if (this.#open.length > DEEPEST_SOURCE)
      throw new OverLimit(`${place}: Source is over the limit of ${DEEPEST_SOURCE} deep`)
    const { path, bytes } = readNearby(name, this.#open.at(-1), LARGEST_TAPE)
    if (this.#open.includes(path))
      throw new OverLimit(`${place}: Source ${name} is a loop: that tape is already being read`)
    try {
      this.read(bytes, path, `${printable(name)}: `)
    } catch (error) {
      throw error instanceof OverLimit ? error : new Error(`${printable(name)}: ${printable((error as Error).message)}`)
    }
  }
}

/** As `readTape`, with the screenshots that the steps will write, and the screens of a text output. */
export function loadTape(
  call: string,
  input: Input,
  { path, human = false, slips = 0 }: ReadTapeOptions = {},
): Tape & { screenshots: string[]; screens: TextScreens } {
  const reader = new Reader(call, {
    typingSpeed: 50,
    waitTimeout: 15_000,
    hidden: false,
    typed: '',
    human,
    slips: between(`${call}: slips`, slips, 0, 1),
    seed: 1,
    screenshots: [],
  })
  reader.read(input, path)
  const { steps, outputs, options, warnings, faults, state } = reader
  if (faults.length > 0) throw new SyntaxError(faults.join('; '))
  return {
    steps,
    outputs: [...outputs],
    options: withMargin(options),
    warnings: Array.from(warnings, ([message, place]) => `${place}: ${message}`),
    screenshots: state.screenshots,
    screens: reader.screens,
  }
}

/**
 * Reads a VHS tape, and runs nothing. A wrong one is refused with an error that names each wrong line.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { readTape, recordCommand, toGif } from 'inkpaper/record'
 *
 * const { steps, outputs, options } = readTape('Output a.gif\nSet FontSize 20\nType "ls" Enter\nSleep 1s')
 * const recording = await recordCommand(['sh'], { script: steps, env: options.env })
 * await writeFile(outputs[0], await toGif(recording, options))
 * ```
 */
export function readTape(input: Input, options: ReadTapeOptions = {}): Tape {
  const { screenshots: _, screens: __, ...tape } = loadTape('readTape', input, optionsOf('readTape', options))
  return tape
}

/** Only the steps of a tape. `readTape` also gives its outputs and its look. */
export const parseTape = (input: Input): Step[] => loadTape('parseTape', input).steps
