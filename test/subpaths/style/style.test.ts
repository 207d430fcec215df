import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import * as chalk from 'chalk'
import { Chalk, colorNames, modifierNames } from 'chalk'
import fc from 'fast-check'
import { Color, MutableColor } from 'inkpaper'
import * as ansi from 'inkpaper/ansi'
import * as exported from 'inkpaper/style'
import byDefault, { createStyle, style } from 'inkpaper/style'
import { AS_NODE, bundle as bundleOf } from '../../support/bundle.ts'
import { onBun, onWindows, output, program, RUNTIMES } from '../../support/processes.ts'
import { emulator, hex } from '../../support/terminals.ts'

const at = (level) => createStyle({ level })
const NAMES = [...modifierNames, ...colorNames, 'visible']
const SEEDED = { seed: 11, numRuns: 2000 }

const byte = fc.integer({ min: 0, max: 255 })
const hexText = fc.oneof(
  fc.integer({ min: 0, max: 0xffffff }).map(hex),
  fc.stringMatching(/^#?[\da-fA-Fx]{0,8}$/),
  fc.nat(0xffffff),
)
const named = fc.tuple(fc.constantFrom(...NAMES))
const called = fc.oneof(
  fc.tuple(fc.constantFrom('hex', 'bgHex'), hexText),
  fc.tuple(fc.constantFrom('rgb', 'bgRgb'), byte, byte, byte),
  fc.tuple(fc.constantFrom('ansi256', 'bgAnsi256'), byte),
)
const leaf = fc.oneof(
  fc.constantFrom('', 'a', '$&', '\n', '\r\n', '\r', '中', '\x1b', '\x1b[0m', '\x1b[22m', '\x1b[39m', '\x1b[49m'),
  fc.constantFrom(undefined, null, 0, 1n, false, ['a', ['b']], { valueOf: () => 1, toString: () => 'two' }),
)

/** Calls of chains, whose arguments are values and more calls. */
const callsOf = (step) =>
  fc.letrec((tie) => ({
    call: fc.record({
      steps: fc.array(step, { maxLength: 5 }),
      args: fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie('call')), { maxLength: 4 }),
    }),
  })).call

function evaluate(root, node) {
  if (!node?.steps) return node
  const chain = node.steps.reduce((it, [name, ...args]) => (args.length > 0 ? it[name](...args) : it[name]), root)
  return chain(...node.args.map((arg) => evaluate(root, arg)))
}

describe('style beside chalk', () => {
  for (const level of [0, 1, 2, 3]) {
    const reduces = level === 1 || level === 2
    it(`gives the same bytes at level ${level}${reduces ? ', for named styles' : ''}`, () => {
      const [ours, theirs] = [at(level), new Chalk({ level })]
      for (const name of NAMES) assert.equal(ours[name]('a'), theirs[name]('a'), name)
      const same = (call) => assert.equal(evaluate(ours, call), evaluate(theirs, call))
      fc.assert(fc.property(callsOf(reduces ? named : fc.oneof(named, called)), same), SEEDED)
    })
  }

  it('is the default export, and an ordinary function', () => {
    assert.equal(byDefault, style)
    const { red, hex } = at(3).bold
    assert.equal(red.call(null, 'a') + red.apply(null, ['b']), red('a') + red.bind(null)('b'))
    assert.equal(hex('#f80')('a'), '\x1b[1m\x1b[38;2;255;136;0ma\x1b[39m\x1b[22m')
    assert.equal(red`a${1}b`, new Chalk({ level: 3 }).bold.red`a${1}b`)
  })

  it('shows what is around a nested string again, and nothing after the end', async () => {
    const s = at(3)
    const screen = emulator()
    await screen.write(`${s.red.bold(`a${s.blue.dim('b')}c`)}d`)
    assert.deepEqual(
      [1, 2, 3, 4].map((col) => `${screen.cell(1, col).ink} ${screen.cell(1, col).styles}`),
      ['1 bold', '4 bold,dim', '1 bold', 'default '],
    )
  })
})

describe("chalk's exports", () => {
  it('are all there, with its lists in its order', () => {
    for (const [name, theirs] of Object.entries(chalk)) {
      assert.ok(name in exported, name)
      // The lists of chalk 5 lack only the shapes of underlines.
      if (Array.isArray(theirs))
        assert.deepEqual(
          exported[name].filter((each) => !/^underline./.test(each)),
          theirs,
        )
    }
    assert.equal(exported.chalkStderr, style.stderr)
  })

  it('make a style with a level of its own', () => {
    assert.equal(new exported.Chalk({ level: 1 }).red('a'), at(1).red('a'))
    assert.equal(new exported.Chalk().level, style.level)
    assert.throws(() => new exported.Chalk({ level: 4 }), /Chalk: level: expected/)
  })

  it("are members of what require gives, which is the style itself, with chalk 4's names too", () => {
    // In a program of its own, since tsx would load a second copy for `require`.
    const file = program(`import { createRequire } from 'node:module'
      import * as exported from 'inkpaper/style'
      const required = createRequire(import.meta.url)('inkpaper/style')
      const same = Object.entries(exported).every(([name, value]) => required[name] === value)
      const old = required.Instance === exported.Chalk && required.stderr.supportsColor === exported.supportsColorStderr
      console.log(JSON.stringify([required === exported.style, same, old]))`)
    assert.equal(output([RUNTIMES[onBun ? 'bun' : 'node'], file]), '[true,true,true]\n')
  })

  it('say what is supported, which is nothing after --no-color', () => {
    const file = program(`import { chalkStderr, style, supportsColor, supportsColorStderr } from 'inkpaper/style'
      console.log(JSON.stringify([style.level, chalkStderr.level, supportsColor, supportsColorStderr.has16m]))`)
    const given = (...args) =>
      JSON.parse(output([RUNTIMES[onBun ? 'bun' : 'node'], file, 'x', ...args], { env: { FORCE_COLOR: '2' } }))
    assert.deepEqual(given('--', '--no-color'), [
      2,
      2,
      { level: 2, hasBasic: true, has256: true, has16m: false },
      false,
    ])
    for (const flag of ['--no-color', '--color=never']) assert.deepEqual(given(flag), [0, 0, false, null])
  })
})

describe('underlines', () => {
  it("have chalk 6's bytes", () => {
    const shapes = ['Double', 'Curly', 'Dotted', 'Dashed'].map((shape) => at(1)[`underline${shape}`]('a'))
    assert.deepEqual(
      shapes,
      [2, 3, 4, 5].map((n) => `\x1b[4:${n}ma\x1b[24m`),
    )
    const colored = [
      [at(3).underlineRed, '5;1'],
      [at(1).underlineGray, '5;8'],
      [at(2).underlineWhiteBright, '5;15'],
      [at(3).underlineHex('#f80'), '2;255;136;0'],
      [at(2).underlineRgb(255, 0, 0), '5;196'],
      [at(3).underlineAnsi256(196), '5;196'],
      [at(1).underlineAnsi256(196), '5;9'],
    ]
    for (const [paint, params] of colored) assert.equal(paint('a'), `\x1b[58;${params}ma\x1b[59m`)
    assert.equal(at(0).underlineCurly.underlineRed('a'), 'a')
  })

  it('are plain in a terminal that would misread them', () => {
    const file = program(`import style from 'inkpaper/style'
      process.stdout.write(style.underlineCurly.underlineRed('a'))`)
    const env = { FORCE_COLOR: '2', TERM: 'screen', STY: '1' }
    assert.equal(output([RUNTIMES[onBun ? 'bun' : 'node'], file], { env }), '\x1b[4ma\x1b[59m\x1b[24m')
  })
})

describe('colours', () => {
  it('are reduced as the core reduces them', () => {
    const same = (level, value) => {
      const color = hex(value)
      assert.equal(at(level).hex(color)('a'), `${ansi.ink(color, level)}a\x1b[39m`)
      assert.equal(
        at(level).bgRgb(value >> 16, (value >> 8) & 255, value & 255)('a'),
        `${ansi.paper(color, level)}a\x1b[49m`,
      )
    }
    fc.assert(fc.property(fc.constantFrom(1, 2), fc.nat(0xffffff), same), SEEDED)
    assert.equal(at(2).hex('#5f87af')('a'), '\x1b[38;5;67ma\x1b[39m')
    assert.equal(at(1).ansi256(196)('a') + at(2).ansi256(1)('a'), '\x1b[91ma\x1b[39m\x1b[38;5;1ma\x1b[39m')
  })

  it('are rounded and clamped', () => {
    assert.equal(at(3).rgb(127.6, 300, -1).bgAnsi256(999)('a'), at(3).rgb(128, 255, 0).bgAnsi256(255)('a'))
  })

  it('take in ink and paper what the core takes', () => {
    const foreign = { r: 1, g: 0.5, b: 0, toAnsiRGB: () => '' }
    const objects = [Color.gold, Color.ansiRed, Color.ansi(200), new MutableColor(0.1, 0.2, 0.3), foreign]
    for (const color of [...Color.names, 'TOMATO', '#f80', 'rgb(1 2 3)', 'hsl(120, 50%, 50%)', ...objects]) {
      for (const level of [1, 2, 3]) {
        const opening = ansi.ink(color, level) + ansi.paper(color, level)
        assert.equal(at(level).ink(color).paper(color)('a'), `${opening}a\x1b[49m\x1b[39m`)
      }
    }
    assert.equal(at(3).ink(Color.ansiRed)('a'), at(3).red('a'))
    for (const bad of ['nope', 0xff, undefined, null, {}]) {
      assert.throws(() => at(0).paper(bad), /paper: expected a colour/)
    }
  })
})

describe('the level', () => {
  it('reaches chains that were made before it was set, and no other style', () => {
    const [one, other] = [at(0), at(0)]
    const warn = one.hex('#ff0000').bold
    assert.equal(warn('a'), 'a')
    one.level = 3
    assert.equal(warn('a'), '\x1b[38;2;255;0;0m\x1b[1ma\x1b[22m\x1b[39m')
    assert.equal(warn('a\nb'), `${warn('a')}\n${warn('b')}`)
    warn.level = 1
    assert.equal(warn('a'), '\x1b[91m\x1b[1ma\x1b[22m\x1b[39m')
    assert.equal(warn('a\nb'), `${warn('a')}\n${warn('b')}`)
    assert.deepEqual([one.level, one.red.level, other.level], [1, 1, 0])
  })

  it('is refused unless it is 0 to 3', () => {
    for (const level of [4, -1, 1.5, '3', null]) assert.throws(() => at(level), /level: expected one of 0, 1, 2, 3/)
    assert.throws(() => createStyle(3), /createStyle: expected an object of options, got 3/)
  })

  it('is detected for each stream by the rules of the core', () => {
    // Only standard error is a terminal here.
    const file = program(`import { createStyle, style } from 'inkpaper/style'
      process.getBuiltinModule('node:tty').isatty = (fd) => fd === 2
      console.log([style.level, createStyle().level, style.stderr.level].join(''))`)
    const levels = (env) => output([RUNTIMES[onBun ? 'bun' : 'node'], file], { env }).trim()
    assert.equal(levels({ TERM: 'xterm-256color' }), onWindows ? '003' : '002')
    assert.equal(levels({ TERM: 'xterm-256color', NO_COLOR: '1' }), '000')
    assert.equal(levels({ FORCE_COLOR: '3' }), '333')
  })
})

describe('style.link', () => {
  const url = 'https://example.com/ü'

  it('is clickable, in the styles of its chain', () => {
    assert.equal(at(1).link(url), ansi.link(url))
    assert.ok(at(1).link(url, at(1).bold('a')).includes('\x1b[1ma\x1b[22m'))
    assert.equal(at(1).blue.link(url, 'docs'), `\x1b[34m${ansi.link(url, 'docs')}\x1b[39m`)
  })

  it('is the label and the URL at level 0', () => {
    const { link } = at(0)
    assert.deepEqual([link(url, at(3).bold('docs')), link(url), link(url, '')], [`docs (${url})`, url, url])
    assert.equal(link('a\x1b[2J', 'b\x07'), 'b␇ (a␛[2J)')
  })

  it('refuses what is not a string, at any level', () => {
    for (const level of [0, 3]) assert.throws(() => at(level).link(undefined), /link: url: expected a string/)
  })
})

describe('style.markup', () => {
  const render = (level) => at(level).markup`{bold #ff0000}a{/} {link=${'u'}}${'\x1b[38;2;0;0;255mb'}{/link}`
  const [start, end] = ['\x1b]8;;u\x1b\\', '\x1b]8;;\x1b\\']

  it('follows the level, in tags and in values', () => {
    assert.equal(render(3), `\x1b[1;38;2;255;0;0ma\x1b[22;39m ${start}\x1b[38;2;0;0;255mb\x1b[39m${end}`)
    assert.equal(render(2), `\x1b[1;38;5;196ma\x1b[22;39m ${start}\x1b[38;5;21mb\x1b[39m${end}`)
    assert.equal(render(0), 'a b (u)')
    assert.equal(at(0).markup`{link=${'u'}}{bold}${'u'}{/}{/}`, 'u')
  })
})

describe('the bundle', () => {
  const bundle = (options) => bundleOf(`export * from 'inkpaper/style'`, options)
  const filesOf = (options) => Object.keys(bundle(options).metafile.inputs).filter((file) => file !== '<stdin>')

  it('loads no terminal', () => {
    assert.deepEqual(filesOf(AS_NODE), ['dist/style.js'])
    const sources = filesOf({ platform: 'node', conditions: ['bun'] })
    assert.ok(sources.includes('src/subpaths/style/chain.ts'))
    assert.deepEqual(
      sources.filter((file) => /^(?!src\/)|terminal\.ts|output\/|render\/|color\/color\.ts|host\/stdio/.test(file)),
      [],
    )
  })

  it('does not grow unnoticed', () => {
    const { length } = gzipSync(bundle({ platform: 'node' }).outputFiles[0].contents, { level: 9 })
    assert.ok(length < 11_400, `${length} bytes`)
  })

  it('runs where there is no process, in 24-bit colour', () => {
    const { text } = bundle({ format: 'iife', globalName: 'lib' }).outputFiles[0]
    assert.equal(runInNewContext(`${text};lib.style.hex('#f80')('a')`), '\x1b[38;2;255;136;0ma\x1b[39m')
  })
})
