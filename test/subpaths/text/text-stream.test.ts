import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { createTestTerminal } from 'inkpaper/testing'
import { live, strip, textStream, wrap } from 'inkpaper/text'
import { SEED } from '../../support/pictures.ts'
import { collector } from '../../support/terminals.ts'

const RED = '\x1b[31m'
const WORDS = [
  'a',
  'word',
  'lengthier',
  ' ',
  ' ',
  '   ',
  '中',
  '。',
  '（',
  'e\u0301',
  '👩‍👩‍👧',
  '🇯🇵',
  '❤️',
  '\u00ad',
  '\u200b',
]
const SAFE = [...WORDS, '\n', '\r\n', '\t', RED, '\x1b[1;44m', '\x1b[0m']
const HOSTILE = [
  '\r',
  '\x1b',
  '\x1b[',
  '\x1b[2J',
  '\x1b]0;',
  '\x1bP',
  '\x1b\\',
  '\x07',
  '\x9d',
  '\x1b]8;;u\x07',
  '\ufeff',
]
const textOf = (parts) => fc.array(fc.constantFrom(...parts), { maxLength: 40, size: 'max' }).map((it) => it.join(''))
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 })
const bytesOf = (text) => new TextEncoder().encode(text)

/** A string or bytes in pieces, whose lengths go round `lengths`. */
function cut(whole, lengths) {
  const chunks = []
  for (let at = 0; at < whole.length; ) {
    const end = at + lengths[chunks.length % lengths.length]
    chunks.push(whole.slice(at, end))
    at = end
  }
  return chunks
}

function send(term, chunks, options) {
  const stream = textStream(term, options)
  for (const chunk of chunks) stream.write(chunk)
  stream.end()
}

/** All rows, from the top of the scrollback to the last that is not blank. */
async function rowsOf({ screen }) {
  const { scrollback, lines } = await screen()
  return [...scrollback, ...lines].join('\n').trimEnd().split('\n')
}

async function streamed(chunks, cols, options) {
  const test = createTestTerminal({ cols, rows: 5 })
  send(test.term, chunks, options)
  return rowsOf(test)
}

/** Every cell with its style, after `act`. */
async function cellsAfter(cols, act) {
  const { term, screen } = createTestTerminal({ cols, rows: 100 })
  act(term)
  const { cell, lines } = await screen()
  const height = lines.findLastIndex(Boolean) + 1
  return Array.from({ length: height * cols }, (_, i) => cell(Math.floor(i / cols) + 1, (i % cols) + 1))
}

function piped(chunks, options) {
  const { term, take } = collector({ newline: '\n' })
  send(term, chunks, options)
  return take()
}

describe('textStream', () => {
  it('keeps its unfinished row above other live rows, and prints the rest', async () => {
    const test = createTestTerminal({ cols: 12, rows: 3 })
    const status = live(test.term)
    status.update('status')
    const stream = textStream(test.term, { indent: 2 })
    stream.write('one two thr')
    assert.deepEqual(await rowsOf(test), ['  one two', '  thr', 'status'])
    status.log('note')
    stream.write('ee four\n\nfi')
    assert.deepEqual(await rowsOf(test), ['  one two', 'note', '  three four', '', '  fi', 'status'])
    stream.end('ve')
    status.clear()
    test.term.println('after')
    assert.deepEqual((await rowsOf(test)).slice(-2), ['  five', 'after'])
  })

  it('shows what wrap gives the whole text, wherever that is cut', async () => {
    const check = async (text, lengths, cols, asBytes) => {
      const chunks = cut(asBytes ? bytesOf(text) : text, lengths)
      assert.deepEqual(
        await cellsAfter(cols, (term) => send(term, chunks)),
        await cellsAfter(cols, (term) => term.println('%s', wrap(text, cols))),
      )
    }
    const property = fc.asyncProperty(textOf(SAFE), sizes, fc.integer({ min: 6, max: 20 }), fc.boolean(), check)
    await fc.assert(property, { ...SEED, numRuns: 60 })
  })

  it('shows the same for any cuts of data that holds controls', async () => {
    const check = async (text, lengths, asBytes) => {
      const chunks = cut(asBytes ? bytesOf(text) : text, lengths)
      assert.deepEqual(await streamed(chunks, 12), await streamed([text], 12))
      assert.equal(piped(chunks, { indent: 1 }), piped([text], { indent: 1 }))
      assert.doesNotMatch(piped(chunks), /[\x00-\x08\x0b-\x1f\x7f-\x9f]/)
    }
    const property = fc.asyncProperty(textOf([...SAFE, ...HOSTILE]), sizes, fc.boolean(), check)
    await fc.assert(property, { ...SEED, numRuns: 50 })
  })

  it('shows controls, and loses nothing to a sequence that never ends', async () => {
    assert.deepEqual(await streamed(['a\x1b[2', 'Jb\rc\x1b]0;d\ne\x9df\r'], 40), ['a␛[2Jb␍c␛]0;d', 'e\\x9df␍'])
    assert.equal(piped(['a\x1b[3']), 'a␛[3\n')
    assert.equal(piped([bytesOf('中').slice(0, 2), 'a', bytesOf('中').slice(0, 1)]), '\ufffda\ufffd\n')
    const endless = `\x1bP${'x😀'.repeat(9000)}`
    const { term, take } = collector()
    const stream = textStream(term)
    for (const chunk of cut(endless, [1000])) stream.write(chunk)
    assert.equal(take(), `␛${endless.slice(1)}`)
  })

  it('prints an endless word as it comes', () => {
    const { term, take } = collector({}, { isTTY: true, columns: 50, rows: 10 })
    textStream(term).write('x'.repeat(100_010))
    assert.equal(strip(take()).match(/x{50}/g).length, 2000)
  })

  it('breaks a row that never fills at one place, whatever the chunks', async () => {
    for (const filler of [' ', RED, '\u200b']) {
      const text = `one${filler.repeat(17_000 / filler.length)}two three`
      const whole = await streamed([text], 20)
      assert.deepEqual(await streamed(cut(text, [997, 4001]), 20), whole)
      assert.deepEqual(whole.join(' ').match(/\w+/g), ['one', 'two', 'three'])
      assert.match(whole[0], /^one\u200b*$/)
    }
  })

  it('wraps to the new width after a resize, and loses no word', async () => {
    const test = createTestTerminal({ cols: 30, rows: 8 })
    live(test.term).update('status')
    const stream = textStream(test.term)
    stream.write('first\none two three four five')
    await test.screen()
    test.resize(10, 8)
    assert.deepEqual(await rowsOf(test), ['first', 'one two', 'three four', 'five', 'status'])
    stream.write(' six')
    await test.screen()
    test.resize(30, 8)
    stream.end(' seven eight')
    assert.deepEqual(await rowsOf(test), ['first', 'one two', 'three four', 'five six seven eight', 'status'])
  })

  it('takes a text as its indent, which gives way in a narrow window', async () => {
    assert.deepEqual(await streamed(['one two\n\nx'], 40, { indent: '│ ', width: 8 }), ['│ one', '│ two', '│', '│ x'])
    assert.deepEqual(await streamed(['one two'], 8, { indent: 20, width: 100 }), ['    one', '    two'])
    assert.deepEqual(await streamed(['ab'], 8, { indent: -2, width: -4 }), ['a', 'b'])
  })

  it('starts below an unfinished line, and lets no colour out', async () => {
    const test = createTestTerminal({ cols: 10, rows: 5 })
    send(test.term.print('Reply:'), [`${RED}one two three`])
    test.term.print('x')
    const { lines, cell } = await test.screen()
    assert.deepEqual(lines, ['Reply:', 'one two', 'three', 'x', ''])
    assert.deepEqual([cell(3, 1).ink, cell(4, 1).ink], [1, 'default'])
  })

  it('goes on below a line that is left unfinished in the middle of it', async () => {
    const test = createTestTerminal({ cols: 10, rows: 5 })
    const stream = textStream(test.term)
    stream.write('one two three')
    test.term.print('note')
    stream.end(' four')
    assert.deepEqual((await test.screen()).lines, ['one two', 'note', 'three four', '', ''])
  })

  it('ends a change of direction with its line', () => {
    assert.equal(piped(['\u202ea', 'b\nc\u202c']), '\u202ea\u202c\u202eb\u202c\nc\n')
  })

  it('wraps nothing in a pipe, and holds nothing back', () => {
    const { term, take } = collector({ newline: '\n' })
    const stream = textStream(term, { indent: 2, width: 5 })
    stream.write(`one ${RED}two\tthr`)
    assert.equal(take(), '  one two\tthr')
    stream.end('ee\r\n\nfour')
    assert.equal(take(), 'ee\n\n  four\n')
    assert.deepEqual([piped([]), piped(['a\n\x1b[0m']), piped(['a'], null)], ['', 'a\n', 'a\n'])
  })

  it('names what it cannot use', () => {
    const { term } = collector()
    assert.throws(() => textStream(process.stdout), /textStream: expected a terminal/)
    assert.throws(() => textStream(term, { indent: true }), /textStream: indent: .*true/)
    assert.throws(() => textStream(term, { width: '9' }), /textStream: width: .*"9"/)
    const stream = textStream(term)
    assert.throws(() => stream.write(undefined), /write: chunk: expected a string or bytes, got undefined/)
    stream.end()
    stream.end()
    assert.throws(() => stream.write('a'), /write: the textStream has ended/)
  })
})

describe('textStream, leaving text for the terminal to wrap', () => {
  const onTerminal = (chunks, options) => {
    const { term, take } = collector({}, { isTTY: true, columns: 20, rows: 5 })
    send(term, chunks, options)
    return strip(take())
  }

  it('gives the rows of `wrap` with hard: false, wherever the chunks were cut', async () => {
    const property = fc.asyncProperty(textOf([...SAFE, 'x'.repeat(15)]), sizes, async (text, lengths) => {
      const whole = createTestTerminal({ cols: 12, rows: 5 })
      whole.term.println(wrap(text, 12, { hard: false }))
      assert.deepEqual(await streamed(cut(text, lengths), 12, { hard: false }), await rowsOf(whole))
    })
    await fc.assert(property, { seed: SEED })
  })

  it('puts no line end in a word with hard: false, however long', () => {
    for (const word of ['x'.repeat(30), '0123456789'.repeat(5000), 'x'.repeat(16_384)])
      assert.ok(onTerminal(cut(`see ${word} and more`, [999]), { hard: false }).includes(word))
  })

  it('puts no line end in a line with wrap: false, however long', () => {
    for (const line of ['some words that do not fit on a row', `${'a word '.repeat(7000)}end`, 'x'.repeat(16_384)])
      for (const end of ['', '\nb'])
        assert.ok(onTerminal(cut(line + end, [999]), { wrap: false, indent: 1 }).includes(` ${line}\r\n`))
  })

  it('shows the unfinished line meanwhile, and leaves it once', async () => {
    const test = createTestTerminal({ cols: 10, rows: 8 })
    const stream = textStream(test.term, { wrap: false })
    await stream.write('one two three four')
    assert.equal((await rowsOf(test)).join('').replaceAll(' ', ''), 'onetwothreefour')
    stream.end()
    assert.deepEqual(await rowsOf(test), ['one two th', 'ree four'])
  })

  it('refuses anything but true or false', () => {
    for (const name of ['hard', 'wrap'])
      assert.throws(() => textStream(collector().term, { [name]: 0 }), new RegExp(`textStream: ${name}: expected`))
  })
})
