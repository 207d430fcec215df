import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { createTerminal } from 'inkpaper'
import { createRecorder } from 'inkpaper/record'
import { createTestTerminal } from 'inkpaper/testing'
import { folder } from '../support/cli-folder.ts'

/** When each letter is shown. In the recording, `a` comes at 100 ms and `b` at 99 s. */
async function timesWith(flags) {
  const recorder = createRecorder({ clock: 'virtual' })
  const { status, stderr } = await folder().call(`play demo.cast ${flags}`.trim(), { out: createTerminal(recorder) })
  assert.deepEqual([status, stderr], [0, ''])
  const shown = recorder.recording.events.filter(({ data }) => /[ab]/.test(data))
  return shown.map(({ time, data }) => `${data.match(/[ab]/g).join('')} at ${time}`).join(', ')
}

describe('inkpaper play', () => {
  it('keeps the pace of the recording, or the one that its flags give', async () => {
    assert.equal(await timesWith(''), 'a at 100, b at 99000')
    assert.equal(await timesWith('--speed 20'), 'a at 5, b at 4950')
    assert.equal(await timesWith('--idle-limit 1s'), 'a at 100, b at 1100')
    assert.equal(await timesWith('--idle-limit 1s --speed 20'), 'a at 5, b at 55')
    assert.equal(await timesWith('--from 98s'), 'a at 0, b at 1000')
    assert.equal(await timesWith('--to 1s'), 'a at 100')
  })

  it('warns of a terminal that is too narrow or too low', async () => {
    const warning = async (cols, rows) => {
      const { term } = createTestTerminal({ cols, rows, clock: 'virtual' })
      return (await folder().call('play demo.cast', { out: term })).stderr
    }
    assert.equal(await warning(4, 2), '')
    assert.equal(await warning(3, 2), 'inkpaper: the recording is 4x2, and this terminal only 3x2\n')
    assert.equal(await warning(4, 1), 'inkpaper: the recording is 4x2, and this terminal only 4x1\n')
  })

  it('writes the output, and nothing more, to a pipe', () => {
    assert.equal(folder().run('play demo.cast --idle-limit 1s --speed 20').stdout, '\x1b[?25lab')
  })
})
