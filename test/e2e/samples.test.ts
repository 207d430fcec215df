import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { output, TYPESCRIPT } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const play = (pane, command, name, env = '') =>
  pane.start(`${env} ${quote([...command, `sample/${name}.ts`])}; echo status $?`)

async function assertBackInShell(pane) {
  await pane.until(/status 0/)
  assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [0, 1])
  pane.keys('echo typed', 'Enter')
  await pane.until(/echo typed\ntyped/)
}

/** What each sample shows once it fills a screen of 70x20. */
const AT_70_BY_20 = {
  matrix: /^.{60,69}[ｦ-ﾝ]/m,
  fire: /^(.*\n){19}.{60,70}\n$/,
  rotozoom: /^(.*\n){19}.{60,70}\n$/,
  sysmon: /^┌.{33}┐┌.{33}┐\n(│.{33}││.{33}│\n){18}(?<=[⠁-⣿](.*\n)+)└/,
}

for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
  describe(`samples on ${runtime}`, () => {
    for (const [name, expected] of Object.entries(AT_70_BY_20)) {
      for (const env of ['', 'NO_COLOR=1']) {
        it(`${name} follows a resize and ends on a key ${env}`, () =>
          withTmux(40, 12, async (pane) => {
            play(pane, command, name, env)
            await pane.until(() => pane.get('alternate_on')[0] === 1 && /\S/.test(pane.text()))
            pane.resize(70, 20)
            await pane.until(expected)
            assert.equal(/\x1b\[[\d;]*[34]8;/.test(pane.text('-e')), env === '')
            pane.keys('x')
            await assertBackInShell(pane)
          }))
      }
    }

    it('sysmon keeps both of its boxes and its figures in a small window', () =>
      withTmux(24, 3, async (pane) => {
        play(pane, command, 'sysmon')
        await pane.until(/^┌.{10}┐┌.{10}┐\n(│.{8}% │){2}\n└.{10}┘└.{10}┘/)
      }))

    it('snake waits while the window is too small to hold its head', () =>
      withTmux(200, 20, async (pane) => {
        play(pane, command, 'snake')
        await pane.until(/Score 1/)
        pane.resize(200, 8)
        await pane.until(/PAUSED/)
        pane.resize(200, 20)
        await pane.until(/Arrows/)
      }))

    for (const [cols, env] of [
      [80, ''],
      [40, 'NO_COLOR=1'],
    ]) {
      it(`build leaves each line once, at ${cols} columns ${env}`, () =>
        withTmux(cols, 30, async (pane) => {
          play(pane, command, 'build', env)
          await assertBackInShell(pane)
          const lines = pane
            .text('-S', '-')
            .replace(/ \d+:\d\d$/gm, '')
            .split('\n')
          const marked = (mark) => lines.filter((line) => line.startsWith(`  ${mark} `))
          assert.deepEqual([lines[0], new Set(marked('✓')).size, marked('✓').length], ['✗ Built 37 of 40', 37, 37])
          assert.deepEqual(marked('⊘'), ['  ⊘ api-web', '  ⊘ app-web'])
          assert.match(
            lines.join('\n'),
            /✗ ui-web\n.* status 2\n( {4}compiled part \d\n){3} {4}menu.ts:7 error.*\n {2}✓ ui-cli/,
          )
          assert.equal(/\x1b\[(?:\d+;)*3[1-3]m/.test(pane.text('-e')), env === '')
        }))
    }

    it('chat leaves each word once, and no live row, through two resizes', () =>
      withTmux(70, 12, async (pane) => {
        const wordsOf = (text) => text.slice(0, text.indexOf('✓ Answered')).match(/[a-z]/gi).sort().join('')
        play(pane, command, 'chat')
        await pane.until(/grid.*\n(.*\n)*. Answering.*\n.* 70 columns/)
        pane.resize(40, 12)
        await pane.until(/ 40 columns/)
        pane.resize(90, 12)
        await pane.until(/^>.*\n.*Ctrl\+C quits/m)
        pane.keys('C-c')
        await assertBackInShell(pane)
        const source = output([...command, 'sample/chat.ts']).replace('```ts', '')
        assert.equal(wordsOf(pane.text('-S', '-')), wordsOf(source))
        assert.match(pane.text('-S', '-'), /measure\s+some:\n\n✓ Measuring.*\n\n {2}[┌W]/)
      }))

    it('chat stops a reply at Ctrl+C, and takes another question', () =>
      withTmux(70, 20, async (pane) => {
        play(pane, command, 'chat')
        await pane.until(/grid/)
        pane.keys('C-c')
        await pane.until(/Stopped.*\n\n>.*\n.*Ctrl\+C quits/)
        pane.keys('Again?', 'Enter')
        await pane.until(/> Again\?\n\n {2}Because.*\n(.*\n)*.*Ctrl\+C stops/)
        pane.keys('C-c')
        await pane.until(/Stopped(.*\n)*.*Stopped.*\n\n>.*\n.*Ctrl\+C quits/)
        pane.keys('C-d')
        await assertBackInShell(pane)
      }))

    it('platformer runs to a coin while a key is held, and quits', () =>
      withTmux(80, 24, async (pane) => {
        play(pane, command, 'platformer')
        await pane.until(/Coins 0.*\n(.*\n)+.*▄/)
        await pane.until(() => {
          pane.keys('Right')
          return /Coins [1-9]/.test(pane.text())
        })
        pane.keys('q')
        await assertBackInShell(pane)
        assert.match(pane.text(), /Final score: [1-9]/)
      }))

    it('snake eats, turns, survives Ctrl+Z, hits the wall and quits', () =>
      withTmux(120, 12, async (pane) => {
        pane.keys(`NO_COLOR=1 ${quote([...command, 'sample/snake.ts'])}`, 'Enter')
        await pane.until(/Score 1/)
        pane.keys('Up')
        await pane.until(/GAME OVER/)
        // Without colour the head is the brightest tile. It has stopped just under the top wall.
        assert.match(pane.lines()[1], /@@/)
        pane.keys('C-z')
        await pane.until(/Stopped/)
        pane.keys('fg; echo status $?', 'Enter')
        await pane.until(/GAME OVER.*\n.*@@/)
        pane.keys('q')
        await assertBackInShell(pane)
        assert.match(pane.text(), /Final score: [1-9]/)
      }))
  })
}
