// What these come to when a program really starts is in e2e/windows.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { batchArguments } from '../../src/host/recording/programs.ts'

describe('the command line for a batch file', () => {
  const wordsFor = (...args) =>
    /^\/d \/e:on \/v:off \/s \/c ""a b\.cmd" (.*)"$/.exec(batchArguments('a b.cmd', args))[1]

  it('has quotes around all but plain words', () => {
    assert.equal(wordsFor('-v', 'src\\a.ts', '', 'a=b', 'a&b'), '-v src\\a.ts "" "a=b" "a&b"')
    assert.equal(wordsFor('a"&b', 'a b\\', 'a\\"b'), '"a""&b" "a b\\\\" "a\\\\""b"')
  })

  it('expands no variable', () => {
    assert.equal(wordsFor('%OS%'), '"%%cd:~,%OS%%cd:~,%"')
  })

  it('refuses a line break, at which cmd would stop reading', () => {
    assert.throws(() => wordsFor('a\nb'), /a b\.cmd is a batch file, so its arguments cannot hold a line break/)
  })
})
