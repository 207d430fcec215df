/** The Bun entry: the portable API, with `Terminal.out` and `Terminal.err`. */
import { usePlatform } from './host/platform.ts'

usePlatform()

export { Terminal } from './host/standard.ts'
export * from './index.ts'
