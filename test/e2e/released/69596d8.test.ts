// What was written for the third release still works. 69596d8.txt holds it, frozen.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { output, TYPESCRIPT } from '../../support/processes.ts'
import { filesOf, testExamples, testFlags, testNames, testTapes, unpack } from '../../support/released.ts'

const release = unpack('69596d8')
const { files, cwd } = release

/** What each sample prints to a pipe. */
const PIPED = {
  plot: /rate of change\n\n 1\.00 ┤ +[⠁-⣿].*\n(.{6}[│┤].*\n){16} +└[┬─]{73}\n +0\.0 .* 1\.0\n +● signal +▲ trend\nrate {3}[░▒▓█]{73}\n$/,
  matrix: /^([ ｦ-ﾝ]{0,79}[ｦ-ﾝ]\n|\n){12,24}$/,
  fire: /^(.{80}\n){23}.*@@@.*\n$/,
  rotozoom: /^(.{80}\n){24}$/,
  platformer: /^ Coins 0\/18 .*\n(.{70,80}\n){23}Final score: 0\n$/,
  snake: /Score 0/,
  sysmon: /^┌─ CPU ─+┐┌─ Memory.*┐\n│ cpu0 .*││ used .*│\n(│.{78}│\n){21}└─{38}┘└─{38}┘\n$/,
  chat: /^> Why .*\n\n│ Because [^\n]{250,}\n│\n.*日本語 takes six and 🦊.*scroll back\.\n.*Answered/s,
  basic: /failed: 2 of 9\n/,
  rainbow: /^The quick brown fox/,
  progress: /^Fetch +━+ 100% 200\/200 .*\nCompile/,
  build: /a.ts:7 error: x is undefined\n.*✗ typecheck.*✓ compile › app.*│ typecheck │ failed │/s,
  tour: /Pixels, two to a cell\n(.{72}\n){15}$/,
}

/** These need a keyboard, a client or a browser, so they are only type-checked. */
const NOT_PROGRAMS = ['examples/input-2.ts', 'examples/remote-1.ts', 'examples/remote-2.ts']

/** What has not changed since the second release is run by that release's test. */
const earlier = new Set(Object.values(filesOf('6cf7210')))
const unchanged = Object.keys(files).filter((name) => earlier.has(files[name]))

describe('the released names', () => {
  testNames(release)
  testFlags(release)
})

for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
  describe(`the released programs on ${runtime}`, () => {
    testExamples(release, command, [...NOT_PROGRAMS, ...unchanged])

    for (const [name, expected] of Object.entries(PIPED))
      it(`${name} prints to a pipe`, () => assert.match(output([...command, join(cwd, `sample/${name}.ts`)]), expected))
  })
}

describe('the released tapes', () => testTapes(release))
