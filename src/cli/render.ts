import { checkWritable } from '../host/files.ts'
import { MAX_CELLS } from '../media/emulator/emulator.ts'
import { parseCast } from '../subpaths/record/cast/reader.ts'
import type { Recording } from '../subpaths/record/cast/recording.ts'
import { decodeText } from '../subpaths/record/decode-text.ts'
import { sourceOf } from '../subpaths/record/export/source.ts'
import { ENCODINGS } from '../subpaths/record/raw/read.ts'
import { looksLikeTape } from '../subpaths/record/tape/detect.ts'
import { command, UsageError } from './command.ts'
import { EXPORT_FLAGS, exportTo, formatOf, TEXT_ONLY, warnOfUnused } from './export.ts'
import { about, readInput, warn } from './files.ts'
import { choice, number, toggle } from './flags.ts'

/** Enough of a file, in any encoding, to tell a tape or a cast by. */
const SAMPLE_BYTES = 1 << 16

/** Other JSON, such as a package.json that is to be pictured, has no numbered version beside a size. */
function looksLikeCast(text: string): boolean {
  const start = text.slice(0, 4096)
  return /^\s*\{/.test(start) && /"version"\s*:\s*\d+\s*[,}]/.test(start) && /"(?:width|term)"\s*:/.test(start)
}

export default command({
  usage: 'render [OPTIONS] IN OUT',
  about:
    'Turns an asciicast, or raw ANSI text, into a .png, .gif, .apng, .svg or .cast. Either may be - for standard input or output. A TIME is 2s or 500ms; a bare number is milliseconds.',
  flags: {
    cols: number('N', 'For raw text: the columns of its screen', 2, MAX_CELLS),
    rows: number('N', 'For raw text: the rows of its screen', 1, MAX_CELLS),
    encoding: choice(ENCODINGS, 'For raw text: what it is in'),
    animate: toggle('For raw text: make a frame of each redraw, at --fps (then 10)'),
    ...EXPORT_FLAGS,
  },
  examples: [
    'ls --color=always | inkpaper render - shot.png --trim --window',
    'inkpaper render spinner.log spinner.gif --animate --fps 12',
    'inkpaper render demo.cast demo.gif --theme dracula --idle-limit 1s',
    'inkpaper render demo.cast demo.svg --title Demo --backdrop navy,teal',
  ],

  async run(operands, options, rest) {
    const [from, to, ...extra] = [...operands, ...rest]
    if (!to || extra.length > 0) throw new UsageError('expected IN and OUT')
    const format = formatOf(to, options)
    if (to !== '-') checkWritable(to, options.overwrite === true)
    const input = await about(from, async () => {
      const bytes = await readInput(from)
      const text = decodeText('render', bytes.subarray(0, SAMPLE_BYTES), true)
      if (text === '') throw new Error('there is nothing to draw')
      if (options.encoding === undefined && (/\.tape$/i.test(from) || looksLikeTape(text))) {
        throw new Error('this is a tape: run it with inkpaper record --script, or draw its text with --encoding utf-8')
      }
      return /\.cast$/i.test(from) || looksLikeCast(text) ? parseCast(bytes) : bytes
    })
    warnOfUnused(format, options, 'events' in input ? TEXT_ONLY : [])
    const asRecording = (): Recording => sourceOf('render', input, { ...options, onWarning: warn }).recording
    await exportTo(to, format, format === 'cast' ? asRecording() : input, options)
    return 0
  },
})
