// The keys of `inkpaper record`, pressed in a real terminal.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { decodeImage } from 'inkpaper/image'
import { parseCast } from 'inkpaper/record'
import { CLI } from '../support/cli.ts'
import { folder } from '../support/cli-folder.ts'
import { RUNTIMES } from '../support/processes.ts'
import { quote, withTmux } from '../support/tmux.ts'

const KEYS = '--quit-key ctrl+q --pause-key f9 --screenshot-key alt+s'
const PAUSE = 1500

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  describe(`recording by hand on ${name}`, () => {
    const start = async (pane, cwd, flags) => {
      const program = `sh -c 'stty raw -echo; printf ready; exec cat -v'`
      pane.start(`cd ${cwd}; ${quote([runtime, CLI])} record ${flags} -- ${program}; echo " status $?"`)
      await pane.until(/ready/)
    }
    const type = (pane, ...keys) => {
      pane.keys(...keys)
      return pane.until(new RegExp(keys.at(-1)))
    }

    it('leaves out a pause, takes screenshots, and quits', () =>
      withTmux(60, 8, async (pane) => {
        const { cwd, read, list } = folder({ 'a-1.png': 'kept' })
        await start(pane, cwd, `a.cast ${KEYS} --trim`)
        await type(pane, 'M-s', 'C-a', 'F9', 'one')
        pane.resize(70, 9)
        await sleep(PAUSE)
        await type(pane, 'two')
        await type(pane, 'M-s', 'F9', 'three')
        pane.keys('C-q')
        await pane.until(/saved a-2.png\n.*saved a-3.png\n status 0/)
        assert.doesNotMatch(pane.text(), /no effect/)

        const { events } = parseCast(read('a.cast'))
        const marked = events.map(({ code, data }) => (code === 'r' ? `<${data}>` : data))
        assert.equal(marked.join(''), 'ready^Aone<70x9>twothree')
        const timeOf = (text) => events[marked.findIndex((data) => data.includes(text))].time
        assert.equal(timeOf('two'), timeOf('one'))
        assert.ok(events.at(-1).time - timeOf('one') < PAUSE)
        const cells = async (file) => (await decodeImage(read(file))).width / 8
        assert.deepEqual([await cells('a-2.png'), await cells('a-3.png')], ['ready'.length, 'ready^Aonetwo'.length])
        assert.deepEqual([`${read('a-1.png')}`, list().length], ['kept', 5])
      }))

    it('takes only the keys that are named, and says what a last pause left out', () =>
      withTmux(120, 8, async (pane) => {
        const { cwd, read } = folder()
        await start(pane, cwd, 'a.txt --quit-key f10 --pause-key ctrl+p')
        await type(pane, 'C-q', 'F9', 'M-s', 'one')
        await type(pane, 'C-p', 'two')
        pane.keys('F10')
        await pane.until(/ended while it was paused.*\n status 0/)
        assert.match(`${read('a.txt')}`, /^ready\^Q\^\[\[20~\^\[sone\n/)
      }))
  })
}
