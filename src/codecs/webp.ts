/** Still WebP. The header is read here; libwebp, as WebAssembly, does the rest. */
import createDecoder from '#decoder/webp'
import { cutOff, damaged, type OpenImage, Reader } from './reader.ts'

function readSize(bytes: Uint8Array): [width: number, height: number] {
  const file = new Reader('WebP', bytes, 4)
  if (file.little(4) + 8 > bytes.length) throw cutOff('WebP')
  file.at = 12
  const kind = file.text(4)
  file.take(4)
  if (kind === 'VP8X') {
    if (file.little(4) & 2) throw new Error('animated WebP is not supported')
    return [file.little(3) + 1, file.little(3) + 1]
  }
  if (kind === 'VP8L') {
    file.take(1)
    const bits = file.little(4)
    return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1]
  }
  if (kind !== 'VP8 ') throw damaged('WebP', 'it does not start with a picture')
  file.take(6)
  return [file.little(2) & 0x3fff, file.little(2) & 0x3fff]
}

export async function open(bytes: Uint8Array): Promise<OpenImage> {
  const [width, height] = readSize(bytes)
  // An instance for each file, since WebAssembly memory never shrinks.
  const decoder = await createDecoder()

  function decode(): Uint32Array {
    const image = decoder.decode(bytes)
    if (image?.width !== width || image.height !== height) throw damaged('WebP', 'its picture cannot be decoded')
    return new Uint32Array(image.data.buffer)
  }
  return { width, height, loops: 1, delays: [0], frames: () => [decode()] }
}
