import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { imageToAnsi } from 'inkpaper/image'
import { call, inkpaper } from '../support/cli.ts'
import { gif } from '../support/files.ts'
import { scratch } from '../support/processes.ts'

const cwd = scratch()
const film = gif(2, [
  [0, 3, 0, 3],
  [1, 1, 1, 1],
])
writeFileSync(join(cwd, 'named.png'), film)
writeFileSync(join(cwd, 'cut.gif'), film.subarray(0, 30))

const partsOf = ({ status, stdout, stderr }) => [status, stdout, stderr]
const outcome = (args) => call(args, { cwd }).then(partsOf)
const outcomeOfProcess = (args, input) => partsOf(inkpaper(args, { cwd, input }))

describe('inkpaper show', () => {
  it('writes the first frame as text to a pipe, from a file or from stdin', () => {
    assert.deepEqual(outcomeOfProcess(['show', 'named.png', '-'], film), [0, ':@\n:@\n', ''])
    assert.deepEqual(outcomeOfProcess(['show'], film), [0, ':@\n', ''])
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
    assert.deepEqual(await outcome(['show', 'named.png', ...flags]), [0, await imageToAnsi(film, options), ''])
  })

  it('gives a line for each file that fails, and goes on', async () => {
    assert.deepEqual(outcomeOfProcess(['show', 'missing\x1b', 'cut.gif', 'named.png']), [
      1,
      ':@\n',
      'inkpaper: missing␛: no such file or directory\ninkpaper: cut.gif: the GIF file is cut off\n',
    ])
    assert.match((await outcome(['show', 'named.png', '--max-pixels', '3']))[2], /--max-pixels limit of 3\n$/)
  })

  it('ends with 2 for a wrong command line', async () => {
    for (const [args, cause] of [
      [[], /no command/],
      [['shw'], /"shw"/],
      [['show', '--wide'], /--wide/],
      [['show', '--width', 'x'], /--width: expected a number, 1 or more, got "x"/],
      [['show', '--dither-strength', '2'], /--dither-strength: expected a number, 0 to 1, got "2"/],
    ]) {
      const [status, stdout, stderr] = await outcome(args)
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2])
      assert.match(stderr, cause)
    }
  })

  it('has help and a version', async () => {
    assert.match((await outcome(['show', '--help']))[1], /--dither-strength N.*Examples:/s)
    assert.match((await outcome(['--version']))[1], /^\d+\.\d+\.\d+\n$/)
    assert.deepEqual(await outcome(['-v']), await outcome(['--version']))
    assert.deepEqual(await outcome(['help', 'show']), await outcome(['show', '--help']))
    assert.deepEqual(outcomeOfProcess(['help', 'shwo']), await outcome(['shwo']))
    assert.deepEqual(await outcome(['help', 'help']), await outcome(['--help']))
  })
})
