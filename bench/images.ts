// Picture quality and time beside chafa, with the same glyphs.
import { decodeImage, imageToAnsi } from 'inkpaper/image'
import { CLI } from '../test/support/cli.ts'
import { dataFile, dataPath, needsData } from '../test/support/data.ts'
import { paintBack } from '../test/support/glyphs.ts'
import { channels, gap } from '../test/support/pictures.ts'
import { output, run } from '../test/support/processes.ts'
import { emulator } from '../test/support/terminals.ts'
import { race, table } from './measure.ts'

if (needsData.skip || run(['sh', '-c', 'command -v chafa']).status !== 0) {
  console.log('The images suite needs chafa and INKPAPER_TEST_DATA, so it is left out.\n')
  process.exit()
}

const PHOTO = 'photos/coffee.png'
const SYMBOLS = { half: 'space+solid+vhalf', quadrant: 'space+solid+half+quad', sextant: 'space+solid+hhalf+sextant' }
const image = await decodeImage(dataFile(PHOTO))

async function psnr(text: string): Promise<string> {
  const screen = emulator(80, 30, { convertEol: true })
  await screen.write(text)
  const painted = paintBack(screen, 75, 25, image.width, image.height)
  const error = painted.reduce((sum, color, i) => sum + gap(color, channels(image.frames[0].pixels[i])), 0)
  return (10 * Math.log10((255 ** 2 * 3 * painted.length) / error)).toFixed(2)
}

const rows = []
for (const [glyphs, symbols] of Object.entries(SYMBOLS)) {
  const ours = () =>
    output([
      'node',
      CLI,
      'show',
      dataPath(PHOTO),
      `--glyphs=${glyphs}`,
      '--width=75',
      '--height=25',
      '--fit=stretch',
      '--color',
    ])
  const chafa = () =>
    output([
      'chafa',
      '-w',
      '9',
      '-f',
      'symbols',
      '-c',
      'full',
      '--symbols',
      symbols,
      '--stretch',
      '-s',
      '75x25',
      dataPath(PHOTO),
    ])
  const time = await race({
    'decoding ms': () => decodeImage(dataFile(PHOTO)),
    'conversion ms': () => imageToAnsi(image, { glyphs, width: 75, height: 25, fit: 'stretch' }),
    'whole command ms': ours,
    'chafa ms': chafa,
  })
  rows.push({ glyphs, 'inkpaper dB': await psnr(ours()), 'chafa dB': await psnr(chafa()), ...time })
}
table('coffee.png at 75x25 cells', rows)
