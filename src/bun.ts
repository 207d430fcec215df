/** The Bun entry: the portable API, with `Terminal.out` and `Terminal.err`. */
import './host/setup.ts'

export { Terminal } from './host/output/standard.ts'
export * from './index.ts'
