import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { output, TYPESCRIPT } from '../support/processes.ts'

const SAMPLES = {
  plot: /rate of change\n\n 1\.00 ┤ +[⠁-⣿].*\n(.{6}[│┤].*\n){16} +└[┬─]{73}\n +0\.0 .* 1\.0\n +● signal +▲ trend\nrate {3}[░▒▓█]{73}\n$/,
  matrix: /^([ ｦ-ﾝ]{0,79}[ｦ-ﾝ]\n|\n){12,24}$/,
  fire: /^(.{80}\n){23}.*@@@.*\n$/,
  rotozoom: /^(.{80}\n){24}$/,
  platformer: /^ Coins 0\/18 .*\n(.{70,80}\n){23}Final score: 0\n$/,
  snake: /Score 0/,
  sysmon: /^┌─ CPU ─+┐┌─ Memory.*┐\n│ cpu0 .*││ used .*│\n(│.{78}│\n){21}└─{38}┘└─{38}┘\n$/,
  chat: /^> Why .*\n\n\*\*Because [^\n]{150,}\n\n## .*日本語 takes six and 🦊.*scroll back\.\n.*Answered/s,
  basic: /failed: 2 of 9\n/,
  rainbow: /^The quick brown fox/,
  progress: /^Fetch +━+ 100% 200\/200 .*\nCompile/,
  build:
    /Build › ui-web │ menu.ts:7 error.*✗ Build › ui-web \S+\n[^\n]* status 2\n⊘ Build › api-web\n.*✗ Built 37 of 40\n$/s,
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
