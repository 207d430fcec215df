import assert from 'node:assert/strict'
import { it } from 'node:test'
import { program } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

it('a link shows its URL in tmux, however it is printed', () =>
  withTmux(40, 8, async (pane) => {
    const path = program(`import { Terminal } from 'inkpaper'
      import { createScreen } from 'inkpaper/screen'
      import { style } from 'inkpaper/style'
      Terminal.out.link('x:1', 'method').println().link('x:2').println()
      console.log(style.link('x:3', 'style'), style.markup('{link=x:4}markup{/}'))
      createScreen(Terminal.out, { rows: 1 }).draw((s) => s.link('x:5', 'screen'))`)
    pane.start(`${quote([process.execPath, path])}; echo end`)
    await pane.until(/^end$/m)
    assert.deepEqual(pane.lines().slice(0, 4), ['method (x:1)', 'x:2', 'style (x:3) markup (x:4)', 'screen (x:5)'])
  }))
