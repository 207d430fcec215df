/** The chunks of PNG and APNG (W3C PNG, third edition). Gamma and chromaticities are ignored. */
import { unzlibSync } from 'fflate'
import { compose, type Patch } from './compose.ts'
import { crc32 } from './crc.ts'
import { DEPTHS, decodePixels, type Layout } from './png-pixels.ts'
import { decodeReduced } from './png-reduced.ts'
import { LARGEST_PROFILE, toSrgb } from './profile.ts'
import { concat, cutOff, damaged, type OpenImage, Reader, type Reduced, readPalette, still } from './reader.ts'

/** A still with more pixels than this can be decoded at a smaller size, unless a row alone is too much to hold. */
const LARGE_PICTURE = 25e6
const LONGEST_ROW = 1e6
const MOST_SHRINK = 16

function* chunks(bytes: Uint8Array): Generator<[type: string, body: Reader]> {
  const file = new Reader('PNG', bytes, 8)
  for (;;) {
    const length = file.big(4)
    const start = file.at
    const type = file.text(4)
    if (type === 'IEND') return
    // A download that stopped may leave the rest of the file as zeros.
    if (type === '\0\0\0\0') throw cutOff('PNG')
    const body = file.take(length)
    // A chunk whose name starts in lower case is optional, so a damaged one is passed over unless it bears on the pixels.
    const intact = file.big(4) === crc32(bytes.subarray(start, start + 4 + length))
    if (!intact && /^(?:[A-Z]|tRNS|acTL|fcTL|fdAT)/.test(type)) throw damaged('PNG', `wrong checksum at byte ${start}`)
    if (intact) yield [type, new Reader('PNG', body)]
  }
}

/** The iCCP chunk holds a name, its terminator, a method, and the deflated profile. */
function readProfile(body: Uint8Array): Uint8Array | undefined {
  try {
    const deflated = body.subarray(body.indexOf(0) + 2, LARGEST_PROFILE)
    return unzlibSync(deflated, { out: new Uint8Array(LARGEST_PROFILE) })
  } catch {
    return undefined
  }
}

export function open(bytes: Uint8Array): OpenImage {
  const [[firstType, header] = [], ...rest] = chunks(bytes)
  if (firstType !== 'IHDR' || !header) throw damaged('PNG', 'it does not start with a header')
  const [width, height] = [header.big(4), header.big(4)]
  const [depth, colorType, , , interlace] = header.take(5)
  if (!DEPTHS[colorType]?.includes(depth)) throw damaged('PNG', `colour type ${colorType} has no depth ${depth}`)
  const layout: Layout = { depth, colorType, interlaced: interlace === 1 }

  const [, embedded] = rest.find(([type]) => type === 'iCCP') ?? []
  const profile = embedded && readProfile(embedded.bytes)
  const convert = toSrgb(profile, colorType === 0 || colorType === 4)
  const decode = (parts: Uint8Array[], w: number, h: number) => convert(decodePixels(concat(parts), w, h, layout))

  const stillData: Uint8Array[] = []
  const patches: Patch[] = []
  const delays: number[] = []
  let data: Uint8Array[] | undefined
  let loops: number | undefined

  function readFrameControl(body: Reader): void {
    const [, w, h, x, y, numerator, denominator, dispose, blend] = [4, 4, 4, 4, 4, 2, 2, 1, 1].map((size) =>
      body.big(size),
    )
    if (w * h === 0 || x + w > width || y + h > height)
      throw damaged('PNG', `frame ${patches.length + 1} is outside the picture`)
    const parts: Uint8Array[] = []
    data = parts
    delays.push((1000 * numerator) / (denominator || 100))
    patches.push({
      ...{ x, y, width: w, height: h, blend: blend === 1, endsFrame: true },
      dispose: (['keep', 'clear', 'restore'] as const)[dispose] ?? 'keep',
      decode: () => decode(parts, w, h),
    })
  }

  for (const [type, body] of rest) {
    if (type === 'PLTE') layout.palette = readPalette(body.bytes)
    else if (type === 'tRNS') layout.transparency = body.bytes
    else if (type === 'acTL') loops = new Reader('PNG', body.bytes, 4).big(4) || Infinity
    else if (type === 'fcTL' && loops) readFrameControl(body)
    else if (type === 'fdAT') data?.push(body.bytes.subarray(4))
    // Image data that comes before any frame control is only for readers that do not animate.
    else if (type === 'IDAT') (data ?? stillData).push(body.bytes)
  }
  if (colorType === 3 && !layout.palette) throw damaged('PNG', 'it has no palette')
  if (loops && patches.length > 0)
    return { width, height, loops, delays, frames: () => compose(width, height, patches) }
  const whole = still(width, height, () => decode(stillData, width, height))
  if (layout.interlaced || width * height <= LARGE_PICTURE || width > LONGEST_ROW) return whole

  function reduced(times: number): Reduced {
    const shrink = Math.max(1, Math.min(MOST_SHRINK, Math.floor(times)))
    const pixels = (): Uint32Array => convert(decodeReduced(concat(stillData), width, height, layout, shrink))
    const image = shrink === 1 ? whole : still(Math.ceil(width / shrink), Math.ceil(height / shrink), pixels)
    return { ...image, shrink, x: 0, y: 0 }
  }
  return { ...whole, reduced }
}
