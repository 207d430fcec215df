/** The letters that an SVG uses, as a font for each face inside its style sheet. */
import { base64 } from '../../../media/codecs/base64.ts'
import type { CellSize } from '../fonts/cell.ts'
import { mapPoints, type Path } from '../fonts/path.ts'
import type { Typesetter } from '../fonts/typesetter.ts'
import { ADVANCE_UNITS, toWoff } from './woff.ts'

/** Where text is anchored. Outlines are moved to suit, so any height would do. */
export const baselineOf = ({ height }: CellSize): number => Math.round(0.75 * height)

export class EmbeddedFonts {
  /** For each face, the outline of each letter; or undefined if a font cannot hold it. */
  readonly #faces = new Map<number, Map<string, Path | undefined>>()

  constructor(private readonly type: Typesetter) {}

  /** Adds a letter, and returns whether it could be: one with colours of its own cannot. */
  take(letter: string, face: number): boolean {
    if (letter === ' ') return true
    const letters = this.#faces.get(face) ?? new Map<string, Path | undefined>()
    if (!letters.has(letter)) {
      const layers = this.type.glyph(letter, 1, face)
      const plain = layers.every(({ color }) => color === undefined)
      this.#faces.set(face, letters.set(letter, plain ? layers.flatMap(({ path }) => path) : undefined))
    }
    return letters.get(letter) !== undefined
  }

  /** The class `f0` is the plain face, and so on by the bits of a style. */
  css(fallback: string): string {
    const { cell } = this.type
    const units = ADVANCE_UNITS / cell.width
    const toUnits = (x: number, y: number): [number, number] => [x * units, (baselineOf(cell) - y) * units]
    return Array.from(this.#faces, ([face, letters]) => {
      const outlines = new Map<number, Path>([[0x20, []]])
      for (const [letter, path] of letters) if (path) outlines.set(letter.charCodeAt(0), mapPoints(path, toUnits))
      const source = `url(data:font/woff;base64,${base64(toWoff(outlines))})`
      return `@font-face{font-family:inkpaper${face};src:${source}}.f${face}{font-family:inkpaper${face},${fallback}}`
    }).join('')
  }
}
