import assert from 'node:assert/strict'
import { it } from 'node:test'
import { firstQuestions } from '../../../src/subpaths/input/replies.ts'

it('asks for colours at once everywhere but in GNU screen', () => {
  const asks = (env) => firstQuestions({ env }).includes(']11;?')
  const environments = [{ TERM: 'xterm' }, { TERM: 'xterm', STY: '1.pts-0' }, { TERM: 'screen.xterm-256color' }]
  assert.deepEqual(environments.map(asks), [true, false, false])
})
