/**
 * Importing this prepares the core for Node or Bun: it gets `util.format` and the exit hooks. The entries and `#host`
 * import it, so a program that imports only a subpath has them too.
 */

import { refreshSize } from './output/size.ts'
import { makeBlocking } from './output/stdio.ts'
import { usePlatform } from './platform.ts'
import { ON_BUN } from './process/runtime.ts'

usePlatform()

// On Bun the streams are slow to make, and make a pipe lose output.
if (!ON_BUN) {
  // At import, so that what `console.log` prints before our first write cannot be left in a queue.
  makeBlocking()
  // That has made the streams, whose sizes age from now on.
  refreshSize(process.stdout)
  refreshSize(process.stderr)
}
