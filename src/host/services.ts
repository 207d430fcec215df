/** `#host` on Node and Bun: what the subpaths need from the runtime. `./browser.ts` stands in for it in browsers. */
import './setup.ts'

export { native } from './pictures/native.ts'
export { makeFolderFor, readNearby, writeWhole } from './recording/files.ts'
export { fontFinder } from './recording/fonts.ts'
export type { Pty } from './recording/pty.ts'

export const openPty: typeof import('./recording/pty.ts').openPty = async (argv, options) =>
  (await import('./recording/pty.ts')).openPty(argv, options)
