/** Any grapheme in a style, as layers of outlines in a cell. This is where a font is chosen for it. */
import { emojiFace, symbolFace, TEXT_FACES } from './atlas.ts'
import { bitmapPath, CELL_HEIGHT, CELL_WIDTH, hasBitmap, loadFont } from './bitmap.ts'
import { ADVANCE, type CellOptions, type CellSize, cellSizeOf, type Metrics, metricsOf } from './cell.ts'
import type { Face, Outline } from './face.ts'
import { fitEmoji, fitText, restyled, withMark } from './fit.ts'
import { fontFiles, openFonts } from './font-file.ts'
import { overline, strike, underline } from './lines.ts'
import { type FilledPath, mapLayers, type Path, rectangle } from './path.ts'
import { shapeOf } from './shapes.ts'
import { BOLD, FACE, ITALIC, OVERLINE, STRIKE, UNDERLINE, underlineColorOf, underlineOf } from './style.ts'

export interface TypeOptions extends CellOptions {
  /**
   * The bytes of TTF, OTF or WOFF2 files, which are tried in order before the built-in fonts. Or `'bitmap'`, for glyphs
   * of 8 by 16 square pixels.
   *
   * @example
   * ```ts
   * import { readFile } from 'node:fs/promises'
   * import { toPng } from 'inkpaper/record'
   *
   * await toPng('\ue0a0 main', { font: await readFile('SymbolsNerdFont.ttf') })
   * ```
   */
  font?: 'bitmap' | Uint8Array | readonly Uint8Array[] | undefined
}

/** Texts with none of these have no emoji. Halves of pairs are matched, since an event may end between two. */
const MAY_HAVE_EMOJI = /[\ufe0f\u20e3\u231a-\u23ff\u25fd-\u27bf\u2b00-\u2b55\u3030\u303d\u3297\u3299\ud83c-\ud83e]/
const BLANK = /^[\p{Zs}\p{Default_Ignorable_Code_Point}]$/u
const IGNORABLE = /[\p{Default_Ignorable_Code_Point}]/gu
const PRIVATE = /^\p{Co}/u
/** Where an emoji that no font has whole is cut short: before a joiner, a skin tone or a tag. */
const EMOJI_TAIL = /(?<=.)[\u200d\u{1f3fb}-\u{1f3ff}\u{e0020}-\u{e007f}].*/u
/** The cells that an icon may take when the next is blank. The rest of that stays a gap. */
const SPREAD = 1.7
const CACHE_LIMIT = 4096
const MOST_NAMED = 8

const isColored = ({ layers }: Outline): boolean => layers.some(({ color }) => color !== undefined)

function nameOf(text: string): string {
  const codes = Array.from(text, (char) => `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
  return /^[\p{L}\p{N}\p{P}\p{S}]/u.test(text) ? `${text} (${codes.join(' ')})` : codes.join(' ')
}

function listOf(texts: Set<string>): string {
  const named = [...texts].slice(0, MOST_NAMED).map(nameOf).join(', ')
  return texts.size > MOST_NAMED ? `${named} and ${texts.size - MOST_NAMED} more` : named
}

/** The faces of a family that can stand for a style, best first. What one lacks can be added, but not taken away. */
const facesFor = (family: Face[], style: number): Face[] =>
  [style, style & ITALIC, style & BOLD, 0]
    .flatMap((wanted) => family.filter((face) => face.style === wanted))
    .concat(family.some((face) => face.style === 0) ? [] : family)

/** Layers are in pixels before `scale`, from the top left corner of the cell, and from back to front. */
export class Typesetter {
  readonly cell: CellSize
  readonly scale: number
  readonly metrics: Metrics
  readonly #isBitmap: boolean
  readonly #files: Uint8Array[]
  readonly #missing = new Set<string>()
  readonly #damaged = new Set<string>()
  readonly #cache = new Map<string, readonly FilledPath[]>()
  #own: Face[][] | undefined
  #families: Face[][] = []
  #emoji: Face | undefined

  constructor(options: TypeOptions, scale: number) {
    this.cell = cellSizeOf(options)
    this.scale = scale
    this.metrics = metricsOf(this.cell, scale)
    this.#isBitmap = options.font === 'bitmap'
    this.#files = this.#isBitmap ? [] : fontFiles(options.font)
  }

  /** Loads the fonts that some texts need. It comes before `glyph`. */
  async load(texts: readonly string[]): Promise<void> {
    await loadFont(texts)
    if (this.#isBitmap) return
    this.#own ??= await openFonts(this.#files, (text) => this.#damaged.add(text))
    this.#families = [...this.#own, await Promise.all(TEXT_FACES.map((load) => load())), [await symbolFace()]]
    if (texts.some((text) => MAY_HAVE_EMOJI.test(text))) this.#emoji = await emojiFace()
  }

  /**
   * A grapheme that is `cells` wide, in the `BOLD` and `ITALIC` of `style`. Text may lean a little out of its cell. If
   * it is `beforeBlank`, an icon that is too wide for one cell spreads into the next instead of being shrunk.
   */
  glyph(grapheme: string, cells: number, style: number, beforeBlank = false): readonly FilledPath[] {
    const room = beforeBlank && grapheme > '~' ? SPREAD : cells
    return this.#cached(`${cells} ${room} ${style & FACE}${grapheme}`, () =>
      this.#draw(grapheme, cells, room, style & FACE),
    )
  }

  /** The underline, strike and overline of `style`, for one cell. They meet those of the next. */
  lines(style: number): readonly FilledPath[] {
    const { metrics } = this
    const line = (name: string, draw: () => Path): FilledPath => this.#cached(name, () => [{ path: draw() }])[0]
    const layers: FilledPath[] = []
    if (style & UNDERLINE) {
      const kind = underlineOf(style)
      // Bitmap glyphs reach lower, so their line is at the very bottom.
      const { path } = line(kind, () =>
        underline(kind, this.#isBitmap ? { ...metrics, baseline: metrics.height } : metrics),
      )
      layers.push({ path, color: (underlineColorOf(style) | 0xff000000) >>> 0 })
    }
    const middle = (): Path => [rectangle(0, metrics.height >> 1, metrics.width, metrics.stroke)]
    if (style & STRIKE) layers.push(line('strike', this.#isBitmap ? middle : () => strike(metrics)))
    if (style & OVERLINE) layers.push(line('overline', () => overline(metrics)))
    return layers
  }

  /** Names the glyphs that were asked for and could not be drawn. It comes last. */
  warnOfMissing(warn: (message: string) => void): void {
    if (this.#damaged.size > 0) warn(`a font is damaged, and was passed over for ${listOf(this.#damaged)}`)
    if (this.#missing.size === 0) return
    const hint = [...this.#missing].some((text) => PRIVATE.test(text)) ? ': for icons, add a Nerd Font as the font' : ''
    warn(`no font has ${listOf(this.#missing)}${hint}`)
  }

  /** `draw` works in the pixels of the finished picture. */
  #cached(key: string, draw: () => FilledPath[]): readonly FilledPath[] {
    let layers = this.#cache.get(key)
    if (!layers) {
      if (this.#cache.size === CACHE_LIMIT) this.#cache.clear()
      layers = mapLayers(draw(), (x, y) => [x / this.scale, y / this.scale])
      this.#cache.set(key, layers)
    }
    return layers
  }

  #draw(grapheme: string, cells: number, room: number, style: number): FilledPath[] {
    const [base, ...marks] = grapheme.normalize().replace(IGNORABLE, '')
    if (base === undefined || (BLANK.test(base) && marks.length === 0)) return []
    if (this.#isBitmap && hasBitmap(base)) return this.#bitmap(grapheme, cells, style)
    const shape = shapeOf(base, this.cell, this.metrics)
    if (shape) return [{ path: shape }]
    const asksForPicture = cells > 1 && !grapheme.includes('\ufe0e')
    return (
      (asksForPicture ? this.#picture(grapheme, cells) : undefined) ??
      this.#text(base, marks, cells, room, style) ??
      this.#picture(grapheme, room) ??
      this.#bitmap(grapheme, cells, style)
    )
  }

  #picture(grapheme: string, cells: number): FilledPath[] | undefined {
    const name = grapheme.replace(/[\ufe0e\ufe0f]/g, '')
    for (const [face] of this.#own ?? []) {
      const outline = face.outline(name) ?? face.outline(grapheme)
      if (outline && isColored(outline)) return fitText(outline, face, cells, cells, this.metrics)
    }
    const outline = this.#emoji?.outline(name)
    if (outline) return fitEmoji(outline, cells, this.metrics)
    const first = /^\p{Regional_Indicator}(?=.)/u.exec(name)?.[0] ?? name.replace(EMOJI_TAIL, '')
    const part = first === name ? undefined : this.#picture(first, cells)
    if (part) this.#missing.add(grapheme)
    return part
  }

  #find(char: string, style: number): { face: Face; outline: Outline } | undefined {
    for (const face of this.#families.flatMap((family) => facesFor(family, style))) {
      const outline = face.outline(char)
      if (!outline || isColored(outline)) continue
      // A symbol that is smeared or slanted only looks broken.
      return { face, outline: restyled(outline, /[\p{S}\p{Co}]/u.test(char) && char > '~' ? 0 : style & ~face.style) }
    }
    return undefined
  }

  #text(base: string, marks: string[], cells: number, room: number, style: number): FilledPath[] | undefined {
    const blank = { face: this.#families[0]?.[0], outline: { advance: ADVANCE, layers: [] } }
    const found = BLANK.test(base) && blank.face ? blank : this.#find(base, style)
    if (!found) return undefined
    let { outline } = found
    for (const mark of marks) {
      const accent = this.#find(mark, style)
      if (accent) outline = withMark(outline, accent.outline)
      else if (hasBitmap(base) && hasBitmap(mark)) return undefined
      else this.#missing.add(mark)
    }
    return outline.layers.length > 0 ? fitText(outline, found.face, cells, room, this.metrics) : []
  }

  /** As the only font it fills the cell. As the last resort it is the size of the text, and stands on its baseline. */
  #bitmap(grapheme: string, cells: number, style: number): FilledPath[] {
    const { width, height, em, baseline } = this.metrics
    const [base, ...rest] = grapheme.normalize().replace(IGNORABLE, '')
    for (const char of [base, ...rest.filter((mark) => /\p{M}/u.test(mark))])
      if (!hasBitmap(char) && !BLANK.test(char)) this.#missing.add(char)
    const dot = Math.min(width / CELL_WIDTH, height / CELL_HEIGHT, (ADVANCE * em) / CELL_WIDTH)
    const left = Math.round((cells * (width - CELL_WIDTH * dot)) / 2)
    const top = Math.round(Math.max(0, Math.min(height - CELL_HEIGHT * dot, baseline - 13 * dot)))
    const across = (x: number): number => (this.#isBitmap ? Math.round((x * width) / CELL_WIDTH) : left + x * dot)
    const down = (y: number): number => (this.#isBitmap ? Math.round((y * height) / CELL_HEIGHT) : top + y * dot)
    return [{ path: bitmapPath(grapheme, cells, style, across, down) }]
  }
}
