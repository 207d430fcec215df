import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { folder } from '../support/cli-folder.ts'

describe('inkpaper play', () => {
  it('plays with a speed and an idle limit', () => {
    assert.equal(folder().run('play demo.cast --idle-limit 1s --speed 20', { timeout: 60_000 }).stdout, '\x1b[?25lab')
  })
})
