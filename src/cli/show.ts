import { DIRECTIONS } from '../animation/direction.ts'
import { multiplexerOf } from '../core/ansi/terminals.ts'
import { DRIVER } from '../core/output/driver.ts'
import { DITHERS } from '../media/raster/dither.ts'
import { Terminal } from '../node.ts'
import { GLYPHS, type Glyphs } from '../render/cells/glyph-sets.ts'
import { formatOf, openSource } from '../subpaths/image/decode.ts'
import { FITS } from '../subpaths/image/layout.ts'
import { PALETTES, type PaletteInput } from '../subpaths/image/palette.ts'
import { type PlayOptions, playFrames } from '../subpaths/image/play.ts'
import { showFirstFrame } from '../subpaths/image/show.ts'
import { PROTOCOLS } from '../subpaths/image/target.ts'
import { onKey, probe } from '../subpaths/input/index.ts'
import { command, UsageError } from './command.ts'
import { report } from './files.ts'
import { choice, color, colorList, type Flag, number, toggle } from './flags.ts'
import { maxInputFlag, type Reading, readBeforeKeys, readInput } from './input.ts'

const palette: Flag<PaletteInput> = {
  value: 'PALETTE',
  help: `Colours with commas between, or ${Object.keys(PALETTES).join(', ')}`,
  expects: `colours with commas between, or one of ${Object.keys(PALETTES).join(', ')}`,
  parse: (text) => (Object.hasOwn(PALETTES, text) ? (text as PaletteInput) : colorList(text)),
}

async function show(bytes: Uint8Array, options: PlayOptions): Promise<void> {
  const { out } = Terminal
  const image = await openSource('show', bytes, true, options)
  if (!out.isTTY || out.plain || image.delays.length === 1) return showFirstFrame(out[DRIVER], image, options)
  const controller = new AbortController()
  // Every key is read, since the echo of one would move the cursor.
  const stopKeys = onKey(out, ({ name }) => {
    if (name === 'q') controller.abort()
  })
  await playFrames(out[DRIVER], image, { ...options, signal: controller.signal }).finally(stopKeys)
}

function checkIsImage(start: Uint8Array): 'an image' {
  formatOf(start)
  return 'an image'
}

function warnOfMultiplexer(): void {
  const multiplexer = multiplexerOf(process.env)
  if (multiplexer) report(`${multiplexer.name} may not pass this protocol on: if nothing shows, use --protocol blocks`)
}

export default command({
  usage: 'show [OPTIONS] FILE…',
  about:
    'Shows PNG, JPEG, GIF, WebP, BMP and ICO files, and plays animations until Q or Ctrl+C. With - or no FILE, reads standard input. When output is piped, writes the first frame as text.',
  flags: {
    width: number('CELLS', 'Width. With no size, the picture fits the terminal', 1),
    height: number('CELLS', 'Height', 1),
    fit: choice(FITS, 'How to fill that size'),
    glyphs: choice(Object.keys(GLYPHS) as Glyphs[], 'What to draw with'),
    protocol: choice(PROTOCOLS, 'How to send the picture'),
    cellWidth: number('PIXELS', 'The width of a cell (what the terminal says, or 10)', 1, 100),
    cellHeight: number('PIXELS', 'Its height (what the terminal says, or twice the width)', 1, 200),
    color: toggle('Keep the colours when output is piped'),
    colorLevel: choice([0, 1, 2, 3] as const, 'None, 16, 256 or 24-bit colours'),
    palette,
    dither: choice(DITHERS, 'How to mix a palette'),
    ditherStrength: number('N', 'From 0 to 1', 0, 1),
    background: color('Flatten onto this colour'),
    loops: number(
      'N',
      'Times to play; 0 is for ever. By default what the file says, or once if there are several files',
      0,
    ),
    direction: choice(DIRECTIONS, 'Which way to play'),
    speed: number('N', '2 is twice as fast', 0.001),
    maxInput: maxInputFlag('an image'),
    maxPixels: number('N', 'Refuse a larger frame (100000000, or four times that for a JPEG and most PNGs)', 1),
    maxTotalPixels: number('N', 'Refuse more in all frames (500000000)', 1),
  },
  examples: [
    'inkpaper show photo.jpg',
    'inkpaper show sprite.gif --palette gameboy --direction bounce',
    'inkpaper show logo.png --width 40 --color > logo.ans',
  ],

  async run(operands, { color: keepColors, maxInput, ...options }, rest) {
    const paths = [...operands, ...rest]
    if (paths.length === 0 && process.stdin.isTTY) throw new UsageError('name a file, or pipe one in')
    if (paths.length === 0) paths.push('-')
    const { out } = Terminal
    const forcesPixels = /kitty|iterm2|sixel/.test(options.protocol ?? '')
    if (keepColors || options.colorLevel || forcesPixels) {
      out.colorLevel ||= 3
      out.plain = false
    }
    if (paths.length > 1) options.loops ??= 1

    const reading: Reading = { kindOf: checkIsImage, maxInput }
    const piped = paths.includes('-') ? readBeforeKeys('-', reading) : undefined
    // If that fails, it is reported in its turn.
    await piped?.catch(() => {})
    const found = await probe(out)
    if (forcesPixels && out.isTTY && !found.protocols?.some((name) => name === options.protocol)) warnOfMultiplexer()

    let status = 0
    for (const path of paths) {
      try {
        await show(await (piped && path === '-' ? piped : readInput(path, reading)), { ...options, probe: found })
      } catch (error) {
        if ((error as NodeJS.ErrnoException).syscall === 'write') throw error
        report(error, path)
        status = 1
      }
    }
    return status
  },
})
