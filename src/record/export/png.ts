import { between } from '../../check.ts'
import { encodePng } from '../../codecs/png-writer.ts'
import type { PngOptions } from './options.ts'
import { paintWindow } from './raster.ts'
import { replay } from './replay.ts'
import { blankRow, changedArea, type Screen } from './screen.ts'
import { type Input, sourceOf } from './source.ts'
import { windowFor } from './window.ts'

/** One moment of a recording, or a string of ANSI, as a PNG file. */
export async function toPng(input: Input, options: PngOptions = {}): Promise<Uint8Array> {
  const source = sourceOf('toPng', input, options)
  const { recording, colors } = source
  const at = options.at === undefined ? Number.MAX_VALUE : between('at', options.at, 0)
  const windowOf = (cols: number, rows: number) => windowFor(cols, rows, colors, options, recording.title)
  // Bad options and absurd sizes are refused before any work is done.
  windowOf(options.trim ? 1 : source.cols, options.trim ? 1 : source.rows)

  // A cursor alone on the last line would keep that line from being trimmed.
  const cursor = source.cursor && (!options.trim || options.cursor === true)
  let screen: Screen = []
  for await (const moment of replay({ ...source, cursor }, { from: at, to: at }, Infinity)) screen = moment.screen
  const whole = { x: 0, y: 0, width: source.cols, height: source.rows }
  const area = options.trim
    ? (changedArea(
        screen.map(() => blankRow(source)),
        screen,
      ) ?? { ...whole, width: 1, height: 1 })
    : whole
  const window = windowOf(area.width, area.height)
  await window.type.load([...screen, window.title?.row].map((row) => row?.glyphs.join('') ?? ''))
  const png = encodePng(paintWindow(window, screen, area))
  window.type.warnOfMissing()
  source.onProgress(1)
  return png
}
