import { sanitizeLine } from '../ansi/neutralize.ts'
import { Carry } from './carry.ts'

/** Text that stays on its line, and closes its own styles so that they do not run into what follows. */
export const asLabel = (text: string): string => new Carry().line(sanitizeLine(text))
