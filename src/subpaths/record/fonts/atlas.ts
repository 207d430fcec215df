/**
 * A built-in font, as scripts/outlines.mjs packs it: a line of JSON, and then each distinct path. A segment of a path is
 * a byte for its number of points, where 0 starts a contour, and then the steps to each in x and in y.
 */
import { unpack } from '../../../media/codecs/asset.ts'
import type { Face } from './face.ts'
import type { Path, Segment } from './path.ts'
import { BOLD, ITALIC } from './style.ts'

interface Index {
  /** The units in an em. */
  em: number
  xHeight?: number
  capHeight?: number
  colors: (number | null)[]
  /** The bytes in each path. */
  sizes: number[]
  /** An advance, and then a path and a colour for each layer. */
  glyphs: Record<string, number[]>
}

function readPath(bytes: Uint8Array, em: number): Path {
  const path: Segment[][] = []
  const pen = [0, 0]
  let at = 0
  const coordinate = (_: unknown, i: number): number => {
    let step = 0
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = bytes[at++]
      step |= (byte & 127) << shift
    }
    pen[i % 2] += step & 1 ? ~(step >> 1) : step >> 1
    return pen[i % 2] / em
  }
  while (at < bytes.length) {
    const points = bytes[at++]
    if (points === 0) path.push([])
    path[path.length - 1].push(Array.from({ length: 2 * Math.max(1, points) }, coordinate))
  }
  return path
}

function readAtlas(bytes: Uint8Array, style: number): Face {
  const lineEnd = bytes.indexOf(0x0a)
  const { em, xHeight, capHeight, colors, sizes, glyphs }: Index = JSON.parse(
    new TextDecoder().decode(bytes.subarray(0, lineEnd)),
  )
  const starts = [lineEnd + 1]
  for (const size of sizes) starts.push(starts[starts.length - 1] + size)
  return {
    style,
    xHeight: xHeight && xHeight / em,
    capHeight: capHeight && capHeight / em,
    outline(text) {
      if (!Object.hasOwn(glyphs, text)) return undefined
      const [advance, ...pairs] = glyphs[text]
      const layers = pairs.flatMap((n, i) =>
        i % 2
          ? []
          : { path: readPath(bytes.subarray(starts[n], starts[n + 1]), em), color: colors[pairs[i + 1]] ?? undefined },
      )
      return { advance: advance / em, layers }
    },
  }
}

function lazy(asset: () => Promise<{ default: string }>, style = 0): () => Promise<Face> {
  let face: Promise<Face> | undefined
  return () => (face ??= unpack(asset()).then((bytes) => readAtlas(bytes, style)))
}

export const TEXT_FACES = [
  lazy(() => import('#asset/jetbrains-regular')),
  lazy(() => import('#asset/jetbrains-bold'), BOLD),
  lazy(() => import('#asset/jetbrains-italic'), ITALIC),
  lazy(() => import('#asset/jetbrains-bold-italic'), BOLD | ITALIC),
]
export const symbolFace = lazy(() => import('#asset/symbols'))
/** Its names have no U+FE0F, and each picture is the square of one em that stands on the baseline. */
export const emojiFace = lazy(() => import('#asset/twemoji'))
