import { adaptText, inCommonForm } from '../core/ansi/common.ts'
import { identify, type KnownTerminal } from '../core/ansi/terminals.ts'
import { setLifetime } from '../core/output/lifetime.ts'
import { type Platform, setPlatform } from '../core/output/platform.ts'
import { runtime, type Sink } from '../core/output/sink.ts'
import { useSurfaceCells } from '../render/pixels/cells.ts'
import { capability, detect, type Environment, refusesColor } from './detect.ts'
import { holdOutput } from './output/held-output.ts'
import { refreshSize } from './output/size.ts'
import { TtySink } from './output/stdio.ts'
import { VectorCells } from './pictures/vector-cells.ts'
import { ownerFor } from './process/exit.ts'

const likeliest = new WeakMap<Sink, KnownTerminal | undefined>()

/** The terminal that a sink reaches. It is asked for with each link and style, and the environment is slow to read. */
function terminalAt(sink: Sink): KnownTerminal | undefined {
  if (!likeliest.has(sink)) likeliest.set(sink, identify(sink.env ?? {})[0])
  return likeliest.get(sink)
}

/** What describes a sink's terminal. The system that we run on says nothing about a remote one. */
function environmentOf({ env, detected }: Sink): Environment | undefined {
  return env && { env, platform: detected ? process.platform : undefined }
}

const hostPlatform: Platform = {
  format(specifier, value) {
    // Loaded on first use: importing a built-in module as ESM reads every one of its lazy exports.
    const { format } = process.getBuiltinModule('node:util')
    return specifier ? format(specifier, value) : format(value)
  },
  support(sink) {
    const environment = environmentOf(sink)
    if (environment) return detect(environment, sink.isTTY)
    return refusesColor(process) ? { plain: !sink.isTTY, colorLevel: 0 } : { plain: false, colorLevel: 3 }
  },
  capability(sink) {
    const environment = environmentOf(sink)
    return environment ? capability(environment) : 3
  },
  adapt(sink, sequence, isText) {
    if (isText) return adaptText(sequence, terminalAt(sink))
    // Any other sink may be a test's, which expects the sequence that the method is named for.
    return sink.env ? inCommonForm(sequence) : sequence
  },
  linkForm: (sink) => terminalAt(sink)?.links ?? 'sequence',
  cutsLines: (sink) => terminalAt(sink)?.cutsLines === true,
  sameBytes: (a, b) => Buffer.prototype.equals.call(a, b),
}

/** Gives the core `util.format`, the process's environment, and its exit hooks. */
export function usePlatform(): void {
  setPlatform(hostPlatform)
  setLifetime({ ownerFor, holdOutput })
  useSurfaceCells(VectorCells)
  runtime.env = () => process.env
  runtime.refreshSize = refreshSize
  runtime.ttySink = (stream) => new TtySink(stream as TtySink['writer'])
}
