/** `#host`, `#level`, `#keyboard` and `#live` where there is neither Node nor Bun. */
import type * as host from '#host'
import type * as keyboard from '#keyboard'
import type * as level from '#level'
import type * as live from '#live'

export const native: typeof host.native = undefined
export const keyboardOf: typeof keyboard.keyboardOf = () => undefined
export const levelOf: typeof level.levelOf = () => 3
export const terminalFacts: typeof level.terminalFacts = () => ({})

function unavailable(): never {
  throw new Error('recording a command needs Node or Bun')
}

export const openPty: typeof host.openPty = unavailable
export const writeWhole: typeof host.writeWhole = unavailable
export const makeFolderFor: typeof host.makeFolderFor = unavailable
export const fontFinder: typeof host.fontFinder = () => () => []
export const readNearby: typeof host.readNearby = () => {
  throw new Error('Source needs Node or Bun')
}

export const devices: typeof live.devices = {
  deviceOf: () => undefined,
  inWorker: () => false,
  intercept: () => () => {},
}
export const atExit: typeof live.atExit = () => () => {}
export const writableClass: typeof live.writableClass = () => {
  throw new Error('logStream: streams need Node or Bun')
}
