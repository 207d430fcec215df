// The text race: time and bytes for one frame, from a list of spans to UTF-8 at the sink.
import stringWidth from 'string-width'
import { emulator } from '../test/support/terminals.ts'
import { table } from './measure.ts'
import { RACES } from './races.ts'
import { meanSize, printTimes } from './results.ts'
import { FRAMES, HEIGHT, record, WIDTH } from './stage.ts'
import type { Span } from './text-scenes.ts'

const CHECKED_FRAMES = [0, 1, 2, FRAMES - 1]

/** An emulator in which emoji are two cells wide, as they are in today's terminals. */
function modernEmulator() {
  const screen = emulator(WIDTH, HEIGHT / 2)
  const wcwidth = (code: number) => stringWidth(String.fromCodePoint(code))
  screen.xterm.unicode.register({ version: 'modern', wcwidth, charProperties: (code) => wcwidth(code) << 1 })
  screen.xterm.unicode.activeVersion = 'modern'
  return screen
}

/** A span in the plainest sequences, which owe nothing to any contender. */
function plainly({ row, col, text, ink, paper, bold }: Span): string {
  const rgb = (pixel: number) => `2;${pixel & 255};${(pixel >> 8) & 255};${(pixel >> 16) & 255}`
  return `\x1b[${row};${col}H\x1b[38;${rgb(ink)}${paper ? `;48;${rgb(paper)}` : ''}${bold ? ';1' : ''}m${text}\x1b[m`
}

/** What can be seen of a cell. */
const look = ({ glyph, ink, paper, styles }) =>
  glyph === ' ' ? `space on ${paper}` : `${glyph} in ${[ink, ...styles]} on ${paper}`

/** Replays all the output, and throws unless the first frames and the last are on screen exactly. */
async function verify(name: string, output: Buffer[], frames: Span[][]): Promise<void> {
  const screen = modernEmulator()
  for (const [i, bytes] of output.entries()) {
    await screen.write(bytes)
    if (!CHECKED_FRAMES.includes(i)) continue
    const model = modernEmulator()
    await model.write(frames[i].map(plainly).join(''))
    for (let cell = 0; cell < (WIDTH * HEIGHT) / 2; cell++) {
      const [row, col] = [Math.floor(cell / WIDTH) + 1, (cell % WIDTH) + 1]
      const [seen, wanted] = [look(screen.cell(row, col)), look(model.cell(row, col))]
      // terminal-kit's 24-bit buffer has no default background, and paints black.
      if (name === 'terminal-kit' && seen === wanted.replace('on default', 'on #000000')) continue
      if (seen !== wanted)
        throw new Error(`${name} drew ${seen}, not ${wanted}, in frame ${i}, row ${row}, column ${col}`)
    }
  }
}

const { scenes, frames: framesOf, contenders } = RACES.text
const bytes = []
for (const scene of scenes) {
  const frames = framesOf(scene) as Span[][]
  const sizes: Record<string, number> = {}
  for (const [name, contender] of Object.entries(contenders)) {
    const output = await record(contender, frames)
    await verify(name, output, frames)
    sizes[name] = meanSize(output)
  }
  bytes.push({ scene, ...sizes })
}

printTimes('text', Object.keys(contenders), [
  ['OpenTUI', 'screen'],
  ['terminal-kit', 'screen'],
])
if (contenders.OpenTUI) table('Bytes a frame, after the first', bytes)
