// What was written for the first release still works. b0bb83c.txt holds it, frozen.
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { decodeImage } from 'inkpaper/image'
import { parseCast } from 'inkpaper/record'
import { load, withPage } from '../../support/browser.ts'
import { CLI } from '../../support/cli.ts'
import { output, ROOT, TYPESCRIPT } from '../../support/processes.ts'
import { testExamples, testFlags, testNames, unpack } from '../../support/released.ts'
import { quote, withTmux } from '../../support/tmux.ts'

const release = unpack('b0bb83c')
const { files, cwd } = release
const json = (name) => JSON.parse(files[name])

const shell = (line) => output(['sh', '-ec', `inkpaper() { node ${quote([CLI])} "$@"; }; ${line}`], { cwd })
const read = (name) => readFileSync(join(cwd, name))

describe('the released names', () => {
  testNames(release)
  testFlags(release)
})

/** What each sample prints to a pipe. */
const PIPED = {
  plot: /rate of change\n(.{80}\n){19}$/,
  matrix: /^(.{80}\n){24}$/,
  fire: /^(.{80}\n){23}.*@@@.*\n$/,
  rotozoom: /^(.{80}\n){24}$/,
  snake: /Score 0/,
  sysmon: /CPU.*cpu0.*Memory.*used/s,
  basic: /failed: 2 of 9\n/,
  rainbow: /^The quick brown fox/,
  progress: /^Fetch +━+ 100% 200\/200 .*\nCompile/,
  tour: /Pixels, two to a cell\n(.{72}\n){15}$/,
}

/** What each sample that waits for a key shows on a screen of 70x20. */
const AT_70_BY_20 = {
  matrix: /^.{60,69}[ｦ-ﾝ]/m,
  fire: /^(.*\n){19}.{60,70}\n$/,
  rotozoom: /^(.*\n){19}.{60,70}\n$/,
  sysmon: /^┌.{68}┐\n│.{68}│/,
}

/** It imports xterm.js for a browser and Node's files at once, so it could only ever be type-checked. */
const NOT_A_PROGRAM = 'examples/api-1.ts'

async function assertBackInShell(pane) {
  await pane.until(/status 0/)
  assert.deepEqual(pane.get('alternate_on', 'cursor_flag'), [0, 1])
  pane.keys('echo typed', 'Enter')
  await pane.until(/echo typed\ntyped/)
}

for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
  const sample = (name) => [...command, join(cwd, `sample/${name}.ts`)]

  describe(`the released programs on ${runtime}`, () => {
    testExamples(release, command, [NOT_A_PROGRAM])

    for (const [name, expected] of Object.entries(PIPED))
      it(`${name} prints to a pipe`, () => assert.match(output(sample(name)), expected))

    for (const [name, expected] of Object.entries(AT_70_BY_20)) {
      it(`${name} follows a resize and ends on a key`, () =>
        withTmux(40, 12, async (pane) => {
          pane.start(`${quote(sample(name))}; echo status $?`)
          await pane.until(() => pane.get('alternate_on')[0] === 1 && /\S/.test(pane.text()))
          pane.resize(70, 20)
          await pane.until(expected)
          pane.keys('x')
          await assertBackInShell(pane)
        }))
    }

    it('progress leaves a full bar for each stage', () =>
      withTmux(80, 12, async (pane) => {
        pane.start(`${quote(sample('progress'))}; echo status $?`)
        await assertBackInShell(pane)
        assert.match(pane.text(), /^(\w+ +━+ 100% 200\/200 .*\n){4}status 0/)
      }))

    it('snake eats, turns, hits the wall and quits', () =>
      withTmux(120, 12, async (pane) => {
        pane.start(`NO_COLOR=1 ${quote(sample('snake'))}; echo status $?`)
        await pane.until(/Score 1/)
        pane.keys('Up')
        await pane.until(/GAME OVER.*\n.*\n.*@@/)
        pane.keys('q')
        await assertBackInShell(pane)
        assert.match(pane.text(), /Final score: [1-9]/)
      }))
  })
}

it('the released browser sample draws each effect', () =>
  withPage(async (page) => {
    await load(page, `document.body.innerHTML = '<nav></nav><main></main>'`)
    const flags = ['--bundle', '--format=esm', '--loader:.css=empty', '--log-level=error']
    const content = output([join(ROOT, 'node_modules/.bin/esbuild'), 'sample/browser/main.ts', ...flags], { cwd })
    await page.addScriptTag({ content, type: 'module' })
    for (const [effect, glyph] of Object.entries({ matrix: /[ｦ-ﾝ]/, rotozoom: /▄/, fire: /▄/ })) {
      await page.getByRole('button', { name: effect }).dispatchEvent('click')
      await page.locator('.xterm-rows', { hasText: glyph }).waitFor()
    }
  }))

describe('the released files', () => {
  for (const [name, recording] of Object.entries(json('casts.json'))) {
    it(`${name} reads as it did, plays and renders`, () => {
      assert.deepEqual(parseCast(files[name]), recording)
      assert.match(shell(`inkpaper play ${name} --speed 20 --idle-limit 1s`), /done/)
      shell(`inkpaper render ${name} ${name}.svg --theme dracula --title Demo`)
      assert.match(String(read(`${name}.svg`)), /Demo/)
    })
  }

  it('a theme colours a picture', async () => {
    shell(String.raw`printf '\033[41m \033[102m \033[0m ' | inkpaper render - theme.png --cols 3 --theme theme.json`)
    const [{ pixels }] = (await decodeImage(read('theme.png'))).frames
    assert.deepEqual([pixels[0], pixels[8], pixels[16]], [0xff3333ff, 0xff00c800, 0xff701919])
  })

  it('a tape sends the keys that it did', () => {
    shell('inkpaper record keys.cast --script keys.tape -- node keys.mjs')
    assert.equal(JSON.parse(String(read('keys.json'))), json('keys-sent.json'))
    assert.ok(existsSync(join(cwd, 'with space.png')))
  })

  it('the tape of the docs records a shell', async () => {
    shell('inkpaper record demo.gif --script demo.tape')
    assert.ok((await decodeImage(read('demo.gif'))).frames.length > 5)
    assert.ok(existsSync(join(cwd, 'hello.png')))
  })

  it('the commands of the docs show pictures', () => {
    assert.match(shell('inkpaper show photo.jpg film.gif'), /\S/)
    assert.match(shell('cat logo.png | inkpaper show --glyphs sextant'), /\S/)
    assert.match(shell('inkpaper show logo.png --width 40 --color'), /\x1b\[/)
    shell('ls --color=always | inkpaper render - shot.png --trim --window')
    assert.ok(existsSync(join(cwd, 'shot.png')))
  })
})
