/** `inkpaper/text`: text that lines up, counted in cells. */
export { type Align, pad, truncate } from '../../core/unicode/fit.js';
export { strip, width } from '../../core/unicode/width.js';
export { type WrapOptions, wrap } from '../../core/unicode/wrap.js';
export { type BoxOptions, box } from './box.js';
export { columns } from './columns.js';
export { gradient } from './gradient.js';
export { type Live, live } from './live.js';
export { type LogStream, type LogStreamOptions, logStream } from './log-stream.js';
export { pause } from './pause.js';
export { type Progress, type ProgressOptions, progress, task } from './progress/progress.js';
export type { ProgressState } from './progress/state.js';
export { type TableOptions, table } from './table.js';
