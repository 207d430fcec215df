import { Timeline } from '../animation/timeline.ts'
import { DRIVER } from '../core/output/driver.ts'
import { titleRewriter } from '../media/emulator/titles.ts'
import { Terminal } from '../node.ts'
import { receiverOf } from '../subpaths/input/receiver.ts'
import { paced } from '../subpaths/record/cast/recording.ts'
import { parseLimitedCast } from './cast-input.ts'
import { command, UsageError } from './command.ts'
import { about } from './files.ts'
import { PACE_FLAGS } from './flags.ts'
import { maxInputFlag, readBeforeKeys } from './input.ts'
import { PlaybackFilter } from './playback-filter.ts'

export default command({
  usage: 'play [OPTIONS] FILE',
  about:
    'Plays an asciicast in this terminal, letting through only what draws. Q or Ctrl+C stops it. A TIME is 2s or 500ms; a bare number is milliseconds.',
  flags: { ...PACE_FLAGS, maxInput: maxInputFlag('a cast') },
  examples: ['inkpaper play demo.cast', 'inkpaper play demo.cast --speed 2 --idle-limit 1s'],

  async run(operands, { maxInput, ...options }, rest) {
    const [path, ...extra] = [...operands, ...rest]
    if (!path || extra.length > 0) throw new UsageError('expected one FILE')
    const recording = await about(path, async () =>
      parseLimitedCast(await readBeforeKeys(path, { kindOf: () => 'a cast', maxInput }), maxInput),
    )
    const { out, err } = Terminal
    if (out.isTTY && (recording.cols > out.width || recording.rows > out.height)) {
      err.println(
        'inkpaper: the recording is %dx%d, and this terminal only %dx%d',
        recording.cols,
        recording.rows,
        out.width,
        out.height,
      )
    }

    const timeline = new Timeline(out[DRIVER].sink)
    const rewriteTitles = titleRewriter()
    const filter = new PlaybackFilter()
    const stopGuarding = out.isTTY ? filter.undoOnSignal(out) : undefined
    // A recording's screen cannot be painted again after `fg`, so Ctrl+Z is not passed on.
    const stopKeys = receiverOf(out[DRIVER].sink)?.listen({
      keepsRunning: true,
      hear({ name }) {
        if (name === 'q') timeline.stop()
      },
    })

    for (const { time, code, data } of paced(recording, options)) {
      if (time > timeline.now) await timeline.until(time)
      if (!timeline.running) break
      if (code !== 'o') continue
      // A pipe is filtered too, since it may well lead to a terminal.
      out.raw(filter.pass(rewriteTitles(data), out.isTTY))
    }
    if (out.isTTY) out.raw(filter.undo)
    stopKeys?.()
    stopGuarding?.()
    return 0
  },
})
