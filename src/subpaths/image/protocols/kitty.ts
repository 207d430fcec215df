/** The commands of kitty's graphics protocol: `ESC _ G keys ; base64 ESC \`. */
import { zlibSync } from 'fflate'
import { native } from '#host'
import type { Transfer } from '../../../core/ansi/probe.ts'
import { base64 as portableBase64 } from '../../../media/codecs/base64.ts'
import { chunk, encodePng, header } from '../../../media/codecs/png-writer.ts'
import { concat } from '../../../media/codecs/reader.ts'
import { signed } from '../../../media/raster/areas.ts'
import type { Area, Size } from '../../../media/raster/geometry.ts'
import type { Bitmap } from '../../../render/pixels/pixels.ts'
import type { Sizing } from '../target.ts'

const base64 = native?.base64 ?? portableBase64
const deflate = native?.deflate ?? ((bytes: Uint8Array, level: 1 | 6): Uint8Array => zlibSync(bytes, { level }))

/** Pixels that are ready to send. */
export interface Payload {
  /** Their format, size and medium. */
  readonly keys: string
  readonly data: string
  readonly hasAlpha: boolean
}

const bytesOf = ({ pixels }: Bitmap): Uint8Array => new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength)

/** The smallest form, for a picture that is sent once. */
export const asPng = (bitmap: Bitmap): Payload => ({ keys: 'f=100', data: base64(encodePng(bitmap)), hasAlpha: true })

/** Three bytes to a pixel, if all are opaque. */
function withoutAlpha(bitmap: Bitmap): Uint8Array | undefined {
  const pixels = signed(bitmap)
  // Each pixel is stored whole, and the next one overwrites its alpha.
  const view = new DataView(new ArrayBuffer(3 * pixels.length + 1))
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] >> 24 !== -1) return undefined
    view.setInt32(3 * i, pixels[i], true)
  }
  return new Uint8Array(view.buffer, 0, 3 * pixels.length)
}

/** Rows of RGB under PNG's filter 1, where each byte is its difference from the pixel to its left. */
function differences(rgb: Uint8Array, width: number): Uint8Array {
  const length = 3 * width
  const rows = new Uint8Array(rgb.length + rgb.length / length)
  for (let from = 0, to = 0; from < rgb.length; from += length) {
    rows[to++] = 1
    for (let i = 0; i < length; i++) rows[to++] = i < 3 ? rgb[from + i] : rgb[from + i] - rgb[from + i - 3]
  }
  return rows
}

const SAMPLE = 8192
const LEAST_SAVING = 0.1

/**
 * Flat colours compress as they are, and gradients only as `differences`. Noise takes the longest to compress, and gains
 * nothing. A few rows from the middle tell which a picture is.
 */
function packingFor(bytes: Uint8Array, { width, height }: Size, mayDiffer: boolean): 'none' | 'zlib' | 'differences' {
  if (bytes.length < 4 * SAMPLE) return 'zlib'
  const length = bytes.length / height
  const sample = bytes.subarray((height >> 1) * length, ((height >> 1) + Math.ceil(SAMPLE / length)) * length)
  const plain = deflate(sample, 1).length
  const isFlat = plain < sample.length / 2
  if (mayDiffer && !isFlat && deflate(differences(sample, width), 1).length < (1 - LEAST_SAVING) * plain)
    return 'differences'
  return plain < (1 - LEAST_SAVING) * sample.length ? 'zlib' : 'none'
}

/** Between these sizes, the quickest level has found a picture so regular that a better one is quick too, and halves it. */
const [SMALL, REGULAR] = [3 << 10, 12 << 10]

function compress(bytes: Uint8Array): Uint8Array {
  const quick = deflate(bytes, 1)
  return quick.length > SMALL && quick.length < REGULAR ? deflate(bytes, 6) : quick
}

/** The quickest form that travels with the text: RGB (`f=24`) or RGBA (`f=32`), mostly through zlib (`o=z`). A `whole` image may be a PNG. */
export function inline(bitmap: Bitmap, whole = false): Payload {
  const rgb = withoutAlpha(bitmap)
  const bytes = rgb ?? bytesOf(bitmap)
  const keys = `f=${rgb ? 24 : 32},s=${bitmap.width},v=${bitmap.height}`
  const packing = packingFor(bytes, bitmap, whole && rgb !== undefined)
  if (packing === 'differences') {
    const data = chunk('IDAT', deflate(differences(bytes, bitmap.width), 1))
    const png = concat([header(bitmap, 'rgb'), data, chunk('IEND')])
    return { keys: 'f=100', data: base64(png), hasAlpha: false }
  }
  if (packing === 'none') return { keys, data: base64(bytes), hasAlpha: !rgb }
  return { keys: `${keys},o=z`, data: base64(compress(bytes)), hasAlpha: !rgb }
}

/** The name of shared memory (`t=s`) or of a temporary file (`t=t`), if one can be had. The terminal removes it. */
export function inFile(bitmap: Bitmap, transfer: Transfer): Payload | undefined {
  const name = native?.pictureFiles.offer(transfer, bytesOf(bitmap))
  if (name === undefined) return undefined
  const keys = `f=32,s=${bitmap.width},v=${bitmap.height},t=${transfer === 'memory' ? 's' : 't'}`
  return { keys, data: base64(new TextEncoder().encode(name)), hasAlpha: true }
}

const CHUNK = 4096

/** `q=2` keeps the terminal from answering, and older ones need it on every chunk. So do the keys in `repeated`. */
function inChunks(keys: string, data: string, repeated = ''): string {
  let text = ''
  for (let at = 0; at < data.length; at += CHUNK) {
    const more = at + CHUNK < data.length ? 1 : 0
    text += `\x1b_G${at === 0 ? keys : repeated}q=2,m=${more};${data.slice(at, at + CHUNK)}\x1b\\`
  }
  return text
}

/** How an image shows at the cursor. */
export interface Placement {
  readonly id: number
  /** In cells. */
  readonly size: Size
  readonly sizing: Sizing
  /** Its place in the stack, from 0. */
  readonly z?: number
}

/**
 * An image has one placement, so a new one moves it. That takes the image's own id (`p`), since in iTerm2 it replaces
 * those of other images with its id too. Given rows alone, the terminal works out the columns.
 */
function placementKeys({ id, size: { width, height }, sizing, z }: Placement): string {
  // `C=1` holds the cursor still.
  const cells = { cells: `c=${width},r=${height},C=1,`, shape: `r=${height},C=1,`, pixels: '' }[sizing]
  return `i=${id},${z ? `z=${z},` : ''}p=${id},${cells}`
}

const LARGEST_ID = 0x7fffffff

/** At random, since an id that an earlier program used would take its picture off the screen. */
export const newId = (): number => 1 + Math.floor(Math.random() * LARGEST_ID)

/** Sends an image, in place of any with its id, and shows it (`a=T`). */
export const transmit = ({ keys, data }: Payload, placement: Placement): string =>
  inChunks(`a=T,${keys},${placementKeys(placement)}`, data)

/** Shows an image that the terminal has (`a=p`). */
export const place = (placement: Placement): string => `\x1b_Ga=p,${placementKeys(placement)}q=2\x1b\\`

/**
 * Draws on the first frame of an image (`a=f,r=1`). Up to 0.48, kitty adds a frame instead unless the last chunk says
 * that too. With `X=1` the pixels replace those beneath, even clear ones. kitty 0.45 to 0.48.2 reads `C=1` for that.
 */
export const patch = (id: number, { keys, data }: Payload, { x, y }: Area, blends: boolean): string =>
  inChunks(`a=f,r=1,i=${id},${keys},x=${x},y=${y},${blends ? '' : 'X=1,C=1,'}`, data, 'a=f,r=1,')

/** Takes an image off the screen, and keeps its pixels. iTerm2 keeps them only if the placement is named. */
export const hide = (id: number): string => `\x1b_Ga=d,d=i,i=${id},p=${id},q=2\x1b\\`

/** Takes an image off the screen, and frees its pixels. */
export const free = (id: number): string => `\x1b_Ga=d,d=I,i=${id},q=2\x1b\\`
