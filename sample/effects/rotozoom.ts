// Every pixel looks itself up in a tiled texture, through a matrix that turns and zooms with time.
import { Color, createSurface, type ITerminal, type Tick } from 'inkpaper'

const SIZE = 64
const TEXTURE = Uint32Array.from({ length: SIZE * SIZE }, (_, i) => {
  const [x, y] = [i % SIZE, Math.floor(i / SIZE)]
  const [tileX, tileY] = [x >> 4, y >> 4]
  const inDisc = Math.hypot((x % 16) - 7.5, (y % 16) - 7.5) < 5
  const bright = inDisc !== ((tileX + tileY) % 2 === 0)
  return Color.fromHSV((tileX + tileY) / 8 + 0.5, 0.7, bright ? 1 : 0.25).toRGBA()
})

export function rotozoom(term: ITerminal): (tick: Tick) => void {
  const surface = createSurface(term)
  return ({ time }) => {
    const [width, height] = [term.width, term.height * 2]
    const zoom = 1 + 0.6 * Math.sin(time / 1300)
    const cos = Math.cos(time / 2000 + 0.4) * zoom
    const sin = Math.sin(time / 2000 + 0.4) * zoom
    const pixels = new Uint32Array(width * height).map((_, i) => {
      const x = (i % width) - width / 2
      const y = Math.floor(i / width) - height / 2
      const u = Math.floor(x * cos - y * sin) & (SIZE - 1)
      const v = Math.floor(x * sin + y * cos) & (SIZE - 1)
      return TEXTURE[v * SIZE + u]
    })
    surface.draw(pixels, width, height)
  }
}
