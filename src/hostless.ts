/** `#host` and `#level` where there is neither Node nor Bun. */
import type * as host from '#host'
import type * as level from '#level'

export const env: typeof host.env = {}
export const readModuleFile: typeof host.readModuleFile = () => undefined
export const levelOf: typeof level.levelOf = () => 3

function unavailable(): never {
  throw new Error('recording a command needs Node or Bun')
}

export const openPty: typeof host.openPty = unavailable
export const writeWhole: typeof host.writeWhole = unavailable
