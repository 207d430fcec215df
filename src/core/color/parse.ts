/** Colours written as text: hex, `rgb()`, `hsl()` and names. */
import { expected, finite } from '../check.ts'
import { DEFAULT, rgbOf } from './code.ts'
import { NAMED, NAMES } from './names.ts'
import type { Triple } from './oklab.ts'

export type Channels = [r: number, g: number, b: number, a: number]

/** A colour from another library, with channels in 0..1. */
export interface ForeignColor {
  /** Red, in 0..1. */
  readonly r: number
  /** Green, in 0..1. */
  readonly g: number
  /** Blue, in 0..1. */
  readonly b: number
  /** Alpha, from 0 for clear to 1 for opaque. */
  readonly a?: number | undefined
  /** Marks the object as a colour. It is never called. */
  toAnsiRGB(): string
}

const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/
const FUNCTION = /^(rgb|hsl)a?\(([^()]*)\)$/
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/
const FULL_TURN: Record<string, number> = { deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 }

let lowerCaseNames: Map<string, number> | undefined

/** The code of a colour name in any case. */
export function namedCode(text: string): number | undefined {
  lowerCaseNames ??= new Map(NAMES.map((name) => [name.toLowerCase(), NAMED[name]]))
  return lowerCaseNames.get(text.trim().toLowerCase())
}

/** The channels of 0xAABBGGRR, in 0..1. */
export function unpack(pixel: number): Channels {
  return [(pixel & 255) / 255, ((pixel >> 8) & 255) / 255, ((pixel >> 16) & 255) / 255, (pixel >>> 24) / 255]
}

export const channelsOf = (code: number): Channels => unpack(code === DEFAULT ? 0 : rgbOf(code) | 0xff000000)

export function hsvToRgb(hue: number, saturation: number, value: number): Triple {
  const sector = (hue - Math.floor(hue)) * 6
  const channel = (offset: number): number => {
    const k = (offset + sector) % 6
    return value * (1 - saturation * Math.max(0, Math.min(k, 4 - k, 1)))
  }
  return [channel(5), channel(3), channel(1)]
}

function parseHex(digits: string): Channels {
  const full = `${digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits}ff`
  const channel = (at: number): number => Number.parseInt(full.slice(at, at + 2), 16) / 255
  return [channel(0), channel(2), channel(4), channel(6)]
}

/** A number or percentage as a share of `full`, clamped as CSS does. NaN if it is neither. */
function share(text: string, full: number): number {
  const [, number, unit] = NUMBER.exec(text) ?? []
  return unit && unit !== '%' ? NaN : Math.max(0, Math.min(1, Number(number) / (unit ? 100 : full)))
}

function parseFunction(name: string, list: string): Channels | undefined {
  const parts = list.includes(',') ? list.split(',').map((part) => part.trim()) : list.trim().split(/[\s/]+/)
  if (parts.length < 3 || parts.length > 4) return undefined
  const alpha = share(parts[3] ?? '1', 1)
  if (name === 'rgb') return [share(parts[0], 255), share(parts[1], 255), share(parts[2], 255), alpha]

  const [, angle, unit = 'deg'] = NUMBER.exec(parts[0]) ?? []
  const lightness = share(parts[2], 100)
  const value = lightness + share(parts[1], 100) * Math.min(lightness, 1 - lightness)
  return [...hsvToRgb(Number(angle) / FULL_TURN[unit], value && 2 * (1 - lightness / value), value), alpha]
}

/** The channels of a colour in 0..1, or undefined if the text is not one. */
export function parseColor(text: string): Channels | undefined {
  const code = namedCode(text)
  if (code !== undefined) return channelsOf(code)
  const clean = text.trim().toLowerCase()
  const hex = HEX.exec(clean)
  if (hex) return parseHex(hex[1])
  const call = FUNCTION.exec(clean)
  const channels = call ? parseFunction(call[1], call[2]) : undefined
  return channels?.every(Number.isFinite) ? channels : undefined
}

/** The channels of text, of a packed pixel or of a colour object, or an error that names `call`. */
export function toChannels(call: string, input: unknown): Channels {
  if (typeof input === 'number') return unpack(finite(call, input))
  const foreign = input as ForeignColor | undefined
  if (typeof foreign?.toAnsiRGB === 'function') {
    return [finite(call, foreign.r), finite(call, foreign.g), finite(call, foreign.b), finite(call, foreign.a ?? 1)]
  }
  const channels = typeof input === 'string' && parseColor(input)
  if (!channels) throw expected(call, 'a colour', input)
  return channels
}

/** As `toChannels`, but a bare number is refused: its byte order is a guess. */
export function readColor(call: string, input: unknown): Channels {
  if (typeof input === 'number') throw expected(call, 'a colour', input)
  return toChannels(call, input)
}
