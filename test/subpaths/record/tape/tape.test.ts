import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import fc from 'fast-check'
import { parseTape, readTape } from 'inkpaper/record'
import { looksLikeTape } from '../../../../src/subpaths/record/tape/detect.ts'
import { checkPattern, loadMatcher } from '../../../../src/subpaths/record/tape/pattern.ts'
import { SEED } from '../../../support/pictures.ts'
import { needsUnix, ROOT, scratch } from '../../../support/processes.ts'
import { dryRun } from '../../../support/steps.ts'

const TYPICAL = readFileSync(join(ROOT, 'test/support/typical.tape'), 'utf8')
const sent = async (tape, options) =>
  (await dryRun(readTape(tape, options).steps)).filter((entry) => typeof entry === 'string').join('')
const waits = (tape, screen) =>
  dryRun(parseTape(tape), screen.split('\n')).then(
    () => true,
    (error) => {
      assert.match(error.message, /while waiting/)
      return false
    },
  )

describe('a tape', () => {
  it('may be spelled in any way that VHS reads', async () => {
    const spellings = {
      'Type q': ['q', 50],
      'Type"a"': ['a', 50],
      'Type @ 1 ms "a"Enter': ['a', 1, '\r', 50],
      'Down @200ms 2': ['\x1b[B', 200, '\x1b[B', 200],
      'Down\n2': ['\x1b[B', 50, '\x1b[B', 50],
      'Ctrl + a': ['\x01', 50],
      'Ctrl+"a" 2': ['\x01', 50, '\x01', 50],
      'Ctrl + Alt + Shift + p': ['\x1b\x10', 50],
      'Ctrl+\\ Ctrl+[ Alt+. Shift+Tab': ['\x1c', 50, '\x1b', 50, '\x1b.', 50, '\x1b[Z', 50],
      'Alt+ab': ['\x1ba', 50, '\x1bb', 50],
      'F1 F12': ['\x1bOP', 50, '\x1b[24~', 50],
      'Sleep 1s# note': [1000],
      'Sleep .5 Space': [500, ' ', 50],
      'Sleep 1m': [60_000],
      'Sleep 500m s': [500],
      'Sleep 9999m': [86_400_000],
      'Set TypingSpeed .1 Tab': ['\t', 100],
      'Copy "a b" Paste Paste': ['a b', 50, 'a b', 50],
      'ScrollUp@10ms 2 ScrollDown': ['scroll -1', 10, 'scroll -1', 10, 'scroll 1', 50],
    }
    for (const [tape, log] of Object.entries(spellings)) assert.deepEqual(await dryRun(parseTape(tape)), log, tape)
    assert.equal(
      await sent('Type cd home Enter Type ./Enter.sh "a"\n  `b` # c\nType "\\n"'),
      'cd home\r./Enter.sh a b\\n',
    )
  })

  it('may have the spellings that only inkpaper reads', async () => {
    assert.equal(
      await sent('Type "a" enter\nHOME\nCtrl+@ Alt+# Alt+" Alt+1 2 Ctrl+alt+x'),
      'a\r\x1b[H\0\x1b#\x1b"\x1b1\x1b1\x1b\x18',
    )
    assert.equal(await sent('Screenshot /tmp/a#1.png\rScreenshot "b c.PNG"'), 'shot /tmp/a#1.pngshot b c.PNG')
    assert.ok(await waits('Wait /a/b/', 'a/b'))
  })

  it('gives its outputs, and its settings as export options', () => {
    const { outputs, options, warnings } = readTape(TYPICAL)
    assert.deepEqual([outputs, warnings], [['demo.gif', 'demo.txt'], []])
    assert.match(options.theme.background, /1e1e2e/)
    const { theme: _, ...rest } = options
    const look = { fontSize: 20, width: 800, height: 400, padding: 20, fps: 30, cursorBlink: false }
    assert.deepEqual(rest, { ...look, shell: 'bash', requires: ['echo'], env: { GREETING: 'Hi' } })
    const settings = {
      'Set LineHeight 1.5 Set LetterSpacing -1': { lineHeight: 1.5 * 1.2, letterSpacing: -1 },
      'Set PlaybackSpeed .5 Set LoopOffset 25%': { speed: 0.5, loopOffset: 25 },
      'Set LoopOffset 150 Set Width "900"': { loopOffset: 50, width: 900 },
      'Set WindowBar Colorful Set BorderRadius 10': { window: 'mac', radius: 10 },
      'Set MarginFill "#674EFF"': { backdrop: '#674EFF', margin: 0 },
      'Set Margin 20': { backdrop: '#171717', margin: 20 },
      'Set FontFamily "JetBrains Mono"': {},
      'Env A=1 Env "B" ""': { env: { A: '1', B: '' } },
    }
    for (const [tape, expected] of Object.entries(settings))
      assert.deepEqual(readTape(tape), { steps: [], outputs: [], options: expected, warnings: [] }, tape)
  })

  it('takes a theme as JSON, over several lines', () => {
    const tape = 'Set Theme {\n "background": "#102030",\n "foreground": "#ffffff"\n}\n'
    assert.equal(readTape(tape).options.theme.background, '#102030')
    assert.throws(() => readTape(`${tape}Oops`), /^SyntaxError: line 5: there is no command "Oops"$/)
  })

  it('gets one warning for each look that cannot be honoured, and goes on', async () => {
    const lines = [
      'Set Theme "No Such"',
      'Set FontFamily "Comic Code"',
      'Set MarginFill "wall.png"',
      'Set WindowBarSize 4',
      'Set FontSize 9000',
      'Set Padding 2em',
      'Paste',
      'Type "open',
      'Set Width 100',
    ]
    const tape = [...lines, lines[0]].join('\n')
    const { options, warnings } = readTape(tape)
    assert.deepEqual([options, await sent(tape)], [{}, 'open'])
    assert.deepEqual(
      warnings.map((warning) => warning.split(':')[0]),
      lines.map((_, i) => `line ${i + 1}`),
    )
  })

  it('is refused with the cause', () => {
    const faults = {
      'Tpye "a"': /there is no command "Tpye"/,
      'Type "a"\nEntr': /line 2: there is no command "Entr"/,
      'Type "echo \\"a\\""': /a backslash does not escape a quote/,
      'Type “echo hi”': /line 1: “ is a curly quote/,
      'Copy "a" ‘b’': /‘ is a curly quote/,
      'Set Theme „Nord“': /„ is a curly quote/,
      'Output «a.gif»': /« is a curly quote/,
      'Screenshot “a.png': /“ is a curly quote/,
      'Set Colour 1': /there is no setting "Colour"/,
      'Set Width wide': /expected a number, got "wide"/,
      'Set CursorBlink no': /expected true or false/,
      'Set Theme {': /no \} closes/,
      'Ctrl+Entr': /"Ctrl\+Entr"/,
      Ctrl: /expected \+ and a key/,
      Output: /expected the name of a file, got nothing/,
      'Wait+Page': /Line or Screen/,
      'Wait /(/': /"\(" is not a pattern/,
      'Wait /a': /no \/ closes/,
      'Down 1.5': /a whole number/,
      'Down 1000001': /over the limit/,
      'Screenshot a.gif': /\.png/,
      [' '.repeat(4_000_001)]: /over the limit of 4 MB/,
    }
    for (const [tape, cause] of Object.entries(faults)) assert.throws(() => readTape(tape), cause)
    assert.throws(
      () => readTape('?\n'.repeat(99)),
      ({ message }) => message.split('; ').length === 20,
    )
  })

  it('types curly quotes that are inside its text', async () => {
    assert.equal(await sent('Type "“a”" Enter Type echo “b” it’s'), '“a”\recho “b” it’s')
    assert.match(readTape('Type "a”').warnings[0], /a curly quote does not count/)
  })

  it('times its keys from the first, so that late timers do not add up', async () => {
    for (const tape of [`Type@10ms "${'a'.repeat(300)}"`, 'Down@10ms 300', 'ScrollUp@10ms 300']) {
      const pauses = (await dryRun(parseTape(tape), undefined, 3)).filter((entry) => typeof entry === 'number')
      assert.deepEqual(pauses, [10, ...Array(298).fill(7), 10])
    }
  })

  it('is typed like a person on request, but for hidden text and lone keys', async () => {
    const text = 'the quick brown fox'
    const keys = await sent(`Type "${text}"`, { human: true, slips: 0.5 })
    assert.deepEqual([keys.includes('\x7f'), keys.replace(/.\x7f/g, '')], [true, text])
    assert.equal(await sent('Type q Hide Type abc', { human: true, slips: 1 }), 'qabc')
    const pauses = await dryRun(readTape('Type a Type a', { human: true }).steps)
    assert.notEqual(pauses[1], pauses[3])
  })
})

describe('a pattern', () => {
  it("is in Go's syntax, also beside a lookahead", async () => {
    const cases = [
      ['(?i)done', 'DONE', 'dine'],
      ['a(?i:b[c-e])f', 'aBDf', 'aBDF'],
      ['(?i)a(?-i)b', 'Ab', 'AB'],
      ['(?i)^[^a]$', 'b', 'A'],
      ['(?m)^b$', 'a\nb\nc', 'ab\nc'],
      ['(?s)a.b', 'a\nb', 'a\n\nb'],
      ['a.b', 'a b', 'a\nb'],
      ['(?U)a+b', 'aab', 'b'],
      ['(?P<n>\\d+)%', '50%', 'x%'],
      ['\\Aa\\z', 'a', 'Aaz'],
      ['^[[:upper:][:digit:]]+$', 'A1', 'a1'],
      ['^[[:^alpha:]]$', '1', 'z'],
      ['^[[:^cntrl:]][[:^ascii:]]$', 'aé', 'aa'],
      ['\\pL\\p{Greek}\\PL\\p{^Lu}', 'aβ1a', 'aβ1A'],
      ['\\Q1+1\\E=', '1+1=', '11='],
      ['\\x{1F600}\\x41\\101', '😀AA', '😀A'],
      ['^[✅🎉]{2}$', '🎉✅', '🎉'],
      ['[]a]\\-\\>{x}', ']->{x}', 'b->{x}'],
      ['^[\\w-.]+\\/$', 'a-.b/', 'a,/'],
      ['(a)\\1(?!b)', 'aac', 'aab'],
      ['(?i)[ạ]', 'Ạ', 'a'],
      ['^[\\x{41}-\\x{5a}]$', 'Q', 'q'],
      ['(?i)(?<=a)\\u0042', 'AB', 'Ab'],
    ]
    for (const [pattern, yes, no] of cases) {
      for (const tape of [`Wait+Screen /${pattern}/`, `Wait+Screen /${pattern}(?!§)/`])
        assert.deepEqual([await waits(tape, yes), await waits(tape, no)], [true, false], tape)
    }
  })

  it('is refused as the tape is read, if it is malformed', () => {
    for (const pattern of ['(?i)(a', 'a)', '[a', '[z-a]', '*a', 'a**', 'a{2,1}', '(?x)a'])
      assert.throws(() => readTape(`Wait /${pattern}/`), /line 1: .* is not a pattern/, pattern)
  })

  it('does not hang on nested repeats', async () => {
    const line = 'compiling one module after another and then some more of them '.repeat(3)
    for (const pattern of ['(\\w+ ?)+done', '(.*)*(.*)*done', '(?i)(\\w|[a-z]| )+DONE$']) {
      const tape = `Wait+Screen /${pattern}/`
      assert.deepEqual([await waits(tape, `${line}!\nall done`), await waits(tape, line)], [true, false], pattern)
    }
  })

  it('matches whatever the same RegExp does', async () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc
        .array(fc.oneof({ maxDepth: 2 }, fc.constantFrom('^', '$', '|', '\\b'), tie('repeat')), { maxLength: 4 })
        .map((parts) => parts.join('')),
      repeat: fc
        .tuple(
          fc.oneof(
            { maxDepth: 2 },
            fc.constantFrom('a', 'b', '.', '[^a]', '😀'),
            tie('pattern').map((inner) => `(${inner})`),
          ),
          fc.constantFrom('', '', '*', '+', '?', '*?', '{0}', '{2}', '{1,}', '{1,2}'),
        )
        .map((parts) => parts.join('')),
    }))
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀'), maxLength: 5 })
    async function agrees(source, text) {
      for (const each of [source, `(?=)${source}`])
        assert.equal((await loadMatcher(checkPattern(each)))(text), new RegExp(source, 'u').test(text), each)
    }
    await fc.assert(fc.asyncProperty(pattern, text, agrees), { ...SEED, numRuns: 2000 })
  })

  it('is what a bare Wait waits for, after Set WaitPattern', async () => {
    const tape = 'Set WaitPattern /\\$$/ Wait'
    assert.deepEqual([await waits(tape, '$'), await waits(tape, '>')], [true, false])
  })
})

describe('Source', () => {
  function readFrom(files, withLink = false) {
    const folder = scratch()
    mkdirSync(join(folder, 'sub'))
    if (withLink) symlinkSync(folder, join(folder, 'link'))
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
    return readTape(files['a.tape'], { path: join(folder, 'a.tape') })
  }

  it('takes in settings and steps, but not outputs', async () => {
    const { steps, outputs, options } = readFrom({
      'a.tape': 'Output a.gif\nSource sub/b.tape\nTab\nSource "sub/c.tape"',
      'sub/b.tape': 'Output b.gif\nSet Width 500\nSet TypingSpeed 1ms\nSource c.tape',
      'sub/c.tape': 'Enter',
    })
    assert.deepEqual([outputs, options, await dryRun(steps)], [['a.gif'], { width: 500 }, ['\r', 1, '\t', 1, '\r', 1]])
  })

  it('names the file and the line of a fault', () => {
    assert.throws(() => readFrom({ 'a.tape': 'Source b.tape\nSource c.tape\nSource sub', 'b.tape': '\nOops' }), {
      message: 'b.tape: line 2: there is no command "Oops"; line 2: c.tape: no such file; line 3: sub is not a file',
    })
  })

  it('refuses a loop through a link', needsUnix('symbolic links for every user'), () => {
    assert.throws(() => readFrom({ 'a.tape': 'Source b.tape', 'b.tape': 'Source link/a.tape' }, true), /is a loop/)
  })

  it('refuses a loop, and tapes that multiply', () => {
    assert.throws(() => readFrom({ 'a.tape': 'Source a.tape' }), /Source a.tape is a loop/)
    const chain = (length, times) => ({
      'a.tape': 'Source 0.tape',
      ...Object.fromEntries(Array.from({ length }, (_, i) => [`${i}.tape`, `Source ${i + 1}.tape\n`.repeat(times)])),
      [`${length}.tape`]: '',
    })
    assert.throws(() => readFrom(chain(10, 10)), /limit of 1000 uses/)
    assert.throws(() => readFrom(chain(20, 1)), /limit of 16 deep/)
    assert.throws(() => readFrom({ 'a.tape': 'Source b.tape\n'.repeat(5), 'b.tape': ' '.repeat(1e6) }), /4 MB/)
  })
})

describe('looksLikeTape', () => {
  it('knows a tape from other text', () => {
    for (const text of [TYPICAL, TYPICAL.repeat(99), 'Type "ls" Enter\r\n', 'Type q\nSleep 1'])
      assert.ok(looksLikeTape(text), text)
    const others = [
      '',
      '# Title',
      'Enter\nUp\nDown',
      'Type "help" for more.',
      'Output saved',
      'Sleep 8 hours',
      `$ cat a.tape\n${TYPICAL}`,
      'Type "\x1b[1ma"',
    ]
    for (const text of others) assert.ok(!looksLikeTape(text), text)
  })
})

describe('a damaged tape', () => {
  const PIECES = [
    ...'Type Set Sleep Wait Ctrl Alt Enter Copy Paste Env Output Theme Width Margin Screenshot ms (?i) [:word:] \\Q \\p'.split(
      ' ',
    ),
    ...'"\'`/\\@+#{}[]()%=.-19 \n\r\0é😀',
  ]

  it('is read, or refused by its line', () => {
    let seed = 13
    const below = (limit) => {
      seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0
      return Math.floor((seed / 2 ** 32) * limit)
    }
    const noise = (most) => Array.from({ length: below(most) }, () => PIECES[below(PIECES.length)]).join('')
    const seen = { read: 0, refused: 0 }
    for (let n = 0; n < 3000; n++) {
      const at = below(TYPICAL.length)
      const tape = [TYPICAL.slice(0, at) + noise(4) + TYPICAL.slice(at + below(9)), noise(12), `Wait /${noise(9)}/`][
        n % 3
      ]
      let options
      try {
        options = readTape(tape).options
        seen.read++
      } catch (error) {
        assert.match(`${error}`, /^SyntaxError: line \d+: /, tape)
        assert.doesNotMatch(error.message, /undefined|Cannot read|not a function|not iterable/, tape)
        seen.refused++
      }
      for (const value of Object.values(options ?? {})) assert.ok(value !== undefined && !Number.isNaN(value), tape)
    }
    assert.ok(seen.read > 500 && seen.refused > 500, JSON.stringify(seen))
  })
})
