/** Pixels are often packed with no alpha at all, as 0x00BBGGRR. Taken at their word, they would be invisible. */

const OPAQUE = 0xff000000

export const opaque = (pixels: Uint32Array): Uint32Array => pixels.map((pixel) => pixel | OPAQUE)

/** Whether pixels use their alpha. Those that are all zero, as in an empty canvas, do not tell. */
function usesAlpha(pixels: Uint32Array): boolean | undefined {
  let colors = 0
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] & OPAQUE) return true
    colors |= pixels[i]
  }
  return colors === 0 ? undefined : false
}

/**
 * Returns a function that makes each frame of a picture opaque, if it has colours and has never had any alpha. So one
 * that fades out stays clear, and a black frame of one without alpha stays black.
 */
export function alphaGuesser(): (pixels: Uint32Array) => Uint32Array {
  let uses: boolean | undefined
  return (pixels) => {
    uses ||= usesAlpha(pixels) ?? uses
    return uses === false ? opaque(pixels) : pixels
  }
}
