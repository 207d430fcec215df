import assert from 'node:assert/strict'
import { it } from 'node:test'
import { BUN, output } from '../../support/processes.ts'

it('asks for colours at once everywhere but in GNU screen', () => {
  const source = `import { firstQuestions } from './src/subpaths/input/replies.ts'
    console.log(firstQuestions({ detected: true }).includes(']11;?'))`
  const asks = (env) => output([BUN, '--eval', source], { env }).trim()
  const environments = [{ TERM: 'xterm' }, { TERM: 'xterm', STY: '1.pts-0' }, { TERM: 'screen.xterm-256color' }]
  assert.deepEqual(environments.map(asks), ['true', 'false', 'false'])
})
