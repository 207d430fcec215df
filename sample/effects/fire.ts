// Each pixel takes the average heat of those below it, less a little. Embers along the bottom feed it.
import { Color, createSurface, type ITerminal } from 'inkpaper'

const flame = Color.ramp(['black', 'darkRed', 'red', 'orange', 'yellow', 'white'])
const PALETTE = Uint32Array.from({ length: 64 }, (_, i) => flame(i / 63).toRGBA())

export function fire(term: ITerminal): () => void {
  const surface = createSurface(term)
  let [width, height] = [0, 0]
  let heat = new Float32Array()

  function burn(): void {
    const bottom = width * height
    for (let x = 0; x < width; x++) {
      if (Math.random() < 0.08) heat.fill(0.6 + Math.random() * 0.8, bottom + x, bottom + x + 3)
    }
    for (let i = 0; i < bottom; i++) {
      const below = i + width
      const mean = (heat[below - 1] + 2 * heat[below] + heat[below + 1]) / 4
      heat[i] = Math.max(0, mean - (Math.random() ** 4 * 6.5) / height)
    }
  }

  return () => {
    if (width !== term.width || height !== term.height * 2) {
      ;[width, height] = [term.width, term.height * 2]
      heat = new Float32Array(width * (height + 1) + 1)
      for (let i = 0; i < height * 2; i++) burn()
    }
    burn()
    surface.draw(
      Uint32Array.from(heat, (value) => PALETTE[Math.min(63, Math.floor(value * 63))]),
      width,
      height,
    )
  }
}
