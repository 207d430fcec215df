/** The Node entry: the portable API, with `Terminal.out` and `Terminal.err`. */
import { usePlatform } from './host/platform.ts'
import { refreshSize } from './host/size.ts'
import { makeBlocking } from './host/stdio.ts'

usePlatform()
// A packed copy has only this entry. On Bun the streams are slow to make, and make a pipe lose output.
if (!('bun' in process.versions)) {
  // At import, so that what `console.log` prints before our first write cannot be left in a queue.
  makeBlocking()
  // That has made the streams, whose sizes age from now on.
  refreshSize(process.stdout)
  refreshSize(process.stderr)
}

export { Terminal } from './host/standard.ts'
export * from './index.ts'
