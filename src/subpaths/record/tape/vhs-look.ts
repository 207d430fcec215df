/** A tape's settings, filled out to the picture that VHS would make of them. */
import { expected, naming } from '../../../core/check.ts'
import { MAX_CELLS } from '../../../media/emulator/emulator.ts'
import type { Size } from '../../../media/raster/geometry.ts'
import { BAR_SIZE, layoutOf, screenFor, type WithBarSize } from '../export/layout.ts'
import { type AnimationOptions, BRIGHT_BOLD, type WithBrightBold } from '../export/options.ts'
import { ADVANCE } from '../fonts/cell.ts'
import type { FontMeasures } from '../fonts/face.ts'
import { fontFiles, measureFonts } from '../fonts/font-file.ts'
import { JETBRAINS_MONO, PAGE_EDGES, vhsCell } from './grid.ts'
import { linesOf } from './looks.ts'

/** Options for `recordCommand`, and for `toGif` and the other exports. */
export interface TapeLook extends AnimationOptions {
  /** The width of the screen. */
  cols: number
  /** The height of the screen. */
  rows: number
}

/** What a tape that is written for VHS counts on, where it says nothing. */
export const VHS_COLORS: AnimationOptions & WithBrightBold = { theme: 'vhs', [BRIGHT_BOLD]: true }
const VHS_SIZES = { width: 1200, height: 600, fontSize: 22, padding: 60, letterSpacing: 1, cursorBlink: true }
const VHS_WINDOW: AnimationOptions & WithBarSize = { radius: 0, [BAR_SIZE]: 30 }

export const measuresOf = async ({ font }: AnimationOptions): Promise<FontMeasures> =>
  (await measureFonts(font === 'bitmap' ? [] : fontFiles(font))) ?? JETBRAINS_MONO

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value))

/** The options that give a cell of VHS's size. */
function typeFor(look: AnimationOptions, fontSize: number, font: FontMeasures): AnimationOptions {
  const spacing = look.letterSpacing ?? VHS_SIZES.letterSpacing
  const { width, height } = vhsCell(font, { fontSize, spacing, lines: linesOf(look) })
  return { letterSpacing: clamp(width - ADVANCE * fontSize, -20, 100), lineHeight: clamp(height / fontSize, 0.5, 4) }
}

const CELLS = { width: 'cols', height: 'rows' } as const
const FEWEST = { width: 2, height: 1 }

async function fillOut(tape: AnimationOptions, given: AnimationOptions): Promise<TapeLook> {
  const own = { ...VHS_COLORS, ...VHS_SIZES, ...(tape.window && VHS_WINDOW), ...tape }
  const fontSize = given.fontSize ?? own.fontSize ?? VHS_SIZES.fontSize
  const type = typeFor(own, fontSize, await measuresOf({ ...own, ...given }))
  const look: AnimationOptions = { ...own, ...type, ...given }
  const { around, cell, px } = layoutOf({ ...look, width: undefined, height: undefined })

  /** One side of the picture, in pixels and in cells. */
  function sideOf(side: keyof Size): [pixels: number | undefined, cells: number] {
    const [asked, set] = [given[CELLS[side]], tape[CELLS[side]]]
    if (asked !== undefined) return [given[side], Math.floor(asked)]
    const taken = around[side] + px(PAGE_EDGES[side])
    // VHS makes such a side even, as video needs.
    if (set !== undefined) return [given[side] ?? 2 * Math.ceil((taken + set * cell[side]) / 2), set]
    const pixels = given[side] ?? px(own[side] ?? VHS_SIZES[side])
    return [pixels, clamp(Math.floor((pixels - taken) / cell[side]), FEWEST[side], MAX_CELLS)]
  }
  const [[width, cols], [height, rows]] = [sideOf('width'), sideOf('height')]
  // VHS shrinks a single row that is too high for its picture. Here it may only lose the room above and below its letters.
  const room = (height ?? Infinity) - around.height
  if (room < cell.height) look.lineHeight = Math.max(1, room / (look.scale ?? 1) / fontSize)
  // This refuses a picture that has no room for text.
  screenFor({ ...look, width, height })
  return { ...look, width, height, cols, rows }
}

const defined = (options: AnimationOptions): AnimationOptions =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))

/**
 * The screen and the look that VHS would give a tape: its `options`, with VHS's defaults, columns and rows. Options in
 * `overrides` win over the tape's.
 *
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises'
 * import { readTape, recordCommand, tapeLook, toGif } from 'inkpaper/record'
 *
 * const { steps, options } = readTape('Set FontSize 32\nType "ls" Enter\nSleep 1s')
 * const look = await tapeLook(options) // 52 columns and 10 rows
 * await writeFile('ls.gif', await toGif(await recordCommand(['sh'], { ...look, script: steps }), look))
 * ```
 */
export async function tapeLook(options: AnimationOptions, overrides: AnimationOptions = {}): Promise<TapeLook> {
  if (typeof options !== 'object' || options === null) throw expected('tapeLook', 'the options of a tape', options)
  return naming('tapeLook', () => fillOut(options, defined(overrides ?? {})))
}
