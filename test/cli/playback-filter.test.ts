import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { parseCast } from 'inkpaper/record'
import { PlaybackFilter } from '../../src/cli/playback-filter.ts'
import { iterm2 } from '../../src/subpaths/image/protocols/iterm2.ts'
import * as kitty from '../../src/subpaths/image/protocols/kitty.ts'
import { asPng, inline } from '../../src/subpaths/image/protocols/kitty-payload.ts'
import { sixel } from '../../src/subpaths/image/protocols/sixel.ts'
import { filled } from '../support/files.ts'
import { inert, moves, piecesOf, styles, words } from '../support/output.ts'
import { SEED } from '../support/pictures.ts'
import { ROOT } from '../support/processes.ts'
import { emulator } from '../support/terminals.ts'

const ST = '\x1b\\'
const QUERIES = parseCast(readFileSync(join(ROOT, 'test/support/queries.cast'))).events.map(({ data }) => data)

function passed(...pieces) {
  const filter = new PlaybackFilter()
  return pieces.map((piece) => filter.pass(piece, false)).join('')
}

function assertDropped(sequences) {
  for (const sequence of sequences) assert.equal(passed(`a${sequence}b`), 'ab', JSON.stringify(sequence))
}

async function shown(output) {
  const screen = emulator(20, 6, { logLevel: 'off' })
  let replies = ''
  screen.xterm.onData((reply) => {
    replies += reply
  })
  await screen.write(output)
  const cells = Array.from({ length: 6 * 20 }, (_, i) => screen.cell(1 + Math.floor(i / 20), 1 + (i % 20)))
  return { cells, cursor: screen.cursor(), replies }
}

describe('what play lets through', () => {
  it('holds no question, even one that is split between events', () => {
    const lines = passed(...QUERIES).split('\r\n')
    assert.deepEqual(
      lines.filter((line) => !/^\w+<>$/.test(line)),
      ['nested<6n>', ''],
    )
    assert.equal(lines.length, QUERIES.length)
  })

  it('holds no mode that makes the terminal report, or that changes its keys', () => {
    const modes = [1, 9, 66, 1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007, 1015, 1016, 2004, 2031, 2048, 5522, 9001]
    assertDropped(modes.map((mode) => `\x1b[?${mode}h`))
    assertDropped([
      '\x1b[>1u',
      '\x1b[=1;1u',
      '\x1b[>4;2m',
      '\x1b=',
      '\x1b[20h',
      '\x1b[2h',
      '\x1b[1;1;1;1;1T',
      "\x1b[1;0'z",
    ])
    assert.equal(passed('\x1b[?1000;1049;1004;25h'), '\x1b[?1049;25h')
  })

  it('does nothing outside the screen', () => {
    assertDropped(['\x1b]52;c;aGk=\x07', '\x1b]9;hi\x07', '\x1b]7;file:///a\x07', '\x1b]2;title\x07', '\x07'])
    assertDropped(['\x1b[5i', '\x1b[8;1;1t', '\x1b[?3h', '\x1b[3J', '\x1b%@', '\x1b G', `\x1bP@kitty-cmd{}${ST}`])
    assertDropped([`\x1bPtmux;\x1b\x1b[6n${ST}`, '\x1b]1337;ReportCellSize\x07', '\x1b]1337;SetUserVar=a=Yg==\x07'])
  })

  it('sets colours and links, but asks for no colour', () => {
    const draws = `\x1b]4;1;rgb:ff/00/00\x07\x1b]11;#102030${ST}\x1b]104\x07\x1b]8;;https://a.b/?c${ST}a\x1b]8;;${ST}`
    assert.equal(passed(draws), draws)
    assertDropped(['\x1b]4;1;red;2;?\x07', '\x1b]10;red;?\x07', '\x1b]11;\x05\x07'])
  })

  it('ends each sequence in a way that every terminal knows', () => {
    assert.equal(passed('\x9d4;1;red\x9c;2;?\x9b1m\x85'), `\x1b]4;1;red${ST};2;?\x1b[1m\x1bE`)
  })

  it('draws the same screen as the recording, and gets no reply', () => {
    const questions = fc.constantFrom(...QUERIES.slice(0, -2))
    const check = async (pieces) => {
      const { cells, cursor } = await shown(pieces.join(''))
      assert.deepEqual(await shown(passed(...pieces)), { cells, cursor, replies: '' })
    }
    return fc.assert(fc.asyncProperty(piecesOf(moves, styles, words, inert, questions), check), {
      ...SEED,
      numRuns: 60,
    })
  })

  it('is everything, when a running program reads the replies', () => {
    const output = '\x1b[6n\x1b[?1000h\x1b]52;c;aGk=\x07\x07'
    assert.equal(new PlaybackFilter(true).pass(output), output)
  })
})

describe('a picture that is played', () => {
  it("is untouched if it is one of inkpaper's own", () => {
    const bitmap = filled(60, 60, (x, y) => 0xff000000 | ((x * y * 2654435761) >>> 8))
    const placement = { id: 7, size: { width: 2, height: 1 }, sizing: 'cells' }
    const pictures = [
      sixel(bitmap),
      iterm2(bitmap, placement.size, 'cells'),
      kitty.transmit(asPng(bitmap), placement),
      kitty.patch(7, inline(bitmap), { x: 1, y: 2 }, false) + kitty.place(placement) + kitty.free(7),
    ]
    for (const picture of pictures) {
      assert.equal(passed(picture.slice(0, 99), picture.slice(99)), picture)
    }
  })

  it("gets no reply in kitty's protocol", () => {
    assert.equal(passed(`\x1b_Ga=T,i=1,q=0,m=1;AAAA${ST}`), `\x1b_Ga=T,i=1,q=2,m=1;AAAA${ST}`)
    assert.equal(
      passed(`\x1b_Gm=0;AA==${ST}\x1b_Ga=p,i=9,z=-1${ST}`),
      `\x1b_Gm=0,q=2;AA==${ST}\x1b_Ga=p,i=9,z=-1,q=2${ST}`,
    )
    assertDropped(['a=q,i=1;AAAA', 'a=T,a=q,i=1', 'a=T;\x05'].map((body) => `\x1b_G${body}${ST}`))
  })

  it('reads no file, and saves none', () => {
    assertDropped(['t=f', 't=t', 't=s', 't=d,t=f', 't=dt=f', 't=102'].map((medium) => `\x1b_Ga=T,${medium};L2E=${ST}`))
    const commandsOf = (...commands) => commands.map((command) => `\x1b]1337;${command}\x07`).join('')
    assertDropped(['size=1', 'inline=0', 'inline=1;inline=0'].map((settings) => commandsOf(`File=${settings}:AA==`)))
    assertDropped([commandsOf('MultipartFile=name=YQ==', 'FilePart=AA==', 'FileEnd')])
    const inParts = commandsOf('MultipartFile=inline=1;width=50%', 'FilePart=AAAA', 'FilePart=AA==', 'FileEnd')
    assert.equal(passed(inParts), inParts)
  })
})

describe('after playing', () => {
  const undoOf = (output) => {
    const filter = new PlaybackFilter()
    return { output: filter.pass(output), undo: filter.undo }
  }

  it('the colours that were set are reset, and no others', () => {
    const resets = (output) => Array.from(undoOf(output).undo.matchAll(/\]1[\d;]+/g), String).sort()
    assert.deepEqual(resets('\x1b]4;1;red;9;blue\x07\x1b]10;red;blue\x07'), [']104;1', ']104;9', ']110', ']111'])
    assert.deepEqual(resets('\x1b]11;?\x07'), [])
  })

  it('the prompt comes below what was played in origin mode', async () => {
    const { output, undo } = undoOf('\x1b[2;4r\x1b[?6hplayed')
    const screen = emulator(20, 6)
    await screen.write(`${output}${undo}$`)
    assert.deepEqual([screen.lines(), screen.xterm.modes.originMode], [['', 'played', '', '', '', '$'], false])
  })
})
