/** Choosing what each cell shows, and which cells need printing. Colours are reduced first, and compared after. */
import { type ColorLevel, DEFAULT, INDEXED } from '../../core/color/code.ts'
import { nearest16, nearest256, prepare256 } from '../../core/color/reduce.ts'
import type { Layer } from '../diff/layer.ts'
import type { Printer } from '../diff/printer.ts'
import { NOWHERE, type Scrollable, STRIDE } from '../diff/scroll.ts'
import { printHalfBlocks, printRgbHalfBlocks } from './half-blocks.ts'
import type { Frame } from './pixels.ts'
import { type Tolerance, willDo } from './tolerance.ts'

/** Characters from dark to bright, for a terminal without colour. */
export const SHADES = ' .:-=+*#%@'

/** Rec. 709 luma in 0..255. Clear counts as black. */
export function luma(code: number): number {
  return code === DEFAULT ? 0 : (54 * (code & 255) + 183 * ((code >> 8) & 255) + 19 * ((code >> 16) & 255)) >> 8
}

/** The character code for two halves at level 0. */
export const shade = (upper: number, lower: number): number =>
  SHADES.charCodeAt(((luma(upper) + luma(lower)) * SHADES.length) >> 9)

/**
 * Turns the first `count` pixels into their codes, in place. Each step has a loop of its own, small enough to inline.
 */
function toCodes(codes: Int32Array, count: number, level: ColorLevel, alpha: boolean): void {
  // A pixel that is less than half opaque is not negative as an int32.
  for (let i = 0; alpha && i < count; i++) codes[i] = codes[i] < 0 ? codes[i] & 0xffffff : DEFAULT
  if (level === 2) prepare256()
  if (level === 2) for (let i = 0; i < count; i++) if (codes[i] < INDEXED) codes[i] = INDEXED | nearest256(codes[i])
  if (level === 1) for (let i = 0; i < count; i++) if (codes[i] < INDEXED) codes[i] = INDEXED | nearest16(codes[i])
  if (level === 0) for (let i = 0; i < count; i += 2) codes[i] = codes[i + 1] = shade(codes[i], codes[i + 1])
}

export interface CellOptions {
  readonly level: ColorLevel
  readonly alpha?: boolean
  readonly tolerance?: Tolerance
}

/** Cells sampled in a row for its signature. Few are enough, and they see past a sprite that a full hash would not. */
const SAMPLES = 8

/** Rows of cells, each kept as the picture has it: all the upper halves, then all the lower. */
export class Cells implements Layer, Scrollable {
  /** The pixels that were last drawn. Where they have not changed, nothing needs reducing. */
  declare source: Int32Array
  /** The codes on screen; at level 0, the cell's character twice. Where a pixel is its own code, this is `source`. */
  declare shown: Int32Array
  declare readonly unknown: Uint8Array
  declare changed: Int32Array
  /** Room for the codes of one row's changes. */
  readonly #codes: Int32Array
  /** The cells that the last `compare` found changed have only RGB colours. */
  #allRgb = true
  signatures: readonly number[] = []
  #tolerance: number
  /** The tolerance has fallen, so even a cell whose pixels are the same may no longer do. */
  #isStricter = false

  constructor(
    readonly columns: number,
    readonly rows: number,
    readonly options: CellOptions,
    /** The next frame. Each is of the same size. */
    public frame: Frame,
  ) {
    const direct = options.level === 3 && !options.alpha && !options.tolerance && frame.height % 2 === 0
    this.source = new Int32Array(columns * rows * 2)
    this.shown = direct ? this.source : this.source.slice()
    this.unknown = new Uint8Array(rows).fill(1)
    this.#codes = new Int32Array(columns * 2)
    this.changed = new Int32Array(columns)
    this.#tolerance = options.tolerance === 'auto' ? 0 : (options.tolerance ?? 0)
  }

  /** With `tolerance: 'auto'`, says before each frame what that stands for. */
  setTolerance(tolerance: number): void {
    this.#isStricter = tolerance < this.#tolerance
    this.#tolerance = tolerance
  }

  /** The bits of a pixel that matter. */
  get mask(): number {
    return this.options.alpha ? -1 : 0xffffff
  }

  sign(): number[] {
    const { pixels, width, height } = this.frame
    const step = Math.ceil(this.columns / SAMPLES) | 0
    const signatures: number[] = []
    // An odd last row is only half a picture, and cannot stand in for another.
    for (let y = 0; y < this.rows && y < height >> 1; y++) {
      const end = 2 * y * width + this.columns
      let signature = 0
      // The samples take turns between the upper halves and the lower.
      for (let i = 2 * y * width + (step >> 1), half = 0; i < end; i += step, half ^= width)
        signature = (Math.imul(signature, 31) + pixels[i + half]) | 0
      signatures.push(signature & 0x3fffffff)
    }
    return signatures
  }

  cost(y: number, was: number): number {
    const { source, columns, mask } = this
    if (was === NOWHERE) return columns / STRIDE
    const { pixels, width } = this.frame
    const next = 2 * y * width
    const shown = 2 * was * columns
    let count = 0
    for (let x = y % STRIDE; x < columns; x += STRIDE) count += +((pixels[next + x] & mask) !== source[shown + x])
    return count
  }

  copyRows(target: number, start: number, end: number): void {
    const size = this.columns * 2
    for (const codes of new Set([this.source, this.shown])) codes.copyWithin(target * size, start * size, end * size)
  }

  print(printer: Printer, y: number, count: number): void {
    if (this.#allRgb) printRgbHalfBlocks(printer, this, y, count)
    else printHalfBlocks(printer, this, y, count)
  }

  /** Row `y` may be made to show another `row` of the frame. */
  compare(y: number, row = y): number {
    const all = this.unknown[y]
    const hasLower = row * 2 + 1 < this.frame.height
    const at = y * this.columns * 2
    const count = this.copyChanges(row * 2, row * 2 + +hasLower, at, all | +this.#isStricter)
    this.unknown[y] = 0
    return this.shown === this.source ? count : this.#reduce(count, at, hasLower, all === 1)
  }

  /**
   * Copies two rows of pixels to `at` in `source`, and lists the cells that changed, or `all` of them. It is the only
   * loop that visits every cell, and does nothing else, so that all it needs stays in registers.
   */
  protected copyChanges(upperRow: number, lowerRow: number, at: number, all: number): number {
    const { source, changed, columns, mask } = this
    const { pixels, width } = this.frame
    const top = upperRow * width
    const bottom = lowerRow * width
    let count = 0
    for (let x = 0; x < columns; x++) {
      const i = (at + x) | 0
      const upper = pixels[(top + x) | 0] & mask
      const lower = pixels[(bottom + x) | 0] & mask
      if (((upper ^ source[i]) | (lower ^ source[(i + columns) | 0]) | all) === 0) continue
      source[i] = upper
      source[(i + columns) | 0] = lower
      changed[count++] = x
    }
    return count
  }

  /** Turns the changed pixels into codes, and drops the cells where the screen will do as it is. */
  #reduce(candidates: number, at: number, hasLower: boolean, all: boolean): number {
    const { source, shown, changed, columns } = this
    const { level, alpha = false } = this.options
    // The first sixteen colours are the theme's, so there is no telling how near they are.
    const tolerance = level < 2 ? 0 : this.#tolerance
    const codes = this.#codes
    for (let n = 0; n < candidates; n++) {
      codes[2 * n] = source[at + changed[n]]
      codes[2 * n + 1] = source[at + columns + changed[n]]
    }
    toCodes(codes, 2 * candidates, level, alpha)

    let count = 0
    let ink = DEFAULT
    let paper = DEFAULT
    let bitsUsed = 0
    for (let n = 0; n < candidates; n++) {
      const i = at + changed[n]
      let upper = codes[2 * n]
      let lower = hasLower || level === 0 ? codes[2 * n + 1] : DEFAULT
      if (((upper ^ shown[i]) | (lower ^ shown[i + columns])) === 0 && !all) continue

      if (tolerance > 0) {
        const above = source[i]
        const below = source[i + columns]
        if (!all && willDo(shown[i], upper, above, tolerance) && willDo(shown[i + columns], lower, below, tolerance))
          continue
        // A colour that is already in force costs no bytes, and a flat cell needs no ink.
        if (willDo(paper, upper, above, tolerance)) upper = paper
        if (willDo(upper, lower, below, tolerance)) lower = upper
        else if (willDo(ink, lower, below, tolerance)) lower = ink
        else ink = lower
        paper = upper
      }
      shown[i] = upper
      shown[i + columns] = lower
      bitsUsed |= upper | lower
      changed[count++] = changed[n]
    }
    this.#allRgb = level === 3 && bitsUsed < INDEXED
    return count
  }
}

/** The kind of cells that a surface keeps. */
export let SurfaceCells = Cells

/** The Node and Bun entries have a kind that compares several at once. */
export function useSurfaceCells(kind: typeof Cells): void {
  SurfaceCells = kind
}
