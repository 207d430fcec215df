// One screen of what the core does: styles, named colours, a gradient, and a computed picture. It asks the
// terminal for its background, and picks colours that can be read on that.
import { Color, Terminal } from 'inkpaper'
import { probe } from 'inkpaper/input'

const { out } = Terminal
const { dark = true } = await probe(out)
const width = Math.min(out.width, 72)
const heading = (text: string) => out.resetText().bold(text).resetText().println()

heading('Styles')
for (const style of ['bold', 'dim', 'italic', 'underline', 'inverse', 'strike', 'overline'] as const) {
  out[style](style).resetText(' ')
}
out.println()

heading('Named colours')
const BRIGHT = ['tomato', 'gold', 'limeGreen', 'turquoise', 'dodgerBlue', 'orchid', 'hotPink'] as const
const DEEP = ['fireBrick', 'saddleBrown', 'darkGreen', 'teal', 'mediumBlue', 'purple', 'mediumVioletRed'] as const
for (const name of dark ? BRIGHT : DEEP) out[name](name).print(' ')
out.println()

heading('A gradient, blended in Oklab')
const sunset = Color.ramp(['midnightBlue', 'darkViolet', 'orangeRed', 'gold', dark ? 'ivory' : 'yellowGreen'])
for (let col = 0; col < width; col++) out.ink(sunset(col / (width - 1)), '█')
out.println()

heading('Pixels, two to a cell')
const height = 30
const pixels = new Uint32Array(width * height).map((_, i) => {
  const cx = ((i % width) / width) * 3.6 - 2.5
  const cy = ((Math.floor(i / width) + 0.5) / height - 0.5) * 1.9
  let [x, y, steps] = [0, 0, 0]
  while (x * x + y * y < 64 && ++steps < 60) [x, y] = [x * x - y * y + cx, 2 * x * y + cy]
  const smooth = steps - Math.log2(Math.log2(x * x + y * y) / 2)
  return (steps < 60 ? sunset(smooth / 20) : Color.black).toRGBA()
})
out.framebuffer(pixels, width, height).println()
