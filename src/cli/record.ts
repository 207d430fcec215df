import { rmSync } from 'node:fs'
import { MAX_CELLS } from '../emulator/emulator.ts'
import { checkWritable } from '../host/files.ts'
import { Terminal } from '../node.ts'
import { Capture } from '../record/capture.ts'
import { runScript } from '../record/command.ts'
import { parseTape } from '../record/tape/read.ts'
import { themeOf } from '../record/themes.ts'
import { Aftermath, keepingColumn, withoutQuestions } from './aftermath.ts'
import { castFile } from './cast-file.ts'
import { command, UsageError } from './command.ts'
import { EXPORT_FLAGS, exportTo, formatOf, warnOfUnused } from './export.ts'
import { about, causeOf, readInput } from './files.ts'
import { number, text } from './flags.ts'

const QUIET = 200

/** Passes standard input on to the program, without storing it, until the returned function is called. */
function forwardInput(capture: Capture): () => void {
  const { stdin } = process
  if (stdin.isTTY) stdin.setRawMode(true)
  stdin.setEncoding('utf8').on('data', (input: string) => capture.send(input))
  // A Ctrl+D is lost on a program that has yet to start reading, so it is sent again whenever things go quiet.
  let repeat: NodeJS.Timeout | undefined
  stdin.on('end', () => {
    repeat = setInterval(() => {
      if (capture.quietFor >= QUIET) capture.send('\x04')
    }, QUIET / 4)
  })
  return () => {
    clearInterval(repeat)
    ;(stdin.isTTY ? stdin.setRawMode(false) : stdin).destroy()
  }
}

/** A script gets the same bare shell and prompt on every machine, as a tape expects. */
const SCRIPTED_SHELL = {
  argv: ['bash', '--noprofile', '--norc'],
  env: { PS1: '> ', PROMPT_COMMAND: undefined, HISTFILE: '', BASH_SILENCE_DEPRECATION_WARNING: '1' },
}
const ownShell = (): string => process.env.SHELL || process.env.COMSPEC || '/bin/sh'

export default command({
  usage: 'record [OPTIONS] OUT [-- COMMAND…]',
  about:
    'Records your shell, or a command, and ends with its exit status. OUT is a .cast, or a .gif, .apng, .svg or .png to render at the end. What you type and your environment are not stored. A TIME is 2s or 500ms; a bare number is milliseconds.',
  flags: {
    script: text('FILE', 'Take the steps of a VHS .tape instead of the keyboard'),
    cols: number('N', "Columns. By default this terminal's, or 80 with a script", 2, MAX_CELLS),
    rows: number('N', "Rows. By default this terminal's, or 24 with a script", 1, MAX_CELLS),
    ...EXPORT_FLAGS,
  },
  examples: [
    'inkpaper record demo.cast',
    'inkpaper record tests.gif --window -- npm test',
    'inkpaper record demo.svg --script demo.tape',
  ],

  async run([path, ...extra], options, argv) {
    if (!path || extra.length > 0) throw new UsageError('expected one OUT, and a command only after --')
    const { script, overwrite = false, castVersion = 2 } = options
    const format = path === '-' && !options.format ? 'cast' : formatOf(path, options)
    // A picture is made only at the end. Until then a cast beside it keeps the recording safe.
    const castPath = format === 'cast' ? path : path === '-' ? undefined : `${path}.${process.pid}.cast`
    if (path !== '-') checkWritable(path, overwrite)
    const steps = script === undefined ? undefined : await about(script, async () => parseTape(await readInput(script)))

    // With a script, the flags also say how its screenshots look.
    if (!steps) warnOfUnused(format, options, format === 'cast' ? ['speed', 'from', 'to'] : [])

    const view = path === '-' ? Terminal.err : Terminal.out
    const attended = !steps && view.isTTY && process.stdin.isTTY
    const size = (): { cols: number; rows: number } => ({
      cols: Math.floor(options.cols ?? (steps ? 80 : Math.max(2, Math.min(MAX_CELLS, view.width)))),
      rows: Math.floor(options.rows ?? (steps ? 24 : Math.min(MAX_CELLS, view.height))),
    })
    const { title, theme, idleLimit } = options
    const head = { ...size(), title, theme: theme && themeOf(theme), idleLimit }
    const cast = castPath === undefined ? undefined : castFile(castPath, head, castVersion)
    const shell = argv.length > 0 ? { argv } : steps ? SCRIPTED_SHELL : { argv: [ownShell()] }
    const aftermath = new Aftermath()
    const onOutput = (data: string): void => {
      aftermath.follow(data)
      view.raw(view.isTTY ? keepingColumn(attended ? data : withoutQuestions(data)) : data)
    }
    if (attended && argv.length === 0) Terminal.err.println('inkpaper: recording; leave the shell to end it')

    const capture = await Capture.start(shell.argv, {
      ...shell,
      ...size(),
      attended,
      onEvent: cast?.add,
      onOutput: steps ? undefined : onOutput,
      screenshots: { ...options, at: undefined, cursor: options.noCursor ? false : undefined },
    })
    const cleanUps: (() => unknown)[] = [() => capture.close(), () => cast?.close()]
    const naming = (error: unknown): unknown =>
      castPath && castPath !== path ? new Error(`${causeOf(error)}; the recording is in ${castPath}`) : error
    let status: number
    try {
      cast?.open()
      if (steps) await runScript(capture, steps)
      else {
        cleanUps.push(
          forwardInput(capture),
          view.onResize(() => capture.resize(size().cols, size().rows)),
        )
        if (view.isTTY) cleanUps.push(aftermath.undoOnSignal(view), () => view.raw(aftermath.undo))
      }
      status = await capture.ended
    } catch (error) {
      throw naming(error)
    } finally {
      for (const cleanUp of cleanUps) cleanUp()
    }

    if (format !== 'cast') {
      await exportTo(path, format, capture.recording, options).catch((error) => {
        throw naming(error)
      })
      if (castPath) rmSync(castPath)
    }
    return status
  },
})
