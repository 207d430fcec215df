import { column } from '../../core/ansi/cursor.ts'
import { naming, optionsOf } from '../../core/check.ts'
import { type Driver, driverOf } from '../../core/output/driver.ts'
import { withCleanPen } from '../../core/unicode/carry.ts'
import type { OpenImage } from '../../media/codecs/reader.ts'
import { printRows } from '../../render/cells/print.ts'
import type { ITerminal } from '../../terminal.ts'
import { type ImageSource, openSource } from './decode.ts'
import { cellPicture, firstFrame, type ImageOptions } from './picture.ts'
import { placeStill } from './placement.ts'
import { encodeStill } from './still.ts'
import { type ShowOptions, STANDARD_SCREEN, targetOf } from './target.ts'

/** The first frame as text: colours, glyphs, and a `\n` after each row. With no size given, it fits 80x24. */
export async function imageToAnsi(source: ImageSource, options: ImageOptions = {}): Promise<string> {
  optionsOf('imageToAnsi', options)
  const image = await naming('imageToAnsi', () => openSource('imageToAnsi', source, true, options))
  if (image.width * image.height === 0) return ''
  const level = options.colorLevel ?? 3
  const cells = naming('imageToAnsi', () => firstFrame(cellPicture(image, STANDARD_SCREEN, level, options)))
  return `${printRows(cells).join('\n')}\n`
}

/** Sends text in one write, with a clean pen, and leaves the cursor at the start of a row. */
function sendPicture(driver: Driver, text: string): void {
  const framed = driver.plain ? text : withCleanPen(driver.pen, text)
  // What goes to a file holds nothing but the picture.
  if (driver.sink.isTTY) driver.sync(() => driver.output.write(framed))
  else driver.output.write(framed)
  driver.column.set(1)
}

export async function showFirstFrame(driver: Driver, image: OpenImage, options: ShowOptions): Promise<void> {
  if (image.width * image.height === 0) return
  const target = targetOf(driver, options, 'still')
  const { level, left, room, limit } = target
  if (target.protocol === 'blocks') {
    const cells = firstFrame(cellPicture(image, room, level, options))
    const indent = left === 1 ? '' : driver.plain ? ' '.repeat(left - 1) : column(left)
    sendPicture(driver, printRows(cells, limit).join(driver.newline + indent) + driver.newline)
  } else sendPicture(driver, placeStill(driver, encodeStill(image, target, options)))
}

/**
 * Draws the first frame at the cursor, which ends at the start of the row below it.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { Terminal } from 'inkpaper'
 * import { showImage } from 'inkpaper/image'
 *
 * await showImage(Terminal.out, await readFile('photo.jpg'), { width: 60 })
 * ```
 */
export async function showImage(term: ITerminal, source: ImageSource, options: ShowOptions = {}): Promise<void> {
  const driver = driverOf('showImage', term)
  optionsOf('showImage', options)
  await naming('showImage', async () =>
    showFirstFrame(driver, await openSource('showImage', source, true, options), options),
  )
}
