import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { decodeImage } from 'inkpaper/image'
import { parseCast, toGif, toPng } from 'inkpaper/record'
import { createTestTerminal } from 'inkpaper/testing'
import { fromRaw } from '../../../../src/subpaths/record/raw/recording.ts'
import { inkpaper } from '../../../support/cli.ts'
import { SEED } from '../../../support/pictures.ts'

const bytes = (text) => Buffer.from(text, 'latin1')

function sauce({ cols = 0, flags = 0, comment, font = '' } = {}) {
  const record = Buffer.alloc(128)
  record.write('SAUCE00A title')
  record.set([1, 1, cols & 255, cols >> 8], 94)
  record.set([comment ? 1 : 0, flags, ...bytes(font)], 104)
  return `\x1a${comment ? `COMNT${comment.padEnd(64)}` : ''}${record.toString('latin1')}`
}

/** The screen after each event. */
async function play({ cols, rows, events }) {
  const { term, screen } = createTestTerminal({ cols, rows })
  const screens = []
  for (const { data } of events) {
    term.raw(data)
    screens.push(await screen())
  }
  return screens.map((it) => ({ ...it, text: it.lines.join('\n').trimEnd() }))
}

async function read(input, options = {}) {
  const warnings = []
  const recording = fromRaw(input, options, (message) => warnings.push(message))
  const screens = await play(recording)
  return { ...recording, ...screens.at(-1), frames: screens.map(({ text }) => text), warnings }
}

describe('ANSI art', () => {
  it('is CP437, 80 columns wide, and ends at 0x1A', async () => {
    const { text, cols, theme } = await read(bytes(`${'\xdb'.repeat(85)}\xb0\x03\r\n\xc9\xcd\xbb\x1ajunk`))
    assert.equal(text, `${'█'.repeat(80)}\n█████░♥\n╔═╗`)
    assert.deepEqual([cols, theme.palette[3]], [80, 'aa5500'])
  })

  it('takes its width from its SAUCE record, which is not drawn', async () => {
    const { text, cols } = await read(bytes(`abcdef\x82${sauce({ cols: 4, comment: 'greetings' })}`))
    assert.deepEqual([text, cols], ['abcd\nefé', 4])
    assert.equal((await read(Buffer.concat([Buffer.from('█é'), bytes(sauce())]))).text, '█é')
    assert.equal((await read(bytes(`\xaf${sauce({ font: 'Amiga Topaz 1' })}`))).text, '¯')
  })

  it('has the 24-bit colours of art editors', async () => {
    const same = async (text) => (await read(bytes(text + sauce()))).cell(1, 1)
    assert.deepEqual(await same('\x1b[1;9;8;7t\x1b[0;1;2;3ta'), await same('\x1b[38;2;9;8;7;48;2;1;2;3ma'))
  })

  it('gains no blank row after its last, however that ends', async () => {
    const art = Array(30).fill('\xdb\xdb\xdb\xdb')
    const short = art.map((row) => row.slice(1)).join('\r\n')
    for (const text of [`\x1b[0m${art.join('')}`, `${art.join('\r\n')}\r\n`, `${short}\r\n\x1b[0m\x1b[?7h`, short]) {
      const { rows, lines } = await read(bytes(text + sauce({ cols: 4 })))
      assert.deepEqual([rows, lines[29][0]], [30, '█'])
    }
    assert.equal((await read(Buffer.concat([Buffer.from('█\n'.repeat(30)), bytes(sauce())]))).rows, 30)
    assert.equal((await read(bytes(`top\r\nend\r\n${sauce()}`), { rows: 2 })).text, 'top\nend')
    assert.equal((await read(bytes(`kept\r\n\x1b[K${sauce()}`))).text, 'kept')
  })

  it('wraps, clears and brightens as DOS does', async () => {
    const art = (text, options) => read(bytes(text + sauce({ cols: 4, ...options })))
    assert.equal((await art('abcd\x1b[2Ce')).text, 'abcd\n  e')
    assert.equal((await art('abcd\r\ne')).text, 'abcd\ne')
    assert.equal((await art('a\r\n\x1b[2Jb')).text, 'b')
    const { cell } = await art('\x1b[1;30ma\x1b[0;5;44mb', { flags: 1 })
    assert.deepEqual([cell(1, 1).ink, cell(1, 1).styles, cell(1, 2).ink, cell(1, 2).paper], [8, [], 7, 12])
  })
})

describe('the encoding of raw text', () => {
  it('is asked for where it is ambiguous', async () => {
    const input = bytes('one\ncaf\xe9 \x93\x80\x94')
    await assert.rejects(toPng(input), /line 2 is not UTF-8.*set encoding to cp437 or latin1/)
    assert.equal((await read(input, { encoding: 'latin1' })).text, 'one\ncafé “€”')
    assert.equal((await read(input, { encoding: 'cp437' })).text, 'one\ncafΘ ôÇö')
    await assert.rejects(toPng(input, { encoding: 'ebcdic' }), /encoding: .*"ebcdic"/)
  })

  it('is named as a flag by the command', async () => {
    const render = (...flags) =>
      inkpaper(['render', '-', '-', '--format', 'cast', ...flags], { input: bytes('\xe9t\xe9') })
    const { status, stderr } = render()
    assert.deepEqual([status, /set --encoding to/.test(stderr)], [1, true])
    const binary = inkpaper(['render', '-', '-', '--format', 'cast'], { input: await toPng('a') })
    assert.match(binary.stderr, /binary data, not text: set --encoding to/)
    assert.equal(parseCast(render('--encoding', 'latin1').stdout).events[0].data, 'été')
  })

  it('is UTF-8 or UTF-16 where that fits, with a warning for stray bytes', async () => {
    assert.equal((await read(Buffer.from('\ufeffé\x1ab', 'utf16le'))).text, 'éb')
    assert.deepEqual((await read(Buffer.from('\ufffd'))).warnings, [])
    const { text, warnings } = await read(Buffer.concat([Buffer.from('ä ö\n'), bytes('\xff!')]))
    assert.deepEqual([text, warnings], ['ä ö\n\ufffd!', ['line 2 has bytes that are not UTF-8, which show as \ufffd']])
  })

  it('loses no last byte in silence', async () => {
    const { text, warnings } = await read(bytes('caf\xe9'))
    assert.deepEqual([text, warnings.length], ['caf\ufffd', 1])
  })

  it('is not taken for UTF-16 because of one zero', async () => {
    assert.equal((await read(bytes('.\0./src\0./test\0'))).text, '../src./test')
    assert.equal((await read(bytes('\0ready\n'))).text, 'ready')
    assert.equal((await read(Buffer.from('ready ✓', 'utf16le'))).text, 'ready ✓')
    assert.equal((await read(Buffer.from('ready', 'utf16le').swap16())).text, 'ready')
  })

  it('is not taken for art when it is Chinese, or for text when it is a picture', async () => {
    const chinese = Buffer.from('d5e2cac7ced2b5c4c4c4b8f6cec4bcfeb3c9b9a6b4b4bda8c1cbd0c2b0e6b1be', 'hex')
    await assert.rejects(toPng(chinese), /line 1 is not UTF-8.*iconv/)
    await assert.rejects(toPng(await toPng('a')), /it is binary data/)
  })

  it('gives a recording or a clear error for any bytes', () => {
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 6 }).map((each) => Buffer.from(each).toString('latin1')),
      fc.constantFrom('\x1b[', ';', '999', 'm', 'H', 'C', '\x1b[38;5m', '\xdb\xdb\xdb', '\r\n', '\x1bk'),
    )
    const check = (pieces, cols, animate) => {
      try {
        const input = bytes(pieces.join('') + (cols === null ? '' : sauce({ cols })))
        assert.ok(fromRaw(input, { animate }, () => {}).events.every(({ data }) => !/undefined|NaN/.test(data)))
      } catch (error) {
        assert.match(error.message, /is not UTF-8|is binary data|^cols: expected|needs \d+ rows/)
      }
    }
    const cases = fc.property(
      fc.array(piece, { maxLength: 30, size: 'max' }),
      fc.option(fc.nat(1200)),
      fc.boolean(),
      check,
    )
    fc.assert(cases, { ...SEED, numRuns: 1000 })
  })
})

describe('captured output', () => {
  const REDRAWS = {
    'a carriage return': (n) => `\r${n}\x1b[K`,
    'an erased line': (n) => `\x1b[2K\x1b[1G${n}`,
    'a backspace': (n) => `${n > 0 ? '\b' : ''}${n % 10}`,
    'moving up': (n) => `${n > 0 ? '\x1b[2K\x1b[1A\x1b[2K\x1b[G' : ''}${n}\n`,
    'going home': (n) => `\x1b[H${n}\x1b[2;1H\x1b[K`,
    'a reset': (n) => `\x1bc${n}\n`,
    'going to a row': (n) => `\x1b[d${n}\n`,
    'going to a column': (n) => `\x1b[\`${n}`,
    'a saved cursor': (n) => `${n > 0 ? '\x1b8' : '\x1b7'}${n}\n`,
    'a sync block': (n) => `\x1b[?2026h\r?\r${n}\x1b[?2026l`,
  }
  for (const [name, redraw] of Object.entries(REDRAWS)) {
    const redrawn = (count) => Array.from({ length: count }, (_, n) => redraw(n)).join('')
    it(`that redraws by ${name} needs no more rows, and can be animated`, async () => {
      assert.equal((await read(redrawn(1200))).rows, 24)
      assert.deepEqual((await read(redrawn(3), { animate: true })).frames, ['0', '1', '2'])
    })
  }

  it('gets a screen that reaches wherever it moves to', async () => {
    for (const move of ['\x1b[40d\x1b[100`', '\x1b[39e\x1b[99a', '\x1b[40;100H']) {
      const { cols, rows, lines } = await read(`${move}x`)
      assert.deepEqual([cols, rows, lines[39].length], [100, 40, 100])
    }
    assert.equal((await read('\x1b[84Gab\tc')).cols, 89)
  })

  it('gets up to 10,000 rows, or only its end with a number for scrollback', async () => {
    const seq = (count) => Array.from({ length: count }, (_, i) => `${i + 1}\n`).join('')
    const { rows, lines } = await read(seq(2000), { cols: 4, scrollback: true })
    assert.deepEqual([rows, lines[0], lines[1999]], [2001, '1', '2000'])
    const heightOf = async (text, options) => (await decodeImage(await toPng(text, { cols: 6, ...options }))).height
    assert.equal(await heightOf(seq(1000)), 1001 * 16)
    assert.equal(await heightOf(seq(20_000), { scrollback: 6 }), 30 * 16)
    await assert.rejects(toPng(seq(3000)), /over the limit of 32767 a side .*: 2047 rows would fit$/)
    await assert.rejects(toPng(seq(10_000)), /needs 10001 rows, over the limit of 10000: set rows/)
  })

  it('makes one frame of several rows, at the rate that is asked for', async () => {
    const text = '\ra 1\r\n\rb 1\r\n\x1b[2A\ra 2\r\n\rb 2\r\n'
    assert.deepEqual((await read(text, { animate: true })).frames, ['a 1\nb 1', 'a 2\nb 2'])
    const { frames } = await decodeImage(await toGif(text, { animate: true, fps: 4, endPause: 500 }))
    assert.deepEqual(
      frames.map(({ delay }) => delay),
      [250, 500],
    )
    assert.match((await read('still', { animate: true })).warnings[0], /never redraws/)
  })

  it('is told from a tape, which is for record', () => {
    const input = 'Output a.gif\nType "ls" Enter\n'
    const render = (...flags) => inkpaper(['render', '-', '-', '--format', 'cast', ...flags], { input })
    const { status, stderr } = render()
    assert.match(stderr, /this is a tape: run it with inkpaper record --script/)
    assert.deepEqual([status, render('--encoding', 'utf-8').status], [1, 0])
  })

  it("does not show a multiplexer's window title, even if it is split", async () => {
    assert.equal((await read(`a\x1bk${'title é'.repeat(20)}\x1b\\b`)).cols, 80)
    const events = ['a\x1b', 'ktitle é\x1b', '\\b'].map((data) => ({ data }))
    assert.equal((await play({ cols: 20, rows: 1, events })).at(-1).text, 'ab')
  })
})
