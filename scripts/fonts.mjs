// Atlases of outlines: the four faces of the text font, and what other fonts have that it lacks.
import { readFileSync } from 'node:fs'
import { create } from 'fontkitten'
import { packAtlas } from './outlines.mjs'

const open = (path) => create(readFileSync(`node_modules/${path}`))
const within = (ranges) => (code) => ranges.some(([from, to]) => code >= from && code <= to)

/** Controls, and what src/subpaths/record/fonts/shapes.ts draws. */
// biome-ignore format: a table
const isLeftOut = within([[0, 0x20], [0x7f, 0xa0], [0x2500, 0x2590], [0x2594, 0x259f], [0x2800, 0x28ff], [0xe0b0, 0xf8ff]])
// biome-ignore format: a table
const isSymbol = within([[0x2010, 0x2bff], [0x1f780, 0x1f8ff]])

/** The text font's are nearly solid at small sizes, and prompts are made of them. */
const isChevron = within([[0x276e, 0x276f]])

/** Adds to `glyphs` those of a font that are wanted and not there yet. */
function collect(glyphs, font, em, isWanted = () => true) {
  const scale = em / font.unitsPerEm
  for (const code of font.characterSet) {
    const text = String.fromCodePoint(code)
    if (glyphs.has(text) || isLeftOut(code) || !isWanted(code) || !font.hasGlyphForCodePoint(code)) continue
    const glyph = font.glyphForCodePoint(code)
    const path = []
    for (const { command, args } of glyph.path.commands) {
      if (command === 'moveTo') path.push([])
      if (args.length > 0) path.at(-1).push(args.map((value) => value * scale))
    }
    if (path.length > 0) glyphs.set(text, { advance: glyph.advanceWidth * scale, layers: [{ path }] })
  }
  return glyphs
}

const jetBrains = (name) => open(`@expo-google-fonts/jetbrains-mono/${name}/JetBrainsMono_${name}.ttf`)

function textAtlas(name) {
  const font = jetBrains(name)
  const { unitsPerEm: em, xHeight, capHeight } = font
  return packAtlas(
    { em, xHeight, capHeight },
    collect(new Map(), font, em, (code) => !isChevron(code)),
  )
}

function symbolAtlas() {
  const em = 512
  const text = jetBrains('400Regular')
  const isNew = (code) => isChevron(code) || !text.hasGlyphForCodePoint(code)
  const noto = (name) => open(`@fontsource/${name}/files/${name}-symbols-400-normal.woff2`)
  const glyphs = collect(new Map(), open('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'), em, isNew)
  const isHebrew = within([[0x590, 0x5ff]])
  for (const font of [
    open('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    noto('noto-sans-symbols-2'),
    noto('noto-sans-symbols'),
  ])
    collect(glyphs, font, em, (code) => isNew(code) && (isSymbol(code) || isHebrew(code)))
  return packAtlas({ em }, glyphs)
}

export const atlases = {
  'jetbrains-regular': textAtlas('400Regular'),
  'jetbrains-bold': textAtlas('700Bold'),
  'jetbrains-italic': textAtlas('400Regular_Italic'),
  'jetbrains-bold-italic': textAtlas('700Bold_Italic'),
  symbols: symbolAtlas(),
}
