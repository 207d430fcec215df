// Packs glyphs into the atlas that src/subpaths/record/fonts/atlas.ts describes and reads.

/** Seven bits to a byte, lowest first, with the sign in the lowest bit of all. */
function pushNumber(bytes, value) {
  let rest = value < 0 ? -2 * value - 1 : 2 * value
  for (; rest > 127; rest >>= 7) bytes.push((rest & 127) | 128)
  bytes.push(rest)
}

function packPath(path) {
  const bytes = []
  const pen = [0, 0]
  for (const contour of path) {
    for (const [n, segment] of contour.entries()) {
      const points = segment.map(Math.round)
      if (n > 0 && points.every((value, i) => value === pen[i % 2])) continue
      bytes.push(n === 0 ? 0 : points.length / 2)
      for (const [i, value] of points.entries()) {
        pushNumber(bytes, value - pen[i % 2])
        pen[i % 2] = value
      }
    }
  }
  return Buffer.from(bytes)
}

/** `glyphs` maps a text to its `advance` and `layers`, in units of which `metrics.em` make an em. */
export function packAtlas(metrics, glyphs) {
  const paths = new Map()
  const colors = new Map([[undefined, 0]])
  const indexIn = (map, key) => map.get(key) ?? map.set(key, map.size).get(key)
  const entries = Array.from(glyphs, ([text, { advance, layers }]) => [
    text,
    [
      Math.round(advance),
      ...layers.flatMap(({ path, color }) => [
        indexIn(paths, packPath(path).toString('latin1')),
        indexIn(colors, color),
      ]),
    ],
  ])
  const index = {
    ...metrics,
    colors: [...colors.keys()],
    sizes: Array.from(paths.keys(), (path) => path.length),
    glyphs: Object.fromEntries(entries),
  }
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), Buffer.from([...paths.keys()].join(''), 'latin1')])
}
