import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { output, TYPESCRIPT } from '../support/processes.ts'

const SAMPLES = {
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

describe('without a TTY', () => {
  for (const [runtime, command] of Object.entries(TYPESCRIPT)) {
    for (const [name, expected] of Object.entries(SAMPLES)) {
      it(`${name} prints plain text and ends on ${runtime}`, () => {
        const text = output([...command, `sample/${name}.ts`])
        assert.match(text, expected)
        assert.doesNotMatch(text, /[\x1b\r]/)
      })
    }
  }
})
