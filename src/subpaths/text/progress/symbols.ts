/** The characters of spinners, marks and bars. */
import { dim, noDim, resetInk, sgr } from '../../../core/ansi/style.ts'
import type { Variables } from '../../../core/ansi/terminals.ts'
import type { Ending } from './state.ts'

export interface Symbols {
  readonly spinner: string
  readonly marks: Readonly<Record<Ending | 'pending', string>>
  /** A bar's cells: full, half full, and empty. */
  readonly bar: string
  readonly ellipsis: string
  /** Stands between the labels of nested tasks in a log. */
  readonly separator: string
  /** Stands between a task's label and a line of its child's, in a log. */
  readonly gutter: string
}

/** In the theme's green, red, yellow and blue. */
const marksOf = ([done, failed, warned, info, skipped, cancelled, pending]: string): Symbols['marks'] => ({
  done: sgr('32') + done + resetInk,
  failed: sgr('31') + failed + resetInk,
  warned: sgr('33') + warned + resetInk,
  info: sgr('34') + info + resetInk,
  skipped: dim + skipped + noDim,
  cancelled: dim + cancelled + noDim,
  pending,
})

/** Bars are lines rather than blocks, so that stacked ones stay apart. Their weight tells a bar from its track. */
const UNICODE: Symbols = {
  spinner: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏',
  marks: marksOf('✓✗!i↓⊘◦'),
  bar: '━╾─',
  ellipsis: '…',
  separator: ' › ',
  gutter: ' │ ',
}
const ASCII: Symbols = {
  spinner: '|/-\\',
  marks: marksOf('+x!i-~.'),
  bar: '=>-',
  ellipsis: '...',
  separator: ' > ',
  gutter: ' | ',
}

/** The Linux console's fonts lack the others, and so may a locale that names another charset than UTF-8. */
export function symbolsFor(env: Variables = {}): Symbols {
  const charset = /\.([^@]+)/.exec(env.LC_ALL || env.LC_CTYPE || env.LANG || '')?.[1] ?? 'UTF-8'
  return /^linux(?:-|$)/.test(env.TERM ?? '') || !/^utf-?8$/i.test(charset) ? ASCII : UNICODE
}
