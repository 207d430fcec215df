/** `inkpaper/markdown`: Markdown as styled text, whole or as it arrives. */

export { type MarkdownOptions, markdown } from './markdown.ts'
export { type MarkdownStream, type MarkdownStreamOptions, markdownStream } from './stream.ts'
export type { MarkdownTheme } from './theme.ts'
