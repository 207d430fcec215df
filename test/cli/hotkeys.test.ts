import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { keyFlag, takingKeys } from '../../src/cli/hotkeys.ts'
import { folder } from '../support/cli-folder.ts'
import { SEED } from '../support/pictures.ts'

/** What the program gets, with `<name>` where a key was taken. */
function typed(names, reads) {
  const log = []
  const actions = new Map(names.map((name) => [keyFlag('').parse(name), () => log.push(`<${name}>`)]))
  reads.forEach(takingKeys(actions, (input) => log.push(input)))
  return () => log.join('')
}

describe("record's own keys", () => {
  it('are known in each encoding, but not in a paste or a reply', () => {
    const names = ['Ctrl+Q', 'shift+f9', 'alt++', 'a', 'A']
    assert.equal(typed(names, ['x\x11\x1b[113;5u\x1b[27;5;113~y'])(), 'x<Ctrl+Q><Ctrl+Q><Ctrl+Q>y')
    assert.equal(typed(names, ['\x1b[20~\x1b[20;2~\x1b+Aa'])(), '\x1b[20~<shift+f9><alt++><A><a>')
    const others = '\x1b[200~a\x11\x1b[201~\x1b]11;rgb:aa/aa/aa\x07\x1b[A'
    assert.equal(typed(names, [`${others}a`])(), `${others}<a>`)
  })

  it('leave all else as it came, wherever the reads end', () => {
    const others = ['x', 'é', '\r', '\r\n', '\x1b[A', '\x1bx', '\x1b[<0;1;1M', `\x1b]52;c;${'A'.repeat(1500)}\x07`]
    const part = fc.constantFrom('\x1b[20~', ...others)
    const check = (parts, size) => {
      const input = `${parts.join('')}.`
      const reads = input.match(new RegExp(`.{1,${size}}`, 'gs'))
      assert.equal(typed(['f9'], reads)(), input.replaceAll('\x1b[20~', '<f9>'))
    }
    fc.assert(fc.property(fc.array(part), fc.constantFrom(1, 2, 3, 7, 900), check), { ...SEED, numRuns: 50 })
  })

  it('hold back Escape only for a moment, and not at all if none is named', async () => {
    const logs = [[], ['f9'], ['escape']].map((names) => typed(names, ['\x1b']))
    assert.deepEqual(
      logs.map((log) => log()),
      ['\x1b', '', ''],
    )
    await sleep(60)
    assert.deepEqual(
      logs.map((log) => log()),
      ['\x1b', '\x1b', '<escape>'],
    )
  })

  it('are refused if they could never be pressed', async () => {
    const { call } = folder({ 'a.tape': 'Enter' })
    for (const [flags, message] of [
      ...['ctrl+i', 'ctrl+shift+q', 'ctrl+1', 'cmd+q', 'esc', 'ctrl+'].map((key) => [
        `--quit-key ${key}`,
        /--quit-key: expected a key/,
      ]),
      ['--quit-key f9 --screenshot-key F9', /--quit-key and --screenshot-key are both f9/],
      ['--pause-key f9 --script a.tape', /--pause-key is for recording by hand/],
    ]) {
      const { status, stderr } = await call(`record a.cast ${flags}`)
      assert.equal(status, 2)
      assert.match(stderr, message)
    }
  })
})
