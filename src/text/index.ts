/** `inkpaper/text`: text that lines up, counted in cells. */
export { type BoxOptions, box } from './box.ts'
export { columns } from './columns.ts'
export { type Align, pad, truncate } from './fit.ts'
export { gradient } from './gradient.ts'
export { type Live, live } from './live.ts'
export { type Progress, type ProgressOptions, progress } from './progress.ts'
export { strip, width } from './width.ts'
export { type WrapOptions, wrap } from './wrap.ts'
