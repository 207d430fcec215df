// A colour for every character, collected with buffer() and sent in one write.
import { Color, Terminal } from 'inkpaper'

const { out } = Terminal
const width = Math.min(out.width, 72)
const words = 'The quick brown fox jumps over the lazy dog. '.repeat(3)

out.buffer()
for (let row = 0; row < 6; row++) {
  for (let col = 0; col < width; col++) out.ink(Color.fromHSV((col + row * 3) / width, 0.8, 1), words[col + row])
  out.println()
}
for (let row = 0; row < 4; row++) {
  for (let col = 0; col < width; col++) out.paper(Color.fromHSV(col / width, 1, 1 - row / 5), ' ')
  out.resetText().println()
}
out.flush()
