// Every scene through every kind of resize, in real terminals, judged on their text. docs/terminals.md has the results.
//
// A terminal is one file in drivers/. Its `start(session)` runs `session.command` in it, and returns `resize(columns, rows)`
// and `text()`, which is the scrollback and the screen with wrapped rows joined. It may also export:
//
//   stale           for each scene and resize, the most rows that may be left over, where that is more than none
//   spoiltWhenLate  for each scene, the most lines that a late narrowing may join to such a row, or split
//   ownFaults       for each scene, the resizes in which the terminal damages text by itself. A control checks that it does.
//   rewraps, emoji  what the scenes may print, if that is less than usual
//   skip            why it cannot run here
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { ROOT } from '../../support/processes.ts'
import { SCENES } from './scenes.ts'
import { COLUMNS, ROWS, Session, until } from './session.ts'

const ALL = readdirSync(new URL('drivers', import.meta.url)).flatMap((file) => /(.*)\.ts$/.exec(file)?.[1] ?? [])
/** By default, those that need no display and nothing newer than Debian has. */
const { INKPAPER_TERMINALS = 'ghostty tmux' } = process.env
const TERMINALS = INKPAPER_TERMINALS === 'all' ? ALL : INKPAPER_TERMINALS.split(' ')

const RESULTS = join(ROOT, 'out/matrix')
mkdirSync(RESULTS, { recursive: true })

const NARROW = 40
const SHORT = 10
const EMOJI = ['❤️', '⚠️', '🇯🇵', '😀']

/** Each ends at the size that it began with. */
const RESIZES = {
  async narrowing({ resize, settle }) {
    for (const columns of [NARROW, COLUMNS]) {
      await resize(columns, ROWS)
      await settle()
    }
  },
  async shortening({ resize, settle }) {
    for (const rows of [SHORT, ROWS]) {
      await resize(COLUMNS, rows)
      await settle()
    }
  },
  async drag({ terminal, resize, frame, settle }) {
    for (let step = 1; step <= COLUMNS - NARROW; step++) {
      const columns = NARROW + Math.abs(COLUMNS - NARROW - 2 * step)
      // Between its start, its turn and its end, the program hears of it whenever the terminal chooses.
      await (step === 1 || columns === NARROW || columns === COLUMNS ? resize : terminal.resize)(columns, ROWS)
      await frame(0)
    }
    await settle()
  },
  /** A frame for the old size reaches a window that is already narrow. */
  async 'late narrowing'({ session, resize, frame, settle }) {
    await session.ask('deafen', true)
    await resize(NARROW, ROWS)
    await frame()
    await session.ask('deafen', false)
    for (const columns of [NARROW, COLUMNS]) {
      await resize(columns, ROWS)
      await settle()
    }
  },
}

/** These may leave no more stale rows than one narrowing does, unless a driver says otherwise. */
const HELD_TO = { drag: 'narrowing', 'late narrowing': 'narrowing' }

/** Counts the lines that are missing or cut, those that share a line with other text, and all else that shows, blank or not. */
function damage(shown, wanted) {
  const missing = wanted.filter((line) => !shown.includes(line))
  const joined = missing.filter((line) => shown.some((other) => other.includes(line))).length
  const places = wanted.map((line) => shown.indexOf(line)).filter((place) => place >= 0)
  const isInOrder = places.every((place, i) => i === 0 || place > places[i - 1])
  return { lost: missing.length - joined, joined, stale: shown.length - places.length, isInOrder }
}

/**
 * Terminals leave a space where a wide character did not fit in a row, and beside an emoji that they draw in one cell.
 * Some do not keep the selector that asks for an emoji.
 */
const comparable = (line) => line.trimEnd().replace(/\ufe0f|(?<=漢) +(?=漢)|(?<=^a\S+) (?=z$)/gu, '')

let runs = 0

/** Resolves to the lines that the scene has left in the terminal, and those that it should have. */
async function play(session, terminal, options, scene, act) {
  const [first, last] = [`<begin ${++runs}>`, `<end ${runs}>`]
  const frame = (milliseconds = 200) => session.ask('frame', milliseconds)
  async function resize(...size) {
    await terminal.resize(...size)
    await until(`a size of ${size}`, () => session.hasSize(...size))
  }
  async function settle() {
    for (const milliseconds of [0, 1000, 200, 200]) await frame(milliseconds)
  }
  await session.ask('begin', scene, first, options)
  await settle()
  await act({ session, terminal, frame, resize, settle })
  const wanted = await session.ask('end', last)
  const text = await until('the text', async () => {
    const text = await terminal.text()
    return text.includes(last) && text
  })
  assert.ok(text.includes(first), `the line above the scene has been lost:\n${text}`)
  const lines = text.slice(text.lastIndexOf(first)).trimEnd().split('\n').slice(1)
  return { wanted: wanted.map(comparable), shown: lines.map(comparable) }
}

for (const name of TERMINALS) {
  const driver = await import(`./drivers/${name}.ts`)
  const { stale = {}, spoiltWhenLate = {}, ownFaults = {}, rewraps = true, emoji = EMOJI } = driver

  describe(name, { skip: driver.skip }, () => {
    let session
    let terminal
    before(async () => {
      session = new Session()
      terminal = await driver.start(session)
      await until('the usual size', () => session.hasSize(COLUMNS, ROWS))
    })
    after(() => session?.end())

    /** Plays a scene, saves the text that it has left, and reports the counts. */
    async function judge(test, scene, resize, isControl = false) {
      const options = { longest: rewraps ? 70 : NARROW, emoji, isControl }
      const { shown, wanted } = await play(session, terminal, options, scene, RESIZES[resize])
      const title = `${name}, ${scene}, ${resize}${isControl ? ', control' : ''}`
      const path = join(RESULTS, `${title}.txt`)
      writeFileSync(path, shown.join('\n'))
      const found = damage(shown, wanted)
      test.diagnostic(`${title}: ${found.lost} lost, ${found.joined} joined, ${found.stale} stale`)
      return { ...found, path }
    }

    for (const scene of Object.keys(SCENES)) {
      for (const resize of Object.keys(RESIZES)) {
        if (ownFaults[scene]?.includes(resize)) {
          it(`damages ${scene} in a ${resize} with nothing drawn`, async (test) => {
            const { lost, path } = await judge(test, scene, resize, true)
            assert.ok(lost > 0, `that fault has gone: see ${path}`)
          })
          continue
        }
        it(`keeps the text of ${scene} through a ${resize}`, async (test) => {
          const { path, ...found } = await judge(test, scene, resize)
          const spoilt = resize === 'late narrowing' ? (spoiltWhenLate[scene] ?? 0) : 0
          assert.ok(found.isInOrder && found.lost + found.joined <= spoilt, `lines are damaged: see ${path}`)
          const most = stale[scene]?.[resize] ?? stale[scene]?.[HELD_TO[resize]] ?? 0
          assert.ok(found.stale <= most, `${found.stale} rows are stale, where ${most} may be: see ${path}`)
        })
      }
    }
  })
}
