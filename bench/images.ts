// Picture quality and time beside chafa, with the same glyphs; and the time and memory that large photographs take.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeImage, imageToAnsi } from 'inkpaper/image'
import { CLI } from '../test/support/cli.ts'
import { dataFile, dataPath, needsData } from '../test/support/data.ts'
import { paintBack } from '../test/support/glyphs.ts'
import { channels, gap } from '../test/support/pictures.ts'
import { output, run, scratch } from '../test/support/processes.ts'
import { emulator } from '../test/support/terminals.ts'
import { race, table, times } from './measure.ts'

if (needsData.skip || run(['sh', '-c', 'command -v chafa && command -v convert']).status !== 0) {
  console.log('The images suite needs chafa, ImageMagick and INKPAPER_TEST_DATA, so it is left out.\n')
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

/** The photograph at a camera's size, with a sensor's noise so that it does not compress unduly well. */
function photograph(size: string, ...flags: string[]): string {
  const path = join(scratch(), 'photo.jpg')
  const noise = ['(', '-size', '512x512', 'xc:gray50', '-seed', '1', '-attenuate', '0.25', '+noise', 'Gaussian', ')']
  const grain = ['(', ...noise, '-write', 'mpr:noise', '+delete', '-size', size, 'tile:mpr:noise', ')']
  const source = [dataPath(PHOTO), '-filter', 'Triangle', '-resize', `${size}!`, ...grain]
  output(['convert', ...source, '-compose', 'Overlay', '-composite', '-quality', '90', ...flags, path])
  return path
}

/** Makes Node report the most memory that it held, in kilobytes. */
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

const photos = []
for (const [megapixels, size, sampling] of [
  [12, '4000x3000', '4:2:0'],
  [50, '8660x5774', '4:4:4'],
] as const) {
  const baseline = photograph(size, '-sampling-factor', sampling)
  const progressive = baseline.replace('photo.jpg', 'progressive.jpg')
  output(['convert', baseline, '-interlace', 'JPEG', progressive])
  for (const [kind, path] of Object.entries({ baseline, progressive })) {
    const show = [CLI, 'show', path, '--width=80', '--color']
    const time = await race({
      'inkpaper ms': () => output(['node', ...show]),
      'chafa ms': () => output(['chafa', '-f', 'symbols', '-c', 'full', '-s', '80x40', path]),
    })
    photos.push({
      JPEG: `${megapixels} megapixels, ${sampling}, ${kind}`,
      'file MB': readFileSync(path).length / 1e6,
      ...time,
      'inkpaper / chafa': times(time['inkpaper ms'] / time['chafa ms']),
      'inkpaper MB': (Number(run(['node', '--import', REPORT_MEMORY, ...show]).stderr) * 1024) / 1e6,
    })
  }
}
table('A photograph at 80 columns, as a whole command', photos)
