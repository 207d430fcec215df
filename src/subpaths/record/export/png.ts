import { naming } from '../../../core/check.ts'
import { encodePng } from '../../../media/codecs/png-writer.ts'
import type { PngOptions } from './options.ts'
import { Painter } from './raster.ts'
import { type Input, loadSource } from './source.ts'
import { stillScene } from './still.ts'
import { report } from './window.ts'

/**
 * One moment of a recording, or a string of ANSI, as a PNG file.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { toPng } from 'inkpaper/record'
 *
 * await writeFile('shot.png', await toPng('\x1b[32mpassed\x1b[0m', { trim: true, window: true }))
 * ```
 */
export async function toPng(input: Input, options: PngOptions = {}): Promise<Uint8Array> {
  return naming('toPng', async () => {
    const source = await loadSource('toPng', input, options)
    const { screen, window } = await stillScene(source, options)
    const png = encodePng(new Painter(window).whole(screen))
    report(window, options, source)
    return png
  })
}
