// No flag is ignored: with it, a command gives something else than without it. What it gives is tested with its option.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { createRecorder, toCast } from 'inkpaper/record'
import { folder } from '../support/cli-folder.ts'
import { filled, gif, png } from '../support/files.ts'
import { recordingOf } from '../support/recordings.ts'

const FILES = {
  'a.cast': toCast(
    recordingOf([
      [100, '\x1b[?25ha\r\nb\r\nc'],
      [200, 'd'],
      [3000, 'e'],
    ]),
  ),
  'a.txt': 'one\r\x1b[Ktwo é\nthree\n',
  'a.png': png([filled(8, 8, (x, y) => (x + y === 0 ? 0 : 0xff000000 + x * 0x1f + y * 0x1f00))]),
  'a.gif': gif(1, [[0], [1], [2]], 6),
}

/** For each command, lines to start from, and the flags to add to each. */
const FLAGS = {
  show: {
    'a.png':
      '--width 3; --height 1; --glyphs braille; --protocol sixel; --color-level 1; --palette gameboy; --background gold',
    'a.png --width 8 --height 1': '--fit stretch',
    'a.png --protocol sixel --width 2': '--cell-width 4',
    'a.png --protocol sixel --height 1': '--cell-height 4',
    'a.png --palette gameboy --dither bayer2': '--dither none; --dither-strength 0.1',
    'a.gif --loops 1': '--loops 2; --direction reverse; --speed 2; --max-input 0; --max-total-pixels 2',
    'a.png --width 4': '--max-pixels 2',
  },
  play: {
    'a.cast': '--speed 2; --idle-limit 1s; --from 150; --to 150; --max-input 0',
  },
  render: {
    'a.cast out.svg': `--format cast; --theme nord; --font-size 20; --line-height 2; --letter-spacing 2; --window;
      --watermark w; --padding 9; --border 2; --backdrop red; --scale 2; --width 400; --height 400; --no-cursor; --at 150;
      --scrollback; --speed 2; --idle-limit 1s; --from 150; --to 150; --fps 1; --end-pause 5s; --loops 2;
      --direction reverse; --loop-offset 50; --cursor-blink; --max-input 0`,
    'a.cast out.svg --window --width 400 --border 2 --backdrop red,blue':
      '--title T; --border-color gold; --radius 1; --shadow 3; --backdrop-angle 10; --margin 3',
    'a.cast out.svg --at 150': '--trim',
    'a.cast out.png': '--font bitmap',
    'a.cast out.cast': '--cast-version 3',
    'a.txt out.cast': '--cols 9; --rows 9; --encoding latin1; --animate',
    'a.cast a.png': '--overwrite',
  },
}

/** It changes only what a pipe is sent, which show.test.ts looks at. */
const ELSEWHERE = ['--color']

/** All that a command line gives: its status, what a terminal is sent and when, and the files that it writes. */
async function resultOf(line) {
  const { call, list, read } = folder(FILES)
  const recorder = createRecorder({ clock: 'virtual' })
  const { status, stderr } = await call(line, { out: createTerminal(recorder) })
  assert.notEqual(status, 2, stderr)
  return JSON.stringify([status, recorder.recording.events, list().map((name) => read(name).toString('base64'))])
}

for (const [command, lines] of Object.entries(FLAGS)) {
  describe(`the flags of ${command}`, () => {
    for (const [line, flags] of Object.entries(lines)) {
      it(`each change ${line}`, async () => {
        const without = await resultOf(`${command} ${line}`)
        assert.equal(await resultOf(`${command} ${line}`), without, 'it differs by itself')
        for (const flag of flags.split(/;\s+/))
          assert.ok((await resultOf(`${command} ${line} ${flag}`)) !== without, flag)
      })
    }

    it('are all tried here', async () => {
      const tried = [
        ...ELSEWHERE,
        ...Object.values(lines)
          .join(' ')
          .split(/[;\s]+/),
      ]
      const { stdout } = await folder().call(`${command} --help`)
      assert.deepEqual(
        stdout.match(/(?<=^ {2})--[a-z-]+/gm).filter((flag) => !tried.includes(flag)),
        [],
      )
    })
  })
}
