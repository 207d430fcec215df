/** A cell's style as one integer: five flags, then three bits for the kind of underline, then that line's colour. */

export const [BOLD, ITALIC, UNDERLINE, STRIKE, OVERLINE] = [1, 2, 4, 8, 16]
/** What chooses a glyph. The other bits are for lines. */
export const FACE = BOLD | ITALIC

/** SGR 4:1 to 4:5 in order, and then the two cursors that are lines. Those take the place of their cell's underline. */
const UNDERLINES = ['single', 'double', 'curly', 'dotted', 'dashed', 'underline cursor', 'bar cursor'] as const
export type Underline = (typeof UNDERLINES)[number]

/** `kind` is from 1 to 5, as in SGR, and `color` is 0xBBGGRR. */
export const underlined = (kind: number, color: number): number => UNDERLINE | ((kind - 1) << 5) | (color << 8)
export const cursorLine = (shape: 'underline' | 'bar', color: number): number =>
  underlined(UNDERLINES.indexOf(`${shape} cursor`) + 1, color)
export const underlineOf = (style: number): Underline => UNDERLINES[(style >> 5) & 7] ?? 'single'
export const underlineColorOf = (style: number): number => style >>> 8
