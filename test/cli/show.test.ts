import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { imageToAnsi } from 'inkpaper/image'
import { inkpaper } from '../support/cli.ts'
import { gif } from '../support/files.ts'
import { scratch } from '../support/processes.ts'

const cwd = scratch()
const film = gif(2, [
  [0, 3, 0, 3],
  [1, 1, 1, 1],
])
writeFileSync(join(cwd, 'named.png'), film)
writeFileSync(join(cwd, 'cut.gif'), film.subarray(0, 30))

const outcome = (args, input) => {
  const { status, stdout, stderr } = inkpaper(args, { cwd, input })
  return [status, stdout, stderr]
}

describe('inkpaper show', () => {
  it('writes the first frame as text to a pipe, from a file or from stdin', () => {
    assert.deepEqual(outcome(['show', 'named.png', '-'], film), [0, ':@\n:@\n', ''])
    assert.deepEqual(outcome(['show'], film), [0, ':@\n', ''])
  })

  it('keeps the colours with --color', async () => {
    const flags = [
      '--width',
      '8',
      '--color',
      '--glyphs=quadrant',
      '--palette',
      'rgb(9,9,9),gold',
      '--dither-strength',
      '0.5',
    ]
    const options = { width: 8, glyphs: 'quadrant', palette: ['#090909', 'gold'], ditherStrength: 0.5 }
    assert.deepEqual(outcome(['show', 'named.png', ...flags]), [0, await imageToAnsi(film, options), ''])
  })

  it('gives a line for each file that fails, and goes on', () => {
    assert.deepEqual(outcome(['show', 'missing\x1b', 'cut.gif', 'named.png']), [
      1,
      ':@\n',
      'inkpaper: missing␛: no such file or directory\ninkpaper: cut.gif: the GIF file is cut off\n',
    ])
    assert.match(outcome(['show', 'named.png', '--max-pixels', '3'])[2], /--max-pixels limit of 3\n$/)
  })

  it('ends with 2 for a wrong command line', () => {
    for (const [args, cause] of [
      [[], /no command/],
      [['shw'], /"shw"/],
      [['show', '--wide'], /--wide/],
      [['show', '--width', 'x'], /--width: .*"x"/],
    ]) {
      const [status, stdout, stderr] = outcome(args)
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2])
      assert.match(stderr, cause)
    }
  })

  it('has help and a version', () => {
    assert.match(outcome(['show', '--help'])[1], /--dither-strength N.*Examples:/s)
    assert.match(outcome(['--version'])[1], /^\d+\.\d+\.\d+\n$/)
    assert.deepEqual(outcome(['-v']), outcome(['--version']))
    assert.deepEqual(outcome(['help', 'show']), outcome(['show', '--help']))
    assert.deepEqual(outcome(['help', 'shwo']), outcome(['shwo']))
    assert.deepEqual(outcome(['help', 'help']), outcome(['--help']))
  })
})
