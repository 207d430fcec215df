import assert from 'node:assert/strict'
import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { describe, it } from 'node:test'
import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { live, logStream } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { output, program } from '../../support/processes.ts'
import { collector, shown } from '../../support/terminals.ts'

async function logged(chunks, options) {
  const { term, take } = collector({ newline: '\n' })
  await pipeline(Readable.from(chunks), logStream(term, options))
  return take()
}

describe('logStream', () => {
  it('prints whole lines above live rows, and keeps their colours off its prefix', async () => {
    const act = (term) => {
      live(term).update('live')
      return pipeline(Readable.from(['\x1b[31mone\ntw', 'o\x1b[0m\nlast']), logStream(term, { prefix: '> ' }))
    }
    const screen = await shown(act)
    assert.deepEqual(screen.lines().filter(Boolean), ['> one', '> two', '> last', 'live'])
    assert.deepEqual([screen.cell(2, 1).ink, screen.cell(2, 3).ink, screen.cell(3, 3).ink], ['default', 1, 'default'])
  })

  it("makes a write error in a source's last line the stream's error", async () => {
    const write = () => {
      throw new Error('disk full')
    }
    const log = new PassThrough().end('no line end').pipe(logStream(createTerminal({ write })))
    assert.match((await once(log, 'error'))[0].message, /disk full/)
  })

  it('prints a rewritten line once, as it ended', async () => {
    for (const [written, line] of [
      ['10%\r50%\r100%\n', '100%'],
      ['windows\r\n', 'windows'],
      ['a pty\r\r\n', 'a pty'],
      ['50%\r100%\r', '100%'],
      ['\x1b[?25lwait\x1b[2K\x1b[1Gready\x1b[?25h\x07\n', 'ready'],
      ['erased\r\x1b[K\n', ''],
      ['10%\x1b[1000D50%\x1b[1000D100%\n', '100%'],
      ['got 10%\x1b[3D50%\x1b[D!\n', 'got 50!'],
      ['erased\x1b[2K\r\n', ''],
      ['erased\x1b[1K\rkept\x1b[K\n', 'kept'],
      ['blanked\r       \r\n', ''],
      ['  \n', '  '],
      ['spin |\b/\b-\bdone\n', 'spin done'],
      ['\x1b[2A\x1b[2Jstays put\n', 'stays put'],
    ]) {
      assert.equal(await logged([written]), `${line}\n`)
    }
  })

  it('gives the same lines however the bytes are split', async () => {
    const bytes = Buffer.from('é\x1b[1;32m中\r\n👍\x1b[m 1%\r\x1b[K2%\n\nend')
    const whole = await logged([bytes])
    assert.equal(whole.replace(/\x1b\[[\d;]*m/g, ''), 'é中\n2%\n\nend\n')
    const check = async (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length]
      assert.equal(await logged(edges.slice(1).map((end, i) => bytes.subarray(edges[i], end))), whole)
    }
    await fc.assert(fc.asyncProperty(fc.array(fc.nat(bytes.length)), check), SEED)
  })

  it('keeps the lines of two sources apart, and ends with the last', async () => {
    const { term, take } = collector({ newline: '\n' })
    const [out, err, log] = [new PassThrough(), new PassThrough(), logStream(term)]
    for (const source of [out, err]) source.pipe(log)
    for (const act of [
      () => out.write('out '),
      () => err.write('err '),
      () => out.end('one'),
      () => err.end('two\n'),
    ]) {
      await turn()
      act()
    }
    await once(log, 'finish')
    assert.equal(take(), 'out one\nerr two\n')
  })

  it('takes one source after another', async () => {
    const { term, take } = collector({ newline: '\n' })
    const log = logStream(term, { prefix: '> ' })
    for (const name of ['a', 'b', 'c']) {
      const source = Readable.from([`${name}1\n`, `${name}2`])
      source.pipe(log)
      await once(source, 'end')
      if (name === 'b') await turn()
    }
    assert.equal(take(), '> a1\n> a2\n> b1\n> b2\n> c1\n> c2\n')
  })

  it('prints an unfinished line when the process exits', () => {
    const source = `import { Terminal } from 'inkpaper'
      import { logStream } from 'inkpaper/text'
      logStream(Terminal.out).write('whole\\nhalf')
      process.exit()`
    assert.equal(output([process.execPath, program(source)]), 'whole\nhalf\n')
  })
})
