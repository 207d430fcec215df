// `inkpaper play` in terminals that answer questions.
import assert from 'node:assert/strict'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { CLI } from '../support/cli.ts'
import { withTerminal } from '../support/display.ts'
import { filled, GREEN, png, RED } from '../support/files.ts'
import { program, ROOT, scratch } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const QUERIES = readFileSync(join(ROOT, 'test/support/queries.cast'), 'utf8')

/**
 * A program that plays a cast, and saves all that the terminal sends until it has answered a last question. The command
 * gets no input, since it would take the replies for keys.
 */
const listener = (cast, replies) => `
  import { spawnSync } from 'node:child_process'
  import * as fs from 'node:fs'
  process.stdin.setRawMode(true)
  spawnSync(process.execPath, ${JSON.stringify([CLI, 'play', cast])}, { stdio: ['ignore', 'inherit', 'ignore'] })
  process.stdout.write('\\x1b[5n')
  let heard = ''
  process.stdin.on('data', (data) => {
    heard += data
    if (heard.endsWith('\\x1b[0n')) fs.writeFileSync(${JSON.stringify(replies)}, heard)
  })`

function files(output) {
  const folder = scratch()
  writeFileSync(join(folder, 'a.cast'), `${QUERIES}${JSON.stringify([0.02, 'o', output])}\n`)
  return [join(folder, 'a.cast'), join(folder, 'replies')]
}

describe('inkpaper play gets no reply', () => {
  it('from tmux', () =>
    withTmux(80, 40, async (pane) => {
      const [cast, replies] = files('\x1b[?1004hend')
      pane.start(quote(['node', program(listener(cast, replies))]))
      await pane.until(() => existsSync(replies) && readFileSync(replies).length > 0)
      assert.equal(readFileSync(replies, 'utf8'), '\x1b[0n')
      assert.match(pane.text(), /^DA1<>\n.*\nsplit<>\nend/s)
    }))

  it('from kitty, which shows the picture that is in the cast and leaves a file alone', () => {
    const path = join(scratch(), 'tty-graphics-protocol.png')
    writeFileSync(path, png([filled(4, 4, RED)]))
    const picture = (settings, data) =>
      `\x1b_Ga=T,f=100,c=3,r=1,${settings};${Buffer.from(data).toString('base64')}\x1b\\\r\n`
    const pictures = [
      picture('i=1', png([filled(4, 4, GREEN)])),
      picture('i=2', 'no picture'),
      picture('i=3,t=f', path),
      picture('i=4,t=t', path),
    ]
    const [cast, replies] = files(`\x1b[2J\x1b[H${pictures.join('')}\x1b_Ga=p,i=99\x1b\\`)
    return withTerminal('kitty', 'play', listener(cast, replies), async ({ until }) => {
      await until(() => assert.equal(readFileSync(replies, 'utf8'), '\x1b[0n'))
      await until((sight) => assert.deepEqual(sight.rows(), ['GGG']))
      assert.ok(existsSync(path))
    })
  })
})
