/** `#host` on Node and Bun: what the subpaths need from the runtime. `./browser.ts` stands in for it in browsers. */
import './setup.ts'

export { makeFolderFor, readNearby, writeWhole } from './files.ts'
export { fontFinder } from './fonts.ts'
export { native } from './pictures/native.ts'
export { guardResource } from './process/exit.ts'
export type { Pty } from './pty.ts'

export const openPty: typeof import('./pty.ts').openPty = async (argv, options) =>
  (await import('./pty.ts')).openPty(argv, options)
