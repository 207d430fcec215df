/** Draws a frame as `@retrovm/terminal` 0.3 does: the pieces of two colour sequences for every cell, then one join. */
export function perCell(pixels: Uint32Array, width: number, height: number): string {
  const parts: string[] = []
  for (let y = 0; y < height; y += 2) {
    parts.push(`\x1b[${y / 2 + 1};1H`)
    for (let x = 0; x < width; x++) {
      const upper = pixels[y * width + x]
      const lower = pixels[(y + 1) * width + x]
      parts.push('\x1b[48;2;', `${upper & 255}`, ';', `${(upper >> 8) & 255}`, ';', `${(upper >> 16) & 255}`)
      parts.push('m\x1b[38;2;', `${lower & 255}`, ';', `${(lower >> 8) & 255}`, ';', `${(lower >> 16) & 255}`, 'm▄')
    }
  }
  return parts.join('')
}
