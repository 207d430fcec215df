import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import { gif } from '../support/files.ts'
import { ROOT, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

it('show warns of a pixel protocol that is forced inside tmux, unless its output is saved', () =>
  withTmux(120, 10, async (pane) => {
    const path = join(scratch(), 'dot.gif')
    writeFileSync(path, gif(2, [[0, 3, 0, 3]]))
    const show = quote(['node', join(ROOT, 'dist/cli.js'), 'show', path])
    const cases = { '--protocol kitty': true, '--protocol blocks': false, '--protocol kitty >/dev/null': false }
    for (const [n, [flags, warns]] of Object.entries(cases).entries()) {
      pane.start(`${show} ${flags}; echo "case ${n} ended with $?"`)
      await pane.until(new RegExp(`case ${n} ended with 0`))
      assert.equal(/inkpaper: tmux may not pass/.test(pane.text()), warns, flags)
    }
  }))
