/** `inkpaper/text`: text that lines up, counted in cells. */

export { type Align, pad, truncate } from '../../core/unicode/fit.ts'
export { strip, width } from '../../core/unicode/width.ts'
export { type WrapOptions, wrap } from '../../core/unicode/wrap.ts'
export { type BoxOptions, box } from './box.ts'
export { columns } from './columns.ts'
export { gradient } from './gradient.ts'
export { type Live, live } from './live.ts'
export { type LogStream, type LogStreamOptions, logStream } from './log-stream.ts'
export { pause } from './pause.ts'
export { type Progress, type ProgressOptions, progress, task } from './progress/progress.ts'
export type { ProgressState } from './progress/state.ts'
export { type TableOptions, table } from './table.ts'
