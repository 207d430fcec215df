// One rule: a program with a spinner or a screen prints the same text, in the same order, and ends in the same way as
// it does without. Set INKPAPER_SEEDS to a number to try that many seeds.
import assert from 'node:assert/strict'
import { describe, it } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { SEED } from '../support/pictures.ts'
import { needsUnix, program, RUNTIMES } from '../support/processes.ts'
import { COLUMNS, inPty, ROWS, SOUND } from '../support/pty.ts'
import { ENDINGS, programs, SCREEN_LABEL, SPINNER_LABEL, smaller, sourceOf } from '../support/random-programs.ts'

const SEEDS = Number(process.env.INKPAPER_SEEDS ?? 1)
assert.ok(Number.isInteger(SEEDS) && SEEDS > 0, 'INKPAPER_SEEDS must be a number of seeds, such as 10')
const PROGRAMS_FOR_EACH_ENDING = 4

const LABELS = { spinner: SPINNER_LABEL, screen: SCREEN_LABEL }
const SPINNER_ROW = new RegExp(`^\\S ${SPINNER_LABEL}( [\\d:.s]+)?$`)

/** A spinner that was never taken away leaves its row, once. Any other trace of it is a difference. */
function withoutLastRow(lines) {
  const last = lines.findLastIndex((line) => SPINNER_ROW.test(line))
  const rest = lines.filter((_, y) => y !== last)
  return rest.slice(0, rest.findLastIndex(Boolean) + 1)
}

/** The first of `displays` with which a program does not do what it does with none, and what it did each time. */
async function differenceIn(runtime, plan, displays) {
  const source = sourceOf(plan)
  const path = program(source)
  const runs = ['nothing', ...displays].map((shows) => inPty([RUNTIMES[runtime], path, shows], plan.end.interrupt))
  const [{ sent: _, ...expected }, ...others] = await Promise.all(runs)
  // Even with nothing shown inkpaper is at work, as in a pause, so this run is held to what is known to be right.
  const right = { ...expected, ending: plan.end.ending, terminal: SOUND }
  if (!isDeepStrictEqual(expected, right)) return { plan, shows: 'nothing', actual: expected, expected: right }
  for (const [i, { sent, ...actual }] of others.entries()) {
    const shows = displays[i]
    assert.ok(sent.includes(LABELS[shows]), `No ${shows} was shown:\n${source}\n${JSON.stringify(sent)}`)
    if (shows === 'spinner' && !plan.closes) actual.lines = withoutLastRow(actual.lines)
    if (!isDeepStrictEqual(actual, expected)) return { plan, shows, actual, expected }
  }
}

/** Takes steps away for as long as a difference remains. */
async function shrink(runtime, difference) {
  for (const plan of smaller(difference.plan)) {
    const found = await differenceIn(runtime, plan, difference.shows in LABELS ? [difference.shows] : [])
    if (found) return shrink(runtime, found)
  }
  return difference
}

function report(runtime, { plan, shows, actual, expected }) {
  const differing = Object.keys(expected).filter((key) => !isDeepStrictEqual(actual[key], expected[key]))
  const told = (outcome) => differing.map((key) => `${key} ${JSON.stringify(outcome[key])}`).join(', ')
  const interrupt = plan.end.interrupt
    ? ` Set READY to a new path, and send ${plan.end.interrupt} once that exists.`
    : ''
  return `This program goes wrong. Run \`${runtime} program.mjs ${shows}\` at ${COLUMNS}x${ROWS}.${interrupt}

${sourceOf(plan)}
// Expected: ${told(expected)}
// With ${shows}: ${told(actual)}`
}

for (const runtime of Object.keys(RUNTIMES)) {
  describe(`a spinner or a screen on ${runtime}`, { concurrency: 2, ...needsUnix('signals and Perl') }, () => {
    for (let seed = SEED.seed; seed < SEED.seed + SEEDS; seed++) {
      const ways = Object.keys(ENDINGS)
      // One sample gives every ending steps of its own.
      const rounds = fc.sample(fc.tuple(...ways.map((way) => programs(runtime, way))), {
        seed,
        numRuns: PROGRAMS_FOR_EACH_ENDING,
        unbiased: true,
      })
      for (const [i, way] of ways.entries()) {
        for (const [round, plans] of rounds.entries()) {
          it(`changes nothing in a program that ends ${way} (seed ${seed}, round ${round + 1})`, async () => {
            const difference = await differenceIn(runtime, plans[i], Object.keys(LABELS))
            if (difference) assert.fail(report(runtime, await shrink(runtime, difference)))
          })
        }
      }
    }
  })
}
