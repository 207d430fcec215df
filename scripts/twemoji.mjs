// An atlas of colour emoji from Twemoji's SVG, which is flat shapes on a square of 36 units.
import { readFileSync } from 'node:fs'
import names from 'color-name'
import svgpath from 'svgpath'
import { packAtlas } from './outlines.mjs'

const read = (name) => JSON.parse(readFileSync(`node_modules/@iconify-json/twemoji/${name}.json`, 'utf8'))
const { icons, aliases, width: SIDE } = read('icons')
/** A point is at most a 720th of the side from where it was drawn. */
const EM = 360

/** The elements of some markup as a tree. */
function parse(markup) {
  const open = [{ tag: 'g', attributes: {}, children: [] }]
  for (const [, closes, tag, list, isEmpty] of markup.matchAll(/<(\/?)(\w+)([^>]*?)(\/?)>/g)) {
    if (closes) {
      open.pop()
      continue
    }
    const attributes = Object.fromEntries(Array.from(list.matchAll(/([\w-]+)="([^"]*)"/g), (match) => match.slice(1)))
    const element = { tag, attributes, children: [] }
    open.at(-1).children.push(element)
    if (!isEmpty) open.push(element)
  }
  return open[0]
}

const everyElement = (element) => [element, ...element.children.flatMap(everyElement)]

function pathOf({ d, cx, cy, r, rx = r, ry = r }, transform) {
  const data = d ?? `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`
  const path = []
  svgpath(data)
    .unarc()
    .unshort()
    .transform(`matrix(${EM / SIDE} 0 0 ${-EM / SIDE} 0 ${EM}) ${transform}`)
    .abs()
    .iterate(([command, ...points], _, x, y) => {
      if (command === 'M') path.push([])
      if (command === 'H') path.at(-1).push([points[0], y])
      else if (command === 'V') path.at(-1).push([x, points[0]])
      else if (points.length > 0) path.at(-1).push(points)
    })
  return path
}

const cornersOf = (contour) =>
  contour.flatMap((segment) => segment.flatMap((x, i) => (i % 2 ? [] : [[x, segment[i + 1]]])))
const sidesOf = (contour) => cornersOf(contour).map((corner, i, all) => [...corner, ...all[(i + 1) % all.length]])
const isClockwise = (contour) => sidesOf(contour).reduce((sum, [x, y, u, v]) => sum + x * v - u * y, 0) < 0
const encloses = (contour, [px, py]) =>
  sidesOf(contour).filter(([x, y, u, v]) => y > py !== v > py && px < x + ((py - y) * (u - x)) / (v - y)).length % 2 ===
  1

function reversed(contour) {
  const corners = cornersOf(contour).reverse()
  const take = (count) => corners.splice(0, count).flat()
  return [
    take(1),
    ...contour
      .slice(1)
      .reverse()
      .map((segment) => take(segment.length / 2)),
  ]
}

/** Turns the holes of an even-odd path against what holds them, so that the non-zero rule fills it the same. */
const asNonZero = (path) =>
  path.map((contour) => {
    const isHole = path.filter((other) => other !== contour && encloses(other, contour[0])).length % 2 === 1
    return isClockwise(contour) === isHole ? reversed(contour) : contour
  })

function colorOf(fill, opacity) {
  const hex = fill.length === 4 ? fill.replace(/\w/g, '$&$&') : fill
  const [r, g, b] = names[fill] ?? Buffer.from(hex.slice(1), 'hex')
  if (b === undefined) throw new Error(`unknown fill: ${fill}`)
  return (r | (g << 8) | (b << 16) | (Math.round(255 * opacity) << 24)) >>> 0
}

/** Clip paths and strokes are passed over. Three pictures have the first, and the hair pick has two curls of the second. */
function layersOf({ tag, attributes, children }, outer, root) {
  if (tag === 'defs' || tag === 'clipPath') return []
  const style = {
    fill: attributes.fill ?? outer.fill,
    rule: attributes['fill-rule'] ?? outer.rule,
    opacity: outer.opacity * (attributes.opacity ?? 1) * (attributes['fill-opacity'] ?? 1),
    transform: `${outer.transform} ${attributes.transform ?? ''}`,
  }
  if (tag === 'g' || tag === 'use') {
    const inside =
      tag === 'g' ? children : everyElement(root).filter((it) => `#${it.attributes.id}` === attributes.href)
    return inside.flatMap((child) => layersOf(child, style, root))
  }
  if (style.fill === 'none') return []
  const path = pathOf(attributes, style.transform)
  return [{ path: style.rule === 'evenodd' ? asNonZero(path) : path, color: colorOf(style.fill, style.opacity) }]
}

const iconOf = (name) => icons[name] ?? iconOf(aliases[name].parent)

/** The parts of emoji, which the package has pictures for but no code points. */
const COMPONENTS = {
  '1f3fb': 'light-skin-tone',
  '1f3fc': 'medium-light-skin-tone',
  '1f3fd': 'medium-skin-tone',
  '1f3fe': 'medium-dark-skin-tone',
  '1f3ff': 'dark-skin-tone',
  '1f9b0': 'red-haired',
  '1f9b1': 'curly-haired',
  '1f9b2': 'bald',
  '1f9b3': 'white-haired',
}
/** Signs that are drawn in near black, which a dark terminal would hide. They take the colour of the text. */
const IN_INK = new Set('✔✖➕➖➗🟰➰〰💱💲©®™🔙🔚🔛🔜🔝')

const glyphs = new Map(
  Object.entries({ ...read('chars'), ...COMPONENTS }).map(([codes, name]) => {
    const text = String.fromCodePoint(...codes.split('-').map((code) => Number.parseInt(code, 16))).replaceAll(
      '\ufe0f',
      '',
    )
    const root = parse(iconOf(name).body)
    const layers = layersOf(root, { fill: 'black', opacity: 1, transform: '' }, root)
    return [text, { advance: EM, layers: IN_INK.has(text) ? layers.map(({ path }) => ({ path })) : layers }]
  }),
)
// A logo in the private use area, where it would stand in for an icon of a Nerd Font.
glyphs.delete('\ue50a')

export const atlas = packAtlas({ em: EM }, glyphs)

export const CREDIT = `The emoji are from Twemoji (https://github.com/jdecked/twemoji), copyright Twitter, Inc. and other contributors,
by way of @iconify-json/twemoji. They are licensed under CC BY 4.0: https://creativecommons.org/licenses/by/4.0/
They were changed: their shapes were converted from SVG to outlines, their points rounded, and a few black signs left without a colour.
`
