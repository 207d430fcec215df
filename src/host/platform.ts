import { inCommonForm } from '../ansi/common.ts'
import { lifetime } from '../output/lifetime.ts'
import { platform } from '../output/platform.ts'
import { sizes } from '../output/sink.ts'
import { capability, detect, lacksLinks, refusesColor } from './detect.ts'
import { borrow, guard } from './exit.ts'
import { leaving } from './restore.ts'
import { raiseSignal } from './signals.ts'
import { refreshSize } from './size.ts'
import { writeAll } from './stdio.ts'

const linkless = new WeakMap<object, boolean>()

/** Gives the core `util.format`, the process's environment, and its exit hooks. */
export function usePlatform(): void {
  platform.format = (specifier, value) => {
    // Loaded on first use: importing a built-in module as ESM reads every one of its lazy exports.
    const { format } = process.getBuiltinModule('node:util')
    return specifier ? format(specifier, value) : format(value)
  }
  platform.support = (sink) => {
    if (sink.detected) return detect(process, sink.isTTY)
    return refusesColor(process) ? { plain: !sink.isTTY, colorLevel: 0 } : { plain: false, colorLevel: 3 }
  }
  platform.capability = (sink) => (sink.detected ? capability(process) : 3)
  platform.lacksLinks = (sink) => {
    // A screen may draw many links in each frame, and the environment is slow to read.
    if (!linkless.has(sink)) linkless.set(sink, sink.detected && lacksLinks(process))
    return linkless.get(sink) === true
  }
  // Any other sink may be a test's, which expects the sequence that the method is named for.
  platform.spell = (sink, sequence) => (sink.detected ? inCommonForm(sequence) : sequence)
  sizes.refresh = refreshSize
  lifetime.borrow = borrow
  lifetime.leaving = leaving
  lifetime.raise = raiseSignal
  lifetime.writeAll = writeAll
  lifetime.guard = (driver) => (driver.sink.detected ? guard(driver) : undefined)
}
