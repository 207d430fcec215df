import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Duplex, Writable } from 'node:stream'
import { describe, it } from 'node:test'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { animate, createTerminal, fullscreen } from 'inkpaper'
import { showImage } from 'inkpaper/image'
import { heldKeys, onKey, probe } from 'inkpaper/input'
import { remote } from 'inkpaper/remote'
import { createScreen } from 'inkpaper/screen'
import { box, task } from 'inkpaper/text'
import { filled, png, RED } from '../../support/files.ts'
import { emulator } from '../../support/terminals.ts'

/** A stream with xterm.js at its far end. */
function connected(options = {}) {
  const screen = emulator(20, 6)
  const sent = []
  const stream = new Duplex({
    read() {},
    write(chunk, _, done) {
      sent.push(`${chunk}`)
      screen.xterm.write(chunk)
      done()
    },
  })
  screen.xterm.onData((data) => stream.push(data))
  const client = remote(stream, { cols: 20, rows: 6, ...options })
  const lines = () => screen.write().then(screen.lines)
  return { ...screen, stream, client, sent, lines, term: createTerminal(client) }
}

/** A stream whose far end reads nothing and says nothing. */
const stalled = () => new Duplex({ read() {}, write() {} })

async function until(condition) {
  while (!(await condition())) await sleep(1)
}

describe('a remote terminal', () => {
  it('starts a new line at every line feed', async () => {
    const { term, client, lines, sent } = connected()
    term.println(box('hi', { padding: 0 })).raw('a\nb\r\n')
    client.writeBytes(new TextEncoder().encode('é\n'))
    assert.deepEqual((await lines()).slice(0, 5), ['│hi│', '└──┘', 'a', 'b', 'é'])
    assert.doesNotMatch(sent.join(''), /\r\r|[^\r]\n/)
  })

  it('animates a task', async () => {
    const { term, lines } = connected()
    await task(term, 'Work', async () => {
      const seen = new Set()
      await until(async () => seen.add((await lines())[0][0]).size > 2)
    })
    assert.match((await lines())[0], /^✓ Work/)
  })

  it('draws a full screen through a resize, and gives the main screen back', async () => {
    const { term, client, xterm, lines } = connected()
    term.println('before')
    await fullscreen(term, async () => {
      const screen = createScreen(term)
      const draw = () => screen.draw((s) => s.moveTo(term.height, term.width - 2).print('end'))
      draw()
      assert.equal((await lines())[5], 'end'.padStart(20))
      xterm.resize(30, 3)
      client.resize(30, 3)
      draw()
      assert.deepEqual(await lines(), ['', '', 'end'.padStart(30)])
    })
    assert.equal((await lines())[0], 'before')
  })

  it('reads keys and replies from the stream, where Ctrl+C and Ctrl+Z are keys', async () => {
    const { term, stream } = connected()
    assert.deepEqual(await probe(term, { timeout: 20_000 }), { protocols: [] })
    const heard = []
    onKey(term, ({ name, ctrl }) => heard.push(ctrl ? `ctrl+${name}` : name))
    const keys = heldKeys(term)
    for (const byte of Buffer.from('\x03\x1aé\x1b[D')) stream.push(Buffer.of(byte))
    await until(() => keys.has('left'))
    assert.deepEqual(heard, ['ctrl+c', 'ctrl+z', 'é', 'left'])
    stream.destroy()
    assert.equal(keys.has('left'), false)
  })

  it('asks nothing of a stream that is only written', async () => {
    const sent = []
    const term = createTerminal(remote(new Writable({ write: (chunk, _, done) => done(void sent.push(chunk)) })))
    heldKeys(term).stop()
    assert.deepEqual([await probe(term), sent, term.isTTY, term.width, term.height], [{}, [], true, 80, 24])
  })

  it("detects from the client's environment, and never from the server's", async () => {
    const saved = { ...process.env }
    Object.assign(process.env, { NO_COLOR: '1', TERM: 'xterm-kitty', STY: '1' })
    const found = async (env) => {
      const { term, sent } = connected({ env })
      await showImage(term.link('https://example.com', 'link'), png([filled(2, 2, RED)]))
      const text = sent.join('')
      return [term.plain ? 'plain' : term.colorLevel, text.includes('\x1b]8;'), text.includes('\x1b_G')]
    }
    try {
      assert.deepEqual(await found(undefined), [3, true, false])
      assert.deepEqual(await found({ TERM: 'xterm-kitty' }), [3, true, true])
      assert.deepEqual(await found({ TERM: 'xterm-256color' }), [2, true, false])
      assert.deepEqual(await found({ TERM: 'linux' }), [1, false, false])
      assert.deepEqual(await found({ TERM: 'xterm-kitty', NO_COLOR: '1' }), [0, true, false])
      assert.deepEqual(await found({ TERM: 'dumb' }), ['plain', false, false])
    } finally {
      for (const name of ['NO_COLOR', 'TERM', 'STY']) delete process.env[name]
      Object.assign(process.env, saved)
    }
  })

  it('names a wrong argument', () => {
    assert.throws(() => remote({ write() {} }), /^TypeError: remote: stream: expected a Duplex or Writable stream/)
    assert.throws(() => remote(stalled(), { env: 'xterm' }), /^TypeError: remote: env: expected an object/)
    assert.throws(() => remote(stalled(), { maxBacklog: 0 }), /^RangeError: remote: maxBacklog: expected more than 0/)
    assert.throws(() => remote(stalled(), null), /^TypeError: remote: options: expected an object/)
  })
})

describe('a client that goes', () => {
  const WAYS = {
    closes: (stream) => stream.destroy(),
    fails: (stream) => stream.destroy(new Error('ECONNRESET')),
    // As an ssh2 channel does, whose `destroyed` stays false.
    'only emits close': (stream) => stream.emit('close'),
    'is ended by the server': (stream) => stream.end(),
  }
  for (const [way, leave] of Object.entries(WAYS)) {
    it(`ends what was waiting when it ${way}`, async () => {
      const stream = new Duplex({ read() {}, write: (_, __, done) => done() })
      const client = remote(stream)
      const term = createTerminal(client)
      let closings = 0
      client.onClose(() => closings++)
      const waiting = [animate(term, () => {}, { fps: 0.001 }), probe(term, { timeout: 1e6 })]
      await turn()
      leave(stream)
      assert.deepEqual(await Promise.all(waiting), [undefined, {}])
      term.println('dropped')
      await turn()
      assert.deepEqual([term.closed, closings], [true, 1])
    })
  }
})

it('starts nothing for a client that has already gone', async () => {
  const stream = stalled()
  const term = createTerminal(remote(stream))
  await once(stream.destroy(), 'close')
  const exitListeners = process.listenerCount('exit')
  onKey(term, () => {})
  heldKeys(term)
  fullscreen(term, () => new Promise(() => {}))
  assert.equal(process.listenerCount('exit'), exitListeners)
})

describe('the bounds on a client', () => {
  it('take any claim of a size or an environment', () => {
    const claim = fc.oneof(fc.anything(), fc.integer({ min: -1, max: 65_535 }), fc.constantFrom(1, 2, Infinity))
    const property = fc.property(claim, claim, claim, (cols, rows, TERM) => {
      const term = createTerminal(remote(stalled(), { cols, rows, env: { TERM, COLORTERM: TERM } }))
      const { width, height } = term
      assert.ok([width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= 1000))
      assert.ok(width * height <= 80_000)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('let boxes, tasks and screens be drawn in a window of one cell', async () => {
    const { term, sent } = connected({ cols: 1, rows: 1 })
    await task(term, 'Work', async (bar) => bar.log(box('hi', { width: term.width })))
    await fullscreen(term, () => createScreen(term).draw((s) => s.print('@')))
    assert.match(sent.join(''), /✓.*@/s)
  })

  it('merge a storm of resizes, and end on the last', async () => {
    const { term, client } = connected()
    const sizes = []
    term.onResize((...size) => sizes.push(size))
    for (let cols = 30; cols < 10_000; cols++) client.resize(cols, 10)
    client.resize(0, 65_535)
    await until(() => sizes.length > 1)
    assert.deepEqual(sizes, [
      [30, 10],
      [1000, 80],
    ])
  })

  it('hold back a flood of input, and lose none of it', async () => {
    const { term, stream } = connected()
    const pasted = 'ab😀\x1b[A'.repeat(500)
    let heard = ''
    onKey(term, ({ text }) => {
      heard += text || '\x1b[A'
    })
    stream.push(pasted)
    await once(stream, 'data')
    assert.ok(heard !== '' && heard.length < pasted.length / 4 && stream.isPaused())
    await until(() => heard.length >= pasted.length)
    assert.equal(heard, pasted)
  })

  it('read on after a sequence that goes on and on', async () => {
    for (const [start, end] of [
      ['\x1b]11;', '\x1b\\'],
      ['\x1b[', '~'],
    ]) {
      const { term, stream } = connected()
      const heard = new Promise((resolve) => onKey(term, resolve))
      stream.push(`${start}${'1'.repeat(5000)}${end}x`)
      assert.equal((await heard).name, 'x')
    }
  })

  it('keep only the first of what is typed while nobody listens', async () => {
    const { term, stream } = connected()
    stream.push('a'.repeat(6000))
    await once(stream, 'pause')
    await once(stream, 'resume')
    let count = 0
    onKey(term, () => count++)
    await turn()
    assert.ok(count >= 4096 && count < 5000, `${count}`)
  })

  it('skip frames for a stalled client, which stays connected', async () => {
    const stream = stalled()
    const term = createTerminal(remote(stream))
    await animate(term, () => term.print('x'.repeat(70_000)), { fps: 1000, duration: 50 })
    assert.deepEqual([stream.writableLength, term.closed], [70_000, false])
  })

  it('disconnect a stalled client that is printed to without end, and say why', async () => {
    const stream = stalled()
    const term = createTerminal(remote(stream, { maxBacklog: 1_000_000 }))
    let lines = 0
    for (; lines < 100_000 && !term.closed; lines++) term.println('a line of the log')
    assert.ok(lines > 5000 && lines < 10_000, `${lines}`)
    assert.match((await once(stream, 'error'))[0].message, /^remote: the client is more than 1000000 bytes behind/)
  })

  it('let a client that reads have any amount', async () => {
    const stream = new Duplex({ read() {}, write: (_, __, done) => setImmediate(done) })
    const client = remote(stream, { maxBacklog: 200_000 })
    for (let i = 0; i < 20; i++) {
      client.write('x'.repeat(300_000))
      await once(stream, 'drain')
    }
    assert.equal(client.closed, false)
  })
})
