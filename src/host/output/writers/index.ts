/** Hooks all the ways in which this thread writes to standard output and error, for as long as there is a filter. */
import { undoAll } from '../../process/patch.ts'
import { ON_BUN, ON_DENO } from '../../process/runtime.ts'
import { type Descriptor, type Filter, routing } from '../route.ts'
import { hookBunFiles } from './bun-files.ts'
import { hookConsole } from './console.ts'
import { hookFs } from './fs.ts'
import { hookStream } from './streams.ts'

/** The filters that this copy of the package has added, and the descriptors that each one wants. */
const wanted = new Map<Filter, readonly Descriptor[]>()
let unhook: (() => void) | undefined

/** Leaves one layer of hooks, on just the descriptors that are wanted. */
function rehook(): void {
  unhook?.()
  unhook = undefined
  const fds = [...new Set([...wanted.values()].flat())]
  if (fds.length === 0) return
  unhook = undoAll([
    ...hookFs(fds),
    ...fds.flatMap(hookStream),
    ...(ON_BUN || ON_DENO ? fds.flatMap(hookConsole) : []),
    ...(ON_BUN ? fds.flatMap(hookBunFiles) : []),
  ])
}

/** Shows `filter` each write to these descriptors, before or after the other filters, until the returned function is called. */
export function addFilter(fds: readonly Descriptor[], place: 'first' | 'last', filter: Filter): () => void {
  const narrowed: Filter = (write) => fds.includes(write.fd) && filter(write)
  routing.filters = place === 'first' ? [narrowed, ...routing.filters] : [...routing.filters, narrowed]
  wanted.set(narrowed, fds)
  rehook()
  return () => {
    routing.filters = routing.filters.filter((each) => each !== narrowed)
    if (wanted.delete(narrowed)) rehook()
  }
}
