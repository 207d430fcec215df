/** Oklab, a space where equal distances look about equally different (Björn Ottosson, 2020). */
export type Triple = [number, number, number]

const toLinear = (v: number): number => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4)
const toGamma = (v: number): number => (v <= 0.0031308 ? v * 12.92 : 1.055 * v ** (1 / 2.4) - 0.055)

/** From sRGB channels in 0..1. */
export function toOklab(red: number, green: number, blue: number): Triple {
  const r = toLinear(red)
  const g = toLinear(green)
  const b = toLinear(blue)
  const l = Math.cbrt(0.412221 * r + 0.536333 * g + 0.051446 * b)
  const m = Math.cbrt(0.211903 * r + 0.6807 * g + 0.107397 * b)
  const s = Math.cbrt(0.088302 * r + 0.281719 * g + 0.629979 * b)
  return [
    0.210454 * l + 0.793618 * m - 0.004072 * s,
    1.977998 * l - 2.428592 * m + 0.450594 * s,
    0.025904 * l + 0.782772 * m - 0.808676 * s,
  ]
}

export function fromOklab(lightness: number, a: number, b: number): Triple {
  const l = (lightness + 0.396338 * a + 0.215804 * b) ** 3
  const m = (lightness - 0.105561 * a - 0.063854 * b) ** 3
  const s = (lightness - 0.089484 * a - 1.291486 * b) ** 3
  return [
    toGamma(4.076742 * l - 3.307712 * m + 0.23097 * s),
    toGamma(-1.268438 * l + 2.609757 * m - 0.341319 * s),
    toGamma(-0.004196 * l - 0.703419 * m + 1.707615 * s),
  ]
}
