import { checkWritable } from '../host/recording/files.ts'
import { MAX_CELLS, MAX_ROWS } from '../media/emulator/emulator.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { decodeText } from '../subpaths/record/decode-text.ts'
import { sourceOf } from '../subpaths/record/export/source.ts'
import { ENCODINGS } from '../subpaths/record/raw/read.ts'
import { looksLikeTape } from '../subpaths/record/tape/detect.ts'
import { parseLimitedCast } from './cast-input.ts'
import { command, UsageError } from './command.ts'
import { EXPORT_FLAGS, exportTo, formatOf, TEXT_ONLY, warnOfUnused } from './export.ts'
import { about, warn } from './files.ts'
import { choice, number, toggle } from './flags.ts'
import { type Kind, maxInputFlag, readInput, START_BYTES } from './input.ts'

/** Other JSON, such as a package.json that is to be pictured, has no numbered version beside a size. */
function looksLikeCast(text: string): boolean {
  const start = text.slice(0, 4096)
  return /^\s*\{/.test(start) && /"version"\s*:\s*\d+\s*[,}]/.test(start) && /"(?:width|term)"\s*:/.test(start)
}

function kindOf(path: string, bytes: Uint8Array, hasEncoding: boolean): Kind {
  const text = decodeText('render', bytes.subarray(0, START_BYTES), true)
  if (text === '') throw new Error('there is nothing to draw')
  if (!hasEncoding && (/\.tape$/i.test(path) || looksLikeTape(text))) {
    throw new Error('this is a tape: run it with inkpaper record --script, or draw its text with --encoding utf-8')
  }
  return /\.cast$/i.test(path) || looksLikeCast(text) ? 'a cast' : 'raw text'
}

export default command({
  usage: 'render [OPTIONS] IN OUT',
  about:
    'Turns an asciicast, or raw ANSI text, into a .png, .gif, .apng, .svg or .cast. Either may be - for standard input or output. A TIME is 2s or 500ms; a bare number is milliseconds.',
  flags: {
    cols: number('N', 'For raw text: the columns of its screen', 2, MAX_CELLS),
    rows: number('N', 'For raw text: the rows of its screen', 1, MAX_ROWS),
    encoding: choice(ENCODINGS, 'For raw text: what it is in'),
    animate: toggle('For raw text: make a frame of each redraw, at --fps (then 10)'),
    maxInput: maxInputFlag('a cast', 'raw text'),
    ...EXPORT_FLAGS,
  },
  examples: [
    'ls --color=always | inkpaper render - shot.png --trim --window',
    'inkpaper render spinner.log spinner.gif --animate --fps 12',
    'inkpaper render demo.cast demo.gif --theme dracula --idle-limit 1s',
    'inkpaper render demo.cast demo.svg --title Demo --backdrop navy,teal',
  ],

  async run(operands, { maxInput, ...options }, rest) {
    const [from, to, ...extra] = [...operands, ...rest]
    if (!to || extra.length > 0) throw new UsageError('expected IN and OUT')
    const format = formatOf(to, options)
    if (to !== '-') checkWritable(to, options.overwrite === true)
    const input = await about(from, async () => {
      const kindOfInput = (bytes: Uint8Array): Kind => kindOf(from, bytes, options.encoding !== undefined)
      const bytes = await readInput(from, { kindOf: kindOfInput, maxInput })
      return kindOfInput(bytes) === 'a cast' ? parseLimitedCast(bytes, maxInput) : bytes
    })
    warnOfUnused(format, options, 'events' in input ? TEXT_ONLY : [])
    const asRecording = (): Recording => sourceOf('render', input, { ...options, onWarning: warn }).recording
    await exportTo(to, format, format === 'cast' ? asRecording() : input, options)
    return 0
  },
})
