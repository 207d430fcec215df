import { autoWrap, endSync } from '../../core/ansi/screen.ts'
import { resetText } from '../../core/ansi/style.ts'
import type { Driver } from '../../core/output/driver.ts'
import { platform } from '../../core/output/platform.ts'
import { Printer } from '../diff/printer.ts'

/** How many of `count` cells from `start` fit in `size`, which may be unknown. */
export const clip = (count: number, start: number, size: number): number =>
  size < 0 ? count : Math.max(0, Math.min(count, size - start + 1))

/**
 * Runs `draw` inside what every frame needs: one synchronized write, a clean pen, and the user's pen back afterwards.
 * With `mayOverflow`, wrapping is off meanwhile, so that what passes an unknown margin cannot spill onto another row.
 * That is given up where it could cost the user's text. Returns the number of bytes.
 */
export function paint(driver: Driver, mayOverflow: boolean, draw: (printer: Printer) => void): number {
  const { output } = driver
  const start = output.bytes().length
  const closing = driver.plain || output.inBlock ? 0 : endSync.length
  return driver.sync(() => {
    const unwrap = mayOverflow && driver.modes.wrap && !platform.cutsLines?.(driver.sink)
    driver.control(unwrap ? resetText + autoWrap(false) : resetText)
    const { sink, modes } = driver
    const mayFeed = sink.height() > 0 && !modes.hasRegion
    draw(
      new Printer(output.bytes(), { width: sink.width(), mayFeed, wraps: modes.wrap && !unwrap, region: modes.region }),
    )
    driver.control((unwrap ? autoWrap(true) : '') + resetText + driver.pen.opening)
    return output.bytes().length - start + closing
  })
}
