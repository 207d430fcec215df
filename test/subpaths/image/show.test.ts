import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { playImage, showImage } from 'inkpaper/image'
import { detectProtocol } from '../../../src/subpaths/image/target.ts'
import { BLACK, filled, gif, RED } from '../../support/files.ts'
import { kittyCommands, kittyPixels } from '../../support/graphics.ts'
import { random } from '../../support/pictures.ts'
import { collector, shown } from '../../support/terminals.ts'

describe('showImage', () => {
  it('fits the terminal, starts at the cursor and keeps the pen', async () => {
    const screen = await shown(async (term) => {
      await showImage(term.column(3).bold().lime(), filled(90, 20, RED))
      term.print('x')
    })
    assert.deepEqual(
      [screen.cell(2, 2).paper, screen.cell(1, 3).paper, screen.cell(2, 20).paper],
      ['default', '#ff0000', '#ff0000'],
    )
    assert.deepEqual(screen.cell(3, 1), { glyph: 'x', ink: '#00ff00', paper: 'default', styles: ['bold'] })
  })

  it('starts after a label in any script, as does an animation', async () => {
    for (const draw of [showImage, playImage]) {
      const screen = await shown((term) =>
        draw(
          term.print('Café: '),
          gif(1, [
            [0, 0, 0, 0],
            [0, 0, 0, 0],
          ]),
          { loops: 1 },
        ),
      )
      assert.deepEqual(
        [screen.lines()[0], screen.cell(2, 1).paper, screen.cell(2, 7).paper],
        ['Café:', 'default', '#ff0000'],
      )
    }
  })

  it('chooses its protocol from the environment', () => {
    // biome-ignore format: a table
    const cases = [
      [{ TERM: 'xterm-kitty' }, 'kitty'], [{ TERM_PROGRAM: 'ghostty' }, 'kitty'], [{ TERM_PROGRAM: 'iTerm.app' }, 'iterm2'],
      [{ LC_TERMINAL: 'iTerm2' }, 'iterm2'], [{ TERM: 'foot' }, 'sixel'], [{ TERM: 'xterm-256color' }, 'blocks'],
      [{ TERM: 'tmux-256color', KITTY_WINDOW_ID: '1' }, 'blocks'], [{ TERM_PROGRAM: 'WezTerm', TMUX: 'x' }, 'blocks'],
    ]
    for (const [env, protocol] of cases) assert.equal(detectProtocol(env), protocol)
  })

  it('sends kitty frames in quiet chunks that replace each other', async () => {
    const next = random(1)
    const frames = [0, 1].map(() => ({ ...filled(60, 60, () => BLACK | next(1 << 24)), delay: 11 }))
    const { term, chunks } = collector()
    await playImage(term, { width: 60, height: 60, loops: 1, frames }, { protocol: 'kitty' })
    const sent = chunks
      .map((text) => Array.from(text.matchAll(/\x1b_G([^;]*);([^\x1b]*)\x1b\\/g)))
      .filter((list) => list.length > 0)
    assert.equal(sent.length, 2)
    const [first, second, freed] = kittyCommands(chunks.join(''))
    assert.deepEqual([second.i === first.i, freed.d, freed.i], [false, 'I', first.i])
    for (const [n, parts] of sent.entries()) {
      assert.match(parts[0][1], /^a=T,f=24,s=60,v=60,o=z,i=(\d+),p=\1,r=3,C=1,q=2,m=1$/)
      assert.deepEqual(
        parts.slice(1).map(([, keys]) => keys),
        [...Array(parts.length - 2).fill('q=2,m=1'), 'q=2,m=0'],
      )
      for (const [, , data] of parts) assert.ok(data.length <= 4096 && data.length % 4 === 0)
      assert.deepEqual(kittyPixels(kittyCommands(parts.map(([all]) => all).join(''))[0]), frames[n].pixels)
    }
  })
})
