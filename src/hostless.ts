/** `#host` where there is neither Node nor Bun. */
import type * as host from '#host'

export const env: typeof host.env = {}
export const readModuleFile: typeof host.readModuleFile = () => undefined
