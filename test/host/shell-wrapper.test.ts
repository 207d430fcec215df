import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { it } from 'node:test'
import { wrapperArguments } from '../../src/host/recording/shell-wrapper.ts'
import { needsUnix } from '../support/processes.ts'

const VARIABLES = { PS1: `\x01\x1b[1m\x02it's $HOME "\\w" \`> `, PS2: '', PS4: '++ ', IFS: ':' }

// bash behaves as on macOS and Fedora when it is started under the name `sh`.
for (const shell of ['/bin/sh', 'bash']) {
  it(`a program under ${shell} gets the prompts that it was given`, needsUnix('bash'), async () => {
    const env = { PATH: process.env.PATH, ...VARIABLES }
    const child = spawn(shell, wrapperArguments(['env'], env, 'END'), { argv0: 'sh', env })
    let printed = ''
    for await (const chunk of child.stdout) {
      printed += chunk
      if (printed.endsWith('\x1b_END000')) child.kill()
    }
    const lines = printed.split('\n')
    assert.deepEqual(
      Object.entries(VARIABLES).filter(([name, value]) => !lines.includes(`${name}=${value}`)),
      [],
    )
  })
}
