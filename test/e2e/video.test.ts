// Video through the real ffmpeg, and through a wrapper that makes it lack encoders or wait.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { CLI } from '../support/cli.ts'
import { folder } from '../support/cli-folder.ts'
import { ENV, output, scratch } from '../support/processes.ts'

const FFMPEG = output(['which', 'ffmpeg']).trim()
const SMALL = '--cols 10 --rows 2 --fps 5 --no-cursor'

/** The variables under which `ffmpeg` is this shell script. */
function withFfmpeg(script) {
  const bin = scratch()
  writeFileSync(join(bin, 'ffmpeg'), `#!/bin/sh\n${script}`, { mode: 0o755 })
  return { PATH: bin + delimiter + ENV.PATH }
}

function record(name, flags = '', env = {}) {
  const { cwd, run } = folder()
  const { status, stderr } = run(`record ${name} ${`${SMALL} ${flags}`.trim()} -- true`, { env })
  assert.equal(status, 0, stderr)
  const [stream] = JSON.parse(
    output(['ffprobe', '-v', 'error', '-of', 'json', '-count_frames', '-show_streams', name], { cwd }),
  ).streams
  const decode = ['ffmpeg', '-v', 'error', '-i', name, ...'-frames:v 1 -pix_fmt rgb24 -f rawvideo -'.split(' ')]
  const pixels = output(decode, { cwd, encoding: 'buffer' })
  return { ...stream, stderr, at: (x, y) => [...pixels.subarray(3 * (y * stream.width + x)).subarray(0, 3)] }
}

function assertNear(color, expected) {
  assert.ok(
    color.every((value, i) => Math.abs(value - expected[i]) <= 8),
    `${color} is not ${expected}`,
  )
}

const NORD = [0x2e, 0x34, 0x40]

describe('a video', () => {
  for (const [name, codec] of Object.entries({ 'a.mp4': 'h264', 'a.webm': 'vp9' })) {
    it(`as ${name} declares its colours, and has no black line or corner`, () => {
      const video = record(name, '--theme nord --radius 12 --width 121 --height 81')
      assert.deepEqual(
        [video.codec_name, video.width, video.height, video.color_primaries, video.color_space, video.stderr],
        [codec, 122, 82, 'bt709', 'bt709', ''],
      )
      assert.ok(video.nb_read_frames >= 5, 'the last screen stays for a second')
      for (const color of [video.at(121, 40), video.at(60, 81), video.at(0, 0)]) assertNear(color, NORD)
    })
  }

  it('has its shadow on white', () => {
    const { at, width, height } = record('a.mp4', '--theme nord --shadow')
    assertNear(at(0, 0), [255, 255, 255])
    assertNear(at(width / 2, height / 2), NORD)
    const [shade] = at(width / 2, height - 28)
    assert.ok(shade > 128 && shade < 230, `${shade}`)
  })

  it('takes another H.264 encoder that works, and warns if there is none', () => {
    // The wrapper lists two encoders in place of libx264. Only the second works, by being libx264 after all.
    const listed = ' V....D h264_absent A (codec h264)\n V....D h264_other B (codec h264)\n V.S... mpeg4 MPEG-4 part 2'
    const lists = `case "$*" in *-encoders*) echo '${listed}'; exit;; esac`
    const other = record('a.mp4', '', withFfmpeg(`${lists}\nexec ${FFMPEG} $(echo "$@" | sed s/h264_other/libx264/)`))
    assert.deepEqual([other.codec_name, other.stderr], ['h264', ''])
    const none = record('a.mp4', '', withFfmpeg(`${lists}\nexec ${FFMPEG} "$@"`))
    assert.equal(none.codec_name, 'mpeg4')
    assert.match(none.stderr, /^inkpaper: a.mp4 is MPEG-4 Part 2.* no H.264 encoder that works\n$/)
  })
})

describe('a signal leaves no temporary folder', () => {
  const WAITS = 'touch started; exec sleep 100'
  for (const [signal, during, tape] of [
    ['SIGINT', 'ffmpeg', 'Ctrl+D'],
    ['SIGTERM', 'a tape', `Type@1ms "${WAITS}" Enter Sleep 100`],
  ]) {
    it(`if it is ${signal} during ${during}`, async () => {
      const { cwd, list } = folder({ 'a.tape': tape })
      const env = { ...ENV, ...withFfmpeg(WAITS), TMPDIR: scratch() }
      const child = spawn('node', [CLI, 'a.tape', 'a.mp4', ...SMALL.split(' ')], { cwd, env, timeout: 90_000 })
      const ended = once(child, 'exit')
      while (!existsSync(join(cwd, 'started')) && child.exitCode === null && !child.killed) await sleep(20)
      assert.notDeepEqual(readdirSync(env.TMPDIR), [])
      child.kill(signal)
      assert.deepEqual([(await ended)[1], readdirSync(env.TMPDIR)], [signal, []])
      assert.deepEqual(list(), ['a.tape', 'demo.cast', 'started'])
    })
  }
})
