// BMP, ICO and animated WebP files, and colour profiles, made on the spot from their specifications.

import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { deflateSync } from 'node:zlib'
import { decodeImage } from 'inkpaper/image'
import { chunk } from './files.ts'
import { ROOT } from './processes.ts'

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')))
const little = (size, ...values) =>
  values.flatMap((value) => Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255))
const big = (size, ...values) => values.flatMap((value) => little(size, value).reverse())

/** A file from test/cases. */
export const caseFile = (name) => readFileSync(resolve(ROOT, 'test/support/jpegs', name))

/** A bitmap's header, masks and palette. Colours of the palette are 0xRRGGBB. */
export function dib({ width, height, depth, size = 40, compression = 0, masks = [], palette = [] }) {
  if (size === 12) return join(little(4, size), little(2, width, height, 1, depth), little(3, ...palette))
  const fields = join(
    little(4, size, width, height),
    little(2, 1, depth),
    little(4, compression, 0, 0, 0, palette.length, 0, ...masks),
  )
  return join(size === 40 ? fields : Buffer.concat([fields], size), little(4, ...palette))
}

/** `data` is bytes, or hexadecimal digits. */
export function bmp(header, data) {
  const [start, rest] = [dib(header), typeof data === 'string' ? hex(data) : data]
  return join('BM', little(4, 14 + start.length + rest.length, 0, 14 + start.length), start, rest)
}

export const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')

/** Each entry is its side and its bytes. Kind 2 is a cursor. */
export function ico(entries, kind = 1) {
  let at = 6 + 16 * entries.length
  const list = entries.map(([side, data]) => {
    at += data.length
    return join(little(1, side, side), little(2, 0, 0, 0), little(4, data.length, at - data.length))
  })
  return join(little(2, 0, kind, entries.length), ...list, ...entries.map(([, data]) => data))
}

function riff(type, ...parts) {
  const body = join(...parts)
  return join(type, little(4, body.length), body, Buffer.alloc(body.length % 2))
}

/** A lossless picture of one colour: each of its five codes has a single symbol, so the pixels take no bits. */
function flatPicture(width, height, pixel) {
  const codes = [pixel >> 8, pixel, pixel >> 16, pixel >> 24, 0].flatMap((symbol) => [
    [0b101, 3],
    [symbol & 255, 8],
  ])
  const fields = [[0x2f, 8], [width - 1, 14], [height - 1, 14], [1, 7], ...codes]
  const bits = fields.reduceRight((all, [value, length]) => (all << BigInt(length)) | BigInt(value), 0n)
  return riff(
    'VP8L',
    Array.from({ length: 14 }, (_, i) => Number((bits >> BigInt(8 * i)) & 255n)),
  )
}

/** Each frame is a rectangle of one `pixel`. Flag 1 clears it afterwards, and 2 draws it without blending. */
export function flatWebp(width, height, frames, { loops = 0, profile = undefined } = {}) {
  const animated = frames.length > 1
  const parts = frames.map(({ x = 0, y = 0, w = width, h = height, pixel, delay = 50, flags = 0 }) =>
    animated
      ? riff('ANMF', little(3, x / 2, y / 2, w - 1, h - 1, delay), [flags], flatPicture(w, h, pixel))
      : flatPicture(w, h, pixel),
  )
  return riff(
    'RIFF',
    'WEBP',
    riff('VP8X', little(4, 0x10 | (animated ? 2 : 0) | (profile ? 0x20 : 0)), little(3, width - 1, height - 1)),
    profile ? riff('ICCP', profile) : '',
    animated ? riff('ANIM', little(4, -1), little(2, loops)) : '',
    ...parts,
  )
}

const fixed = (...values) => big(4, ...values.map((value) => Math.round(value * 0x10000)))
export const parametric = (kind, ...values) => join('para', big(2, 0, 0, kind, 0), fixed(...values))
export const sampled = (...values) =>
  join('curv', big(4, 0, values.length), big(2, ...values), Buffer.alloc(2 * (values.length % 2)))
export const SRGB_CURVE = parametric(3, 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)

/** The XYZ of red, green and blue, adapted to D50. */
// biome-ignore format: a table
export const PRIMARIES = {
  srgb: [[0.43607, 0.22249, 0.01392], [0.38515, 0.71687, 0.09708], [0.14307, 0.06061, 0.7141]],
  p3: [[0.51512, 0.2412, -0.00105], [0.29198, 0.69225, 0.04189], [0.1571, 0.06657, 0.78407]],
  adobe: [[0.60974, 0.31111, 0.01947], [0.20528, 0.62567, 0.06087], [0.14919, 0.06322, 0.74457]],
  proPhoto: [[0.79767, 0.28804, 0], [0.13519, 0.71188, 0], [0.03134, 0.00009, 0.82491]],
}

/** A matrix profile, or with no primaries a grey one. */
export function profile(curve, primaries = undefined) {
  const xyz = (values) => join('XYZ \0\0\0\0', fixed(...values))
  const white = [0.9642, 1, 0.8249]
  const channels = primaries?.flatMap((values, i) => [
    [`${'rgb'[i]}XYZ`, xyz(values)],
    [`${'rgb'[i]}TRC`, curve],
  ])
  const tags = [['wtpt', xyz(white)], ...(channels ?? [['kTRC', curve]])]
  let at = 132 + 12 * tags.length
  const table = tags.map(([name, data]) => {
    at += data.length
    return join(name, big(4, at - data.length, data.length))
  })
  const header = join(
    big(4, at, 0, 0x04000000),
    `mntr${primaries ? 'RGB ' : 'GRAY'}XYZ `,
    Buffer.alloc(12),
    'acsp',
    Buffer.alloc(28),
    fixed(...white),
  )
  return join(Buffer.concat([header], 128), big(4, tags.length), ...table, ...tags.map(([, data]) => data))
}

export const PROFILES = {
  p3: profile(SRGB_CURVE, PRIMARIES.p3),
  adobe: profile(sampled(563), PRIMARIES.adobe),
  proPhoto: profile(parametric(0, 1.8), PRIMARIES.proPhoto),
}

const PNG_HEADER = 33
export const pngWithProfile = (file, icc) =>
  join(file.subarray(0, PNG_HEADER), chunk('iCCP', join('a\0\0', deflateSync(icc))), file.subarray(PNG_HEADER))

/** The profile goes in two parts, the second first. */
export function jpegWithProfile(file, icc) {
  const part = (number, data) => join('\xff\xe2', big(2, 16 + data.length), 'ICC_PROFILE\0', [number, 2], data)
  return join(file.subarray(0, 2), part(2, icc.subarray(99)), part(1, icc.subarray(0, 99)), file.subarray(2))
}

/** The pixels of the first frame of a file. */
export const pixelsOf = async (file) => [...(await decodeImage(file)).frames[0].pixels]
