/** Reads all of a JPEG but its coded data (T.81, annex B). */
import type { Size } from '../../raster/geometry.ts'
import { concat, cutOff, damaged, latin1, Reader } from '../reader.ts'
import { type HuffmanSpec, readHuffmanTables, standardTables } from './huffman.ts'
import { readOrientation } from './orientation.ts'

export type ColorModel = 'grey' | 'rgb' | 'ycc' | 'cmyk' | 'ycck'

export interface Component {
  id: number
  /** Its blocks across and down in a unit, which is the least area that holds whole blocks of every component. */
  across: number
  down: number
  tableId: number
  /** The steps of its 64 coefficients in zigzag order, as they stood at its first scan. */
  quantization?: readonly number[]
  /** How many of those the scans give in full. */
  finished: number
}

export interface Scan {
  parts: { component: number; dc: HuffmanSpec | undefined; ac: HuffmanSpec | undefined }[]
  /** The coefficients that it carries, in zigzag order. */
  first: number
  last: number
  /** The lowest bit of them that it carries, and whether it adds that one bit to what an earlier scan gave. */
  shift: number
  refines: boolean
  /** Units between restart markers, or 0. */
  interval: number
  data: Uint8Array
}

export interface Jpeg extends Size {
  progressive: boolean
  components: Component[]
  scans: Scan[]
  model: ColorModel
  orientation: number
  profile: Uint8Array | undefined
  hasEnd: boolean
}

const MARKER = {
  progressive: 0xc2,
  huffman: 0xc4,
  reserved: 0xc8,
  conditioning: 0xcc,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  quantization: 0xdb,
  interval: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  profile: 0xe2,
  adobe: 0xee,
}

export const COEFFICIENTS = 64
/** Encoders write about ten. Each can cover the whole picture in a few bytes, so many would take very long. */
const MOST_SCANS = 100
const MOST_SAMPLING = 4
const HIGHEST_SHIFT = 13

export const isRestart = (marker: number): boolean => marker >> 3 === 0xd0 >> 3
const isFrameHeader = (marker: number): boolean =>
  marker >> 4 === 0xc && ![MARKER.huffman, MARKER.reserved, MARKER.conditioning].includes(marker)

/** Where the next marker starts, or the end. Padding, coded data and its restart markers are passed over. */
function findMarker(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1]
    if (marker > 1 && marker < 0xff && !isRestart(marker)) return at
  }
  return bytes.length
}

function readFrameHeader(jpeg: Jpeg, marker: number, body: Reader): void {
  const precision = body.byte()
  if (marker > MARKER.reserved) throw new Error('arithmetic-coded JPEG is not supported')
  if (marker > MARKER.progressive) throw new Error('lossless or hierarchical JPEG is not supported')
  if (precision !== 8) throw new Error(`${precision}-bit JPEG is not supported`)
  if (jpeg.components.length > 0) throw damaged('JPEG', 'it has two sizes')
  jpeg.progressive = marker === MARKER.progressive
  jpeg.height = body.big(2)
  jpeg.width = body.big(2)
  const count = body.byte()
  if (![1, 3, 4].includes(count)) throw new Error(`JPEG with ${count} channels is not supported`)
  jpeg.components = Array.from({ length: count }, () => {
    const [id, sampling, tableId] = body.take(3)
    const [across, down] = [sampling >> 4, sampling & 15]
    if (Math.min(across, down) < 1 || Math.max(across, down) > MOST_SAMPLING)
      throw damaged('JPEG', `a channel is sampled ${across}x${down}`)
    return { id, across, down, tableId, finished: 0 }
  })
}

/** What later segments may replace, and each scan takes as it stands. */
interface Tables {
  huffman: Map<number, HuffmanSpec>
  quantization: Map<number, number[]>
  interval: number
}

function readQuantization(body: Reader, { quantization }: Tables): void {
  while (body.at < body.bytes.length) {
    const kind = body.byte()
    const steps = Array.from({ length: COEFFICIENTS }, () => body.big(kind >> 4 ? 2 : 1))
    quantization.set(kind & 15, steps)
  }
}

function readScan({ components, progressive }: Jpeg, body: Reader, tables: Tables, data: Uint8Array): Scan {
  const parts: Scan['parts'] = []
  for (let count = body.byte(); count > 0; count--) {
    const [id, selectors] = body.take(2)
    // Some cameras give every component the same id.
    const component = components.findIndex((it, i) => it.id === id && !parts.some((part) => part.component === i))
    if (component < 0) throw damaged('JPEG', 'a scan is of a channel that it does not have')
    parts.push({ component, dc: tables.huffman.get(selectors >> 4), ac: tables.huffman.get(0x10 | (selectors & 15)) })
  }
  // In a baseline file these mean nothing, and some writers leave them wrong.
  const [first, last, bits] = progressive ? body.take(3) : [0, COEFFICIENTS - 1, 0]
  const shift = bits & 15
  const validBand =
    first === 0 ? last === 0 || !progressive : first <= last && last < COEFFICIENTS && parts.length === 1
  if (parts.length === 0 || !validBand || shift > HIGHEST_SHIFT) throw damaged('JPEG', 'a scan has a wrong header')
  for (const part of parts) {
    const component = components[part.component]
    const steps = component.quantization ?? tables.quantization.get(component.tableId)
    if (!steps) throw damaged('JPEG', 'it lacks a quantization table')
    component.quantization = steps
    if (shift === 0) component.finished += last - first + 1
  }
  return { parts, first, last, shift, refines: bits >> 4 > 0, interval: tables.interval, data }
}

/** `transform` is from Adobe's segment, which says whether the channels were turned into luma and chroma. */
function modelOf(components: Component[], isJfif: boolean, transform: number | undefined): ColorModel {
  if (components.length === 1) return 'grey'
  if (components.length === 4) return transform ? 'ycck' : 'cmyk'
  const namedRgb = String.fromCharCode(...components.map(({ id }) => id)) === 'RGB'
  return !isJfif && (transform === undefined ? namedRgb : transform === 0) ? 'rgb' : 'ycc'
}

/** Each segment, and the coded data that follows it. It stops quietly where the file does. */
function* segments(bytes: Uint8Array): Generator<[marker: number, body: Reader, data: Uint8Array]> {
  for (let at = findMarker(bytes, 2); at < bytes.length; ) {
    const marker = bytes[at + 1]
    const hasBody = marker !== MARKER.start && marker !== MARKER.end
    const end = at + 2 + (hasBody ? Math.max(2, (bytes[at + 2] << 8) | bytes[at + 3]) : 0)
    if (end > bytes.length) return
    const body = new Reader('JPEG', bytes.subarray(at + 4, end))
    // Whatever follows the end, such as a phone's second picture or its video, is not searched.
    at = marker === MARKER.end ? bytes.length : findMarker(bytes, end)
    yield [marker, body, bytes.subarray(end, at)]
  }
}

export function readSegments(bytes: Uint8Array): Jpeg {
  const jpeg: Jpeg = {
    ...{ width: 0, height: 0, progressive: false, components: [], scans: [] },
    ...{ model: 'ycc', orientation: 1, profile: undefined, hasEnd: false },
  }
  const tables: Tables = { huffman: standardTables(), quantization: new Map(), interval: 0 }
  const profileParts: Uint8Array[] = []
  let isJfif = false
  let transform: number | undefined

  for (const [marker, body, data] of segments(bytes)) {
    const named = (name: string): boolean => latin1(body.bytes, 0, name.length) === name
    if (isFrameHeader(marker)) readFrameHeader(jpeg, marker, body)
    else if (marker === MARKER.huffman) readHuffmanTables(body, tables.huffman)
    else if (marker === MARKER.quantization) readQuantization(body, tables)
    else if (marker === MARKER.interval) tables.interval = body.big(2)
    else if (marker === MARKER.scan) jpeg.scans.push(readScan(jpeg, body, tables, data))
    else if (marker === MARKER.end) jpeg.hasEnd = true
    else if (marker === MARKER.jfif && named('JFIF')) isJfif = true
    else if (marker === MARKER.exif && named('Exif\0\0')) jpeg.orientation = readOrientation(body.bytes.subarray(6))
    else if (marker === MARKER.adobe && named('Adobe')) transform = body.bytes[11]
    // A profile comes in numbered parts.
    else if (marker === MARKER.profile && named('ICC_PROFILE\0')) profileParts[body.bytes[12]] = body.bytes.subarray(14)
    if (jpeg.scans.length > MOST_SCANS)
      throw new RangeError(`the image is too large: it is over the limit of ${MOST_SCANS} scans`)
  }

  const { components, scans, hasEnd } = jpeg
  if (!hasEnd && (scans.length === 0 || components.some(({ finished }) => finished < COEFFICIENTS)))
    throw cutOff('JPEG')
  if (scans.length === 0 || components.some(({ quantization }) => !quantization))
    throw damaged('JPEG', 'its image data is missing')
  jpeg.model = modelOf(components, isJfif, transform)
  if (profileParts.length > 0 && components.length < 4) jpeg.profile = concat(profileParts.filter(Boolean))
  return jpeg
}
