import assert from 'node:assert/strict'
import { statSync } from 'node:fs'
import { devNull } from 'node:os'
import { describe, it } from 'node:test'
import { folder } from '../../support/cli-folder.ts'
import { needsUnix } from '../../support/processes.ts'

describe('an output', () => {
  it('may be the null device, which stays as it is', needsUnix('true'), () => {
    const { run, list } = folder()
    const before = statSync(devNull)
    for (const line of [`render demo.cast ${devNull}`, `record ${devNull} --format svg -- true`]) {
      const { status, stderr } = run(line)
      assert.deepEqual([status, stderr, list()], [0, '', ['demo.cast']], line)
    }
    assert.deepEqual([statSync(devNull).ino, statSync(devNull).mode], [before.ino, before.mode])
  })

  it('of a tape that is named alone may have a name of 255 bytes', needsUnix('a POSIX shell'), () => {
    const name = `${'é'.repeat(125)}a.svg`
    const { run, list } = folder({ 'a.tape': `Output "${name}"\nCtrl+D`, [name]: '' })
    const { status, stderr } = run('--overwrite a.tape')
    assert.deepEqual([status, stderr, list()], [0, '', ['a.tape', 'demo.cast', name]])
    assert.match(run('missing.tape').stderr, /^inkpaper: missing.tape: no such file/)
  })
})
