import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseCast, toCast, toGif, toPng } from 'inkpaper/record'
import { DEMO, folder } from '../support/cli-folder.ts'

describe('inkpaper render', () => {
  it('picks the format by the extension, and passes its flags on', async () => {
    const { call, read } = folder()
    for (const name of ['a.GIF', 'a.apng', 'a.svg', 'a.png', 'a.cast']) {
      assert.equal(
        (await call(`render demo.cast ${name} --idle-limit 1s --end-pause 250 --theme nord --cast-version 3`)).status,
        0,
      )
    }
    assert.deepEqual(read('a.GIF'), Buffer.from(await toGif(DEMO, { idleLimit: 1000, endPause: 250, theme: 'nord' })))
    assert.deepEqual(
      [(await decodeImage(read('a.apng'))).frames.length, (await decodeImage(read('a.png'))).frames.length],
      [3, 1],
    )
    assert.match(`${read('a.svg')}${read('a.cast')}`, /^<svg.*\{"version":3/s)
  })

  it('works its flags into a cast, and says which have no effect', async () => {
    const { stdout, stderr } = await folder().call(
      'render demo.cast - --format cast --speed 2 --to 1s --title T --theme nord --trim',
    )
    const { title, theme, events } = parseCast(stdout)
    assert.deepEqual([title, theme.background, events.map(({ time }) => time)], ['T', '#2e3440', [0, 50, 500]])
    assert.equal(stderr, 'inkpaper: no effect on this cast: --trim\n')
  })

  it('takes raw text from stdin, JSON included, and writes to stdout', async () => {
    for (const text of ['a\nb\n', '{"version": "1.0", "width": 3}']) {
      const { stdout } = folder().run('render - - --format png --trim', {
        input: Buffer.from(text),
        encoding: 'buffer',
      })
      assert.deepEqual(stdout, Buffer.from(await toPng(text, { trim: true })))
    }
  })

  it('replaces a file only when told to, and only with a whole one', async () => {
    const { call, read, list } = folder({ 'a.png': 'mine', 'bad.cast': `${toCast(DEMO)}oops\n` })
    const failure = (line) => call(line).then(({ status, stderr }) => [status, stderr])
    assert.deepEqual(await failure('render demo.cast a.png'), [
      1,
      'inkpaper: a.png exists: replace it with --overwrite\n',
    ])
    assert.deepEqual(await failure('render bad.cast a.png --overwrite'), [
      1,
      'inkpaper: bad.cast: line 5: expected an event: [time, code, data]\n',
    ])
    assert.deepEqual(await failure('render demo.cast no/a.png'), [1, 'inkpaper: no: no such file or directory\n'])
    assert.deepEqual([`${read('a.png')}`, list()], ['mine', ['a.png', 'bad.cast', 'demo.cast']])
    assert.equal((await call('render demo.cast a.png --overwrite')).status, 0)
    for (const line of ['render demo.cast', 'render demo.cast a.mp4', 'render demo.cast -', 'play', 'record a.cast ls'])
      assert.equal((await call(line)).status, 2, line)
  })

  it('has help with examples, as every command does', async () => {
    for (const name of ['render', 'record', 'play'])
      assert.match((await folder().call(`${name} --help`)).stdout, new RegExp(`Examples:\n.*inkpaper ${name}`))
  })
})
