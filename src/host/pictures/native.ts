/** What makes pictures quick on Node and Bun. A browser has none of it. */

import { exiting } from '../process/owners.ts'
import { pictureFiles } from './picture-files.ts'

export interface Native {
  readonly pictureFiles: typeof pictureFiles
  deflate(bytes: Uint8Array, level: 1 | 6): Uint8Array
  crc32(bytes: Uint8Array): number
  base64(bytes: Uint8Array): string
  /** The process is ending with status 0, and not by a signal or a crash. */
  endsWell(): boolean
}

export const native: Native | undefined = {
  pictureFiles,
  deflate: (bytes, level) => process.getBuiltinModule('node:zlib').deflateSync(bytes, { level }),
  crc32: (bytes) => process.getBuiltinModule('node:zlib').crc32(bytes),
  base64: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64'),
  endsWell: () => exiting() && !process.exitCode,
}
