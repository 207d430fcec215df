import { autoWrap } from '../ansi/screen.ts'
import { resetText } from '../ansi/style.ts'
import type { Driver } from '../output/driver.ts'
import { Encoder } from './encoder.ts'

/**
 * Runs `draw` inside what every frame needs: one synchronized write, a clean pen, and the user's pen back afterwards.
 * With `mayOverflow`, wrapping is off meanwhile, so that what passes an unknown margin cannot spill onto another row.
 */
export function paint(driver: Driver, mayOverflow: boolean, draw: (encoder: Encoder) => void): void {
  driver.sync(() => {
    const unwrap = mayOverflow && driver.modes.wrap
    driver.control(unwrap ? resetText + autoWrap(false) : resetText)
    draw(new Encoder(driver.output.bytes(), driver.plain || driver.level === 0))
    driver.control((unwrap ? autoWrap(true) : '') + resetText + driver.pen.opening)
  })
}
