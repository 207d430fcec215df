import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { animate } from 'inkpaper'
import { createTestTerminal } from 'inkpaper/testing'
import { progress, width } from 'inkpaper/text'
import { dataFile, needsData } from '../../support/data.ts'
import { output, program, RUNTIMES } from '../../support/processes.ts'

describe('createTestTerminal', () => {
  it('reports lines, cells and the cursor', async () => {
    const { term, chunks, screen } = createTestTerminal({ cols: 10, rows: 2 })
    term.println('gone').print('a\n').bold().strike().ink('#102030').bgAnsiRed('中').resetText().cursor(false)
    const { lines, scrollback, cell, cursor, alt } = await screen()
    assert.deepEqual({ lines, scrollback, alt }, { lines: ['a', '中'], scrollback: ['gone'], alt: false })
    assert.deepEqual(cell(2, 1), { glyph: '中', ink: '#102030', paper: 1, styles: ['bold', 'strike'] })
    assert.deepEqual([cell(2, 2).glyph, cell(2, 3)], ['', { glyph: ' ', ink: 'default', paper: 'default', styles: [] }])
    assert.deepEqual(cursor, { row: 2, col: 3, visible: false })
    assert.equal(chunks[0], 'gone\r\n')
    assert.throws(() => cell(3, 1), /row: expected 1 to 2, got 3/)
    assert.throws(() => createTestTerminal({ cols: 1e9 }), /cols: .*1000/)
  })

  it('takes each screen and resize in turn with the writes', async () => {
    const { term, resize, screen } = createTestTerminal({ cols: 10, rows: 2 })
    term.onResize((cols) => term.moveTo(2, 1).print(cols))
    term.moveTo(1, 99).print('a')
    const first = screen()
    resize(20, 3)
    assert.deepEqual(
      [(await first).lines, (await screen()).lines],
      [
        ['         a', ''],
        ['         a', '20', ''],
      ],
    )
  })

  it("shows a bar's last count, however soon it came", async () => {
    for (const clock of ['real', 'virtual']) {
      const { term, screen } = createTestTerminal({ clock })
      const bar = progress(term, { total: 10 })
      bar.add(5)
      assert.match((await screen()).lines[0], / 50% 5\/10 /)
      bar.done()
    }
  })

  it('keeps virtual time for spinners and animations', async () => {
    const { term, screen, clock } = createTestTerminal({ clock: 'virtual' })
    const spinner = progress(term, { label: 'Wait' })
    await clock.sleep(160)
    assert.equal((await screen()).lines[0], '⠹ Wait 0:00')
    await clock.sleep(86_400_000)
    spinner.done()
    await animate(term, ({ time }) => term.print('%d ', time / 1000), { fps: 1, duration: 2500 })
    assert.deepEqual((await screen()).lines.slice(0, 2), ['✓ Wait 24:00:00', '0 1 2'])
    assert.throws(() => createTestTerminal({ clock: 'fake' }), /clock: .*"fake"/)
  })

  it('needs no timer to fire', () => {
    const path = program(`import { createTestTerminal } from 'inkpaper/testing'
      globalThis.setTimeout = globalThis.setImmediate = () => {}
      const { term, screen, clock, resize } = createTestTerminal({ clock: 'virtual' })
      resize(9, 2)
      await clock.sleep(1000)
      term.print(clock.now())
      console.log((await screen()).lines.join())`)
    assert.equal(output([process.execPath, path]), '1000,\n')
  })

  it('takes more than 50 MB without a pause', async () => {
    const { term, screen } = createTestTerminal()
    const ignored = `\x1b_${'x'.repeat(1 << 20)}\x1b\\`
    for (let megabyte = 0; megabyte < 52; megabyte++) term.raw(ignored)
    term.print('end')
    assert.equal((await screen()).lines[0], 'end')
  })

  async function assertWidths(texts) {
    const { term, screen } = createTestTerminal({ cols: 20, rows: 1000 })
    term.println(texts.map((text) => `${text}|`).join('\n'))
    const { cell } = await screen()
    assert.deepEqual(
      texts.filter((text, i) => cell(i + 1, width(text) + 1).glyph !== '|'),
      [],
    )
  }

  it('gives text the widths that inkpaper/text does', () =>
    assertWidths(['中文', 'e\u0301', 'ｶﾞ', '❤️', '❤', '🇯🇵🇫🇷', '1️⃣', '\u1112\u1161\u11ab', 'a\u200bb']))

  it('gives every emoji two cells', needsData, async () => {
    const emoji = Array.from(
      String(dataFile('unicode/emoji-test.txt')).matchAll(/; fully-qualified +# (\S+)/g),
      ([, text]) => text,
    )
    assert.equal(emoji.length, 3944)
    while (emoji.length > 0) await assertWidths(emoji.splice(0, 999))
  })

  it('needs no other import, and ignores NO_COLOR', () => {
    const path = program(`import { createTestTerminal } from 'inkpaper/testing'
      const { term, screen } = createTestTerminal()
      term.red('%O', { a: 1 })
      const { lines, cell } = await screen()
      console.log(lines[0] + cell(1, 1).ink)`)
    for (const runtime of Object.values(RUNTIMES))
      assert.equal(output([runtime, path], { env: { NO_COLOR: '1' } }), '{ a: 1 }#ff0000\n')
  })
})
