/** What makes pictures quick on Node and Bun. A browser has none of it. */
import { pictureFiles } from './picture-files.ts'
import { exiting } from './restore.ts'

export interface Native {
  readonly pictureFiles: typeof pictureFiles
  /** zlib at its quickest. */
  deflate(bytes: Uint8Array): Uint8Array
  base64(bytes: Uint8Array): string
  /** The process is ending with status 0, and not by a signal or a crash. */
  endsWell(): boolean
}

export const native: Native | undefined = {
  pictureFiles,
  deflate: (bytes) => process.getBuiltinModule('node:zlib').deflateSync(bytes, { level: 1 }),
  base64: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64'),
  endsWell: () => exiting() && !process.exitCode,
}
