import { type Triple, toOklab } from '../../core/color/oklab.ts'

const oklabOf = (color: number): Triple => toOklab((color & 255) / 255, ((color >> 8) & 255) / 255, (color >> 16) / 255)

const CACHE_LIMIT = 1 << 16

/** Remembers the results of a function of a colour, up to a limit. */
export function cached<T>(compute: (color: number) => T): (color: number) => T {
  const cache = new Map<number, T>()
  return (color) => {
    if (!cache.has(color)) {
      if (cache.size === CACHE_LIMIT) cache.clear()
      cache.set(color, compute(color))
    }
    return cache.get(color) as T
  }
}

/** Colours as 0xBBGGRR, matched by how they look. */
export class Palette {
  readonly #points: Float64Array

  constructor(readonly colors: readonly number[]) {
    this.#points = Float64Array.from(colors.flatMap(oklabOf))
  }

  readonly nearest = cached((color) => {
    const [l, a, b] = oklabOf(color)
    const points = this.#points
    let best = 0
    let least = Infinity
    for (let i = 0; i < points.length; i += 3) {
      const distance = (points[i] - l) ** 2 + (points[i + 1] - a) ** 2 + (points[i + 2] - b) ** 2
      if (distance >= least) continue
      least = distance
      best = i / 3
    }
    return this.colors[best]
  })
}
