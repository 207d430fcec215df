import assert from 'node:assert/strict'
import { emitKeypressEvents } from 'node:readline'
import { PassThrough } from 'node:stream'
import { describe, it } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { createTerminal } from 'inkpaper'
import { onKey, probe } from 'inkpaper/input'
import { key, keysOf, listening, scripted } from '../../support/keyboards.ts'
import { collector, emulator } from '../../support/terminals.ts'

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i)

const ASCII = range(0, 127).map((code) => String.fromCharCode(code))
const LETTERS = ASCII.filter((character) => /[A-Za-z]/.test(character))
const SEQUENCES = [
  ...ASCII.filter((character) => character !== '\x1b'),
  // These start a longer sequence, so they come only after a wait.
  ...ASCII.filter((character) => !'\x1b[O]P_'.includes(character)).map((character) => `\x1b${character}`),
  ...['[', 'O', '[[', ...range(2, 9).flatMap((n) => [`[1;${n}`, `[${n}`, `O${n}`])].flatMap((start) =>
    LETTERS.map((letter) => `\x1b${start}${letter}`),
  ),
  ...range(1, 34).flatMap((n) => ['~', '$', '^', ...range(2, 9).map((m) => `;${m}~`)].map((end) => `\x1b[${n}${end}`)),
  ...['[[5~', '[[6~', '[200~', '[201~'].map((rest) => `\x1b${rest}`),
]

function readlineKey(sequence) {
  const stream = new PassThrough()
  const keys = []
  emitKeypressEvents(stream)
  stream.on('keypress', (_, each) => keys.push(each)).emit('data', Buffer.from(sequence))
  return keys.length === 1 && keys[0].name && keys[0].name !== 'undefined' ? keys[0] : undefined
}

const NAMED = SEQUENCES.filter(readlineKey)

describe('onKey', () => {
  it('agrees with node:readline on every key that has a name there', () => {
    assert.ok(NAMED.length > 700, `${NAMED.length} keys`)
    for (const sequence of NAMED) {
      const { name, ctrl, meta, shift } = readlineKey(sequence)
      const ours = keysOf(sequence).map((each) => [each.name, each.ctrl, each.alt, each.shift])
      assert.deepEqual(ours, [[name, ctrl, meta, shift]], JSON.stringify(sequence))
    }
  })

  it('hears the same keys wherever the reads end', () => {
    const typed = fc.array(fc.constantFrom(...NAMED, 'é', '😀'), { maxLength: 8 })
    const property = fc.property(typed, (sequences) => {
      const apart = sequences.flatMap((sequence) => keysOf(sequence))
      assert.deepEqual(keysOf(sequences.join('')), apart)
      assert.deepEqual(keysOf(...sequences.join('')), apart)
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('gives the text that a key types, and names what readline does not', () => {
    assert.deepEqual(keysOf('aA ?é😀\r\x1b.\x1b\x01\x1c\x1b\x1b[A'), [
      key('a', { text: 'a' }),
      key('a', { text: 'A', shift: true }),
      key('space', { text: ' ' }),
      ...['?', 'é', '😀'].map((text) => key(text, { text })),
      key('return'),
      key('.', { alt: true }),
      key('a', { ctrl: true, alt: true }),
      key('\\', { ctrl: true }),
      key('up', { alt: true }),
    ])
  })

  it('drops what is no key', () => {
    const reports = '\x1b[I\x1b[O\x1b[<0;10;5M\x1b[12;40R\x1b[?62;4c\x1b]11;rgb:0/0/0\x07\x1b[?2026;2$y'
    assert.deepEqual(keysOf(`${reports}x`), [key('x', { text: 'x' })])
  })

  it('waits to tell Escape from the start of a sequence', async () => {
    const { send, names, stop } = listening()
    for (const sent of ['\x1b', '\x1b\x1b', '\x1b[', '\x1b]', '\x1bP']) {
      const before = names().length
      send(sent)
      assert.equal(names().length, before)
      while (names().length === before) await sleep(10)
    }
    stop()
    assert.deepEqual(names(), ['escape', 'escape', 'escape', 'alt+[', 'alt+]', 'alt+p'])
  })

  it('serves several listeners, and lets go with the last', () => {
    const { term, send, readers, names, stop } = listening()
    const others = []
    const stopOther = onKey(term, ({ name }) => others.push(name))
    send('a')
    stop()
    stop()
    send('b')
    stopOther()
    assert.deepEqual([names(), others, readers.size], [['a'], ['a', 'b'], 0])
  })

  it('keeps the keys that follow the last one wanted for the next listener', async () => {
    const { term, send } = scripted()
    const next = () =>
      new Promise((resolve) => {
        const stop = onKey(term, ({ name }) => resolve([name, stop()][0]))
      })
    const first = next()
    send('ab\x1b[A')
    assert.deepEqual([await first, await next(), await next()], ['a', 'b', 'up'])
  })

  it('hears xterm.js, where Ctrl+C is a key', () => {
    const { xterm } = emulator()
    const keys = []
    const stop = onKey(createTerminal(xterm), (each) => keys.push(each))
    xterm.input('\x1b[1;5C\x03')
    stop()
    assert.deepEqual(keys, [key('right', { ctrl: true }), key('c', { ctrl: true })])
  })

  it('names a wrong argument', async () => {
    assert.throws(() => onKey(process.stdout, () => {}), /onKey: expected a terminal/)
    assert.throws(() => onKey(collector().term), /onKey: listener: expected a function, got undefined/)
    await assert.rejects(probe(collector().term, { timeout: -1 }), /probe: timeout: expected 0 or more, got -1/)
  })
})

const COLORS = ['\x1b]10;rgb:dddd/dddd/dddd\x1b\\', '\x1b]11;rgb:1e1e/1e1e/2e2e\x07']
const WINDOW = '\x1b[4;384;560t'
const DONE = '\x1b[?62;4;22c'
const REPLIES = [...COLORS, WINDOW, DONE]
const SAID = { foreground: '#dddddd', background: '#1e1e2e', dark: true, cell: { width: 7, height: 16 } }
const FOUND = { ...SAID, protocols: ['sixel'] }

/** What `probe` makes of a terminal that answers each round of questions in turn. */
async function probed(...rounds) {
  const { term, send, asked } = scripted()
  const result = probe(term, { timeout: 60_000 })
  for (const round of rounds) {
    send(round)
    await sleep(0)
  }
  assert.equal(asked.length, rounds.length)
  return result
}

describe('probe', () => {
  it('reads colours, the cell and sixel, and leaves out what is not said', async () => {
    assert.deepEqual(await probed(REPLIES.join('')), FOUND)
    assert.deepEqual(await probed('\x1b[6;0;0t\x1b[4;0;0t\x1b]11;?\x07\x1b[?4;6c'), { protocols: [] })
  })

  it('reads each form of a colour', async () => {
    for (const [reply, background, dark] of [
      ['rgb:f/f/f', '#ffffff', false],
      ['rgb:FD/F6/E3', '#fdf6e3', false],
      ['rgb:000/000/fff', '#0000ff', true],
      ['rgba:7f7f/7f7f/7f7f/ffff', '#7f7f7f', true],
      ['rgb:8080/8080/8080', '#808080', false],
    ]) {
      assert.deepEqual(await probed(`\x1b]11;${reply}\x1b\\\x1b[?6c`), { background, dark, protocols: [] })
    }
  })

  it("asks about kitty's protocol only where that is safe", async () => {
    const named = (name) => `\x1bP>|${name}\x1b\\${DONE}`
    const yes = `\x1b_Gi=31;OK\x1b\\${DONE}`
    assert.deepEqual(await probed(named('WezTerm 2024'), yes), { protocols: ['kitty', 'iterm2', 'sixel'] })
    assert.deepEqual(await probed(named('foot(1.2)'), `\x1b_Gi=31;ENOTSUP\x1b\\${DONE}`), { protocols: ['sixel'] })
    assert.deepEqual(await probed(named('tmux 3.5a')), { protocols: [] })
    const cell = { width: 9, height: 21 }
    assert.deepEqual(await probed(`\x1b[6;21;9t${WINDOW}\x1b[?62c`, yes), { cell, protocols: ['kitty'] })
  })

  it('works out the cell of an xterm from its room for pictures, unless that is cut short', async () => {
    const xterm = `\x1bP>|XTerm(379)\x1b\\${DONE}`
    const cellWith = async (room) => (await probed(xterm, `\x1b[?2;${room}S${DONE}`)).cell
    assert.deepEqual(await cellWith('0;640;408'), { width: 8, height: 17 })
    for (const room of ['0;1000;408', '0;800;490', '3;0']) assert.equal(await cellWith(room), undefined)
  })

  it('reads the largest sixel of an xterm, and takes a room below that for its window', async () => {
    const xterm = `\x1bP>|XTerm(379)\x1b\\${DONE}`
    assert.deepEqual(await probed(xterm, `\x1b[?2;0;1200;720S\x1b[?2;0;2000;1500S${DONE}`), {
      cell: { width: 15, height: 30 },
      protocols: ['sixel'],
      sixelLimit: { width: 2000, height: 1500 },
    })
  })

  it("takes iTerm2's own word for a cell, and never its window", async () => {
    const iterm = `${WINDOW}\x1bP>|iTerm2 3.5.4\x1b\\${DONE}`
    const cellWith = async (size) => (await probed(iterm, `\x1b]1337;ReportCellSize=${size}\x1b\\${DONE}`)).cell
    assert.deepEqual(await cellWith('17.50;8.00;2.0'), { width: 16, height: 35 })
    assert.deepEqual(await cellWith('17.0;8.0'), { width: 8, height: 17 })
    assert.equal((await probed(iterm, DONE)).cell, undefined)
  })

  it("asks a kitty that is not the process's own nothing about files", async () => {
    const found = await probed(`\x1bP>|kitty(0.26.5)\x1b\\\x1b[?62c`, `\x1b_Gi=31;OK\x1b\\${DONE}`)
    assert.deepEqual(found, { protocols: ['kitty'], patches: true })
  })

  it('takes replies that are split anywhere and mixed with typing', async () => {
    const typing = fc.array(fc.constantFrom(...NAMED, 'é'), { maxLength: 2 })
    const gaps = fc.array(typing, { minLength: 5, maxLength: 5 })
    const property = fc.asyncProperty(gaps, fc.integer({ min: 1, max: 40 }), async (typed, size) => {
      const { term, send, keys, stop } = listening()
      const result = probe(term)
      const all = typed.map((sequences, i) => sequences.join('') + (REPLIES[i] ?? '')).join('')
      send(...all.match(new RegExp(`.{1,${size}}`, 'gs')))
      assert.deepEqual(await result, FOUND)
      stop()
      assert.deepEqual(keys, keysOf(...typed.flat()))
    })
    await fc.assert(property, { seed: 1, numRuns: 300 })
  })

  it('tells Escape from a reply that pauses after its first byte', async () => {
    const { term, send, names, stop } = listening()
    const result = probe(term, { timeout: 60_000 })
    for (const read of ['\x1b', 'a\x1b', `${COLORS.join('')}\x1b`, `${WINDOW.slice(1)}\x1b${DONE}`]) {
      send(read)
      await sleep(80)
    }
    assert.deepEqual(await result, FOUND)
    stop()
    assert.deepEqual(names(), ['escape', 'a', 'escape', 'escape'])
  })

  it('gives what it has at the time-out, and still takes the late replies', async () => {
    const { term, send, readers } = scripted()
    const result = probe(term, { timeout: 5 })
    send(COLORS[0], COLORS[1].slice(0, 9))
    assert.deepEqual(await result, { foreground: '#dddddd' })
    const names = []
    const stop = onKey(term, ({ name }) => names.push(name))
    send(COLORS[1].slice(9), 'x')
    stop()
    assert.equal(readers.size, 1)
    send(DONE)
    await sleep(0)
    assert.deepEqual([names, readers.size], [['x'], 0])
  })

  it('lets go of a terminal that never answers', async () => {
    const { term, readers } = scripted()
    assert.deepEqual(await probe(term, { timeout: 0 }), {})
    while (readers.size > 0) await sleep(50)
  })

  it('keeps the keys typed meanwhile for a listener that comes after', async () => {
    const { term, send } = scripted()
    const result = probe(term)
    send('a', `${DONE}\x1b[B`)
    await result
    const names = []
    const stop = onKey(term, ({ name }) => names.push(name))
    send('c')
    stop()
    assert.deepEqual(names, ['a', 'down', 'c'])
  })

  it('answers two at once', async () => {
    const { term, send } = scripted()
    const both = Promise.all([probe(term), probe(term)])
    send(...REPLIES, ...REPLIES)
    assert.deepEqual(await both, [FOUND, FOUND])
  })

  it('asks xterm.js past held output, and leaves its screen alone', async () => {
    const screen = emulator()
    const term = createTerminal(screen.xterm).print('a').buffer().print('b')
    assert.deepEqual(await probe(term, { timeout: 60_000 }), { protocols: [] })
    term.flush()
    await screen.write()
    assert.deepEqual([screen.lines()[0], screen.cursor()], ['ab', [1, 3]])
  })

  it('asks nothing without a keyboard, or in plain output', async () => {
    const { term, chunks } = collector({}, { isTTY: true })
    onKey(term, assert.fail)()
    assert.deepEqual([await probe(term), chunks], [{}, []])
    const plain = scripted()
    plain.term.plain = true
    assert.deepEqual([await probe(plain.term), plain.asked], [{}, []])
  })
})
