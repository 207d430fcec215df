import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import fs, {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, it } from 'node:test'
import { writeWhole } from '../../src/host/recording/files.ts'
import { needsUnix, output, scratch } from '../support/processes.ts'

const realChmod = fs.chmodSync

describe('writeWhole', () => {
  it("keeps a file's permissions, also through a link", needsUnix('permission bits'), () => {
    const folder = scratch()
    const [path, link] = [join(folder, 'a'), join(folder, 'link')]
    writeFileSync(path, 'old')
    symlinkSync(path, link)
    for (const mode of [0o600, 0o666, 0o750]) {
      chmodSync(path, mode)
      writeWhole(link, `${mode}`, true)
      assert.deepEqual([statSync(path).mode & 0o777, `${readFileSync(path)}`], [mode, `${mode}`])
    }
    assert.deepEqual([lstatSync(link).isSymbolicLink(), readdirSync(folder).sort()], [true, ['a', 'link']])
  })

  it("keeps a file's owner", { skip: process.getuid?.() !== 0 && 'only root can give a file away' }, () => {
    const path = join(scratch(), 'a')
    writeFileSync(path, 'old')
    chownSync(path, 1234, 4321)
    writeWhole(path, 'new', true)
    assert.deepEqual([statSync(path).uid, statSync(path).gid], [1234, 4321])
  })

  it('replaces a file where permissions cannot be set', () => {
    const path = join(scratch(), 'a')
    writeFileSync(path, 'old')
    fs.chmodSync = () => {
      throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' })
    }
    try {
      writeWhole(path, 'new', true)
    } finally {
      fs.chmodSync = realChmod
    }
    assert.equal(`${readFileSync(path)}`, 'new')
  })

  it('takes the longest name that a file can have', () => {
    const folder = scratch()
    const name = 'n'.repeat(255)
    for (const data of ['first', 'second']) writeWhole(join(folder, name), data, true)
    assert.deepEqual([readdirSync(folder), `${readFileSync(join(folder, name))}`], [[name], 'second'])
  })

  it('writes into a pipe with no need to overwrite, and leaves it a pipe', needsUnix('mkfifo'), async () => {
    const path = join(scratch(), 'pipe')
    output(['mkfifo', '-m', '640', path])
    for (const overwrite of [false, true]) {
      const read = text(spawn('cat', [path], { timeout: 60_000 }).stdout)
      writeWhole(path, 'sent', overwrite)
      assert.deepEqual([await read, statSync(path).isFIFO(), statSync(path).mode & 0o777], ['sent', true, 0o640])
    }
  })
})
