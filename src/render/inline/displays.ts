/** Finds the one display of a terminal, even if another installed copy of this package has made it. */
import type { Driver } from '../../core/output/driver.ts'
import type { Block, LiveHandle } from './block.ts'
import type { Devices } from './devices.ts'
import { LiveDisplay } from './live-display.ts'
import { TextBlock, type TextSource } from './text-block.ts'

/**
 * What one copy may ask of another's display. The copies may be different versions, so this, `TextSource` and
 * `LiveHandle` may only gain optional members. Any other change needs a new number in the key below.
 */
interface SharedDisplay {
  addText(source: TextSource): LiveHandle
  pause(): () => void
}

const SHARED: unique symbol = Symbol.for('inkpaper.displays.1')

function sharedDisplays(): Map<number, SharedDisplay> {
  const owner = globalThis as { [SHARED]?: Map<number, SharedDisplay> }
  owner[SHARED] ??= new Map()
  return owner[SHARED]
}

/** By device, so that standard output and error have one stack of rows between them. Any other sink has its own. */
const byDevice = new Map<number, LiveDisplay>()
const byDriver = new WeakMap<Driver, LiveDisplay>()

const knownDevices = new WeakMap<Driver, number | undefined>()

/** Asking the system would cost each task more than its layout does. */
export function deviceOf(driver: Driver, devices: Devices): number | undefined {
  if (!knownDevices.has(driver)) knownDevices.set(driver, devices.deviceOf(driver.sink))
  return knownDevices.get(driver)
}

/** The display that another copy has on the driver's terminal, unless we have one there ourselves. */
function otherCopyOf(driver: Driver, devices: Devices): SharedDisplay | undefined {
  const device = deviceOf(driver, devices)
  return device === undefined || byDevice.has(device) ? undefined : sharedDisplays().get(device)
}

function createOnDevice(device: number, driver: Driver, devices: Devices): LiveDisplay {
  const shared = sharedDisplays()
  // Only text can be handed to another copy. For a screen or a picture, its rows make way until ours have ended.
  const resumeOther = shared.get(device)?.pause()
  const display = new LiveDisplay(driver, devices, () => {
    byDevice.delete(device)
    if (resumeOther) resumeOther()
    else shared.delete(device)
  })
  byDevice.set(device, display)
  if (!resumeOther) {
    shared.set(device, {
      addText: (source) => display.add(driver, new TextBlock(source)),
      pause() {
        display.release('lent')
        return () => display.resume()
      },
    })
  }
  return display
}

function displayOf(driver: Driver, devices: Devices): LiveDisplay {
  const device = deviceOf(driver, devices)
  if (device !== undefined) return byDevice.get(device) ?? createOnDevice(device, driver, devices)
  const found = byDriver.get(driver) ?? new LiveDisplay(driver, devices, () => byDriver.delete(driver))
  byDriver.set(driver, found)
  return found
}

/** Adds a block to the live rows of the screen that is showing. */
export const addBlock = (driver: Driver, block: Block, devices: Devices): LiveHandle =>
  displayOf(driver, devices).add(driver, block)

export const addText = (driver: Driver, source: TextSource, devices: Devices): LiveHandle =>
  otherCopyOf(driver, devices)?.addText(source) ?? addBlock(driver, new TextBlock(source), devices)

/**
 * Keeps the rows of other copies off a terminal, until the returned function is called. Where there are none yet, a block
 * with no text makes sure that later ones are handed to our display, whose owner knows of the pause.
 */
export function pauseOtherCopies(driver: Driver, devices: Devices): () => void {
  if (deviceOf(driver, devices) === undefined || driver.plain) return () => {}
  return (
    otherCopyOf(driver, devices)?.pause() ??
    addText(driver, { render: () => undefined, level: () => 0 }, devices).remove
  )
}
