/** BMP: a short header of its own, and then a bitmap, or a whole PNG or JPEG file. */
import { readDib, readPixels } from './dib.ts'
import { toSrgb } from './profile.ts'
import { type OpenImage, Reader, still } from './reader.ts'

const OFFSET_OF_PIXELS = 10

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const file = new Reader('BMP', bytes, OFFSET_OF_PIXELS)
  const stated = file.little(4)
  const dib = readDib(file, stated || Infinity)
  const start = Math.max(stated, file.at)
  if (dib.compression === 'png') return (await import('./png.ts')).open(bytes.subarray(start))
  if (dib.compression === 'jpeg') return (await import('./jpeg/index.ts')).open(bytes.subarray(start))
  const convert = toSrgb(dib.profile)
  return still(dib.width, dib.height, () => convert(readPixels(new Reader('BMP', bytes, start), dib).pixels))
}
