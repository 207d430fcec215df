// What was written for the second release still works. 6cf7210.txt holds it, frozen.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import { output, TYPESCRIPT } from '../../support/processes.ts'
import { testExamples, testNames, testTapes, unpack } from '../../support/released.ts'

const release = unpack('6cf7210')
const { cwd } = release

/** What each sample prints to a pipe. */
const PIPED = {
  plot: /rate of change\n 1\.0 ┤ +[⠁-⣿].*\n(.{5}[│┤].*\n){16} +└[┬─]{74}\n +0\.00 .* 1\.00\nrate .{75}\n$/,
  matrix: /^([ ｦ-ﾝ]{0,79}[ｦ-ﾝ]\n|\n){12,24}$/,
  fire: /^(.{80}\n){23}.*@@@.*\n$/,
  rotozoom: /^(.{80}\n){24}$/,
  snake: /Score 0/,
  sysmon: /^┌─ CPU ─+┐┌─ Memory.*┐\n│ cpu0 .*││ used .*│\n(│.{78}│\n){21}└─{38}┘└─{38}┘\n$/,
  basic: /failed: 2 of 9\n/,
  rainbow: /^The quick brown fox/,
  progress: /^Fetch +━+ 100% 200\/200 .*\nCompile/,
  build: /tsc │ a.ts:7 error: x is undefined\n.*✗ typecheck.*│ typecheck │ failed │/s,
  tour: /Pixels, two to a cell\n(.{72}\n){15}$/,
}

/** These need a browser or the user's own font, so they are only type-checked. */
const NOT_PROGRAMS = ['examples/api-2.ts', 'examples/recipes-4.ts', 'examples/fonts-1.ts']

describe('the released names', () => testNames(release))

for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
  describe(`the released programs on ${runtime}`, () => {
    testExamples(release, command, NOT_PROGRAMS)

    for (const [name, expected] of Object.entries(PIPED))
      it(`${name} prints to a pipe`, () => assert.match(output([...command, join(cwd, `sample/${name}.ts`)]), expected))
  })
}

describe('the released tapes', () => testTapes(release))
