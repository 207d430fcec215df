/** What a tape asks of `record`. All that can be refused is refused here, before anything runs. */
import { createReadStream } from 'node:fs'
import { checkCreatable } from '../host/recording/files.ts'
import { hasProgram, usualShell } from '../host/recording/pty.ts'
import { bareShell } from '../subpaths/record/capture/shells.ts'
import type { Step } from '../subpaths/record/capture/steps.ts'
import { rowsDuringSetUp } from '../subpaths/record/tape/grid.ts'
import { LARGEST_TAPE, loadTape, type TapeOptions } from '../subpaths/record/tape/read.ts'
import { measuresOf, tapeLook, VHS_COLORS } from '../subpaths/record/tape/vhs-look.ts'
import type { ExportOptions } from './export.ts'
import { about, warn } from './files.ts'
import { namedOutput, type Output, tapeOutputs } from './outputs.ts'

export interface Plan {
  argv: string[]
  env?: Record<string, string | undefined>
  /** `KEEP_SCREEN` is among them, wherever a text output has a screen. */
  steps?: Step[]
  /** The rows of each screen that a text output has before those. */
  setUpRows?: number[]
  outputs: Output[]
  look: ExportOptions
}

type Flags = ExportOptions & { cwd?: string; human?: boolean; slips?: number }

const USUAL_OUTPUT = 'out.gif'

/** It stops once it has more than a tape may be, since a pipe may never end. */
async function readTapeFile(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk)
    size += chunk.length
    if (size > LARGEST_TAPE) break
  }
  return Buffer.concat(chunks)
}

/** The flags, over the tape's look, over VHS's. With an OUT and no size from the tape, only VHS's colours are taken. */
async function lookFor(own: TapeOptions, flags: Flags, hasOut: boolean): Promise<ExportOptions> {
  const isSized = [own.width, own.height, own.cols, own.rows].some((side) => side !== undefined)
  return (hasOut && !isSized ? { ...VHS_COLORS, ...own, ...flags } : await tapeLook(own, flags)) as ExportOptions
}

export async function planTape(script: string, out: string | undefined, argv: string[], flags: Flags): Promise<Plan> {
  const { overwrite = false, cwd, slips, human = slips !== undefined } = flags
  const named = out === undefined ? undefined : namedOutput(out, flags)
  const tape = await about(script, async () =>
    loadTape('record', await readTapeFile(script), { path: script, human, slips }),
  )
  const { shell, env: added, requires = [], ...own } = tape.options
  const program = argv.length > 0 ? { argv, env: {} } : bareShell(shell ?? usualShell())
  const env = { ...program.env, ...added }
  const missing = [...new Set(requires)].filter((name) => !hasProgram(name, { cwd, env }))
  if (missing.length > 0) throw new Error(`${script}: it requires ${missing.join(', ')}, which is not on the PATH`)

  const outputs = named ? [named] : tapeOutputs(tape.outputs, overwrite)
  for (const path of tape.screenshots) checkCreatable(path, overwrite)
  if (outputs.length === 0 && tape.screenshots.length === 0) {
    outputs.push(...tapeOutputs([USUAL_OUTPUT], overwrite))
    warn(`${script} has no output to write, so the recording goes to ${USUAL_OUTPUT}`)
  }
  for (const warning of tape.warnings) warn(`${script}: ${warning}`)
  const font = await measuresOf(own).catch(() => {
    warn(`${script}: Set FontFamily is left out: the installed font is damaged`)
    delete own.font
    return undefined
  })
  return {
    argv: program.argv,
    env,
    steps: tape.screens.script,
    setUpRows: tape.screens.setUp.map(({ type, hasFont }) => rowsDuringSetUp(type, hasFont ? font : undefined)),
    outputs,
    look: await lookFor(own, flags, named !== undefined),
  }
}
