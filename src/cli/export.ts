/** What `render` and `record` share: the flags for a picture, and making one. */
import { existsSync, statSync } from 'node:fs'
import { extname } from 'node:path'
import { DRIVER } from '../core/output/driver.ts'
import { namesNullDevice, writeWhole } from '../host/recording/files.ts'
import { Terminal } from '../node.ts'
import { paced } from '../subpaths/record/cast/recording.ts'
import { MAX_RADIUS, MAX_SHADOW, MAX_SIDE } from '../subpaths/record/export/layout.ts'
import { LOOP_DIRECTIONS } from '../subpaths/record/export/loop.ts'
import { type AnimationOptions, type PngOptions, WINDOW_STYLES } from '../subpaths/record/export/options.ts'
import type { Input } from '../subpaths/record/export/source.ts'
import { MAX_SCROLLBACK } from '../subpaths/record/export/still.ts'
import { STILL, TIMING } from '../subpaths/record/export/unused.ts'
import { type Recording, toApng, toCast, toGif, toPng, toSvg } from '../subpaths/record/index.ts'
import { THEMES } from '../subpaths/record/themes/table.ts'
import { loadTheme, suggestThemes, type ThemeInput, themeOrName } from '../subpaths/record/themes/themes.ts'
import { type Progress, progress } from '../subpaths/text/index.ts'
import { flagName, type Options, UsageError } from './command.ts'
import { causeOf, warn } from './files.ts'
import { choice, color, colorList, type Flag, number, PACE_FLAGS, text, time, toggle, toggleOr } from './flags.ts'
import { readFlagFile } from './input.ts'
import { readTheme, THEME_FILES } from './themes/file.ts'

export const FORMATS = ['png', 'gif', 'apng', 'svg', 'cast'] as const
export type Format = (typeof FORMATS)[number]

const THEME_NAMES = Object.keys(THEMES).join(', ')

const theme: Flag<ThemeInput> = {
  value: 'THEME',
  help: `A file: ${THEME_FILES}. Or a name from VHS, or ${THEME_NAMES}`,
  expects: `a theme file, or one of ${THEME_NAMES}, or a name from VHS`,
  parse(input) {
    if (!Object.hasOwn(THEMES, input) && existsSync(input) && !statSync(input).isDirectory()) {
      try {
        return readTheme(input)
      } catch (error) {
        throw new UsageError(`--theme: ${causeOf(error, input).replace(': theme: ', ': ')}`)
      }
    }
    try {
      return themeOrName(input)
    } catch {
      throw new UsageError(`--theme: expected ${theme.expects}${suggestThemes(input)}, got ${JSON.stringify(input)}`)
    }
  },
}

function readFont(path: string): Uint8Array {
  try {
    return readFlagFile(path, 'a font')
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(`--font: ${causeOf(error, path)}`) : error
  }
}

const font: Flag<'bitmap' | Uint8Array[]> = {
  value: 'FILES',
  help: 'TTF, OTF or WOFF2 files to try before the built-in fonts, with commas between; or bitmap',
  expects: 'font files with commas between, or bitmap',
  parse: (input) => (input === 'bitmap' ? input : (existsSync(input) ? [input] : input.split(',')).map(readFont)),
}

export const EXPORT_FLAGS = {
  overwrite: toggle('Replace files that exist'),
  format: choice(FORMATS, "Instead of OUT's extension"),
  castVersion: choice([2, 3] as const, 'The asciicast version to write'),
  theme,
  font,
  fontSize: number('PIXELS', 'The size of the text (13.33)', 4, 200),
  lineHeight: number('N', 'The height of a row, as a multiple of that (1.2)', 0.5, 4),
  letterSpacing: number('PIXELS', 'Added to the width of each cell', -20, 100),
  window: toggleOr(choice(WINDOW_STYLES, 'Draw a window, in a style')),
  title: text('TEXT', "The window's title"),
  watermark: text('TEXT', 'Faint text at the bottom right'),
  padding: number('PIXELS', 'Around the cells', 0, 1000),
  border: number('PIXELS', 'The width of a line around that', 0, 1000),
  borderColor: color('Its colour'),
  radius: number('PIXELS', 'How round the corners are', 0, MAX_RADIUS),
  shadow: toggleOr(number('PIXELS', 'Cast a shadow, of a size (24)', 0, MAX_SHADOW)),
  backdrop: {
    value: 'COLORS',
    help: 'A colour behind it all, transparent, or several with commas between',
    expects: 'colours with commas between',
    parse: colorList,
  },
  backdropAngle: number('DEGREES', 'Where they run to: 90 is right, 180 down', -360, 360),
  margin: number('PIXELS', 'How much backdrop shows', 0, 1000),
  scale: number('N', 'Enlarge, from 1 to 8', 1, 8),
  width: number('PIXELS', 'The exact width of the picture', 1, MAX_SIDE),
  height: number('PIXELS', 'Its exact height', 1, MAX_SIDE),
  noCursor: toggle('Leave out the cursor'),
  at: time('PNG, SVG: the moment to show, instead of the end'),
  trim: toggle('PNG, SVG: cut away empty rows and columns'),
  scrollback: toggleOr(number('ROWS', 'PNG, SVG: show what scrolled off, or the last of it', 0, MAX_SCROLLBACK)),
  ...PACE_FLAGS,
  fps: number('N', 'The most frames a second (50)', 0.01),
  endPause: time('How long the last screen stays (1s)'),
  loops: number('N', 'Times to play; 0 is for ever', 0, 65535),
  direction: choice(LOOP_DIRECTIONS, 'Which way to play'),
  loopOffset: number('PERCENT', 'Start the loop this far in', 0),
  cursorBlink: toggle('Blink the cursor'),
}

export type ExportOptions = Options<typeof EXPORT_FLAGS> & { cols?: number; rows?: number }

const FRAME = ['window', 'watermark', 'padding', 'border', 'borderColor', 'radius', 'shadow', 'margin']
const LOOK = [...FRAME, 'backdrop', 'backdropAngle', 'scale', 'width', 'height', 'noCursor']
const TYPE = ['font', 'fontSize', 'lineHeight', 'letterSpacing']
const MOTION = TIMING.filter((name) => !(name in PACE_FLAGS))
/** The flags that mean nothing to a recording. */
export const TEXT_ONLY = ['cols', 'rows', 'encoding', 'animate']
/** The flags that mean nothing to a format. */
const UNUSED: Record<Format, string[]> = {
  png: ['castVersion', ...TIMING],
  gif: ['castVersion', ...STILL],
  apng: ['castVersion', ...STILL],
  svg: ['castVersion'],
  cast: [...LOOK, ...TYPE, ...STILL, ...MOTION],
}

/** An SVG of one moment has as little use for timing as a PNG. */
const unusedBy = (format: Format, { at, scrollback }: ExportOptions): string[] =>
  UNUSED[format === 'svg' && (at !== undefined || scrollback) ? 'png' : format]

/** The flags that a screenshot has no use for. It always shows the present, so `at` is one. */
export const notForStills = (options: ExportOptions): ExportOptions =>
  Object.fromEntries(Object.entries(options).filter(([name]) => name === 'at' || UNUSED.png.includes(name)))

export function warnOfUnused(format: Format, options: ExportOptions, more: string[] = []): void {
  const unused = [...unusedBy(format, options), ...more]
    .filter((name) => name in options)
    .map((name) => `--${flagName(name)}`)
  if (unused.length > 0) Terminal.err.println('inkpaper: no effect on this %s: %s', format, unused.join(', '))
}

/** A recording with the flags that a cast can hold worked in. */
async function recast(
  recording: Recording,
  { title = recording.title, theme = recording.theme, ...flags }: ExportOptions,
): Promise<Recording> {
  const retimed = flags.speed !== undefined || flags.from !== undefined || flags.to !== undefined
  const timing = retimed
    ? { events: [...paced(recording, flags)], idleLimit: undefined }
    : { idleLimit: flags.idleLimit ?? recording.idleLimit }
  return { ...recording, title, theme: theme ? await loadTheme(theme) : undefined, ...timing }
}

export function formatOf(path: string, { format, from = 0, to = Infinity }: ExportOptions): Format {
  if (to < from) throw new UsageError('--to is before --from')
  const named = namesNullDevice(path) ? 'png' : FORMATS.find((name) => `.${name}` === extname(path).toLowerCase())
  const found = format ?? named
  if (!found)
    throw new UsageError(
      `${path === '-' ? 'standard output' : path} needs --format, or an extension from ${FORMATS.join(', ')}`,
    )
  if (path === '-' && Terminal.out.isTTY && found !== 'cast' && found !== 'svg')
    throw new UsageError(`a ${found} cannot go to a terminal`)
  return found
}

/** The flags as the options of an export. */
export const lookOf = (flags: ExportOptions): AnimationOptions & PngOptions => ({
  ...flags,
  cursor: flags.noCursor ? false : undefined,
  onWarning: warn,
})

export const without = <T extends object>(options: T, names: readonly string[]): T => ({
  ...options,
  ...Object.fromEntries(names.map((name) => [name, undefined])),
})

/** Work that is over sooner than this shows no bar. */
const QUIET_FOR = 300

/** Runs `work`, with a bar on the terminal if it takes a while. */
export async function withBar<T>(work: (onProgress: (share: number) => void) => Promise<T>): Promise<T> {
  const start = performance.now()
  let bar: Progress | undefined
  try {
    return await work((share) => {
      if (Terminal.err.isTTY && performance.now() - start > QUIET_FOR)
        bar ??= progress(Terminal.err, { total: 100, label: 'Rendering' })
      bar?.set(share * 100)
    })
  } finally {
    bar?.done()
  }
}

export async function exportTo(path: string, format: Format, input: Input, flags: ExportOptions): Promise<void> {
  // The command has named these already.
  const unused = [...unusedBy(format, flags), ...(typeof input === 'object' && 'events' in input ? TEXT_ONLY : [])]
  const options = without(
    lookOf(flags),
    unused.filter((name) => name !== 'fps' || !('animate' in flags)),
  )
  const makers = { png: toPng, gif: toGif, apng: toApng, svg: toSvg }
  const data =
    format === 'cast'
      ? toCast(await recast(input as Recording, flags), { version: flags.castVersion })
      : await withBar<string | Uint8Array>((onProgress) => makers[format](input, { ...options, onProgress }))
  if (path !== '-') writeWhole(path, data, flags.overwrite === true)
  else Terminal.out[DRIVER].sink.writeBytes(typeof data === 'string' ? Buffer.from(data) : data)
}
