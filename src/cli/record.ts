import { statSync } from 'node:fs'
import { makeFolderFor } from '../host/recording/files.ts'
import { ownShell } from '../host/recording/pty.ts'
import { MAX_CELLS } from '../media/emulator/emulator.ts'
import { Terminal } from '../node.ts'
import { Capture } from '../subpaths/record/capture/capture.ts'
import { awaitPrompt, runScript } from '../subpaths/record/capture/command.ts'
import { isInteractiveShell } from '../subpaths/record/capture/shells.ts'
import type { Step } from '../subpaths/record/capture/steps.ts'
import { fitScreen } from '../subpaths/record/export/layout.ts'
import { toPng } from '../subpaths/record/export/png.ts'
import { TIMING } from '../subpaths/record/export/unused.ts'
import { KEEP_SCREEN } from '../subpaths/record/tape/text-screens.ts'
import { loadTheme, resolveTheme } from '../subpaths/record/themes/themes.ts'
import { type ByHand, checkKeys, KEY_FLAGS, recordByHand } from './by-hand.ts'
import { castFile } from './cast-file.ts'
import { answeringColors } from './color-answers.ts'
import { command, type Options, UsageError } from './command.ts'
import { EXPORT_FLAGS, FORMATS, lookOf, notForStills, warnOfUnused, without } from './export.ts'
import { causeOf, warn } from './files.ts'
import { number, text, toggle } from './flags.ts'
import { checkSize, maxInputFlag } from './input.ts'
import { namedOutput, writeOutput } from './outputs.ts'
import { PlaybackFilter } from './playback-filter.ts'
import { safetyCastFor } from './safety-cast.ts'
import { type Plan, planTape } from './tape-plan.ts'

const FLAGS = {
  script: text('FILE', 'Follow a VHS .tape instead of the keyboard'),
  human: toggle('Type the tape unevenly, like a person'),
  slips: number('CHANCE', 'And, with this chance from 0 to 1, hit a wrong key and delete it', 0, 1),
  cwd: text('FOLDER', 'Where the program starts'),
  cols: number('N', "Columns. By default this terminal's; with a script, what fits its width, or 80", 2, MAX_CELLS),
  rows: number('N', "Rows. By default this terminal's; with a script, what fits its height, or 24", 1, MAX_CELLS),
  ...KEY_FLAGS,
  maxInput: maxInputFlag('output to be drawn'),
  ...EXPORT_FLAGS,
}

async function planOf([out, ...extra]: string[], flags: Options<typeof FLAGS>, argv: string[]): Promise<Plan> {
  const { script, cwd, from = 0, to = Infinity } = flags
  if (out?.endsWith('.tape') && !flags.format) throw new UsageError(`to run a tape, use --script ${out}`)
  if (extra.length > 0) throw new UsageError('expected one OUT, and a command only after --')
  if (to < from) throw new UsageError('--to is before --from')
  checkKeys(flags, script !== undefined)
  if (cwd !== undefined && !statSync(cwd).isDirectory()) throw new Error(`${cwd} is not a directory`)
  if (script !== undefined) {
    if (flags.format && out === undefined) throw new UsageError('--format needs an OUT')
    return planTape(script, out, argv, flags)
  }
  if (!out) throw new UsageError('expected OUT, or --script')
  if (flags.human || flags.slips !== undefined) throw new UsageError('--human and --slips need --script')
  const output = namedOutput(out, flags)
  const format = FORMATS.find((name) => name === output.kind)
  const forOutput = flags.screenshotKey === undefined ? flags : notForStills(flags)
  if (format) warnOfUnused(format, forOutput, format === 'cast' ? ['speed', 'from', 'to'] : [])
  return { argv: argv.length > 0 ? argv : [ownShell()], outputs: [output], look: flags }
}

/** Takes the steps, and gives the screens of a text output. */
async function keepScreens(
  capture: Capture,
  steps: readonly Step[],
  setUpRows: readonly number[],
): Promise<string[][]> {
  const first = capture.view
  const screens = setUpRows.map((length) => Array.from({ length }, (_, y) => first[y] ?? ''))
  const keep = (): void => {
    if (!capture.hidden) screens.push(capture.view)
  }
  await runScript(
    capture,
    steps.map((step) => (step === KEEP_SCREEN ? keep : step)),
  )
  return screens
}

export default command({
  usage: 'record [OPTIONS] [OUT] [-- COMMAND…]',
  about:
    'Records your shell, a command or a VHS tape, and ends with its exit status. OUT is a .cast; or a .gif, .apng, .svg, .png, .txt, .mp4 or .webm to make at the end. A tape needs no OUT, and flags win over its settings. What you type and your environment are not stored. A TIME is 2s or 500ms; a bare number is milliseconds.',
  flags: FLAGS,
  examples: [
    'inkpaper record demo.cast',
    'inkpaper record tests.gif --window -- npm test',
    'inkpaper record demo.gif --quit-key ctrl+q --pause-key f9 --screenshot-key f10',
    'inkpaper record --script demo.tape',
    'inkpaper record demo.svg --script demo.tape --human --theme nord',
  ],

  async run(operands, flags, rest) {
    const { argv, env, steps, setUpRows = [], outputs, look } = await planOf(operands, flags, rest)
    const view = outputs[0]?.path === '-' ? Terminal.err : Terminal.out
    const attended = !steps && view.isTTY && process.stdin.isTTY
    const fitting = fitScreen(lookOf(look))
    const size = (): { cols: number; rows: number } => ({
      cols: Math.floor(
        look.cols ?? (steps || look.width ? fitting.cols : Math.max(2, Math.min(MAX_CELLS, view.width))),
      ),
      rows: Math.floor(look.rows ?? (steps || look.height ? fitting.rows : Math.min(MAX_CELLS, view.height))),
    })

    // An empty screen shows at once whether the look can be drawn at all.
    if (flags.screenshotKey || outputs.some(({ kind }) => kind !== 'cast' && kind !== 'text' && kind !== 'svg'))
      await toPng({ ...size(), events: [] }, { ...lookOf(look), onWarning: undefined })

    const { title, theme, idleLimit, castVersion = 2 } = look
    const head = { ...size(), title, theme: theme ? await loadTheme(theme) : undefined, idleLimit }
    const safetyCast = safetyCastFor(outputs, steps !== undefined)
    const castPaths = safetyCast
      ? [safetyCast.path]
      : outputs.filter(({ kind }) => kind === 'cast').map(({ path }) => path)
    const casts = castPaths.map((path) => castFile(path, head, castVersion, safetyCast?.mode))
    const filter = new PlaybackFilter(attended)
    const answerColors =
      attended && head.theme && answeringColors(resolveTheme(head.theme), (input) => capture.send(input))
    // A cast is written as it comes. All else is drawn from memory, screenshots too.
    const keepsEvents = steps !== undefined || 'screenshotKey' in flags || outputs.some(({ kind }) => kind !== 'cast')
    let received = 0
    const onOutput = (data: string): void => {
      if (!steps) view.raw(view.isTTY ? filter.pass(answerColors ? answerColors(data) : data) : data)
      received += Buffer.byteLength(data)
      if (keepsEvents) checkSize(received, 'output to be drawn', flags.maxInput)
    }
    const ending = flags.quitKey ? `press ${flags.quitKey}` : 'leave the shell'
    if (attended && rest.length === 0) Terminal.err.println('inkpaper: recording; %s to end it', ending)

    const capture = await Capture.start(argv, {
      ...size(),
      cwd: flags.cwd,
      env,
      theme,
      attended,
      hidden: steps !== undefined,
      onEvent(event) {
        for (const cast of casts) cast.add(event)
      },
      onOutput,
      keepsEvents,
      screenshots: without(lookOf(look), ['at', ...TIMING]),
    }).catch((error) => {
      safetyCast?.remove()
      throw error
    })
    const cleanUps: (() => unknown)[] = [() => capture.close(), ...casts.map((cast) => cast.close)]
    const naming = (...errors: unknown[]): Error => {
      const kept = safetyCast ? [`the recording is in ${safetyCast.keep()}`] : []
      return new Error([...errors.map((error) => causeOf(error)), ...kept].join('; '))
    }
    let status: number
    let screens: string[][] | undefined
    let byHand: ByHand | undefined
    try {
      for (const path of castPaths) makeFolderFor(path)
      for (const cast of casts) cast.open()
      if (steps) {
        await awaitPrompt(capture, rest.length === 0 || isInteractiveShell(argv) ? 'shell' : 'program')
        if (outputs.some(({ kind }) => kind === 'text')) screens = await keepScreens(capture, steps, setUpRows)
        else await runScript(capture, steps)
      } else {
        byHand = recordByHand(capture, outputs[0], flags, () => attended && view.beep())
        cleanUps.push(
          byHand.stop,
          view.onResize(() => capture.resize(size().cols, size().rows)),
        )
        if (view.isTTY) cleanUps.push(filter.undoOnSignal(view), () => view.raw(filter.undo))
      }
      status = await capture.ended
    } catch (error) {
      throw naming(error)
    } finally {
      for (const cleanUp of cleanUps) cleanUp()
    }

    const { notes = [], failures = [] } = (await byHand?.finish()) ?? {}
    for (const note of notes) warn(note)
    // One output that fails does not cost the others.
    for (const output of outputs.filter(({ kind }) => kind !== 'cast'))
      await writeOutput(output, capture.recording, screens, look).catch((error) => failures.push(error))
    if (failures.length > 0) throw naming(...failures)
    safetyCast?.remove()
    return status
  },
})
