/** The Node entry: the portable API, with `Terminal.out` and `Terminal.err`. */
import './host/setup.ts'

export { Terminal } from './host/standard.ts'
export * from './index.ts'
