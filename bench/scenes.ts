// Deterministic animations for benchmarks and tests.
// scenes[name](width, height, count) returns `count` Uint32Array frames of 0xAABBGGRR pixels.

type Scene = (width: number, height: number, count: number) => Uint32Array[]

const rgb = (r: number, g: number, b: number): number => (0xff000000 | (b << 16) | (g << 8) | r) >>> 0

function random(seed: number): () => number {
  let state = seed
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state >>> 8
  }
}

function render(
  width: number,
  height: number,
  count: number,
  pixel: (x: number, y: number, t: number) => number,
): Uint32Array[] {
  return Array.from({ length: count }, (_, t) => {
    const frame = new Uint32Array(width * height)
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) frame[y * width + x] = pixel(x, y, t)
    return frame
  })
}

const wave = (v: number): number => Math.round(127.5 + 127.5 * Math.sin(v))

/** Smooth colours; nearly every cell changes in every frame. */
const plasma: Scene = (width, height, count) =>
  render(width, height, count, (x, y, t) => {
    const v =
      Math.sin(x / 16 + t / 9) +
      Math.sin(y / 11 - t / 13) +
      Math.sin(Math.hypot(x - width / 2, y - height / 2) / 12 - t / 7)
    return rgb(wave(v * 2), wave(v * 2 + 2.1), wave(v * 2 + 4.2))
  })

/** A 37-colour palette, black above and busy below. */
function fire(width: number, height: number, count: number): Uint32Array[] {
  const next = random(1)
  const level = (i: number, from: number): number => Math.max(0, Math.min(255, (i - from) * 21))
  const palette = Array.from({ length: 37 }, (_, i) => rgb(level(i, 0), level(i, 12), level(i, 24)))
  const heat = new Uint8Array(width * height).fill(36, width * (height - 1))
  const step = () => {
    for (let i = width; i < heat.length; i++) {
      const r = next()
      heat[Math.max(0, i - width - (r % 3) + 1)] = Math.max(0, heat[i] - ((r >> 8) & 1))
    }
  }
  for (let i = 0; i < height; i++) step()
  return Array.from({ length: count }, () => {
    step()
    return Uint32Array.from(heat, (h) => palette[h])
  })
}

/** A tiled texture that turns and zooms: flat areas with moving edges. */
const rotozoom: Scene = (width, height, count) =>
  render(width, height, count, (x, y, t) => {
    const zoom = 1.2 + 0.6 * Math.sin(t / 20)
    const cos = Math.cos(t / 30 + 0.3) * zoom
    const sin = Math.sin(t / 30 + 0.3) * zoom
    const u = Math.floor((x * cos - y * sin) / 8)
    const v = Math.floor((x * sin + y * cos) / 8)
    const k = (u ^ v) & 15
    return rgb(k * 17, (u & 7) * 36, 255 - k * 17)
  })

/** Eight 8x8 sprites over a still background, as in a game. */
const sprites: Scene = (width, height, count) =>
  render(width, height, count, (x, y, t) => {
    for (let s = 0; s < 8; s++) {
      const dx = x - ((s * 23 + t * (1 + (s % 3))) % width)
      const dy = y - ((s * 13 + t * (s % 2)) % height)
      if (dx >= 0 && dx < 8 && dy >= 0 && dy < 8) return rgb(255 - s * 20, 40 + s * 25, (dx ^ dy) & 4 ? 30 : 220)
    }
    return ((x >> 3) + (y >> 3)) & 1 ? rgb(24, 60, 32) : rgb(30, 72 + (y & 7), 40)
  })

/** A detailed map that moves up one character row a frame. */
const scroll: Scene = (width, height, count) =>
  render(width, height, count, (x, y, t) => {
    const row = y + t * 2
    return rgb(wave(x / 7 + row / 5), wave(row / 9 + Math.sin(x / 5)), wave((x * row) / 400))
  })

/** Random pixels: the worst case. */
function noise(width: number, height: number, count: number): Uint32Array[] {
  const next = random(2)
  return render(width, height, count, () => (0xff000000 | next()) >>> 0)
}

/** Stars on a flat background, each lit for one frame: about 4% of the pixels change, all over the picture. */
function scatter(width: number, height: number, count: number): Uint32Array[] {
  const next = random(3)
  return render(width, height, count, () => (next() % 50 === 0 ? (0xff000000 | next()) >>> 0 : rgb(8, 8, 24)))
}

/** Nothing changes. The frames are one buffer, as they are in a program that draws into its own. */
const unchanged: Scene = (width, height, count) => Array(count).fill(sprites(width, height, 1)[0])

/** The six that a mean is taken over. */
export const scenes = { plasma, fire, rotozoom, sprites, scroll, noise }

/** Those in which comparing is most of the work. */
export const sparseScenes = { scatter, unchanged }
