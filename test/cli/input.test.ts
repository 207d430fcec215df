import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { parseCast } from 'inkpaper/record'
import { parseLimitedCast } from '../../src/cli/cast-input.ts'
import { readFlagFile, readInput } from '../../src/cli/input.ts'
import { CLI } from '../support/cli.ts'
import { folder } from '../support/cli-folder.ts'
import { needsUnix } from '../support/processes.ts'

/** The status and the error of the command, when its input is a pipe that is never closed. */
async function withOpenPipe(line, input) {
  const child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd: folder().cwd, timeout: 100_000 })
  // It stops reading, as it should.
  child.stdin.on('error', () => {}).write(input)
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  child.stdin.destroy()
  return `${status} ${stderr}`
}

describe('an input', () => {
  it('is refused at its limit, with no wait for its end', async () => {
    const refusal = (limit) =>
      `1 inkpaper: standard input: it is over the limit of ${limit}: raise that with --max-input\n`
    assert.equal(await withOpenPipe('render - a.png', Buffer.alloc(10_000_001, 'y\n')), refusal('10 MB for raw text'))
    assert.equal(await withOpenPipe('play - --max-input 0.1', Buffer.alloc(100_001)), refusal('0.1 MB for a cast'))
  })

  it('is refused from its start if it is no image', async () => {
    assert.match(await withOpenPipe('show', Buffer.alloc(1 << 16)), /^1 .*the file is not an image/)
  })

  it('is read whole up to its limit', async () => {
    const bytes = Buffer.alloc(200_000, 'abc')
    const path = join(folder({ a: bytes }).cwd, 'a')
    const read = (maxInput) => readInput(path, { kindOf: () => 'an image', maxInput })
    assert.ok(bytes.equals(await read(0.2)) && bytes.equals(readFlagFile(path, 'a theme')))
    await assert.rejects(read(0.199999), /over the limit of 0.199999 MB for an image/)
    truncateSync(path, 4_000_001)
    assert.throws(() => readFlagFile(path, 'a theme'), /over the limit of 4 MB for a theme$/)
  })

  it('is refused if it is a cast of more than a million events', () => {
    const cast = Buffer.from(`{"version":2,"width":80,"height":24}\n${'[0,"o",""]\n'.repeat(1_000_001)}`)
    assert.throws(() => parseLimitedCast(cast), /over the limit of 1000000 events: raise that with --max-input/)
  })

  it('of a program is kept as a cast when it is too much to draw', needsUnix('yes'), () => {
    const { cwd, run, read } = folder()
    const { status, stderr } = run('record a.gif --max-input 0.01 -- yes')
    const [, path] = /over the limit of 0.01 MB for output to be drawn.*; the recording is in (.*)\n$/.exec(stderr)
    assert.deepEqual([status, parseCast(read(path)).events[0].data[0]], [1, 'y'])
    assert.equal(statSync(join(cwd, path)).mode & 0o777, 0o600)
    assert.equal(run('record a.cast --max-input 0.01 -- seq 9999').status, 0)
  })
})
