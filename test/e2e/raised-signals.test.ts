import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { needsUnix, program, run, TYPESCRIPT, urlOf } from '../support/processes.ts'

const HIDE = '\x1b[?25l'
const SHOW = '\x1b[?25h'

/** `process.kill` as libuv has it on Windows: three signals end the process with no listener run, and the rest throw. */
const AS_WINDOWS = `
  Object.defineProperty(process, 'platform', { value: 'win32' })
  const kill = process.kill.bind(process)
  process.kill = (pid, signal) => {
    if (!['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal)) throw new Error('kill ENOSYS')
    kill(process.pid, 'SIGKILL')
  }`

/** What a program that hides the cursor and then does `act` prints, and how it ends. */
function outcome(runtime, platform, act) {
  const path = program(`${platform === 'win32' ? AS_WINDOWS : ''}
    const { Terminal } = await import('${urlOf('src/node.ts')}')
    const { raiseSignal } = await import('${urlOf('src/host/process/signals.ts')}')
    const turn = () => new Promise((resolve) => setTimeout(resolve, 30))
    Terminal.out.cursor(false)
    ${act}
    await turn()
    Terminal.out.print('lived')`)
  const { stdout, stderr, signal } = run([...TYPESCRIPT[runtime], path], { env: { FORCE_COLOR: '1' } })
  return [stdout + stderr, signal]
}

// Bun writes the real platform into the source as it loads it.
for (const [runtime, platform, death] of [
  ['node', 'linux', 'SIGINT'],
  ['bun', 'linux', 'SIGINT'],
  ['node', 'win32', 'SIGKILL'],
]) {
  describe(`raising a signal on ${runtime}, as on ${platform}`, needsUnix('death by a signal'), () => {
    it('restores and ends, even before the event loop has turned', () => {
      for (const wait of ['', 'await turn();'])
        assert.deepEqual(outcome(runtime, platform, `${wait} raiseSignal('SIGINT')`), [HIDE + SHOW, death])
    })

    it("leaves it to the program's listener", () => {
      const act = `process.on('SIGINT', (name) => Terminal.out.print(name)); await turn(); raiseSignal('SIGINT')`
      assert.deepEqual(outcome(runtime, platform, act), [`${HIDE}SIGINTlived${SHOW}`, null])
    })
  })
}

describe('as on Windows', needsUnix('death by a signal'), () => {
  it('restores and ends on Ctrl+Break, and when the window closes', () => {
    for (const name of ['SIGBREAK', 'SIGHUP']) {
      const act = `await turn(); process.emit('${name}', '${name}')`
      assert.deepEqual(outcome('node', 'win32', act), [HIDE + SHOW, 'SIGKILL'])
    }
  })

  it('ignores Ctrl+Z', () => {
    assert.deepEqual(outcome('node', 'win32', `raiseSignal('SIGTSTP')`), [`${HIDE}lived${SHOW}`, null])
  })
})
