import { dim, noDim } from '../../core/ansi/style.ts'

/** Axes are fainter than the data. */
export const faint = (text: string): string => text && dim + text + noDim
