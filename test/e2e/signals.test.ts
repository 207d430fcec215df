// Signals beside children, the program's own listeners, and a second copy of the package.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { command, ending, secondCopy, start } from '../support/panes.ts'
import { RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const MODES = ['alternate_on', 'cursor_flag', 'wrap_flag']
const READY = `await sleep(30); out.print('ready'); await sleep(99999)`

/** Listeners that end the process only if no other is there to decide. */
const POLITE = {
  on: `process.on('SIGINT', function last() {
    if (process.listenerCount('SIGINT') === 1) process.off('SIGINT', last).kill(process.pid, 'SIGINT') })`,
  once: `process.once('SIGINT', () => process.listenerCount('SIGINT') === 0 && process.kill(process.pid, 'SIGINT'))`,
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const twoCopies = () => `const other = ${secondCopy()}.Terminal; out.alt().cursor(false); other.out.autoWrap(false)`

  describe(`signals on ${name}`, { concurrency: 2 }, () => {
    for (const [who, listener] of Object.entries({
      'no listener': '',
      'a listener': `process.on('SIGINT', () => process.exit(0))`,
    })) {
      it(`from Ctrl+C under onKey reach a child and the calling script, with ${who}`, () =>
        withTmux(60, 10, async (pane) => {
          const child = `trap 'echo child heard; exit' INT; echo ready; while :; do sleep 0.1; done`
          const body = `${listener}; onKey(out, () => {}); spawn('sh', ['-c', "${child}"], { stdio: ['ignore', 1, 2] })`
          pane.start(
            quote(['sh', '-c', `trap 'echo script heard' INT; ${command(runtime, body)}; stty -a | grep -o ' icanon'`]),
          )
          await pane.until(/ready/)
          pane.keys('C-c')
          for (const text of [/child heard/, /script heard/, / icanon/]) await pane.until(text)
        }))
    }

    for (const [kind, listener] of Object.entries(POLITE)) {
      it(`end the process, restored, by a listener from \`${kind}\` that acts only when it is alone`, () =>
        withTmux(60, 10, async (pane) => {
          start(pane, command(runtime, `${listener}; ${twoCopies()}; ${READY}`))
          await pane.until(/ready/)
          pane.keys('C-c')
          assert.deepEqual(await ending(pane), ['status 130'])
          assert.deepEqual(pane.get(...MODES), [0, 1, 1])
        }))
    }

    it('stop, continue and end two copies together', () =>
      withTmux(200, 10, async (pane) => {
        const body = `${twoCopies()}; out.onResize(() => setTimeout(() => out.print('again'), 30)); ${READY}`
        const modesBecome = (modes) => pane.until(() => `${pane.get(...MODES)}` === `${modes}`)
        pane.keys(command(runtime, body), 'Enter')
        await pane.until(/ready/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        assert.deepEqual(pane.get(...MODES), [0, 1, 1])
        pane.keys('fg', 'Enter')
        await pane.until(/again/)
        await modesBecome([1, 0, 0])
        pane.keys('C-c')
        await modesBecome([0, 1, 1])
        pane.keys('echo status $?', 'Enter')
        await pane.until(/status 130/)
      }))

    it('restore the terminal when a listener for Ctrl+Z raises that again', () =>
      withTmux(200, 10, async (pane) => {
        const listener = `process.once('SIGTSTP', () => process.kill(process.pid, 'SIGTSTP'))`
        pane.keys(command(runtime, `${listener}; out.alt().cursor(false); ${READY}`), 'Enter')
        await pane.until(/ready/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        assert.deepEqual(pane.get(...MODES), [0, 1, 1])
      }))

    it('restore the terminal for a second Ctrl+Z that comes in the moment of fg', () =>
      withTmux(200, 10, async (pane) => {
        // The runtime's own `kill` stands for the key, which no test could press so exactly.
        const press = `const press = process.kill.bind(process, process.pid, 'SIGTSTP')`
        pane.keys(command(runtime, `${press}; out.alt().cursor(false); out.onResize(() => press()); ${READY}`), 'Enter')
        await pane.until(/ready/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        pane.keys('clear; fg; echo status $?', 'Enter')
        await pane.until(/status 148/)
        assert.deepEqual(pane.get(...MODES), [0, 1, 1])
      }))

    it('leave a rejection to end two copies, reported once', () =>
      withTmux(100, 40, async (pane) => {
        start(pane, command(runtime, `${twoCopies()}; Promise.reject(new Error('bo' + 'om')); sleep(99999)`))
        const seen = await ending(pane)
        assert.deepEqual([seen.join().match(/boom/g)?.length, seen.at(-1)], [1, 'status 1'])
        assert.deepEqual(pane.get(...MODES), [0, 1, 1])
      }))
  })
}

describe('after onKey', { skip: Number.parseInt(process.versions.node, 10) < 26 && 'needs Node 26' }, () => {
  it("the raw mode is the one that the program had, of Node's two", () =>
    withTmux(60, 10, async (pane) => {
      const body = `process.stdin.setRawMode('io'); onKey(out, () => {})(); out.println(process.stdin.rawMode)`
      start(pane, command(process.execPath, body))
      assert.deepEqual(await ending(pane), ['io', 'status 0'])
    }))
})
